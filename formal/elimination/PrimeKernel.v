(* The plain arithmetic: residues modulo p, one in each word, for p up to 2^30.
     prime_kernel p   the programs
     prime_meaning    they compute in the field of the least prime that divides
                      p
     usable_prime p   what the checker asks of p *)
From Coq Require Import NArith ZArith Uint63.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Ranks Words Kernel.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.

Section Program.
Variable p : word.
Local Open Scope uint63_scope.

Definition residue_times a b := (a mod p) * (b mod p) mod p.

Definition residue_get i v :=
  if v is Eight a b c d e f g h _ then
    if i <=? 3 then
      if i <=? 1 then if i <=? 0 then a else b else if i <=? 2 then c else d
    else if i <=? 5 then if i <=? 4 then e else f else if i <=? 6 then g else h
  else 0.

Definition residue_spread v l :=
  if v is Eight a b c d e f g h _ then [:: a, b, c, d, e, f, g, h & l] else l.

Fixpoint residue_pack n (l : seq word) :=
  if n is n.+1 then
    if l is [:: a, b, c, d, e, f, g, h & l] then
      Eight (a mod p) (b mod p) (c mod p) (d mod p)
            (e mod p) (f mod p) (g mod p) (h mod p) (residue_pack n l)
    else
      let at_ (i : nat) := nth 0 l i mod p in
      Eight (at_ 0%N) (at_ 1%N) (at_ 2%N) (at_ 3%N)
            (at_ 4%N) (at_ 5%N) (at_ 6%N) (at_ 7%N) (residue_pack n [::])
  else Done.

Fixpoint residue_add s v w :=
  match v, w with
  | Eight a b c d e f g h v, Eight a' b' c' d' e' f' g' h' w =>
    Eight ((a' + s * a) mod p) ((b' + s * b) mod p)
          ((c' + s * c) mod p) ((d' + s * d) mod p)
          ((e' + s * e) mod p) ((f' + s * f) mod p)
          ((g' + s * g) mod p) ((h' + s * h) mod p)
          (residue_add s v w)
  | _, _ => Done
  end.

Fixpoint residue_bidiagonal s z xs ls v :=
  match xs, ls, v with
  | Eight x0 x1 x2 x3 x4 x5 x6 x7 xs, Eight l0 l1 l2 l3 l4 l5 l6 l7 ls,
    Eight a b c d e f g h v =>
    Eight (((x0 + s) * a + l0 * z) mod p) (((x1 + s) * b + l1 * a) mod p)
          (((x2 + s) * c + l2 * b) mod p) (((x3 + s) * d + l3 * c) mod p)
          (((x4 + s) * e + l4 * d) mod p) (((x5 + s) * f + l5 * e) mod p)
          (((x6 + s) * g + l6 * f) mod p) (((x7 + s) * h + l7 * g) mod p)
          (residue_bidiagonal s h xs ls v)
  | _, _, _ => Done
  end.

Definition prime_kernel := {|
  lanes := 8;
  plus a b := (a mod p + b mod p) mod p;
  times := residue_times;
  opposite a := residue_times (p - 1) a;
  inverting_power := Z.to_pos (to_Z p - 2);
  get := residue_get;
  spread := residue_spread;
  next_block := rest_of;
  pack := residue_pack;
  add_multiple v s w := residue_add (s mod p) v w;
  bidiagonal s := residue_bidiagonal (s mod p) 0 |}.

Definition no_divisor :=
  (N.iter (2 ^ 15) (fun s =>
    (s.1 + 1, s.2 && ((p <=? s.1) || ~~ (p mod s.1 =? 0)))) (2, true)).2.

Definition usable_prime := [&& 2 <=? p, p <=? 1073741824 & no_divisor].
End Program.

