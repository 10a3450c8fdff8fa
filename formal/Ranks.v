(* Lemma 1: ranks.
     taylor x u i       the coefficient of order i of t^u at t = x
     entry cell cond    the Taylor coefficient of a monomial at a point
     conditions m pts   those of the points pts, of multiplicity m
     reaches D r k      some r points impose at least k conditions on the monomials of D
     good D n           D has n cells, as far as ranks can tell, and r points reach min(n, rc)
   reaches_from takes a rank from a field of any characteristic. reaches_h0 leads to the Statement. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement Matrices Limits.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Notation cell := (nat * nat)%type.

(* The paper's c. *)
Definition triangle m := 'C(m.+1, 2).

Lemma triangleS m : triangle m.+1 = triangle m + m.+1.
Proof. by rewrite /triangle binS bin1. Qed.

Lemma triangle2 m : 2 * triangle m = m * m.+1.
Proof. by elim: m => // m; rewrite triangleS; lia. Qed.

Lemma triangle_sum m : sumn [seq m - i | i <- iota 0 m] = triangle m.
Proof. by elim: m => //= m IH; rewrite (iotaDl 1 0) -map_comp triangleS -IH addnC. Qed.

Lemma mem_orders m o : (o \in orders m) = (o.1 + o.2 < m).
Proof.
apply/allpairsPdep/idP => [[i [j [+ + ->]]]|]; first by rewrite !mem_iota /=; lia.
by case: o => i j /= lt; exists i, j; rewrite !mem_iota; split=> //; lia.
Qed.

Lemma size_orders m : size (orders m) = triangle m.
Proof.
by rewrite size_allpairs_dep -triangle_sum; congr sumn; apply: eq_map => i; rewrite size_iota.
Qed.

Definition conditions (T : Type) m (pts : seq T) := [seq (pt, o) | pt <- pts, o <- orders m].

Lemma mem_conditions (T : eqType) m (pts : seq T) b :
  (b \in conditions m pts) = (b.1 \in pts) && (b.2.1 + b.2.2 < m).
Proof.
rewrite -mem_orders; apply/allpairsP/andP => [[[p o] [? ? ->]] //|].
by case: b => p o [? ?]; exists (p, o).
Qed.

Lemma size_conditions T m (pts : seq T) : size (conditions m pts) = size pts * triangle m.
Proof. by rewrite size_allpairs size_orders. Qed.

Lemma conditions_map (T U : eqType) m (f : T -> U) pts :
  {in conditions m pts, forall b, (f b.1, b.2) \in conditions m (map f pts)}.
Proof. by move=> b; rewrite !mem_conditions => /andP[/(map_f f)->]. Qed.

Local Open Scope ring_scope.

Section Entries.
Variable R : comRingType.

Definition taylor (x : R) u i := x ^+ (u - i) *+ 'C(u, i).
Definition entry (a : cell) (b : (R * R) * cell) :=
  taylor b.1.1 a.1 b.2.1 * taylor b.1.2 a.2 b.2.2.

Definition before (f : nat -> R) i := if i is j.+1 then f j else 0.

Lemma taylor0 x i : taylor x 0 i = (i == 0%N)%:R.
Proof. by rewrite /taylor sub0n bin0n. Qed.

Lemma taylorS x u i : taylor x u.+1 i = x * taylor x u i + before (taylor x u) i.
Proof.
rewrite /taylor; case: i => [|i] /=; first by rewrite !bin0 !subn0 addr0 exprS.
rewrite binS mulrnDr subSS; congr (_ + _).
by case: (ltnP i u) => [lt|le]; [rewrite mulrnAr -exprS subnSK | rewrite bin_small ?mulr0].
Qed.

Lemma taylor_at0 u i : taylor 0 u i = (u == i)%:R.
Proof.
rewrite /taylor expr0n subn_eq0.
by case: (ltngtP u i) => [/bin_small->|_|->]; rewrite ?mul0rn ?binn.
Qed.

Lemma taylor_at1 u i : taylor 1 u i = 'C(u, i)%:R.
Proof. by rewrite /taylor expr1n. Qed.

Lemma taylor_torus x u i : x ^+ i * taylor x u i = 'C(u, i)%:R * x ^+ u.
Proof.
rewrite /taylor mulrnAr mulr_natl -exprD.
by case: (leqP i u) => [/subnKC->|/bin_small->].
Qed.
End Entries.

Lemma entry_map (R S : comRingType) (f : {rmorphism R -> S}) a b :
  f (entry a b) = entry a ((f b.1.1, f b.1.2), b.2).
Proof. by rewrite /entry /taylor rmorphM !rmorphMn !rmorphX. Qed.

Section Reaching.
Variables (K : fieldType) (m : nat).
Local Notation c := (triangle m).

Definition reaches (D : pred cell) r k := exists rows (pts : seq (K * K)),
  [/\ all D rows, size pts = r & (k <= rk rows (conditions m pts) (@entry K))%N].

Definition good (D : pred cell) n := forall r, reaches D r (minn n (r * c)).

Lemma reaches0 D r : reaches D r 0.
Proof. by exists [::], (nseq r (0, 0)); rewrite size_nseq. Qed.

Lemma reaches_weaken (D D' : pred cell) r k k' :
  reaches D r k -> subpred D D' -> (k' <= k)%N -> reaches D' r k'.
Proof.
move=> [rows [pts [inD sz le]]] sub le'; exists rows, pts.
by split=> //; [apply: sub_all inD | apply: leq_trans le].
Qed.

Lemma reaches_le D r k k' : reaches D r k -> (k' <= k)%N -> reaches D r k'.
Proof. by move/reaches_weaken; apply. Qed.

Lemma reaches_more D r r' k : reaches D r k -> (r <= r')%N -> reaches D r' k.
Proof.
move=> [rows [pts [inD sz le]]] rr'; exists rows, (pts ++ nseq (r' - r) (0, 0)).
rewrite size_cat size_nseq sz subnKC //; split=> //; apply/(leq_trans le)/rk_subset_cols => b.
by rewrite !mem_conditions mem_cat => /andP[->].
Qed.

