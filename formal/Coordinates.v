(* Lemma 2, first part: a monomial change of coordinates keeps every rank.
     reaches_affine   for the cells (u,v) |-> (su + bv + e, v + f), where s is 1 or -1
   On the torus, the conditions of a point are p(u,v) x^u y^v for all p of degree below m. An
   affine change of (u,v) keeps that degree. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement Matrices Limits Ranks.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Binomials.
Variable R : comRingType.

Lemma mul_binomial u i : u%:R * 'C(u, i)%:R = i.+1%:R * 'C(u, i.+1)%:R + i%:R * 'C(u, i)%:R :> R.
Proof.
rewrite -!natrM -natrD mul_bin_left -mulnDl; congr _%:R.
by case: (leqP i u) => [/subnK->|/bin_small->]; rewrite ?muln0.
Qed.

Lemma binomial_prod u i : i`!%:R * 'C(u, i)%:R = \prod_(k <- iota 0 i) (u%:R - k%:R) :> R.
Proof.
elim: i => [|i IH]; first by rewrite big_nil bin0 mulr1.
rewrite -[in iota _ _]addn1 iotaD big_cat big_seq1 -IH /= add0n factS mulnC natrM -!mulrA.
by congr (_ * _); rewrite [RHS]mulrC mulrBl mul_binomial addrK.
Qed.
End Binomials.

Section Affine.
Variables (K : fieldType) (m : nat).
Hypothesis charK : [char K] =i pred0.

Definition monomial (pt : K * K) (a : cell) := pt.1 ^+ a.1 * pt.2 ^+ a.2.
Definition binomials (o a : cell) : K := 'C(a.1, o.1)%:R * 'C(a.2, o.2)%:R.

Lemma entry_torus a pt o : monomial pt o * entry a (pt, o) = binomials o a * monomial pt a.
Proof. by rewrite mulrACA !taylor_torus mulrACA. Qed.

Definition form (l : K * K * K) (a : cell) := l.1.1 * a.1%:R + l.1.2 * a.2%:R + l.2.

Lemma spans_forms pts pt (forms : seq (K * K * K)) i j : pt \in pts -> (size forms + i + j < m)%N ->
  spans (conditions m pts) (flip (@entry K))
    (fun a => \prod_(l <- forms) form l a * (binomials (i, j) a * monomial pt a)).
Proof.
move=> in_pts; elim: forms i j => [|l forms IH] i j /= lt.
  have mem : (pt, (i, j)) \in conditions m pts by rewrite mem_conditions in_pts.
  apply: spans_ext (spansZ (monomial pt (i, j)) (spans_mem _ mem)) => a.
  by rewrite big_nil mul1r entry_torus.
have [S Su Sv] : [/\ size forms + i + j < m, size forms + i.+1 + j < m & size forms + i + j.+1 < m]%N.
  by split; lia.
move: S Su Sv => /IH S /IH Su /IH Sv.
have U := spansD (spansZ i.+1%:R Su) (spansZ i%:R S).
have V := spansD (spansZ j.+1%:R Sv) (spansZ j%:R S).
apply: spans_ext (spansD (spansD (spansZ l.1.1 U) (spansZ l.1.2 V)) (spansZ l.2 S)) => a.
rewrite big_cons -[RHS]mulrA [form l a]/form !mulrDl -![l.1.1 * _ * _]mulrA -![l.1.2 * _ * _]mulrA.
move: (\prod_(_ <- _) _) (monomial pt a) => p x.
congr (_ * _ + _ * _ + _); rewrite !(mulrCA _ p) -mulrDr; congr (_ * _); rewrite /binomials /=.
  by rewrite !mulrA -!mulrDl mul_binomial.
by rewrite -!mulrA !(mulrCA _ 'C(a.1, i)%:R) -mulrDr; congr (_ * _); rewrite !mulrA -mulrDl mul_binomial.
Qed.

Lemma reaches_affine (s b e f : int) (D D' : pred cell) r k : s * s = 1 ->
  (forall u v, D (u, v) -> exists2 a : cell, D' a &
     a.1 = s * u + b * v + e :> int /\ a.2 = v%:Z + f :> int) ->
  reaches K m D r k -> reaches K m D' r k.
Proof.
move=> ss image /(reaches_torus charK)[rows [pts [/allP inD sz /allP torus le]]].
have [|g Eg] := @seq_choice _ _ (0, 0)%N (fun a0 a : cell =>
    [/\ D' a, a.1 = s * a0.1 + b * a0.2 + e :> int & a.2 = a0.2%:Z + f :> int]) rows.
  by move=> [u v] /inD/image[a ? [? ?]]; exists a.
pose move (pt : K * K) := (pt.1 ^ s, pt.2 * pt.1 ^ (- (s * b))).
exists (map g rows), (map move pts); rewrite size_map all_map.
split=> //; first by apply/allP => a /Eg[].
apply: leq_trans le (leq_trans _ (rk_renamed (g := id) (e' := fun a => entry (g a))
  (fun a => @map_f _ _ g rows a) (fun _ => id) (fun _ _ _ _ => erefl))).
apply: rk_spans_cols => -[pt [i j]]; rewrite mem_conditions /= => /andP[in_pts lt].
have /andP[x0 y0] := torus _ in_pts.
(* The old u and v, as forms in the new ones. *)
pose old_u n : K * K * K := (s%:~R, (- (s * b))%:~R, (s * (b * f - e) - n%:Z)%:~R).
pose old_v n : K * K * K := (0%:~R, 1%:~R, (- f - n%:Z)%:~R).
pose forms := map old_u (iota 0 i) ++ map old_v (iota 0 j).
pose unit := pt.1 ^ (s * (e - b * f)) * pt.2 ^ f.
have /(spans_forms (map_f move in_pts)) S : (size forms + 0 + 0 < m)%N.
  by rewrite size_cat !size_map !size_iota !addn0.
have {}S := spans_comp (g := g) (k := fun=> ((i`! * j`!)%:R * unit * monomial pt (i, j))^-1)
  (e' := flip (fun a => entry (g a))) S (fun _ mem => spansZ _ (spans_mem _ mem)).
eexists; first exact: S; move=> a /Eg[_ Eu Ev] /=; apply: canRL (mulKf _) _.
  by rewrite !mulf_neq0 ?(factorials_neq0 charK (i, j)) ?expf_neq0 ?expfz_neq0.
have Eform (p q t z : int) (n : nat) : p * (g a).1 + q * (g a).2 + t = z - n%:Z ->
    form (p%:~R, q%:~R, t%:~R) (g a) = z%:~R - n%:R.
  by move/(congr1 (fun z : int => z%:~R : K)); rewrite !rmorphD !rmorphM rmorphN.
have Es : s = 1 \/ s = -1 by nia.
rewrite -[LHS]mulrA entry_torus mulrACA /binomials /= !bin0 !mul1r; congr (_ * _).
  rewrite natrM mulrACA !binomial_prod big_cat !big_map.
  by congr (_ * _); apply: eq_bigr => n _; [rewrite (Eform _ _ _ a.1 n) | rewrite (Eform _ _ _ a.2 n)];
    rewrite // ?Eu Ev; case: Es => Es; rewrite ?Es; lia.
rewrite /monomial /= exprMn [RHS]mulrCA [RHS]mulrC mulrACA !exprnP !exprz_exp -!expfzDr //.
by congr (_ ^ _ * _ ^ _); rewrite ?Eu Ev; case: Es => Es; rewrite ?Es; lia.
Qed.
End Affine.
