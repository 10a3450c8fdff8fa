(* Where the elimination of Lemma 9 starts, and what its end says about a rank.
   An envelope gives each row v its first cell and its room. The pair (v,k)
   names the k-th cell there.
     fat_columns      the conditions of some points, each with its multiplicity
     point_columns    the same, where all have one multiplicity
     cell_columns     the conditions that take the first cells off each row
     generators       the first cell of each row, with its values on those
                      columns
     envelope_reaches from the invariant of the elimination to a rank in
                      characteristic 0 *)
From Coq Require Import NArith Uint63.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement Matrices Ranks Words Kernel Elimination.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.

Notation point := (word * word)%type.
Notation fat_point := (point * nat)%type.

Definition alike m (pts : seq point) : seq fat_point :=
  [seq (pt, m) | pt <- pts].

Definition orders_at (what : word * (word * nat + nat)) n : seq column :=
  [seq (what, i, 0 < i) | i <- iota 0 n].

Section Program.
Variables (k : kernel) (envelope : seq (nat * nat)).

Definition start v := (nth (0, 0) envelope v).1.
Definition room v := (nth (0, 0) envelope v).2.
Definition each_row := iota 0 (size envelope).

Definition columns_of (fat : fat_point) := flatten
  [seq orders_at (fat.1.1, inl (fat.1.2, j)) (fat.2 - j) | j <- iota 0 fat.2].
Definition fat_columns fats := flatten (map columns_of fats).
Definition point_columns m pts := fat_columns (alike m pts).

Definition cell_condition (a : cell) : condition := (0%uint63, inr a.1, a.2).

Definition cell_columns (lacks : nat -> nat) :=
  flatten [seq orders_at (0%uint63, inr v) (lacks v) | v <- each_row].

Definition first_unit n : seq word :=
  if n is n.+1 then 1%uint63 :: nseq n 0%uint63 else [::].

(* The Taylor coefficients of the first n powers of t, at x. *)
Definition expansions m x n :=
  traject (pairmap (fun prev a => plus k (times k x a) prev) 0%uint63)
    (first_unit m) n.

Definition point_values (tables : nat * seq (seq word) * seq (seq word)) v :=
  let m := tables.1.1 in
  let xs := nth [::] tables.1.2 (start v) in
  let ys := nth [::] tables.2 v in
  flatten [seq map (times k (nth 0%uint63 ys j)) (take (m - j) xs)
          | j <- iota 0 m].

Definition generators (fats : seq fat_point) (lacks : nat -> nat) :=
  let width := (foldr maxn 0 (map start each_row)).+1 in
  let tables :=
    [seq (fat.2, expansions fat.2 fat.1.1 width,
          expansions fat.2 fat.1.2 (size envelope)) | fat <- fats] in
  let counts := [seq (w, lacks w) | w <- each_row] in
  [seq (N.of_nat (room v),
        flatten [seq point_values t v | t <- tables] ++
        flatten [seq if eqn v w.1 then first_unit w.2 else nseq w.2 0%uint63
                | w <- counts])
  | v <- each_row].
End Program.

Lemma size_point_columns m pts :
  size (point_columns m pts) = size pts * triangle m.
Proof.
rewrite /point_columns /fat_columns.
elim: pts => //= pt pts IH.
rewrite size_cat IH mulSn size_flatten /shape -map_comp -{2}triangle_sum.
by congr (sumn _ + _); apply: eq_map => j; rewrite /= size_map size_iota.
Qed.

Lemma point_columns_cat m pts more :
  point_columns m (pts ++ more) = point_columns m pts ++ point_columns m more.
Proof. by rewrite /point_columns /fat_columns /alike !map_cat flatten_cat. Qed.

Lemma take_point_columns m r pts rest : r <= size pts ->
  take (r * triangle m) (point_columns m pts ++ rest) =
  point_columns m (take r pts).
Proof.
move=> le.
rewrite -{1}(cat_take_drop r pts) point_columns_cat - catA take_size_cat //.
by rewrite size_point_columns size_takel.
Qed.

