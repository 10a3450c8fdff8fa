(* Matrices whose rows and columns are named by lists.
     rk rows cols e    the rank of the matrix with the entries e a b
     spans rows e w    the function w is a linear combination of the rows e a
     flip e            the transpose
   The lemmas are ordinary linear algebra. Few later files need MathComp's
   matrices. *)
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.
Local Open Scope ring_scope.

Definition flip (A B C : Type) (e : A -> B -> C) b a := e a b.
Notation "s `[ i ]" := (tnth (in_tuple s) i) (at level 3, format "s `[ i ]").

Lemma mem_at (A : eqType) (s : seq A) i : s`[i] \in s.
Proof. exact: (mem_tnth i (in_tuple s)). Qed.

Lemma at_mem (A : eqType) (s : seq A) a : a \in s -> exists i, a = s`[i].
Proof. by move/(tnthP (in_tuple s)). Qed.

Lemma seq_choice (A : eqType) (T : Type) (t0 : T) (P : A ->
    T -> Prop) (s : seq A) :
  (forall a, a \in s -> exists t, P a t) -> exists f, forall a, a \in s ->
  P a (f a).
Proof.
elim: s => [|b s IH] ex; first by exists (fun=> t0).
have [t Pt] := ex b (mem_head _ _).
have [|f Pf] := IH; first by move=> a sa; apply: ex; rewrite inE sa orbT.
exists (fun a => if a == b then t else f a) => a.
by rewrite inE; case: eqP => [->|_ /Pf].
Qed.

Section Spans.
Variables (F : fieldType) (A : eqType) (B : Type)
  (rows : seq A) (e : A -> B -> F).

Definition spans (w : B -> F) :=
  exists f, forall b, w b = \sum_i f i * e rows`[i] b.

Lemma spans_ext v w : v =1 w -> spans v -> spans w.
Proof. by move=> vw [f Ef]; exists f => b; rewrite -vw. Qed.

Lemma spans0 : spans (fun=> 0).
Proof. by exists (fun=> 0) => b; rewrite big1 // => i _; rewrite mul0r. Qed.

Lemma spans_mem a : a \in rows -> spans (e a).
Proof.
case/at_mem=> i ->; exists (fun j => (j == i)%:R) => b.
by rewrite (bigD1 i) //= eqxx mul1r big1 ?addr0 // => j /negPf->; rewrite mul0r.
Qed.

Lemma spansD v w : spans v -> spans w -> spans (fun b => v b + w b).
Proof.
move=> [f Ef] [g Eg]; exists (fun i => f i + g i) => b.
by rewrite Ef Eg -big_split; apply: eq_bigr => i _; rewrite mulrDl.
Qed.

Lemma spansZ k w : spans w -> spans (fun b => k * w b).
Proof.
move=> [f Ef]; exists (fun i => k * f i) => b.
by rewrite Ef mulr_sumr; apply: eq_bigr => i _; rewrite mulrA.
Qed.

Lemma spans_sum (I : Type) (r : seq I) (w : I -> B -> F) :
  (forall i, spans (w i)) -> spans (fun b => \sum_(i <- r) w i b).
Proof.
move=> sw; elim: r => [|i r IH].
  by apply: spans_ext spans0 => b; rewrite big_nil.
by apply: spans_ext (spansD (sw i) IH) => b; rewrite big_cons.
Qed.
End Spans.

(* A relation between rows survives a change of the columns and a scaling of
   each. *)
Lemma spans_comp (F : fieldType) (A A' : eqType) (B B' : Type) (rows : seq A)
    (rows' : seq A') (e : A -> B -> F) (e' : A' -> B' ->
    F) (g : B' -> B) (k : B' -> F) w : spans rows e w ->
  (forall a, a \in rows -> spans rows' e' (fun b => k b * e a (g b))) ->
  spans rows' e' (fun b => k b * w (g b)).
Proof.
move=> [f Ef] each.
apply: spans_ext
    (spans_sum (index_enum _) (fun i => spansZ (f i) (each _ (mem_at i)))) => b.
by rewrite Ef mulr_sumr; apply: eq_bigr => i _; rewrite mulrCA.
Qed.

Definition table_of (R A B : Type) (rows : seq A) (cols : seq B)
    (e : A -> B -> R) :=
  \matrix_(i, j) e rows`[i] cols`[j].

Definition rk (F : fieldType) (A B : Type) rows cols (e : A -> B -> F) :=
  \rank (table_of rows cols e).

Section Rows.
Variables (F : fieldType) (B : eqType).
Implicit Types (A : eqType) (cols : seq B).

Lemma rk_flip A (rows : seq A) cols (e : A -> B -> F) :
  rk cols rows (flip e) = rk rows cols e.
Proof.
by rewrite /rk -mxrank_tr; congr (\rank _); apply/matrixP => i j; rewrite !mxE.
Qed.

Let vec cols (w : B -> F) := \row_j w cols`[j].

Let vecP A (rows : seq A) cols e w :
  reflect (exists2 v, spans rows e v & {in cols, w =1 v})
  (vec cols w <= table_of rows cols e)%MS.
