(* What the elimination asks of an arithmetic. PrimeKernel and ByteKernel each
   provide one.
     kernel       the programs: scalars are words, and a vector is a list of
                  blocks of `lanes` entries
     meaning k    a field, and the proof that the programs compute in it
     holds n v f  the vector v has n blocks, and the entries f 0, f 1, ... *)
From Coq Require Import NArith Uint63.
From mathcomp Require Import all_ssreflect all_algebra.
From Hirz Require Import Ranks Words.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

Record kernel := Kernel {
  vector : Type;
  lanes : word;
  plus : word -> word -> word;
  times : word -> word -> word;
  opposite : word -> word;
  (* The power that inverts. Each inverse is checked, so nothing is assumed of
     it. *)
  inverting_power : positive;
  get : word -> vector -> word;
  (* The entries of the first block, in front of a list. *)
  spread : vector -> seq word -> seq word;
  next_block : vector -> vector;
  pack : nat -> seq word -> vector;
  (* It may prepare a table once it has the first vector. *)
  add_multiple : vector -> word -> vector -> vector;
  bidiagonal : word -> vector -> vector -> vector -> vector
}.

Record meaning (k : kernel) := Meaning {
  field : fieldType;
  alpha : field;
  value : word -> field;
  holds : nat -> vector k -> (nat -> field) -> Prop;
  lanes_gt0 : 0 < nat_of (lanes k);
  value_integral a : integral alpha (value a);
  value0 : value 0%uint63 = 0%R;
  value1 : value 1%uint63 = 1%R;
  value_plus a b : value (plus k a b) = (value a + value b)%R;
  value_times a b : value (times k a b) = (value a * value b)%R;
  value_opposite a : value (opposite k a) = (- value a)%R;
  holds_get n v f i : holds n.+1 v f -> nat_of i < nat_of (lanes k) ->
    value (get i v) = f (nat_of i);
  holds_spread n v f l : holds n.+1 v f ->
    map value (spread v l) = mkseq f (nat_of (lanes k)) ++ map value l;
  holds_next n v f : holds n.+1 v f ->
    holds n (next_block v) (fun i => f (nat_of (lanes k) + i));
  holds_pack n l : holds n (pack k n l) (fun i => value (nth 0%uint63 l i));
  holds_add n v s w f g : holds n v f -> holds n w g ->
    holds n (add_multiple v s w) (fun i => g i + value s * f i)%R;
  holds_bidiagonal n s xs ls v x l f :
    holds n xs x -> holds n ls l -> holds n v f ->
    holds n (bidiagonal s xs ls v)
      (fun i => (x i + value s) * f i + l i * before f i)%R
}.

(* Both kernels keep eight words in a node, which is what the virtual machine
   handles best. *)
Inductive octets := Done | Eight (a b c d e f g h : word) (rest : octets).

Definition rest_of v := if v is Eight _ _ _ _ _ _ _ _ rest then rest else Done.
