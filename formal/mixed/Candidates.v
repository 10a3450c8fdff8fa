(* The shapes that the search tests. It never names an outline: a bound on each
   entry, from the one before it, holds for all outlines at once. That lets a
   few shapes in that are admissible for none.
     next_loss w g a    that bound, where w layers may still have losses, and g
                        come after the (2k+1)-th
     admissible_bound   it holds
     shapes k j area    the j-admissible shapes of this area, and some more
     mem_shapes         none is left out *)
From mathcomp Require Import all_ssreflect zify.
From Hirz Require Import Ranks Admissible.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

(* The greatest loss from an outline that may follow a. *)
Definition next_bound w a := if w is w'.+1 then a - (a + w') %/ w else 0.

Lemma next_boundP w a b :
  b * w <= a * w.-1 -> (w = 0 -> b = 0) -> b <= next_bound w a.
Proof.
case: w => [_ ->|w + _] //=.
by have := leq_trunc_div (a + w) w.+1; move: (_ %/ _) => q; nia.
Qed.

(* If the dent is at most r. *)
Definition next_within w r a := minn a r + next_bound w (a - r).

Lemma next_within_more w r r' a :
  r <= r' -> r <= a -> r + next_bound w (a - r) <= next_within w r' a.
Proof.
rewrite /next_within; case: w => [|w] /= more le; first by lia.
have := leq_div2r w.+1 (leq_add (leq_sub2l a more) (leqnn w)).
have : (a - r + w) %/ w.+1 <= a - r by rewrite -ltnS ltn_divLR //; nia.
by move: (_ %/ _) (_ %/ _) => q q'; lia.
Qed.

(* The outline rises, stays, or falls. *)
Definition next_loss w g a :=
  if g is 0 then next_bound w a else
  maxn (next_bound w a)
    (maxn (next_within w (g + g./2) a).-1 (next_within w g.*2 a).-2).

Lemma beyond_pred k e : beyond k e.-1 = (beyond k e).-1.
Proof. by rewrite /beyond; lia. Qed.

(* The lists that start at the bound or below, with this sum. *)
Fixpoint losses e w g bound total : seq (seq nat) :=
  if total is 0 then [:: [::]] else
  if e is e.+1 then
    if 2 * total <= bound * w.+1 + g * (2 * g - w) then
      [seq a :: L | a <- iota 1 (minn bound total),
                    L <- losses e w.-1 g.-1 (next_loss w g a) (total - a)]
    else [::]
  else [::].

Definition shapes k j area : seq shape :=
  [seq (e, L) | e <- iota 1 (3 * k + j),
     L <- if area <= triangle e
          then losses e j (beyond k e) e.-1 (triangle e - area) else [::]].

Section Outline.
Variables (k : nat) (R : nat -> nat) (E : nat).
Hypothesis is_outline : outline k R E.

Lemma admissible_bound w e L : e <= E -> admissible R w e L ->
  head 0 (behead L) <= next_loss w (beyond k e) (head 0 L).
Proof.
move=> le adm; have [Ra _] := admissible_head adm.
have [next /admissible_head[Rb none]] := admissible_next is_outline le adm.
have /(next_boundP next) : w = 0 -> head 0 (behead L) - R e.-1 = 0 by lia.
have := fun r more => @next_within_more w (R e) r _ more Ra.
rewrite /next_loss; move: (beyond k e) (is_outline le) => g.
case/orP=> [/[!addn_eq0] /andP[/eqP-> /eqP->] _|/andP[step _] more].
  by rewrite !subn0; case: g => // g; rewrite leq_max => ->.
move: step (more (g + g./2)) (more g.*2); rewrite /dent_step.
move: (next_bound _ (_ - _)) (next_within _ _ _) (next_within _ _ _) => ? ? ?.
by case: g => [|g]; lia.
Qed.

Lemma mem_losses w e bound L : e <= E -> admissible R w e L ->
  head 0 L <= minn bound e -> L \in losses e w (beyond k e) bound (sumn L).
Proof.
elim: e w bound L => [|e IH] w bound [|a L] // le adm.
  by case/andP: adm => /=; lia.
have sum := admissible_sum is_outline le adm.
have /= next := admissible_bound le adm.
have /= falls := admissible_falls is_outline le adm.
case/and5P: adm sum next falls => + _ _ _ adm; case: a => // a _ sum next falls.
move=> /= top; rewrite -/(a.+1 + sumn L).
rewrite ifT; last by apply: leq_trans sum _; rewrite leq_add2r leq_mul //=; lia.
apply/allpairsPdep; exists a.+1, L; rewrite mem_iota addKn -beyond_pred.
by rewrite IH //; [split=> // | |]; lia.
Qed.

Theorem mem_shapes j e L (area := sumn (layers (e, L))) :
  e <= E -> admissible R j e L -> head 0 L < e -> area <= 7 * triangle k ->
  (e, L) \in shapes k j area.
Proof.
move=> le adm lt small; apply/allpairsPdep; exists e, L.
rewrite -(sumn_admissible is_outline le adm (ltnW lt)) leq_addr addKn.
rewrite mem_losses //; last by lia.
have := long_is_large is_outline le adm.
by rewrite -/area mem_iota; split=> //; lia.
Qed.
End Outline.
