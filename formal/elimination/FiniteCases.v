(* The finite cases of one row (n,b): every a of a range, and every r, from one
   elimination.
     ceiling          the h0 that the theorem allows: the expected one, or the
                      listed one
     settled n a b    no r leaves more than that
     row_settled      the check: after each point, the rooms give a bound for
                      each a (Lemma 9)
     row_settledP     it is right *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement Ranks Reduction Cut Words Kernel Elimination.
From Hirz Require Import Generators Claims.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

Section Program.
Variables (m : nat) (special : table) (k : kernel).
Local Notation c := (triangle m).

Definition ceiling n a b r :=
  maxn (area n a b - r * c) (odflt 0 (listed_h0 special n a b r)).

Variables n b : nat.

(* Of each a: itself, how much shorter than the last it is, and its area. *)
Definition within_ceiling r (cases : seq (nat * N * N))
  (gens : seq (N * seq word)) :=
  let taken := (N.of_nat r * N.of_nat c)%bin in
  all (fun '(a, shorter, cells) =>
    let h := foldr (fun g sum => g.1 - shorter + sum)%bin N0 gens in
    if (h <=? cells - taken)%bin then true
    else h <= odflt 0 (listed_h0 special n a b r)) cases.

Fixpoint add_points more r cases cols gens :=
  if gens is [::] then true else
  if more is more.+1 then
    if within_ceiling r cases gens then
      if eliminate k c cols gens is Some gens
      then add_points more r.+1 cases (drop c cols) gens else false
    else false
  else false.

Definition row_envelope last :=
  [seq (0, last.+1 + n * (b - maxn v m)) | v <- iota 0 b.+1].

Definition row_settled first last (pts : seq point) :=
  let cases := [seq (a, N.of_nat (last - a), N.of_nat (area n a b))
               | a <- iota first (last.+1 - first)] in
  (m <= b) &&
  add_points (size pts) n cases (point_columns m pts)
    (generators k (row_envelope last) (alike m pts) (fun=> 0)).
End Program.

Section Proof.
Variables (K : fieldType) (m : nat) (special : table).
Hypothesis charK : [char K]%R =i pred0.
Local Notation c := (triangle m).

Definition settled n a b := forall r,
  reaches K (surface n a b) (nseq r m) (area n a b - ceiling m special n a b r).

Lemma good_settled n a b : good_surface K m n a b -> settled n a b.
Proof. by move=> G r; apply: reaches_le (G r) _; rewrite /ceiling; lia. Qed.

(* Row by row, the envelope lacks just what the n points of the cut take. *)
Lemma row_envelope_size n a b last : m <= b -> a <= last ->
  envelope_size (row_envelope m n b last) (last - a) + n * c = area n a b.
Proof.
move=> mb le; rewrite /envelope_size /each_row size_map size_iota.
rewrite (eq_in_map _ (fun v => a.+1 + n * (b - maxn v m)) _).1 => [|v];
    last first.
  rewrite mem_iota => lt.
  rewrite /room (nth_map 0) ?size_iota // nth_iota //= add0n.
  by move: (n * _) => x; lia.
have total t : sumn [seq a.+1 + n * (b - maxn v m)
                    | v <- iota 0 t] + n * sumn [seq m - v | v <- iota 0 t] =
    t * a.+1 + n * sumn [seq b - v | v <- iota 0 t].
  rewrite -{3}(size_iota 0 t); elim: (iota 0 t) => //= v s.
  have -> : b - v = b - maxn v m + (m - v) by lia.
  by lia.
have := total b.+1.
by rewrite !triangle_sum_beyond ?leqW // /area mulnC => ->; rewrite mulnC.
Qed.

Lemma no_cell_columns env : cell_columns env (fun=> 0) = [::].
Proof. by rewrite /cell_columns; elim: (each_row env). Qed.

Section Row.
Variables (k : kernel) (M : meaning k) (n a b last : nat).
Hypothesis mb : m <= b.
Hypothesis a_last : a <= last.
Local Notation env := (row_envelope m n b last).

(* The cut takes n points, and the rooms bound what the others leave. *)
Lemma row_bound used done cols gens :
  envelope_state M env (last - a) done cols gens ->
  {subset done <= unzip1 (point_columns m used)} ->
  reaches K (surface n a b) (nseq (n + size used) m)
    (area n a b - room_left (last - a) gens).
Proof.
move=> St sub; apply: reaches_le (reaches_cut charK (k := _) mb _) _.
  rewrite addKn; apply: (state_reaches (lacks := fun=> 0) charK St).
    by rewrite no_cell_columns cats0.
  move=> v u; rewrite size_map size_iota => lt.
  rewrite /room /start (nth_map 0) ?size_iota // nth_iota //.
  by rewrite cells_nseq cells_stairs /= !add0n; case: ifP; lia.
have -> : sumn [seq 0 | _ <- each_row env] = 0 by elim: (each_row env).
by rewrite ltnNge leq_addr /= -(row_envelope_size n mb a_last); lia.
Qed.

Variable cases : seq (nat * N * N).
Hypothesis in_cases : (a, N.of_nat (last - a), N.of_nat (area n a b)) \in cases.

Lemma within_ceilingP r gens : within_ceiling m special n b r cases gens ->
  room_left (last - a) gens <= ceiling m special n a b r.
Proof.
move/allP/(_ _ in_cases); rewrite /ceiling; set left := foldr _ _ _.
have -> : left = N.of_nat (room_left (last - a) gens).
  by rewrite {}/left /room_left; elim: gens => //= x s ->; lia.
by case: ifP; lia.
Qed.

(* Point by point. Once no generator is left, more points leave nothing too. *)
Lemma add_pointsP pts used done gens r :
  add_points m special k n b (size pts) (n + size used) cases
    (point_columns m pts) gens ->
  {subset done <= unzip1 (point_columns m used)} ->
  envelope_state M env (last - a) done (point_columns m pts) gens ->
  n + size used <= r ->
  reaches K (surface n a b) (nseq r m) (area n a b - ceiling m special n a b r).
Proof.
elim: pts gens used done => [|pt pts IH] [|g gens] used done //.
1,2: by move=> _ sub /row_bound/(_ sub) R /(reaches_more R)/reaches_le;
    apply; apply/leq_sub2l.
rewrite [size (pt :: _)]/= /add_points -/(add_points m special k n b).
move: (g :: gens) => {g} gens'.
case: ifP => // /within_ceilingP within.
case E : eliminate => [next|] // run sub St.
rewrite leq_eqVlt => /predU1P[<-|lt].
  exact: reaches_le (row_bound St sub) (leq_sub2l _ within).
have Esize : size (point_columns m [:: pt]) = c.
  by rewrite size_point_columns mul1n.
move: (eliminateP E St) run.
rewrite (point_columns_cat m [:: pt]) take_size_cat // drop_size_cat //
    => St' run.
apply: (IH next (used ++ [:: pt]) _ _ _ St');
    rewrite ?size_cat ?addn1 ?addnS // => x.
by rewrite catrevE point_columns_cat /unzip1 map_cat !mem_cat mem_rev
  => /orP[|/sub]->; rewrite ?orbT.
Qed.
End Row.

Theorem row_settledP k (M : meaning k) n b first last pts a :
  row_settled m special k n b first last pts -> first <= a <= last ->
  settled n a b.
Proof.
rewrite /row_settled.
set cases := map _ _ => /andP[mb run] /andP[first_a a_last] r.
have in_cases : (a, N.of_nat (last - a), N.of_nat (area n a b)) \in cases.
  by apply/mapP; exists a; rewrite // mem_iota; lia.
case: (ltnP r n) => [lt|le].
  apply: reaches_le (reaches_cut charK mb (reaches0 _ _ _)) _.
  by rewrite lt /ceiling; lia.
have := generatorsP M (row_envelope m n b last) (last - a)
    (alike m pts) (fun=> 0).
rewrite no_cell_columns cats0 => St.
by apply: (add_pointsP mb a_last in_cases (used := [::]) _ _ St);
  rewrite ?addn0.
Qed.
End Proof.
