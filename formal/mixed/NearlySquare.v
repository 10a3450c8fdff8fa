(* From the cases at which a system ends to every standard system: Lemmas B and
   C of docs/mixed.md, and the proof of its theorem. A list starts with its
   smallest multiplicity.
     rising M ms         its entries rise, from 2 or more to M or less
     large ms            its area is enough for a reduction by its first entry
     ends_system ms s    s may be what a standard system leaves to these points
     reaches_simple      a simple point imposes a condition, if anything is left
     standard_systems    if the cases that end a system pass, the theorem
                         holds *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement MixedStatement Matrices Limits Ranks.
From Hirz Require Import Reduction Cut Admissible Preimages.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.

Fixpoint rising M ms :=
  if ms is j :: ms then (1 < j <= head M ms) && rising M ms else true.

Definition large ms :=
  (ms != [::]) && (4 * triangle (head 0 ms) <= list_area ms).

Definition three_largest ms := sumn (take 3 (rev ms)).

Definition ends_system ms (s : shape) :=
  if head 0 s.2 <= head 0 ms then (2 < size ms) && (three_largest ms < s.1)
  else false.

Lemma three_largest_cons j ms :
  three_largest (j :: ms) = three_largest ms + (size ms < 3) * j.
Proof.
rewrite /three_largest rev_cons -(size_rev ms).
by case: (rev ms) => [|a [|b [|c s]]] /=; rewrite ?take0; lia.
Qed.

Lemma three_largest_few ms : size ms <= 3 -> three_largest ms = sumn ms.
Proof.
by move=> few; rewrite /three_largest take_oversize ?size_rev // sumn_rev.
Qed.

Lemma three_largest_bound M ms :
  rising M ms -> minn (size ms) 3 * head 0 ms <= three_largest ms.
Proof.
elim: ms => // j ms IH /andP[range /IH]; rewrite three_largest_cons.
by case: ms range {IH} => [|k ms] /=; [|move: (size ms) => [|[|n]]]; lia.
Qed.

Lemma list_area_sum ms : list_area ms <= triangle (sumn ms).
Proof.
elim: ms => // j ms; rewrite list_area_cons /=.
have := triangle2 j; have := triangle2 (sumn ms).
by have := triangle2 (j + sumn ms); lia.
Qed.

Lemma five_triangles k e : 3 * k <= e -> 5 * triangle k <= triangle e.
Proof.
move/triangle_le; apply: leq_trans.
by have := triangle2 k; have := triangle2 (3 * k); nia.
Qed.

(* The largest amounts come first. *)
Lemma falling_sum j total :
  total <= triangle j -> exists2 L, falling j L & sumn L = total.
Proof.
elim: j total => [|j IH] [|total] //; try by exists [::].
rewrite triangleS => le; case: (leqP total j) => [small|big].
  by exists [:: total.+1]; rewrite /= ?addn0 ?andbT.
have [|L falls E] := IH (total - j); first by lia.
by exists (j.+1 :: L); rewrite /= ?ltnSn //; lia.
Qed.

Lemma plane_uniq d : uniq (plane d).
Proof.
apply: allpairs_uniq_dep (iota_uniq _ _) _ _
    => [v _|[? ?] [? ?] _ _ [-> ->]] //.
exact: iota_uniq.
Qed.

Section Plane.
Variables (K : fieldType) (d : nat).
Hypothesis charK : [char K]%R =i pred0.
Local Notation cells_in_all := (triangle d.+1).
Local Notation reaching := (reaches K (surface 1 0 d)).

Lemma size_plane : size (plane d) = cells_in_all.
Proof. by rewrite size_hirzebruch /area triangleS; lia. Qed.

(* On the curve (t, t^(d+1)), different monomials are different powers of t. *)
Lemma somewhere_not_zero (f : 'I_(size (plane d)) -> K) i : f i != 0%R ->
  exists pt, (\sum_j f j * entry (plane d)`[j] (pt, (0, 0)%N) != 0)%R.
Proof.
move=> fi; pose power (a : cell) := a.2 * d.+1 + a.1.
have apart j : power (plane d)`[i] = power (plane d)`[j] -> j = i.
  move=> E; apply/(tuple_uniqP (in_tuple _) (plane_uniq d)).
  move: (mem_at i) (mem_at j) E; rewrite !mem_hirzebruch /surface /power.
  case: (_`[i]) (_`[j]) => [u v] [u' v'] /= ? ? E.
  by have Ev : v' = v; [nia | congr pair; lia].
have [|t ok] :=
    not_a_root charK (p := (\sum_j f j *: 'X^(power (plane d)`[j]))%R).
  apply: contra_neq fi => /polyP/(_ (power (plane d)`[i])).
  rewrite coef0 coef_sum (bigD1 i) //= coefZ coefXn eqxx mulr1 big1 ?addr0 //
      => j.
  rewrite coefZ coefXn.
  by case: (power _ =P _) => [/apart->|]; rewrite ?eqxx ?mulr0.
exists (t, t ^+ d.+1)%R; congr (_ != _): ok.
rewrite horner_sum; apply: eq_bigr => j _.
by rewrite hornerZ hornerXn /entry /taylor /= !bin0 !subn0
  !mulr1n -exprM -exprD addnC mulnC.
Qed.

Lemma reaches_simple ms k :
  reaching ms k -> reaching (1 :: ms) (minn cells_in_all k.+1).
Proof.
move=> [rows [pts [/allP inD sz le]]]; set cols := conditions ms pts in le.
have {rows inD le} : k <= rk (plane d) cols (@entry K).
  by apply/(leq_trans le)/rk_subset => a /inD; rewrite mem_hirzebruch.
suff [pt more] : exists pt,
    minn cells_in_all (rk (plane d) cols (@entry K)).+1 <=
    rk (plane d) ((pt, (0, 0)) :: cols) (@entry K).
  move=> le; exists (plane d), (pt :: pts); rewrite /= sz; split=> //.
    by apply/allP => a; rewrite mem_hirzebruch.
  by apply: leq_trans more; move: (rk _ _ _) le => r; lia.
case: (leqP cells_in_all (rk (plane d) cols (@entry K))) => [full|].
  exists (0, 0)%R.
  by apply: leq_trans (geq_minl _ _) (leq_trans full (rk_add_column _ _ _ _)).
(* Some polynomial is left, and the new point is one at which it is not 0. *)
rewrite -{1}size_plane -subn_gt0 -mxrank_ker lt0n mxrank_eq0.
case/rowV0Pn=> f /sub_kermxP/rowP zero /rV0Pn[i /somewhere_not_zero[pt sees]].
exists pt; apply: leq_trans (geq_minr _ _) _.
apply: (rk_pivot
        (w := fun b => \sum_j f 0 j * entry (plane d)`[j] b)%R _ _ sees).
  by exists (f 0%R).
