(* Where the elimination of Lemma 9 starts, and what its end says about a rank.
   An envelope gives each row v its first cell and its room. The pair (v,k) names the k-th cell there.
     point_columns    the conditions of some points
     cell_columns     the conditions that take the first cells off each row
     generators       the first cell of each row, with its values on those columns
     state_reaches    from the invariant of the elimination to a rank in characteristic 0 *)
From Coq Require Import NArith Uint63.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement Matrices Ranks Words Kernel Elimination.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Notation point := (word * word)%type.

Definition orders_at (what : word * (word * nat + nat)) n : seq column :=
  [seq (what, i, 0 < i) | i <- iota 0 n].

Section Program.
Variables (k : kernel) (m : nat) (envelope : seq (nat * nat)).

Definition start v := (nth (0, 0) envelope v).1.
Definition room v := (nth (0, 0) envelope v).2.
Definition each_row := iota 0 (size envelope).

Definition point_columns (pts : seq point) :=
  flatten [seq flatten [seq orders_at (pt.1, inl (pt.2, j)) (m - j) | j <- iota 0 m] | pt <- pts].

Definition cell_columns (lacks : nat -> nat) :=
  flatten [seq orders_at (0%uint63, inr v) (lacks v) | v <- each_row].

Definition first_unit n : seq word := if n is n.+1 then 1%uint63 :: nseq n 0%uint63 else [::].

(* The Taylor coefficients of the first n powers of t, at x. *)
Definition expansions x n := traject (pairmap (fun prev a => plus k (times k x a) prev) 0%uint63) (first_unit m) n.

Definition point_values (tables : seq (seq word) * seq (seq word)) v :=
  let xs := nth [::] tables.1 (start v) in
  let ys := nth [::] tables.2 v in
  flatten [seq map (times k (nth 0%uint63 ys j)) (take (m - j) xs) | j <- iota 0 m].

Definition generators (pts : seq point) (lacks : nat -> nat) :=
  let width := (foldr maxn 0 (map start each_row)).+1 in
  let tables := [seq (expansions pt.1 width, expansions pt.2 (size envelope)) | pt <- pts] in
  let counts := [seq (w, lacks w) | w <- each_row] in
  [seq (N.of_nat (room v), flatten [seq point_values t v | t <- tables] ++
          flatten [seq if eqn v w.1 then first_unit w.2 else nseq w.2 0%uint63 | w <- counts])
  | v <- each_row].
End Program.

Lemma size_point_columns m pts : size (point_columns m pts) = size pts * triangle m.
Proof.
elim: pts => //= pt pts IH; rewrite size_cat IH mulSn size_flatten /shape -map_comp -{2}triangle_sum.
by congr (sumn _ + _); apply: eq_map => j; rewrite /= size_map size_iota.
Qed.

Lemma point_columns_cat m pts more :
  point_columns m (pts ++ more) = point_columns m pts ++ point_columns m more.
Proof. by rewrite /point_columns map_cat flatten_cat. Qed.

Lemma take_point_columns m r pts rest : r <= size pts ->
  take (r * triangle m) (point_columns m pts ++ rest) = point_columns m (take r pts).
Proof.
move=> le; rewrite -{1}(cat_take_drop r pts) point_columns_cat - catA take_size_cat //.
by rewrite size_point_columns size_takel.
Qed.

Section Proof.
Variables (k : kernel) (M : meaning k) (m : nat) (envelope : seq (nat * nat)).
Local Notation value := (value M).
Local Notation start := (start envelope).
Local Notation room := (room envelope).
Local Notation each_row := (each_row envelope).

Definition value_at (a : cell) (c : condition) :=
  match c.1.2 with
  | inl (y, j) => taylor (value y) a.1 j * taylor (value c.1.1) (start a.1 + a.2) c.2
  | inr v => (a.1 == v)%:R * taylor (value c.1.1) a.2 c.2
  end%R.

Definition envelope_cells shorter := [seq (v, n) | v <- each_row, n <- iota 0 (room v - shorter)].
Definition envelope_size shorter := sumn [seq room v - shorter | v <- each_row].

Definition envelope_state shorter :=
  state (envelope_cells shorter) value_at shorter (envelope_size shorter).