Section Proof.
Variable p : word.
Hypothesis usable : usable_prime p.
Local Notation F := [fieldType of 'F_(pdiv (nat_of p))].
Delimit Scope Z_scope with coqZ.

Let p_range : (2 <= to_Z p <= 2 ^ 30)%coqZ.
Proof. by case/and3P: usable => /lebP lo /lebP hi _. Qed.

Let residue (a : word) : F := (nat_of a)%:R.

Let p_zero : residue p = 0%R.
Proof.
have /pdiv_prime/char_Fp char : 1 < nat_of p.
  by move: p_range; rewrite /nat_of; lia.
by apply/eqP; rewrite -(dvdn_charf char) pdiv_dvd.
Qed.

(* The word a is at most the bound, and stands for x. *)
Let reads (bound : Z) a x := (to_Z a <= bound)%coqZ /\ residue a = x.
Local Notation reduced := (reads (2 ^ 30)%coqZ).

Let reads_add A B a b x y :
  reads A a x -> reads B b y -> (A + B <? wB)%coqZ = true ->
  reads (A + B)%coqZ (a + b)%uint63 (x + y)%R.
Proof.
move=> [la <-] [lb <-] room; have := to_Z_bounded a.
have := to_Z_bounded b => *.
by rewrite /reads /residue /nat_of add_spec Z.mod_small -?natrD;
  [split; [|congr _%:R%R] |]; lia.
Qed.

Let reads_mul A B a b x y :
  reads A a x -> reads B b y -> (A * B <? wB)%coqZ = true ->
  reads (A * B)%coqZ (a * b)%uint63 (x * y)%R.
Proof.
move=> [la <-] [lb <-] room; have := to_Z_bounded a.
have := to_Z_bounded b => *.
by rewrite /reads /residue /nat_of mul_spec Z.mod_small -?natrM;
  [split; [|congr _%:R%R] |]; nia.
Qed.

Let reduce a : reduced (a mod p)%uint63 (residue a).
Proof.
have [Ea lt] :=
    (Z.div_mod (to_Z a) (to_Z p), Z.mod_pos_bound (to_Z a) (to_Z p)).
have q0 := Z.div_pos (to_Z a) (to_Z p) (to_Z_bounded a).1.
move: p_range => range.
split; first by rewrite mod_spec; lia.
rewrite {2}/residue.
have -> :
    nat_of a = nat_of p * Z.to_nat (to_Z a / to_Z p) + nat_of (a mod p)%uint63.
  rewrite /nat_of mod_spec.
  by move: (_ / _)%coqZ (_ mod _)%coqZ Ea lt q0 => q r; nia.
by rewrite natrD natrM -/(residue p) p_zero mul0r add0r.
Qed.

Let reads_mod A a x : reads A a x -> reduced (a mod p)%uint63 x.
Proof. by case=> _ <-. Qed.

Let residue_timesE a b :
  residue (residue_times p a b) = (residue a * residue b)%R.
Proof. by case: (reads_mod (reads_mul (reduce a) (reduce b) erefl)). Qed.

Fixpoint residues n v (x : nat -> F) :=
  if n is n.+1 then
    if v is Eight a b c d e f g h v then
      [/\ [/\ reduced a (x 0), reduced b (x 1), reduced c (x 2)
            & reduced d (x 3)],
          [/\ reduced e (x 4), reduced f (x 5), reduced g (x 6)
            & reduced h (x 7)]
        & residues n v (fun i => x (8 + i))]
    else False
  else True.

Let residues_ext n v x y : x =1 y -> residues n v x -> residues n v y.
Proof.
elim: n v x y => // n IH [|a b c d e f g h v] // x y E [lo hi rest].
by split; rewrite -?E //; apply: IH rest => i.
Qed.

Let residues_pack n l :
  residues n (residue_pack p n l) (fun i => residue (nth 0%uint63 l i)).
Proof.
elim: n l => // n IH l; have short := residues_ext _ (IH [::]).
do 8![case: l => [|? l]; first by split; try apply: short => i;
      rewrite /= ?nth_nil].
by split=> //; apply: IH.
Qed.

(* No product or sum leaves the 63 bits before it is reduced. *)
Let residues_add n v s w x y : residues n v x -> residues n w y ->
  residues n (residue_add p (s mod p) v w) (fun i => y i + residue s * x i)%R.
Proof.
have one u u' t t' : reduced u t -> reduced u' t' ->
    reduced ((u' + (s mod p) * u) mod p)%uint63 (t' + residue s * t)%R.
  move=> R R'.
  exact: reads_mod (reads_add R' (reads_mul (reduce s) R erefl) erefl).
elim: n v w x y
    => // n IH [|a b c d e f g h v] // [|a' b' c' d' e' f' g' h' w] x y //.
move=> [[? ? ? ?] [? ? ? ?] xs] [[? ? ? ?] [? ? ? ?] ys].
by split; [split; apply: one.. | apply: IH xs ys].
Qed.

(* z is the entry just before the block. *)
Let residues_bidiagonal n s z t xs ls v x l y : reduced z t ->
  residues n xs x -> residues n ls l -> residues n v y ->
  residues n (residue_bidiagonal p (s mod p) z xs ls v)
    (fun i => (x i + residue s) * y i + l i * if i is j.+1 then y j else t)%R.
Proof.
have one u1 u2 u3 u4 t1 t2 t3 t4 :
    reduced u1 t1 -> reduced u2 t2 -> reduced u3 t3 -> reduced u4 t4 ->
    reduced (((u1 + s mod p) * u2 + u3 * u4) mod p)%uint63
            ((t1 + residue s) * t2 + t3 * t4)%R.
  move=> R1 R2 R3 R4.
  have first := reads_mul (reads_add R1 (reduce s) erefl) R2 erefl.
  exact: reads_mod (reads_add first (reads_mul R3 R4 erefl) erefl).
elim: n z t xs ls v x l y => // n IH z t xs ls v x l y Rz.
case: xs => // x0 x1 x2 x3 x4 x5 x6 x7 xs [[? ? ? ?] [? ? ? ?] Rx].
case: ls => // l0 l1 l2 l3 l4 l5 l6 l7 ls [[? ? ? ?] [? ? ? ?] Rl].
case: v => // a b c d e f g h v [[? ? ? ?] [? ? ? Rh] Ry].
split; [by split; apply: one.. |].
by apply: residues_ext (IH _ _ _ _ _ _ _ _ Rh Rx Rl Ry) => -[].
Qed.

(* One goal for each field of the record. *)
Lemma prime_meaning : inhabited (meaning (prime_kernel p)).
Proof.
constructor; apply: (@Meaning (prime_kernel p) F 0%R residue residues) => //.
- by move=> a; exists (nat_of a)%:R%R; rewrite rmorph_nat.
- by move=> a b; case: (reads_mod (reads_add (reduce a) (reduce b) erefl)).
- move=> a; have pos : 0 < nat_of p by move: p_range; rewrite /nat_of; lia.
  by rewrite residue_timesE {1}/residue nat_of_sub // natrB //
    -/(residue p) p_zero sub0r mulN1r.
- move=> n [|a b c d e f g h v] // x i
    [[[_ ?] [_ ?] [_ ?] [_ ?]] [[_ ?] [_ ?] [_ ?] [_ ?]] _].
  by rewrite /= !word_leE; move: (nat_of i) => j; do 8![case: j => [|j] //].
- move=> n [|a b c d e f g h v] // x l [].
  by move=> /= [[_ ->] [_ ->] [_ ->] [_ ->]] [[_ ->] [_ ->] [_ ->] [_ ->]].
- by move=> n [|a b c d e f g h v] // x [].
by move=> n s xs ls v x l y; apply: residues_bidiagonal.
Qed.
End Proof.
