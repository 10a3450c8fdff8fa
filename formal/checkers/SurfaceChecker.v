(* The checker for surfaces, and the proof that it is right.
     job             some claims, a row of finite cases, or some rows of the
                     table with their products
     part_done       does the jobs of one part. Each part can be a file of its
                     own.
     check           the parts are done, and leave out no system and no row of
                     the table
     check_sound     check m special hints = true -> surface_theorem m special
     check_rows      and each row of the table is in the theorem's range, is
                     special, and has its dimension *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement Ranks Cut Words Generators Claims.
From Hirz Require Import FiniteCases Coverage Products.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

Notation table_row := (N * N * N * N * N)%type.

Variant job :=
| Sweeps (how : shrinking) (windows : seq window)
| Finite (row : finite_row) (points : N)
| Rows (products : seq (table_row * seq factor)).

Record hints := Hints {
  hint_arithmetic : arithmetic;
  hint_points : seq point;
  (* From this n on, the claims go by residues modulo c. *)
  hint_limit : N;
  hint_parts : seq (seq job)
}.

Section Program.
Variables (m : nat) (special : table).

Definition row_done (entry : table_row * seq factor) :=
  let: ((n, a, b, r, dim), factors) := entry in
  let: (n, a, b, r, h) :=
    (N.to_nat n, N.to_nat a, N.to_nat b, N.to_nat r, N.to_nat dim + 1) in
  [&& m + 2 <= b, least_a n b <= a, area n a b - r * triangle m < h,
      listed_h0 special n a b r == Some h
    & h <= product_bound n (a + n * b) b (nseq r m) factors].

Definition job_done a pts job :=
  match job with
  | Sweeps how windows => claims_good m a pts how (map claim_of windows)
  | Finite row points =>
    usable a && row_settled m special (kernel_of a) (row_n row)
      (row_b row) (first_a row) (last_a row) (take points pts)
  | Rows products => all row_done products
  end.

Definition part_done a pts (part : seq job) := all (job_done a pts) part.

Definition windows_in jobs :=
  flatten [seq if j is Sweeps _ windows then windows else [::] | j <- jobs].
Definition finite_in jobs :=
  flatten [seq if j is Finite row _ then [:: row] else [::] | j <- jobs].
Definition products_in jobs :=
  flatten [seq if j is Rows products then products else [::] | j <- jobs].

Definition complete h :=
  let jobs := flatten (hint_parts h) in
  [&& 0 < m, special == unzip1 (products_in jobs)
    & covered m (windows_in jobs) (finite_in jobs) (hint_limit h)].

Definition check h :=
  if complete h
  then all (part_done (hint_arithmetic h) (hint_points h)) (hint_parts h)
  else false.

Lemma check_parts h : complete h = true ->
  List.Forall (fun part => part_done (hint_arithmetic h) (hint_points h) part =
               true) (hint_parts h) ->
  check h = true.
Proof. by rewrite /check => ->; elim=> //= part parts ->. Qed.
End Program.

Definition rows_theorem m (special : table) :=
  forall n a b r dim,
  (N.of_nat n, N.of_nat a, N.of_nat b, N.of_nat r, N.of_nat dim) \in special ->
  [/\ m + 2 <= b, n = 0 -> b <= a, expected_h0 (hirzebruch n a b) m r < dim + 1
    & forall K : fieldType, [char K]%R =i pred0 ->
      general_h0 K (hirzebruch n a b) m r (dim + 1)].

Section Proof.
Variables (m : nat) (special : table) (h : hints).
Hypothesis checked : check m special h = true.
Local Notation jobs := (flatten (hint_parts h)).
Local Notation done := (job_done m special (hint_arithmetic h) (hint_points h)).

Let is_complete : complete m special h.
Proof. by move: checked; rewrite /check; case: ifP. Qed.

Let job_of T (items : job -> seq T) x : List.In x (flatten (map items jobs)) ->
  exists2 j, done j & List.In x (items j).
Proof.
have : all done jobs.
  move: checked; rewrite /check is_complete.
  elim: (hint_parts h) => //= p ps IH /andP[? /IH].
  by rewrite all_cat andbC => ->.
elim: jobs => //= j js IH /andP[ok /IH more] /List.in_app_iff[|/more//].
by exists j.
Qed.

Lemma row_checked row :
  row \in special -> exists factors, row_done m special (row, factors).
Proof.
case/and3P: is_complete => _ /eqP {1}-> _.
rewrite -has_pred1 has_map => /has_In[[row' factors] + /eqP/= <-].
move=> listed; have [[] // products all_done in_job] := job_of listed.
exists factors.
by apply: (proj1 (List.forallb_forall (row_done m special) products)
           all_done _ in_job).
Qed.

(* The claims and the finite cases bound h0 from above. From below, it is the
   count, or for a listed system its product of curves. *)
Theorem check_sound : surface_theorem m special.
Proof.
move=> K charK n a b r outside swapped monomials.
case/and3P: is_complete => m_pos _ cover.
have /(_ r) upper : settled K m special n a b.
  apply: (coveredP charK m_pos _ _ cover);
      [| | by lia | by case: (n) swapped => // /(_ erefl)].
    move=> w listed; have [[] // how windows good in_job] := job_of listed.
    exact: (claims_goodP charK good (List.in_map claim_of _ _ in_job)).2.
  move=> row a' listed.
  have [[] // row' points /andP[/usable_meaning[M] ok] [<-|//]] :=
      job_of listed.
  exact: (row_settledP charK M ok).
have sub x : surface n a b x -> x \in monomials by rewrite mem_hirzebruch.
move: upper; rewrite /ceiling; case E : listed_h0 => [v|] /= upper; last first.
  apply: (reaches_expected charK sub).
  by apply: reaches_le upper _; rewrite size_hirzebruch; lia.
have [row] : exists2 row, row \in special & row.1 =
    (N.of_nat n, N.of_nat a, N.of_nat b, N.of_nat r).
  move: E; rewrite /listed_h0; case Ef : filter => [|row rest] // _.
  have := mem_head row rest.
  by rewrite -Ef mem_filter => /andP[/eqP]; exists row.
case: row => _ dim /[swap] /= -> /row_checked[factors].
rewrite /row_done !Nat2N.id E => /and5P[_ _ above /eqP[Ev] lower].
rewrite -Ev in above lower.
apply: (reaches_h0 charK sub) => [|pts sz].
  by apply: reaches_le upper _; rewrite size_hirzebruch; lia.
by apply: leq_trans lower _; rewrite -sz product_boundP.
Qed.

Theorem check_rows : rows_theorem m special.
Proof.
move=> n a b r dim /row_checked[factors].
rewrite /row_done !Nat2N.id => /and5P[outside least above /eqP E _].
have swapped : n = 0 -> b <= a by move=> n0; rewrite n0 in least.
split=> // [|K charK].
  by rewrite /expected_h0 size_hirzebruch [m + 1]addn1.
by have := check_sound charK r outside swapped; rewrite E.
Qed.
End Proof.
