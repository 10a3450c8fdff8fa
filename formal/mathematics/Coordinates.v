(* Lemma 2, first part: a monomial change of coordinates keeps every rank.
     reaches_affine   for the cells (u,v) |-> (su + bv + e, v + f), where s is 1
                      or -1
   On the torus, the conditions of a point are p(u,v) x^u y^v for all p of
   degree below m. An affine change of (u,v) keeps that degree. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement Matrices Limits Ranks.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Binomials.
Variable R : comRingType.

Lemma mul_binomial u i :
  u%:R * 'C(u, i)%:R = i.+1%:R * 'C(u, i.+1)%:R + i%:R * 'C(u, i)%:R :> R.
Proof.
rewrite -!natrM -natrD mul_bin_left -mulnDl; congr _%:R.
by case: (leqP i u) => [/subnK->|/bin_small->]; rewrite ?muln0.
Qed.

Lemma binomial_prod u i :
  i`!%:R * 'C(u, i)%:R = \prod_(k <- iota 0 i) (u%:R - k%:R) :> R.
Proof.
elim: i => [|i IH]; first by rewrite big_nil bin0 mulr1.
rewrite -[in iota _ _]addn1 iotaD big_cat big_seq1 -IH /=
    add0n factS mulnC natrM -!mulrA.
by congr (_ * _); rewrite [RHS]mulrC mulrBl mul_binomial addrK.
Qed.
End Binomials.

Section Affine.
Variable K : fieldType.
Hypothesis charK : [char K] =i pred0.

Definition monomial (pt : K * K) (a : cell) := pt.1 ^+ a.1 * pt.2 ^+ a.2.
Definition binomials (o a : cell) : K := 'C(a.1, o.1)%:R * 'C(a.2, o.2)%:R.

Lemma entry_torus a pt o :
  monomial pt o * entry a (pt, o) = binomials o a * monomial pt a.
Proof. by rewrite mulrACA !taylor_torus mulrACA. Qed.

Definition form (l : K * K * K) (a : cell) :=
  l.1.1 * a.1%:R + l.1.2 * a.2%:R + l.2.

(* By induction on the forms: u C(u,i) is a combination of C(u,i), C(u,i+1). *)
Lemma spans_forms ms pts pt (o : cell) (forms : seq (K * K * K)) i j :
  (pt, o) \in conditions ms pts -> (size forms + i + j <= o.1 + o.2)%N ->
  spans (conditions ms pts) (flip (@entry K)) (fun a =>
    \prod_(l <- forms) form l a * (binomials (i, j) a * monomial pt a)).
Proof.
case: o => o1 o2 /conditionsP[m fat /= om].
elim: forms i j => [|l forms IH] i j /= lt.
  have mem : (pt, (i, j)) \in conditions ms pts.
    by apply/conditionsP; exists m => //=; lia.
  apply: spans_ext (spansZ (monomial pt (i, j)) (spans_mem _ mem)) => a.
  by rewrite big_nil mul1r entry_torus.
have /IH S : (size forms + i + j <= o1 + o2)%N by lia.
have /IH Su : (size forms + i.+1 + j <= o1 + o2)%N by lia.
have /IH Sv : (size forms + i + j.+1 <= o1 + o2)%N by lia.
have U := spansD (spansZ i.+1%:R Su) (spansZ i%:R S).
have V := spansD (spansZ j.+1%:R Sv) (spansZ j%:R S).
apply: spans_ext
    (spansD (spansD (spansZ l.1.1 U) (spansZ l.1.2 V)) (spansZ l.2 S)) => a.
rewrite big_cons -[RHS]mulrA [form l a]/form !mulrDl -![l.1.1 * _ * _]mulrA
    -![l.1.2 * _ * _]mulrA.
move: (\prod_(_ <- _) _) (monomial pt a) => p x.
congr (_ * _ + _ * _ + _); rewrite !(mulrCA _ p) -mulrDr;
    congr (_ * _); rewrite /binomials /=.
  by rewrite !mulrA -!mulrDl mul_binomial.
rewrite -!mulrA !(mulrCA _ 'C(a.1, i)%:R) -mulrDr.
by congr (_ * _); rewrite !mulrA -mulrDl mul_binomial.
Qed.

Section Change.
Variables s b e f : int.
Hypothesis sign : s * s = 1.

Definition goes_to (old new : cell) :=
  new.1 = s * old.1 + b * old.2 + e :> int /\ new.2 = old.2%:Z + f :> int.

Definition new_point (pt : K * K) := (pt.1 ^ s, pt.2 * pt.1 ^ (- (s * b))).

(* The factors u - n and v - n of the binomials, in the new exponents. *)
Definition old_forms (o : cell) : seq (K * K * K) :=
  [seq (s%:~R, (- (s * b))%:~R, (s * (b * f - e) - n%:Z)%:~R) | n <- iota 0 o.1]
  ++ [seq (0%:~R, 1%:~R, (- f - n%:Z)%:~R) | n <- iota 0 o.2].

Let signs : s = 1 \/ s = -1.
Proof. by nia. Qed.

Lemma old_formsE o old new : goes_to old new ->
  \prod_(l <- old_forms o) form l new = (o.1`! * o.2`!)%:R * binomials o old.
Proof.
have Eform (p q t z : int) (n : nat) : p * new.1 + q * new.2 + t = z - n%:Z ->
    form (p%:~R, q%:~R, t%:~R) new = z%:~R - n%:R.
  move/(congr1 (fun z : int => z%:~R : K)).
  by rewrite !intrD !intrM mulrNz.
case=> Eu Ev; rewrite natrM mulrACA !binomial_prod big_cat !big_map.
congr (_ * _); apply: eq_bigr => n _.
  by rewrite (Eform _ _ _ old.1 n) // Eu Ev; case: signs => ->; lia.
by rewrite (Eform _ _ _ old.2 n) // Ev; lia.
Qed.

Lemma new_monomial pt old new : in_torus pt -> goes_to old new ->
  monomial (new_point pt) new =
  pt.1 ^ (s * (e - b * f)) * pt.2 ^ f * monomial pt old.
Proof.
case/andP=> x0 y0 [Eu Ev]; rewrite /monomial /= exprMn [LHS]mulrCA [LHS]mulrC.
rewrite [RHS]mulrACA !exprnP !exprz_exp -!expfzDr //.
by congr (_ ^ _ * _ ^ _); rewrite ?Eu Ev; case: signs => Es; rewrite ?Es; lia.
Qed.

(* Move the points into the torus, where the change is defined. *)
Lemma reaches_affine (D D' : pred cell) ms k :
  (forall u v, D (u, v) -> exists2 a : cell, D' a &
     a.1 = s * u + b * v + e :> int /\ a.2 = v%:Z + f :> int) ->
  reaches K D ms k -> reaches K D' ms k.
Proof.
move=> image /(reaches_torus charK)[rows [pts [/allP inD sz /allP torus le]]].
have [|g Eg] :=
    @seq_choice _ _ (0, 0)%N (fun a a' => D' a' /\ goes_to a a') rows.
  by move=> [u v] /inD/image[a ? ?]; exists a.
exists (map g rows), (map new_point pts); rewrite size_map all_map.
split=> //; first by apply/allP => a /Eg[].
apply: leq_trans le
    (leq_trans _ (rk_renamed (g := id) (e' := fun a => entry (g a))
  (fun a => @map_f _ _ g rows a) (fun _ => id) (fun _ _ _ _ => erefl))).
(* Each old condition is a combination of those of the new point. *)
apply: rk_spans_cols => -[pt o] /[dup] /conditions_point/torus/= unit.
move/(conditions_map new_point)/spans_forms => /(_ (old_forms o) 0%N 0%N).
rewrite size_cat !size_map !size_iota !addn0 => /(_ (leqnn _)) S.
pose scale := (o.1`! * o.2`!)%:R * (pt.1 ^ (s * (e - b * f)) * pt.2 ^ f).
have {}S := spans_comp (g := g) (k := fun=> (scale * monomial pt o)^-1)
  (e' := flip (fun a => entry (g a))) S
    (fun _ mem => spansZ _ (spans_mem _ mem)).
eexists; first exact: S; move=> a /Eg[_ goes] /=; apply: canRL (mulKf _) _.
  case/andP: unit => *.
  by rewrite !mulf_neq0 ?factorials_neq0 ?expf_neq0 ?expfz_neq0.
rewrite -[LHS]mulrA entry_torus mulrACA (old_formsE o goes).
by rewrite (new_monomial unit goes) [binomials (0, 0)%N _]/binomials
  !bin0 !mul1r.
Qed.
End Change.
End Affine.
