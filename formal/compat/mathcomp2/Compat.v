(* All that must be written differently for MathComp 2. The file of the same
   name in mathcomp1 does the same for MathComp 1, and only one is compiled.
     rmorph_power       a map of rings keeps powers
     word               a machine integer of 63 bits, with ==
     [rmorphism of f]   f, known to be a map of rings
     [fieldType of T]   T, known to be a field
   MathComp 1 has the last two, and MathComp 2 has dropped them. *)
From Coq Require Import Uint63.
From HB Require Import structures.
From mathcomp Require Import all_ssreflect ssralg.

Notation word := Uint63.int.

Lemma word_eqP : Equality.axiom Uint63.eqb.
Proof. by move=> a b; apply: (iffP idP) => /eqb_spec. Qed.

HB.instance Definition _ := hasDecEq.Build word word_eqP.

Definition rmorph_power := GRing.rmorphXn.

Notation "[ 'rmorphism' 'of' f ]" := (GRing.RMorphism.clone _ _ f%function _)
  (at level 0) : form_scope.
Notation "[ 'fieldType' 'of' T ]" := (GRing.Field.clone T%type _)
  (at level 0) : form_scope.
