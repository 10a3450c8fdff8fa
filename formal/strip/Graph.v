(* Curves through points that lie on the graph y = -A(x), in the coordinate
   z = y + A(x). A curve is a polynomial in z or y, over those in x.
     to_z f, to_y F   the change of coordinate, and back
     light w f        f lies in a class (w, _) of Products.v, for an integer w
     vanishing q m F  q^(m-k) divides the coefficient of z^k, for each k
     order_vanishing  that is what the multiplicity m at a point gives
     first_light      the degree of the first coefficient that is not 0 *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Compat Ranks Products Degrees.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Graph.
Variable K : fieldType.
Local Notation curve := {poly {poly K}}.
Implicit Types (f F : curve) (w : int).

Definition vanishing (q : {poly K}) m F := forall k, q ^+ (m - k) %| F`_k.

(* Each z^v becomes a sum of terms B^(v-k) z^k. *)
Lemma vanishing_shift q m F B :
  q %| B -> vanishing q m F -> vanishing q m (F \Po ('X + B%:P)).
Proof.
move=> qB V k; rewrite comp_polyE coef_sum; apply: dvdp_sum => v.
rewrite coefZ coef_power /taylor -mulr_natr mulrA; apply: dvdp_mulr.
apply: dvdp_trans (dvdp_mul (V v) (dvdp_exp2r _ qB)).
by rewrite -exprD dvdp_exp2l //; lia.
Qed.

Lemma moved_vanishing x y m f :
  (forall o, co (moved (x, y) f) o != 0 -> (m <= o.1 + o.2)%N) ->
  vanishing ('X - x%:P) m (f \Po ('X + y%:P%:P)).
Proof.
move=> order k; set p := _`_k.
have Ep : (moved (x, y) f)`_k = p \Po ('X + x%:P).
  rewrite /p -coef_map map_comp_poly rmorphD /= map_polyX map_polyC /=.
  by rewrite comp_polyC.
suff /(dvdp_comp_poly ('X - x%:P)) : 'X^(m - k) %| p \Po ('X + x%:P).
  by rewrite comp_polyXaddC_K rmorph_power /= comp_polyX.
rewrite -Ep -[X in _ %| X]coefK poly_def; apply: dvdp_sum => u.
have [->|/(order (u : nat, k))/= le] := eqVneq (moved (x, y) f)`_k`_u 0.
  by rewrite scale0r dvdp0.
by rewrite -mul_polyC dvdp_mull // dvdp_exp2l //; lia.
Qed.

Variables (n : nat) (A : {poly K}).

Definition to_z f := f \Po ('X - A%:P).
Definition to_y F := F \Po ('X + A%:P).

Lemma to_zK : cancel to_z to_y.
Proof.
by move=> f; have := comp_polyXaddC_K f (- A); rewrite polyCN opprK.
Qed.

Lemma size_to_z f : size (to_z f) = size f.
Proof. exact/size_comp_poly2/size_XsubC. Qed.

Lemma size_to_y F : size (to_y F) = size F.
Proof. exact/size_comp_poly2/size_XaddC. Qed.

Lemma to_yM F G : to_y (F * G) = to_y F * to_y G.
Proof. exact: comp_polyM. Qed.

Lemma order_vanishing x m f :
  (forall o, co (moved (x, - A.[x]) f) o != 0 -> (m <= o.1 + o.2)%N) ->
  vanishing ('X - x%:P) m (to_z f).
Proof.
move/moved_vanishing/(vanishing_shift (B := A.[x]%:P - A)).
rewrite dvdp_XsubCl /root !hornerE subrr eqxx => /(_ isT).
rewrite -comp_polyA comp_polyD comp_polyX comp_polyC -addrA -polyCD.
by rewrite addrAC !polyCN subrr add0r polyCN.
Qed.

Definition light w f := forall v, degree_le (w - (n * v)%N%:Z) f`_v.

Lemma light_more w w' f : light w f -> w <= w' -> light w' f.
Proof. by move=> L le v; apply: degree_le_more (L v) _; lia. Qed.

Lemma lightC w p : degree_le w p -> light w p%:P.
Proof. by move=> D [|v]; rewrite coefC ?muln0 ?subr0 //; apply: degree_le0. Qed.

Lemma lightX : light n 'X.
Proof.
move=> [|[|v]]; rewrite coefX; try exact: degree_le0.
by apply: degree_le_size; rewrite size_poly1; lia.
Qed.

Lemma lightB w f g : light w f -> light w g -> light w (f - g).
Proof. by move=> Lf Lg v; rewrite coefB; apply/degree_leD/degree_leN. Qed.

Lemma lightM w w' f g : light w f -> light w' g -> light (w + w') (f * g).
Proof.
move=> Lf Lg v; rewrite coefM; apply: degree_le_sum => i.
apply: degree_le_more (degree_leM (Lf _) (Lg _)) _.
by have := congr1 (muln n) (subnKC (leq_ord i)); move: (v - i)%N => j; lia.
Qed.

Lemma without_z b F : F`_0 = 0 -> (size F <= b.+1)%N ->
  exists2 G, F = G * 'X & (size G <= b)%N.
Proof.
rewrite -horner_coef0 => /eqP/factor_theorem[G ->].
rewrite subr0 => short; exists G => //.
by have [->|G0] :=
  eqVneq G 0; [rewrite size_poly0 | rewrite size_mulX in short].
Qed.

Variable alpha : nat.
Hypothesis size_A : size A = (n + alpha).+1.

(* The graph has the weight n + alpha. Compare the coefficients from y^0 up. *)
Lemma light_quotient w F :
  light w (to_y (F * 'X)) -> light (w - (n + alpha)%N%:Z) (to_y F).
Proof.
rewrite to_yM [to_y 'X]comp_polyX mulrDr; move: (to_y F) => f L v.
rewrite addrAC; apply: degree_le_quotient size_A _.
elim: v => [|v IH]; first by have := L 0%N; rewrite coefD coefMX coefMC add0r.
have := L v.+1; rewrite coefD coefMX coefMC => both.
rewrite -[_ * A](addKr f`_v).
apply: degree_leD both.
apply/degree_leN/(degree_le_more (degree_le_quotient size_A IH)).
by lia.
Qed.

(* The coefficient of z^0 is the curve along the graph. *)
Lemma light_trace w b F : light w (to_y F) -> (size F <= b.+1)%N ->
  degree_le (w + (b * alpha)%N%:Z) F`_0.
Proof.
rewrite -size_to_y => L short; have -> : F`_0 = (to_y F).[- A].
  by rewrite horner_comp !hornerE addNr horner_coef0.
rewrite (horner_coef_wide _ short); apply: degree_le_sum => v.
have DA : degree_le (n + alpha)%N (- A).
  by apply/degree_leN/degree_le_size; rewrite size_A; lia.
apply: degree_le_more (degree_leM (L v) (degree_leX (k := v) DA)) _.
by have := leq_mul (leq_ord v) (leqnn alpha); lia.
Qed.

(* Take the graph off k times. *)
Lemma first_light k w b F :
  light w (to_y F) -> (size F <= b.+1)%N -> (k <= b)%N ->
  (forall i, (i < k)%N -> F`_i = 0) ->
  degree_le (w + (b * alpha)%N%:Z - (k * (n + 2 * alpha))%N%:Z) F`_k.
Proof.
elim: k w b F => [|k IH] w b F L short le zero.
  by rewrite subr0; apply: light_trace.
have [G EF shorter] := without_z (zero 0%N isT) short; rewrite EF in L zero *.
case: b le shorter {short} => // b le shorter; rewrite coefMX.
apply: degree_le_more (IH _ _ _ (light_quotient L) shorter le _) _; last by lia.
by move=> i lt; have := zero i.+1 lt; rewrite coefMX.
Qed.
End Graph.
