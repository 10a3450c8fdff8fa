(* One elimination for many sets of conditions. Each set is a mask, that is a
   list of yes and no, over the same columns.
     narrow     keeps only the columns of a mask
     impose     imposes the columns of one mask, and keeps those of another
     failing    imposes what all the masks have, goes on with each half of
                them, and returns the labels of those that leave something
     failingP   the conditions of each other mask have full rank
     shared     none fails *)
From Coq Require Import NArith Uint63.
From mathcomp Require Import all_ssreflect all_algebra.
From Hirz Require Import Matrices Ranks Words Kernel Elimination.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.

Fixpoint pointwise (f : bool -> bool -> bool) (a b : bitseq) :=
  match a, b with x :: a, y :: b => f x y :: pointwise f a b | _, _ => [::] end.

Definition without := pointwise (fun x y => if y then false else x).

(* Each chosen column has the one that it is linked to. *)
Fixpoint closed (prev : bool) (chosen : bitseq) (cols : seq column) :=
  match chosen, cols with
  | x :: chosen, c :: cols =>
    if x && c.2 && ~~ prev then false else closed x chosen cols
  | _, _ => true
  end.

Fixpoint close (chosen : bitseq) (cols : seq column) :=
  match chosen, cols with
  | x :: chosen, _ :: cols =>
    let rest := close chosen cols in
    (if x then true else
     if (rest, cols) is (true :: _, (_, true) :: _) then true else false)
    :: rest
  | _, _ => [::]
  end.

(* A column needs no link to one that is imposed. *)
Fixpoint unlink (prev : bool) (imposed : bitseq) (cols : seq column) :=
  if cols is c :: cols then
    (if prev then (c.1, false) else c) ::
    unlink (head false imposed) (behead imposed) cols
  else [::].

(* Drops the columns that will not be needed. *)
Definition narrow (kept : bitseq) (cols : seq column)
  (gens : seq (N * seq word)) :=
  if closed false kept cols
  then Some (mask kept cols, [seq (g.1, mask kept g.2) | g <- gens]) else None.

(* The columns that are both imposed now and needed later stand twice, since
   vectors shrink only at their start. *)
Definition impose k (now later : bitseq) (cols : seq column)
  (gens : seq (N * seq word)) :=
  let both T (s : seq T) := mask now s ++ mask later s in
  if closed false now cols && closed false later cols then
    if eliminate k (size (mask now cols)) (both _ cols)
         [seq (g.1, both _ g.2) | g <- gens] is Some gens
    then Some (unlink false (mask later now) (mask later cols), gens) else None
  else None.

(* More is left than these conditions can take. This only saves time. *)
Definition hopeless (gens : seq (N * seq word)) (chosen : bitseq) :=
  (N.of_nat (count id chosen) <? foldr (fun g sum => g.1 + sum) 0 gens)%bin.

Fixpoint failing k T depth cols gens (sets : seq (T * bitseq)) : seq T :=
  if sets isn't (_, first) :: others then [::] else
  if depth isn't depth.+1 then unzip1 sets else
  let now := foldr (pointwise andb) first (unzip2 others) in
  let any := foldr (pointwise orb) first (unzip2 others) in
  let later := close (without any now) cols in
  if impose k now later cols gens isn't Some (cols, gens) then unzip1 sets else
  if gens is [::] then [::] else
  if hopeless gens (without first now) then unzip1 sets else
  let sets := [seq (s.1, mask later (without s.2 now)) | s <- sets] in
  let half := (size sets)./2 in
  failing k depth cols gens (take half sets) ++
  failing k depth cols gens (drop half sets).

Definition shared k depth cols gens (masks : seq bitseq) :=
  nilp (failing k depth cols gens [seq (tt, a) | a <- masks]).

Section Masks.
Variable T : eqType.
Implicit Type s : seq T.

Lemma mask_pointwise (f : bool -> bool -> bool) a b s :
  (forall x y, f x y -> x) -> {subset mask (pointwise f a b) s <= mask a s}.
