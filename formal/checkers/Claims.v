(* A claim, its check, and what follows from it. The plane and the surfaces
   share this file.
     arithmetic     modulo a prime, or in the field of 256 elements
     claim          a core, and the heights that one sweep covers from there
     claims_good    sweeps some claims, reduces their squares further, and
                    eliminates those of each core
     claim_holds    what that proves about the chains of a claim
   The hints choose all of these. No choice can make a false claim pass. *)
From Coq Require Import NArith Uint63.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Ranks Reduction Cut Squares Words Reducer Glide Sweep.
From Hirz Require Import Kernel PrimeKernel ByteKernel Generators SquareSet.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

Variant arithmetic := Modulo of word | Bytes.

Definition kernel_of a := if a is Modulo p then prime_kernel p else byte_kernel.
Definition usable a := if a is Modulo p then usable_prime p else true.

Lemma usable_meaning a : usable a -> inhabited (meaning (kernel_of a)).
Proof. by case: a => [p /prime_meaning|_] //; apply: byte_meaning. Qed.

Record claim := Claim {
  rise : N;           (* n, or 1 along the diagonals of F_0 *)
  stepping : bool;    (* for n, n + c, n + 2c, ... *)
  diagonal : bool;
  core_height : N;
  core_layers : N;
  last_height : N;
  (* If it is Some H, only the chains of H and of the last height are taken
     whole. *)
  only_wide : option N
}.

(* Reductions beyond the sweep: down to so many points, if that is not 0, and
   then at the far end. *)
Record shrinking := Shrinking { points_kept : N; from_far_end : N }.

Definition wide cl : pred nat :=
  if only_wide cl is Some H then
    let: (H, last) := (H : nat, last_height cl : nat) in
    fun h => eqn h H || eqn h last
  else predT.

Definition triangle_bin (n : N) := (n * (n + 1) / 2)%bin.

Lemma triangle_binE n : triangle_bin n = triangle n :> nat.
Proof.
rewrite /triangle_bin.
have -> : (n * (n + 1) = N.of_nat (triangle n) * 2)%bin.
  by have := triangle2 n; lia.
by rewrite N.div_mul //; lia.
Qed.

(* The conditions of Lemma 8 on the period H, for F_n. *)
Definition period_fits m (n H : N) :=
  let c := triangle_bin (N.of_nat m) in
  [&& 0 <? H, H mod c =? 0 & (n * triangle_bin (H - 1)) mod c =? 0]%bin.

Lemma period_fitsP m n H : 0 < m -> period_fits m n H ->
  [/\ 0 < H, triangle m %| H & triangle m %| n * triangle H.-1].
Proof.
move=> m0 /and3P[pos]; have := triangle_binE (N.of_nat m).
have -> : N.of_nat m = m :> nat by lia.
have : 0 < triangle m by rewrite bin_gt0.
move: (triangle_bin (N.of_nat m)) => c + Ec; rewrite -Ec => c0.
have divides x : (x mod c =? 0)%bin -> c %| x.
  by move/N.eqb_eq/N.mod_divide => [|q ->]; [lia | apply/dvdnP; exists q; lia].
have product (x y : N) : (x * y)%bin = x * y :> nat by lia.
move=> /divides ? /divides; rewrite product triangle_binE.
have -> : (H - 1)%bin = H.-1 :> nat by lia.
by split=> //; lia.
Qed.

Section Program.
Variables (m : nat) (a : arithmetic) (pts : seq point).
Local Notation c := (triangle m).
Local Notation reduce := (reduce m (to_word (N.of_nat m))).

Definition core cl n :=
  nseq (core_layers cl) (core_height cl : nat) ++ stairs m n (core_height cl).

(* With a step, layers of height m+1 go m at a time (Lemma 5), which leaves two
   cores. *)
Definition cores cl :=
  if stepping cl then
    [seq core cl (core_layers cl + (n - core_layers cl) %% m)
    | n <- [:: rise cl : nat; rise cl + c]]
  else [:: core cl (rise cl)].

Definition well_formed cl :=
  [&& m < core_height cl <= last_height cl, small (last_height cl),
      (core_height cl < last_height cl) ==>
        (core_layers cl <= rise cl) && (0 < rise cl)
    & stepping cl ==>
        [&& core_height cl == m.+2 :> nat, core_layers cl <= rise cl
          & nilp (reduce 2 (words (nseq m m.+1)))]].

Definition fully :=
  let: (fuel, m_word) := (8 * m * m + 64, to_word (N.of_nat m)) in
  if small fuel then fun D =>
    if glide fuel m_word D is Some D then D else Reducer.reduce m m_word fuel D
  else id.

Definition tails_of cl :=
  sweep m (N.of_nat c) fully (diagonal cl) (rise cl) (stepping cl) (wide cl)
    (last_height cl - core_height cl) (core_height cl) (core_layers cl).

