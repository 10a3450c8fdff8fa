(* All that must be written differently for MathComp 1. The file of the same
   name in mathcomp2 does the same for MathComp 2, and only one is compiled.
     word           a machine integer of 63 bits, with ==
     rmorph_power   a map of rings keeps powers *)
From Coq Require Import Uint63.
From mathcomp Require Import all_ssreflect ssralg.

Notation word := Uint63.int.

Lemma word_eqP : Equality.axiom Uint63.eqb.
Proof. by move=> a b; apply: (iffP idP) => /eqb_spec. Qed.

Canonical word_eqType := EqType word (EqMixin word_eqP).

Definition rmorph_power := GRing.rmorphX.
