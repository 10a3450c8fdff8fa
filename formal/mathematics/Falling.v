(* Lemma 2, second part: if the cells of each layer fall to the bottom, no rank
   rises.
     vandermonde   the binomials C(v,i), i < k, are independent at k distinct v
     reaches_fall  the lemma
   A layer of k cells has a basis (y-1)^l + O((y-1)^(l+1)), for l < k.
   Put y = 1 + tz, divide by t^l, and let t tend to 0. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement Matrices Limits Ranks Coordinates.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Falling.
Variable K : fieldType.
Hypothesis charK : [char K] =i pred0.

Definition binomial_at (i v : nat) : K := 'C(v, i)%:R.

Lemma spans_roots k (roots : seq nat) i : (size roots + i < k)%N ->
  spans (iota 0 k) binomial_at
    (fun v => \prod_(w <- roots) (v%:R - w%:R) * 'C(v, i)%:R).
Proof.
elim: roots i => [|w roots IH] i /= lt.
  by apply: spans_ext (spans_mem (a := i) _ _) => [v|];
    rewrite ?big_nil ?mul1r ?mem_iota.
have /IH S : (size roots + i < k)%N by lia.
have /IH S1 : (size roots + i.+1 < k)%N by lia.
apply: spans_ext (spansD (spansD (spansZ i.+1%:R S1) (spansZ i%:R S))
                  (spansZ (- w%:R) S)) => v.
rewrite big_cons; move: (\prod_(_ <- _) _) => p.
by rewrite -mulrA !(mulrCA _ p) -!mulrDr mulrDl mul_binomial.
Qed.

(* Lagrange's polynomial. *)
Lemma spans_one_of (S : seq nat) a : uniq S -> a \in S ->
  exists2 w, spans (iota 0 (size S)) binomial_at w
    & {in S, forall v, (w v != 0) = (v == a)}.
Proof.
move=> un Sa; eexists; first apply: (@spans_roots _ (rem a S) 0).
  by rewrite size_rem // addn0; case: S Sa {un}.
move=> v Sv.
rewrite /= bin0 mulr1 prodf_seq_eq0 (eq_has (a2 := pred1 v)) => [|w].
  by rewrite (has_pred1 v (rem a S)) (mem_rem_uniq _ un) inE /= Sv andbT negbK.
by rewrite /= subr_eq0 natK_eq // eq_sym.
Qed.

Lemma vandermonde (S : seq nat) :
  uniq S -> (size S <= rk (iota 0 (size S)) S binomial_at)%N.
Proof. by move=> un; apply: rk_diagonal => // a; apply: spans_one_of. Qed.

Lemma coef_line (t y : K) v j :
  ((t *: 'X + y%:P) ^+ v)`_j = t ^+ j * taylor y v j.
Proof.
elim: v j => [|v IH] j.
  by rewrite coef1 taylor0; case: j => [|j]; rewrite ?mulr1 ?mulr0.
rewrite exprS mulrDl coefD -scalerAl coefZ coefXM coefCM
    taylorS mulrDr addrC !IH mulrCA.
by case: j => [|j] /=; rewrite ?mulr0 // [t * _]mulrA -exprS.
Qed.

Lemma taylor_near_1 (t y : K) v j n : (v < n)%N ->
  \sum_(l < n) 'C(v, l)%:R * (t ^+ l * taylor y l j) =
  t ^+ j * taylor (t * y + 1) v j.
Proof.
move=> lt; rewrite -coef_line polyCD addrA exprD1n coef_sum.
rewrite (big_ord_widen n
    (fun l => ((t *: 'X + (t * y)%:P) ^+ l *+ 'C(v, l))`_j)) // [RHS]big_mkcond.
apply: eq_bigr => l _; case: ltnP => [_|/bin_small->]; last by rewrite mul0r.
rewrite coefMn mulr_natl polyCM mul_polyC -scalerDr exprZn
    coefZ -['X]scale1r coef_line.
by rewrite expr1n mul1r.
Qed.

(* E tends to the l-th cell as t tends to 0, and until then is a combination of
   the cells S. *)
Definition layer_limit (S : seq nat) l (E : K * nat -> {poly K}) :=
  (forall b, (E b).[0] = taylor b.1 l b.2) /\
  forall t, t != 0 -> spans S (fun v b => t ^+ b.2 * taylor (t * b.1 + 1) v b.2)
    (fun b => (E b).[t]).

(* By Vandermonde, some combination w of the layer's cells starts with (y-1)^l.
   Divided by t^l, its expansion at y = 1 + tz is a polynomial in t. *)
Lemma layer_falls S l : uniq S -> (l < size S)%N -> exists E, layer_limit S l E.
Proof.
move=> un lt.
have [|w [f Ef] low] := @rk_full _ _ _ S (iota 0 (size S))
    (flip binomial_at) (fun i => (i == l)%:R).
  by rewrite size_iota rk_flip vandermonde.
have {}low i : (i <= l)%N -> w i = (i == l)%:R.
  by move=> le; rewrite low // mem_iota; lia.
pose n := (maxn l (\max_i S`[i])).+1.
have ln : (l < n)%N by rewrite ltnS leq_maxl.
exists (fun b => \sum_(i < n) (w i * taylor b.1 i b.2) *: 'X^(i - l)).
split=> [b|t t0].
  rewrite horner_sum (bigD1 (Ordinal ln)) //= big1 => [|i].
    by rewrite low // eqxx subnn hornerZ hornerXn mul1r mulr1 addr0.
  rewrite -val_eqE /= hornerZ hornerXn expr0n subn_eq0 => /negPf ne.
  by case: leqP => [/low->|_]; rewrite ?ne ?mul0r ?mulr0.
(* For t other than 0 it is still a combination of those cells. *)
exists (fun k => t ^- l * f k) => b; under [RHS]eq_bigr => k _.
  rewrite -(@taylor_near_1 _ _ _ _ n) ?ltnS ?leq_max ?leq_bigmax
      ?orbT // mulr_sumr.
  over.
rewrite exchange_big horner_sum; apply: eq_bigr => i _ /=.
under eq_bigr do rewrite mulrA -[_ * f _ * _]mulrA.
rewrite -mulr_suml -mulr_sumr -Ef hornerZ hornerXn.
case: (leqP l i) => [le|lt']; last first.
  by rewrite low ?(ltnW lt') // ltn_eqF // mulr0 !mul0r.
by rewrite exprB ?unitfE // [RHS]mulrACA [RHS]mulrC [t ^- l * _]mulrC.
Qed.

(* Each fallen cell is such a limit, and a rank can only drop in a limit. *)
Lemma reaches_fall (layer : nat -> seq nat) ms k : (forall u, uniq (layer u)) ->
  reaches K (fun a => a.2 < size (layer a.1))%N ms k ->
  reaches K (fun a => a.2 \in layer a.1) ms k.
Proof.
move=> un [rows [pts [/allP inD sz le]]].
have [|E EE] := @seq_choice _ _ (fun=> 0)
    (fun a : cell => layer_limit (layer a.1) a.2) rows.
  by move=> a /inD; apply: layer_falls.
have [t] := rk_limit charK rows (conditions ms pts)
  (fun a b => taylor b.1.1 a.1 b.2.1 *: E a (b.1.2, b.2.2))
    (negbT (polyX_eq0 _)).
rewrite hornerX => t0 lim; pose move (pt : K * K) := (pt.1, t * pt.2 + 1).
pose all_rows := [seq (a.1, v) | a <- rows, v <- layer a.1].
exists all_rows, (map move pts); rewrite size_map; split=> //.
  by apply/allP => _ /allpairsPdep[a [v [_ ? ->]]].
apply: leq_trans le (leq_trans _ (leq_trans lim _)).
  apply: (rk_renamed (f := id) (g := id)) => // a b /EE[at0 _] _.
  by rewrite hornerZ at0.
pose e a (b : K * K * cell) := t ^+ b.2.2 * entry a (move b.1, b.2).
apply: leq_trans (_ : rk all_rows (conditions ms pts) e <= _)%N; last first.
  apply: (rk_scaled (f := id)
          (k := fun=> 1) _ (@conditions_map _ _ ms move pts)) => // a b _ _.
  by rewrite mul1r /e; reflexivity.
(* At t, each row is a combination of cells that have not fallen. *)
apply: rk_spans => a ra; have [_ /(_ t t0) S] := EE a ra.
eexists; last by move=> b _; rewrite hornerZ; reflexivity.
apply: (spans_comp (g := fun b : K * K * cell => (b.1.2, b.2.2)) S) => v av.
apply: spans_ext (spans_mem (a := (a.1, v)) _ _) => [b|]; first exact: mulrCA.
by apply/allpairsPdep; exists a, v.
Qed.
End Falling.
