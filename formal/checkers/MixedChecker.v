(* The checker for points of different multiplicities, and the proof that it is
   right. It makes a simpler search than docs/mixed.md. A list starts as soon as
   it is large. Its shapes are those of Candidates.v. And no system is tested
   whole: if a case with more than 3k layers fails, where k is the largest
   multiplicity, so does the check.
     starting_lists M   the large lists that are not large without their
                        smallest point
     search             tests some cases, and then the preimages of those that
                        fail
     part_done          the search from each starting list of one part
     check              the parts are done, and leave out no starting list
     check_sound        check M hints = true -> mixed_surfaces_theorem M
   The hints choose the prime, the points and the parts. Coq itself finds the
   lists, the shapes and the preimages. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import MixedSurfacesStatement Ranks Reduction Words Kernel.
From Hirz Require Import PrimeKernel Generators Admissible Candidates Preimages.
From Hirz Require Import Workspace NearlySquare Standard.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

Record hints := Hints {
  hint_prime : word;
  hint_points : seq point;
  (* Here a list starts with its largest multiplicity, as people write it. *)
  hint_parts : seq (seq (seq N))
}.

Definition from_hint (list : seq N) := rev (map N.to_nat list).

(* As all, but the virtual machine stops at the first that fails. *)
Fixpoint every T (p : pred T) s :=
  if s is x :: s then if p x then every p s else false else true.

Lemma everyE T (p : pred T) s : every p s = all p s.
Proof. by elim: s => //= x s ->. Qed.

Definition next_multiplicities top := iota 2 top.-1.

Definition one_more M (lists : seq (seq nat)) :=
  [seq j :: ms | ms <- lists, j <- next_multiplicities (head M ms)].

(* The lists of n points that are not large. *)
Fixpoint small_lists M n :=
  if n is n.+1 then [seq ms <- one_more M (small_lists M n) | ~~ large ms]
  else [:: [::]].

(* Four points are always large. *)
Definition starting_lists M :=
  filter large (one_more M (flatten (mkseq (small_lists M) 4))).

Section Program.
Variables (k : kernel) (pts : seq point).

(* The fuel is the number of points that may still follow. *)
Fixpoint search fuel before ms (cases : seq shape) :=
  if cases is [::] then true else
  if fuel isn't fuel.+1 then false else
  if workspace_for k pts ms before cases isn't Some w then false else
  let failed := failures k w cases in
  let top := last 0 ms in let long := 3 * top in
  if has (fun s : shape => long < s.1) failed then false else
  let deeper j :=
    search fuel (Some w) (j :: ms) (flatten (map (preimages top j) failed)) in
  every deeper (next_multiplicities (head 0 ms)).

Definition search_from ms :=
  search (size pts) None ms (shapes (last 0 ms) (head 0 ms) (list_area ms)).
End Program.

Definition part_done p pts (part : seq (seq N)) :=
  if usable_prime p
  then every (search_from (prime_kernel p) pts \o from_hint) part else false.

Definition complete M h :=
  let listed := map from_hint (flatten (hint_parts h)) in
  usable_prime (hint_prime h) &&
    all (fun ms => ms \in listed) (starting_lists M).

Definition check M h :=
  if complete M h
  then all (part_done (hint_prime h) (hint_points h)) (hint_parts h) else false.

Lemma check_parts M h : complete M h = true ->
  List.Forall (fun part => part_done (hint_prime h) (hint_points h) part = true)
    (hint_parts h) ->
  check M h = true.
Proof. by rewrite /check => ->; elim=> //= part parts ->. Qed.

Lemma mem_next_multiplicities top j :
  (j \in next_multiplicities top) = (1 < j <= top).
Proof. by rewrite mem_iota; lia. Qed.

Lemma rising_area M ms :
  rising M ms -> size ms * triangle (head 0 ms) <= list_area ms.
Proof.
elim: ms => // j ms IH /andP[range /IH]; rewrite list_area_cons mulSn leq_add2l.
apply: leq_trans; case: ms range {IH} => // k ms /andP[_ le].
by rewrite leq_mul // leq_bin2l.
Qed.

Lemma large_cons M j ms : j <= head M ms -> large ms -> large (j :: ms).
Proof.
case: ms => // k ms le /andP[_ big]; rewrite /large list_area_cons /=.
apply: leq_trans (leq_addl _ _).
by apply: leq_trans big; rewrite leq_mul // leq_bin2l.
Qed.

Lemma mem_small_lists M ms :
  rising M ms -> ~~ large ms -> ms \in small_lists M (size ms).
Proof.
elim: ms => // j ms IH /andP[range rises] small; rewrite /= mem_filter small.
apply/allpairsPdep; exists ms, j; rewrite mem_next_multiplicities IH //.
by apply: contra small; apply: large_cons (andP range).2.
Qed.

Lemma mem_starting_lists M j ms :
  rising M (j :: ms) -> large (j :: ms) -> ~~ large ms ->
  j :: ms \in starting_lists M.
Proof.
case/andP=> range rises big small; rewrite mem_filter big.
apply/allpairsPdep; exists ms, j; rewrite mem_next_multiplicities; split=> //.
apply/flatten_mapP; exists (size ms); last exact: mem_small_lists.
rewrite mem_iota /= ltnNge; apply: contra small => four.
rewrite /large (leq_trans _ (rising_area rises)) ?leq_mul // andbT.
by case: (ms) four.
Qed.

Section Proof.
Variables (K : fieldType) (k : kernel) (arithmetic : meaning k)
  (pts : seq point) (M : nat).
Hypothesis charK : [char K]%R =i pred0.
Hypothesis started : {in starting_lists M, forall ms, search_from k pts ms}.

(* The search has tested this case, and has ended well from there. *)
Definition searched ms s := exists fuel before cases,
  [/\ search k pts fuel before ms cases, s \in cases
    & forall w, before = Some w -> serves arithmetic w (behead ms)].

Lemma searched_step j ms s : searched (j :: ms) s -> passes K (j :: ms) s \/
  ~~ (3 * last j ms < s.1) /\ forall i s', 1 < i <= j ->
    s' \in preimages (last j ms) i s -> searched (i :: j :: ms) s'.
Proof.
case=> -[|fuel] [before [[|s0 rest] [] //]]; rewrite /search -/(search k pts).
move: (s0 :: rest) => cases.
case E : workspace_for => [w|] // + listed /(workspace_forP E) S.
cbv zeta; case: ifP => // /negbT/hasPn no_end; rewrite everyE => /allP deeper.
have [failed|passed] := boolP (s \in failures k w cases); last first.
  by left; apply: (failuresP charK S listed passed).
right; split=> [|i s' range pre]; first exact: no_end.
exists fuel, (Some w),
  (flatten (map (preimages (last j ms) i) (failures k w cases))).
split.
- by apply: deeper; rewrite mem_next_multiplicities.
- by apply/flatten_mapP; exists s.
by move=> _ [<-].
Qed.

Lemma passes_reduced j ms s s' t :
  takes (subn j) (layers s) (nseq t 0 ++ layers s') ->
  sumn (layers s) = triangle j + sumn (layers s') /\
  (passes K ms s' -> passes K (j :: ms) s).
Proof.
move=> T; have /(takes_size T) : forall v, j <= v -> j - v = 0 by lia.
rewrite triangle_sum sumn_cat sumn_nseq addnC => E; split=> // R.
apply: reaches_le (takes_reaches charK T (fun=> leqnn _)
                   (k := sumn (layers s')) _) _.
  by elim: (t) => // n /(reaches_pad charK).
by rewrite sumn_cat sumn_nseq; lia.
Qed.

(* Reduce until the list is a starting list. Going back up, each case passes, or
   is a preimage of one that failed. *)
Lemma passes_or_searched R E ms s : outline (last 0 ms) R E -> rising M ms ->
  large ms -> admissible_shape R E (head 0 ms) s ->
  sumn (layers s) = list_area ms -> passes K ms s \/ searched ms s.
Proof.
elim: ms s => // j ms IH s /= is_outline rises big adm Earea.
have /andP[jk _] := @rising_last M j ms rises.
have [still|first] := boolP (large ms); last first.
  right; exists (size pts), None, (shapes (last j ms) j (list_area (j :: ms))).
  split=> //; first exact/started/mem_starting_lists.
  case: s adm Earea => e L /and3P[/= le adm lt] Earea.
  rewrite -Earea (mem_shapes is_outline) // Earea list_area_cons.
  have := triangle_le jk; case: (ms) first (andP rises).2 => [|i rest].
    by rewrite /list_area /=; lia.
  by rewrite /large /= => + /rising_last/andP[/triangle_le + _]; lia.
have [|s' [/and3P[le adm' lt] pre] [t /(passes_reduced ms)[Esum lift]]] :=
    reduction is_outline jk adm.
  case: s adm Earea big => e L /and3P[/= le adm].
  move=> /ltnW/(sumn_admissible is_outline le adm) + Earea /andP[_].
  case/andP: rises => + _; have := triangle2 e.
  by have := triangle2 j; rewrite /=; nia.
case: ms IH is_outline rises still {big jk} Earea pre lift
    => // i ms IH is_outline /andP[range rises] still Earea pre lift.
case: (IH s' is_outline rises still)
    => [||/lift|/searched_step[/lift|[_ deeper]]]; try by left.
- rewrite /admissible_shape le lt.
  by rewrite (admissible_more is_outline le (andP range).2).
- by apply: (@addnI (triangle j)); rewrite -Esum.
by right; apply: deeper.
Qed.

Lemma search_is_enough : long_cases_pass K M.
Proof.
move=> R E ms s /= is_outline rises big adm Earea; rewrite -Earea.
have [//|tested] := passes_or_searched is_outline rises big adm Earea.
by case: ms big tested {is_outline rises adm Earea}
  => // j ms _ /searched_step[//|[/negPf->]].
Qed.
End Proof.

Theorem check_sound M h : check M h = true -> mixed_surfaces_theorem M.
Proof.
rewrite /check; case: ifP => // /andP[usable /allP listed] /allP parts.
apply: surfaces_from_cases => K charK.
have [arithmetic] := prime_meaning usable.
apply: (search_is_enough arithmetic (pts := hint_points h) charK).
move=> _ /listed/mapP[list /flattenP[part /parts] + mem ->].
by rewrite /part_done usable everyE => /allP/(_ _ mem).
Qed.