Lemma reaches_fewer D r r' k : reaches D r k -> (r' <= r)%N -> reaches D r' (k - (r - r') * c).
Proof.
move=> [rows [pts [inD sz le]]] rr'; exists rows, (drop (r - r') pts).
rewrite size_drop sz subKn // leq_subLR; split=> //; apply: leq_trans le _.
rewrite -{1}(cat_take_drop (r - r') pts) /conditions allpairs_cat -rk_flip.
by apply: leq_trans (rk_cat _ _ _ _) _; rewrite rk_flip size_conditions size_takel // sz leq_subr.
Qed.

Lemma reaches_without (D D' : pred cell) (lost : seq cell) r k :
  reaches D r k -> (forall a, D a -> D' a || (a \in lost)) -> reaches D' r (k - size lost).
Proof.
move=> [rows [pts [/allP inD sz le]]] sub; exists (filter D' rows), pts.
rewrite filter_all leq_subLR; split=> //; apply/(leq_trans le)/(leq_trans _ (rk_cat _ _ _ _)).
by apply: rk_subset => a ra; rewrite mem_cat mem_filter ra andbT orbC sub ?inD.
Qed.

Lemma square_good D r : reaches D r (r * c) -> good D (r * c).
Proof.
move=> full r'; case: (leqP r' r) => [le|/ltnW le].
  by apply: reaches_le (reaches_fewer full le) _; nia.
exact: reaches_le (reaches_more full le) (geq_minl _ _).
Qed.

Hypothesis charK : [char K] =i pred0.

Definition in_torus (pt : K * K) := (pt.1 != 0) && (pt.2 != 0).

(* Move all the points along (t,t). *)
Lemma reaches_torus D r k : reaches D r k -> exists rows (pts : seq (K * K)),
  [/\ all D rows, size pts = r, all in_torus pts & (k <= rk rows (conditions m pts) (@entry K))%N].
Proof.
move=> [rows [pts [inD sz le]]].
pose e a (b : K * K * cell) := entry a (('X + b.1.1%:P, 'X + b.1.2%:P), b.2).
pose move t (pt : K * K) := (t + pt.1, t + pt.2).
have at_t t a b : (e a b).[t] = entry a (move t b.1, b.2).
  by rewrite -horner_evalE entry_map /= !horner_evalE !hornerE.
have [|t ok lim] := rk_limit charK rows (conditions m pts) e
    (avoid := \prod_(pt <- pts) (('X + pt.1%:P) * ('X + pt.2%:P))).
  by rewrite prodf_seq_neq0; apply/allP => pt _; rewrite /= mulf_neq0 // -size_poly_gt0 size_XaddC.
exists rows, (map (move t) pts); rewrite size_map all_map; split=> //.
  move: ok; rewrite horner_prod prodf_seq_neq0; apply: sub_all => pt /=.
  by rewrite hornerM !hornerD hornerX !hornerC mulf_eq0 negb_or.
apply: leq_trans le (leq_trans _ (leq_trans lim _)).
  by apply: (rk_renamed (f := id) (g := id)) => // a [[x y] o] _ _; rewrite at_t /move !add0r.
by apply: (rk_renamed (f := id) _ (@conditions_map _ _ m (move t) pts)).
Qed.

(* F is a field whose points are polynomials in alpha with integer coefficients. Such a minor is a
   polynomial over Z. If it is not zero at alpha, it is not zero at some t in K. *)
Definition at_int (F : fieldType) (t : F) := [rmorphism of horner_eval t \o map_poly intr].
Definition integral (F : fieldType) (alpha x : F) := exists p, at_int alpha p = x.

Lemma reaches_from (F : fieldType) (alpha : F) (D : pred cell) rows (pts : seq (F * F)) :
  {in pts, forall pt, integral alpha pt.1 /\ integral alpha pt.2} -> all D rows ->
  reaches D (size pts) (rk rows (conditions m pts) (@entry F)).
Proof.
move=> lifts inD; pose down (G : fieldType) (t : G) p := (at_int t p.1, at_int t p.2).
have [|up Eup] := @seq_choice _ _ (0, 0) (fun pt p => down _ alpha p = pt) pts.
  by move=> [x y] /lifts/=[[p <-] [q <-]]; exists (p, q).
have [minor not0 le] :=
  rk_generic (at_int alpha) rows (conditions m pts) (fun a b => entry a (up b.1, b.2)).
have [|t /(le K (at_int t)){}le] := not_a_root charK (p := map_poly intr minor).
  rewrite map_poly_eq0_id0; first by apply: contraNneq not0 => ->; rewrite rmorph0.
  have : lead_coef minor != 0 by rewrite lead_coef_eq0; apply: contraNneq not0 => ->; rewrite rmorph0.
  by case: (lead_coef _) => n; rewrite ?NegzE ?mulrNz ?oppr_eq0 -pmulrn natK_eq0.
exists rows, (map (down _ t \o up) pts); rewrite size_map; split=> //.
apply: leq_trans (leq_trans le _).
  apply: (rk_renamed (f := id) (g := id)) => // a [pt o] _.
  by rewrite mem_conditions entry_map => /andP[/Eup /= E _]; rewrite -{1}E.
apply: (rk_renamed (f := id) _ (@conditions_map _ _ m _ pts)) => // a b _ _.
by rewrite entry_map.
Qed.

Lemma factorials_neq0 (o : cell) : (o.1`! * o.2`!)%:R != 0 :> K.
Proof. by rewrite natK_eq0 // -lt0n muln_gt0 !fact_gt0. Qed.

Lemma derivativeE a b : derivative K a b = (b.2.1`! * b.2.2`!)%:R * entry a b.
Proof.
case: a b => [u v] [[x y] [i j]]; rewrite /entry /taylor /= -!bin_ffact -mulrA.
by rewrite !mulr_natl mulrnAl mulrnAr -!mulrnA; congr (_ *+ _); lia.
Qed.

Lemma h0E monomials pts :
  h0 K monomials m pts = (size monomials - rk monomials (conditions m pts) (@entry K))%N.
Proof.
congr subn; rewrite -/(conditions m pts) -/(table_of _ _ _) -/(rk _ _ _).
apply/eqP; rewrite eqn_leq; apply/andP; split.
  apply: (rk_scaled (f := id) (g := id) (k := fun=> 1)) => // a b _ _.
  by rewrite mul1r derivativeE; reflexivity.
apply: (rk_scaled (f := id) (g := id) (k := fun=> 1) (l := fun b => (b.2.1`! * b.2.2`!)%:R^-1)) => //.
by move=> a b _ _; rewrite mul1r derivativeE mulKf ?factorials_neq0.
Qed.

Lemma reaches_h0 (D : pred cell) monomials r h :
  (forall a, D a -> a \in monomials) -> reaches D r (size monomials - h) ->
  (forall pts, size pts = r -> h <= h0 K monomials m pts)%N -> general_h0 K monomials m r h.
Proof.
move=> sub [rows [pts [/allP inD sz le]]] lower; split=> //; exists pts; split=> //.
apply/eqP; rewrite eqn_leq lower // andbT h0E.
rewrite leq_subLR addnC -leq_subLR; apply/(leq_trans le)/rk_subset.
by move=> a /inD/sub.
Qed.

(* The rank is at most the number of columns. *)
Lemma expected_h0_lower monomials pts :
  (expected_h0 monomials m (size pts) <= h0 K monomials m pts)%N.
Proof. by rewrite h0E /expected_h0 addn1 -size_conditions leq_sub2l ?rank_leq_col. Qed.

Lemma reaches_expected (D : pred cell) monomials r :
  (forall a, D a -> a \in monomials) -> reaches D r (minn (size monomials) (r * c)) ->
  general_h0 K monomials m r (expected_h0 monomials m r).
Proof.
move=> sub full; apply: reaches_h0 sub _ _ => [|pts <-]; last exact: expected_h0_lower.
by rewrite /expected_h0 addn1 -minnE.
Qed.
End Reaching.
