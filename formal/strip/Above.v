(* The formula of the strip is an upper bound, at some points.
   The points have x = 1, 2, 4, ..., and lie on one graph, as in Graph.v. We
   name as many linear forms as the formula says, and show that a curve of the
   system is 0 if they all vanish on it.
     dimension_at_most   that bounds the dimension
     free_cells          the coefficients in x and z that the points leave free
     free_cells_zero     they determine a curve; this is enough for b <= m, and
                         for r <= n
     top_zero            for b = m + 1 and r > n, some further forms show
                         first that the coefficient of z^b is 0
     strip_above         the bound *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement StripStatement Matrices Ranks Products.
From Hirz Require Import Progressions Degrees Graph TopCoefficient.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.
Local Open Scope ring_scope.

(* The matrix G of the forms is injective on the curves of the system. *)
Lemma dimension_at_most (K : fieldType) n pt w b ms (I : eqType)
    (names : seq I) (form : I -> {poly {poly K}} -> K) :
  (forall i (J : finType) c F,
    form i (\sum_(j : J) (c j)%:P *: F j) = \sum_j c j * form i (F j)) ->
  (forall f, in_system n pt w b (nth 0%N ms) f ->
    {in names, forall i, form i f = 0} -> f = 0) ->
  (dimension n pt w b ms <= size names)%N.
Proof.
move=> linear decides.
pose G := \matrix_(j, l) form names`[l] (term 1 (weighted n w b)`[j]).
rewrite /dimension -(mxrank_mul_ker _ G) -[X in (_ <= X)%N]addn0
    leq_add ?rank_leq_col //.
rewrite leqn0 mxrank_eq0; apply/rowV0P => v; rewrite sub_capmx.
case/andP=> /sub_kermxP/kernelP S /sub_kermxP/rowP zero.
apply/curve_of_eq0/(decides _ S) => _ /at_mem[l ->].
move: (zero l); rewrite !mxE => E.
rewrite -[RHS]E; under [RHS]eq_bigr do rewrite mxE.
rewrite -linear; congr (form _ _).
by apply: eq_bigr => j _; rewrite /term scalerA mul_polyC scale1r.
Qed.

Section Above.
Variables (K : fieldType) (n r : nat).
Hypothesis charK : [char K] =i pred0.
Local Notation alpha := (r - n)./2.
Local Notation beta := (uphalf (r - n)).