Definition shrink how (D : seq word) :=
  let D := if points_kept how is N0 then D
           else reduce (sumn (heights D) %/ c - points_kept how) D in
  if from_far_end how is N0 then D else rev (reduce (from_far_end how) (rev D)).

Definition core_good how (layers : seq nat) (ts : tails) :=
  let behind := words layers in
  let set :=
    map heights (distinct [seq shrink how (T ++ behind) | T <- distinct ts]) in
  let length := foldr maxn 0 (map size set) in
  all small layers &&
  squares_good (kernel_of a) m pts [seq ncons (length - size D) 0 D | D <- set].

Definition claims_good how (claims : seq claim) :=
  if [&& 0 < m, usable a & all well_formed claims] then
    let swept := [seq (cores cl, tails_of cl) | cl <- claims] in
    all (fun s => isSome s.2) swept &&
    all (fun layers => core_good how layers
         (flatten [seq odflt [::] s.2 | s <- swept & layers \in s.1]))
        (undup (flatten (unzip1 swept)))
  else false.
End Program.

Section Proof.
Variables (K : fieldType) (m : nat).
Hypothesis charK : [char K]%R =i pred0.
Local Notation c := (triangle m).
Local Notation good_diagram := (good_diagram K m).

Definition claim_holds cl := well_formed m cl /\ forall j h e,
  let n := rise cl + (if stepping cl then j else 0) * c in
  let D := chain m (diagonal cl) n h e in
  on_chain (diagonal cl) (rise cl) (core_height cl) (core_layers cl)
    (last_height cl) (wide cl) h e ->
  stepping cl ==> (only_wide cl == None) ->
  high m K D /\
  (past_core m (diagonal cl) n (core_height cl) (core_layers cl) (sumn D) ->
   good_diagram D).

Hypothesis m_pos : 0 < m.
Hypothesis m_small : small m.+1.

Let m_word : nat_of (to_word (N.of_nat m)) = m.
Proof. by rewrite nat_of_word Nat2N.id //; apply: small_le m_small. Qed.

Let reduced := reduceP m_word charK.
Arguments reduced : clear implicits.

