(* The finite cases of one row (n,b): every a of a range, and every r, from one elimination.
     ceiling          the h0 that the theorem allows: the expected one, or the listed one
     settled n a b    no r leaves more than that
     row_settled      the check: after each point, the rooms give a bound for each a (Lemma 9)
     row_settledP     it is right *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement Ranks Reduction Cut Words Kernel Elimination Generators Claims.
Set Implicit Arguments.
Unset Strict Implicit.

Section Program.
Variables (m : nat) (special : table) (k : kernel).
Local Notation c := (triangle m).

Definition ceiling n a b r := maxn (area n a b - r * c) (odflt 0 (listed_h0 special n a b r)).

Variables n b : nat.

(* Of each a: itself, how much shorter than the last it is, and its area. *)
Definition within_ceiling r (cases : seq (nat * N * N)) (gens : seq (N * seq word)) :=
  let taken := (N.of_nat r * N.of_nat c)%bin in
  all (fun '(a, shorter, cells) =>
    let h := foldr (fun g sum => g.1 - shorter + sum)%bin N0 gens in
    if (h <=? cells - taken)%bin then true else h <= odflt 0 (listed_h0 special n a b r)) cases.

Fixpoint add_points more r cases cols gens :=
  if gens is [::] then true else
  if more is more.+1 then
    if within_ceiling r cases gens then
      if eliminate k c cols gens is Some gens then add_points more r.+1 cases (drop c cols) gens else false
    else false
  else false.

Definition row_envelope last := [seq (0, last.+1 + n * (b - maxn v m)) | v <- iota 0 b.+1].

Definition row_settled first last (pts : seq point) :=
  let cases := [seq (a, N.of_nat (last - a), N.of_nat (area n a b)) | a <- iota first (last.+1 - first)] in
  (m <= b) && add_points (size pts) n cases (point_columns m pts) (generators k (row_envelope last) (alike m pts) (fun=> 0)).
End Program.

Section Proof.
Variables (K : fieldType) (m : nat) (special : table).
Hypothesis charK : [char K]%R =i pred0.
Local Notation c := (triangle m).

Definition settled n a b := forall r, reaches K (surface n a b) (nseq r m) (area n a b - ceiling m special n a b r).

Lemma good_settled n a b : good_surface K m n a b -> settled n a b.
Proof. by move=> G r; apply: reaches_le (G r) _; rewrite /ceiling; lia. Qed.

Lemma row_envelope_size n a b last : m <= b -> a <= last ->
  envelope_size (row_envelope m n b last) (last - a) + n * c = area n a b.
Proof.
move=> mb le; rewrite /envelope_size /each_row size_map size_iota.
rewrite (eq_in_map _ (fun v => a.+1 + n * (b - maxn v m)) _).1 => [|v]; last first.
  by rewrite mem_iota => lt; rewrite /room (nth_map 0) ?size_iota // nth_iota //= add0n; move: (n * _) => x; lia.
have total t : sumn [seq a.+1 + n * (b - maxn v m) | v <- iota 0 t] + n * sumn [seq m - v | v <- iota 0 t] =
    t * a.+1 + n * sumn [seq b - v | v <- iota 0 t].
  rewrite -{3}(size_iota 0 t); elim: (iota 0 t) => //= v s.
  have -> : b - v = b - maxn v m + (m - v) by lia.
  by lia.
by have := total b.+1; rewrite !triangle_sum_beyond ?leqW // /area mulnC => ->; rewrite mulnC.
Qed.

Theorem row_settledP k (M : meaning k) n b first last pts a :
  row_settled m special k n b first last pts -> first <= a <= last -> settled n a b.
Proof.
rewrite /row_settled; set cases := map _ _; set env := row_envelope _ _ _ _ => /andP[mb run] range.
have le : a <= last by lia.
have in_cases : (a, N.of_nat (last - a), N.of_nat (area n a b)) \in cases.
  by apply/mapP; exists a; rewrite // mem_iota; lia.
have no_cells : cell_columns env (fun=> 0) = [::] by rewrite /cell_columns; elim: (each_row env).
have bound used done cols gens : envelope_state M env (last - a) done cols gens ->
    {subset done <= unzip1 (point_columns m used)} ->
    reaches K (surface n a b) (nseq (n + size used) m) (area n a b - room_left (last - a) gens).
  move=> St sub; apply: reaches_le (reaches_cut charK (k := _) mb _) _.
    rewrite addKn; apply: (state_reaches (lacks := fun=> 0) charK St); first by rewrite no_cells cats0.
    move=> v u; rewrite size_map size_iota => lt; rewrite /room /start (nth_map 0) ?size_iota // nth_iota //.
    by rewrite cells_nseq cells_stairs /= !add0n; case: ifP; lia.
  have -> : sumn [seq 0 | _ <- each_row env] = 0 by elim: (each_row env).
  by rewrite ltnNge leq_addr /= -(row_envelope_size n mb le) -/env; lia.
move=> r; case: (ltnP r n) => [lt|].
  by apply: reaches_le (reaches_cut charK mb (reaches0 _ _ _)) _; rewrite lt /ceiling; lia.
have := generatorsP M env (last - a) (alike m pts) (fun=> 0); rewrite -/(point_columns m pts) no_cells cats0.
have : {subset [::] <= unzip1 (point_columns m [::])} by [].
have {run} : add_points m special k n b (size pts) (n + size ([::] : seq point)) cases (point_columns m pts)
  (generators k env (alike m pts) (fun=> 0)) by rewrite addn0.
rewrite -[X in X <= r](addn0 n) -[n + 0]/(n + size ([::] : seq point)) => run.
elim: pts (generators _ _ _ _) ([::] : seq point) ([::] : seq condition) run => [|pt pts IH] [|g gens] used done //.
1,2: by move=> _ sub /bound/(_ sub) R /(reaches_more R)/reaches_le; apply; rewrite /room_left /=; lia.
rewrite [size (pt :: _)]/= /add_points -/(add_points m special k n b); move: (g :: gens) => {g} gens'.
case: ifP => // /allP/(_ _ in_cases) within; case E : eliminate => [next|] // run sub St.
rewrite leq_eqVlt => /predU1P[<-|lt].
  apply: reaches_le (bound _ _ _ _ St sub) (leq_sub2l _ _); move: within; rewrite /ceiling.
  have -> : foldr (fun g sum => g.1 - N.of_nat (last - a) + sum)%bin N0 gens' = N.of_nat (room_left (last - a) gens').
    by rewrite /room_left; elim: (gens') => //= x s ->; lia.
  by case: ifP; lia.
have Ecols : point_columns m (pt :: pts) = point_columns m [:: pt] ++ point_columns m pts by rewrite -point_columns_cat.
have Esize : size (point_columns m [:: pt]) = c by rewrite size_point_columns mul1n.
move: (eliminateP E St) run; rewrite Ecols take_size_cat // drop_size_cat // => St' run.
apply: (IH next (used ++ [:: pt]) _ _ _ St'); rewrite ?size_cat ?addn1 ?addnS // => x.
by rewrite catrevE point_columns_cat /unzip1 map_cat !mem_cat mem_rev => /orP[|/sub]->; rewrite ?orbT.
Qed.
End Proof.