Proof.
move=> first t; elim: a b s => [|x a IH] [|y b] [|u s] //=.
case E : (f x y).
  by rewrite (first _ _ E) !inE => /orP[->|/IH->]; rewrite ?orbT.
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

Lemma mask_mask later a s :
  {subset mask (mask later a) (mask later s) <= mask a s}.
Proof.
move=> t.
elim: later a s => [|[] later IH] [|[] a] [|u s] //=; rewrite ?mask0 ?inE //;
    try exact: IH.
  by case/orP=> [->|/IH->]; rewrite ?orbT.
by move/IH->; rewrite orbT.
Qed.
End Masks.

Lemma unzip1_unlink prev imposed cols :
  unzip1 (unlink prev imposed cols) = unzip1 cols.
Proof. by elim: cols prev imposed => //= c cols IH [] imposed; rewrite IH. Qed.

Section Proof.
Variables (k : kernel) (M : meaning k).
Variables (rows : seq cell) (e : cell -> condition -> field M) (total : nat).
Implicit Type g : condition -> field M.

Lemma follows_mask g prev p p' chosen cols rest :
  closed prev chosen cols -> (prev -> p' = p) -> follows g p cols ->
  (forall q, follows g q rest) -> follows g p' (mask chosen cols ++ rest).
Proof.
move=> + + + end_ok.
elim: cols chosen prev p p' => [|c cols IH] [|x chosen] //= prev p p'.
case: ifP => // ok cl same [here fol].
case: x ok cl => /= ok cl; last exact: IH cl _ fol.
split; last exact: IH cl _ fol.
by rewrite here; case: c.2 prev ok same => [] [] //= _; rewrite ?mul0r // => ->.
Qed.

Lemma follows_unlink g (prev : bool) p imposed cols :
  vanishes g (mask imposed (unzip1 cols)) -> (prev -> p = 0%R) ->
  follows g p cols -> follows g p (unlink prev imposed cols).
Proof.
elim: cols imposed prev p => //= c cols IH imposed prev p V zero [here fol].
have {}IH :
    follows g (g c.1) (unlink (head false imposed) (behead imposed) cols).
  apply: IH fol; case: imposed V => [|[] imposed] //= V; last first.
    by rewrite V ?mem_head.
  by move=> b mb; rewrite V // inE mb orbT.
by case: prev zero => zero //=; rewrite here zero // !mulr0.
Qed.

Lemma state_unlink shorter done cols gens (prev : bool) imposed :
  {subset mask imposed (unzip1 cols) <= done} ->
  state rows e shorter total done cols gens ->
  state rows e shorter total done (unlink prev imposed cols) gens.
Proof.
move=> sub [L S le]; split=> //.
  by move=> g V; apply: follows_unlink (L g V) => // c /sub/V.
apply: List.Forall_impl S => gen [g fit Eg]; exists g => //.
by rewrite Eg !(map_comp g fst) -!/(unzip1 _) unzip1_unlink.
Qed.

Lemma narrowP shorter kept done cols gens cols' gens' :
  narrow kept cols gens = Some (cols', gens') ->
  state rows e shorter total done cols gens ->
  state rows e shorter total done cols' gens'.
Proof.
rewrite /narrow; case: ifP => // is_closed [<- <-] [L S le].
split; last by rewrite /room_left -map_comp.
  move=> g /L fol; rewrite -[mask _ _]cats0.
  by apply: (follows_mask is_closed _ fol).
by apply: each_map S => gen [g fit Eg]; exists g; rewrite //= !map_mask Eg.
Qed.

(* Both masks are closed, so the columns that they pick are still linked. The
   rest is eliminateP. *)
Lemma imposeP shorter now later done cols gens cols' gens' :
  impose k now later cols gens = Some (cols', gens') ->
  state rows e shorter total done cols gens ->
  state rows e shorter total (catrev (mask now (unzip1 cols)) done) cols' gens'.
Proof.
rewrite /impose; case: ifP => // /andP[now_closed later_closed].
case E : eliminate => [left|] // [<- <-] [L S le].
have /(eliminateP E) :
    state rows e shorter total done (mask now cols ++ mask later cols)
    (map (fun gen : N * seq word => (gen.1, mask now gen.2 ++ mask later gen.2))
      gens).
  split; last by rewrite /room_left -map_comp.
    move=> g /L fol; apply: (follows_mask now_closed _ fol) => // q.
    by rewrite -[mask _ _]cats0; apply: (follows_mask later_closed _ fol).
  apply: each_map S => gen [g fit Eg].
  by exists g; rewrite //= !map_cat !map_mask Eg.
rewrite take_size_cat // drop_size_cat // [unzip1 _]map_mask.
apply: state_unlink => c.
by rewrite [unzip1 _]map_mask catrevE mem_cat mem_rev => /mask_mask->.
Qed.

Lemma impose_columns now later cols gens cols' gens' :
  impose k now later cols gens = Some (cols', gens') ->
  unzip1 cols' = mask later (unzip1 cols).
Proof.
rewrite /impose; case: ifP => // _; case: eliminate => // left [<- _].
by rewrite unzip1_unlink [LHS]map_mask.
Qed.

(* A set that does not fail has reached a state without generators, and only
   its own conditions were imposed on the way. *)
Theorem failingP (T : eqType) depth cols gens (sets : seq (T * bitseq)) done s :
  state rows e 0 total done cols gens -> s \in sets ->
  s.1 \notin failing k depth cols gens sets ->
  exists2 done', {subset done' <= mask s.2 (unzip1 cols) ++ done}
    & total <= rk rows done' e.
