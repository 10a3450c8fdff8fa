(* Every standard system comes down to an outline, once some large points have
   been placed: the table of docs/mixed.md.
     full D size ms       the points impose as many conditions as they can on
                          the cells D, which are so many
     sheared_full         they do on what n-1 points leave of F_n, for n >= 2
     plane_full           and in the plane, after two points at vertices
     rectangle_full       and on F_0, after one at a corner
     blown_up_full        from the plane to F_1
     surfaces_from_cases  the theorem, if the long cases pass
     plane_from_surfaces  it holds the theorem of MixedStatement.v *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement MixedStatement MixedSurfacesStatement Ranks.
From Hirz Require Import Coordinates Falling Reduction Cut Admissible OnePoint.
From Hirz Require Import NearlySquare.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

(* After the shear, row v ends so many layers before the lowest row does. *)
Definition setback (first : seq nat) v := sumn [seq v - m | m <- first].

Lemma setback_loss first v :
  setback first v + sumn first = size first * v + row_loss first v.
Proof. by rewrite /setback /row_loss; elim: first => //= m s; lia. Qed.

Lemma setback_convex first v d (slope := count (leq^~ v.-1) first) : 0 < v ->
  setback first v = setback first v.-1 + slope /\
  setback first v + d * slope <= setback first (v + d).
Proof.
rewrite {}/slope /setback => v0; elim: first => [|m s [? ?]] /=.
  by rewrite muln0.
by case: (leqP m v.-1) => /= ?; lia.
Qed.

Lemma setback_more first v v' : v <= v' -> setback first v <= setback first v'.
Proof. by rewrite /setback => ?; elim: first => //= m s; lia. Qed.

Lemma count_downwards (p : pred nat) h v : (forall x, p x.+1 -> p x) ->
  (v < count p (iota 0 h)) = (v < h) && p v.
Proof.
move=> down; elim: h v => // h IH v.
rewrite -[h.+1]addn1 iotaD count_cat /= add0n.
have below x y : x <= y -> p y -> p x.
  by move/subnK<-; elim: (y - x) => // d IHd /down.
have := IH v; have := IH h.-1; have := IH h; have := below v h.
by have := below h.-1 h; case: (v =P h) => [->|]; lia.
Qed.

Section Sheared.
Variables (b E : nat) (first : seq nat).
Local Notation setback := (setback first).

Definition height x :=
  count (fun v => (v < x) && (x + setback v <= E)) (iota 0 b.+1).

Lemma heightP x v : (v < height x) = [&& v <= b, v < x & x + setback v <= E].
Proof.
by rewrite count_downwards // => w; have := setback_more first (leqnSn w); lia.
Qed.

Lemma height_at_most x : height x <= minn x b.+1.
Proof. by have := heightP x (minn x b.+1); lia. Qed.

(* Count the cells by their rows. *)
Lemma sumn_heights : sumn [seq height (E - u) | u <- iota 0 E] =
  sumn [seq E - v - setback v | v <- iota 0 b.+1].
Proof.
rewrite /height; elim: (iota 0 b.+1) => [|v s IH] /=; first by elim: (iota 0 E).
pose inside u := (v < E - u) && (E - u + setback v <= E).
have <- : count inside (iota 0 E) = E - v - setback v.
  suff -> n : count inside (iota 0 n) = minn n (E - v) - setback v by lia.
  elim: n => [|n IHn]; first by rewrite min0n.
  by rewrite -[n.+1]addn1 iotaD count_cat IHn /inside /=; lia.
by rewrite -{}IH; elim: (iota 0 E) => //= u t ->; rewrite /inside; lia.
Qed.

Definition sheared_dent x := x - height x.

Hypothesis top_row : b + setback b < E.

Lemma sheared_outline k :
  2 * k <= b -> setback k = 0 -> outline k sheared_dent E.
Proof.
move=> high flat [//|x] le; rewrite /sheared_dent /dent_step /beyond [_.-1]/=.
have := height_at_most x; have := height_at_most x.+1.
case: (leqP x b) => [rises|after].
  have := heightP x.+1 x; have := heightP x x.-1.
  have := setback_more first rises; have := setback_more first (leq_pred x).
  by lia.
have above : k < height x.+1 by rewrite heightP; lia.
case: (ltnP b (height x.+1)) => [level|lower].
  have : b < height x by move: level; rewrite !heightP; lia.
  by lia.
move: (heightP x) (heightP x.+1) above lower.
move: (height x) (height x.+1) => H [//|v] P P' above lower.
have [step far] := setback_convex first (b - v.+1) (ltn0Sn v).
have [_ near] := setback_convex first 1 (ltn0Sn v).
rewrite subnKC // addn1 [_.-1]/= in step far near.
move: (count _ _) step far near => slope step far near.
have ends : x.+1 + setback v <= E < x.+1 + setback v.+1.
  by have := P' v; have := P' v.+1; lia.
have least : v < H by rewrite P; lia.
have most : ~~ (v.+2 < H) by rewrite P; lia.
have [stays|falls] := boolP (H <= v.+1).
  have out : E < x + setback v.+1 by move: stays; rewrite leqNgt P; lia.
  have : 1 < slope by lia.
  by move/(leq_mul (leqnn (b - v.+1))) => {P P' near step}; lia.
have : 0 < slope by lia.
by move/(leq_mul (leqnn (b - v.+1))) => {P P' near step}; lia.
Qed.
End Sheared.

Lemma sumn_row_loss first h : all (geq h) first ->
  sumn (map (row_loss first) (iota 0 h)) = list_area first.
Proof.
elim: first => [|m s IH /andP[le /IH]]; first by elim: (iota 0 h).
rewrite list_area_cons -(triangle_sum_beyond le) => <-.
by rewrite /row_loss; elim: (iota 0 h) => //= v t ->; lia.
Qed.

Section Systems.
Variables (K : fieldType) (M : nat).
Hypothesis charK : [char K]%R =i pred0.
Hypothesis searched : long_cases_pass K M.

Definition full D size ms := reaches K D ms (minn size (list_area ms)).

Lemma full_perm D size ms ms' :
  perm_eq ms' ms -> full D size ms -> full D size ms'.
Proof.
move=> same; rewrite /full /list_area (perm_sumn (perm_map _ same)).
exact: reaches_perm.
Qed.

(* The layers are counted from the right. *)
Lemma sheared_full n a b first k ms (E := a + n * b + 1 - sumn first) :
  (size first).+1 = n -> 1 < n -> all (fun m => k <= m <= b - k) first ->
  k <= M -> all (geq k) ms -> 2 * k <= b ->
  full (fun x => [&& x.2 <= b, x.1 + x.2 < E & setback first x.2 <= x.1])
    (area n a b - list_area first) ms.
Proof.
move=> En two placed small /allP bounded high.
apply: (@full_perm _ _ (sort leq ms)); first by rewrite perm_sym perm_sort.
pose top := last 0 (sort leq ms).
have topk : top <= k.
  have := mem_last 0 (sort leq ms); rewrite -/top inE mem_sort.
  by case/predU1P=> [->|/bounded].
have [none flat] : row_loss first b = 0 /\ setback first top = 0.
  rewrite /row_loss /setback.
  by elim: (first) placed => //= m s IH /andP[? /IH]; lia.
have EE : E = a + b + 1 + setback first b.
  by have := setback_loss first b; rewrite none /E -En; lia.
have long : 3 * top < E.
  rewrite EE /setback.
  by case: (first) En placed => [|m s _ /andP[+ _]] /=; lia.
have is_outline : outline top (sheared_dent b E first) E.
  by apply: sheared_outline flat; lia.
have Eheight u : nth 0 (layers (E, dent (sheared_dent b E first) E)) u =
    height b E first (E - u).
  rewrite nth_layers (nth_dent is_outline) // /sheared_dent.
  by have := height_at_most b E first (E - u); lia.
apply: reaches_weaken (outline_full charK searched is_outline long
    (sort_sorted leq_total ms) _ _) _ _; try lia.
- by rewrite /top; case: (sort _ _).
- by move=> x; rewrite /cells Eheight heightP; lia.
suff <- : sumn (layers (E, dent (sheared_dent b E first) E)) + list_area first =
    area n a b by rewrite addnK.
rewrite -[layers _](mkseq_nth 0) size_mkseq (eq_mkseq Eheight) sumn_heights.
rewrite -(@sumn_row_loss _ b.+1); last by apply: sub_all placed => m /=; lia.
rewrite -size_hirzebruch size_allpairs_dep addn1.
have : all (geq b) (iota 0 b.+1) by apply/allP => v; rewrite mem_iota.
elim: (iota 0 b.+1) => //= v s IH /andP[le /IH<-]; rewrite size_iota.
have := setback_loss first v; have := setback_loss first b.
by have := setback_more first le; rewrite none EE -En; nia.
Qed.

(* Where the first points shorten the rows, they cost all their conditions. *)
Lemma trimmed_full n a b first ms : all (geq b.+1) first ->
  (forall v, v <= b -> row_loss first v <= a.+1 + n * (b - v)) ->
  full (fun x => (x.2 <= b) && (x.1 + row_loss first x.2 <= a + n * (b - x.2)))
    (area n a b - list_area first) ms ->
  full (surface n a b) (area n a b) (first ++ ms).
Proof.
move=> low room /(reaches_trimmed charK low room) R.
apply: (@reaches_perm _ _ (rev first ++ ms)).
  by rewrite perm_cat2r perm_sym perm_rev.
by apply: reaches_le R _; rewrite list_area_cat; lia.
Qed.

Lemma surface_full n a b first k ms :
  (size first).+1 = n -> 1 < n -> all (fun m => k <= m <= b - k) first ->
  k <= M -> all (geq k) ms -> 2 * k <= b ->
  full (surface n a b) (area n a b) (first ++ ms).
Proof.
move=> En two placed small bounded high.
have loss v : row_loss first v <= size first * (b - v).
  by rewrite /row_loss; elim: (first) placed => //= m s IH /andP[? /IH]; lia.
apply: trimmed_full => [|v _|]; first by apply: sub_all placed => m /=; lia.
  by have := loss v; rewrite -En; lia.
move: (sheared_full a En two placed small bounded high).
pose far := ((a + n * b)%:Z - (sumn first)%:Z)%R.
apply: (@reaches_affine _ charK (-1) (-1) far 0)%R => // u v /= inside.
exists (a + n * b - sumn first - u - v, v) => /=; last by lia.
by have := setback_loss first v; move: inside; rewrite -En; nia.
Qed.

(* The outlines with q = 1. *)
Lemma steep_full a b m k ms :
  k <= m -> m + k <= b -> k <= M -> all (geq k) ms ->
  full (fun x => x.2 < minn (minn b.+1 (m + x.1).+1) (a + 2 * b + 1 - m - x.1))
    (area 2 a b - triangle m) ms.
Proof.
move=> km high small bounded.
rewrite -[triangle m]addn0 -/(list_area [:: m]).
have R := @sheared_full 2 a b [:: m] k ms erefl isT _ small bounded.
apply: reaches_weaken (R _ _) _ _; rewrite /setback //=; try lia.
by move=> x; lia.
Qed.

(* The rows that two points leave of the plane are the layers of an outline. *)
Lemma plane_full d m1 m2 k ms : k <= m2 <= m1 -> m1 + m2 + k <= d -> k <= M ->
  all (geq k) ms -> full (surface 1 0 d) (area 1 0 d) [:: m1, m2 & ms].
Proof.
move=> order high small bounded.
apply: (@trimmed_full 1 0 d [:: m1; m2]); rewrite /row_loss /=;
  try by move=> *; lia.
have -> : area 1 0 d - list_area [:: m1; m2] =
    area 2 (m1 - m2) (d - m1) - triangle (d - m1 - m2).
  have [a [m [-> ->]]] : exists a m, d = m2 + a + m2 + m /\ m1 = m2 + a.
    by exists (m1 - m2), (d - m1 - m2); lia.
  rewrite -addnA !addKn /area /list_area /=.
  have := triangle2 m; have := triangle2 m2; have := triangle2 (m2 + a).
  by have := triangle2 (m2 + m); have := triangle2 (m2 + a + (m2 + m)); lia.
by apply: reaches_swap (steep_full _ _ _ small bounded) => [u v /=||]; lia.
Qed.

(* One point takes a corner off the rectangle, and its diagonals fall. *)
Lemma rectangle_full a b m k ms : k <= m -> m + k <= b <= a -> k <= M ->
  all (geq k) ms -> full (surface 0 a b) (area 0 a b) (m :: ms).
Proof.
move=> km /andP[high ba] small bounded.
apply: (@trimmed_full 0 a b [:: m]); rewrite /row_loss /=; try by move=> *; lia.
have -> : area 0 a b - list_area [:: m] = area 2 (a - b) b - triangle m.
  rewrite /area /list_area /=; have := triangle2 b.
  by rewrite -{1}(subnK ba); move: (a - b) => c; lia.
pose layer u :=
  iota (u + m - a) (minn (minn b.+1 (m + u).+1) (a + b + 1 - m - u)).
have /(reaches_fall charK (layer := layer) (fun u => iota_uniq _ _)) :
    full (fun x => x.2 < size (layer x.1)) (area 2 (a - b) b - triangle m) ms.
  apply: reaches_weaken (steep_full (a - b) km high small bounded) _ _ => //.
  by move=> x; rewrite size_iota; lia.
apply: (@reaches_affine _ charK (-1) 1 (a%:Z - m%:Z) 0)%R => // u v /=.
by rewrite mem_iota => inside; exists (a + v - m - u, v) => /=; lia.
Qed.

(* F_1 is the plane with one more point. Put that at the origin, and let the
   rows be the degrees. *)
Lemma blown_up_full a b ms :
  full (surface 1 0 (a + b)) (area 1 0 (a + b)) (a :: ms) ->
  full (surface 1 a b) (area 1 a b) ms.
Proof.
move/reaches_origin/(reaches_swap (D' := fun x => a <= x.1 + x.2 <= a + b)).
move=> /(_ _)/wrap[u v /=|R]; first by rewrite addnC.
apply: (reaches_swap (D := fun x => surface 1 a b (x.2, x.1))) => //.
have turn := (@reaches_affine _ charK (-1) (-1) (a + b)%N 0)%R.
apply: reaches_le (turn _ _ _ _ _ _ R) _ => //.
  by move=> u v /= inside; exists (a + b - u - v, v); rewrite /surface /=; lia.
rewrite list_area_cons /area; have := triangle2 a; have := triangle2 b.
by have := triangle2 (a + b); lia.
Qed.

(* A missing multiplicity counts as 0. *)
Lemma padded t ms : sorted geq ms -> exists ms',
  [/\ t <= size ms', sorted geq ms',
      forall i, sumn (take i ms') = sumn (take i ms),
      forall i, all (geq M) (drop i ms') = all (geq M) (drop i ms)
    & forall D size, full D size ms' -> full D size ms].
Proof.
move=> falls; exists (ms ++ nseq t 0); split=> [||i|i|D size].
- by rewrite size_cat size_nseq leq_addl.
- have zeros m : path geq m (nseq t 0) by elim: t m => //= t IH _; apply: IH.
  case: ms falls => [|m ms] /=; last by rewrite cat_path zeros andbT.
  by move: (zeros 0) => /path_sorted.
- elim: ms i {falls} => [|m ms IH] [|i] //=; rewrite ?take0 ?IH //.
  by elim: t i.+1 => // t IH [|j] //=; apply: IH.
- elim: ms i {falls} => [|m ms IH] i /=; last first.
    by case: i => [|i]; rewrite ?IH //= all_cat all_nseq /= orbT andbT.
  by rewrite drop_nseq all_nseq /= orbT.
move/(full_perm (permEl (perm_catC _ _)))/reaches_drop/reaches_le; apply.
by rewrite list_area_cat list_area_nseq -[triangle 0]/0; lia.
Qed.

Lemma all_below m ms : path geq m ms -> all (geq m) (m :: ms).
Proof.
by move/(order_path_min (rev_trans leq_trans)) => /= ->; rewrite leqnn.
Qed.

Lemma standard_in_plane d ms : all (geq M) (drop 2 ms) -> standard d ms ->
  full (surface 1 0 d) (area 1 0 d) ms.
Proof.
move=> small /andP[/(padded 3)[ms' [long falls <- Eall back]] high].
rewrite -{}Eall in small.
apply: back; case: ms' long falls small high => [|m1 [|m2 [|k rest]]] //= _.
case/and3P=> ? ? /all_below bounded /andP[small _]; rewrite take0 /= => high.
by apply: plane_full small bounded; lia.
Qed.

Lemma standard_on_surface n a b ms : all (geq M) ms -> standard_on n a b ms ->
  full (surface n a b) (area n a b) ms.
Proof.
move=> small /and4P[/(padded n.+3)[ms' [long falls sums /(_ 0) Eall back]]].
rewrite !drop0 in Eall; rewrite -{}Eall in small.
rewrite -!{}sums => high on0 on1; apply: back.
case: ms' long falls small high on1 => [|m1 [|m2 [|m3 rest]]] // long falls.
rewrite ![sumn _]/= take0 [sumn _]/= => small high on1.
have /and3P[/= order2 order3 /all_below below3] := falls.
have /all_below below2 : path geq m2 (m3 :: rest) by case/andP: falls.
have /and4P[/= _ small2 small3 _] := small.
case: n on0 on1 long => [/= ba _ _|[_ /= sum _|n _ _ long]].
- by apply: rectangle_full small2 below2; lia.
- apply: blown_up_full; case: (leqP m1 a) => [|?].
    by move=> ?; apply: plane_full small2 below2; lia.
  apply: full_perm (permEl (perm_catCA [:: a] [:: m1] _)) _.
  case: (leqP m2 a) => ?; first by apply: plane_full small2 below2; lia.
  apply: (@full_perm _ _ [:: m1, m2, a, m3 & rest]).
    by rewrite perm_cons (perm_catCA [:: a] [:: m2]).
  apply: (@plane_full _ _ _ (maxn a m3)); try lia.
  by rewrite -cat1s all_cat (sub_all _ below3) /= => [|m /=]; lia.
move: (m3 :: rest) long falls below2 => {below3 small} tail long.
rewrite -(cat_take_drop n (m2 :: tail)); set first := take _ _.
have Esize : size first = n by rewrite size_takel //; move: long => /=; lia.
case Erest : (drop _ _) => [|k others].
  by move: (congr1 size Erest) long; rewrite size_drop /=; lia.
move=> falls /[!all_cat] /and3P[/allP below /= km2 _].
move: (falls); rewrite [sorted _ _]/= cat_path.
case/andP=> _ /andP[_ /all_below bounded].
move: falls; rewrite -cat_cons (sorted_pairwise (rev_trans leq_trans)).
rewrite pairwise_cat => /andP[/allrelP above _].
apply: (surface_full _ _ _ _ _ bounded);
  rewrite ?[size _]/= ?Esize //; try lia.
apply/allP => m /[dup] /above/(_ (mem_head _ _))/= km.
by case/predU1P=> [|/below/=]; lia.
Qed.

Lemma full_general n a b ms :
  full (surface n a b) (area n a b) ms ->
  general_mixed_h0 K (hirzebruch n a b) ms
    (size (hirzebruch n a b) - sumn [seq 'C(m + 1, 2) | m <- ms]).
Proof.
have -> : sumn [seq 'C(m + 1, 2) | m <- ms] = list_area ms.
  by congr sumn; apply: eq_map => m; rewrite addn1.
rewrite -size_hirzebruch; apply: (reaches_mixed charK) => x.
by rewrite mem_hirzebruch.
Qed.
End Systems.

Theorem surfaces_from_cases M :
  (forall K : fieldType, [char K]%R =i pred0 -> long_cases_pass K M) ->
  mixed_surfaces_theorem M.
Proof.
move=> searched; split=> [n a b|d] ms small standard K charK.
  exact/(full_general charK)/(standard_on_surface charK (searched K charK)).
exact/(full_general charK)/(standard_in_plane charK (searched K charK)).
Qed.

Theorem plane_from_surfaces M : mixed_surfaces_theorem M -> mixed_theorem M.
Proof.
move=> [_ in_plane] K charK d ms /allP small standard.
by apply: in_plane => //; apply/allP => m /mem_drop/small.
Qed.
