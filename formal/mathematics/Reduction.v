(* Lemma 3: reduction by rows.
     reaches_reduce   one more point takes up to m-v cells off one end of each
                      row v
     cells D          the cells of a diagram. A list of layers starts at the end
                      that is reduced.
     good_diagram D   D is good
     takes o D D'     D' is left when each row v has lost its first (o v) cells,
                      and the layers fall
     leads D D'       D is good if D' is, whatever layers follow both *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement Matrices Limits Ranks Coordinates Falling.
From Hirz Require Import Split.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.

Definition cells (D : seq nat) : pred cell := fun a => a.2 < nth 0 D a.1.

Definition loss (owed : nat -> nat) h := count (fun v => 0 < owed v) (iota 0 h).

Lemma loss_below o h a :
  a <= h -> (forall v, v < h -> (0 < o v) = (v < a)) -> loss o h = a.
Proof.
move=> le E; rewrite /loss (@eq_in_count _ _ (fun v => v < 0 + a)) => [|v].
  by rewrite -size_filter filter_iota_ltn ?size_iota.
by rewrite mem_iota => /E.
Qed.

Inductive takes : (nat -> nat) -> seq nat -> seq nat -> Prop :=
| TakesNothing o D of (forall v, o v = 0) : takes o D D
| TakesLayer o o' h h' D D' of (forall v, o' v = o v - (v < h))
    & h' = h - loss o h & takes o' D D' : takes o (h :: D) (h' :: D').

Lemma takes_ext o o' D D' : o =1 o' -> takes o D D' -> takes o' D D'.
Proof.
move=> + T; case: T => [{}o E zero|{}o o2 h h' E E' Eo Eh T] eq.
  by apply: TakesNothing => v; rewrite -eq.
apply: TakesLayer T => [v|]; first by rewrite Eo eq.
by rewrite Eh; congr subn; apply: eq_count => v; rewrite eq.
Qed.

