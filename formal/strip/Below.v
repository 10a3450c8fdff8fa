(* The formula of the strip is a lower bound, at any points.
   One curve of a class (w,1) passes through all the r points. Take it off for
   as long as the first term of the sum is negative. Then no term is, and the
   sum is just the number of monomials less that of the conditions.
     curves w b m   the dimension of the class (w,b) of Products.v, with the
                    multiplicity m at each point; it is 0 for a negative w
     strip_below    the bound *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement StripStatement Ranks Products Progressions.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Below.
Variables (K : fieldType) (n r : nat) (pt : nat -> K * K).
Local Notation p := (degree_p n r).
Local Notation q := (degree_q n r).

Definition curves (w : int) b m :=
  if w is Posz w then dimension n pt w b (nseq r m) else 0%N.

Lemma spareE w b m : spare n w b (nseq r m) =
  (sumn [seq w.+1 - n * v | v <- iota 0 b.+1] - r * triangle m)%N.
Proof. by rewrite /spare -list_area_nseq. Qed.

Lemma curves_count w b m :
  b.+1%:Z * (w + 1) - (n * triangle b + r * triangle m)%N%:Z <= curves w b m.
Proof.
case: w => w /=; last by nia.
have := spare_le n pt w b (nseq r m); rewrite spareE.
suff : (b.+1 * w.+1 <= sumn [seq w.+1 - n * v | v <- iota 0 b.+1] +
        n * triangle b)%N by lia.
elim: b => [|b IH]; first by rewrite /=; lia.
rewrite -{2}[b.+2]addn1 iotaD map_cat sumn_cat triangleS
    [sumn (map _ (iota _ 1))]/=.
by lia.
Qed.

Lemma curves_times w1 b1 m1 w b m w' b' m' :
  (0 < spare n w1 b1 (nseq r m1))%N -> w1%:Z + w <= w' -> (b1 + b <= b')%N ->
  (m' <= m1 + m)%N -> (curves w b m <= curves w' b' m')%N.
Proof.
case/(some_curve pt) => g g0 S; case: w => // w.
case: w' => [w'|?]; last by lia.
move=> le_w le_b le_m; apply: dimension_le g0 _ => f /(in_system_mul S) product.
by apply: in_system_weaken product _ _ _ => // i; rewrite !nth_nseq; case: ifP.
Qed.

(* Each further multiplicity is paid for by the r fibres. *)
Lemma curves_fibres w b m more :
  (curves (w - (r * more)%N%:Z) b m <= curves w b (m + more))%N.
Proof.
elim: more w => [|more IH] w; first by rewrite muln0 subr0 addn0.
have -> : w - (r * more.+1)%N%:Z = w - r%:Z - (r * more)%N%:Z by lia.
apply: leq_trans (IH _) (@curves_times r 0 1 _ _ _ _ _ _ _ _ _ _); try lia.
by rewrite spareE -[triangle 1]/1%N /=; lia.
Qed.

(* With `wide`, the multiplicity is b - 1; otherwise it is b. If the first term
   is not negative, none is, and the count of monomials gives the sum. Otherwise
   drop that term, and take off the curve. *)
Lemma curves_progression (wide : bool) b w :
  (progression (w - (n * b)%N%:Z + (wide * r)%N%:Z + b%:Z * q + 1)%R
   (p - q)%R b.+1 - wide * r <= curves w b (b - wide))%N.
Proof.
have [sum rises] : p + q = n%:Z - r%:Z /\ 0 <= p - q.
  by rewrite /degree_p /degree_q; lia.
elim/ltn_ind: b w => b IH w; set t := (X in progression X).
have [t0|negative] := boolP (0 <= t).
  have := progression_signed b t0 rises; have := curves_count w b (b - wide).
  have Eb : triangle b = (triangle (b - wide) + wide * b)%N.
    by case: (wide) (b) => [] [|c];
      rewrite ?subn0 ?addn0 // subn1 triangleS mul1n.
  move: (progression _ _ _) (curves _ _ _) (triangle2 b) => S h.
  have -> : p = n%:Z - r%:Z - q by lia.
  rewrite /t Eb; move: q (triangle (b - wide)) => q' T.
  by clear; case: wide; nia.
rewrite [progression _ _ _]/= (_ : positive t = 0%N) ?add0n; last by lia.
case: b IH @t negative => // b IH t _.
have -> : t + (p - q) = w - n%:Z + p - (n * b)%N%:Z + (wide * r)%N%:Z +
    b%:Z * q + 1 by rewrite /t; lia.
apply: leq_trans (IH _ _ _)
    (@curves_times `|n%:Z - p|%N 1 1 _ _ _ _ _ _ _ _ _ _) => //;
  rewrite ?spareE ?(erefl : triangle 1 = 1%N) /degree_p /=; lia.
Qed.

(* Each of the three sums is one of those progressions. *)
Lemma curves_strip a b m : (b <= m + 1)%N ->
  (strip_h0 n a b m r <= curves (a + n * b)%N b m)%N.
Proof.
have at_most_m w c k a0 : (c <= k)%N -> w = a0%:Z + (n * c)%N%:Z ->
    (sections n r a0 (r * (k - c)) c <= curves w c k)%N.
  move=> le ->; rewrite -{2}(subnKC le).
  apply: leq_trans (curves_fibres _ _ _ _).
  have := curves_progression false c
      (a0%:Z + (n * c)%N%:Z - (r * (k - c))%N%:Z).
  rewrite sectionsE !subn0; congr (progression _ _ _ <= _)%N; lia.
rewrite /strip_h0; case: ifP => [le _|more le]; first exact: at_most_m.
have -> : b = m.+1 by lia.
rewrite geq_max; apply/andP; split.
  have := curves_progression true m.+1 (a + n * m.+1)%N.
  by rewrite sectionsE mul1n subn1; congr (progression _ _ _ - _ <= _)%N; lia.
(* The negative section is a fixed part. *)
have := at_most_m (a + n * m.+1)%N m m (a + n)%N (leqnn m); rewrite subnn muln0.
move=> bound.
apply: leq_trans (bound _) (@curves_times 0 1 0 _ _ _ _ _ _ _ _ _ _) => //.
  by lia.
by rewrite spareE -[triangle 0]/0%N /=; lia.
Qed.
End Below.

Theorem strip_below (K : fieldType) n a b m pts :
  [char K] =i pred0 -> (b <= m + 1)%N ->
  (strip_h0 n a b m (size pts) <= h0 K (hirzebruch n a b) m pts)%N.
Proof. by move/dimensionE<-; apply: curves_strip. Qed.
