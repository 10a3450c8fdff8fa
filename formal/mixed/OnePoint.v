(* What one more point does, without a matrix.
     reaches_simple   a simple point imposes a condition, if anything is left
     reaches_swap     x and y may be swapped
     reaches_origin   in the plane, one general point may be the origin *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement Compat Matrices Limits Ranks Falling.
From Hirz Require Import Reduction Cut.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.

Definition cell_list (D : seq nat) : seq cell :=
  [seq (u, v) | u <- iota 0 (size D), v <- iota 0 (nth 0 D u)].

Lemma mem_cell_list D a : (a \in cell_list D) = cells D a.
Proof.
apply/allpairsPdep/idP => [[u [v [_ + ->]]]|]; first by rewrite mem_iota.
case: a => u v inD; exists u, v; rewrite !mem_iota; split=> //=.
by apply: contraTT inD; rewrite -leqNgt /cells => /(nth_default 0)/= ->.
Qed.

Lemma size_cell_list D : size (cell_list D) = sumn D.
Proof.
rewrite size_allpairs_dep -[in RHS](mkseq_nth 0 D); congr sumn.
by apply: eq_map => u; rewrite size_iota.
Qed.

Lemma cell_list_uniq D : uniq (cell_list D).
Proof.
apply: allpairs_uniq_dep (iota_uniq _ _) _ _
    => [v _|[? ?] [? ?] _ _ [-> ->]] //.
exact: iota_uniq.
Qed.

Section Points.
Variable K : fieldType.
Hypothesis charK : [char K]%R =i pred0.

Section Simple.
Variable D : seq nat.
Local Notation listed := (cell_list D).

(* On the curve (t, t^(size D)), the monomials are different powers of t. *)
Lemma somewhere_not_zero (f : 'I_(size listed) -> K) i : f i != 0%R ->
  exists pt, (\sum_j f j * entry listed`[j] (pt, (0, 0)%N) != 0)%R.
Proof.
move=> fi; pose power (a : cell) := a.2 * size D + a.1.
have inside j : (listed`[j]).1 < size D.
  by case/allpairsPdep: (mem_at j) => u [v [+ _ ->]]; rewrite mem_iota.
have apart j : power listed`[i] = power listed`[j] -> j = i.
  move=> E; apply/(tuple_uniqP (in_tuple _) (cell_list_uniq D)).
  move: (inside i) (inside j) E; rewrite /power.
  case: (_`[i]) (_`[j]) => [u v] [u' v'] /= ? ? E.
  by have Ev : v' = v; [nia | congr pair; lia].
have [|t ok] :=
    not_a_root charK (p := (\sum_j f j *: 'X^(power listed`[j]))%R).
  apply: contra_neq fi => /polyP/(_ (power listed`[i])).
  rewrite coef0 coef_sum (bigD1 i) //= coefZ coefXn eqxx mulr1 big1 ?addr0 //
      => j.
  rewrite coefZ coefXn.
  by case: (power _ =P _) => [/apart->|]; rewrite ?eqxx ?mulr0.
exists (t, t ^+ size D)%R; congr (_ != _): ok.
rewrite horner_sum; apply: eq_bigr => j _.
by rewrite hornerZ hornerXn /entry /taylor /= !bin0 !subn0
  !mulr1n -exprM -exprD addnC mulnC.
Qed.

Lemma reaches_simple ms k : reaches K (cells D) ms k ->
  reaches K (cells D) (1 :: ms) (minn (sumn D) k.+1).
Proof.
move=> [rows [pts [/allP inD sz le]]]; set cols := conditions ms pts in le.
have {rows inD le} : k <= rk listed cols (@entry K).
  by apply/(leq_trans le)/rk_subset => a /inD; rewrite mem_cell_list.
suff [pt more] : exists pt,
    minn (sumn D) (rk listed cols (@entry K)).+1 <=
    rk listed ((pt, (0, 0)) :: cols) (@entry K).
  move=> le; exists listed, (pt :: pts); rewrite /= sz; split=> //.
    by apply/allP => a; rewrite mem_cell_list.
  by apply: leq_trans more; move: (rk _ _ _) le => r; lia.
case: (leqP (sumn D) (rk listed cols (@entry K))) => [full|].
  exists (0, 0)%R.
  by apply: leq_trans (geq_minl _ _) (leq_trans full (rk_add_column _ _ _ _)).
(* Some polynomial is left, and the new point is one at which it is not 0. *)
rewrite -{1}size_cell_list -subn_gt0 -mxrank_ker lt0n mxrank_eq0.
case/rowV0Pn=> f /sub_kermxP/rowP zero /rV0Pn[i /somewhere_not_zero[pt sees]].
exists pt; apply: leq_trans (geq_minr _ _) _.
apply: (rk_pivot
        (w := fun b => \sum_j f 0 j * entry listed`[j] b)%R _ _ sees).
  by exists (f 0%R).
move=> _ /at_mem[l ->]; move: (zero l); rewrite !mxE => E; rewrite -[RHS]E.
by apply: eq_bigr => j _; rewrite mxE.
Qed.
End Simple.

Lemma reaches_swap (D D' : pred cell) ms k :
  (forall u v, D (u, v) -> D' (v, u)) -> reaches K D ms k -> reaches K D' ms k.
Proof.
move=> sub [rows [pts [/allP inD sz le]]].
exists [seq (a.2, a.1) | a <- rows], [seq (pt.2, pt.1) | pt <- pts].
rewrite size_map all_map; split=> //; first by apply/allP => -[u v] /inD/sub.
apply/(leq_trans le)/(rk_renamed (f := fun a => (a.2, a.1))
    (g := fun b => ((b.1.2, b.1.1), (b.2.2, b.2.1)))) => [a|b|a b _ _].
- exact: map_f.
- move/(conditions_map (fun pt : K * K => (pt.2, pt.1)))/conditionsP=> [m ? ?].
  by apply/conditionsP; exists m; rewrite // addnC.
exact: mulrC.
Qed.

(* By the binomial theorem. *)
Lemma taylor_shift (p : K) u : exists c : nat -> K, forall x i,
  (taylor (x + p) u i = \sum_(l < u.+1) c l * taylor x l i)%R.
Proof.
exists (fun l => p ^+ (u - l) *+ 'C(u, l))%R => x i.
have Etaylor (y : K) v : taylor y v i = ((('X + y%:P) ^+ v)`_i)%R.
  by have := coef_line 1%R y v i; rewrite scale1r expr1n mul1r => ->.
rewrite Etaylor polyCD addrA addrC exprDn coef_sum; apply: eq_bigr => l _.
by rewrite coefMn -rmorph_power coefCM Etaylor mulrnAl.
Qed.

(* A translation keeps the degree. At the origin, the point sees only the
   monomials of a degree below its multiplicity. *)
Lemma reaches_origin d m ms k : reaches K (surface 1 0 d) (m :: ms) k ->
  reaches K (fun a => m <= a.1 + a.2 <= d) ms (k - triangle m).
Proof.
move=> [rows [[|p pts] [/allP inD //= [sz] le]]].
pose high := [seq a <- orders d.+1 | m <= a.1 + a.2].
pose move (pt : K * K) := (pt.1 - p.1, pt.2 - p.2)%R.
exists high, (map move pts); rewrite size_map leq_subLR; split=> //.
  by apply/allP => a; rewrite mem_filter mem_orders.
pose cols := conditions (m :: ms) (p :: pts).
pose moved a (b : K * K * cell) := entry a (move b.1, b.2).
have {le} : k <= rk (orders m ++ high) cols moved.
  apply/(leq_trans le)/rk_spans => -[u v] /inD; rewrite /surface /= => inside.
  have [[c Ec] [c' Ec']] := (taylor_shift p.1 u, taylor_shift p.2 v).
  exists (fun b => \sum_(l < u.+1) \sum_(l' < v.+1)
    c l * c' l' * moved (l : nat, l' : nat) b)%R => [|b _].
    apply: spans_sum => l; apply: spans_sum => l'; apply/spansZ/spans_mem.
    rewrite mem_cat mem_filter !mem_orders /=.
    by have := ltn_ord l; have := ltn_ord l'; lia.
  rewrite /entry /= -[b.1.1](subrK p.1) -[b.1.2](subrK p.2) Ec Ec' mulr_suml.
  apply: eq_bigr => l _; rewrite mulr_sumr; apply: eq_bigr => l' _.
  exact: mulrACA.
move/leq_trans; apply; apply: leq_trans (rk_cat _ _ _ _) _.
rewrite size_orders leq_add2l; apply: rk_spans_cols => b.
rewrite /cols [conditions _ _]/= mem_cat => /orP[/mapP[o + ->]|cb].
  rewrite mem_orders => low; exists (fun=> 0%R) => [|a]; first exact: spans0.
  rewrite mem_filter /moved /entry /= !subrr !taylor_at0 -natrM mulnb.
  rewrite -xpair_eqE -!surjective_pairing.
  by case: eqP => // ->; rewrite leqNgt low.
exists (flip (@entry K) (move b.1, b.2)) => //.
exact/spans_mem/conditions_map.
Qed.
End Points.
