(* Lemma 9: the elimination, by generators with rooms.
     condition        a place x, what is evaluated there, and an order of
                      derivation in x
     times_x g        the values of x times a polynomial, from the values g of
                      that polynomial
     column           a condition, and whether the one of the order below stands
                      just before it
     eliminate n      imposes the first n columns, on generators that list their
                      values on all columns
     state            the invariant: the rooms that are gone are at most the
                      rank so far
     shorten s        the generators of the space whose rows are s cells shorter
   Only an inequality is proved, since only that is needed. *)
From Coq Require Import NArith Uint63.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Matrices Ranks Words Kernel.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.

(* inl (y,j) is the coefficient of order j at y. inr v is the cofactor of the
   row v. *)
Notation condition := (word * (word * nat + nat) * nat)%type.
Notation column := (condition * bool)%type.
Definition place (c : column) := c.1.1.1.

Section Program.
Variable k : kernel.
Local Notation generator := (N * vector k)%type.

Definition urgency (g : word * generator) :=
  if (g.1 =? 0)%uint63 then N0 else g.2.1.

Fixpoint most_urgent best (gens : seq (word * generator)) :=
  if gens is g :: gens then
    if (urgency best <? urgency g)%bin then
      let: (p, others) := most_urgent g gens in (p, best :: others)
    else let: (p, others) := most_urgent best gens in (p, g :: others)
  else (best, [::]).

Definition inverse a := Pos.iter_op (times k) (inverting_power k) a.

Definition clear_others pivot scale (others : seq (word * generator)) :=
  if all (fun g => g.1 =? 0)%uint63 others then map snd others else
  let add := add_multiple pivot in
  [seq if (g.1 =? 0)%uint63 then g.2
       else (g.2.1, add (times k g.1 scale) g.2.2) | g <- others].

Definition step lane x xs links (gens : seq generator) :
  option (seq generator) :=
  if [seq (get lane g.2, g) | g <- gens] is g :: gens then
    let: (p, others) := most_urgent g gens in
    if urgency p is N0 then Some (map snd (p :: others)) else
    let: (a, (room, pivot)) := p in
    let scale := inverse a in
    if (times k a scale =? 1)%uint63 then
      let others := clear_others pivot (opposite k scale) others in
      Some (if N.pred room is N0 then others else
        (N.pred room, bidiagonal (opposite k x) xs links pivot) :: others)
    else None
  else Some [::].

Fixpoint spread_all blocks (v : vector k) :=
  if blocks is blocks.+1 then spread v (spread_all blocks (next_block v))
  else [::].

(* So many entries of a vector, from this lane on. *)
Definition unpack count lane :=
  let skipped := count_down 63 lane in
  let blocks := (skipped + count).-1 %/ count_down 63 (lanes k) in
  if count is 0 then fun=> [::]
  else fun v => take count (drop skipped (spread_all blocks.+1 v)).

Fixpoint run n (cols : seq column) lane xs links gens :
  option (seq (N * seq word)) :=
  match n, cols with
  | n.+1, c :: cols =>
    if step lane (place c) xs links gens is Some gens then
      if (lane + 1 =? lanes k)%uint63 then
        run n cols 0%uint63 (next_block xs) (next_block links)
          [seq (g.1, next_block g.2) | g <- gens]
      else run n cols (lane + 1)%uint63 xs links gens
    else None
  | _, _ =>
    let entries := unpack (size cols) lane in
    Some [seq (g.1, entries g.2) | g <- gens]
  end.

Definition eliminate n (cols : seq column) (gens : seq (N * seq word)) :=
  let packed := pack k ((size cols).-1 %/ count_down 63 (lanes k)).+1 in
  run n cols 0%uint63 (packed (map place cols))
    (packed [seq (if c.2 then 1 else 0)%uint63 | c : column <- cols])
    [seq (g.1, packed g.2) | g <- gens].
End Program.

Definition shorten (s : N) (gens : seq (N * seq word)) :=
  [seq ((g.1 - s)%bin, g.2) | g <- gens & (s <? g.1)%bin].

Local Notation each := List.Forall.

