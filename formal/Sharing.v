(* One elimination for many sets of conditions, each given as a mask over the same columns.
     shared   imposes what all the masks have, and goes on with each half of them
     sharedP  if it succeeds, the conditions of each mask have full rank *)
From Coq Require Import NArith Uint63.
From mathcomp Require Import all_ssreflect all_algebra.
From Hirz Require Import Matrices Ranks Words Kernel Elimination.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Fixpoint pointwise (f : bool -> bool -> bool) (a b : bitseq) :=
  match a, b with x :: a, y :: b => f x y :: pointwise f a b | _, _ => [::] end.

Definition without := pointwise (fun x y => if y then false else x).

(* Each chosen column has the one that it is linked to. *)
Fixpoint closed (prev : bool) (chosen : bitseq) (cols : seq column) :=
  match chosen, cols with
  | x :: chosen, c :: cols => if x && c.2 && ~~ prev then false else closed x chosen cols
  | _, _ => true
  end.

Fixpoint close (chosen : bitseq) (cols : seq column) :=
  match chosen, cols with
  | x :: chosen, _ :: cols =>
    let rest := close chosen cols in
    (if x then true else if (rest, cols) is (true :: _, (_, true) :: _) then true else false) :: rest
  | _, _ => [::]
  end.

(* A column needs no link to one that is imposed. *)
Fixpoint unlink (prev : bool) (imposed : bitseq) (cols : seq column) :=
  if cols is c :: cols then
    (if prev then (c.1, false) else c) :: unlink (head false imposed) (behead imposed) cols
  else [::].

(* The columns that are both imposed now and needed later stand twice, since vectors shrink only
   at their start. *)
Fixpoint shared k depth (cols : seq column) (gens : seq (N * seq word)) (masks : seq bitseq) :=
  if masks isn't first :: others then true else
  if depth isn't depth.+1 then false else
  let now := foldr (pointwise andb) first others in
  let later := close (without (foldr (pointwise orb) first others) now) cols in
  let both T (s : seq T) := mask now s ++ mask later s in
  if closed false now cols && closed false later cols then
    if eliminate k (size (mask now cols)) (both _ cols) [seq (g.1, both _ g.2) | g <- gens] is Some gens then
      if gens is [::] then true else
      if others is [::] then false else
      let cols := unlink false (mask later now) (mask later cols) in
      let masks := [seq mask later (without a now) | a <- masks] in
      let half := (size masks)./2 in
      if shared k depth cols gens (take half masks) then shared k depth cols gens (drop half masks) else false
    else false
  else false.

Section Masks.
Variable T : eqType.
Implicit Type s : seq T.

Lemma mask_pointwise (f : bool -> bool -> bool) a b s : (forall x y, f x y -> x) ->
  {subset mask (pointwise f a b) s <= mask a s}.
Proof.
move=> first t; elim: a b s => [|x a IH] [|y b] [|u s] //=.
case E : (f x y); first by rewrite (first _ _ E) !inE => /orP[->|/IH->]; rewrite ?orbT.
by case: x {E} => /IH //; rewrite inE orbC => ->.
Qed.

Lemma mask_common first others a s : a \in first :: others ->
  {subset mask (foldr (pointwise andb) first others) s <= mask a s}.
Proof.
have andC x y : pointwise andb x y = pointwise andb y x.
  by elim: x y => [|u x IH] [|v y] //=; rewrite IH andbC.
have fst x y : x && y -> x by case/andP.
elim: others => [|b others IH] /=; first by rewrite inE => /eqP->.
rewrite !inE orbCA => /predU1P[->|/IH sub t]; first exact: mask_pointwise.
by rewrite andC => /(mask_pointwise fst)/sub.
Qed.

Lemma mask_mask later a s : {subset mask (mask later a) (mask later s) <= mask a s}.
Proof.
move=> t; elim: later a s => [|[] later IH] [|[] a] [|u s] //=; rewrite ?mask0 ?inE //; try exact: IH.
  by case/orP=> [->|/IH->]; rewrite ?orbT.
by move/IH->; rewrite orbT.
Qed.
End Masks.

Lemma unzip1_unlink prev imposed cols : unzip1 (unlink prev imposed cols) = unzip1 cols.
Proof. by elim: cols prev imposed => //= c cols IH [] imposed; rewrite IH. Qed.

Section Proof.
Variables (k : kernel) (M : meaning k).
Variables (rows : seq cell) (e : cell -> condition -> field M) (total : nat).
Implicit Type g : condition -> field M.