Let xs : seq K := mkseq (fun j => 2%:R ^+ j) r.
Local Notation P := (through xs).
Let A := (P * 'X^(n - r)) %/ 'X^beta.
Definition strip_points := [seq (x, - A.[x]) | x <- xs].
Local Notation in_strip w b m :=
  (in_system n (nth (0, 0) strip_points) w b (nth 0%N (nseq r m))).

Let size_xs : size xs = r.
Proof. exact: size_mkseq. Qed.

Lemma size_strip_points : size strip_points = r.
Proof. by rewrite size_map. Qed.

Let size_A : size A = (n + alpha).+1.
Proof.
rewrite size_divp ?monic_neq0 ?monicXn // size_Mmonic ?monicXn
    ?monic_neq0 ?monic_prod_XsubC //.
by rewrite size_prod_XsubC size_xs !size_polyXn; clear; lia.
Qed.

(* The x of the points are distinct, so their factors multiply up to P. *)
Lemma system_in_z w b m f : in_strip w b m f ->
  [/\ light n w (to_y A (to_z A f)), (size (to_z A f) <= b.+1)%N
    & vanishing P m (to_z A f)].
Proof.
case=> class order; rewrite to_zK size_to_z; split.
- by move=> v u /(class (u, v)); rewrite mem_weighted /=; clear; lia.
- apply/leq_sizeP => v lt; apply/polyP => u.
  rewrite coef0; apply/eqP/(contraNT (class (u, v))).
  by rewrite mem_weighted leqNgt /= lt.
move=> k; apply: through_power => [|_ /(nthP 0)[j lt <-]].
  by apply: mkseq_uniq => i j /eqP; rewrite two_power_eq // => /eqP.
apply: order_vanishing; move: (order j).
by rewrite /has_order (nth_map 0) // nth_nseq -size_xs lt.
Qed.

(* How many coefficients of z^k are free, if those of the lower powers are 0. *)
Definition free_count (w b m k : nat) :=
  ((w + b * alpha).+1 - k * (n + 2 * alpha) - r * (m - k))%N.

Definition free_cells w b m : seq cell :=
  [seq (u, k) | k <- iota 0 b.+1, u <- iota (r * (m - k)) (free_count w b m k)].

Lemma free_cells_zero (w b m : nat) F :
  light n w (to_y A F) -> (size F <= b.+1)%N -> vanishing P m F ->
  {in free_cells w b m, forall a, co F a = 0} -> F = 0.
Proof.
move=> L short V zero; apply/polyP; elim/ltn_ind => k IH; rewrite coef0.
case: (leqP k b) => [le|/(leq_sizeP _ _ short)//].
have /(first_light size_A L short le) D : forall i, (i < k)%N ->
    F`_i = 0 by move=> i /IH; rewrite coef0.
apply: multiple_zero (size_through_power _ _) (V k) D _ => u.
rewrite size_xs => above below.
apply/(zero (u, k))/allpairsPdep; exists k, u; rewrite !mem_iota /free_count.
by split=> //; move: above below; clear; lia.
Qed.

Lemma size_free_cells w b m :
  size (free_cells w b m) = sumn (map (free_count w b m) (iota 0 b.+1)).
Proof.
by rewrite size_allpairs_dep; congr sumn; apply: eq_map => k; rewrite size_iota.
Qed.

Lemma free_progression w b m c : (c <= m.+1)%N ->
  sumn (map (free_count w b m) (iota 0 c)) = progression
  ((w + b * alpha).+1%:Z - (r * m)%N%:Z) (r%:Z - (n + 2 * alpha)%N%:Z) c.
Proof.
move=> le; apply: progression_terms => k /leq_trans/(_ le) km.
rewrite /free_count.
rewrite -{2}(subnKC (km : (k <= m)%N)).
by move: (m - k)%N alpha => ? ?; clear; lia.
Qed.

(* For r <= n, the terms come in the opposite order. *)
Lemma size_free_sections a b m : (b <= m)%N ->
  size (free_cells (a + n * b) b m) = sections n r a (r * (m - b)) b.
Proof.
move=> le.
rewrite size_free_cells free_progression // sectionsE /degree_p /degree_q.
rewrite -{1}(subnKC le); move: (m - b)%N => more.
clear; case: (leqP r n) => [few|/ltnW many].
  rewrite progression_rev (eqP few : (r - n)%N = 0%N) -subzn //=.
  by congr (positive _ + progression _ _ _)%N; lia.
have Er : r = (n + alpha + beta)%N by lia.
rewrite (eqP many : (n - r)%N = 0%N); move: alpha beta Er => x y ->.
by congr (progression _ _ _); lia.
Qed.

Lemma size_free_few a m : (r <= n)%N ->
  size (free_cells (a + n * m.+1) m.+1 m) = (sections n r (a + r) 0 m.+1 - r)%N.
Proof.
move=> few.
rewrite size_free_cells -[m.+2]addn1 iotaD map_cat sumn_cat free_progression //.
rewrite sectionsE [in RHS]progression_rev [in RHS]progression_last [sumn _]/=
    /free_count /degree_p /degree_q.
rewrite (eqP few : (r - n)%N = 0%N) -subzn // -[0./2]/0%N -[uphalf 0]/0%N.
set mine := progression _ _ _; set theirs := progression _ _ _.
have -> : mine = theirs by congr (progression _ _ _); clear; lia.
by move: theirs; clear; lia.
Qed.

Definition top_exponents a m := exponents alpha beta m.+1 (a + r).+1.

Let P_neq0 : P != 0.
Proof. exact/monic_neq0/monic_prod_XsubC. Qed.

(* A curve of multiplicity m, times the r fibres, has the multiplicity m + 1. *)
Lemma top_terms a m F u :
  (n <= r)%N -> light n (a + n * m.+1)%N (to_y A F) -> (size F <= m.+2)%N ->
  vanishing P m F -> (P * F`_m.+1)`_u != 0 -> u \in top_exponents a m.
Proof.
move=> many L short V; rewrite -coefCM /top_exponents.
have -> : (a + r).+1%:Z = r%:Z + (a + n * m.+1)%N - (n * m.+1)%N%:Z + 1.
  by clear; lia.
apply: (top_coefficient (xs := xs) _ size_A); rewrite ?size_Cmul //.
- by rewrite size_xs; move: many; clear; lia.
- rewrite /A (eqP many : (n - r)%N = 0%N) mulr1 {1}(divp_eq P 'X^beta)
    addrC addKr.
  by rewrite -ltnS -(size_polyXn K beta) ltn_modp monic_neq0 ?monicXn.
- rewrite to_yM [to_y _ _%:P]comp_polyC.
  apply: lightM L; apply/lightC/degree_le_size.
  by rewrite size_prod_XsubC size_xs; clear; lia.
move=> k; rewrite coefCM; apply: dvdp_trans (dvdp_mul (dvdpp P) (V k)).
by rewrite -exprS dvdp_exp2l //; clear; lia.
Qed.

(* That product has r roots, so it is known from all but r of its terms. *)
Lemma top_zero (exps : seq nat) p : (forall u, (P * p)`_u != 0 -> u \in exps) ->
  {in drop r exps, forall u, (P * p)`_u = 0} -> p = 0.
Proof.
move=> terms zero; apply: (mulfI P_neq0); rewrite mulr0.
apply: (sparse_zero charK (exponents := take r exps)) => [u occurs|j lt].
  have := terms u occurs; rewrite -{1}(cat_take_drop r exps) mem_cat.
  by case/orP=> // /zero/eqP; rewrite (negPf occurs).
rewrite hornerM (rootP (_ : root P _)) ?mul0r // root_prod_XsubC
    map_f // mem_iota.
by move: lt; rewrite size_take; case: ifP; clear; lia.
Qed.

Lemma size_top_exponents a m : (n <= r)%N ->
  (size (top_exponents a m) + sections n r (a + n) 0 m =
   sections n r (a + r) 0 m.+1)%N.
Proof.
move=> many; have := size_exponents alpha beta m.+1 (a + r).+1; cbv zeta.
rewrite !sectionsE /degree_p /degree_q (eqP many : (n - r)%N = 0%N).
by congr (_ + progression _ _ _ = progression _ _ _)%N; move: many; clear; lia.
Qed.

Let form b (name : cell + nat) f :=
  match name with inl a => co (to_z A f) a | inr u =>
  (P * (to_z A f)`_b)`_u end.

Let form_linear b name (J : finType) c F :
  form b name (\sum_(j : J) (c j)%:P *: F j) = \sum_j c j * form b name (F j).
Proof.
rewrite /form /to_z /co raddf_sum; case: name => [a|u];
    rewrite coef_sum ?mulr_sumr coef_sum;
  by apply: eq_bigr => j _; rewrite /= comp_polyZ coefZ 1?[P * _]mulrCA coefCM.
Qed.

Let to_z_eq0 f : to_z A f = 0 -> f = 0.
Proof. by move=> E; rewrite -[f](to_zK A) E /to_y comp_poly0. Qed.

Local Notation dimension_of a b m :=
  (dimension n (nth (0, 0) strip_points) (a + n * b) b (nseq r m)).

Lemma dimension_free a b m :
  (dimension_of a b m <= size (free_cells (a + n * b) b m))%N.
Proof.
rewrite -(size_map (@inl _ nat)).
apply: dimension_at_most (form_linear b) _ => f.
case/system_in_z=> L short V zero.
apply/to_z_eq0/(free_cells_zero L short V) => c free.
exact: (zero (inl c) (map_f _ free)).
Qed.

Lemma dimension_wide a m : (n <= r)%N -> (dimension_of a m.+1 m <=
  size (free_cells (a + n * m.+1) m m) + (size (top_exponents a m) - r))%N.
Proof.
move=> many.
rewrite -size_drop -(size_map inl (T2 := cell + nat)) -(size_map inr
    (T2 := cell + nat) (drop _ _)) -size_cat.
apply: dimension_at_most (form_linear m.+1) _ => f /system_in_z[L short V] zero.
apply/to_z_eq0/(free_cells_zero (b := m) L _ V) => [|c free]; last first.
  by apply: (zero (inl c)); rewrite mem_cat map_f.
apply/leq_sizeP => k.
rewrite leq_eqVlt => /predU1P[<-|/(leq_sizeP _ _ short)//].
apply: (@top_zero (top_exponents a m)) => [u|u named]; first exact: top_terms.
by apply: (zero (inr u)); rewrite mem_cat map_f ?orbT.
Qed.

Theorem strip_above a b m : (b <= m + 1)%N ->
  (h0 K (hirzebruch n a b) m strip_points <= strip_h0 n a b m r)%N.
Proof.
rewrite -dimensionE // size_strip_points /strip_h0; case: ifP => [le _|more le].
  by rewrite -size_free_sections // dimension_free.
have -> : b = m.+1 by move: more le; clear; lia.
case: (leqP r n) => [few|/ltnW many].
  by rewrite leq_max -size_free_few // dimension_free.
apply: leq_trans (dimension_wide a m many) _.
rewrite mulnS addnA size_free_sections // subnn muln0
    -(size_top_exponents a m many).
by clear; lia.
Qed.
End Above.
