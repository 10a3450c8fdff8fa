(* The test of a set of squares, by one elimination on their envelope (Lemmas 1
   and 9).
     row_spans        the first cell of each row of a diagram, and how many
                      follow it without a gap
     squares_good     the test; squares_goodP says that each diagram is then
                      good
   The diagrams should have one length, and differ only in their first layers.
   If not, the test fails. *)
From Coq Require Import NArith Uint63.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Ranks Reduction Words Kernel Elimination Generators.
From Hirz Require Import Sharing.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

Fixpoint row_spans height (D : seq nat) :=
  if height is height.+1 then
    let first := find (leq 1) D in
    (first, find (eqn 0) (drop first D)) :: row_spans height (map predn D)
  else [::].

Lemma row_spansP height D v u (span := nth (0, 0) (row_spans height D) v) :
  span.1 <= u < span.1 + span.2 -> cells D (u, v).
Proof.
rewrite {}/span /cells /=; elim: height D v => [|height IH] D [|v] /=; try lia.
  move=> /andP[/subnKC <-]; rewrite ltn_add2l => /(before_find 0).
  by rewrite nth_drop; case: nth.
move/IH.
by case: (ltnP u (size D)) => [lt|le];
  [rewrite (nth_map 0) //; lia | rewrite nth_default ?size_map].
Qed.

Definition wider (a b : nat * nat) :=
  if a.2 is 0 then b else if b.2 is 0 then a else
  let first := minn a.1 b.1 in (first, maxn (a.1 + a.2) (b.1 + b.2) - first).

(* A row that does not reach the end of the envelope counts as missing. *)
Definition lack (span whole : nat * nat) :=
  if (whole.1 <= span.1) && (span.1 + span.2 == whole.1 + whole.2)
  then span.1 - whole.1 else whole.2.

Fixpoint first_of n size :=
  if size is size.+1 then (0 < n) :: first_of n.-1 size else [::].

Fixpoint before_in_order (a b : seq nat) :=
  match a, b with
  | x :: a, y :: b => if eqn x y then before_in_order a b else x <= y
  | _, _ => true
  end.

Section Program.
Variables (k : kernel) (m : nat) (pts : seq point).

Definition squares_good (set : seq (seq nat)) :=
  let c := triangle m in
  let height := foldr maxn 0 (map (foldr maxn 0) set) in
  let spans := [seq (sumn D, row_spans height D) | D <- set] in
  let envelope := foldr (fun s wide => [seq wider p.1 p.2 | p <- zip s.2 wide])
    (nseq height (0, 0)) spans in
  let rows := each_row envelope in
  let whole := envelope_size envelope 0 in
  (* Of each diagram: its size, its number of points, and what each row
     lacks. *)
  let members :=
    [seq (s.1, s.1 %/ c,
          [seq lack (nth (0, 0) s.2 v) (nth (0, 0) envelope v) | v <- rows])
    | s <- spans] in
  let most_points := foldr maxn 0 [seq d.1.2 | d <- members] in
  let fewest := foldr minn most_points [seq d.1.2 | d <- members] in
  let most :=
    nth 0 [seq foldr maxn 0 [seq nth 0 d.2 v | d <- members] | v <- rows] in
  let counts := map most rows in
  let used := take most_points pts in
  let cols := point_columns m used ++ cell_columns envelope most in
  let further := (size used - fewest) * c in
  let mask_of d := first_of ((d.1.2 - fewest) * c) further ++
                   flatten [seq first_of p.1 p.2 | p <- zip d.2 counts] in
  let sorted :=
    sort (fun d d' => before_in_order (d.1.2 :: d.2) (d'.1.2 :: d'.2))
         members in
  if all (fun d => [&& fewest <= d.1.2 <= size used, d.1.1 == d.1.2 * c
                     & d.1.1 + sumn d.2 == whole]) members then
    if eliminate k (fewest * c) cols
         (generators k envelope (alike m used) most) is Some gens then
      shared k 60 (unlink true [::] (drop (fewest * c) cols)) gens
        (map mask_of sorted)
    else false
  else false.
End Program.

Lemma size_first_of n len : size (first_of n len) = len.
Proof. by elim: len n => //= len IH n; rewrite IH. Qed.

Lemma mask_first_of T n (s : seq T) : mask (first_of n (size s)) s = take n s.
Proof. by elim: s n => //= t s IH [|n] /=; rewrite IH ?take0. Qed.

Lemma mask_cells (lacks most : nat -> nat) rows :
  {subset mask (flatten [seq first_of p.1 p.2
  | p <- zip (map lacks rows) (map most rows)])
  (flatten [seq orders_at (0%uint63, inr v) (most v) | v <- rows]) <=
  flatten [seq orders_at (0%uint63, inr v) (lacks v) | v <- rows]}.
Proof.
move=> c; elim: rows => //= v rows IH.
rewrite mask_cat ?size_first_of ?size_map ?size_iota //.
rewrite !mem_cat => /orP[|/IH->];
    rewrite ?orbT // -map_mask -{1}(size_iota 0 (most v)) mask_first_of.
rewrite take_iota => /mapP[i /[!mem_iota] lt ->].
by rewrite map_f // mem_iota; lia.
Qed.

(* The columns that all diagrams share, and those of the mask of one, are its
   r points and the cells that it lacks. *)
Lemma member_columns m used envelope (lacks most : nat -> nat) fewest r
    (c := triangle m) (rows := each_row envelope)
    (cols := point_columns m used ++ cell_columns envelope most) :
  fewest <= r -> r <= size used ->
  {subset mask (first_of ((r - fewest) * c) ((size used - fewest) * c) ++
  flatten [seq first_of p.1 p.2 | p <- zip (map lacks rows) (map most rows)])
  (drop (fewest * c) cols) ++ take (fewest * c) cols <=
  point_columns m (take r used) ++ cell_columns envelope lacks}.
Proof.
move=> lo hi x; have shared : fewest * c <= size (point_columns m used).
  by rewrite size_point_columns leq_mul2r (leq_trans lo) ?orbT.
have <- : take (fewest * c) cols ++
    take ((r - fewest) * c) (drop (fewest * c) (point_columns m used)) =
    point_columns m (take r used).
  by rewrite -(take_point_columns _ [::] hi) cats0 takel_cat
    -?takeD -?mulnDl ?subnKC.
have -> : drop (fewest * c) cols = drop (fewest * c) (point_columns m used) ++
    cell_columns envelope most.
  rewrite drop_cat; case: ltnP => // ge.
  by rewrite [in RHS]drop_oversize // (eqP shared) drop0.
have -> : (size used - fewest) * c =
    size (drop (fewest * c) (point_columns m used)).
  by rewrite size_drop size_point_columns mulnBl.
rewrite mask_cat ?size_first_of // mask_first_of !mem_cat.
by case/orP=> [/orP[|/mask_cells]|]->; rewrite ?orbT.
Qed.

(* Follow one diagram D. Its mask is among those that sharedP speaks of, so its
   points and the cells that it lacks leave nothing of the envelope. *)
Theorem squares_goodP (K : fieldType) k (M : meaning k) m pts set :
  [char K]%R =i pred0 -> squares_good k m pts set -> forall D, D \in set ->
  good_diagram K m D.
Proof.
move=> charK + D in_set; rewrite /squares_good; cbv zeta; set c := triangle m.
move: (foldr maxn 0 (map _ set)) => height.
move: (foldr _ (nseq _ _) _) => envelope.
pose lacks v :=
    lack (nth (0, 0) (row_spans height D) v) (nth (0, 0) envelope v).
set members := map _ (map _ set).
have : (sumn D, sumn D %/ c, map lacks (each_row envelope)) \in members.
  by rewrite /members -map_comp; apply/mapP; exists D.
move: members (sumn D %/ c) => members r member.
move: (foldr minn _ _) (take _ pts) (nth 0 (map _ (each_row envelope)))
    => fewest used most.
case: ifP => // /allP/(_ _ member)/and3P[/andP[lo hi] /eqP square /eqP whole].
rewrite [_.1.2]/= [_.1.1]/= [_.2]/= in lo hi square whole.
case E : eliminate => [gens|] // /(sharedP (M := M)) ok.
have := eliminateP E (generatorsP M envelope 0 (alike m used) most).
rewrite -/(point_columns m used).
set cols := _ ++ _ in ok *; set done := catrev _ _.
have nothing : {subset [::] <= done} by [].
move=> /(state_unlink true (imposed := [::]) nothing)/ok {}ok.
have [|final [sub St]] :=
    ok _ (map_f _ (_ : (sumn D, r, map lacks (each_row envelope)) \in _)).
  by rewrite mem_sort.
rewrite /good_diagram square; apply: square_good; rewrite -{1}(size_takel hi).
apply: reaches_le (state_reaches (lacks := lacks) charK St _ _) _;
    last by rewrite -whole square /room_left /=; lia.
  move=> b /sub.
  rewrite unzip1_unlink -map_mask /done catrevE cats0 mem_cat
      mem_rev -mem_cat -map_cat.
  by case/mapP=> x /(member_columns lo hi) mem ->; apply: map_f.
(* What is left of the envelope lies in D. *)
move=> v n _; rewrite /lacks /lack /start /room => inside.
apply: (@row_spansP height).
by move: inside; case: ifP; lia.
Qed.