Lemma follows_mask g prev p p' chosen cols rest : closed prev chosen cols -> (prev -> p' = p) ->
  follows g p cols -> (forall q, follows g q rest) -> follows g p' (mask chosen cols ++ rest).
Proof.
move=> + + + end_ok; elim: cols chosen prev p p' => [|c cols IH] [|x chosen] //= prev p p'.
case: ifP => // ok cl same [here fol]; case: x ok cl => /= ok cl; last exact: IH cl _ fol.
split; last exact: IH cl _ fol.
by rewrite here; case: c.2 prev ok same => [] [] //= _; rewrite ?mul0r // => ->.
Qed.

Lemma follows_unlink g (prev : bool) p imposed cols : vanishes g (mask imposed (unzip1 cols)) ->
  (prev -> p = 0%R) -> follows g p cols -> follows g p (unlink prev imposed cols).
Proof.
elim: cols imposed prev p => //= c cols IH imposed prev p V zero [here fol].
have {}IH : follows g (g c.1) (unlink (head false imposed) (behead imposed) cols).
  apply: IH fol; case: imposed V => [|[] imposed] //= V; last by rewrite V ?mem_head.
  by move=> b mb; rewrite V // inE mb orbT.
by case: prev zero => zero //=; rewrite here zero // !mulr0.
Qed.

Theorem sharedP depth cols gens masks done : shared k depth cols gens masks ->
  state rows e 0 total done cols gens -> forall a, a \in masks ->
  exists done', {subset done' <= mask a (unzip1 cols) ++ done} /\ state rows e 0 total done' [::] [::].
Proof.
elim: depth cols gens masks done => [|depth IH] cols gens [|first others] // done.
have common a := @mask_common _ first others a (unzip1 cols); rewrite [shared _ _ _ _ _]/=; cbv zeta.
set now := foldr _ _ _ in common *; set later := close _ _.
case: ifP => // /andP[now_closed later_closed]; case E : eliminate => [gens'|] // halves [L S le] a in_masks.
have /(eliminateP E) : state rows e 0 total done (mask now cols ++ mask later cols)
    [seq (g.1, mask now g.2 ++ mask later g.2) | g <- gens].
  split; last by rewrite /room_left -map_comp.
    move=> g /L fol; apply: (follows_mask now_closed _ fol) => // q.
    by rewrite -[mask _ _]cats0; apply: (follows_mask later_closed _ fol).
  by apply: each_map S => gen [g fit Eg]; exists g; rewrite //= !map_cat !map_mask Eg.
rewrite take_size_cat // drop_size_cat // [unzip1 _]map_mask -/(unzip1 cols).
set done' := catrev _ _ => -[L' S' le'].
have sub_done : {subset done' <= mask a (unzip1 cols) ++ done}.
  by move=> c; rewrite /done' catrevE !mem_cat mem_rev => /orP[/(common _ in_masks)|]->; rewrite ?orbT.
case: gens' halves S' le' {E} => [|gen gens'] halves S' le'; first by exists done'.
have St : state rows e 0 total done' (unlink false (mask later now) (mask later cols)) (gen :: gens').
  split=> //.
    move=> g V; apply: follows_unlink (L' g V) => // c; rewrite [unzip1 _]map_mask => /mask_mask mem.
    by apply: V; rewrite /done' catrevE mem_cat mem_rev mem.
  apply: List.Forall_impl S' => gen' [g fit Eg]; exists g => //.
  by rewrite Eg !(map_comp g fst) -!/(unzip1 _) unzip1_unlink.
pose f b := mask later (without b now); have := map_f f in_masks.
have {}halves n (masks := map f (first :: others)) : n = (size masks)./2 ->
    shared k depth (unlink false (mask later now) (mask later cols)) (gen :: gens') (take n masks) &&
    shared k depth (unlink false (mask later now) (mask later cols)) (gen :: gens') (drop n masks).
  by move=> ->; move: halves; rewrite /masks /f; case: (others).
have /andP[/IH/(_ St) left_ok /IH/(_ St) right_ok] := halves _ erefl.
rewrite -(cat_take_drop (size (map f (first :: others)))./2 (map f _)) mem_cat.
case/orP=> [/left_ok|/right_ok] [final [sub ok]]; exists final; split=> // c /sub;
  rewrite mem_cat unzip1_unlink [unzip1 _]map_mask => /orP[/mask_mask|/sub_done//];
  by rewrite mem_cat => /mask_pointwise-> // [] [].
Qed.
End Proof.