Lemma times_x_value n v c : iter n (@times_x _ M) (value_at (v, 0)) c = value_at (v, n) c.
Proof.
elim: n c => //= n IH [[x what] i]; rewrite /times_x /below IH /=.
have -> : before (fun i => iter n (@times_x _ M) (value_at (v, 0)) (x, what, i)) i =
          before (fun i => value_at (v, n) (x, what, i)) i by case: i => //= i; rewrite IH.
rewrite /value_at; case: what => [[y j]|w] /=; rewrite ?addnS taylorS mulrDr mulrCA;
  by case: i => //=; rewrite mulr0.
Qed.

Lemma first_unitE n : map value (first_unit n) = [seq (i == 0%N)%:R | i <- iota 0 n]%R.
Proof.
case: n => //= n; rewrite value1; congr cons.
by elim: n {2}0 => //= n IH i; rewrite value0 -IH.
Qed.

Lemma expansionsE x n u : u < n ->
  map value (nth [::] (expansions k m x n) u) = map (taylor (value x) u) (iota 0 m).
Proof.
move=> lt; rewrite (set_nth_default (first_unit m)) ?size_traject // nth_traject //.
elim: u {lt} => [|u] /=; first by rewrite first_unitE; apply: eq_map => i; rewrite taylor0.
move: (iter _ _ _) => l; have : value 0%uint63 = before (taylor (value x) u) 0 by rewrite value0.
elim: l 0%uint63 0 (m) => [|a l IH] prev i [|len] //= Ep [Ea El].
by rewrite value_plus value_times Ea Ep taylorS (IH _ i.+1 len).
Qed.

Lemma follows_orders (g : condition -> field M) what n cols :
  (forall prev, follows g prev cols) -> forall prev, follows g prev (orders_at what n ++ cols).
Proof.
move=> rest prev; case: n => [|n] /=; first exact: rest.
rewrite mul0r; split=> //.
suff: forall i, follows g (g (what, i)) ([seq (what, j, 0 < j) | j <- iota i.+1 n] ++ cols) by [].
by elim: n => //= n IH i; rewrite mul1r.
Qed.

Lemma follows_flatten T (g : condition -> field M) (f : T -> seq column) s cols :
  (forall t cols, (forall prev, follows g prev cols) -> forall prev, follows g prev (f t ++ cols)) ->
  (forall prev, follows g prev cols) -> forall prev, follows g prev (flatten (map f s) ++ cols).
Proof. by move=> one rest; elim: s => //= t s IH; rewrite - catA; apply: one. Qed.

Lemma generatorsP shorter pts lacks : envelope_state shorter [::]
  (point_columns m pts ++ cell_columns envelope lacks) (generators k m envelope pts lacks).
Proof.
split; last by rewrite /room_left -map_comp (eq_map (f2 := fun v => room v - shorter)) ?leq_addl // => v /=; lia.
  move=> g _; apply: follows_flatten => [pt cols|].
    by apply: follows_flatten => j; apply: follows_orders.
  by rewrite -[cell_columns _ _]cats0; apply: follows_flatten => // v; apply: follows_orders.
rewrite /generators; set width := _.+1; move: (size envelope) (erefl : each_row = iota 0 (size envelope)) => h Eh.
set gen := (X in map X each_row).
suff: forall v, v \in each_row -> lists (envelope_cells shorter) value_at shorter [::]
    (point_columns m pts ++ cell_columns envelope lacks) (gen v).
  clearbody gen; elim: each_row => //= v s IH all_ok; constructor; first exact/all_ok/mem_head.
  by apply: IH => w sw; apply: all_ok; rewrite inE sw orbT.
move=> v in_rows; exists (value_at (v, 0)) => [n _|].
  split=> //= lt; apply: spans_ext (spans_mem (a := (v, n)) _ _) => [c|]; first by rewrite times_x_value.
  by apply/allpairsPdep; exists v, n; rewrite [n \in _]mem_iota; split=> //; lia.
rewrite /= !map_cat !map_flatten -!map_comp; congr (flatten _ ++ flatten _); last first.
  apply: eq_map => w; rewrite /= -map_comp /comp /value_at /= eqnE; case: (v == w).
    by rewrite first_unitE; apply: eq_map => i; rewrite mul1r taylor0.
  by elim: (lacks w) {2}0 => //= n IH i; rewrite -IH mul0r value0.
