(* The sums in the formula of the strip (Lemma 11), with signed terms.
     positive z          z, or 0 if z is negative
     progression t d c   the sum of the positive ones among t, t + d, t + 2d,
                         ..., of which there are c
     degree_p, degree_q  the p and q of StripStatement.v
     sectionsE           its sums are such progressions *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import StripStatement Ranks.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.
Local Open Scope ring_scope.

Notation positive z := (absz (Num.max (z%R : int) 0%R)).

Fixpoint progression (t d : int) c :=
  if c is c.+1 then (positive t + progression (t + d)%R d c)%N else 0%N.

Lemma progression_terms (term : nat -> nat) t d c :
  (forall i, (i < c)%N -> term i = positive (t + i%:Z * d)) ->
  sumn (map term (iota 0 c)) = progression t d c.
Proof.
elim: c term t => //= c IH term t E.
rewrite E // mul0r addr0 (iotaDl 1 0) -map_comp.
by congr addn; apply: IH => i lt; rewrite /= E //; lia.
Qed.

Lemma progression_last t d c :
  progression t d c.+1 = (progression t d c + positive (t + c%:Z * d)%R)%N.
Proof.
elim: c t => [|c IH] t; first by rewrite /=; lia.
by rewrite -[LHS]/(positive t + progression (t + d)%R d c.+1)%N IH /=; lia.
Qed.

Lemma progression_rev t d c :
  progression t d c.+1 = progression (t + c%:Z * d) (- d) c.+1.
Proof.
elim: c => [|c IH]; first by rewrite /=; lia.
rewrite progression_last IH addnC; congr addn.
rewrite -[RHS]/(progression (t + c.+1%:Z * d - d) (- d) c.+1).
by congr (progression _ _ _); lia.
Qed.

Lemma progression_signed t d c : 0 <= t -> 0 <= d ->
  progression t d c.+1 = c.+1%:Z * t + d * triangle c :> int.
Proof.
move=> t0 d0; elim: c => [|c IH]; first by rewrite /= -[triangle 0]/0%N; lia.
by rewrite progression_last triangleS; nia.
Qed.

Definition degree_p n r : int := (n - r)%N%:Z - (r - n)./2%:Z.
Definition degree_q n r : int := - (uphalf (r - n))%:Z.

Lemma sectionsE n r a minus b :
  sections n r a minus b = progression (a%:Z - minus%:Z +
  b%:Z * degree_q n r + 1) (degree_p n r - degree_q n r) b.+1.
Proof.
rewrite /sections addn1; apply: progression_terms => i le.
rewrite /degree_p /degree_q; move: (n - r)%N (r - n)./2 (uphalf _) => x y z.
by rewrite -(subnKC (le : (i <= b)%N)) addKn; move: (b - i)%N => j; lia.
Qed.
