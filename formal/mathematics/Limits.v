(* A rank can only drop in a limit, or modulo a prime: a minor that is not zero
   there is not zero.
     rk_generic   for a matrix over any ring, and two maps of that ring to
                  fields
     rk_limit     for a matrix of polynomials in t, at t = 0 and at most other
                  t *)
From mathcomp Require Import all_ssreflect all_algebra.
From Hirz Require Import Compat Matrices.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.
Local Open Scope ring_scope.

(* Take a square block of full rank under f. Its determinant is the minor. *)
Lemma rk_generic (R : comRingType) (F : fieldType) (f : {rmorphism R -> F})
    (A B : Type) rows cols (e : A -> B -> R) :
  exists2 minor, f minor != 0 & forall (K : fieldType) (g : {rmorphism R -> K}),
    g minor != 0 ->
  (rk rows cols (fun a b => f (e a b)) <=
   rk rows cols (fun a b => g (e a b)))%N.
Proof.
set M := table_of rows cols (fun a b => f (e a b)).
have full : row_full (rowsub (maxrankfun M) M)^T.
  by rewrite /row_full mxrank_tr; apply: maxrowsub_free.
pose square T (N : 'M[T]_(_, _)) :=
    rowsub (fullrankfun full) (rowsub (maxrankfun M) N)^T.
have mapped (K : fieldType) (g : {rmorphism R -> K}) :
    g (\det (square _ (table_of rows cols e))) =
      \det (square _ (table_of rows cols (fun a b => g (e a b)))).
  by rewrite -det_map_mx; congr (\det _); apply/matrixP => i j; rewrite !mxE.
exists (\det (square _ (table_of rows cols e))) => [|K g];
    rewrite mapped -unitfE -unitmxE.
  exact: fullrowsub_unit.
move/mxrank_unit => rank; rewrite /rk -/M -[X in (X <= _)%N]rank.
apply: leq_trans (mxrankS (rowsub_sub _ _)) _.
by rewrite mxrank_tr mxrankS ?rowsub_sub.
Qed.

Section CharacteristicZero.
Variable K : fieldType.
Hypothesis charK : [char K] =i pred0.

Lemma natK_eq0 n : (n%:R == 0 :> K) = (n == 0%N).
Proof. exact: (charf0P K).1 charK n. Qed.

Lemma natK_eq i j : (i%:R == j%:R :> K) = (i == j).
Proof.
wlog le : i j / (j <= i)%N.
  move=> sym; case/orP: (leq_total i j) => /sym //.
  by rewrite eq_sym [j == _]eq_sym.
by rewrite -subr_eq0 -natrB // natK_eq0 subn_eq0 eqn_leq le andbT.
Qed.

Lemma not_a_root (p : {poly K}) : p != 0 -> exists t, p.[t] != 0.
Proof.
move=> p0; pose ts := [seq i%:R : K | i <- iota 0 (size p)].
have [roots|/allPn[t _ ?]] := boolP (all (root p) ts); last by exists t.
suff /(max_poly_roots p0 roots) : uniq ts by rewrite size_map size_iota ltnn.
by rewrite map_inj_uniq ?iota_uniq // => i j /eqP; rewrite natK_eq => /eqP.
Qed.

Lemma rk_limit (A B : Type) rows cols (e : A -> B ->
    {poly K}) (avoid : {poly K}) : avoid != 0 ->
  exists2 t, avoid.[t] != 0 & (rk rows cols (fun a b => (e a b).[0]) <=
    rk rows cols (fun a b => (e a b).[t]))%N.
Proof.
move=> avoid0.
have [minor at0 le] :=
    rk_generic [rmorphism of horner_eval (0 : K)] rows cols e.
have [|t] := @not_a_root (minor * avoid).
  by rewrite mulf_neq0 //; apply: contraNneq at0 => ->; rewrite rmorph0.
rewrite hornerM mulf_eq0 => /norP[minor_t avoid_t]; exists t => //.
exact: (le K [rmorphism of horner_eval t]).
Qed.
End CharacteristicZero.
