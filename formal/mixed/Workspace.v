(* The ranks of the mixed search: one elimination is carried down the tree of
   lists. A list starts with its smallest multiplicity, so that a further point
   is put in front. The generators span a triangle. A smaller one only has
   shorter rows, so the same generators serve it. Their columns are the
   conditions of the points that may follow, and then the cells that a shape may
   have lost.
     workspace        those generators, once the points of a list are imposed
     serves w ms      w is right for the list ms
     workspace_for    goes on from the workspace of the list before, or anew
     failures w s     the shapes whose matrices were not found to be regular
     failuresP        each other shape passes
   How many columns are kept is a guess. A wrong one can only make cases
   fail. *)
From Coq Require Import NArith Uint63.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Matrices Ranks Reduction Words Kernel Elimination.
From Hirz Require Import Generators Sharing Admissible.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

(* The number of layers of the least triangle with so many cells. *)
Definition least_layers area :=
  (fix grow fuel e left :=
     if fuel is fuel.+1 then
       if left is 0 then e else grow fuel e.+1 (left - e.+1)
     else e) area 0 area.

Section Guesses.
Variable ms : seq nat.
Let smallest := head 0 ms.

(* Cases go on failing while a line through two points, a conic through five or
   a cubic through nine may be fixed, and for about two degrees more. *)
Definition area_ahead :=
  let largest n := sumn (mkseq (nth smallest (rev ms)) n) in
  let degree := maxn (largest 2) (maxn (largest 5 %/ 2) (largest 9 %/ 3)) + 2 in
  maxn ((degree * degree.+1)./2 - list_area ms) (triangle smallest).

(* The i-th further point is no larger than those before it, so i points of its
   size must fit. *)
Definition multiplicities_ahead :=
  let area := area_ahead in
  let times := [seq area %/ triangle j | j <- iota 1 smallest] in
  [seq count (leq i) times | i <- iota 1 (area %/ 3)].

(* The losses of a shape fill about k/2 layers. *)
Definition layers_ahead :=
  least_layers (list_area ms + area_ahead) + uphalf smallest.

(* Under the triangle, a k-admissible shape of e layers can lose the cell (u,v)
   only if u(e - k) < vk. Another outline is lower, and may lack cells of its
   own in the last g layers. *)
Definition lacks_ahead held :=
  let top := (last 0 ms).*2.+1 in let g := held - top in
  let spread :=
    minn (least_layers (list_area ms) - smallest) (maxn (top - g) 1) in
  let deepest v := maxn (g - (top.-1 - v))
    (minn smallest ((v * smallest + spread.-1) %/ spread)) in
  nth 0 [seq minn (held - v) (deepest v) | v <- iota 0 held].
End Guesses.

Record workspace := Workspace {
  layers_held : nat;
  (* The points whose columns come first, each with its largest multiplicity. *)
  points_ahead : seq fat_point;
  columns_held : seq column;
  generators_held : seq (N * seq word)
}.

Definition triangle_envelope e := [seq (0, e - v) | v <- iota 0 e].

(* The condition is one of this point. *)
Definition belongs (fat : fat_point) (c : condition) :=
  if c is (x, inl (y, j), i) then
    [&& (x =? fat.1.1)%uint63, (y =? fat.1.2)%uint63 & i + j < fat.2]
  else false.

(* The points with these multiplicities at most, and the mask of their
   columns. *)
Fixpoint lowered (fats : seq fat_point) (wanted : seq nat) :
  seq fat_point * bitseq :=
  if fats isn't (pt, m) :: fats then ([::], [::]) else
  let j := minn m (head 0 wanted) in
  let: (rest, kept) := lowered fats (behead wanted) in
  let of_order t := nseq (j - t) true ++ nseq (m - t - (j - t)) false in
  ((pt, j) :: rest, flatten (map of_order (iota 0 m)) ++ kept).

(* Of a column: its layer, and how far it lies below the top of that layer in
   the triangle. A column outside the triangle has the depth 0. *)
Definition depth_in e (c : column) :=
  if c.1 is (x, inr v, u) then (u, if (x =? 0)%uint63 then e - v - u else 0)
  else (0, 0).

Definition is_lost (L : seq nat) (at_ : nat * nat) :=
  if at_.2 is 0 then false else
  if at_.2 - nth 0 L at_.1 is 0 then true else false.