Lemma each_map A B (P : A -> Prop) (Q : B -> Prop) f s :
  (forall a, P a -> Q (f a)) -> each P s -> each Q (map f s).
Proof. by move=> PQ; elim=> //= a l /PQ; constructor. Qed.

Lemma each_map_in (A : eqType) B (Q : B -> Prop) (f : A -> B) s :
  {in s, forall a, Q (f a)} -> each Q (map f s).
Proof.
elim: s => //= a s IH all_ok; constructor; first exact/all_ok/mem_head.
by apply: IH => b sb; apply: all_ok; rewrite inE sb orbT.
Qed.

Section Proof.
Variables (k : kernel) (M : meaning k).
Local Notation F := (field M).
Local Notation value := (value M).
Local Notation width := (nat_of (lanes k)).

Definition below (g : condition -> F) (c : condition) :=
  before (fun i => g (c.1, i)) c.2.
Definition times_x (g : condition -> F) (c : condition) :=
  (value c.1.1 * g c + below g c)%R.
Definition vanishes (g : condition -> F) (done : seq condition) :=
  {in done, forall c, g c = 0%R}.

Fixpoint follows g prev (cols : seq column) :=
  if cols is c :: cols
  then below g c.1 = (c.2%:R * prev)%R /\ follows g (g c.1) cols else True.
Definition linked done cols := forall g, vanishes g done -> follows g 0%R cols.