move=> _ /at_mem[l ->]; move: (zero l); rewrite !mxE => E; rewrite -[RHS]E.
by apply: eq_bigr => j _; rewrite mxE.
Qed.

(* Points whose multiplicities add up to at most d fit in the rows. *)
Lemma few_points ms : sumn ms <= d -> reaching ms (list_area ms).
Proof.
move=> low; apply: (@reaches_perm _ _ (rev ms ++ [::])).
  by rewrite cats0 perm_sym perm_rev.
apply: (reaches_trimmed charK (k := 0)) (reaches0 _ _ _) => [|v _].
  by elim: ms low => //= j ms IH ?; rewrite IH; lia.
have : row_loss ms v <= sumn ms - v.
  by rewrite /row_loss; elim: (ms) => //= j s; lia.
by lia.
Qed.

Lemma triangle_surface L : subpred (cells (layers (d.+1, L))) (surface 1 0 d).
Proof. by move=> a; rewrite /cells nth_layers /surface; lia. Qed.

Variable M : nat.
Hypothesis ends_pass :
  forall ms s, rising M ms -> large ms -> admissible_shape (head 0 ms) s ->
  sumn (layers s) = list_area ms -> ends_system ms s ->
  reaches K (cells (layers s)) ms (list_area ms).

(* The list leaves fewer cells spare than a further point j would take. That
   point takes just those cells, and what remains is a case that ends a
   system. *)
Lemma nearly_square j ms :
  rising M (j :: ms) -> 2 < size ms -> three_largest ms <= d ->
  list_area ms <= cells_in_all < triangle j + list_area ms ->
  reaching ms (list_area ms) /\ reaching (j :: ms) cells_in_all.
Proof.
case/andP=> range rises three standard /andP[fits tight].
have [|L falls Esum] := @falling_sum j (cells_in_all - list_area ms).
  by lia.
have jk : j <= head 0 ms by case: (ms) three range => // ? ? _ /andP[].
have := three_largest_bound rises; rewrite (minn_idPr three) => thrice.
have top := falling_head falls.
have adm := falling_admissible (falling_more jk falls).
have Earea : sumn (layers (d.+1, L)) = list_area ms.
  by have := @sumn_layers _ d.+1 _ adm; lia.
