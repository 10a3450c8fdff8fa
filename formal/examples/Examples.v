(* The statement means what it says: h0 of conics, from the definitions of
   Statement.v alone.
     two_double_points   1, the double line through them
     five_on_a_parabola  1, the parabola
     five_on_a_line      3, that line with any other
   They hold in every field of characteristic 0. Each matrix has integer
   entries, and its rank is shown by integer matrices that Coq multiplies
   out. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Hirz Require Import Statement.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Conics.
Variable K : fieldType.
Hypothesis charK : [char K] =i pred0.

Definition entry_of (rows : seq (seq int)) i j := nth 0 (nth [::] rows i) j.
Definition product k (A B : nat -> nat -> int) i j :=
  foldr (fun l sum => A i l * B l j + sum) 0 (iota 0 k).
Definition agree p q (A B : nat -> nat -> int) :=
  all (fun i => all (fun j => A i j == B i j) (iota 0 q)) (iota 0 p).
Definition in_field p q (A : nat -> nat -> int) : 'M[K]_(p, q) :=
  \matrix_(i, j) (A i j)%:~R.

Lemma in_field_product p k q A B :
  in_field p q (product k A B) = in_field p k A *m in_field k q B.
Proof.
apply/matrixP => i j; rewrite !mxE; under eq_bigr do rewrite !mxE -intrM.
by rewrite -rmorph_sum -(big_mkord xpredT (fun l => A i l * B l j))
  unlock /index_iota subn0.
Qed.

Lemma agreeP p q A B : agree p q A B -> in_field p q A = in_field p q B.
Proof.
move/allP=> E; apply/matrixP => i j; rewrite !mxE; congr _%:~R; apply/eqP.
by apply: (allP (E i _)); rewrite mem_iota /=.
Qed.

(* M = LR bounds the rank by r from above, and PMQ = d from below. *)
Lemma rank_shown p q r M L R P Q (d : nat) :
  (0 < d)%N -> agree p q M (product r L R) ->
  agree r r (product q (product p P M) Q) (fun i j => (d * (i == j))%N) ->
  \rank (in_field p q M) = r.
Proof.
move=> d0 /agreeP thin /agreeP.
rewrite !in_field_product => unit; apply/eqP; rewrite eqn_leq.
rewrite {1}thin in_field_product mulmx_max_rank /=.
apply: leq_trans (mxrankM_maxr (in_field r p P) _).
apply: leq_trans (mxrankM_maxl _ (in_field q r Q)).
have -> : in_field r p P *m in_field p q M *m in_field q r Q = d%:R *: 1%:M.
  by rewrite unit; apply/matrixP => i j; rewrite !mxE -natrM.
by rewrite mxrank_scale_nz ?mxrank1 // ((charf0P K).1 charK) -lt0n.
Qed.

Definition conic_matrix m (points : seq (nat * nat)) i j : int :=
  let: (u, v) := nth (0, 0)%N (plane 2) i in
  let: ((x, y), (k, l)) := nth (0, 0, (0, 0))%N
    [seq (point, order) | point <- points, order <- orders m] j in
  (u ^_ k * v ^_ l * x ^ (u - k) * y ^ (v - l))%N.

Lemma h0_conics m (points : seq (nat * nat)) :
  h0 K (plane 2) m [seq (p.1%:R, p.2%:R) | p <- points] =
  (6 - \rank
   (in_field 6 (size points * size (orders m)) (conic_matrix m points)))%N.
Proof.
rewrite /h0; congr subn; rewrite allpairs_mapl.
rewrite -(map_allpairs (fun c : nat * nat * (nat * nat) =>
                        (c.1.1%:R : K, c.1.2%:R : K, c.2)) pair).
rewrite -(size_allpairs pair) /conic_matrix.
move: [seq (x, y) | x <- points, y <- orders m] => conds.
rewrite -(size_map (fun c : nat * nat * (nat * nat) =>
                    (c.1.1%:R : K, c.1.2%:R : K, c.2)) conds).
congr (\rank _); apply/matrixP => i j.
rewrite !mxE (tnth_nth (0, 0)%N) (tnth_nth (0, 0, (0, 0)%N)).
rewrite (nth_map (0, 0, (0, 0))%N); last by case: j => j; rewrite /= size_map.
case: (nth _ _ i) (nth _ _ j) => [u v] [[x y] [k l]].
by rewrite /= -pmulrn !natrM !natrX.
Qed.

Example two_double_points :
  h0 K (plane 2) 2 [:: (0%:R, 0%:R); (1%:R, 1%:R)] = 1%N.
Proof.
rewrite (h0_conics 2 [:: (0, 0); (1, 1)]%N) (@rank_shown _ _ 5 _
  (entry_of [:: [:: 1; 0; 0; 0; 0]; [:: 0; 1; 0; 0; 0]; [:: 0; 0; 1; 0; 0];
                [:: 0; 0; 0; 1; 0]; [:: 0; 0; 0; 0; 1]; [:: 0; 0; -1; 0; 2]])
  (entry_of [:: [:: 1; 0; 0; 1; 0; 0]; [:: 0; 0; 1; 1; 0; 1];
                [:: 0; 0; 0; 1; 0; 2]; [:: 0; 1; 0; 1; 1; 0];
                [:: 0; 0; 0; 1; 1; 1]])
  (entry_of [:: [:: 1; 0; 0; 0; 0; 0]; [:: 0; 1; 0; 0; 0; 0];
                [:: 0; 0; 1; 0; 0; 0]; [:: 0; 0; 0; 1; 0; 0];
                [:: 0; 0; 0; 0; 1; 0]])
  (entry_of [:: [:: 1; 0; -1; 0; 0]; [:: 0; 0; 0; 1; -1]; [:: 0; 1; -1; 0; 0];
                [:: 0; 0; 1; 0; 0]; [:: 0; 0; -1; 0; 1]; [:: 0; 0; 0; 0; 0]])
  1); [by [] | by [] | by vm_compute..].
Qed.

Example five_on_a_parabola :
  h0 K (plane 2) 1 [:: (0%:R, 0%:R); (1%:R, 1%:R); (2%:R, 4%:R);
                    (3%:R, 9%:R); (4%:R, 16%:R)] = 1%N.
Proof.
rewrite (h0_conics 1 [:: (0, 0); (1, 1); (2, 4); (3, 9); (4, 16)]%N)
    (@rank_shown _ _ 5 _
  (entry_of [:: [:: 1; 0; 0; 0; 0]; [:: 0; 1; 0; 0; 0]; [:: 0; 0; 1; 0; 0];
                [:: 0; 0; 1; 0; 0]; [:: 0; 0; 0; 1; 0]; [:: 0; 0; 0; 0; 1]])
  (entry_of [:: [:: 1; 1; 1; 1; 1]; [:: 0; 1; 2; 3; 4]; [:: 0; 1; 4; 9; 16];
                [:: 0; 1; 8; 27; 64]; [:: 0; 1; 16; 81; 256]])
  (entry_of [:: [:: 1; 0; 0; 0; 0; 0]; [:: 0; 1; 0; 0; 0; 0];
                [:: 0; 0; 1; 0; 0; 0]; [:: 0; 0; 0; 0; 1; 0];
                [:: 0; 0; 0; 0; 0; 1]])
  (entry_of [:: [:: 24; -50; 35; -10; 1]; [:: 0; 96; -104; 36; -4];
                [:: 0; -72; 114; -48; 6]; [:: 0; 32; -56; 28; -4];
                [:: 0; -6; 11; -6; 1]])
  24); [by [] | by [] | by vm_compute..].
Qed.

Example five_on_a_line :
  h0 K (plane 2) 1 [:: (0%:R, 0%:R); (1%:R, 1%:R); (2%:R, 2%:R);
                    (3%:R, 3%:R); (4%:R, 4%:R)] = 3%N.
Proof.
rewrite (h0_conics 1 [:: (0, 0); (1, 1); (2, 2); (3, 3); (4, 4)]%N)
    (@rank_shown _ _ 3 _
  (entry_of [:: [:: 1; 0; 0]; [:: 0; 1; 0]; [:: 0; 0; 1]; [:: 0; 1; 0];
                [:: 0; 0; 1]; [:: 0; 0; 1]])
  (entry_of [:: [:: 1; 1; 1; 1; 1]; [:: 0; 1; 2; 3; 4]; [:: 0; 1; 4; 9; 16]])
  (entry_of [:: [:: 1; 0; 0; 0; 0; 0]; [:: 0; 1; 0; 0; 0; 0];
                [:: 0; 0; 1; 0; 0; 0]])
  (entry_of [:: [:: 2; -3; 1]; [:: 0; 4; -2]; [:: 0; -1; 1]; [:: 0; 0; 0];
                [:: 0; 0; 0]])
  2); [by [] | by [] | by vm_compute..].
Qed.
End Conics.
