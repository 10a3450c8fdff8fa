(* The programs that reduce a diagram of machine integers, and the proof that
   they follow Lemma 3.
     by_rows          the rule itself, in m^2 steps
     by_layers        the paper's case of it, in m steps: the layers lose 1,
                      ..., m cells in some order
     reduce n D       up to n reductions, as long as one of the two succeeds
     distinct S       a list of diagrams without its repetitions *)
From Coq Require Import Uint63.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Ranks Reduction Words.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

Local Notation values := (map nat_of).

(* Each row below h that owes a cell takes one from what is left of the
   layer. *)
Fixpoint give (owed : seq nat) (h rest : word) : seq nat * word :=
  if owed is o :: higher then
    if (h =? 0)%uint63 then (owed, rest) else
    let: (higher, rest) :=
      give higher (h - 1)%uint63 (if o is 0 then rest else rest - 1)%uint63 in
    (o.-1 :: higher, rest)
  else ([::], rest).

Fixpoint by_rows (owed : seq nat) (D : seq word) : option (seq word) :=
  if all (eqn 0) owed then Some D else
  if D is h :: D then
    let: (owed, h) := give owed h h in omap (cons h) (by_rows owed D)
  else None.

(* By induction on the rows, from the lowest up. *)
Lemma giveP owed h rest : nat_of h <= nat_of rest ->
  (forall v, nth 0 (give owed h rest).1 v = nth 0 owed v - (v < nat_of h)) /\
  nat_of (give owed h rest).2 = nat_of rest - loss (nth 0 owed) (nat_of h).
Proof.
elim: owed h rest => [|o owed IH] h rest le /=.
  split=> [v|];
      rewrite ?nth_nil // /loss (eq_count (a2 := pred0)) ?count_pred0 ?subn0 //
      => v.
  by rewrite nth_nil.
rewrite word_eqE nat_of0; case Eh : (nat_of h) le => [|k] le /=.
  by split=> [v|]; rewrite subn0.
set rest' := if o is 0 then _ else _.
have Er : nat_of rest' = nat_of rest - (0 < o).
  by case: o @rest' => [|o] /=; rewrite ?nat_of_pred; lia.
have [|] := IH (h - 1)%uint63 rest'; rewrite nat_of_pred ?Eh ?Er //=.
  by lia.
case: give => higher h' /= Eo ->; split=> [[|v]|] /=; [lia | exact: Eo |].
by rewrite /loss /= (iotaDl 1 0) count_map subnDA.
Qed.

Lemma by_rowsP owed D D' :
  by_rows owed D = Some D' -> takes (nth 0 owed) (values D) (values D').
Proof.
have paid o E : all (eqn 0) o -> takes (nth 0 o) E E.
  move/(all_nthP 0) => zero; apply: TakesNothing => v.
  by case: (ltnP v (size o)) => [/zero/eqP|/(nth_default 0)].