Section Proof.
Variables (k : kernel) (M : meaning k) (envelope : seq (nat * nat)).
Local Notation value := (value M).
Local Notation start := (start envelope).
Local Notation room := (room envelope).
Local Notation each_row := (each_row envelope).

Definition value_at (a : cell) (c : condition) :=
  match c.1.2 with
  | inl (y, j) =>
    taylor (value y) a.1 j * taylor (value c.1.1) (start a.1 + a.2) c.2
  | inr v => (a.1 == v)%:R * taylor (value c.1.1) a.2 c.2
  end%R.

Definition envelope_cells shorter :=
  [seq (v, n) | v <- each_row, n <- iota 0 (room v - shorter)].
Definition envelope_size shorter := sumn [seq room v - shorter | v <- each_row].

Definition envelope_state shorter :=
  state (envelope_cells shorter) value_at shorter (envelope_size shorter).

Lemma times_x_value n v c :
  iter n (@times_x _ M) (value_at (v, 0)) c = value_at (v, n) c.
Proof.
elim: n c => //= n IH [[x what] i]; rewrite /times_x /below IH /=.
have -> :
    before (fun i => iter n (@times_x _ M) (value_at (v, 0)) (x, what, i)) i =
          before (fun i => value_at (v, n) (x, what, i)) i by case: i => //= i;
            rewrite IH.
rewrite /value_at; case: what => [[y j]|w] /=;
    rewrite ?addnS taylorS mulrDr mulrCA;
  by case: i => //=; rewrite mulr0.
Qed.

Lemma first_unitE n :
  map value (first_unit n) = [seq (i == 0%N)%:R | i <- iota 0 n]%R.
Proof.
case: n => //= n; rewrite value1; congr cons.
by elim: n {2}0 => //= n IH i; rewrite value0 -IH.
Qed.

Lemma expansionsE m x n u : u < n ->
  map value (nth [::] (expansions k m x n) u) =
  map (taylor (value x) u) (iota 0 m).
Proof.
move=> lt.
rewrite (set_nth_default (first_unit m)) ?size_traject // nth_traject //.
elim: u {lt} => [|u] /=.
  by rewrite first_unitE; apply: eq_map => i; rewrite taylor0.
move: (iter _ _ _) => l.
have : value 0%uint63 = before (taylor (value x) u) 0 by rewrite value0.
elim: l 0%uint63 0 (m) => [|a l IH] prev i [|len] //= Ep [Ea El].
by rewrite value_plus value_times Ea Ep taylorS (IH _ i.+1 len).
Qed.

Lemma follows_orders (g : condition -> field M) what n cols :
  (forall prev, follows g prev cols) ->
  forall prev, follows g prev (orders_at what n ++ cols).
Proof.
move=> rest prev; case: n => [|n] /=; first exact: rest.
rewrite mul0r; split=> //.
suff: forall i, follows g (g (what, i))
    ([seq (what, j, 0 < j) | j <- iota i.+1 n] ++ cols) by [].
by elim: n => //= n IH i; rewrite mul1r.
Qed.

Lemma follows_flatten T (g : condition -> field M) (f : T ->
    seq column) s cols :
  (forall t cols, (forall prev, follows g prev cols) ->
    forall prev, follows g prev (f t ++ cols)) ->
  (forall prev, follows g prev cols) ->
  forall prev, follows g prev (flatten (map f s) ++ cols).
Proof.
by move=> one rest; elim: s => //= t s IH; rewrite - catA; apply: one.
Qed.

Lemma linked_at_start fats lacks :
  @linked _ M [::] (fat_columns fats ++ cell_columns envelope lacks).
Proof.
move=> g _; apply: follows_flatten => [fat cols|].
  by apply: follows_flatten => j; apply: follows_orders.
rewrite -[cell_columns _ _]cats0.
by apply: follows_flatten => // v; apply: follows_orders.
Qed.

