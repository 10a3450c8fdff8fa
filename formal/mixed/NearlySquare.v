(* From the cases at which a system ends to every list on a whole outline:
   Lemmas B and C of docs/mixed.md. A list starts with its smallest entry.
     rising M ms      its entries rise, from 2 or more to M or less
     large ms         its area is enough for a reduction by its first entry
     long_cases_pass  what the search shows: each case with more than 3k layers
                      passes, where k is the largest multiplicity
     outline_full     then such points impose all that they can on an outline *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Ranks Reduction Admissible Preimages OnePoint.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

Fixpoint rising M ms :=
  if ms is j :: ms then (1 < j <= head M ms) && rising M ms else true.

Definition large ms :=
  (ms != [::]) && (4 * triangle (head 0 ms) <= list_area ms).

Lemma rising_last M j ms : rising M (j :: ms) -> j <= last j ms <= M.
Proof. by elim: ms j => [|i ms IH] j /andP[/= ?] => [|/IH]; lia. Qed.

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

Definition long_cases_pass (K : fieldType) M :=
  forall R E ms s (k := last 0 ms), outline k R E -> rising M ms -> large ms ->
  admissible_shape R E (head 0 ms) s -> sumn (layers s) = list_area ms ->
  3 * k < s.1 -> reaches K (cells (layers s)) ms (list_area ms).

Section Outline.
Variables (K : fieldType) (M k : nat) (R : nat -> nat) (E : nat).
Hypothesis charK : [char K]%R =i pred0.
Hypothesis searched : long_cases_pass K M.
Hypothesis is_outline : outline k R E.
Hypothesis long : 3 * k < E.
Local Notation whole := (layers (E, dent R E)).
Local Notation reaching := (reaches K (cells whole)).

Lemma whole_is_large : 7 * triangle k < sumn whole.
Proof.
apply: (long_is_large is_outline (leqnn E) (admissible_dent is_outline 0 E)).
by rewrite addn0.
Qed.

(* The list leaves fewer cells spare than a further point j would take. That
   point takes just those cells, and what remains is a long case. *)
Lemma nearly_square j i ms (area := list_area (i :: ms)) :
  rising M [:: j, i & ms] -> last i ms = k ->
  area <= sumn whole < triangle j + area ->
  reaching (i :: ms) area /\ reaching [:: j, i & ms] (sumn whole).
Proof.
rewrite {}/area; case/andP=> /= range rises Ek /andP[fits tight].
have /andP[ik _] := rising_last rises; rewrite Ek in ik.
have [|L falls Esum] := @falling_sum j (sumn whole - list_area (i :: ms)).
  by lia.
have top := falling_head falls; pose s := (E, lose L (dent R E)).
have tall : k + head 0 (dent R E) < E.
  by rewrite (head_dent is_outline); have := is_outline (leqnn E); lia.
have whole_adm := admissible_dent is_outline i E.
have T : takes (owed L) whole (layers s).
  have whole_falls := admissible_falling is_outline (leqnn E) whole_adm.
  by apply: takes_amounts falls whole_falls _; lia.
have Earea : sumn (layers s) = list_area (i :: ms).
  have adm := admissible_lose is_outline (leqnn E)
    (falling_more (andP range).2 falls) whole_adm.
  have := sumn_admissible is_outline (leqnn E) adm.
  have := sumn_admissible is_outline (leqnn E) whole_adm.
  by rewrite head_lose sumn_lose /s; lia.
have passes : reaches K (cells (layers s)) (i :: ms) (list_area (i :: ms)).
  apply: (@searched R E); rewrite /= ?Ek //.
    have := whole_is_large; have := triangle_le ik.
    by have := triangle_le (andP range).2; rewrite /large /=; lia.
  rewrite /admissible_shape /= leqnn head_lose (admissible_lose is_outline) //.
    by lia.
  exact: falling_more (andP range).2 falls.
split.
  apply: reaches_weaken passes _ _ => // a; rewrite /cells !nth_layers.
  by have := nth_lose L (dent R E) a.1; lia.
have := takes_reaches charK T (fun v => owed_falling v falls) passes.
by move/reaches_le; apply; rewrite Earea; lia.
Qed.

(* Add double points while they fit. *)
Lemma independent j ms : rising M (j :: ms) -> last j ms = k ->
  list_area (j :: ms) <= sumn whole -> reaching (j :: ms) (list_area (j :: ms)).
Proof.
have [n] := ubnP (sumn whole - list_area (j :: ms)).
elim: n j ms => // n IH j ms lt rises Ek fits.
have Earea : list_area [:: 2, j & ms] = 3 + list_area (j :: ms) by [].
have more : rising M [:: 2, j & ms].
  by move: rises => /= /[dup] /andP[/andP[->]].
case: (ltnP (sumn whole) (3 + list_area (j :: ms))) => [tight|room].
  by case: (nearly_square more) => //; rewrite fits.
apply: reaches_le (reaches_drop (more := [:: 2]) (IH 2 _ _ more Ek _)) _;
  rewrite ?Earea; try lia.
by rewrite -[list_area [:: 2]]/3 addKn.
Qed.

(* Leave out the smallest points while the others are still too many. *)
Lemma multiple_points j ms : rising M (j :: ms) -> last j ms = k ->
  reaching (j :: ms) (minn (sumn whole) (list_area (j :: ms))).
Proof.
elim: ms j => [|i ms IH] j rises Ek;
    case: (leqP (list_area _) (sumn whole)) => [|over];
    try exact: independent.
  by move: over whole_is_large; rewrite -Ek /list_area /=; lia.
case: (leqP (list_area (i :: ms)) (sumn whole)) => [fits|still].
  by case: (nearly_square rises) => //; rewrite fits.
by apply: reaches_le (reaches_add [:: j] (IH i _ Ek)) _;
  [case/andP: rises | lia].
Qed.

Theorem outline_full ms : sorted leq ms -> last k ms = k -> k <= M ->
  reaching ms (minn (sumn whole) (list_area ms)).
Proof.
move=> + + small; elim: ms => [_ _|j ms IH rises Ek].
  by rewrite minn0; apply: reaches0.
case: (ltnP 1 j) => [multiple|simple].
  apply: (@multiple_points j ms _ Ek).
  elim: ms j {IH} multiple rises Ek => [|i ms IH] j /= multiple; first by lia.
  by case/andP=> ji rises /(IH i _ rises)/= ->; lia.
have /(IH (path_sorted rises)) R' : last k ms = k by case: (ms) Ek.
case: j simple {rises Ek} => [|[|//]] _; first exact: (reaches_add [:: 0]).
apply: reaches_le (reaches_simple charK R') _.
by rewrite list_area_cons -[triangle 1]/1; lia.
Qed.
End Outline.