apply: eq_map => pt; rewrite /= !map_flatten -!map_comp; congr flatten; apply/eq_in_map => j.
rewrite mem_iota => /= jm; rewrite -!map_comp (eq_map (value_times M _)) (map_comp ( *%R _) value).
have vh : v < h by move: in_rows; rewrite Eh mem_iota.
have wide : start v < width.
  by rewrite ltnS foldrE (big_rem _ (map_f start in_rows)) leq_maxl.
rewrite map_take expansionsE // -map_take take_iota (minn_idPl (leq_subr _ _)) -map_comp.
apply: eq_map => i; rewrite /value_at /= addn0; congr (_ * _)%R.
have /(congr1 (fun s => nth 0%R s j)) := expansionsE pt.2 vh.
rewrite (nth_map 0) ?size_iota // nth_iota // => <-; rewrite -(value0 M).
by elim: (nth _ _ v) (j) => [|a l IH] [|n] //=.
Qed.

Variable K : fieldType.
Hypothesis charK : [char K]%R =i pred0.

Lemma state_reaches shorter pts lacks done cols gens (D : pred cell) :
  envelope_state shorter done cols gens ->
  {subset done <= unzip1 (point_columns m pts ++ cell_columns envelope lacks)} ->
  (forall v n, v < size envelope -> lacks v <= n < room v - shorter -> D (start v + n, v)) ->
  reaches K m D (size pts) (envelope_size shorter - sumn (map lacks each_row) - room_left shorter gens).
Proof.
move=> [_ _ le] imposed inD; pose kept := [seq a <- envelope_cells shorter | lacks a.1 <= a.2].
pose at_cell (a : cell) := (start a.1 + a.2, a.1); pose down (pt : point) := (value pt.1, value pt.2).
rewrite -(size_map down).
apply: reaches_le (reaches_from m charK (alpha := alpha M) (rows := map at_cell kept) _ _) _.
- by move=> _ /mapP[pt _ ->]; split; apply: value_integral.
- rewrite all_map; apply/allP => a; rewrite mem_filter andbC => /andP[/allpairsPdep[v [n [+ + ->]]]].
  by rewrite !mem_iota /= => *; apply: inD => /=; lia.
pose lost := [seq (v, n) | v <- each_row, n <- iota 0 (lacks v)].
have <- : size lost = sumn (map lacks each_row).
  by rewrite size_allpairs_dep; congr sumn; apply: eq_map => v; rewrite size_iota.
rewrite subnAC !leq_subLR addnC; apply: leq_trans le _; rewrite leq_add2r.
apply: leq_trans (_ : rk (lost ++ kept) done value_at <= _).
  apply: rk_subset => a in_env; rewrite mem_cat mem_filter in_env; case: leqP; rewrite ?orbT // orbF.
  by case/allpairsPdep: in_env => v [n [? _ ->]] ?; apply/allpairsPdep; exists v, n; rewrite [n \in _]mem_iota.
apply: leq_trans (rk_cat _ _ _ _) _; rewrite leq_add2l.
apply: leq_trans (_ : rk kept (conditions m (map down pts)) (fun a => entry (at_cell a)) <= _); last first.
  by apply: (rk_renamed (g := id) (fun a => @map_f _ _ at_cell kept a)).
apply: rk_spans_cols => _ /imposed/mapP[c + ->]; rewrite mem_cat => /orP[]/flatten_mapP[].
  move=> pt in_pts /flatten_mapP[j _ /mapP[i /[!mem_iota] lt ->]].
  exists (fun a => entry (at_cell a) (down pt, (i, j))); last by move=> a _; apply: mulrC.
  by apply: (spans_mem (flip (fun a => entry (at_cell a)))); rewrite mem_conditions (map_f down) //=; lia.
move=> v _ /mapP[i /[!mem_iota] lt ->]; eexists; first exact: spans0.
move=> a; rewrite mem_filter /value_at /= value0 taylor_at0 -natrM => /andP[far _].
case: (a.1 =P v) far => // -> far; rewrite gtn_eqF //.
by apply: leq_trans far; case/andP: lt.
Qed.
End Proof.
