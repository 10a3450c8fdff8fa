(* The key to the case b = m + 1 of the strip, for r = n + alpha + beta points.
   Their x are the roots of P, and they lie on the graph y = -A(x), where
   P = A x^beta + R with deg R < beta. Then z and P - x^beta z both pass through
   the points, and each curve of multiplicity b is a form of degree b in these
   two. So only some powers of x can occur in its coefficient of z^b.
     exponents b top   those powers
     size_exponents    their number, as a difference of two progressions
     top_coefficient   no other occurs *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Progressions Degrees Graph.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Exponents.
Variables alpha beta : nat.

(* The union of the ranges from beta (b - i) to just below top - alpha i. *)
Fixpoint exponents b (top : int) :=
  if b is b'.+1 then
    index_iota (maxn (beta * b) (positive (top - alpha%:Z))) (positive top) ++
    exponents b' (top - alpha%:Z)
  else iota 0 (positive top).

Lemma mem_exponents b top u :
  (beta * b <= u)%N -> u%:Z < top -> u \in exponents b top.
Proof.
elim: b top => [|b IH] top /= above below; first by rewrite mem_iota; lia.
rewrite mem_cat mem_index_iota.
have [low|] := boolP (u%:Z < top - alpha%:Z); last first.
  by move=> high; apply/orP; left; lia.
by rewrite IH ?orbT //; lia.
Qed.

Lemma size_exponents b top (first := top - (beta * b)%N%:Z)
    (step := beta%:Z - alpha%:Z) :
  (size (exponents b top) + progression (first - alpha%:Z)%R step b)%N =
  progression first step b.+1.
Proof.
rewrite {}/first; elim: b top => [|b IH] top;
    first by rewrite /= size_iota; lia.
rewrite [exponents _ _]/= size_cat size_iota.
set first := top - (beta * _)%N%:Z.
rewrite -[RHS]/(positive first + progression (first + step)%R step b.+1)%N.
have -> : first + step = top - alpha%:Z - (beta * b)%N%:Z.
  by rewrite /first /step; lia.
rewrite -IH [progression _ _ b.+1]/=.
have -> : first - alpha%:Z + step = top - alpha%:Z - (beta * b)%N%:Z - alpha%:Z.
  by rewrite /first /step; lia.
rewrite /first addrAC; move: (progression _ _ _) (size _) (beta * _)%N => ? ? ?.
by clear; lia.
Qed.
End Exponents.

Section TopCoefficient.
Variables (K : fieldType) (n alpha beta : nat) (xs : seq K) (A : {poly K}).
Local Notation P := (through xs).
Hypothesis size_xs : size xs = (n + alpha + beta)%N.
Hypothesis size_A : size A = (n + alpha).+1.
Hypothesis remainder : (size (P - A * 'X^beta)%R <= beta)%N.

Definition second_curve : {poly {poly K}} := P%:P - ('X^beta)%:P * 'X.
Local Notation G := second_curve.

Lemma coef_times_second F k :
  (F * G)`_k = F`_k * P - (if k is i.+1 then F`_i else 0) * 'X^beta.
Proof.
by rewrite mulrBr coefB coefMC [_%:P * _]mulrC mulrA coefMC coefMX; case: k.
Qed.

Lemma second_light b : light n (b * (n + beta))%N (to_y A (G ^+ b)).
Proof.
elim: b => [|b IH].
  by rewrite /to_y comp_polyC; apply/lightC/degree_le_size; rewrite size_poly1.
rewrite exprS to_yM mulSn PoszD; apply: lightM IH.
rewrite /to_y comp_polyB comp_polyM comp_polyX !comp_polyC
    mulrDr opprD addrA addrAC.
rewrite -polyCM -polyCB [_ * A]mulrC; apply: lightB.
  by apply/lightC/degree_le_size; move: (size _) remainder; clear; lia.
rewrite addnC PoszD; apply/lightM/lightX/lightC/degree_le_size.
by rewrite size_polyXn; clear; lia.
Qed.

Lemma second_vanishing b : vanishing P b (G ^+ b).
Proof.
elim: b => [|b IH] k; first by rewrite dvd1p.
rewrite [G ^+ _]exprSr coef_times_second; apply: dvdp_sub.
  apply: dvdp_trans (dvdp_mul (IH k) (dvdpp P)).
  by rewrite -exprSr dvdp_exp2l //; clear; lia.
by apply: dvdp_mulr; case: k => [|k]; rewrite ?dvdp0 ?subSS.
Qed.

Lemma second_ends b :
  [/\ (G ^+ b)`_0 = P ^+ b, (G ^+ b)`_b = (-1) ^+ b *: 'X^(beta * b)
    & forall k, (b < k)%N -> (G ^+ b)`_k = 0].
Proof.
elim: b => [|b [low top above]].
  by rewrite !expr0 coef1 muln0 scale1r; split=> // -[|k]; rewrite coef1.
rewrite [G ^+ _]exprSr !coef_times_second low top above //
    !mul0r subr0 sub0r -(exprSr P).
split=> //.
  by rewrite -scalerAl -exprD -mulnSr exprS mulN1r scaleNr.
by move=> [|k] // lt; rewrite coef_times_second !above ?mul0r ?subrr // ltnW.
Qed.

(* Subtract the multiple of G^b that has the same coefficient of z^0. Then z
   divides the rest, which is a curve of the same kind for b - 1. *)
Lemma second_division b w F :
  light n w (to_y A F) -> (size F <= b.+1)%N -> vanishing P b F ->
  exists c F', [/\ F = F' * 'X + c%:P * G ^+ b,
    degree_le (w - (b * (n + beta))%N%:Z) c, light n (w - (n + alpha)%N%:Z)
    (to_y A F'), (size F' <= b)%N & vanishing P b.-1 F'].
Proof.
move=> L short V; have [low _ above] := second_ends b.
have := V 0%N; rewrite subn0 => /dvdpP[c Ec].
have Dc : degree_le (w - (b * (n + beta))%N%:Z) c.
  have := light_trace size_A L short.
  rewrite Ec => /(degree_le_quotient (size_through_power _ _)).
  by move/degree_le_more; apply; rewrite size_xs; clear; lia.
have [||F' E shorter] := @without_z _ b (F - c%:P * G ^+ b).
- by rewrite coefB coefCM low Ec subrr.
- apply/leq_sizeP => k lt.
  by rewrite coefB coefCM above // (leq_sizeP _ _ short) // mulr0 subrr.
exists c, F'; split=> //; first by rewrite -E subrK.
  apply: (light_quotient size_A).
  rewrite -E /to_y comp_polyB comp_polyM comp_polyC.
  apply: lightB L (light_more (lightM (lightC n Dc) (@second_light b)) _).
  by rewrite subrK.
move=> k; have -> : F'`_k = (F' * 'X)`_k.+1 by rewrite coefMX.
by rewrite -E -predn_sub -subnS coefB coefCM dvdp_sub //
  dvdp_mull // second_vanishing.
Qed.

Theorem top_coefficient b w F u :
  light n w (to_y A F) -> (size F <= b.+1)%N -> vanishing P b F ->
  F`_b`_u != 0 -> u \in exponents alpha beta b (w - (n * b)%N%:Z + 1).
Proof.
elim/ltn_ind: b w F =>
    b IH w F L short /(second_division L short)[c [F' [-> Dc L' shorter V']]].
have [_ top _] := second_ends b.
rewrite coefD coefMX coefCM top coefD -scalerAr coefZ coefMXn.
have [->|] := eqVneq (if (u < beta * b)%N then 0 else c`_(u - beta * b)) 0;
    last first.
  case: ltnP => [|le /Dc below _]; first by rewrite eqxx.
  by apply: mem_exponents => //; move: le below; clear; lia.
rewrite mulr0 addr0; case: b IH shorter V' {short Dc top} => [|b] IH shorter V'.
  by rewrite coef0 eqxx.
move/(IH b (ltnSn b) _ _ L' shorter V').
rewrite /= mem_cat => earlier; apply/orP; right.
by congr (u \in exponents _ _ _ _): earlier; clear; lia.
Qed.
End TopCoefficient.
