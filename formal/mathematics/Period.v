(* Lemma 8: the period. A horizontal line splits off the lowest H rows, whose
   size c divides. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement Ranks Coordinates Split Cut.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

Lemma triangleD a b : triangle (a + b) = triangle a + triangle b + a * b.
Proof.
by have := triangle2 (a + b); have := triangle2 a; have := triangle2 b; lia.
Qed.

Section Period.
Variables (K : fieldType) (m : nat).
Hypothesis charK : [char K]%R =i pred0.
Local Notation c := (triangle m).
Local Notation good_surface := (good_surface K m).

Lemma good_stacked n a b t :
  c %| area n (a + n * b.+1) t -> good_surface n a b ->
  good_surface n (a + n * b.+1) t -> good_surface n a (b + t.+1).
Proof.
case/dvdnP=> s Es upper lower r; rewrite -{1}(subnK (geq_minl r s)).
apply: (@reaches_le _ _ _
        (minn (area n a b) ((r - minn r s) * c) + minn (s * c) (minn r s * c))).
  rewrite nseqD; apply: (reaches_split charK (height := t.+1)).
    apply: (@reaches_affine _ charK 1 0 0 t.+1)%R (upper _)
        => // u v /andP[/= ? ?].
    by exists (u, v + t.+1); rewrite /surface /= ?subnDr; lia.
  rewrite -Es; apply: reaches_weaken (lower _) _ _ => // x.
  by rewrite /surface; nia.
have -> : area n a (b + t.+1) = area n a b + s * c.
  by rewrite -Es /area triangleD triangleS; lia.
by case: (leqP r s); nia.
Qed.

(* The period is t+1, and the window starts at B. *)
Lemma good_period n a b B t : c %| t.+1 -> c %| n * triangle t -> B <= b ->
  (forall b', B <= b' <= B + t -> b' <= b -> good_surface n a b') ->
  (forall a', a <= a' -> t <= b -> good_surface n a' t) -> good_surface n a b.
Proof.
move=> period parity; elim/ltn_ind: b => b IH Bb window lowest.
case: (leqP b (B + t)) => [le|lt]; first by apply: window; lia.
have -> : b = b - t.+1 + t.+1 by lia.
apply: good_stacked; first by rewrite dvdn_add // dvdn_mull.
  by apply: IH => [||b' ? ?|a' ? ?];
    [lia | lia | apply: window; lia | apply: lowest; lia].
by apply: lowest; [apply: leq_addr | lia].
Qed.
End Period.
