(* Lower bounds, by multiplying curves. They hold at any points. A class is
   (w,b): the monomials x^u y^v with v <= b and u + nv <= w. So aF + bH has w =
   a + nb, and the negative section is (0,1), with the one monomial 1.
     spare n w b ms     its monomials, less the conditions of the multiplicities
                        ms
     factor             a class with multiplicities, and how often it is taken
     product_bound      takes the factors off one by one, and counts what is
                        left
     dimension          that of the curves in a class, which is h0
     product_boundP     that is at most h0
   A factor with a spare monomial has a curve. Multiplying by it embeds the rest
   in the whole. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement Compat Matrices Ranks Cut.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.

Definition weighted n w b : seq cell :=
  [seq (u, v) | v <- iota 0 b.+1, u <- iota 0 (w.+1 - n * v)].

Definition spare n w b ms :=
  sumn [seq w.+1 - n * v | v <- iota 0 b.+1] - sumn (map triangle ms).

(* The multiplicities come as runs: a value, and how many points have it. *)
Record factor :=
  Factor { power : N; factor_weight : N; factor_b : N; runs : seq (N * N) }.

Definition multiplicities f : seq nat :=
  flatten [seq nseq r.2 (r.1 : nat) | r : N * N <- runs f].

Fixpoint lowered k (ms by_ms : seq nat) :=
  match ms, by_ms with
  | x :: ms, y :: by_ms => x - k * y :: lowered k ms by_ms
  | _, _ => ms
  end.

Fixpoint product_bound n w b ms factors :=
  if factors is f :: factors then
    let: (k, w', b', ms') :=
      (power f : nat, factor_weight f : nat, factor_b f : nat,
       multiplicities f) in
    if [&& 0 < spare n w' b' ms', k * w' <= w & k * b' <= b]
    then product_bound n (w - k * w') (b - k * b') (lowered k ms ms') factors
    else 0
  else spare n w b ms.

Lemma nth_lowered k ms by_ms i :
  nth 0 (lowered k ms by_ms) i = nth 0 ms i - k * nth 0 by_ms i.
Proof.
by elim: ms by_ms i => [|x ms IH] [|y s] [|i] //=; rewrite ?muln0 ?subn0.
Qed.

Lemma mem_weighted n w b a :
  (a \in weighted n w b) = (a.2 <= b) && (a.1 + n * a.2 <= w).
Proof.
apply/allpairsPdep/idP => [[v [u [+ + ->]]]|].
  by rewrite !mem_iota /=; lia.
case: a => u v /andP[vb uw]; exists v, u.
by rewrite !mem_iota; split=> //; move: vb uw => /=; lia.
Qed.

Lemma weighted_uniq n w b : uniq (weighted n w b).
Proof.
by apply: allpairs_uniq_dep (iota_uniq _ _) _ _
  => [v _|[? ?] [? ?] _ _ [-> ->]] //; apply: iota_uniq.
Qed.

Lemma hirzebruch_weighted n a b : hirzebruch n a b = weighted n (a + n * b) b.
Proof.
rewrite /hirzebruch addn1; congr flatten.
apply/eq_in_map => v; rewrite mem_iota => lt.
by congr (map _ (iota 0 _)); nia.
Qed.

Local Open Scope ring_scope.

Lemma coef_power (R : comRingType) (y : R) v j :
  (('X + y%:P) ^+ v)`_j = taylor y v j.
Proof.
elim: v j => [|v IH] j; first by rewrite coef1 taylor0.
by rewrite exprS mulrDl coefD coefXM coefCM taylorS addrC !IH; case: j.
Qed.

Section Curves.
Variable K : fieldType.
Local Notation curve := {poly {poly K}}.
Implicit Types f g : curve.

Definition co f (a : cell) := f`_a.2`_a.1.
Definition term (k : K) (a : cell) : curve := (k *: 'X^(a.1)) *: 'X^(a.2).

Lemma co_sum (I : finType) (F : I -> curve) a :
  co (\sum_i F i) a = \sum_i co (F i) a.
Proof. by rewrite /co !coef_sum. Qed.

Lemma co_term k a b : co (term k a) b = k * (b == a)%:R.
Proof.
case: a b => [u v] [u' v'].
rewrite /co coefZ coefXn mulr_natr coefMn coefZ coefXn xpair_eqE /=.
by rewrite -mulrnAr -mulrnA mulnb.
Qed.

Lemma co_product f g a : co (f * g) a != 0 ->
  exists b c, [/\ co f b != 0, co g c != 0, a.1 = (b.1 + c.1)%N
                & a.2 = (b.2 + c.2)%N].
Proof.
have some n (F : 'I_n -> K) : \sum_i F i != 0 -> exists i, F i != 0.
  move=> sum; apply/existsP; apply: contraNT sum => /existsPn none.
  by rewrite big1 // => i _; apply/eqP/negPn.
rewrite /co coefM coef_sum => /some[j].
rewrite coefM => /some[i]; rewrite mulf_eq0 => /norP[fb gc].
by exists (i : nat, j : nat), (a.1 - i, a.2 - j)%N; rewrite /= !subnKC ?leq_ord.
Qed.

Definition moved (pt : K * K) :=
  [rmorphism of comp_poly ('X + pt.2%:P%:P) \o
                map_poly (comp_poly ('X + pt.1%:P))].

Lemma moved_term pt k a o : co (moved pt (term k a)) o = k * entry a (pt, o).
Proof.
rewrite /co /= map_polyZ map_polyXn /= !comp_polyZ !rmorph_power
    /= !comp_polyX coefZ coef_power.
by rewrite /taylor -rmorph_power -rmorphMn /= coefMC coefZ coef_power mulrA.
Qed.

Variables (n : nat) (pt : nat -> K * K).

Definition has_order f i k :=
  forall o, co (moved (pt i) f) o != 0 -> (k <= o.1 + o.2)%N.

Definition in_system w b (ms : nat -> nat) f :=
  (forall a, co f a != 0 -> a \in weighted n w b) /\
  forall i, has_order f i (ms i).

Lemma in_system_mul w b ms w' b' ms' f g :
  in_system w b ms f -> in_system w' b' ms' g ->
  in_system (w + w') (b + b') (fun i => ms i + ms' i)%N (f * g).
Proof.
move=> [Cf Of] [Cg Og]; split=> [a /co_product[x [y [/Cf + /Cg + E1 E2]]]|i o].
  by rewrite !mem_weighted /= E1 E2; nia.
by rewrite rmorphM => /co_product[x [y [/Of + /Og + -> ->]]]; lia.
Qed.

Lemma in_system_weaken w b ms w' b' ms' f :
  in_system w b ms f -> (w <= w')%N -> (b <= b')%N ->
  (forall i, ms' i <= ms i)%N -> in_system w' b' ms' f.
Proof.
move=> [C O] ? ? le; split=> [a /C|i o /O]; last exact: leq_trans.
by rewrite !mem_weighted; lia.
Qed.

Lemma in_system_power w b ms f k : in_system w b ms f ->
  in_system (k * w) (k * b) (fun i => k * ms i)%N (f ^+ k).
Proof.
move=> S; elim: k => [|k IH]; last by rewrite exprS; apply: in_system_mul S IH.
split=> // a.
have -> : f ^+ 0 = term 1 (0, 0)%N by rewrite /term !expr0 !scale1r.
rewrite co_term mul1r.
by case: (a =P _) => [->|]; rewrite ?eqxx // mem_weighted muln0.
Qed.

Section System.
Variables w b : nat.
Local Notation mons := (weighted n w b).

Definition columns (ms : seq nat) :=
  [seq (pt i, o) | i <- iota 0 (size ms), o <- orders (nth 0%N ms i)].
Definition matrix_of ms := table_of mons (columns ms) (@entry K).
Definition curve_of (v : 'rV_(size mons)) := \sum_i term (v 0 i) mons`[i].
Definition vector_of f : 'rV_(size mons) := \row_i co f mons`[i].

Lemma curve_ofK : cancel curve_of vector_of.
Proof.
move=> v; apply/rowP => i.
rewrite mxE co_sum (bigD1 i) //= co_term eqxx mulr1 big1 ?addr0 // => j ne.
by rewrite co_term !(tnth_nth (0, 0)%N) nth_uniq ?weighted_uniq //
  eq_sym val_eqE (negPf ne) mulr0.
Qed.

Lemma curve_of_cells v a : co (curve_of v) a != 0 -> a \in mons.
Proof.
apply: contraNT => out; rewrite co_sum big1 // => i _; rewrite co_term.
by case: eqP out => [->|]; rewrite ?mem_at ?mulr0.
Qed.

Lemma vector_ofK f :
  (forall a, co f a != 0 -> a \in mons) -> curve_of (vector_of f) = f.
Proof.
move=> C; apply/polyP => v; apply/polyP => u.
rewrite -[LHS]/(co _ (u, v)) -[RHS]/(co f (u, v)).
have [/at_mem[i ->]|out] := boolP ((u, v) \in mons).
  by have /rowP/(_ i) := curve_ofK (vector_of f); rewrite !mxE.
rewrite (eqP (contraNT (@C _) out)).
by apply/eqP/(contraNT (@curve_of_cells _ _) out).
Qed.

Variable ms : seq nat.

(* The columns of the matrix are the low coefficients of a curve, once it is
   moved to each point. *)
Lemma kernelP v :
  v *m (matrix_of ms) = 0 <-> in_system w b (nth 0%N ms) (curve_of v).
Proof.
have E j : (v *m (matrix_of ms)) 0 j =
    co (moved (columns ms)`[j].1 (curve_of v)) (columns ms)`[j].2.
  rewrite mxE rmorph_sum co_sum; apply: eq_bigr => i _.
  by rewrite moved_term mxE -surjective_pairing.
split=> [zero|[_ O]].
  split=> [|i o]; first exact: curve_of_cells.
  apply: contraNT; rewrite -ltnNge => lt.
  have /at_mem[j Ej] : (pt i, o) \in (columns ms).
    apply/allpairsPdep; exists i, o; rewrite mem_iota mem_orders; split=> //.
    by case: (ltnP i (size ms)) lt => // /(nth_default 0%N)->.
  by have := E j; rewrite -Ej zero mxE => <-.
apply/rowP => j; rewrite E mxE; have /allpairsPdep[i [o [_ + ->]]] := mem_at j.
by rewrite mem_orders ltnNge => /(contraNT (@O i o))/eqP.
Qed.

Definition dimension := \rank (kermx (matrix_of ms)).

Lemma spare_le : (spare n w b ms <= dimension)%N.
Proof.
rewrite /dimension mxrank_ker; apply: leq_sub.
  by rewrite size_allpairs_dep (eq_map (fun v => size_iota 0 (w.+1 - n * v))).
apply: leq_trans (rank_leq_col _) _.
rewrite size_allpairs_dep (eq_map (fun i => size_orders (nth 0%N ms i))).
by rewrite (map_comp triangle) -/(mkseq _ _) mkseq_nth.
Qed.

Lemma curve_of_eq0 v : curve_of v = 0 -> v = 0.
Proof.
by move=> E; rewrite -[v]curve_ofK E; apply/rowP => i; rewrite !mxE /co !coef0.
Qed.

Lemma some_curve :
  (0 < spare n w b ms)%N -> exists2 g, g != 0 & in_system w b (nth 0%N ms) g.
Proof.
move/leq_trans/(_ spare_le).
rewrite lt0n mxrank_eq0 => /rowV0Pn[v /sub_kermxP/kernelP S v0].
by exists (curve_of v) => //; apply: contra_neq v0; apply: curve_of_eq0.
Qed.
End System.

(* G is the matrix of the product with g. It maps the one kernel into the other,
   and is injective there. *)
Lemma dimension_le w b ms w' b' ms' g : g != 0 ->
  (forall f, in_system w b (nth 0%N ms) f ->
    in_system w' b' (nth 0%N ms') (g * f)) ->
  (dimension w b ms <= dimension w' b' ms')%N.
Proof.
move=> g0 embed.
pose G :=
    \matrix_(i, j) co (g * term 1 (weighted n w b)`[i]) (weighted n w' b')`[j].
have image v : (v <= kermx (matrix_of w b ms))%MS ->
    curve_of (v *m G) = g * curve_of v /\
      in_system w' b' (nth 0%N ms') (g * curve_of v).
  move/sub_kermxP/kernelP/embed => S; split=> //.
  rewrite -(vector_ofK S.1); congr curve_of.
  apply/rowP => j; rewrite !mxE mulr_sumr co_sum; apply: eq_bigr => i _.
  by rewrite mxE /co /term -!scalerAr !coefZ -!scalerAl scale1r coefZ.
rewrite /dimension -(mxrank_mul_ker _ G) -[X in (_ <= X)%N]addn0.
apply: leq_add.
  apply/mxrankS/row_subP => i; rewrite row_mul.
  have [E S] := image _ (row_sub i _).
  by apply/sub_kermxP/kernelP; rewrite E.
rewrite leqn0 mxrank_eq0; apply/rowV0P => v.
rewrite sub_capmx => /andP[/image[E _] /sub_kermxP zero].
apply/curve_of_eq0/(mulfI g0); rewrite -E zero mulr0 /curve_of big1 // => i _.
by rewrite mxE /term !scale0r.
Qed.

Lemma product_bound_le w b ms factors :
  (product_bound n w b ms factors <= dimension w b ms)%N.
Proof.
elim: factors w b ms => [|f factors IH] w b ms /=; first exact: spare_le.
case: ifP
    => // /and3P[/some_curve[g g0 /(in_system_power (power f)) S]
                 w_fits b_fits].
apply: leq_trans (IH _ _ _) (dimension_le (expf_neq0 (power f) g0) _)
    => h /(in_system_mul S) Sh.
by apply: in_system_weaken Sh _ _ _ => [||i];
  rewrite ?subnKC // nth_lowered -leq_subLR.
Qed.
End Curves.

Lemma dimensionE (K : fieldType) n a b m pts : [char K] =i pred0 ->
  dimension n (nth (0, 0) pts) (a + n * b) b (nseq (size pts) m) =
  h0 K (hirzebruch n a b) m pts.
Proof.
move=> charK; rewrite h0E // hirzebruch_weighted /dimension mxrank_ker.
suff same : columns (nth (0, 0) pts) (nseq (size pts) m) =i conditions
    (nseq (size pts) m) pts.
  congr subn; apply/eqP.
  by rewrite eqn_leq !rk_subset_cols // => c; rewrite same.
move=> [p o]; rewrite mem_conditions //= -mem_orders; apply/allpairsPdep/andP.
  case=> i [o' [+ + [-> ->]]].
  rewrite mem_iota size_nseq nth_nseq /= => /[dup] lt ->.
  by rewrite mem_nth.
case=> in_pts lt; exists (index p pts), o.
by rewrite mem_iota size_nseq nth_nseq /= index_mem in_pts nth_index.
Qed.

Theorem product_boundP (K : fieldType) n a b m pts factors :
  [char K] =i pred0 ->
  (product_bound n (a + n * b) b (nseq (size pts) m) factors <=
   h0 K (hirzebruch n a b) m pts)%N.
Proof. by move/dimensionE<-; apply: product_bound_le. Qed.
