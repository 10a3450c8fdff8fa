(* Lemma 1: ranks.
     taylor x u i        the coefficient of order i of t^u at t = x
     entry cell cond     the Taylor coefficient of a monomial at a point
     conditions ms pts   those of the points pts, with the multiplicities ms
     list_area ms        their number
     reaches D ms k      some points of the multiplicities ms impose at least
                         k conditions on the monomials of D
     good m D n          any number r of points of multiplicity m reaches
                         min(n, rc), as it should if D has n cells
   reaches_from takes a rank from a field of any characteristic. reaches_h0 and
   reaches_mixed lead to the statements. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement MixedStatement Compat Matrices Limits.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.

Notation cell := (nat * nat)%type.

(* The paper's c. *)
Definition triangle m := 'C(m.+1, 2).

Lemma triangleS m : triangle m.+1 = triangle m + m.+1.
Proof. by rewrite /triangle binS bin1. Qed.

Lemma triangle2 m : 2 * triangle m = m * m.+1.
Proof. by elim: m => // m; rewrite triangleS; lia. Qed.

Lemma triangle_sum m : sumn [seq m - i | i <- iota 0 m] = triangle m.
Proof.
by elim: m => //= m IH; rewrite (iotaDl 1 0) -map_comp triangleS -IH addnC.
Qed.

Lemma triangle_sum_beyond m n :
  m <= n -> sumn [seq m - i | i <- iota 0 n] = triangle m.
Proof.
move/subnKC<-; rewrite iotaD map_cat sumn_cat triangle_sum add0n -[RHS]addn0.
by congr addn; elim: (_ - _) {2 4}m (leqnn m) => //= d IH i ?; rewrite IH; lia.
Qed.

Lemma mem_orders m o : (o \in orders m) = (o.1 + o.2 < m).
Proof.
apply/allpairsPdep/idP => [[i [j [+ + ->]]]|].
  by rewrite !mem_iota /=; lia.
by case: o => i j /= lt; exists i, j; rewrite !mem_iota; split=> //; lia.
Qed.

Lemma size_orders m : size (orders m) = triangle m.
Proof.
rewrite size_allpairs_dep -triangle_sum; congr sumn.
by apply: eq_map => i; rewrite size_iota.
Qed.

Definition list_area ms := sumn (map triangle ms).

Lemma list_area_cons m ms : list_area (m :: ms) = triangle m + list_area ms.
Proof. by []. Qed.

Lemma list_area_cat ms ms' :
  list_area (ms ++ ms') = list_area ms + list_area ms'.
Proof. by rewrite /list_area map_cat sumn_cat. Qed.

Lemma list_area_nseq r m : list_area (nseq r m) = r * triangle m.
Proof. by rewrite /list_area map_nseq sumn_nseq mulnC. Qed.

Definition conditions (T : Type) ms (pts : seq T) :=
  [seq (fat.1, o) | fat <- zip pts ms, o <- orders fat.2].

Section Conditions.
Variable T : eqType.
Implicit Types (pts : seq T) (b : T * cell).

Lemma conditionsP ms pts b :
  reflect (exists2 m, (b.1, m) \in zip pts ms & b.2.1 + b.2.2 < m)
          (b \in conditions ms pts).
Proof.
apply: (iffP allpairsPdep) => [[[pt m] [o [? /[!mem_orders] ? ->]]]|[m ? ?]].
  by exists m.
by exists (b.1, m), b.2; rewrite mem_orders -surjective_pairing.
Qed.

Lemma conditions_point ms pts b : b \in conditions ms pts -> b.1 \in pts.
Proof.
case/conditionsP=> m + _; elim: pts ms => [|pt pts IH] [|m' ms] //.
by rewrite !inE => /predU1P[[->]|/IH->]; rewrite ?eqxx ?orbT.
Qed.

Lemma mem_conditions r m pts b : size pts = r ->
  (b \in conditions (nseq r m) pts) = (b.1 \in pts) && (b.2.1 + b.2.2 < m).
Proof.
move<-; elim: pts => // pt pts IH; rewrite [conditions _ _]/= mem_cat IH inE.
rewrite andb_orl -mem_orders; congr orb.
case: (b) => p o.
by apply/mapP/andP => [[? ? [-> ->]]|[/eqP/= -> ?]] //; exists o.
Qed.

Lemma conditions_cat ms ms' pts pts' : size pts = size ms ->
  conditions (ms ++ ms') (pts ++ pts') =
  conditions ms pts ++ conditions ms' pts'.
Proof. by move=> sz; rewrite /conditions zip_cat // allpairs_cat. Qed.

Lemma size_conditions ms pts :
  size pts = size ms -> size (conditions ms pts) = list_area ms.
Proof.
elim: pts ms => [|pt pts IH] [|m ms] // [/IH E].
by rewrite [conditions _ _]/= size_cat size_map size_orders E.
Qed.
End Conditions.

Lemma conditions_map (T U : eqType) ms (f : T -> U) pts :
  {in conditions ms pts, forall b, (f b.1, b.2) \in conditions ms (map f pts)}.
Proof.
move=> b /conditionsP[m mem lt]; apply/conditionsP; exists m => //.
elim: pts ms mem => [|pt pts IH] [|m' ms] //=.
by rewrite !inE => /predU1P[[-> ->]|/IH->]; rewrite ?eqxx ?orbT.
Qed.

Local Open Scope ring_scope.

Section Entries.
Variable R : comRingType.

Definition taylor (x : R) u i := x ^+ (u - i) *+ 'C(u, i).
Definition entry (a : cell) (b : (R * R) * cell) :=
  taylor b.1.1 a.1 b.2.1 * taylor b.1.2 a.2 b.2.2.

Definition before (f : nat -> R) i := if i is j.+1 then f j else 0.

Lemma taylor0 x i : taylor x 0 i = (i == 0%N)%:R.
Proof. by rewrite /taylor sub0n bin0n. Qed.

Lemma taylorS x u i :
  taylor x u.+1 i = x * taylor x u i + before (taylor x u) i.
Proof.
rewrite /taylor; case: i => [|i] /=; first by rewrite !bin0 !subn0 addr0 exprS.
rewrite binS mulrnDr subSS; congr (_ + _).
by case: (ltnP i u) => [lt|le];
  [rewrite mulrnAr -exprS subnSK | rewrite bin_small ?mulr0].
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
Proof. by rewrite /entry /taylor rmorphM !rmorphMn !rmorph_power. Qed.

Section Reaching.
Variable K : fieldType.

Definition reaches (D : pred cell) ms k := exists rows (pts : seq (K * K)),
  [/\ all D rows, size pts = size ms
    & (k <= rk rows (conditions ms pts) (@entry K))%N].

Definition good m (D : pred cell) n :=
  forall r, reaches D (nseq r m) (minn n (r * triangle m)).

Lemma reaches0 D ms : reaches D ms 0.
Proof. by exists [::], (nseq (size ms) (0, 0)); rewrite size_nseq. Qed.

Lemma reaches_weaken (D D' : pred cell) ms k k' :
  reaches D ms k -> subpred D D' -> (k' <= k)%N -> reaches D' ms k'.
Proof.
move=> [rows [pts [inD sz le]]] sub le'; exists rows, pts.
by split=> //; [apply: sub_all inD | apply: leq_trans le].
Qed.

Lemma reaches_le D ms k k' : reaches D ms k -> (k' <= k)%N -> reaches D ms k'.
Proof. by move/reaches_weaken; apply. Qed.

Lemma reaches_perm D ms ms' k :
  perm_eq ms' ms -> reaches D ms k -> reaches D ms' k.
Proof.
move=> /(perm_iotaP 0%N)[order same ->] [rows [pts [inD sz le]]].
exists rows, (map (nth (0, 0) pts) order); rewrite !size_map; split=> //.
apply/(leq_trans le)/rk_subset_cols => b /conditionsP[m mem lt].
apply/conditionsP; exists m => //; case/(nthP (0, 0, 0%N)): mem => i.
rewrite size_zip sz minnn nth_zip // zip_map => lti <-.
by apply/mapP; exists i; rewrite // (perm_mem same) mem_iota.
Qed.

Lemma reaches_add D ms more k : reaches D ms k -> reaches D (more ++ ms) k.
Proof.
move=> [rows [pts [inD sz le]]]; exists rows, (nseq (size more) (0, 0) ++ pts).
rewrite conditions_cat !(size_cat, size_nseq) ?sz //; split=> //.
by apply/(leq_trans le)/rk_subset_cols => b cb; rewrite mem_cat cb orbT.
Qed.

Lemma reaches_drop D ms more k :
  reaches D (more ++ ms) k -> reaches D ms (k - list_area more).
Proof.
move=> [rows [pts [inD /[!size_cat] sz le]]].
have first : size (take (size more) pts) = size more.
  by rewrite size_takel // sz leq_addr.
exists rows, (drop (size more) pts); rewrite size_drop sz addKn leq_subLR.
split=> //; apply: leq_trans le _.
rewrite -{1}(cat_take_drop (size more) pts) conditions_cat // -rk_flip.
by apply: leq_trans (rk_cat _ _ _ _) _; rewrite rk_flip size_conditions.
Qed.

Lemma reaches_more m D r r' k :
  reaches D (nseq r m) k -> (r <= r')%N -> reaches D (nseq r' m) k.
Proof. by move=> R /subnK<-; rewrite nseqD; apply: reaches_add. Qed.

Lemma reaches_fewer m D r r' k : reaches D (nseq r m) k -> (r' <= r)%N ->
  reaches D (nseq r' m) (k - (r - r') * triangle m).
Proof.
by move=> + /subnK E; rewrite -{1}E nseqD -list_area_nseq; apply: reaches_drop.
Qed.

Lemma reaches_without (D D' : pred cell) (lost : seq cell) ms k :
  reaches D ms k -> (forall a, D a -> D' a || (a \in lost)) ->
  reaches D' ms (k - size lost).
Proof.
move=> [rows [pts [/allP inD sz le]]] sub; exists (filter D' rows), pts.
rewrite filter_all leq_subLR; split=> //.
apply/(leq_trans le)/(leq_trans _ (rk_cat _ _ _ _))/rk_subset => a ra.
by rewrite mem_cat mem_filter ra andbT orbC sub ?inD.
Qed.

Lemma square_good m D r :
  reaches D (nseq r m) (r * triangle m) -> good m D (r * triangle m).
Proof.
move=> full r'; case: (leqP r' r) => [le|/ltnW le].
  by apply: reaches_le (reaches_fewer full le) _; nia.
exact: reaches_le (reaches_more full le) (geq_minl _ _).
Qed.

Hypothesis charK : [char K] =i pred0.

Definition in_torus (pt : K * K) := (pt.1 != 0) && (pt.2 != 0).

(* Move all the points along (t,t). For most t they leave the axes, and the rank
   does not drop. *)
Lemma reaches_torus D ms k : reaches D ms k ->
  exists rows (pts : seq (K * K)), [/\ all D rows, size pts = size ms,
    all in_torus pts & (k <= rk rows (conditions ms pts) (@entry K))%N].
Proof.
move=> [rows [pts [inD sz le]]].
pose e a (b : K * K * cell) := entry a (('X + b.1.1%:P, 'X + b.1.2%:P), b.2).
pose move t (pt : K * K) := (t + pt.1, t + pt.2).
have at_t t a b : (e a b).[t] = entry a (move t b.1, b.2).
  by rewrite -horner_evalE entry_map /= !horner_evalE !hornerE.
have [|t ok lim] := rk_limit charK rows (conditions ms pts) e
    (avoid := \prod_(pt <- pts) (('X + pt.1%:P) * ('X + pt.2%:P))).
  rewrite prodf_seq_neq0; apply/allP => pt _.
  by rewrite /= mulf_neq0 // -size_poly_gt0 size_XaddC.
exists rows, (map (move t) pts); rewrite size_map all_map; split=> //.
  move: ok; rewrite horner_prod prodf_seq_neq0; apply: sub_all => pt /=.
  by rewrite hornerM !hornerD hornerX !hornerC mulf_eq0 negb_or.
apply: leq_trans le (leq_trans _ (leq_trans lim _)).
  apply: (rk_renamed (f := id) (g := id)) => // a [[x y] o] _ _.
  by rewrite at_t /move !add0r.
by apply: (rk_renamed (f := id) _ (@conditions_map _ _ ms (move t) pts)).
Qed.

(* The value at t of a polynomial with integer coefficients. *)
Definition at_int (F : fieldType) (t : F) :=
  [rmorphism of horner_eval t \o map_poly intr].
Definition integral (F : fieldType) (alpha x : F) :=
  exists p, at_int alpha p = x.

(* The points lie in a field F, and their coordinates are polynomials in alpha
   with integer coefficients. So is a minor. If it is not zero at alpha, it is
   not zero at some t in K. *)
Lemma reaches_from (F : fieldType) (alpha : F) (D : pred cell) rows ms
    (pts : seq (F * F)) :
  {in pts, forall pt, integral alpha pt.1 /\ integral alpha pt.2} ->
  all D rows -> size pts = size ms ->
  reaches D ms (rk rows (conditions ms pts) (@entry F)).
Proof.
move=> lifts inD sz.
pose down (G : fieldType) (t : G) p := (at_int t p.1, at_int t p.2).
have [|up Eup] := @seq_choice _ _ (0, 0) (fun pt p => down _ alpha p = pt) pts.
  by move=> [x y] /lifts/=[[p <-] [q <-]]; exists (p, q).
have [minor not0 le] :=
  rk_generic (at_int alpha) rows (conditions ms pts)
    (fun a b => entry a (up b.1, b.2)).
have [|t /(le K (at_int t)){}le] := not_a_root charK (p := map_poly intr minor).
  rewrite map_poly_eq0_id0.
    by apply: contraNneq not0 => ->; rewrite rmorph0.
  have : lead_coef minor != 0.
    by rewrite lead_coef_eq0; apply: contraNneq not0 => ->; rewrite rmorph0.
  by case: (lead_coef _) => n;
    rewrite ?NegzE ?mulrNz ?oppr_eq0 -pmulrn natK_eq0.
exists rows, (map (down _ t \o up) pts); rewrite size_map; split=> //.
apply: leq_trans (leq_trans le _).
  apply: (rk_renamed (f := id) (g := id)) => // a [pt o] _.
  by rewrite entry_map => /conditions_point/Eup /= E; rewrite -{1}E.
apply: (rk_renamed (f := id) _ (@conditions_map _ _ ms _ pts)) => // a b _ _.
by rewrite entry_map.
Qed.

Lemma factorials_neq0 (o : cell) : (o.1`! * o.2`!)%:R != 0 :> K.
Proof. by rewrite natK_eq0 // -lt0n muln_gt0 !fact_gt0. Qed.

Lemma derivativeE a b : derivative K a b = (b.2.1`! * b.2.2`!)%:R * entry a b.
Proof.
case: a b => [u v] [[x y] [i j]]; rewrite /entry /taylor /= -!bin_ffact -mulrA.
by rewrite !mulr_natl mulrnAl mulrnAr -!mulrnA; congr (_ *+ _); lia.
Qed.

(* A derivative is a Taylor coefficient, up to a factor that is not 0. *)
Lemma mixed_h0E monomials ms pts : mixed_h0 K monomials ms pts =
  (size monomials - rk monomials (conditions ms pts) (@entry K))%N.
Proof.
congr subn; rewrite -/(conditions ms pts) -/(table_of _ _ _) -/(rk _ _ _).
apply/eqP; rewrite eqn_leq; apply/andP; split.
  apply: (rk_scaled (f := id) (g := id) (k := fun=> 1)) => // a b _ _.
  by rewrite mul1r derivativeE; reflexivity.
apply: (rk_scaled (f := id) (g := id) (k := fun=> 1)
  (l := fun b => (b.2.1`! * b.2.2`!)%:R^-1)) => //.
by move=> a b _ _; rewrite mul1r derivativeE mulKf ?factorials_neq0.
Qed.

Lemma h0_mixed monomials m pts :
  h0 K monomials m pts = mixed_h0 K monomials (nseq (size pts) m) pts.
Proof.
rewrite /h0 /mixed_h0; set same := flatten _; set any := flatten _.
by have -> : same = any by rewrite {}/same {}/any; elim: pts => //= pt pts ->.
Qed.

Lemma h0E m monomials pts : h0 K monomials m pts = (size monomials -
  rk monomials (conditions (nseq (size pts) m) pts) (@entry K))%N.
Proof. by rewrite h0_mixed mixed_h0E. Qed.

Lemma reaches_at_most (D : pred cell) monomials ms h :
  (forall a, D a -> a \in monomials) -> reaches D ms (size monomials - h) ->
  exists2 pts, size pts = size ms & (mixed_h0 K monomials ms pts <= h)%N.
Proof.
move=> sub [rows [pts [/allP inD sz le]]]; exists pts => //.
rewrite mixed_h0E leq_subLR addnC -leq_subLR; apply/(leq_trans le)/rk_subset.
by move=> a /inD/sub.
Qed.

(* The rank is at most the number of columns. *)
Lemma mixed_h0_lower monomials ms pts : size pts = size ms ->
  (size monomials - list_area ms <= mixed_h0 K monomials ms pts)%N.
Proof.
by move/size_conditions<-; rewrite mixed_h0E leq_sub2l ?rank_leq_col.
Qed.

Lemma reaches_mixed (D : pred cell) monomials ms :
  (forall a, D a -> a \in monomials) ->
  reaches D ms (minn (size monomials) (list_area ms)) ->
  general_mixed_h0 K monomials ms (size monomials - list_area ms).
Proof.
rewrite minnE => /reaches_at_most/[apply] -[pts sz le].
split; first exact: mixed_h0_lower.
by exists pts; split=> //; apply/eqP; rewrite eqn_leq le mixed_h0_lower.
Qed.

Lemma reaches_h0 m (D : pred cell) monomials r h :
  (forall a, D a -> a \in monomials) ->
  reaches D (nseq r m) (size monomials - h) ->
  (forall pts, size pts = r -> h <= h0 K monomials m pts)%N ->
  general_h0 K monomials m r h.
Proof.
move=> /reaches_at_most/[apply] -[pts /[!size_nseq] sz le] lower; split=> //.
by exists pts; split=> //; apply/eqP; rewrite eqn_leq lower // h0_mixed sz le.
Qed.

Lemma expected_h0_lower m monomials pts :
  (expected_h0 monomials m (size pts) <= h0 K monomials m pts)%N.
Proof.
rewrite h0_mixed /expected_h0 addn1 -list_area_nseq.
by rewrite mixed_h0_lower ?size_nseq.
Qed.

Lemma reaches_expected m (D : pred cell) monomials r :
  (forall a, D a -> a \in monomials) ->
  reaches D (nseq r m) (minn (size monomials) (r * triangle m)) ->
  general_h0 K monomials m r (expected_h0 monomials m r).
Proof.
move=> sub full; apply: reaches_h0 sub _ _ => [|pts <-].
  by rewrite /expected_h0 addn1 -minnE.
exact: expected_h0_lower.
Qed.
End Reaching.