Lemma fullyP D : leads K m (map nat_of D) (map nat_of (fully m D)).
Proof.
rewrite /fully; case: ifP => [sf|_ P //].
case E : glide => [R|]; last exact: reduced.
exact: glideP charK m_word m_pos (small_le (leqnSn m) m_small) sf E.
Qed.

(* The elimination has made each shrunk diagram good. Undo the padding, the
   reductions at the far end, and those at the near end. *)
Lemma core_goodP a pts how layers ts :
  usable a -> core_good m a pts how layers ts -> all_good K m ts layers.
Proof.
move=> /usable_meaning[M] /andP[sm /(squares_goodP M charK) G] T in_ts.
rewrite -(wordsK sm) -map_cat.
have {G} : good_diagram (heights (shrink m how (T ++ words layers))).
  move: (foldr _ _ _) G => length G; set D := heights _.
  apply: (leads_good (D' := ncons (length - size D) 0 D)).
    by elim: (_ - _) => //= n IH P /(good_pad m charK)/IH.
  apply/G/(map_f (fun D => ncons _ 0 D))/map_f; rewrite mem_distinct.
  by apply: (map_f (fun T => shrink m how (T ++ _))); rewrite mem_distinct.
rewrite heightsE /shrink; set D := if points_kept how is N0 then _ else _ => G.
suff : good_diagram (map nat_of D).
  by rewrite /D; case: (points_kept how) => // ?; apply: leads_good.
case: (from_far_end how) G => // n G; apply: (good_rev charK); rewrite -map_rev.
apply/(leads_good (reduced (Npos n) (rev D)))/(good_rev charK).
by rewrite -map_rev.
Qed.

Lemma good_blocks D k :
  nilp (reduce m (to_word (N.of_nat m)) 2 (words (nseq m m.+1))) ->
  good_diagram D -> good_diagram (D ++ nseq (k * m) m.+1).
Proof.
move=> /nilP E G; apply: (good_rev charK); rewrite rev_cat rev_nseq.
elim: k => [|k IH]; first by apply: (good_rev charK); rewrite revK.
rewrite mulSn nseqD - catA; have := reduced 2 (words (nseq m m.+1)).
by rewrite E wordsK ?all_nseq ?m_small ?orbT //; apply.
Qed.

(* With a step, n + jc differs from one of the two cores by blocks of m
   layers. *)
Lemma cores_good cl ts j :
  (forall layers, layers \in cores m cl -> all_good K m ts layers) ->
  (stepping cl -> [&& core_height cl == m.+2 :> nat, core_layers cl <= rise cl
    & nilp (reduce m (to_word (N.of_nat m)) 2 (words (nseq m m.+1)))]) ->
  all_good K m ts (core m cl (rise cl + (if stepping cl then j else 0) * c)).
Proof.
rewrite /cores; case: (stepping cl) => G; last first.
  by rewrite addn0 => _; apply/G/mem_head.
case/(_ isT)/and3P => /eqP Eh long blocks T in_ts.
set k := core_layers cl : nat in G long *.
set r := rise cl : nat in G long *.
have Ecore t : core m cl t = nseq k m.+2 ++ nseq t m.+1.
  by rewrite /core Eh /= ltnSn ltnn cats0.
rewrite -(subnKC (leq_trans long (leq_addr (j * c) r)))
    (divn_eq (_ - k) m) [_ * m + _]addnC addnA.
rewrite Ecore nseqD !catA; apply: good_blocks blocks _; rewrite - catA -Ecore.
have -> : r + j * c - k = (j./2 * m.+1) * m + (r + odd j * c - k).
  by have := triangle2 m; have := odd_double_half j; nia.
rewrite modnMDl; apply: G in_ts.
by case: (odd j); rewrite ?mul1n ?addn0 !inE eqxx ?orbT.
Qed.

(* The sweep makes the squares good, and Lemma 6 all that lies between them. *)
Lemma swept_holds cl ts : well_formed m cl -> tails_of m cl = Some ts ->
  (forall layers, layers \in cores m cl -> all_good K m ts layers) ->
  claim_holds cl.
Proof.
move=> wf swept G; split=> // j h e n D on all_wide.
case/and4P: wf => /andP[above ordered] sm /implyP fits /implyP step.
have Gn : all_good K m ts (core m cl n) by apply: cores_good G step.
have same_chain g f : on_chain (diagonal cl) n (core_height cl)
    (core_layers cl) (last_height cl) (wide cl) g f =
    on_chain (diagonal cl) (rise cl) (core_height cl) (core_layers cl)
      (last_height cl) (wide cl) g f.
  rewrite /n /on_chain /wide.
  by case: (stepping cl) all_wide => [/eqP->|_]; rewrite ?addn0.
have squares g f : on_chain (diagonal cl) n (core_height cl)
    (core_layers cl) (last_height cl) (wide cl) g f ->
    c %| sumn (chain m (diagonal cl) n g f) ->
      good_diagram (chain m (diagonal cl) n g f).
  rewrite same_chain -{1}(subnKC ordered).
  apply: (sweepP m_pos (Nat2N.id _) fullyP swept above);
      rewrite ?subnKC // subn_gt0.
  by case/fits/andP.
have last_wide : wide cl (last_height cl).
  by rewrite /wide; case: (only_wide cl) => //= H; rewrite !eqnE eqxx orbT.
have fits' : core_height cl < last_height cl -> core_layers cl <= n /\ 0 < n.
  by case/fits/andP => ? ?; split; apply: leq_trans (leq_addr _ _).
rewrite -same_chain in on; split.
  exact: (chain_high charK m_pos above last_wide fits' squares).
exact: (chain_good charK m_pos above last_wide fits' squares).
Qed.
End Proof.

(* The tails of this claim are among those that were tested with each of its
   cores. *)
Theorem claims_goodP (K : fieldType) m a pts how claims cl :
  [char K]%R =i pred0 -> claims_good m a pts how claims -> List.In cl claims ->
  0 < m /\ claim_holds K m cl.
Proof.
move=> charK; rewrite /claims_good.
case: ifP => // /and3P[m_pos ok wfs] /andP[ended /allP good] in_claims.
have member T (f : claim -> T) (P : pred T) : all P (map f claims) -> P (f cl).
  by elim: (claims) in_claims => //= x s IH [->|/IH more] /andP[].
have wf : well_formed m cl by apply: (member _ id); rewrite map_id.
have m_small : small m.+1.
  case/and3P: wf => /andP[above ordered] + _.
  by apply/small_le/leq_trans/ordered.
move: (member _ _ _ ended); rewrite [_.2]/=; case E : tails_of => [ts|] // _.
split=> //.
apply: (swept_holds charK m_pos m_small wf E) => layers in_cores T in_ts.
have /good/(core_goodP charK m_small ok) : layers \in undup
    (flatten (unzip1 [seq (cores m x, tails_of m x) | x <- claims])).
  rewrite mem_undup; elim: (claims) in_claims => // x s IH.
  rewrite map_cons [unzip1 _]/= mem_cat.
  by case=> [->|/IH->]; rewrite ?in_cores ?orbT.
apply; elim: (claims) in_claims => // x s IH; rewrite map_cons [filter _ _]/=.
case=> [->|/IH later]; first by rewrite in_cores E /= mem_cat in_ts.
by case: ifP; rewrite //= mem_cat later orbT.
Qed.
