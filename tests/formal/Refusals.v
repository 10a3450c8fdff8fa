(* The programs of the checker, run on inputs whose answers are known. *)
From Coq Require Import NArith Uint63.
From mathcomp Require Import all_ssreflect.
From Hirz Require Import Words Reducer Glide Claims SquareSet.
From Hirz Require Import Admissible Candidates Preimages Workspace.

Definition points := [:: (3, 0); (20, 44); (62, 238); (187, 212); (136, 157); (5, 71); (99, 13)]%uint63.
Definition accepted m D := [seq squares_good (kernel_of a) m points [:: D] | a <- [:: Modulo 1000003; Bytes]].

(* L(4;2^5) and L(2;2^2) are special, and L(5;2^7) is not. *)
Example special_systems_are_refused :
  [:: accepted 2 [:: 5; 4; 3; 2; 1]; accepted 2 [:: 3; 2; 1]; accepted 2 [:: 6; 5; 4; 3; 2; 1]] =
  [:: [:: false; false]; [:: false; false]; [:: true; true]].
Proof. by vm_compute. Qed.

(* One special diagram spoils a set. *)
Example a_set_is_as_good_as_its_worst :
  [seq squares_good (kernel_of Bytes) 2 points [:: [:: 2; 4; 3; 2; 1]; D] | D <- [:: [:: 0; 3; 3; 2; 1]; [:: 5; 4; 3; 2; 1]]] =
  [:: true; false].
Proof. by vm_compute. Qed.

Fixpoint plainly m n D := if n is n.+1 then if by_rows (rev (iota 1 m)) D is Some D then plainly m n (trim D) else D else D.

(* Both quick reductions give what the rule itself gives. *)
Example reductions_agree :
  all (fun m => all (fun h => all (fun j =>
    let D := words (j :: nseq (3 * m) h) in
    let w := to_word (N.of_nat m) in
    (reduce m w 999 D == plainly m 999 D) &&
    if glide 999 w D is Some E then reduce m w 999 E == plainly m 999 D else true)
    (iota 1 h)) (iota m.+1 30)) (iota 2 6).
Proof. by vm_compute. Qed.

(* The glide may decline, as when the last layers cannot pay; but mostly it does not. *)
Example the_glide_mostly_answers :
  30 < count (fun j => glide 999 7%uint63 (words (j :: nseq 21 40))) (iota 1 40).
Proof. by vm_compute. Qed.

(* From the right, (3,4,5,5,4,3,2,1) is the end of an outline, and has no losses. *)
Example an_outline_is_a_candidate_only_if_it_is_high_enough :
  [seq (8, [:: 5; 3; 1]) \in shapes k 2 27 | k <- [:: 2; 3]] = [:: true; false].
Proof. by vm_compute. Qed.

(* The case M = 2 of docs/mixed.md. The diagram (1,2,3,3,3) holds a double
   conic, and so does its only preimage, which has none. *)
Definition failed r :=
  let (k, ms) := (kernel_of (Modulo 1000003), nseq r 2) in
  let cases := shapes 2 2 (3 * r) in
  omap (fun w => failures k w cases) (workspace_for k points ms None cases).

Example the_search_for_double_points :
  (shapes 2 2 12, failed 4, preimages 2 2 (5, [:: 2; 1]), failed 5,
   preimages 2 2 (5, [::])) =
  ([:: (5, [:: 2; 1]); (5, [:: 3])], Some [:: (5, [:: 2; 1])], [:: (5, [::])],
   Some [:: (5, [::])], [::]).
Proof. by vm_compute. Qed.

(* Each preimage is taken back to its shape by the rule itself. *)
Example preimages_reduce_to_their_shape :
  all (fun j => all (fun s => all (fun earlier =>
      plainly j 1 (words (layers earlier)) == words (layers s))
    (preimages 5 j s)) (shapes 5 5 70)) (iota 2 4).
Proof. by vm_compute. Qed.
