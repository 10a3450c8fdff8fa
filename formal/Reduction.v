(* Lemma 3: reduction by rows.
     reaches_reduce   one more point takes m-v cells off one end of each row v
     cells D          the cells of a diagram. A list of layers starts at the end that is reduced.
     good_diagram D   D is good
     takes o D D'     D' is left when each row v has lost its first (o v) cells, and the layers fall
     leads D D'       D is good if D' is, whatever layers follow both *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement Matrices Limits Ranks Coordinates Falling Split.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Definition cells (D : seq nat) : pred cell := fun a => a.2 < nth 0 D a.1.

Definition loss (owed : nat -> nat) h := count (fun v => 0 < owed v) (iota 0 h).

Inductive takes : (nat -> nat) -> seq nat -> seq nat -> Prop :=
| TakesNothing o D of (forall v, o v = 0) : takes o D D
| TakesLayer o o' h h' D D' of (forall v, o' v = o v - (v < h)) & h' = h - loss o h & takes o' D D' :
    takes o (h :: D) (h' :: D').

Lemma takes_ext o o' D D' : o =1 o' -> takes o D D' -> takes o' D D'.
Proof.
move=> + T; case: T => [{}o E zero|{}o o2 h h' E E' Eo Eh T] eq.
  by apply: TakesNothing => v; rewrite -eq.
apply: TakesLayer T => [v|]; first by rewrite Eo eq.
by rewrite Eh; congr subn; apply: eq_count => v; rewrite eq.
Qed.

