(* Facts on polynomials in one variable, for the upper bound of the strip.
     degree_le w p     p is 0, or its degree is at most the integer w
     through xs        the product of the X - x, over the list xs
     through_power     its powers divide what the powers of each X - x divide
     sparse_zero       with at most r terms, p cannot vanish at 1, 2, 4, ...,
                       2^(r-1), unless it is 0 *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Limits.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Degrees.
Variable K : fieldType.
Implicit Types (p q : {poly K}) (w : int).

Definition degree_le w p := forall u, p`_u != 0 -> u%:Z <= w.

Lemma degree_le_size w p : (size p)%:Z <= w + 1 -> degree_le w p.
Proof.
move=> le u.
by case: (ltnP u (size p)) => [|/(nth_default 0)->]; rewrite ?eqxx //; lia.
Qed.

Lemma size_degree_le w p : p != 0 -> degree_le w p -> (size p)%:Z <= w + 1.
Proof.
rewrite -lead_coef_eq0 => /[dup] + top /(_ _ top).
by rewrite lead_coef_eq0 -size_poly_gt0; lia.
Qed.

Lemma degree_le0 w : degree_le w 0.
Proof. by move=> u; rewrite coef0 eqxx. Qed.

Lemma degree_le_more w w' p : degree_le w p -> w <= w' -> degree_le w' p.
Proof. by move=> D le u /D; lia. Qed.

Lemma degree_leD w p q : degree_le w p -> degree_le w q -> degree_le w (p + q).
Proof.
by move=> Dp Dq u; rewrite coefD; have [->|/Dp//] :=
  eqVneq p`_u 0; rewrite add0r => /Dq.
Qed.

Lemma degree_leN w p : degree_le w p -> degree_le w (- p).
Proof. by move=> D u; rewrite coefN oppr_eq0 => /D. Qed.

Lemma degree_le_sum w (I : finType) (F : I -> {poly K}) :
  (forall i, degree_le w (F i)) -> degree_le w (\sum_i F i).
Proof.
by move=> D; apply: big_ind => //; [apply: degree_le0 | apply: degree_leD].
Qed.

Lemma degree_leM w w' p q :
  degree_le w p -> degree_le w' q -> degree_le (w + w') (p * q).
Proof.
have [-> _ _|p0] := eqVneq p 0; first by rewrite mul0r; apply: degree_le0.
have [-> _ _|q0] := eqVneq q 0; first by rewrite mulr0; apply: degree_le0.
move=> /(size_degree_le p0) Sp /(size_degree_le q0) Sq; apply: degree_le_size.
rewrite size_mul //; move: p0 Sp Sq; rewrite -size_poly_gt0.
by move: (size p) (size q) => ? ?; lia.
Qed.

Lemma degree_leX w p k : degree_le w p -> degree_le (k%:Z * w) (p ^+ k).
Proof.
move=> D; elim: k => [|k IH].
  by apply: degree_le_size; rewrite size_poly1 mul0r.
by rewrite exprS; apply: degree_le_more (degree_leM D IH) _; lia.
Qed.

Lemma degree_le_quotient w k p q :
  size q = k.+1 -> degree_le w (p * q) -> degree_le (w - k%:Z) p.
Proof.
have [-> _ _|p0 Eq] := eqVneq p 0; first exact: degree_le0.
have q0 : q != 0 by rewrite -size_poly_gt0 Eq.
move/(size_degree_le (mulf_neq0 p0 q0)); rewrite size_mul // Eq => le.
by apply: degree_le_size; move: (size p) le => ?; lia.
Qed.

(* A multiple of q is known from its coefficients from the degree of q on. *)
Lemma multiple_zero w k p q : size q = k.+1 -> q %| p -> degree_le w p ->
  (forall u, (k <= u)%N -> u%:Z <= w -> p`_u = 0) -> p = 0.
Proof.
move=> Eq divides D zero; apply/eqP/negPn/negP => p0.
have := dvdp_leq p0 divides.
have := size_degree_le p0 D; rewrite Eq => short long.
move: p0; rewrite -lead_coef_eq0 /lead_coef zero ?eqxx //;
  by move: (size p) short long => ?; lia.
Qed.

Lemma dvdp_sum q (I : finType) (F : I -> {poly K}) :
  (forall i, q %| F i) -> q %| \sum_i F i.
Proof.
by move=> each; apply: (big_ind (dvdp q) (dvdp0 q)) => // ? ?; apply: dvdp_add.
Qed.

Definition through (xs : seq K) := \prod_(x <- xs) ('X - x%:P).

Lemma size_through_power xs k : size (through xs ^+ k) = (size xs * k).+1.
Proof.
have not0 : through xs ^+ k != 0 by apply/expf_neq0/monic_neq0/monic_prod_XsubC.
by rewrite (polySpred not0) size_exp size_prod_XsubC.
Qed.

Lemma through_power xs k p : uniq xs ->
  {in xs, forall x, ('X - x%:P) ^+ k %| p} -> through xs ^+ k %| p.
Proof.
rewrite /through; elim: xs => [|x xs IH]; first by rewrite big_nil expr1n dvd1p.
case/andP=> new un each; rewrite big_cons exprMn Gauss_dvdp.
  by rewrite each ?mem_head // IH // => y mem; rewrite each // inE mem orbT.
apply/coprimep_expl/coprimep_expr.
by rewrite coprimep_sym coprimep_XsubC root_prod_XsubC.
Qed.

Hypothesis charK : [char K] =i pred0.

Lemma two_power_eq i j : (2%:R ^+ i == 2%:R ^+ j :> K) = (i == j).
Proof. by rewrite -!natrX natK_eq // eqn_exp2l. Qed.

(* p(2x) - 2^e p(x) has lost the term of degree e, and only one of the roots. *)
Lemma sparse_zero (exponents : seq nat) p :
  (forall u, p`_u != 0 -> u \in exponents) ->
  (forall j, (j < size exponents)%N -> p.[2%:R ^+ j] = 0) -> p = 0.
Proof.
elim: exponents p => [|e rest IH] p terms roots.
  by apply/polyP => u; rewrite coef0; apply/eqP/(contraNT (terms u)).
pose q := \poly_(u < size p) ((2%:R ^+ u - 2%:R ^+ e) * p`_u).
have Eq u : (q`_u != 0) = (u != e) && (p`_u != 0).
  rewrite coef_poly; case: ltnP => [_|/(nth_default 0)->]; last first.
    by rewrite eqxx andbF.
  by rewrite mulf_eq0 subr_eq0 two_power_eq negb_or.
have q0 : q = 0.
  apply: IH => [u|j lt].
    by rewrite Eq => /andP[/negPf ne /terms]; rewrite inE ne.
  transitivity (p.[2%:R ^+ j.+1] - 2%:R ^+ e * p.[2%:R ^+ j]).
    rewrite horner_poly !horner_coef mulr_sumr -sumrB; apply: eq_bigr => u _.
    by rewrite exprS exprMn -mulrA mulrBl mulrCA.
  by rewrite !roots ?mulr0 ?subrr // ltnW.
(* So p has one term, and that vanishes at 1. *)
have single : p = p`_e *: 'X^e.
  apply/polyP => u; rewrite coefZ coefXn; case: (u =P e) (Eq u) => [->|_].
    by rewrite mulr1.
  by rewrite q0 coef0 eqxx mulr0 => /esym/negbFE/eqP.
have := roots 0%N isT.
by rewrite single hornerZ hornerXn expr1n mulr1 => ->; rewrite scale0r.
Qed.
End Degrees.
