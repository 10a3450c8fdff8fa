(* Lemma 5: the cut, from a class on F_n to a diagram whose layers are all above
   m.
     surface n a b    the monomials of aF + bH, of which there are (area n a b)
     stairs n h       n layers of each height, from h-1 down to m+1
     reaches_trimmed  some points shorten the rows at their far end
     reaches_cut      the first n points take up the lower layers
     good_diagonals   F_0 along its diagonals *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement Ranks Coordinates Falling Reduction.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

Definition surface n a b : pred cell :=
  fun x => (x.2 <= b) && (x.1 <= a + n * (b - x.2)).
Definition area n a b := a.+1 * b.+1 + n * triangle b.

Lemma mem_hirzebruch n a b x : (x \in hirzebruch n a b) = surface n a b x.
Proof.
apply/allpairsPdep/idP => [[v [u [+ + ->]]]|].
  by rewrite /surface !mem_iota /=; lia.
case: x => u v /andP[/= ? ?]; exists v, u.
by rewrite !mem_iota; split=> //; lia.
Qed.

Lemma size_hirzebruch n a b : size (hirzebruch n a b) = area n a b.
Proof.
rewrite size_allpairs_dep /area addn1; elim: b => [|b IH].
  by rewrite /= size_iota [triangle 0]bin_small //; lia.
rewrite -[iota 0 b.+2]/(0 :: iota (1 + 0) b.+1) iotaDl map_cons -map_comp.
by move: (iota 0 b.+1) IH => s /= ->; rewrite size_iota triangleS; lia.
Qed.

Lemma cells_nseq k h D u v :
  cells (nseq k h ++ D) (u, v) = if u < k then v < h else cells D (u - k, v).
Proof. by rewrite /cells nth_cat size_nseq nth_nseq /=; case: (u < k). Qed.

Section Stairs.
Variables m n : nat.

Fixpoint stairs h :=
  if h is b.+1 then if m < b then nseq n b ++ stairs b else [::] else [::].

Lemma stairsS h : m < h -> stairs h.+1 = nseq n h ++ stairs h.
Proof. by move=> /= ->. Qed.

Lemma cells_stairs b u v :
  cells (stairs b.+1) (u, v) = (u < n * (b - maxn v m)).
Proof.
elim: b u => [|b IH] u; first by rewrite /cells /= nth_nil sub0n muln0.
case: (ltnP m b.+1) => [lt|le].
  by rewrite stairsS // cells_nseq IH; case: ifP; nia.
by rewrite /cells /= [m < b.+1]ltnNge le nth_nil; nia.
Qed.

Lemma sumn_stairs b :
  m <= b -> sumn (stairs b.+1) + n * triangle m = n * triangle b.
Proof.
move/subnK<-; elim: (b - m) => [|k IH]; first by rewrite /= ltnn.
by rewrite addSn stairsS ?ltnS ?leq_addl // sumn_cat sumn_nseq triangleS; lia.
Qed.

Definition cut_diagram a b := nseq a.+1 b.+1 ++ stairs b.+1.

Lemma sumn_cut a b :
  m <= b -> sumn (cut_diagram a b) + n * triangle m = area n a b.
Proof. by move/sumn_stairs; rewrite sumn_cat sumn_nseq /area; lia. Qed.
End Stairs.

Section Cut.
Variables (K : fieldType) (m : nat).
Hypothesis charK : [char K]%R =i pred0.
Local Notation c := (triangle m).

Definition good_surface n a b := good K m (surface n a b) (area n a b).

(* Each point takes m - v cells off the far end of the row v. No layer needs
   to fall. *)
Definition row_loss (ms : seq nat) v := sumn [seq m - v | m <- ms].

Lemma row_loss_nseq j v : row_loss (nseq j m) v = j * (m - v).
Proof. by rewrite /row_loss map_nseq sumn_nseq mulnC. Qed.

(* By induction on the first points, each of which is one reduction. *)
Lemma reaches_trimmed n a b first ms k : all (geq b.+1) first ->
  (forall v, v <= b -> row_loss first v <= a.+1 + n * (b - v)) ->
  reaches K (fun x => (x.2 <= b) &&
             (x.1 + row_loss first x.2 <= a + n * (b - x.2))) ms k ->
  reaches K (surface n a b) (rev first ++ ms) (k + list_area first).
Proof.
elim: first ms k => [|j first IH] ms k.
  by rewrite addn0 => _ _ R; apply: reaches_weaken R _ _ => // x; rewrite addn0.
have Eloss v : row_loss (j :: first) v = j - v + row_loss first v by [].
case/andP=> /= jb low room R; rewrite rev_cons cat_rcons list_area_cons addnA.
apply: IH => // [v /room|]; first by rewrite Eloss; lia.
pose ends v := a.+1 + n * (b - v) - row_loss (j :: first) v.
rewrite -triangle_sum -(eq_map (fun v => size_iota (ends v) (j - v))).
apply: (@reaches_reduce _ charK j true ends (fun v => iota (ends v) (j - v)))
    => [v lt|].
  rewrite iota_uniq size_iota; split=> // u; rewrite mem_iota /ends /=.
  by have := room v; rewrite Eloss; lia.
by apply: reaches_weaken R _ _ => // x; rewrite /ends Eloss; lia.
Qed.

Lemma reaches_trimmed_alike n a b j r k :
  m <= b -> (forall v, j * (m - v) <= a.+1 + n * (b - v)) ->
  reaches K (fun x => (x.2 <= b) && (x.1 + j * (m - x.2) <= a + n * (b - x.2)))
    (nseq r m) k ->
  reaches K (surface n a b) (nseq (r + j) m) (k + j * c).
Proof.
move=> mb room R; rewrite addnC nseqD -[nseq j m]rev_nseq -list_area_nseq.
apply: reaches_trimmed => [|v _|]; rewrite ?row_loss_nseq //.
  by rewrite all_nseq /= leqW ?orbT.
by apply: reaches_weaken R _ _ => // x; rewrite row_loss_nseq.
Qed.

Lemma reaches_cut n a b r k : m <= b ->
  reaches K (cells (cut_diagram m n a b)) (nseq (r - n) m) k ->
  reaches K (surface n a b) (nseq r m) (if r < n then r * c else k + n * c).
Proof.
move=> mb R; case: ltnP => [lt|le].
  by apply: (@reaches_trimmed_alike n a b r 0 0) (reaches0 _ _ _) => // v; nia.
rewrite -{1}(subnK le); apply: reaches_trimmed_alike => // [v|]; first by nia.
apply: reaches_weaken R _ _ => // -[u v]; rewrite cells_nseq cells_stairs /=.
by case: ifP; case: (leqP v m); nia.
Qed.

Lemma good_cut n a b :
  m <= b -> good_diagram K m (cut_diagram m n a b) -> good_surface n a b.
Proof.
move=> mb G r; apply: reaches_le (reaches_cut mb (G _)) _.
by rewrite -(sumn_cut n a mb); case: ifP; nia.
Qed.

Lemma sumn_iota0 b : sumn (iota 0 b.+1) = triangle b.
Proof.
by elim: b => // b IH; rewrite -addn1 iotaD sumn_cat IH triangleS /= addn0.
Qed.

(* One point takes a corner off the rectangle. Then (u,v) goes to (u-v+b+1, v),
   and the layers fall. *)
Lemma good_diagonals a b :
  m <= b <= a -> good_diagram K m (iota 0 b.+1 ++ cut_diagram m 1 (a - b) b) ->
  good_surface 0 a b.
Proof.
set D := _ ++ _ => /andP[mb ba] G [|r]; first by rewrite minn0; apply: reaches0.
apply: (@reaches_le _ _ _ (minn (sumn D) (r * c) + 1 * c)); last first.
  rewrite sumn_cat sumn_iota0.
  have := sumn_cut 1 (a - b) mb; have := triangle2 b.
  by rewrite /area; nia.
rewrite -addn1; apply: reaches_trimmed_alike => // [v|]; first by lia.
have /(reaches_fall charK (fun u => iota_uniq (b.+1 - u) (nth 0 D u))) :
    reaches K (fun x => x.2 < size (iota (b.+1 - x.1) (nth 0 D x.1)))
      (nseq r m) (minn (sumn D) (r * c)).
  by apply: reaches_weaken (G r) _ _ => // x; rewrite size_iota.
apply: (@reaches_affine _ charK 1 1 (- b.+1%:Z) 0)%R => // u v /=.
rewrite mem_iota => inD.
suff : [&& b < u + v, v <= b & u + v - b.+1 + (m - v) <= a].
  by exists (u + v - b.+1, v) => /=; lia.
move: inD; rewrite nth_cat size_iota; case: (ltnP u b.+1) => [lt|le].
  by rewrite nth_iota //; lia.
have := cells_nseq (a - b).+1 b.+1 (stairs m 1 b.+1) (u - b.+1) v.
rewrite cells_stairs /cells -/(cut_diagram _ _ _ _) [_.1]/= [_.2]/=.
by case: ifP; lia.
Qed.
End Cut.