(* Each value is a coefficient in x times one in y. *)
Lemma point_valuesE (fat : fat_point) width height v :
  start v < width -> v < height ->
  map value (point_values k envelope (fat.2, expansions k fat.2 fat.1.1 width,
  expansions k fat.2 fat.1.2 height) v) =
  [seq value_at (v, 0) c.1 | c <- columns_of fat].
Proof.
case: fat => -[x y] m wide high; rewrite !map_flatten -!map_comp.
congr flatten; apply/eq_in_map => j; rewrite mem_iota => /= jm.
rewrite -!map_comp (eq_map (value_times M _)) (map_comp ( *%R _) value).
rewrite map_take expansionsE // -map_take take_iota
    (minn_idPl (leq_subr _ _)) -map_comp.
apply: eq_map => i; rewrite /value_at /= addn0; congr (_ * _)%R.
have /(congr1 (fun s => nth 0%R s j)) := expansionsE m y high.
rewrite (nth_map 0) ?size_iota // nth_iota // => <-; rewrite -(value0 M).
by elim: (nth _ _ v) (j) => [|a l IH] [|n] //=.
Qed.

Lemma cell_valuesE v w n :
  map value (if eqn v w then first_unit n else nseq n 0%uint63) =
  [seq value_at (v, 0) c.1 | c <- orders_at (0%uint63, inr w) n].
Proof.
rewrite -map_comp /comp /value_at /= eqnE; case: (v == w).
  by rewrite first_unitE; apply: eq_map => i; rewrite mul1r taylor0.
by elim: n {2}0 => //= n IH i; rewrite -IH mul0r value0.
Qed.

(* The first cell of a row, times the powers of x, gives the whole row. *)
Lemma first_cell_fits shorter v : v \in each_row ->
  fits (envelope_cells shorter) value_at shorter [::] (N.of_nat (room v))
  (value_at (v, 0)).
Proof.
move=> in_rows n _; split=> //= lt.
apply: spans_ext (spans_mem (a := (v, n)) _ _) => [c|].
  by rewrite times_x_value.
by apply/allpairsPdep; exists v, n; rewrite [n \in _]mem_iota; split=> //; lia.
Qed.

Lemma generatorsP shorter fats lacks :
  envelope_state shorter [::] (fat_columns fats ++ cell_columns envelope lacks)
  (generators k envelope fats lacks).
Proof.
split; [exact: linked_at_start | | ]; last first.
  apply: leq_trans (leq_addl _ _); rewrite /room_left -map_comp.
  by apply: eq_leq; congr sumn; apply: eq_map => v /=; lia.
apply: each_map_in => v in_rows; exists (value_at (v, 0)).
  exact: first_cell_fits.
rewrite /= !map_cat !map_flatten -!map_comp; congr (flatten _ ++ flatten _).
  apply: eq_map => fat; apply: point_valuesE; last first.
    by rewrite mem_iota in in_rows.
  by rewrite ltnS foldrE (big_rem _ (map_f start in_rows)) leq_maxl.
by apply: eq_map => w; apply: cell_valuesE.
Qed.

Variable K : fieldType.
Hypothesis charK : [char K]%R =i pred0.

Let down (fat : fat_point) := (value fat.1.1, value fat.1.2).
Let at_cell (a : cell) := (start a.1 + a.2, a.1).

(* On the cells that are kept, the conditions of the lost ones vanish. *)
Lemma rk_kept fats (lost kept : seq cell) done :
  {in kept, forall a, a \notin lost} ->
  {subset done <= unzip1 (fat_columns fats) ++ map cell_condition lost} ->
  rk kept done value_at <=
  rk (map at_cell kept) (conditions (unzip2 fats) (map down fats)) (@entry _).
Proof.
move=> apart imposed; set conds := conditions _ _.
apply: leq_trans (_ : rk kept conds (fun a => entry (at_cell a)) <= _);
    last first.
  by apply: (rk_renamed (g := id) (fun a => @map_f _ _ at_cell kept a)).