elim: D owed D' => [|h D IH] owed D' /=; case: ifP => [/paid + [<-] //|_] //.
have [] := giveP owed (leqnn (nat_of h)); case: give => o' h' /= Eo Eh.
by case E : by_rows => [E'|] // [<-]; apply: TakesLayer Eo Eh (IH _ _ E).
Qed.

(* The amounts a, a-1, ..., 1 go to the layers in turn, but for those that low
   layers have taken. *)
Fixpoint take_tall (fuel : nat) (a : word) (lows D : seq word) :
  option (seq word) :=
  if fuel is n.+1 then
    if (if lows is l :: _ then (l =? a)%uint63 else false) then
      take_tall n (a - 1)%uint63 (behead lows) D
    else if D is h :: D then
      if (a <=? h)%uint63 then
        if take_tall n (a - 1)%uint63 lows D is Some D
        then Some ((h - a)%uint63 :: D) else None
      else None
    else None
  else if lows is [::] then Some D else None.

Local Definition taller (lows : seq word) v :=
  count (fun l => v < nat_of l) lows.

(* Once the low layers have taken their amounts, each other layer takes the
   largest that is left. *)
Lemma take_tallP n a lows D D' :
  nat_of a = n -> take_tall n a lows D = Some D' ->
  (forall v, taller lows v <= n - v) /\
  takes (fun v => n - v - taller lows v) (values D) (values D').
Proof.
elim: n a lows D D' => [|n IH] a lows D D' Ea /=.
  by case: lows => // -[<-]; split=> //; apply: TakesNothing.
have /IH{}IH : nat_of (a - 1)%uint63 = n by rewrite nat_of_pred Ea.
case: ifP => [|_].
  case: lows => // l lows; rewrite word_eqE Ea /= => /eqP-> /IH[le T].
  by split=> [v|]; [|apply: takes_ext T => v]; have := le v; lia.
case: D => // h D; rewrite word_leE; case: ifP => // tall.
case E : take_tall => [E'|] // [<-]; have [le T] := IH _ _ _ E.
split=> [v|]; first by have := le v; lia.
apply: TakesLayer T => [v|]; first by have := le v; lia.
by rewrite nat_of_sub // (loss_below tall) // => v _; have := le v; lia.
Qed.

Section Multiplicity.
Variable m : nat.
Variable m_word : word.

(* The first layers, if they are below m, vanish. *)
Fixpoint by_layers (lows D : seq word) :=
  if D is h :: rest then
    if (m_word <=? h)%uint63 then take_tall m m_word lows D
    else by_layers (h :: lows) rest
  else take_tall m m_word lows D.

Fixpoint trim (D : seq word) :=
  if D is h :: rest then if (h =? 0)%uint63 then trim rest else D else D.

Fixpoint has_layers n (D : seq word) :=
  if n is n.+1 then if D is _ :: D then has_layers n D else false else true.

Definition reduce_once D :=
  if has_layers m D then
    if by_layers [::] D is Some D then Some D else by_rows (rev (iota 1 m)) D
  else None.

Fixpoint reduce n D :=
  let D := trim D in
  if n is n.+1 then if reduce_once D is Some D then reduce n D else D else D.

Hypothesis m_wordE : nat_of m_word = m.

Lemma by_layersP lows D D' : by_layers lows D = Some D' ->
  (forall v, taller lows v <= m - v) /\ exists k,
  takes (fun v => m - v - taller lows v) (values D) (nseq k 0 ++ values D').
Proof.
elim: D lows => [|h D IH] lows /=; last case: ifP => _.
1,2: by case/(take_tallP m_wordE) => le T; split=> //; exists 0.
case/IH => /= le [k T]; split=> [v|]; first by have := le v; lia.
exists k.+1; apply: TakesLayer T => [v|]; first by lia.
by rewrite (loss_below (leqnn _)) ?subnn // => v; have := le v; lia.
Qed.

Variable K : fieldType.
Hypothesis charK : [char K]%R =i pred0.

Lemma reduce_onceP D D' :
  reduce_once D = Some D' -> leads K m (values D) (values D').
Proof.
rewrite /reduce_once; case: ifP => // _; case E : by_layers => [E'|].
  have [_ [k T] [<-]] := by_layersP E.
  apply: leads_trans (@leads_zeros _ m charK k _).
  by apply/(leads_takes charK)/(takes_ext _ T) => v; rewrite subn0.
move/by_rowsP => T; apply/(leads_takes charK)/(takes_ext _ T) => v.
case: (ltnP v m) => [lt|le]; last first.
  by rewrite nth_default ?size_rev ?size_iota //; lia.
by rewrite nth_rev size_iota // nth_iota; lia.
Qed.

Lemma reduceP n D : leads K m (values D) (values (reduce n D)).
Proof.
have trimP E : leads K m (values E) (values (trim E)).
  elim: E => [P //|h E IH] /=.
  rewrite word_eqE nat_of0; case: eqP => [->|_ P //].
  exact: leads_trans (@leads_zeros _ m charK 1 _) IH.
elim: n D => [|n IH] D //=; apply: leads_trans (trimP D) _.
case E : reduce_once => [D'|]; last by move.
by apply: leads_trans (reduce_onceP E) (IH _).
Qed.
End Multiplicity.

Fixpoint same (D E : seq word) :=
  match D, E with
  | a :: D, b :: E => if (a =? b)%uint63 then same D E else false
  | [::], [::] => true
  | _, _ => false
  end.

Fixpoint earlier (D E : seq word) :=
  match D, E with
  | a :: D, b :: E => if (a =? b)%uint63 then earlier D E else (a <=? b)%uint63
  | [::], _ => true
  | _, _ => false
  end.

Definition distinct (S : seq (seq word)) :=
  foldr (fun D kept =>
           if kept is E :: _ then if same D E then kept else D :: kept
           else [:: D])
        [::] (sort earlier S).

Lemma sameE D E : same D E = (D == E).
Proof. by elim: D E => [|a D IH] [|b E] //=; rewrite IH. Qed.

Lemma mem_distinct S : distinct S =i S.
Proof.
move=> X; rewrite -[RHS](mem_sort earlier) /distinct.
elim: (sort _ _) => //= D s.
rewrite inE => <-; case: foldr => [|E kept]; first by rewrite inE orbF.
by rewrite sameE; case: eqP => [->|_]; rewrite !inE // orbA orbb.
Qed.