have R : reaches K (cells (layers (d.+1, L))) ms (list_area ms).
  apply: ends_pass => //;
      rewrite /admissible_shape /ends_system /= ?adm ?(leq_trans top) //;
      try lia.
  have := five_triangles (leq_trans thrice (leqW standard)).
  have := triangle_le jk.
  by rewrite /large -size_eq0 -lt0n (ltn_trans _ three) //; lia.
(* The point j takes the spare cells from the whole triangle. *)
split; first exact: reaches_weaken R (@triangle_surface L) _.
have := @takes_amounts j 0 L d.+1 [::] falls isT.
rewrite lose_nil => /(_ _)/wrap[|T]; first by rewrite /=; lia.
apply: reaches_weaken (takes_reaches charK T (fun v => owed_falling v falls) R)
    (@triangle_surface _) _.
by have := @sumn_layers 0 d.+1 [::] isT isT; rewrite Earea /=; lia.
Qed.

(* Add double points while they fit. *)
Lemma independent ms : rising M ms -> 2 < size ms -> three_largest ms <= d ->
  list_area ms <= cells_in_all -> reaching ms (list_area ms).
Proof.
have [n] := ubnP (cells_in_all - list_area ms).
elim: n ms => // n IH ms lt rises three standard fits.
have Earea : list_area (2 :: ms) = 3 + list_area ms by [].
have more : rising M (2 :: ms).
  by case: (ms) three rises => //= j s _ /[dup] /andP[/andP[->]].
case: (ltnP cells_in_all (3 + list_area ms)) => [tight|room].
  by case: (nearly_square more) => //; rewrite fits.
apply: reaches_le (reaches_drop (more := [:: 2]) (IH (2 :: ms) _ more _ _ _)) _;
  rewrite ?three_largest_cons ?Earea /=; try lia.
by rewrite -[list_area [:: 2]]/3 addKn.
Qed.

(* Leave out the smallest points while the others are still too many. *)
Lemma multiple_points ms : rising M ms -> three_largest ms <= d ->
  reaching ms (minn cells_in_all (list_area ms)).
Proof.
elim: ms => [_ _|j ms IH rises standard].
  by rewrite minn0; apply: reaches0.
case: (ltnP (size ms) 3) => [few|three].
  apply: reaches_le (few_points _) (geq_minr _ _).
  by rewrite -three_largest_few.
case: (leqP (list_area (j :: ms)) cells_in_all) => [|over];
    first exact/independent/standard/ltnW.
have {}standard : three_largest ms <= d.
  by move: standard; rewrite three_largest_cons; lia.
case: (leqP (list_area ms) cells_in_all) => [fits|still].
  by case: (nearly_square rises) => //; rewrite fits.
by apply: reaches_le (reaches_add [:: j] (IH _ _)) _ => //;
  [case/andP: rises | lia].
Qed.

Lemma any_points ms :
  sorted leq ms -> all (geq M) ms -> three_largest ms <= d ->
  reaching ms (minn cells_in_all (list_area ms)).
Proof.
elim: ms => [|j ms IH] rises small standard; first exact: multiple_points.
case: (ltnP 1 j) => [multiple|simple].
  apply: multiple_points standard.
  elim: ms j {IH} multiple rises small => [|k ms IH] j /= multiple.
    by lia.
  by case/andP=> jk rises /andP[_ /(IH k)/= ->] //; lia.
have /(IH (path_sorted rises) (andP small).2) R : three_largest ms <= d.
  by move: standard; rewrite three_largest_cons; lia.
case: j simple {rises small standard} => [|[|//]] _.
  exact: (reaches_add [:: 0]).
apply: reaches_le (reaches_simple R) _.
by rewrite list_area_cons -[triangle 1]/1; lia.
Qed.

Theorem standard_systems ms : all (fun m => m <= M) ms -> standard d ms ->
  general_mixed_h0 K (plane d) ms
  (size (plane d) - sumn [seq 'C(m + 1, 2) | m <- ms]).
Proof.
move=> small /andP[falls low].
have -> : sumn [seq 'C(m + 1, 2) | m <- ms] = list_area ms.
  by congr sumn; apply: eq_map => m; rewrite addn1.
apply: (reaches_mixed charK (D := surface 1 0 d)) => [a|].
  by rewrite mem_hirzebruch.
rewrite size_plane -[list_area ms]sumn_rev -map_rev.
apply: reaches_perm (any_points _ _ _); first by rewrite perm_sym perm_rev.
- by rewrite rev_sorted.
- by rewrite all_rev.
by rewrite /three_largest revK.
Qed.
End Plane.