apply: rk_spans_cols => c /imposed; rewrite mem_cat => /orP[] /mapP[b + ->].
  case/flatten_mapP=>
      fat in_fats /flatten_mapP[j _ /mapP[i /[!mem_iota] lt ->]].
  exists (fun a => entry (at_cell a) (down fat, (i, j))); last first.
    by move=> a _; apply: mulrC.
  apply/(spans_mem (flip (fun a => entry (at_cell a))))/conditionsP.
  by exists fat.2;
    [rewrite zip_map; apply/mapP; exists fat | move: lt => /=; lia].
move=> is_lost; eexists; first exact: spans0.
move=> a /apart; rewrite /value_at /= value0 taylor_at0 -natrM mulnb -xpair_eqE.
by rewrite -!surjective_pairing; case: eqP => // ->; rewrite is_lost.
Qed.

(* The cells that are lost carry at most their own number of the rank. The rest
   of it lies on D, and passes to characteristic 0. *)
Theorem envelope_reaches shorter fats (lost : seq cell) done left
    (D : pred cell) :
  envelope_size shorter <= rk (envelope_cells shorter) done value_at + left ->
  {subset done <= unzip1 (fat_columns fats) ++ map cell_condition lost} ->
  (forall v n, v < size envelope -> n < room v - shorter ->
    (v, n) \notin lost -> D (start v + n, v)) ->
  reaches K D (unzip2 fats) (envelope_size shorter - size lost - left).
Proof.
move=> le imposed inD.
pose kept := [seq a <- envelope_cells shorter | a \notin lost].
apply: reaches_le (reaches_from charK (alpha := alpha M)
                   (rows := map at_cell kept) (pts := map down fats) _ _ _) _.
- by move=> _ /mapP[fat _ ->]; split; apply: value_integral.
- rewrite all_map; apply/allP => a; rewrite mem_filter andbC.
  by case/andP=> /allpairsPdep[v [n [+ + ->]]]; rewrite !mem_iota; apply: inD.
- by rewrite !size_map.
apply: leq_trans (rk_kept (kept := kept) _ imposed); last first.
  by move=> a /[!mem_filter] /andP[].
rewrite subnAC !leq_subLR addnC; apply: leq_trans le _; rewrite leq_add2r.
apply/(leq_trans _ (rk_cat _ _ _ _))/rk_subset => a in_env.
by rewrite mem_cat mem_filter in_env andbT orbN.
Qed.

(* The case of one multiplicity, where each row lacks its first cells. *)
Corollary state_reaches m shorter pts lacks done cols gens (D : pred cell) :
  envelope_state shorter done cols gens ->
  {subset done <=
    unzip1 (point_columns m pts ++ cell_columns envelope lacks)} ->
  (forall v n, v < size envelope -> lacks v <= n < room v - shorter ->
    D (start v + n, v)) ->
  reaches K D (nseq (size pts) m) (envelope_size shorter -
    sumn (map lacks each_row) - room_left shorter gens).
Proof.
move=> [_ _ le] imposed inD.
pose lost := [seq (v, n) | v <- each_row, n <- iota 0 (lacks v)].
have <- : size lost = sumn (map lacks each_row).
  rewrite size_allpairs_dep; congr sumn.
  by apply: eq_map => v; rewrite size_iota.
have <- : unzip2 (alike m pts) = nseq (size pts) m.
  by elim: (pts) => //= pt s ->.
apply: (envelope_reaches le) => [c /imposed|v n lt inside kept].
  rewrite [unzip1 _]map_cat !mem_cat => /orP[->//|/mapP[b + ->]].
  case/flatten_mapP=> v rv /mapP[i ri ->]; apply/orP; right.
  by apply/(map_f cell_condition (x := (v, i)))/allpairsPdep; exists v, i.
apply: inD; rewrite // inside andbT leqNgt; apply: contra kept => lacked.
by apply/allpairsPdep; exists v, n; rewrite !mem_iota.
Qed.
End Proof.
