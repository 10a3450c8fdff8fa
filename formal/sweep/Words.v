(* Coq's machine integers, of 63 bits, as natural numbers.
     nat_of w      the value of a word
     to_word n     the word of a binary number, which must be small
     heights D     the values of a list of words *)
From Coq Require Import NArith ZArith Uint63.
From mathcomp Require Import all_ssreflect zify.
From Hirz Require Export Compat.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

Delimit Scope N_scope with bin.
Delimit Scope nat_scope with N.

Definition nat_of (w : word) := Z.to_nat (to_Z w).
Definition to_word (n : N) := of_Z (Z.of_N n).
Definition small (n : nat) := (N.of_nat n <? 2 ^ 30)%bin.

Lemma nat_of0 : nat_of 0%uint63 = 0. Proof. by []. Qed.
Lemma nat_of1 : nat_of 1%uint63 = 1. Proof. by []. Qed.

Lemma small_le a b : a <= b -> small b -> small a.
Proof. by rewrite /small; lia. Qed.

Lemma nat_of_word n : small (N.to_nat n) -> nat_of (to_word n) = N.to_nat n.
Proof.
rewrite /small /nat_of /to_word of_Z_spec => lt.
by rewrite Z.mod_small; [lia | rewrite -[wB]/(2 ^ 63)%Z; lia].
Qed.

Lemma word_eqE a b : (a =? b)%uint63 = (nat_of a == nat_of b).
Proof.
rewrite /nat_of; have := to_Z_bounded a; have := to_Z_bounded b.
by case: (Uint63.eqbP a b); lia.
Qed.

Lemma word_leE a b : (a <=? b)%uint63 = (nat_of a <= nat_of b).
Proof.
rewrite /nat_of; have := to_Z_bounded a; have := to_Z_bounded b.
by case: (lebP a b); lia.
Qed.

Lemma word_ltE a b : (a <? b)%uint63 = (nat_of a < nat_of b).
Proof.
rewrite /nat_of; have := to_Z_bounded a; have := to_Z_bounded b.
by case: (Uint63.ltbP a b); lia.
Qed.

Lemma nat_of_sub a b :
  nat_of b <= nat_of a -> nat_of (a - b)%uint63 = nat_of a - nat_of b.
Proof.
rewrite /nat_of sub_spec; have := to_Z_bounded a; have := to_Z_bounded b => *.
by rewrite Z.mod_small; lia.
Qed.

Lemma nat_of_pred a : 0 < nat_of a -> nat_of (a - 1)%uint63 = (nat_of a).-1.
Proof. by move=> pos; rewrite nat_of_sub nat_of1 ?subn1. Qed.

Lemma nat_of_succ a b :
  nat_of a < nat_of b -> nat_of (a + 1)%uint63 = (nat_of a).+1.
Proof.
rewrite /nat_of add_spec to_Z_1.
have := to_Z_bounded a; have := to_Z_bounded b => *.
by rewrite Z.mod_small; lia.
Qed.

(* The same as nat_of, and quicker for values below the fuel. *)
Fixpoint count_down fuel w :=
  if fuel is n.+1 then
    if (w =? 0)%uint63 then 0 else (count_down n (w - 1)%uint63).+1
  else nat_of w.

Lemma count_downE fuel w : count_down fuel w = nat_of w.
Proof.
elim: fuel w => //= n IH w; rewrite word_eqE nat_of0.
by case: eqP => // ne; rewrite IH nat_of_pred; lia.
Qed.

Definition heights (D : seq word) := map (count_down 500) D.
Definition words (D : seq nat) := [seq to_word (N.of_nat h) | h <- D].

Lemma heightsE D : heights D = map nat_of D.
Proof. exact/eq_map/count_downE. Qed.

Lemma wordsK D : all small D -> map nat_of (words D) = D.
Proof.
move/allP=> ok; rewrite -map_comp map_id_in // => h /ok sm /=.
by rewrite nat_of_word Nat2N.id.
Qed.

Arguments nat_of : simpl never.