Proof.
apply: (iffP submxP) => [[f /rowP Ef]|[v [f Ef] wv]].
  exists (fun b => \sum_i f 0 i * e rows`[i] b); first by exists (f 0).
  move=> _ /at_mem[j ->]; move: (Ef j).
  by rewrite !mxE => ->; apply: eq_bigr => i; rewrite mxE.
exists (\row_i f i); apply/rowP => j; rewrite !mxE wv ?mem_at // Ef.
by apply: eq_bigr => i; rewrite !mxE.
Qed.

Let row_table A (rows : seq A) cols e i :
  row i (table_of rows cols e) = vec cols (e rows`[i]).
Proof. by apply/rowP => j; rewrite !mxE. Qed.

Let vec_mem A (rows : seq A) cols e a :
  a \in rows -> (vec cols (e a) <= table_of rows cols e)%MS.
Proof. by case/at_mem=> i ->; rewrite -row_table row_sub. Qed.

Lemma rk_spans A A' (rows : seq A) (rows' : seq A') cols (e : A -> B -> F) e' :
  (forall a, a \in rows' -> exists2 w, spans rows e w & {in cols, e' a =1 w}) ->
  (rk rows' cols e' <= rk rows cols e)%N.
Proof.
move=> each; apply/mxrankS/row_subP => i.
by rewrite row_table; apply/vecP/each/mem_at.
Qed.