Lemma takes_cat o D D' P : takes o D D' -> takes o (D ++ P) (D' ++ P).
Proof.
by elim=> [? ? /TakesNothing|? ? ? ? ? ? Eo Eh _ IH];
  [apply | apply: TakesLayer IH].
Qed.

Lemma takes_ends o D D' : takes o D D' -> exists ends : nat -> nat,
  [/\ forall v, count (fun u => v < nth 0 D u) (iota 0 (ends v)) = o v,
      forall u, count (fun v => ends v <= u) (iota 0 (nth 0 D u)) = nth 0 D' u
    & forall v, o v = 0 -> ends v = 0].
Proof.
elim=> {o D D'} [o D zero|o o' h h' D D' Eo -> _ [ends [rows layers zero]]].
  by exists (fun=> 0); split=> // u; rewrite count_predT size_iota.
exists (fun v => if o v == 0 then 0 else (ends v).+1); split=> [v|[|u]|v ->] //.
- case: eqP => [->//|ne].
  rewrite /= (iotaDl 1 0) count_map [count _ _]rows Eo; lia.
- rewrite /= -{2}(size_iota 0 h) -(count_predC (fun v => 0 < o v)) addKn.
  by apply: eq_count => v /=; case: (o v).
rewrite /= -layers; apply: eq_count => v; case: eqP => // o0.
by rewrite zero // Eo o0.
Qed.

Lemma takes_size m o D D' : takes o D D' -> (forall v, m <= v -> o v = 0) ->
  sumn D = sumn D' + sumn (map o (iota 0 m)).
Proof.
elim=> {o D D'} [o D zero _|o o' h h' D D' Eo -> _ IH high].
  by rewrite (eq_map zero); elim: (iota 0 m) => //; rewrite addn0.
have /IH : forall v, m <= v -> o' v = 0 by move=> v le; rewrite Eo high.
have -> : sumn (map o (iota 0 m)) =
    sumn (map o' (iota 0 m)) + count (fun v => (0 < o v) && (v < h)) (iota 0 m).
  by elim: (iota 0 m) => //= v s ->; rewrite Eo; lia.
have -> : count (fun v => (0 < o v) && (v < h)) (iota 0 m) = loss o h.
  rewrite /loss -!size_filter; apply/perm_size/uniq_perm => [||v];
    rewrite ?filter_uniq ?iota_uniq // !mem_filter !mem_iota.
  by have := high v; lia.
have := count_size (fun v => 0 < o v) (iota 0 h).
by rewrite size_iota /loss /=; lia.
Qed.

Section AnyMultiplicities.
Variable K : fieldType.
Hypothesis charK : [char K]%R =i pred0.

(* At (1,0), the conditions of order j in y see only the row j. *)
Let on_axis : K * K := (1, 0)%R.

Let entry_on_axis a o :
  entry a (on_axis, o) = ((a.2 == o.2)%:R * binomial_at K o.1 a.1)%R.
Proof. by rewrite /entry taylor_at0 taylor_at1 mulrC. Qed.

(* So its matrix has one block for each row, which is Vandermonde's. *)
Lemma rk_on_axis m (taken : nat -> seq nat)
    (rows := [seq (u, v) | v <- iota 0 m, u <- taken v]) :
  (forall v, v < m -> uniq (taken v) /\ size (taken v) <= m - v) ->
  size rows <= rk rows (conditions [:: m] [:: on_axis]) (@entry K).
Proof.
have rowsP a : a \in rows -> a.2 < m /\ a.1 \in taken a.2.
  by case/allpairsPdep=> v [u [+ ? ->]]; rewrite mem_iota.
move=> rows_ok; rewrite -rk_flip.
apply: rk_diagonal => [|[u v] /rowsP/=[lt tu]].
  apply: allpairs_uniq_dep (iota_uniq _ _) _ _
      => [v|[? ?] [? ?] _ _ [-> ->]] //.
  by rewrite mem_iota => /rows_ok[].
have [un sz] := rows_ok v lt; have [w S Ew] := spans_one_of charK un tu.
exists (fun a => (a.2 == v)%:R * w a.1)%R => [|[u' v'] /rowsP/=[_]].
  apply: (spans_comp (g := fst) S) => i; rewrite mem_iota => lti.
  apply: spans_ext (spans_mem (a := (on_axis, (i, v))) _ _) => [a|].
    exact: entry_on_axis.
  by rewrite (@mem_conditions _ 1) // mem_head /=; lia.
rewrite xpair_eqE; case: (v' =P v) => [-> /Ew|]; first by rewrite mul1r andbT.
by rewrite mul0r eqxx andbF.
Qed.

(* The weight is the distance from the place where each row is cut. *)
Lemma reaches_reduce m (far : bool) (ends : nat -> nat) (taken : nat -> seq nat)
    (D : pred cell) ms k :
  (forall v, v < m -> [/\ uniq (taken v), size (taken v) <= m - v &
     {in taken v, forall u, D (u, v) && ((u < ends v) (+) far)}]) ->
  reaches K (fun a => D a && ~~ ((a.1 < ends a.2) (+) far)) ms k ->
  reaches K D (m :: ms) (k + sumn [seq size (taken v) | v <- iota 0 m]).
Proof.
move=> rows_ok rest; rewrite -(size_allpairs_dep (fun v u : nat => (u, v))).
apply: reaches_le (leq_add (leqnn k) (rk_on_axis _)); last first.
  by move=> v /rows_ok[].
apply: (@reaches_perm _ _ (ms ++ [:: m])); first by rewrite perm_sym perm_catC.
pose s : int := (if far then -1 else 1)%R.
apply: (reaches_join charK (p := (2%:Z * s)%R) (q := 0%R)
        (ms := [:: m]) (pts := [:: on_axis])
  (w := fun a => s * (2%:Z * a.1 + 1 - 2%:Z * ends a.2))%R rest) => //.
- by move=> a /andP[Da side]; split=> //; rewrite /s; case: (far) side; lia.
- move=> _ /allpairsPdep[v [u [+ + ->]]]; rewrite mem_iota.
  move=> /rows_ok[_ _ ok] /ok/andP[Da side].
  by split=> //=; rewrite /s; case: (far) side; lia.
move=> [_ o] /conditions_point /[!inE] /eqP/= ->.
exists (s * (1 - 2%:Z * ends o.2))%R => a; rewrite entry_on_axis.
by case: (a.2 =P o.2) => [-> _|]; [lia | rewrite mulr0n !mul0r eqxx].
Qed.

(* The point gains all the cells that it takes. Then the layers fall. *)
Lemma takes_reaches m o D D' ms k : takes o D D' -> (forall v, o v <= m - v) ->
  reaches K (cells D') ms k ->
  reaches K (cells D) (m :: ms) (k + (sumn D - sumn D')).
Proof.
move=> T at_most R; have [ends [rows layers _]] := takes_ends T.
pose taken v := [seq u <- iota 0 (ends v) | v < nth 0 D u].
have size_taken v : size (taken v) = o v by rewrite size_filter.
apply: reaches_le (@reaches_reduce m false ends taken _ _ k _ _) _.
- move=> v _; rewrite size_taken filter_uniq ?iota_uniq //; split=> // u.
  by rewrite mem_filter mem_iota addbF.
- pose left u := [seq v <- iota 0 (nth 0 D u) | ends v <= u].
  apply: reaches_weaken (reaches_fall charK (layer := left) _ _) _ (leqnn _).
  + by move=> u; rewrite filter_uniq ?iota_uniq.
  + by apply: reaches_weaken R _ _ => // a; rewrite size_filter layers.
  by move=> a; rewrite mem_filter mem_iota /cells; lia.
rewrite (eq_map size_taken) (@takes_size m _ _ _ T) ?addKn // => v.
by have := at_most v; lia.
Qed.

Lemma reaches_pad D ms k :
  reaches K (cells (0 :: D)) ms k <-> reaches K (cells D) ms k.
Proof.
split; [apply: (@reaches_affine _ charK 1 0 (-1) 0)%R
        | apply: (@reaches_affine _ charK 1 0 1 0)%R] => //.
  by move=> [|u] v // ?; exists (u, v) => //=; lia.
by move=> u v ?; exists (u.+1, v) => //=; lia.
Qed.
End AnyMultiplicities.

Section Reduction.
Variables (K : fieldType) (m : nat).
Hypothesis charK : [char K]%R =i pred0.

Definition good_diagram D := good K m (cells D) (sumn D).

Lemma takes_good D D' :
  takes (subn m) D D' -> good_diagram D' -> good_diagram D.
Proof.
move=> T G [|r]; first by rewrite minn0; apply: reaches0.
apply: reaches_le (takes_reaches charK T (fun=> leqnn _) (G r)) _.
have /(takes_size T) : forall v, m <= v -> m - v = 0 by lia.
by rewrite triangle_sum; lia.
Qed.

Lemma good_pad D : good_diagram (0 :: D) <-> good_diagram D.
Proof. by split=> G r; apply/(reaches_pad charK D); apply: G. Qed.

Lemma good_rev D : good_diagram (rev D) -> good_diagram D.
Proof.
move=> G r; move: (G r); rewrite sumn_rev.
apply: (@reaches_affine _ charK (-1) 0 ((size D)%:Z - 1) 0)%R => // u v.
rewrite /cells /=.
case: (ltnP u (size D)) => [lt|le]; last by rewrite nth_default ?size_rev.
by rewrite nth_rev // => ?; exists (size D - u.+1, v) => //=; lia.
Qed.

Definition leads D D' :=
  forall P, good_diagram (D' ++ P) -> good_diagram (D ++ P).

Lemma leads_refl D : leads D D.
Proof. by []. Qed.

Lemma leads_trans D1 D2 D3 : leads D1 D2 -> leads D2 D3 -> leads D1 D3.
Proof. by move=> L1 L2 P /L2/L1. Qed.

Lemma leads_cat D D' E : leads D D' -> leads (D ++ E) (D' ++ E).
Proof. by move=> L P; rewrite -!catA; apply: L. Qed.

Lemma leads_takes D D' : takes (subn m) D D' -> leads D D'.
Proof. by move=> T P; apply/takes_good/takes_cat. Qed.

Lemma leads_zeros n D : leads (nseq n 0 ++ D) D.
Proof. by elim: n => // n IH P /IH /good_pad. Qed.

Lemma leads_good D D' : leads D D' -> good_diagram D' -> good_diagram D.
Proof. by move/(_ [::]); rewrite !cats0. Qed.
End Reduction.