Lemma times_x_linear n g s g' c :
  iter n times_x (fun c => g c + s * g' c)%R c =
  (iter n times_x g c + s * iter n times_x g' c)%R.
Proof.
elim: n c => //= n IH [ch i].
rewrite /times_x /below /= IH [(s * (_ + _))%R]mulrDr addrACA.
by rewrite mulrDr mulrCA; case: i => [|i] /=; rewrite ?IH // mulr0 !addr0.
Qed.

(* The space is spanned by these rows, whose ends lie `shorter` before those
   that the rooms give. *)
Variables (rows : seq cell) (e : cell -> condition -> F) (shorter total : nat).

Definition fits done room g := forall n, n < N.to_nat room ->
  vanishes (iter n times_x g) done /\
  (n + shorter < N.to_nat room -> spans rows e (iter n times_x g)).

Definition room_left T (gens : seq (N * T)) :=
  sumn [seq N.to_nat g.1 - shorter | g <- gens].

Definition lists done (cols : seq column) (gen : N * seq word) :=
  exists2 g, fits done gen.1 g & map value gen.2 = [seq g c.1 | c <- cols].

Definition state done cols gens :=
  [/\ linked done cols, each (lists done cols) gens
    & total <= rk rows done e + room_left gens].

(* If g meets the new condition, so do its multiples by x, since the condition
   of the order below holds already. *)
Lemma fits_more done c cols room g :
  linked done (c :: cols) -> fits done room g ->
  (0 < N.to_nat room -> g c.1 = 0%R) -> fits (c.1 :: done) room g.
Proof.
move=> L fit zero n lt; have [old inside] := fit n lt.
split=> // _ /predU1P[->|/old//].
elim: n lt {old inside} => [|n IH] lt; first exact: zero.
have [/L[E _] _] := fit n (ltnW lt).
by rewrite /= /times_x E IH ?(ltnW lt) // !mulr0 addr0.
Qed.

Lemma fits_add done room room' g s g' :
  (room <= room')%bin -> fits done room g -> fits done room' g' ->
  fits done room (fun c => g c + s * g' c)%R.
Proof.
move=> le fit fit' n lt; have [V S] := fit n lt; have [|V' S'] := fit' n.
  by lia.
split=> [c dc|inside]; first by rewrite times_x_linear V ?V' ?mulr0 ?addr0.
apply: spans_ext (spansD (S inside) (spansZ s (S' _))) => [c|]; last by lia.
by rewrite times_x_linear.
Qed.

Lemma fits_shift done room g s : fits done room g ->
  fits done (N.pred room) (fun c => times_x g c + s * g c)%R.
Proof.
move=> fit; apply: fits_add (fit); first by lia.
move=> n lt; rewrite -iterSr.
by have [|V S] := fit n.+1; [lia | split=> // ?; apply: S; lia].
Qed.

(* From this lane on, the vector holds these values. *)
Fixpoint agrees (f : nat -> F) at_ (w : column -> F) cols :=
  if cols is c :: cols then f at_ = w c /\ agrees f at_.+1 w cols else True.

Definition carries n lane v w cols :=
  exists2 f, @holds _ M n v f & agrees f lane w cols.

Definition stores n lane done cols (gen : N * vector k) := exists g f,
  [/\ fits done gen.1 g, @holds _ M n gen.2 f,
      agrees f lane (fun c => g c.1) cols
    & 0 < N.to_nat gen.1 -> before f lane = 0%R].

Lemma most_urgentP (best : word * (N * vector k)) gens P (w : _ -> nat) :
  each P (best :: gens) ->
  let: (p, others) := most_urgent best gens in
  [/\ P p, each (fun g => P g /\ (urgency g <= urgency p)%bin) others,
      (urgency best <= urgency p)%bin
    & w p + sumn (map w others) = w best + sumn (map w gens)].
Proof.
elim: gens best => [|g gens IH] best /List.Forall_cons_iff[Pb] /=.
  by split=> //; lia.
case/List.Forall_cons_iff=> Pg rest; case: N.ltb_spec => cmp.
  have := IH g (List.Forall_cons _ Pg rest).
  case: most_urgent => p others [? ? ? ?].
  by split=> //=; [constructor=> //; split=> // | |]; lia.
have := IH best (List.Forall_cons _ Pb rest).
case: most_urgent => p others [? ? ? ?].
by split=> //=; [constructor=> //; split=> // |]; lia.
Qed.

Section Step.
Variables (n : nat) (lane : word) (done : seq condition)
  (c : column) (cols : seq column).
Hypothesis in_block : nat_of lane < width.
Hypothesis L : linked done (c :: cols).
Local Notation at_ := (nat_of lane).
Local Notation stored := (stores n.+1 at_ done (c :: cols)).
Local Notation stored' := (stores n.+1 at_.+1 (c.1 :: done) cols).

Lemma stores_step room v g f : fits done room g -> @holds _ M n.+1 v f ->
  agrees f at_ (fun c => g c.1) (c :: cols) ->
  (0 < N.to_nat room -> g c.1 = 0%R) -> stored' (room, v).
Proof.
move=> fit H [here rest] zero; exists g, f; split=> //=.
  exact: fits_more L fit zero.
by rewrite here.
Qed.

Lemma stores_idle gen :
  stored gen -> urgency (get lane gen.2, gen) = N0 -> stored' gen.
Proof.
case: gen => room v [g [f [fit H A _]]] idle.
apply: (stores_step fit H A) => pos.
rewrite -A.1 -(holds_get H in_block); move: idle pos; rewrite /urgency /=.
case E : (_ =? _)%uint63 => [] => [_ _|->//].
by rewrite (eqb_correct _ _ E) value0.
Qed.

Section Pivot.
Variables (room : N) (pivot : vector k) (g : condition -> F) (f : nat -> F).
Hypothesis fit : fits done room g.
Hypothesis H : @holds _ M n.+1 pivot f.
Hypothesis A : agrees f at_ (fun c => g c.1) (c :: cols).
Hypothesis has_room : 0 < N.to_nat room.

(* A generator with no more room than the pivot keeps its room when a multiple
   of the pivot clears its value. *)
Lemma stores_cleared scale gen :
  (g c.1 * value scale = 1)%R -> stored gen -> (gen.1 <= room)%bin ->
  stored' (gen.1,
  add_multiple pivot (times k (get lane gen.2) (opposite k scale)) gen.2).
Proof.
move=> unit [g' [f' [fit' H' A' _]]] le; set s := times _ _ _.
apply: (stores_step (fits_add (value s) le fit' fit) (holds_add s H H'))
    => [|_].
  elim: (c :: cols) (at_) A A' => //= c' cs IH i [-> ?] [-> ?].
  by split=> //; apply: IH.
rewrite value_times value_opposite (holds_get H') // A'.1.
by rewrite -mulrA mulNr [(value scale * _)%R]mulrC unit mulrN1 subrr.
Qed.

(* The pivot itself is multiplied by x - place, which costs it one room. *)
Lemma stores_pivot xs links : before f at_ = 0%R ->
  carries n.+1 at_ xs (fun c => value (place c)) (c :: cols) ->
  carries n.+1 at_ links (fun c => c.2%:R)%R (c :: cols) ->
  stored' (N.pred room, bidiagonal (opposite k (place c)) xs links pivot).
Proof.
move=> zero [x Hx Ax] [l Hl Al]; have [V _] := fit has_room.
apply: (stores_step (fits_shift (value (opposite k (place c))) fit)
        (holds_bidiagonal _ Hx Hl H)).
  have := L V; rewrite -zero; move: (value (opposite _ _)) => s.
  elim: (c :: cols) (at_) Ax Al A
      => //= c' cs IH i [-> Ax] [-> Al] [Ef Af] [Eb fol].
  rewrite /times_x Eb Ef mulrDl addrAC.
  by split=> //; apply: IH; rewrite //= Ef.
by rewrite /times_x (L V).1 mulr0 addr0 value_opposite mulNr subrr.
Qed.

(* If that room counts, the pivot lies in the space, and the rank rises. *)
Lemma pivot_gain : g c.1 != 0%R ->
  rk rows done e + (N.to_nat room - shorter) <=
  rk rows (c.1 :: done) e + (N.to_nat (N.pred room) - shorter).
Proof.
move=> sees; have [V S] := fit has_room; clear H A.
case: (ltnP shorter (N.to_nat room)) => [lt|le].
  suff : rk rows done e < rk rows (c.1 :: done) e by lia.
  exact: rk_pivot (S lt) V sees.
by apply: leq_add; [apply: rk_add_column | lia].
Qed.
End Pivot.

Let read (g : word * (N * vector k)) := stored g.2 /\ g.1 = get lane g.2.2.
Let left (g : word * (N * vector k)) := N.to_nat g.2.1 - shorter.

Let read_idle g : read g -> urgency g = N0 -> stored' g.2.
Proof. by case: g => a gen [/= S ->]; apply: stores_idle. Qed.

Lemma clear_othersE pivot scale (others : seq (word * (N * vector k))) :
  clear_others pivot scale others = [seq if (o.1 =? 0)%uint63 then o.2
       else (o.2.1, add_multiple pivot (times k o.1 scale) o.2.2)
  | o <- others].
Proof.
rewrite /clear_others; case: ifP => //.
by elim: others => //= o s IH /andP[-> /IH->].
Qed.

Lemma room_left_cleared pivot scale others :
  room_left (clear_others pivot scale others) = sumn (map left others).
Proof.
rewrite clear_othersE /room_left -map_comp; congr sumn.
by apply: eq_map => o /=; case: ifP.
Qed.

(* Either no generator sees the column, or the one with most room is the
   pivot. *)
Lemma stepP xs links gens gens' :
  carries n.+1 at_ xs (fun c => value (place c)) (c :: cols) ->
  carries n.+1 at_ links (fun c => c.2%:R)%R (c :: cols) ->
  step lane (place c) xs links gens = Some gens' -> each stored gens ->
  each stored' gens' /\
  rk rows done e + room_left gens <= rk rows (c.1 :: done) e + room_left gens'.
Proof.
move=> Cx Cl; rewrite /step; have mono := rk_add_column rows done e c.1.
move=> + /(each_map (Q := read)
           (f := fun g => (get lane g.2, g)) (fun g S => conj S erefl)).
have -> : room_left gens = sumn (map left [seq (get lane g.2, g) | g <- gens]).
  by rewrite -map_comp.
case: (map _ gens) => [[<-] _|g0 rest + /(most_urgentP left)].
  by rewrite leq_add2r.
case: most_urgent => p others + [Rp Rothers _ Esum]; rewrite [sumn _]/= -{}Esum.
case Eu : (urgency p) Rothers => [|u] Rothers.
  case=> <-; rewrite -map_cons /room_left -map_comp leq_add2r; split=> //.
  constructor; first exact: read_idle.
  by apply: each_map Rothers => g [Rg /N.le_0_r]; apply: read_idle.
(* There is a pivot, and the program has checked its inverse. *)
case: p Rp Eu => a [room pivot] [[g [f [/= fit H A zero]]] /= Ea].
rewrite /urgency /=; case: ifP => // _ Eroom; rewrite -Eroom in Rothers.
have pos : 0 < N.to_nat room by lia.
case: ifP => // /eqb_correct/(congr1 value).
rewrite value_times value1 {1}Ea (holds_get H) // A.1 => unit.
(* The rank gains what the pivot loses, and the others keep their rooms. *)
have /(pivot_gain fit pos) gain : g c.1 != 0%R.
  by apply: contra_eq_neq unit => ->; rewrite mul0r eq_sym oner_neq0.
have := room_left_cleared pivot (opposite k (inverse k a)) others.
set cleared := clear_others _ _ _ => Eleft.
have Scleared : each stored' cleared.
  rewrite /cleared clear_othersE.
  apply: each_map Rothers => o [/[dup] /read_idle + [S Eo]].
  rewrite /urgency; case: ifP => [_ + _|_ _ le]; first exact.
  by rewrite Eo; apply: stores_cleared fit H A _ _ unit S le.
move: gain (stores_pivot fit H A pos (zero pos) Cx Cl) => + + [<-].
rewrite {1}/left [N.to_nat _.1]/=; case: (N.pred room) => [|rest'] gain Spivot.
  by split=> //; lia.
split; first by constructor.
rewrite -[room_left _]/(N.to_nat (N.pos rest') - shorter + room_left cleared).
by rewrite Eleft !addnA leq_add2r.
Qed.
End Step.

Lemma agrees_next f i w cols :
  agrees f (width + i) w cols -> agrees (fun j => f (width + j)) i w cols.
Proof.
by elim: cols i => //= c cols IH i [? ?]; split=> //; apply: IH; rewrite addnS.
Qed.

Lemma carries_next n v w cols :
  carries n.+1 width v w cols -> carries n 0 (next_block v) w cols.
Proof.
by move=> [f /holds_next H A]; eexists;
  [exact: H | apply: agrees_next; rewrite addn0].
Qed.

Lemma spread_allE blocks n v f : blocks <= n -> @holds _ M n v f ->
  map value (spread_all blocks v) = mkseq f (blocks * width).
Proof.
elim: blocks n v f => // blocks IH [|n] // v f le H.
rewrite [spread_all _ _]/= (holds_spread _ H) (IH _ _ _ le (holds_next H)).
by rewrite mulSn /mkseq iotaD map_cat addnC iotaDl -map_comp.
Qed.

Lemma unpackP cols n lane v w : nat_of lane + size cols <= n * width ->
  carries n (nat_of lane) v w cols ->
  map value (unpack (size cols) lane v) = map w cols.
Proof.
move=> room [f H A].
have -> : map w cols = map f (iota (nat_of lane) (size cols)).
  by elim: (cols) (nat_of lane) A => //= c cs IH i [-> /IH->].
rewrite /unpack !count_downE; case: (size cols) room => // count room.
have width0 := lanes_gt0 M; rewrite map_take map_drop (spread_allE _ H).
  rewrite -map_drop -map_take drop_iota take_iota addnS.
  congr (map _ (iota _ _)).
  have := ltn_ceil (nat_of lane + count) width0.
  by rewrite [_.-1]/=; move: (_ * _) => ?; lia.
by rewrite ltn_divLR // addnS in room *.
Qed.

Lemma unpacked_state n lane done cols gens :
  nat_of lane + size cols <= n * width ->
  linked done cols -> each (stores n (nat_of lane) done cols) gens ->
  total <= rk rows done e + room_left gens ->
  state done cols [seq (g.1, unpack (size cols) lane g.2) | g <- gens].
Proof.
move=> room L S le; split=> //; last by rewrite /room_left -map_comp.
apply: each_map S => gen [g [f [fit H A _]]]; exists g => //.
by apply: unpackP room _; exists f.
Qed.

(* One step for each column. At the end of a block, all vectors drop it. *)
Lemma runP count cols n lane xs links gens gens' done :
  run count cols lane xs links gens = Some gens' ->
  nat_of lane < width -> nat_of lane + size cols <= n * width ->
  carries n (nat_of lane) xs (fun c => value (place c)) cols ->
  carries n (nat_of lane) links (fun c => c.2%:R)%R cols ->
  linked done cols -> each (stores n (nat_of lane) done cols) gens ->
  total <= rk rows done e + room_left gens ->
  state (catrev (unzip1 (take count cols)) done) (drop count cols) gens'.
Proof.
elim: count cols n lane xs links gens done
    => [|count IH] [|c cols] n lane xs links gens done.
1-3: by case=> <- _ room _ _; apply: (unpacked_state room).
rewrite [run _ _ _ _ _ _]/=; case E : step => [mid|] // + lt.
rewrite [size _]/=; case: n => [|n] + room; first by lia.
move=> + Cx Cl L S le; have [S' gain] := stepP lt L Cx Cl E S.
have L' : linked (c.1 :: done) cols.
  move=> g V; rewrite -(V c.1) ?mem_head //.
  by case: (L g) => // b db; rewrite V // inE db orbT.
have later v w : carries n.+1 (nat_of lane) v w (c :: cols) ->
    carries n.+1 (nat_of lane).+1 v w cols.
  by move=> [f H [_ A]]; exists f.
move: (later _ _ Cx) (later _ _ Cl) (leq_trans le gain) => {}Cx {}Cl {}le.
rewrite word_eqE (nat_of_succ lt); case: eqP => [Ew|ne] R; last first.
  by apply: (IH _ n.+1 _ _ _ _ _ R); rewrite ?(nat_of_succ lt) //; lia.
rewrite Ew in Cx Cl S'.
apply: (IH _ n _ _ _ _ _ R); rewrite ?nat_of0 //; try exact: carries_next;
    try lia.
  apply: each_map S' => gen [g [f [fit /holds_next H A _]]]; exists g; eexists.
  by split; [by [] | exact: H | apply: agrees_next; rewrite addn0 |].
by rewrite /room_left -map_comp.
Qed.

(* Packing turns the lists into the vectors of which runP speaks. *)
Theorem eliminateP n cols gens gens' done :
  eliminate k n cols gens = Some gens' -> state done cols gens ->
  state (catrev (unzip1 (take n cols)) done) (drop n cols) gens'.
Proof.
rewrite /eliminate count_downE; set blocks := _.+1 => R [L S le].
have listed l w : map value l = map w cols ->
    agrees (fun i => value (nth 0%uint63 l i)) 0 w cols.
  rewrite -[l in map _ l]drop0; elim: (cols) 0 => //= c cs IH i.
  case: (ltnP i (size l))
      => [/(drop_nth 0%uint63)-> [? /IH] //|/drop_oversize-> //].
apply: (runP (n := blocks) R) => //; rewrite ?nat_of0; first exact: lanes_gt0 M.
- by apply: leq_trans (ltn_ceil _ (lanes_gt0 M)); apply: leqSpred.
- by eexists; [exact: holds_pack | apply: listed; rewrite -map_comp].
- eexists; first exact: holds_pack.
  apply: listed; rewrite -map_comp.
  by apply: eq_map => -[c []]; rewrite /= ?value0 ?value1.
- apply: each_map S => gen [g fit /listed A]; exists g; eexists.
  by split; [by [] | exact: holds_pack | by [] |].
by rewrite /room_left -map_comp.
Qed.
End Proof.

Lemma state_shorten k (M : meaning k) rows (e : cell ->
    condition -> field M) s total done cols gens :
  state rows e s total done cols gens ->
  state rows e 0 total done cols (shorten (N.of_nat s) gens).
Proof.
case=> L S le; split=> //.
  rewrite /shorten; elim: S => //= gen rest [g fit Eg] _ IH; case: ifP => // _.
  constructor=> //; exists g => //= n lt; have [|V inside] := fit n.
    by lia.
  by split=> // _; apply: inside; lia.
apply: leq_trans le _; rewrite leq_add2l /room_left /shorten.
by elim: (gens) => //= gen rest; case: ifP => /=; lia.
Qed.