Fixpoint greater (L L' : seq nat) :=
  match L, L' with
  | a :: L, b :: L' => (if a <= b then b else a) :: greater L L'
  | [::], L | L, [::] => L
  end.

(* The different e of these shapes. undup would take a quadratic time. *)
Fixpoint layer_counts (cases : seq shape) :=
  if cases isn't s :: cases then [::] else
  let seen := layer_counts cases in if s.1 \in seen then seen else s.1 :: seen.

(* A long set is cut up, since each of its shapes gets a mask. *)
Fixpoint batches T count (s : seq T) :=
  if count is count.+1 then take 1000 s :: batches count (drop 1000 s)
  else [:: s].

Section Program.
Variables (k : kernel) (pts : seq point).

(* Imposes the next point with the multiplicity j, and keeps the columns that
   are wanted after it. *)
Definition add_point j wanted (lacks : nat -> nat) w :=
  if points_ahead w isn't (pt, m) :: fats then None else
  if m < j then None else
  let cols := columns_held w in
  let now := [seq belongs (pt, j) c.1 | c <- take (triangle m) cols] in
  let: (fats, kept) := lowered fats wanted in
  let kept := ncons (size now) false kept in
  let later := kept ++ [seq if c.1 is (_, inr v, u) then u < lacks v else false
                       | c : column <- drop (size kept) cols] in
  if impose k now later cols (generators_held w) is Some (cols, gens)
  then Some (Workspace (layers_held w) fats cols gens) else None.

(* Starts from the monomials of a triangle of `held` layers. *)
Definition anew ms held :=
  let fats := zip pts (catrev ms (multiplicities_ahead ms)) in
  let (envelope, lacks) := (triangle_envelope held, lacks_ahead ms held) in
  let add j w := add_point j (behead (unzip2 (points_ahead w))) lacks w in
  foldr (fun j => obind (add j))
    (Some (Workspace held fats (fat_columns fats ++ cell_columns envelope lacks)
                     (generators k envelope fats lacks))) ms.

Definition workspace_for ms (before : option workspace) (cases : seq shape) :=
  let needed := foldr maxn 0 (layer_counts cases) in
  let extend w := if layers_held w < needed then None else
    add_point (head 0 ms) (multiplicities_ahead ms)
      (lacks_ahead ms (layers_held w)) w in
  if obind extend before is Some w then Some w
  else anew ms (maxn needed (layers_ahead ms)).

(* Of the shapes with e layers, which are given by their losses. *)
Definition failures_in w e (all_losses : seq (seq nat)) :=
  let gens := shorten (N.of_nat (layers_held w - e)) (generators_held w) in
  let any := foldr greater [::] all_losses in
  let kept := [seq is_lost any (depth_in e c) | c <- columns_held w] in
  if layers_held w < e then all_losses else
  if narrow kept (columns_held w) gens isn't Some (cols, gens)
  then all_losses else
  let depths := map (depth_in e) cols in
  failing k 60 cols gens [seq (L, map (is_lost L) depths) | L <- all_losses].

Definition failures w (cases : seq shape) : seq shape :=
  let with_layers e :=
    let here := [seq s.2 | s <- cases & eqn s.1 e] in
    flatten (map (failures_in w e) (batches ((size here).-1 %/ 1000) here)) in
  [seq (e, L) | e <- layer_counts cases, L <- with_layers e].
End Program.

Lemma mem_layer_counts cases s : s \in cases -> s.1 \in layer_counts cases.
Proof.
elim: cases => //= s' cases IH /predU1P[<-|/IH mem].
  by case: ifP => // _; apply: mem_head.
by case: ifP; rewrite // inE mem orbT.
Qed.

Lemma flatten_batches T count (s : seq T) : flatten (batches count s) = s.
Proof.
by elim: count s => [|count IH] s /=; rewrite ?cats0 // IH cat_take_drop.
Qed.

Lemma mask_take_map (T : eqType) (p : pred T) n s x :
  x \in mask (map p (take n s)) s -> p x.
Proof.
elim: s n => [|y s IH] [|n] //=; case: ifP => [py|_ /IH//].
by case/predU1P=> [->|/IH].
Qed.

Lemma belongs_columns fat c : belongs fat c -> c \in unzip1 (columns_of fat).
Proof.
case: c => -[x [[y j]|//]] i /and3P[/eqb_correct-> /eqb_correct-> lt].
apply/mapP; exists (fat.1.1, inl (fat.1.2, j), i, 0 < i) => //.
by apply/allpairsPdep; exists j, i; rewrite !mem_iota; split=> //; lia.
Qed.

(* As the generators name them: first the row, then the layer. *)
Definition lost_cells e L : seq cell :=
  [seq (v, u) | u <- iota 0 e,
    v <- iota (e - u - nth 0 L u) (minn (e - u) (nth 0 L u))].

Lemma mem_lost_cells e L v u :
  ((v, u) \in lost_cells e L) = (e - u - nth 0 L u <= v < e - u).
Proof.
apply/allpairsPdep/idP => [[u' [v' [+ + [-> ->]]]]|inside].
  by rewrite !mem_iota; lia.
by exists u, v; rewrite !mem_iota; split=> //; lia.
Qed.

Lemma size_lost_cells e L :
  size (lost_cells e L) + sumn (layers (e, L)) = triangle e.
Proof.
rewrite size_allpairs_dep -triangle_sum /layers /mkseq /=.
by elim: (iota 0 e) => //= u s <-; rewrite size_iota; lia.
Qed.

Lemma room_triangle e v :
  room (triangle_envelope e) v = e - v /\ start (triangle_envelope e) v = 0.
Proof.
rewrite /room /start; case: (ltnP v e) => [lt|le].
  by rewrite (nth_map 0) ?size_iota // nth_iota.
by rewrite nth_default ?size_map ?size_iota //=; lia.
Qed.

Lemma size_triangle_envelope held e : e <= held ->
  envelope_size (triangle_envelope held) (held - e) = triangle e.
Proof.
move=> le; rewrite /envelope_size /each_row size_map size_iota.
have /eq_map-> v : room (triangle_envelope held) v - (held - e) = e - v.
  by rewrite (room_triangle _ _).1; lia.
exact: triangle_sum_beyond.
Qed.

Section Proof.
Variables (k : kernel) (M : meaning k) (pts : seq point).

Definition serves w ms := exists fats done,
  [/\ unzip2 fats = ms, {subset done <= unzip1 (fat_columns fats)}
    & forall shorter,
      envelope_state M (triangle_envelope (layers_held w)) shorter done
        (columns_held w) (generators_held w)].

Lemma add_pointP j wanted lacks w w' ms :
  add_point k j wanted lacks w = Some w' -> serves w ms -> serves w' (j :: ms).
Proof.
rewrite /add_point; case: (points_ahead w) => // -[pt m] ahead.
case: ifP => // _.
case: lowered => ahead' kept.
case E : impose => [[cols gens]|] // [<-] [fats [done [<- sub St]]].
eexists ((pt, j) :: fats), _; split=> // [|shorter]; last first.
  exact: imposeP E (St shorter).
rewrite -[fat_columns _]/(columns_of (pt, j) ++ fat_columns fats) => c.
rewrite catrevE [unzip1 (_ ++ _)]map_cat !mem_cat mem_rev -map_mask.
case/orP=> [/mapP[b /mask_take_map/belongs_columns mem ->]|/sub mem]; apply/orP.
  by left.
by right.
Qed.

Lemma anewP ms held w : anew k pts ms held = Some w -> serves w ms.
Proof.
rewrite /anew; move: (zip _ _) (lacks_ahead _ _) => fats lacks.
elim: ms w => [_ [<-]|j ms IH w /=].
  by exists [::], [::]; split=> // shorter; apply: generatorsP.
by case: foldr IH => //= before /(_ _ erefl) S /add_pointP; apply.
Qed.

Lemma workspace_forP j ms before cases w :
  workspace_for k pts (j :: ms) before cases = Some w ->
  (forall w', before = Some w' -> serves w' ms) -> serves w (j :: ms).
Proof.
rewrite /workspace_for; case E : obind => [w'|]; last by move/anewP.
case=> <-; case: before E => // before; rewrite /obind /oapp.
by case: ifP => // _ E /(_ _ erefl); apply: add_pointP E.
Qed.

Variable K : fieldType.
Hypothesis charK : [char K]%R =i pred0.

(* No polynomial of the shape has these multiplicities at general points. *)
Definition passes ms s := reaches K (cells (layers s)) ms (sumn (layers s)).

(* The points and the lost cells together leave nothing of the triangle. *)
Lemma failures_inP w ms e all_losses L : serves w ms -> L \in all_losses ->
  L \notin failures_in k w e all_losses -> passes ms (e, L).
Proof.
move=> [fats [done [<- sub St]]] listed; rewrite /failures_in.
case: ltnP => [_|le]; first by rewrite listed.
case E : narrow => [[cols gens]|]; last by rewrite listed.
have {E}St := narrowP E (state_shorten (St (layers_held w - e))).
case/(failingP St (map_f (fun L => (L, _)) listed)) => final imposed.
rewrite -[rk _ _ _]addn0.
move/(envelope_reaches charK (fats := fats) (lost := lost_cells e L)
      (D := cells (layers (e, L)))).
rewrite size_triangle_envelope // -(size_lost_cells e L) addKn subn0; apply.
  move=> c /imposed; rewrite !mem_cat orbC => /orP[/sub->//|].
  rewrite /= -map_comp -map_mask -filter_mask
      => /mapP[b /[!mem_filter] /andP[+ _] ->].
  case: b => -[[x [//|v]] u] link; rewrite /= /is_lost /depth_in /=.
  case: (x =? 0)%uint63 (eqb_correct x 0) => // /(_ erefl)-> lost.
  rewrite (map_f cell_condition (x := (v, u))) ?orbT // mem_lost_cells.
  by case Ed : (e - v - u) lost => [|d] //; case El : (d.+1 - _) => // _; lia.
move=> v u _; have [-> ->] := room_triangle (layers_held w) v.
by rewrite mem_lost_cells /cells /= nth_layers add0n; lia.
Qed.

Theorem failuresP w ms cases s :
  serves w ms -> s \in cases -> s \notin failures k w cases -> passes ms s.
Proof.
case: s => e L S listed passed; pose here := [seq s.2 | s <- cases & eqn s.1 e].
have : L \in flatten (batches ((size here).-1 %/ 1000) here).
  by rewrite flatten_batches (map_f snd
    (x := (e, L))) // mem_filter listed /= eqnE eqxx.
case/flattenP=> batch in_batches in_batch; apply: (failures_inP S in_batch).
apply: contra passed => failed; apply/allpairsPdep; exists e, L.
rewrite (mem_layer_counts listed).
by split=> //; apply/flatten_mapP; exists batch.
Qed.
End Proof.