Lemma takes_cat o D D' P : takes o D D' -> takes o (D ++ P) (D' ++ P).
Proof. by elim=> [? ? /TakesNothing|? ? ? ? ? ? Eo Eh _ IH]; [apply | apply: TakesLayer IH]. Qed.

Lemma takes_ends o D D' : takes o D D' -> exists ends : nat -> nat,
  [/\ forall v, count (fun u => v < nth 0 D u) (iota 0 (ends v)) = o v,
      forall u, count (fun v => ends v <= u) (iota 0 (nth 0 D u)) = nth 0 D' u
    & forall v, o v = 0 -> ends v = 0].
Proof.
elim=> {o D D'} [o D zero|o o' h h' D D' Eo -> _ [ends [rows layers zero]]].
  by exists (fun=> 0); split=> // u; rewrite count_predT size_iota.
exists (fun v => if o v == 0 then 0 else (ends v).+1); split=> [v|[|u]|v ->] //.
- case: eqP => [->//|ne]; rewrite /= (iotaDl 1 0) count_map [count _ _]rows Eo; lia.
- rewrite /= -{2}(size_iota 0 h) -(count_predC (fun v => 0 < o v)) addKn.
  by apply: eq_count => v /=; case: (o v).
rewrite /= -layers; apply: eq_count => v; case: eqP => // o0.
by rewrite zero // Eo o0.
Qed.

Lemma takes_size m o D D' : takes o D D' -> (forall v, m <= v -> o v = 0) ->
  sumn D <= sumn D' + sumn (map o (iota 0 m)).
Proof.
elim=> {o D D'} [*|o o' h h' D D' Eo -> _ IH high]; first exact: leq_addr.
have /IH : forall v, m <= v -> o' v = 0 by move=> v le; rewrite Eo high.
have -> : sumn (map o (iota 0 m)) =
    sumn (map o' (iota 0 m)) + count (fun v => (0 < o v) && (v < h)) (iota 0 m).
  by elim: (iota 0 m) => //= v s ->; rewrite Eo; lia.
suff : loss o h <= count (fun v => (0 < o v) && (v < h)) (iota 0 m) by rewrite /=; lia.
rewrite /loss -!size_filter uniq_leq_size ?filter_uniq ?iota_uniq // => v.
by rewrite !mem_filter !mem_iota; have := high v; lia.
Qed.

Section Reduction.
Variables (K : fieldType) (m : nat).
Hypothesis charK : [char K]%R =i pred0.
Local Notation c := (triangle m).

(* The new point is (1,0). Its conditions of order j in y see only the row j. *)
Lemma reaches_reduce (far : bool) (ends : nat -> nat) (taken : nat -> seq nat) (D : pred cell) r k :
  (forall v, v < m -> [/\ uniq (taken v), size (taken v) = m - v &
     {in taken v, forall u, D (u, v) && ((u < ends v) (+) far)}]) ->
  reaches K m (fun a => D a && ~~ ((a.1 < ends a.2) (+) far)) r k -> reaches K m D r.+1 (k + c).
Proof.
move=> rows_ok rest; pose rows := [seq (u, v) | v <- iota 0 m, u <- taken v].
have rowsP a : a \in rows -> a.2 < m /\ a.1 \in taken a.2.
  by case/allpairsPdep=> v [u [+ ? ->]]; rewrite mem_iota.
pose pt : K * K := (1, 0)%R.
have Eentry a o : entry a (pt, o) = ((a.2 == o.2)%:R * binomial_at K o.1 a.1)%R.
  by rewrite /entry taylor_at0 taylor_at1 mulrC.
have full : c <= rk rows (conditions m [:: pt]) (@entry K).
  have <- : size rows = c.
    rewrite size_allpairs_dep -triangle_sum; congr sumn; apply/eq_in_map => v.
    by rewrite mem_iota => /rows_ok[].
  rewrite -rk_flip; apply: rk_diagonal => [|[u v] /rowsP/=[lt tu]].
    apply: allpairs_uniq_dep (iota_uniq _ _) _ _ => [v|[? ?] [? ?] _ _ [-> ->]] //.
    by rewrite mem_iota => /rows_ok[].
  have [un sz _] := rows_ok v lt; have [w S Ew] := spans_one_of charK un tu.
  exists (fun a => (a.2 == v)%:R * w a.1)%R => [|[u' v'] /rowsP/=[_]].
    apply: (spans_comp (g := fst) S) => i; rewrite mem_iota sz => lti.
    apply: spans_ext (spans_mem (a := (pt, (i, v))) _ _) => [a|]; first exact: Eentry.
    by rewrite mem_conditions mem_head /=; lia.
  by rewrite xpair_eqE; case: (v' =P v) => [-> /Ew|]; rewrite ?mul1r ?andbT // mul0r eqxx andbF.
rewrite -addn1; apply: reaches_le (leq_add (leqnn k) full).
pose s : int := (if far then -1 else 1)%R.
apply: (reaches_join charK (p := (2%:Z * s)%R) (q := 0%R) (pts := [:: pt])
  (w := fun a => s * (2%:Z * a.1 + 1 - 2%:Z * ends a.2))%R rest).
- by move=> a /andP[Da side]; split=> //; rewrite /s; case: (far) side; lia.
- move=> [u v] /rowsP/=[/rows_ok[_ _ ok] /ok/andP[Da side]].
  by split=> //; rewrite /s; case: (far) side; lia.
move=> [_ o] /[!mem_conditions] /andP[/[!inE] /eqP/= -> _].
exists (s * (1 - 2%:Z * ends o.2))%R => a; rewrite Eentry.
by case: (a.2 =P o.2) => [-> _|]; [lia | rewrite mul0r eqxx].
Qed.

Definition good_diagram D := good K m (cells D) (sumn D).

Lemma takes_good D D' : takes (subn m) D D' -> good_diagram D' -> good_diagram D.
Proof.
move=> T G [|r]; first by rewrite minn0; apply: reaches0.
have [ends [rows layers _]] := takes_ends T.
apply: (@reaches_le _ _ _ _ (minn (sumn D') (r * c) + c)); last first.
  have /(takes_size T) : forall v, m <= v -> m - v = 0 by lia.
  by rewrite triangle_sum; lia.
apply: (@reaches_reduce false ends (fun v => [seq u <- iota 0 (ends v) | v < nth 0 D u])).
  move=> v _; rewrite size_filter rows filter_uniq ?iota_uniq //; split=> // u.
  by rewrite mem_filter mem_iota addbF.
apply: reaches_weaken (reaches_fall charK (layer := fun u => [seq v <- iota 0 (nth 0 D u) | ends v <= u]) _ _) _ (leqnn _).
- by move=> u; rewrite filter_uniq ?iota_uniq.
- by apply: reaches_weaken (G r) _ _ => // a; rewrite size_filter layers.
by move=> a; rewrite mem_filter mem_iota /cells; lia.
Qed.

Lemma reaches_pad D r k : reaches K m (cells (0 :: D)) r k <-> reaches K m (cells D) r k.
Proof.
split; [apply: (@reaches_affine _ _ charK 1 0 (-1) 0)%R | apply: (@reaches_affine _ _ charK 1 0 1 0)%R] => //.
  by move=> [|u] v // ?; exists (u, v) => //=; lia.
by move=> u v ?; exists (u.+1, v) => //=; lia.
Qed.

Lemma good_pad D : good_diagram (0 :: D) <-> good_diagram D.
Proof. by split=> G r; apply/reaches_pad; [apply: G | apply/reaches_pad/reaches_pad/G]. Qed.

Lemma good_rev D : good_diagram (rev D) -> good_diagram D.
Proof.
move=> G r; move: (G r); rewrite sumn_rev.
apply: (@reaches_affine _ _ charK (-1) 0 ((size D)%:Z - 1) 0)%R => // u v; rewrite /cells /=.
case: (ltnP u (size D)) => [lt|le]; last by rewrite nth_default ?size_rev.
by rewrite nth_rev // => ?; exists (size D - u.+1, v) => //=; lia.
Qed.

Definition leads D D' := forall P, good_diagram (D' ++ P) -> good_diagram (D ++ P).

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
