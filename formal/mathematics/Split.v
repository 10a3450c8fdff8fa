(* Lemma 4: ranks add up over two sets of cells that a weight separates.
     reaches_join    the second group of points moves by the torus, and the
                     matrix tends to two blocks
     reaches_split   the case of a horizontal line
   Lemma 3 is a case of reaches_join too. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement Matrices Limits Ranks Coordinates.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Split.
Variable K : fieldType.
Hypothesis charK : [char K] =i pred0.

Let plus (z : int) := if z is Posz n then n else 0%N.

(* Scale the rows so that all entries are polynomials in t. At t = 0 the two
   blocks off the diagonal vanish. *)
Lemma rk_separate (A B : eqType) r1 r2 (c1 c2 : seq B) (e : A ->
    B -> K) (w : A -> int) :
  {in r1, forall a, 0 < w a} -> {in r2, forall a, w a < 0} ->
  exists2 t : K,
    t != 0 & (rk r1 c1 e + rk r2 c2 e <=
    rk (r1 ++ r2) (map (pair false) c1 ++ map (pair true) c2)
    (fun a b => (if b.1 then t ^ w a else 1) * e a b.2)%R)%N.
Proof.
move=> pos neg; set cols := _ ++ map _ c2.
pose E a (b : bool * B) := e a b.2 *: 'X^(plus (if b.1 then w a else - w a)).
have [t] := rk_limit charK (r1 ++ r2) cols E (negbT (polyX_eq0 _)).
rewrite hornerX => t0 lim; exists t => //.
apply: leq_trans (leq_trans lim _); last first.
  apply: (rk_scaled (f := id) (g := id) (k := fun a => t ^+ plus (- w a))
          (l := fun=> 1)) => //.
  move=> a [[] b] _ _; rewrite hornerZ hornerXn !mul1r mulrC //= mulrA.
  congr (_ * _).
  rewrite !exprnP -expfzDr //; congr (_ ^ _).
  by case: (w a) => [[|n]|n] //=; rewrite NegzE subrr.
(* The matrix at t = 0. *)
have at0 a b :
    (E a b).[0] = e a b.2 * (plus (if b.1 then w a else - w a) == 0%N)%:R.
  by rewrite hornerZ hornerXn expr0n.
apply: leq_trans (rk_blocks _ _); first apply: leq_add.
- apply: (rk_renamed (f := id) _ (fun b => @map_f _ _ (pair false) c1 b))
    => // a b /pos.
  by rewrite at0 /=; case: (w a) => [[|n]|n] //; rewrite mulr1.
- apply: (rk_renamed (f := id) _ (fun b => @map_f _ _ (pair true) c2 b))
    => // a b /neg.
  by rewrite at0 /=; case: (w a) => [[|n]|n] //; rewrite mulr1.
- move=> a _ /pos + /mapP[b _ ->].
  by rewrite at0 /=; case: (w a) => [[|n]|n] //; rewrite mulr0.
move=> a _ /neg + /mapP[b _ ->].
by rewrite at0 /=; case: (w a) => [[|n]|n] //; rewrite mulr0.
Qed.

Lemma taylor_scale (s x : K) u i :
  s ^+ i * taylor (s * x) u i = s ^+ u * taylor x u i.
Proof.
rewrite /taylor !mulrnAr exprMn mulrA -exprD.
by case: (leqP i u) => [/subnKC->|/bin_small->].
Qed.

(* The weight needs to be linear only on the cells that one condition of the
   second group sees. *)
Lemma reaches_join (p q : int) (w : cell -> int) (D1 D : pred cell)
    ms1 k1 rows ms pts :
  reaches K D1 ms1 k1 -> size pts = size ms ->
  (forall a, D1 a -> D a /\ 0 < w a) -> {in rows, forall a, D a /\ w a < 0} ->
  {in conditions ms pts, forall b, exists z : int,
     forall a, @entry K a b != 0 -> w a = p * a.1 + q * a.2 + z} ->
  reaches K D (ms1 ++ ms) (k1 + rk rows (conditions ms pts) (@entry K)).
Proof.
move=> [rows1 [pts1 [/allP inD1 sz1 le]]] sz first second
    /(seq_choice 0)[z linear].
have [t t0 sep] :=
    rk_separate (conditions ms1 pts1) (conditions ms pts) (@entry K)
  (fun a ra => (first a (inD1 a ra)).2) (fun a ra => (second a ra).2).
pose move (pt : K * K) := (t ^ p * pt.1, t ^ q * pt.2).
exists (rows1 ++ rows), (pts1 ++ map move pts).
rewrite conditions_cat // !size_cat size_map sz sz1; split=> //.
  by apply/allP => a; rewrite mem_cat => /orP[/inD1/first|/second] [].
apply: leq_trans (leq_add le (leqnn _)) (leq_trans sep _).
(* Moving a point multiplies its entries by t^w, up to a factor for each
   column. *)
apply: (rk_scaled (f := id)
        (g := fun b : bool * _ => if b.1 then (move b.2.1, b.2.2) else b.2)
  (k := fun=> 1) (l := fun b => if b.1 then
                  t ^ z b.2 * monomial (t ^ p, t ^ q) b.2.2 else 1)) => //.
  move=> _ /[!mem_cat] /orP[] /mapP[b cb ->] /=; first by rewrite cb.
  by rewrite conditions_map ?orbT.
move=> a b' _; rewrite mem_cat mul1r => /orP[] /mapP[b cb ->] //=.
rewrite -mulrA [monomial _ _ * _]mulrACA /= !taylor_scale mulrACA -/(entry a b).
have [->|/(linear b cb)->] := eqVneq (entry a b) 0; first by rewrite !mulr0.
by rewrite [RHS]mulrA !exprnP !exprz_exp -!expfzDr // addrC.
Qed.

Lemma reaches_split (D : pred cell) height ms1 ms2 k1 k2 :
  reaches K (fun a => D a && (height <= a.2)%N) ms1 k1 ->
  reaches K (fun a => D a && (a.2 < height)%N) ms2 k2 ->
  reaches K D (ms1 ++ ms2) (k1 + k2).
Proof.
move=> upper [rows [pts [/allP lower sz le]]].
apply: reaches_le (leq_add (leqnn k1) le).
apply: (reaches_join (p := 0) (q := 2%:Z)
  (w := fun a => 2%:Z * a.2 + 1 - 2%:Z * height) upper sz).
- by move=> a /andP[? ?]; split=> //; lia.
- by move=> a /lower/andP[? ?]; split=> //; lia.
by move=> b _; exists (1 - 2%:Z * height) => a _; lia.
Qed.
End Split.
