(* The fast arithmetic: the field of 256 elements, in which a sum is an
   exclusive or.
     byte_kernel    the programs
     byte_meaning   they compute in F_2(alpha), where alpha^8 + alpha^4 +
                    alpha^3 + alpha + 1 = 0
   A scalar is a word whose low bits are the coefficients of 1, alpha, ...,
   alpha^7. A block of 63 entries is eight words, one for each coefficient. A
   multiple of a vector is the sum of two of 32 that are prepared, so one node
   takes 16 operations for its 63 entries. *)
From Coq Require Import NArith ZArith Uint63.
From mathcomp Require Import all_ssreflect all_algebra closed_field zify.
From Hirz Require Import Ranks Words Kernel.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.

Variant block := Block (a b c d e f g h : word).

Definition planes x := let: Block a b c d e f g h :=
  x in [:: a; b; c; d; e; f; g; h].
Definition first_block v := if v is Eight a b c d e f g h _
  then Block a b c d e f g h else Block 0 0 0 0 0 0 0 0.
Definition node x rest := let: Block a b c d e f g h :=
  x in Eight a b c d e f g h rest.

Section Program.
Local Open Scope uint63_scope.

(* Uint63.bit, as the machine runs it without a call. *)
Local Notation "'if_bit' w i x y" := (if lsl (lsr w i) 62 =? 0 then y else x)
  (at level 10, w at level 9, i at level 9, x at level 9, y at level 9).

Definition places := [:: 0; 1; 2; 3; 4; 5; 6; 7].

