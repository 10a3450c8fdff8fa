(* Many reductions in one pass, each in a time that does not grow with m.
     glide D    the same as reducing D again and again, unless one reduction is
                not of the paper's kind
     glideP     it follows Lemma 3
   The i-th layer from here owes L(i) cells to the reductions that have begun. A
   new reduction adds m - i to that. A layer that is too low to pay its m, by a
   gap g, vanishes, and the next g layers each pay one more. So only the second
   differences of L are kept, and each event changes one or two. That no layer
   pays more than it has is checked when the pass gets there. *)
From Coq Require Import NArith ZArith Uint63 PArray.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Ranks Reduction Words Reducer.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

Section Program.
Local Open Scope uint63_scope.
(* The multiplicity, the length of the array, and the last place at which a
   reduction may begin. *)
Variables m len stop : word.

Definition bump (t : array word) i d := PArray.set t i (PArray.get t i + d).

Fixpoint settle (t : array word) p owed slope (D : seq word) :=
  if D is h :: D then
    if p <? len then
      if owed <=? h then
        if settle t (p + 1) (owed - slope) (slope - PArray.get t p) D is Some D
        then Some (h - owed :: D) else None
      else None
    else None
  else if owed =? 0 then Some [::] else None.

(* The low layers of one reduction must rise, so `widest` bounds the next
   gap. *)
Fixpoint glide_on fuel t p owed slope widest (D : seq word) :=
  match fuel, D with
  | fuel.+1, h :: rest =>
    if p <? len then
      if owed <=? h then
        if p <=? stop then
          glide_on fuel (bump t (p + m - 1) 1) p (owed + m) (slope + 1) m D
        else settle t p owed slope D
      else
        let gap := owed - h in
        if gap <=? widest then
          let t := bump (bump t (p + gap - 1) (0 - 1)) (p + gap) 1 in
          glide_on fuel t (p + 1) (owed + 1 - slope) (slope - PArray.get t p)
            (if gap =? m then m else gap - 1) rest
        else None
    else None
  | _, _ => None
  end.
End Program.

Definition glide fuel m (D : seq word) :=
  let n := foldl (fun n _ => n + 1)%uint63 0%uint63 D in
  let t := PArray.make n 0%uint63 in
  if (m <=? n)%uint63 then
    glide_on m (PArray.length t) (n - m)%uint63 fuel t
      0%uint63 0%uint63 0%uint63 0%uint63 D
  else Some D.

Delimit Scope Z_scope with coqZ.
Local Notation values := (map nat_of).

Lemma of_Z_add a b : (of_Z a + of_Z b)%uint63 = of_Z (a + b).
Proof. by apply: to_Z_inj; rewrite add_spec !of_Z_spec -Zplus_mod. Qed.

Lemma of_Z_sub a b : (of_Z a - of_Z b)%uint63 = of_Z (a - b).
Proof. by apply: to_Z_inj; rewrite sub_spec !of_Z_spec -Zminus_mod. Qed.

Lemma of_nat_of w : w = of_Z (Z.of_nat (nat_of w)).
Proof. by rewrite /nat_of Z2Nat.id ?of_to_Z //; case: (to_Z_bounded w). Qed.

Lemma nat_of_Z z : (0 <= z < 2 ^ 62)%coqZ -> nat_of (of_Z z) = Z.to_nat z.
Proof.
by move=> range;
  rewrite /nat_of of_Z_spec Z.mod_small // -[wB]/(2 ^ 63)%coqZ; lia.
Qed.

Fixpoint less (D : seq nat) (L : nat -> nat) :=
  if D is h :: D then h - L 0 :: less D (L \o succn) else [::].