Lemma rk_subset A (rows rows' : seq A) cols (e : A -> B -> F) :
  {subset rows' <= rows} -> (rk rows' cols e <= rk rows cols e)%N.
Proof.
by move=> sub; apply: rk_spans => a /sub ra; exists (e a);
  first exact: spans_mem.
Qed.

Lemma rk_cat A (more rows : seq A) cols (e : A -> B -> F) :
  (rk (more ++ rows) cols e <= size more + rk rows cols e)%N.
Proof.
elim: more => // a more IH; rewrite cat_cons [size _]/= addSn.
apply: leq_trans
    (_ : \rank (vec cols (e a) + table_of (more ++ rows) cols e)%MS <= _)%N.
  apply/mxrankS/row_subP => i; rewrite row_table.
  have /predU1P[->|/vec_mem sub] := mem_at i; first exact: addsmxSl.
  exact: submx_trans (sub _ _) (addsmxSr _ _).
by apply: leq_trans (mxrank_adds_leqif _ _) (leq_add (rank_leq_row _) IH).
Qed.

(* A new row either raises the rank, or depends on the others. *)
Lemma rk_cons A a (rows : seq A) cols (e : A -> B -> F) :
  (rk rows cols e < rk (a :: rows) cols e)%N \/ exists2 w,
  spans rows e w & {in cols, e a =1 w}.
Proof.
have [/vecP|new] := boolP (vec cols (e a) <= table_of rows cols e)%MS;
    [by right | left].
apply: rank_ltmx; rewrite ltmxE; apply/andP; split.
  by apply/row_subP => i; rewrite row_table vec_mem // inE mem_at orbT.
by apply: contra new; apply/submx_trans/vec_mem/mem_head.
Qed.

Lemma rk_full A (rows : seq A) cols (e : A -> B -> F) w :
  (size cols <= rk rows cols e)%N ->
  exists2 v, spans rows e v & {in cols, w =1 v}.
Proof. by move=> full; apply/vecP/submx_full; rewrite -col_leq_rank. Qed.
End Rows.

Section Columns.
Variables (F : fieldType) (A B : eqType).
Implicit Types (rows : seq A) (cols : seq B) (e : A -> B -> F).

Lemma rk_spans_cols (B' : eqType) rows cols (cols' : seq B') e (e' : A ->
    B' -> F) :
  (forall b, b \in cols' -> exists2 w, spans cols (flip e) w
    & {in rows, e'^~ b =1 w}) ->
  (rk rows cols' e' <= rk rows cols e)%N.
Proof.
by move=> each; rewrite -rk_flip -[rk rows _ _]rk_flip; apply: rk_spans.
Qed.

Lemma rk_subset_cols rows cols cols' e :
  {subset cols' <= cols} -> (rk rows cols' e <= rk rows cols e)%N.
Proof. by move=> sub; rewrite -rk_flip -[rk rows _ _]rk_flip rk_subset. Qed.

Lemma rk_add_column rows cols e b : (rk rows cols e <= rk rows (b :: cols) e)%N.
Proof. by apply: rk_subset_cols => b' cb; rewrite inE cb orbT. Qed.

(* Rows and columns may be chosen, renamed and scaled. *)
Lemma rk_scaled (A' B' : eqType) rows cols e (rows' : seq A') (cols' : seq B')
    (e' : A' -> B' -> F) f g k l :
  {in rows', forall a, f a \in rows} -> {in cols', forall b, g b \in cols} ->
  {in rows' & cols', forall a b, e' a b = k a * (l b * e (f a) (g b))} ->
  (rk rows' cols' e' <= rk rows cols e)%N.
Proof.
move=> rf cg E.
apply: leq_trans (_ : rk rows cols' (fun a b => l b * e a (g b))%R <= _)%N.
  apply: rk_spans => a ra.
  exists (fun b => k a * (l b * e (f a) (g b))) => [|b]; last exact: E.
  exact/spansZ/(spans_mem (fun a b => l b * e a (g b)) (rf a ra)).
apply: rk_spans_cols => b cb; exists (fun a => l b * e a (g b)) => //.
exact/spansZ/(spans_mem (flip e) (cg b cb)).
Qed.

Lemma rk_renamed (A' B' : eqType) rows cols e (rows' : seq A') (cols' : seq B')
    (e' : A' -> B' -> F) f g :
  {in rows', forall a, f a \in rows} -> {in cols', forall b, g b \in cols} ->
  {in rows' & cols', forall a b, e' a b = e (f a) (g b)} ->
  (rk rows' cols' e' <= rk rows cols e)%N.
Proof.
move=> rf cg E.
apply: (rk_scaled (k := fun=> 1) (l := fun=> 1) rf cg) => a b ra cb.
by rewrite !mul1r E.
Qed.

(* A combination of the rows that only the new column sees. *)
Lemma rk_pivot rows cols e b w :
  spans rows e w -> {in cols, forall b, w b = 0} -> w b != 0 ->
  (rk rows cols e < rk rows (b :: cols) e)%N.
Proof.
move=> [f Ef] w0 /eqP wb.
case: (rk_cons b cols rows (flip e)) => [|[v [g Eg] Ev]].
  by rewrite (rk_flip rows cols) (rk_flip rows (b :: cols)).
case: wb.
rewrite Ef (eq_bigr (fun i => \sum_j g j * (f i * e rows`[i] cols`[j])))
    => [|i _].
  rewrite exchange_big big1 // => j _.
  by rewrite -mulr_sumr -Ef w0 ?mem_at ?mulr0.
rewrite [e _ b]Ev ?mem_at // Eg mulr_sumr.
by apply: eq_bigr => j _; rewrite mulrCA.
Qed.

(* For each column, a combination of the rows that sees no other. *)
Lemma rk_diagonal rows cols e : uniq cols ->
  (forall b, b \in cols -> exists2 w, spans rows e w
    & {in cols, forall b', (w b' != 0) = (b' == b)}) ->
  (size cols <= rk rows cols e)%N.
Proof.
elim: cols => // b cols IH /andP[new un] each.
have [w sw Ew] := each b (mem_head _ _).
have more b' : b' \in cols -> b' \in b :: cols.
  by rewrite inE => ->; rewrite orbT.
apply: leq_trans (rk_pivot sw _ _); last by rewrite Ew ?mem_head.
  by apply: IH => // b' /more/each[v sv Ev]; exists v => // x /more/Ev.
move=> b' cb'; apply/eqP/negPn.
by rewrite Ew ?more //; apply: contraNneq new => <-.
Qed.

Lemma rk_submatrix p q (M : 'M_(p, q)) rows cols e f g :
  (forall i, f i \in rows) -> (forall j, g j \in cols) ->
  (forall i j, M i j = e (f i) (g j)) -> (\rank M <= rk rows cols e)%N.
Proof.
move=> rf cg E; have [f' Ef] := fin_all_exists (fun i => at_mem (rf i)).
have [g' Eg] := fin_all_exists (fun j => at_mem (cg j)).
have -> : M = rowsub f' (rowsub g' (table_of rows cols e)^T)^T.
  by apply/matrixP => i j; rewrite !mxE E Ef Eg.
apply: leq_trans (mxrankS (rowsub_sub _ _)) _; rewrite mxrank_tr.
by apply: leq_trans (mxrankS (rowsub_sub _ _)) _; rewrite mxrank_tr.
Qed.
End Columns.

(* The ranks of two blocks on the diagonal add up. *)
Lemma rk_blocks (F : fieldType) (A B : eqType) (r1 r2 : seq A)
    (c1 c2 : seq B) (e : A -> B -> F) :
  {in r1 & c2, forall a b, e a b = 0} -> {in r2 & c1, forall a b, e a b = 0} ->
  (rk r1 c1 e + rk r2 c2 e <= rk (r1 ++ r2) (c1 ++ c2) e)%N.
Proof.
move=> zero12 zero21; rewrite -rank_diag_block_mx.
pose both T (s t : seq T) i := match split i with inl i
    => s`[i] | inr i => t`[i] end.
apply: (rk_submatrix (f := both _ r1 r2) (g := both _ c1 c2)) => [i|j|i j];
    rewrite /both.
- by case: split => k; rewrite mem_cat mem_at ?orbT.
- by case: split => k; rewrite mem_cat mem_at ?orbT.
rewrite !mxE.
case: (split i) => k; rewrite !mxE; case: (split j) => l; rewrite !mxE //.
  by rewrite zero12 ?mem_at.
by rewrite zero21 ?mem_at.
Qed.