(* Horner's rule, over the bits of a. *)
Fixpoint byte_times (at_ : seq word) a b :=
  if at_ is i :: at_ then
    let acc := byte_times at_ a b in
    if_bit a i b 0 lxor (lsl acc 1 lxor if_bit acc 7 283 0)
  else 0.

Definition byte_get i v :=
  if v is Eight a b c d e f g h _ then
    if_bit a i 1 0 + if_bit b i 2 0 + if_bit c i 4 0 + if_bit d i 8 0 +
    if_bit e i 16 0 + if_bit f i 32 0 + if_bit g i 64 0 + if_bit h i 128 0
  else 0.

Definition all_lanes := Eval vm_compute in words (iota 0 63).
Definition byte_spread v l := foldr (fun i l => byte_get i v :: l) l all_lanes.

(* Every entry moves up one lane, and s enters at lane 0. *)
Definition enter s x := let: Block a b c d e f g h := x in
  Block ((lsl a 1) lor if_bit s 0 1 0) ((lsl b 1) lor if_bit s 1 1 0)
        ((lsl c 1) lor if_bit s 2 1 0) ((lsl d 1) lor if_bit s 3 1 0)
        ((lsl e 1) lor if_bit s 4 1 0) ((lsl f 1) lor if_bit s 5 1 0)
        ((lsl g 1) lor if_bit s 6 1 0) ((lsl h 1) lor if_bit s 7 1 0).

Definition everywhere s :=
  Block (if_bit s 0 max_int 0) (if_bit s 1 max_int 0)
        (if_bit s 2 max_int 0) (if_bit s 3 max_int 0)
        (if_bit s 4 max_int 0) (if_bit s 5 max_int 0)
        (if_bit s 6 max_int 0) (if_bit s 7 max_int 0).

Definition zero_block := Block 0 0 0 0 0 0 0 0.

Fixpoint byte_pack n (l : seq word) :=
  if n is n.+1
  then node (foldr enter zero_block (take 63 l)) (byte_pack n (drop 63 l))
  else Done.

Definition block_alpha x := let: Block a b c d e f g h :=
  x in Block h (a lxor h) b (c lxor h) (d lxor h) e f g.

(* y, plus x in the lanes of the mask. *)
Definition add_masked mask x y :=
  let: Block a b c d e f g h := x in let: Block a' b' c' d' e' f' g' h' := y in
  Block ((mask land a) lxor a') ((mask land b) lxor b')
        ((mask land c) lxor c') ((mask land d) lxor d')
        ((mask land e) lxor e') ((mask land f) lxor f')
        ((mask land g) lxor g') ((mask land h) lxor h').

(* x * y + z, lane by lane. The links are 0 or 1, and take the short way. *)
Definition multiply_add x y z :=
  let: Block a b c d e f g h := x in
  add_masked a y (if b lor c lor d lor e lor f lor g lor h =? 0 then z else
    add_masked max_int z
      (foldr (fun w acc => block_alpha (add_masked w y acc)) zero_block
             (behead (planes x)))).

Fixpoint byte_bidiagonal n s prev xs ls v :=
  if n is Eight _ _ _ _ _ _ _ _ n then
    let y := first_block v in
    node (multiply_add (add_masked max_int s (first_block xs)) y
          (multiply_add (first_block ls) (enter prev y) zero_block))
         (byte_bidiagonal n s (byte_get 62 v) (rest_of xs)
           (rest_of ls) (rest_of v))
  else Done.

Fixpoint vector_alpha v :=
  if v is Eight a b c d e f g h v then
    Eight h (a lxor h) b (c lxor h) (d lxor h) e f g (vector_alpha v) else Done.

Fixpoint sum2 u v :=
  match u, v with
  | Eight a b c d e f g h u, Eight a' b' c' d' e' f' g' h' v =>
    Eight (a lxor a') (b lxor b') (c lxor c') (d lxor d')
          (e lxor e') (f lxor f') (g lxor g') (h lxor h') (sum2 u v)
  | _, _ => Done
  end.

Fixpoint sum3 u v w :=
  match u, v, w with
  | Eight a b c d e f g h u, Eight a' b' c' d' e' f' g' h' v,
    Eight i j k l m n o p w =>
    Eight (a lxor a' lxor i) (b lxor b' lxor j)
          (c lxor c' lxor k) (d lxor d' lxor l)
          (e lxor e' lxor m) (f lxor f' lxor n)
          (g lxor g' lxor o) (h lxor h' lxor p) (sum3 u v w)
  | _, _, _ => Done
  end.

Inductive sums := Leaf of octets | Fork of sums & sums.

Fixpoint all_sums acc basis :=
  if basis is v :: basis
  then Fork (all_sums acc basis) (all_sums (sum2 acc v) basis) else Leaf acc.

Fixpoint pick_sum table s (places : seq word) :=
  match table, places with
  | Fork no yes, i :: places => pick_sum (if_bit s i yes no) s places
  | Leaf v, _ => v
  | _, _ => Done
  end.

Definition byte_add_multiple v :=
  let zero := sum2 v v in
  let powers := traject vector_alpha v 8 in
  let low := all_sums zero (take 4 powers) in
  let high := all_sums zero (drop 4 powers) in
  fun s w =>
    sum3 w (pick_sum low s [:: 0; 1; 2; 3]) (pick_sum high s [:: 4; 5; 6; 7]).

Definition byte_kernel := {|
  lanes := 63;
  plus a b := a lxor b;
  times := byte_times places;
  opposite a := a;
  inverting_power := 254;
  get := byte_get;
  spread := byte_spread;
  next_block := rest_of;
  pack := byte_pack;
  add_multiple := byte_add_multiple;
  bidiagonal s xs ls v := byte_bidiagonal v (everywhere s) 0 xs ls v |}.
End Program.

Lemma if_bitE T w i (x y : T) :
  (if (lsl (lsr w i) 62 =? 0)%uint63 then y else x) = if bit w i then x else y.
Proof.
by rewrite /bit /is_zero -[(digits - 1)%uint63]/62%uint63;
  case: (_ =? _)%uint63.
Qed.

Lemma bit_if (b : bool) w i : bit (if b then w else 0%uint63) i = b && bit w i.
Proof. by case: b; rewrite ?bit_0. Qed.

Lemma bit_max i : nat_of i < 63 -> bit max_int i.
Proof.
move=> lt; have -> : i = to_word (N.of_nat (nat_of i)).
  rewrite /to_word /nat_of nat_N_Z Z2Nat.id ?of_to_Z //.
  by case: (to_Z_bounded i).
by move: (nat_of i) lt => j; do 63![case: j => [|j] //].
Qed.

Lemma bit_enter w (b : bool) i : nat_of i < 63 ->
  bit ((lsl w 1) lor (if b then 1 else 0))%uint63 i = if nat_of i is 0
  then b else bit w (i - 1)%uint63.
Proof.
move=> lt.
rewrite lor_spec bit_lsl bit_if bit_1 word_ltE word_leE
    word_eqE nat_of0 nat_of1.
rewrite -[nat_of digits]/63 [63 <= _]leqNgt lt.
by case: (nat_of i) => [|j]; rewrite /= ?andbT ?andbF ?orbF.
Qed.

Definition modulus :=
  [:: true; true; false; true; true; false; false; false; true].

Section Proof.
Variables (F : fieldType) (alpha : F).
Local Open Scope ring_scope.

Fixpoint poly_at (bits : bitseq) : F :=
  if bits is b :: bits then b%:R + alpha * poly_at bits else 0.

Hypothesis char2 : 1 + 1 = 0 :> F.
Hypothesis alpha_root : poly_at modulus = 0.

Lemma poly_xor (s : seq (bool * bool)) :
  poly_at [seq xorb p.1 p.2 | p <- s] = poly_at (unzip1 s) + poly_at (unzip2 s).
Proof.
elim: s => [|[a b] s IH] /=; rewrite ?addr0 // IH mulrDr addrACA; congr (_ + _).
by case: a b => [] [] /=; rewrite ?addr0 ?add0r.
Qed.

Lemma poly_xor8 a b c d e f g h a' b' c' d' e' f' g' h' :
  poly_at [:: xorb a a'; xorb b b'; xorb c c'; xorb d d'; xorb e e'; xorb f f';
  xorb g g'; xorb h h'] = poly_at [:: a; b; c; d; e; f;
  g; h] + poly_at [:: a'; b'; c'; d'; e'; f'; g'; h'].
Proof.
exact: (poly_xor [:: (a, a'); (b, b'); (c, c'); (d, d');
                  (e, e'); (f, f'); (g, g'); (h, h')]).
Qed.

Lemma poly_and k s : poly_at (map (andb k) s) = k%:R * poly_at s.
Proof.
by elim: s => [|b s IH] /=; rewrite ?mulr0 // IH mulrDr mulrCA -natrM mulnb.
Qed.

Lemma poly_cat s t : poly_at (s ++ t) = poly_at s + alpha ^+ size s * poly_at t.
Proof.
by elim: s => [|b s IH] /=;
  rewrite ?mul1r ?add0r // IH mulrDr addrA exprS mulrA.
Qed.

Lemma poly_alpha a b c d e f g h :
  poly_at [:: h; xorb a h; b; xorb c h; xorb d h; e; f; g] =
  alpha * poly_at [:: a; b; c; d; e; f; g; h].
Proof.
have := poly_xor (zip [:: false; a; b; c; d; e; f; g;
                       h] (map (andb h) modulus)).
rewrite unzip1_zip // unzip2_zip // poly_and alpha_root
    mulr0 addr0 [poly_at (false :: _)]/= add0r => <-.
by case: h; rewrite /= ?Bool.xorb_false_r !mulr0 !addr0 mulr0 addr0.
Qed.

Definition scalar w := poly_at (map (bit w) places).
Definition lane x i := poly_at [seq bit w i | w <- planes x].
Arguments poly_at : simpl never.

Lemma poly_cons b s : poly_at (b :: s) = b%:R + alpha * poly_at s.
Proof. by []. Qed.

Lemma poly_zeros n : poly_at (nseq n false) = 0.
Proof.
by elim: n => // n IH; rewrite [nseq _ _]/= poly_cons IH mulr0 addr0.
Qed.

Lemma scalar0 : scalar 0%uint63 = 0.
Proof. by rewrite -(poly_zeros 8). Qed.

Lemma scalar_xor a b : scalar (a lxor b)%uint63 = scalar a + scalar b.
Proof. by rewrite /scalar /= !lxor_spec poly_xor8. Qed.

(* Each step of Horner's rule multiplies by alpha: it shifts the bits, and adds
   the modulus if the top one falls out. *)
Lemma scalar_times a b : scalar (byte_times places a b) = scalar a * scalar b.
Proof.
rewrite [scalar a]/scalar; elim: places => [|i s IH].
  by rewrite scalar0 mul0r.
rewrite [byte_times _ _ _]/= !if_bitE map_cons poly_cons
    mulrDl -mulrA -IH scalar_xor.
congr (_ + _).
  by case: (bit a i); rewrite ?mul1r ?mul0r ?scalar0.
move: (byte_times _ _ _) => acc.
rewrite /scalar /= -poly_alpha !lxor_spec !bit_if !bit_lsl.
congr poly_at; move: (bit acc) => x.
rewrite -[LHS]/[:: xorb false (x 7 && true); xorb (x 0) (x 7 && true);
                xorb (x 1) (x 7 && false);
  xorb (x 2) (x 7 && true); xorb (x 3) (x 7 && true); xorb (x 4) (x 7 && false);
  xorb (x 5) (x 7 && false); xorb (x 6) (x 7 && false)]%uint63.
by rewrite andbT andbF !Bool.xorb_false_r Bool.xorb_false_l.
Qed.

Lemma scalar_get i v : scalar (byte_get i v) = lane (first_block v) i.
Proof.
case: v => [|a b c d e f g h v]; first by rewrite /lane /= bit_0.
rewrite /byte_get !if_bitE /lane /scalar /=; congr poly_at.
move: (bit a i) (bit b i) (bit c i) (bit d i) (bit e i)
    (bit f i) (bit g i) (bit h i).
by do 8!case.
Qed.

Lemma lane_zero i : lane zero_block i = 0.
Proof. by rewrite /lane /= bit_0 (poly_zeros 8). Qed.

Lemma lane_alpha x i : lane (block_alpha x) i = alpha * lane x i.
Proof. by case: x => *; rewrite /lane /= !lxor_spec poly_alpha. Qed.

Lemma lane_masked w x y i :
  lane (add_masked w x y) i = (bit w i)%:R * lane x i + lane y i.
Proof.
by case: x y => ? ? ? ? ? ? ? ? [] *;
  rewrite /lane -poly_and /= !lxor_spec !land_spec poly_xor8.
Qed.

Section Lane.
Variable i : word.
Hypothesis in_block : (nat_of i < 63)%N.

Lemma lane_everywhere s : lane (everywhere s) i = scalar s.
Proof. by rewrite /everywhere !if_bitE /lane /= !bit_if bit_max // !andbT. Qed.

Lemma lane_enter s x :
  lane (enter s x) i = if nat_of i is 0%N then scalar s
  else lane x (i - 1)%uint63.
Proof.
by case: x => *; rewrite /enter !if_bitE /lane /= !bit_enter //;
  case: (nat_of i).
Qed.

Lemma lane_multiply x y z :
  lane (multiply_add x y z) i = lane x i * lane y i + lane z i.
Proof.
case: x => a b c d e f g h.
rewrite /multiply_add lane_masked [lane (Block _ _ _ _ _ _ _ _) i]poly_cons.
rewrite mulrDl -addrA; congr (_ + _).
case: ifP => [/eqb_correct/(congr1 (bit^~ i))|_].
  rewrite !lor_spec bit_0; do 6![case/norP => + /negPf->]; move/negPf->.
  by rewrite (poly_zeros 7) mulr0 mul0r add0r.
rewrite lane_masked bit_max // mul1r addrC; congr (_ + _).
rewrite -/(map (bit^~ i) [:: b; c; d; e; f; g; h]) [behead _]/=.
elim: [:: b; c; d; e; f; g; h] => [|w s IH].
  by rewrite lane_zero mulr0 mul0r.
by rewrite [foldr _ _ _]/= lane_alpha lane_masked IH map_cons
  poly_cons -mulrDl mulrA.
Qed.
End Lane.

Fixpoint bytes n v (x : nat -> F) :=
  if n is n.+1 then
    [/\ v <> Done,
        forall i, (nat_of i < 63)%N -> lane (first_block v) i = x (nat_of i)
      & bytes n (rest_of v) (fun i => x (63 + i)%N)]
  else True.

Lemma bytes_ext n v x y : x =1 y -> bytes n v x -> bytes n v y.
Proof.
elim: n v x y => // n IH v x y E [? here rest].
by split=> // [i /here->//|]; apply: IH rest => i.
Qed.

Lemma bytes_node n b v x :
  (forall i, (nat_of i < 63)%N -> lane b i = x (nat_of i)) ->
  bytes n v (fun i => x (63 + i)%N) -> bytes n.+1 (node b v) x.
Proof. by case: b. Qed.

Lemma bytes_sum n u v x y :
  bytes n u x -> bytes n v y -> bytes n (sum2 u v) (fun i => x i + y i).
Proof.
elim: n u v x y => // n IH [|a b c d e f g h u] [|a' b' c' d' e' f' g' h' v]
    x y [// _ Ex xs] [// _ Ey ys].
by split=> // [i lt|];
  [rewrite -Ex // -Ey // /lane /= !lxor_spec poly_xor8 | apply: IH xs ys].
Qed.

Lemma bytes_alpha n v x :
  bytes n v x -> bytes n (vector_alpha v) (fun i => alpha * x i).
Proof.
elim: n v x => // n IH [|a b c d e f g h v] x [// _ Ex xs].
by split=> // [i lt|]; [rewrite -Ex // -lane_alpha | apply: IH xs].
Qed.

Lemma bytes_pick n s at_ acc v x y : bytes n acc y -> bytes n v x ->
  bytes n (pick_sum (all_sums acc (traject vector_alpha v (size at_))) s at_)
    (fun i => y i + poly_at (map (bit s) at_) * x i).
Proof.
elim: at_ acc v x y => [|j at_ IH] acc v x y Hy Hx /=.
  by apply: bytes_ext Hy => i; rewrite mul0r addr0.
rewrite if_bitE poly_cons; case: (bit s j).
  apply: bytes_ext (IH _ _ _ _ (bytes_sum Hy Hx) (bytes_alpha Hx)) => i.
  by rewrite mulrDl mul1r addrA mulrCA mulrA.
apply: bytes_ext (IH _ _ _ _ Hy (bytes_alpha Hx)) => i.
by rewrite add0r mulrCA mulrA.
Qed.

(* The scalar is its low four bits, plus alpha^4 times its high four. *)
Lemma bytes_add n v s w x y : bytes n v x -> bytes n w y ->
  bytes n (byte_add_multiple v s w) (fun i => y i + scalar s * x i).
Proof.
move=> Hx Hy; have sum3E a b c : sum3 a b c = sum2 (sum2 a b) c.
  elim: a b c
      => [|? ? ? ? ? ? ? ? a IH] [|? ? ? ? ? ? ? ? b] [|? ? ? ? ? ? ? ? c] //=.
  by rewrite IH.
have zero : bytes n (sum2 v v) (fun=> 0).
  apply: bytes_ext (bytes_sum Hx Hx) => i.
  by rewrite -[x i]mul1r -mulrDl char2 mul0r.
have low := bytes_pick s (take 4 places) zero Hx.
have high := bytes_pick s (drop 4 places) zero
    (bytes_alpha (bytes_alpha (bytes_alpha (bytes_alpha Hx)))).
rewrite /byte_add_multiple; cbv zeta; rewrite sum3E.
apply: bytes_ext (bytes_sum (bytes_sum Hy low) high) => i.
rewrite /scalar -{3}(cat_take_drop 4 places) map_cat poly_cat -[size _]/4%N.
move: (poly_at _) (poly_at _) => lo hi.
rewrite !add0r mulrDl addrA; congr (_ + _).
by rewrite [_ ^+ _ * _]mulrC !exprS expr0 mulr1 !mulrA.
Qed.

Lemma bytes_spread n v x l : bytes n.+1 v x ->
  map scalar (byte_spread v l) = mkseq x 63 ++ map scalar l.
Proof.
case=> _ here _; rewrite /byte_spread /mkseq.
have : all (fun i => nat_of i < 63)%N all_lanes by vm_compute.
have -> : iota 0 63 = map nat_of all_lanes by vm_compute.
by elim: all_lanes => //= i s IH /andP[/here <- /IH ->]; rewrite scalar_get.
Qed.

Lemma bytes_pack n l :
  bytes n (byte_pack n l) (fun i => scalar (nth 0%uint63 l i)).
Proof.
elim: n l => // n IH l; apply: bytes_node => [i lt|]; last first.
  by apply: bytes_ext (IH _) => i; rewrite nth_drop.
rewrite -(nth_take _ lt); elim: (take 63 l) i lt => [|s t IHt] i lt.
  by rewrite lane_zero nth_nil scalar0.
rewrite [foldr _ _ _]/= lane_enter //.
case E : (nat_of i) lt => [|j] // /ltnW lt.
by rewrite IHt nat_of_pred E.
Qed.

Lemma bytes_bidiagonal n s prev xs ls v x l y :
  bytes n xs x -> bytes n ls l -> bytes n v y ->
  bytes n (byte_bidiagonal v (everywhere s) prev xs ls v) (fun i =>
  (x i + scalar s) * y i + l i * if i is j.+1 then y j else scalar prev).
Proof.
elim: n prev xs ls v x l y => // n IH prev xs ls [|a b c d e f g h v]
    x l y [_ Ex Hx] [_ El Hl] [// _ Ey Hy].
apply: bytes_node => [i lt|].
  rewrite !lane_multiply // lane_masked lane_zero lane_everywhere //
      lane_enter // bit_max // mul1r addr0.
  rewrite Ex // El // Ey // [scalar s + _]addrC.
  case E : (nat_of i) lt => [|j] // /ltnW lt.
  by rewrite Ey nat_of_pred E.
apply: bytes_ext (IH _ _ _ _ _ _ _ Hx Hl Hy) => -[|i] //.
by rewrite scalar_get Ey.
Qed.

(* One goal for each field of the record. *)
Lemma byte_meaning_in : meaning byte_kernel.
Proof.
apply: (@Meaning byte_kernel F alpha scalar bytes) => //.
- move=> a; rewrite /scalar; elim: (map _ _) => [|b s [q Eq]].
    by exists 0; rewrite rmorph0.
  exists (b%:R + 'X * q); rewrite rmorphD rmorphM rmorph_nat Eq poly_cons.
  by rewrite /= map_polyX horner_evalE hornerX.
- exact: scalar0.
- by rewrite -[LHS]/(1 + alpha * poly_at (nseq 7 false)) poly_zeros mulr0 addr0.
- exact: scalar_xor.
- exact: scalar_times.
- move=> a; apply/eqP.
  by rewrite -addr_eq0 -[scalar _]mul1r -mulrDl char2 mul0r.
- by move=> n v x i [_ here _] /here <-; apply: scalar_get.
- exact: bytes_spread.
- by move=> n v x [].
- exact: bytes_pack.
- exact: bytes_add.
move=> n s xs ls v x l y Hx Hl /(bytes_bidiagonal s 0%uint63 Hx Hl).
by rewrite scalar0.
Qed.
End Proof.

(* Any field over F_2 in which the modulus has a root will do. *)
Lemma byte_meaning : inhabited (meaning byte_kernel).
Proof.
pose q : {poly 'F_2} := Poly [seq (b : bool)%:R%R | b <- modulus].
have [|E [embed [alpha root _]]] := @countable_field_extension _ q.
  by rewrite (PolyK (c := 0%R)).
constructor; apply: (@byte_meaning_in E alpha).
  rewrite -(rmorph1 embed) -rmorphD (_ : 1 + 1 = 0)%R ?rmorph0 //.
  by apply: val_inj.
move/eqP: root => <-; rewrite map_Poly horner_Poly.
by elim: modulus => //= b s <-; rewrite rmorph_nat addrC mulrC.
Qed.