Lemma less_ext D L L' : L =1 L' -> less D L = less D L'.
Proof.
by elim: D L L' => //= h D IH L L' E; rewrite E (IH _ (L' \o succn)) // => i;
  apply: E.
Qed.

(* The rows that owe o cells make the layers pay A. *)
Definition conjugate (o A : nat -> nat) := forall v i, (i < o v) = (v < A i).

(* If each layer can pay what it is asked, it pays just that. *)
Lemma takes_tall o A L D :
  conjugate o A -> (forall i, L i + A i <= nth 0 D i) ->
  takes o (less D L) (less D (fun i => L i + A i)).
Proof.
elim: D o A L => [|h D IH] o A L conj ok /=.
  apply: TakesNothing => v; have := conj v 0.
  by have := ok 0; rewrite nth_nil; lia.
have /= first := ok 0;
    apply: (@TakesLayer _ (fun v => o v - (v < h - L 0))) => //.
  by rewrite (@loss_below _ _ (A 0)) => [||v _]; rewrite ?conj //; lia.
apply: (IH _ (A \o succn) (L \o succn)) => [v i|i]; last exact: (ok i.+1).
by have := conj v 0; have := conj v i.+1; rewrite /=; lia.
Qed.

Lemma conjugate_low m g o A :
  0 < g <= m -> conjugate o A -> (forall v, m <= v + g + 1 -> o v = m - v) ->
  conjugate (fun v => o v - (v < m - g)) (fun i => A i.+1 + (i < g)).
Proof.
move=> range conj open v i; case: (ltnP v (m - g)) => [below|above].
  have := conj v i.+1; have := conj (m - g).-1 i.+1.
  by rewrite (open (m - g).-1); lia.
by have := conj v i.+1; have := conj v.-1 i.+1; rewrite !open; lia.
Qed.

Section Proof.
Variables (K : fieldType) (m : nat) (m_word len stop : word).
Hypothesis charK : [char K]%R =i pred0.
Hypothesis m_wordE : nat_of m_word = m.
Hypothesis m_range : (0 < Z.of_nat m < 2 ^ 30)%coqZ.
Hypothesis len_small : (Z.of_nat (nat_of len) < 2 ^ 30)%coqZ.
Local Notation "# n" := (Z.of_nat n) (at level 8, n at level 8).

Definition bends (t : array word) (p : nat) (f : nat -> Z) :=
  PArray.length t = len /\
  forall j i, nat_of j = p + i -> nat_of j < nat_of len ->
    PArray.get t j = of_Z (f i).

Definition tracks t p owed slope (L : nat -> nat) (bound : nat) :=
  [/\ owed = of_Z #(L 0), slope = of_Z (#(L 0) - #(L 1)),
      forall i, L i.+1 <= L i <= bound
    & bends t (nat_of p) (fun i => #(L i) - 2 * #(L i.+1) + #(L i.+2))%coqZ].

Lemma bends_bump t p f g k d : p + k < nat_of len + m.+1 -> bends t p f ->
  (forall i, g i = f i + if i == k then d else 0)%coqZ ->
  bends (bump t (of_Z #(p + k)) (of_Z d)) p g.
Proof.
move=> near [El Ef] Eg; split=> [|j i Ej lt]; first by rewrite length_set.
rewrite Eg /bump; case: eqP => [<-|ne].
  by rewrite -Ej -of_nat_of get_set_same ?(Ef j i) ?of_Z_add // El word_ltE.
rewrite get_set_other ?Z.add_0_r ?(Ef j i) // => /(congr1 nat_of).
by rewrite nat_of_Z; lia.
Qed.

Lemma tracks_next t p owed slope L bound :
  nat_of p < nat_of len -> tracks t p owed slope L bound ->
  tracks t (p + 1)%uint63 (owed - slope)%uint63 (slope - PArray.get t p)%uint63
  (L \o succn) bound.
Proof.
move=> lt [-> -> mono [El Ef]]; rewrite (Ef p 0) ?addn0 // !of_Z_sub.
split=> [||i|]; try (congr of_Z; rewrite /comp; lia); first exact: mono.
by split=> // j i; rewrite (nat_of_succ lt) addSnnS; apply: Ef.
Qed.

Lemma tracks_owed t p owed slope L bound :
  (#bound < 2 ^ 62)%coqZ -> tracks t p owed slope L bound -> nat_of owed = L 0.
Proof. by move=> small [-> _ /(_ 0) ? _]; rewrite nat_of_Z; lia. Qed.

Lemma settleP t p owed slope L bound D R :
  (#bound < 2 ^ 62)%coqZ -> settle len t p owed slope D = Some R ->
  tracks t p owed slope L bound ->
  (forall i, L i <= nth 0 (values D) i) /\ values R = less (values D) L.
Proof.
move=> small; elim: D p owed slope L R => [|h D IH] p owed slope L R /= + T.
  rewrite word_eqE (tracks_owed small T) nat_of0.
  case: eqP => // zero [<-]; split=> // i.
  rewrite nth_nil; case: T => _ _ mono _.
  by elim: i => [|i]; [|have := mono i]; lia.
rewrite word_ltE word_leE; case: ifP => // lt; case: ifP => // le.
case E : settle => [R'|] // [<-].
have [ok /= <-] := IH _ _ _ _ _ E (tracks_next lt T).
rewrite nat_of_sub // -(tracks_owed small T).
by split=> // -[|i]; [rewrite -(tracks_owed small T) | apply: ok].
Qed.

(* A new reduction adds m - i to what the i-th layer owes. *)
Lemma tracks_begin t p owed slope L bound :
  nat_of p < nat_of len -> tracks t p owed slope L bound ->
  tracks (bump t (p + m_word - 1)%uint63 1%uint63) p (owed + m_word)%uint63
  (slope + 1)%uint63 (fun i => L i + (m - i)) (bound + m).
Proof.
move=> lt [-> -> mono B].
rewrite [m_word]of_nat_of m_wordE -[1%uint63]/(of_Z 1).
rewrite !of_Z_add {1}[p]of_nat_of of_Z_add of_Z_sub.
split=> [||i|]; try (congr of_Z; lia); first by have := mono i; lia.
have -> : (#(nat_of p) + #m - 1 = #(nat_of p + m.-1))%coqZ by lia.
by apply: bends_bump B _ => [|i]; [|case: eqP]; lia.
Qed.

(* A layer is too low by a gap. It and the next `gap` layers owe one more. *)
Lemma tracks_gap t p owed slope L bound gap :
  nat_of p < nat_of len -> 0 < nat_of gap <= m ->
  tracks t p owed slope L bound ->
  tracks (bump (bump t (p + gap - 1) (0 - 1)) (p + gap) 1)%uint63 p
  (owed + 1)%uint63 slope (fun i => L i + (i <= nat_of gap)) (bound + m).
Proof.
move: (nat_of gap) (of_nat_of gap) => g -> lt range [-> -> mono B].
rewrite -[1%uint63]/(of_Z 1) -[0%uint63]/(of_Z 0) {1 2}[p]of_nat_of
    !of_Z_add !of_Z_sub.
split=> [||i|]; try (congr of_Z; lia); first by have := mono i; lia.
have -> : (#(nat_of p) + #g - 1 = #(nat_of p + g.-1))%coqZ by lia.
rewrite -Nat2Z.inj_add.
apply: bends_bump (bends_bump _ B (fun=> erefl)) _ => [||i]; try lia.
by do 2!case: eqP; lia.
Qed.

(* Of what the layers owe, `paid` is due to the reductions that are complete,
   and A to the last one, whose rows still owe o. *)
Lemma glide_onP fuel t p owed slope widest D R L bound paid o A :
  glide_on m_word len stop fuel t p owed slope widest D = Some R ->
  (#(bound + fuel * m) < 2 ^ 62)%coqZ -> tracks t p owed slope L bound ->
  (forall i, L i = paid i + A i) -> conjugate o A -> nat_of widest <= m ->
  (0 < nat_of widest -> forall v, m <= v + nat_of widest + 1 -> o v = m - v) ->
  (forall i, paid i <= nth 0 (values D) i) /\
  exists2 D', takes o (less (values D) paid) D' & leads K m D' (values R).
Proof.
elim: fuel t p owed slope widest D L bound paid o A
    => // fuel IH t p owed slope widest [|h rest] // L bound paid o A.
rewrite /glide_on -/(glide_on m_word len stop); cbv zeta.
rewrite word_ltE mulSn addnA; case: ifP => // lt + small T EL conj narrow open.
have small' : (#bound < 2 ^ 62)%coqZ by lia.
have Eowed := tracks_owed small' T.
rewrite word_leE; case: (leqP (nat_of owed)) => [_ G|low].
  (* The first layer can pay. So the last reduction is complete, and either a
     new one begins, or the pass ends. *)
  suff [ok lead] : (forall i, L i <= nth 0 (values (h :: rest)) i) /\
      leads K m (less (values (h :: rest)) L) (values R).
    split=> [i|]; first by apply: leq_trans (ok i); rewrite EL leq_addr.
    by eexists;
      [apply: (takes_tall conj) => i; rewrite -EL | rewrite -(less_ext _ EL)].
  case: ifP G => _ G; last by have [ok ->] := settleP small' G T; split=> // P.
  have [||||ok [D' /(leads_takes charK) ? ?]] :=
      IH _ _ _ _ _ _ _ _ L (subn m) (subn m) G small (tracks_begin lt T);
    rewrite ?m_wordE //; first by move=> v i; lia.
  by split=> //; apply: leads_trans; eassumption.
(* The first layer cannot pay, so it vanishes as a low layer of the last
   reduction. *)
rewrite word_leE; have := nat_of_sub (ltnW low).
move: (owed - h)%uint63 => gap Egap.
case: ifP => // fits.
have /(tracks_gap lt)/(_ T)/(tracks_next lt) : 0 < nat_of gap <= m by lia.
move: (nat_of gap) Egap fits (word_eqE gap m_word) (@nat_of_pred gap).
rewrite m_wordE => g Egap fits -> Epred T' G.
have /open{}open : 0 < nat_of widest by lia.
have A0 : A 0 = m by have := conj m 0; have := conj m.-1 0; rewrite !open; lia.
have Elow : nat_of h - paid 0 = m - g /\ paid 0 <= nat_of h.
  by have := EL 0; lia.
have [||||ok [D' Tk lead]] := IH _ _ _ _ _ _ _ _ (paid \o succn)
    (fun v => o v - (v < m - g)) (fun i => A i.+1 + (i < g)) G small T'.
- by move=> i; rewrite /comp EL addnA.
- by apply: conjugate_low conj _ => [|v le]; [lia | apply: open; lia].
- by case: eqP; rewrite ?m_wordE ?Epred; lia.
- by move=> + v; have := open v; case: eqP; rewrite ?m_wordE ?Epred; lia.
split=> [[|i]|]; [exact: Elow.2 | exact: ok | exists (0 :: D')].
  rewrite /= Elow.1; apply: TakesLayer Tk => //.
  rewrite (loss_below (leqnn _)) ?subnn // => v.
  by rewrite conj A0; lia.
exact: leads_trans (@leads_zeros _ m charK 1 _) lead.
Qed.
End Proof.

(* At the start nothing is owed, and taking nothing changes nothing. *)
Theorem glideP (K : fieldType) m m_word fuel D R :
  [char K]%R =i pred0 -> nat_of m_word = m -> 0 < m -> small m -> small fuel ->
  glide fuel m_word D = Some R -> leads K m (values D) (values R).
Proof.
rewrite /glide /small => charK Em m0 sm sf; case: ifP => [_|_ [<-] P //].
move: (foldl _ _ _) => n G; have short := leb_length _ (PArray.make n 0%uint63).
have [||||||||_ [D' Tk lead]] := glide_onP (L := fun=> 0)
    (bound := 0) (paid := fun=> 0) (o := fun=> 0) (A := fun=> 0)
  charK Em _ _ G => //; try nia.
- move/Uint63.lebP: short.
  by rewrite /nat_of -[to_Z max_length]/4194303%coqZ; lia.
- by split=> //; split=> // j i _ _; rewrite get_make.
suff <- : D' = values D by [].
have E : less (values D) (fun=> 0) = values D.
  by elim: (values D) => //= h s ->; rewrite subn0.
have nothing o X X' : takes o X X' -> (forall v, o v = 0) -> X' = X; last first.
  by rewrite (nothing _ _ _ Tk).
elim=> {o X X'} // o o' h h' X X' Eo -> _ IH zero.
rewrite IH => [|v]; rewrite ?Eo ?zero // (@loss_below _ _ 0) ?subn0 // => v.
by rewrite zero.
Qed.