Proof.
elim: depth cols gens sets done s
    => [|depth IH] cols gens [|[t first] others] // done s St in_sets;
  have listed : s.1 \in t :: unzip1 others := map_f fst in_sets;
    first by rewrite /= listed.
have common :=
    @mask_common _ first (unzip2 others) s.2 (unzip1 cols) (map_f snd in_sets).
rewrite /failing -/(failing k); cbv zeta.
set now := foldr _ _ _ in common *; set later := close _ _.
case E : impose => [[cols' gens']|]; last by rewrite listed.
have := imposeP E St; set done' := catrev _ _ => {}St.
have sub_done : {subset done' <= mask s.2 (unzip1 cols) ++ done}.
  move=> c.
  by rewrite /done' catrevE !mem_cat mem_rev => /orP[/common|]->; rewrite ?orbT.
case: gens' E St => [|gen gens'] E St.
  by exists done' => //; case: St; rewrite addn0.
case: ifP => _; first by rewrite listed.
(* The set lies in one of the two halves. *)
set shrunk := (X in map X (_ :: others)); have := map_f shrunk in_sets.
move: (map _ _) (_./2) => halves half.
rewrite -{1}(cat_take_drop half halves) !mem_cat.
move=> + /norP[left_ok right_ok].
case/orP=> [/(IH _ _ _ _ _ St)/(_ left_ok)|/(IH _ _ _ _ _ St)/(_ right_ok)]
    [final sub ok];
  exists final => // c /sub;
    rewrite mem_cat (impose_columns E) => /orP[/mask_mask|/sub_done//];
  by rewrite mem_cat => /mask_pointwise-> // [] [].
Qed.

Corollary sharedP depth cols gens masks done :
  shared k depth cols gens masks -> state rows e 0 total done cols gens ->
  forall a, a \in masks ->
  exists done', {subset done' <= mask a (unzip1 cols) ++ done} /\
    state rows e 0 total done' [::] [::].
Proof.
move=> /nilP none St a /(map_f (pair tt))/(failingP (depth := depth) St).
rewrite none => -[] // final sub le; exists final.
by split=> //; split; rewrite ?addn0.
Qed.
End Proof.
