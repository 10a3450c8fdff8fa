(* The reduction of an admissible shape, and all the ways to undo it: Lemmas A
   and D of docs/mixed.md.
   A reduction takes each of the amounts 1, ..., j once. Some are the heights
   of the last layers, which vanish; we call them the lows. The others are
   added to the losses that follow, the largest first.
     owed amounts     what these amounts take from each row
     lose amounts L   the losses after they are taken
     preimages j s    the j-admissible shapes whose j-reduction is s
     reduction        a large j-admissible shape has a j-admissible reduction,
                      and is among the preimages of that *)
From mathcomp Require Import all_ssreflect zify.
From Hirz Require Import Ranks Reduction Admissible.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

(* Goes through the amounts from a down. Each is either given back to the next
   layer, or is a low. The result is the lows, and the earlier losses. *)
Fixpoint give_back a L lows bound : seq (seq nat * seq nat) :=
  if L isn't l :: rest then [:: (iota 1 a ++ lows, [::])] else
  if a isn't a'.+1 then [::] else
  let (before, n) := (l - a, size L) in
  if (n <= a) && (before <= bound) then
    (if a <= l then
       [seq (p.1, if before is 0 then [::] else before :: p.2)
       | p <- give_back a' rest lows (next_bound n before)]
     else [::]) ++ give_back a' L (a :: lows) bound
  else [::].

(* Puts the layers that have vanished back, if the result is admissible. *)
Fixpoint restore k lows (s : shape) : option shape :=
  if lows isn't h :: lows then Some s else
  if restore k.-1 lows s isn't Some (e, L) then None else
  let a := e.+1 - h in
  if head 0 L <= next_bound k a then Some (e.+1, a :: L) else None.

Definition preimages j (s : shape) :=
  pmap (fun p => restore j p.1 (s.1, p.2)) (give_back j s.2 [::] s.1).

Definition owed (amounts : seq nat) v := count (fun a => v < a) amounts.

Fixpoint lose amounts L :=
  if amounts is a :: amounts then a + head 0 L :: lose amounts (behead L)
  else L.

Lemma head_lose amounts L : head 0 (lose amounts L) = head 0 amounts + head 0 L.
Proof. by case: amounts. Qed.

Lemma lose_nil amounts : lose amounts [::] = amounts.
Proof. by elim: amounts => //= a s ->; rewrite addn0. Qed.

Lemma size_lose amounts L :
  admissible (size amounts) L -> size (lose amounts L) = size amounts.
Proof.
elim: amounts L => [[|a L] //=|a s IH L /admissible_next[_ /IH /= ->//]].
by rewrite andbF.
Qed.

(* The condition is linear. *)
Lemma admissible_lose k amounts L :
  admissible k amounts -> admissible k L -> admissible k (lose amounts L).
Proof.
elim: amounts k L => //= a s IH k L /and4P[a0 -> next adm].
by case/admissible_next=> next' /IH->; rewrite // head_lose; lia.
Qed.

Lemma owed_falling k amounts v : falling k amounts -> owed amounts v <= k - v.
Proof. by elim: amounts k => //= a s IH k /andP[? /IH]; lia. Qed.

Lemma takes_lows lows amounts D D' : takes (owed amounts) D D' ->
  takes (owed (lows ++ amounts)) (lows ++ D) (nseq (size lows) 0 ++ D').
Proof.
move=> T; elim: lows => //= h lows IH; apply: TakesLayer IH => [v|] /=.
  by rewrite addKn.
by rewrite (loss_below (leqnn h)) ?subnn // => v /= ->.
Qed.

Lemma takes_amounts j k amounts e L :
  falling j amounts -> admissible k L -> head 0 amounts + head 0 L <= e ->
  takes (owed amounts) (layers (e, L)) (layers (e, lose amounts L)).
Proof.
elim: amounts j k e L => [|a s IH] j k e L.
  by move=> *; apply: TakesNothing.
case/andP=> range rest adm /=; case: e => [|e] tall; first by lia.
have none v : a <= v -> owed s v = 0 by have := owed_falling v rest; lia.
rewrite !layersS /=.
apply: TakesLayer (IH _ _ _ _ rest (admissible_next adm).2 _).
- by move=> v /=; have := none v; lia.
- by rewrite (@loss_below _ _ a) => [||v _ /=];
    [lia | lia | have := none v; lia].
by have := falling_head rest; have := admissible_falls adm; lia.
Qed.

(* A layer of height j or less has lost more than k cells. So the next loses at
   least two less, and is taller. *)
Lemma low_layers j k e L below :
  admissible k L -> j + k < e -> below < e - head 0 L ->
  exists lows e' L', [/\ restore k lows (e', L') = Some (e, L),
    layers (e, L) = lows ++ layers (e', L'),
    path ltn below lows && all (geq j) lows,
    admissible (k - size lows) L' & head 0 L' + j < e'].
Proof.
elim: L k e below => [|a L IH] k e below adm large above.
  by exists [::], e, [::]; split=> //=; lia.
case: (ltnP (a + j) e) => [tall|low].
  by exists [::], e, (a :: L); rewrite subn0.
have /= bound := admissible_bound adm; case/and4P: adm => a0 k0 next adm.
case: e large above low => // e large /= above low.
have [||lows [e' [L' [back Elayers /andP[rising small] adm' tall]]]] :=
  IH _ e (e.+1 - a) adm; [lia | nia |].
exists (e.+1 - a :: lows), e', L'; split=> //=.
- by rewrite back subKn ?bound //; lia.
- by rewrite layersS Elayers.
- by rewrite above rising small; lia.
by rewrite subnS predn_sub.
Qed.

Fixpoint amounts_but (low : pred nat) a :=
  if a is a'.+1 then
    if low a then amounts_but low a' else a :: amounts_but low a'
  else [::].

Lemma falling_but low a : falling a (amounts_but low a).
Proof.
elim: a => //= a IH.
by case: ifP => /= _; rewrite ?ltnSn // (falling_more _ IH).
Qed.

Lemma filter_iotaS (low : pred nat) a : filter low (iota 1 a.+1) =
  filter low (iota 1 a) ++ if low a.+1 then [:: a.+1] else [::].
Proof. by rewrite -{1}[a.+1]addn1 iotaD filter_cat. Qed.

Lemma size_but low a :
  size (filter low (iota 1 a)) + size (amounts_but low a) = a.
Proof.
elim: a => // a IH; rewrite filter_iotaS size_cat [amounts_but _ _]/=.
by case: ifP => /=; lia.
Qed.

Lemma owed_but low a v :
  owed (filter low (iota 1 a) ++ amounts_but low a) v = a - v.
Proof.
elim: a => // a; rewrite filter_iotaS /owed !count_cat [amounts_but _ a.+1]/=.
by case: ifP => /=; lia.
Qed.

Lemma give_back_nil low a lows bound : amounts_but low a = [::] ->
  give_back a [::] lows bound = [:: (filter low (iota 1 a) ++ lows, [::])].
Proof.
move=> none; have := size_but low a; rewrite none addn0 size_filter => E.
have /all_filterP-> : all low (iota 1 a) by rewrite all_count size_iota E.
by case: a {none E}.
Qed.

(* Each true choice passes the tests by which give_back drops the others. *)
Lemma mem_give_back low a lows bound L (amounts := amounts_but low a) :
  admissible (size amounts) L -> head 0 L <= bound ->
  (filter low (iota 1 a) ++ lows, L) \in give_back a
  (lose amounts L) lows bound.
Proof.
rewrite {}/amounts; elim: a lows bound L => [|a IH] lows bound L adm le.
  by case: L adm le => [|l L] /=; rewrite ?andbF ?inE.
case E : (lose _ L) (size_lose adm) => [|l rest] Esize.
  rewrite (@give_back_nil low); last exact/size0nil/esym.
  by case: L adm {le E} => [|? ?]; rewrite -Esize ?inE //= andbF.
have fits : (size (l :: rest) <= a.+1) && (l - a.+1 <= bound).
  have := size_but low a.+1; have := falling_head (falling_but low a.+1).
  have := head_lose (amounts_but low a.+1) L.
  by rewrite E Esize [head 0 (l :: _)]/=; lia.
rewrite filter_iotaS -catA /give_back -/give_back fits mem_cat Esize.
move: adm E => /=; case: (low a.+1) => /= adm.
  by move<-; rewrite IH ?orbT.
case=> <- <-; rewrite leq_addr addKn; apply/orP; left; apply/mapP.
exists (filter low (iota 1 a) ++ lows, behead L); last first.
  by case: (L) adm => [|[|?] ?].
exact: IH (admissible_next adm).2 (admissible_bound adm).
Qed.

(* Split the shape into its low layers and the rest. The amounts that are not
   lows fall, so their sum with the other losses is admissible. *)
Theorem reduction j s : admissible_shape j s -> 2 * j < s.1 ->
  exists2 s', admissible_shape j s' /\ s \in preimages j s' &
    exists t, takes (subn j) (layers s) (nseq t 0 ++ layers s').
Proof.
case: s => e L /andP[/= adm lt] large.
have [||lows [e' [L' [back -> /andP[rising small] adm' tall]]]] :=
  @low_layers j j e L 0 adm; [lia | lia |].
pose low a := a \in lows; pose amounts := amounts_but low j.
have Elows : filter low (iota 1 j) = lows.
  apply: (irr_sorted_eq ltn_trans ltnn _ (path_sorted rising)).
    exact/(sorted_filter ltn_trans)/iota_ltn_sorted.
  move=> a; rewrite mem_filter mem_iota add1n ltnS andb_idr // => mem.
  rewrite (allP (order_path_min ltn_trans rising) _ mem : 0 < a).
  by apply: (allP small).
have falls : falling j amounts := falling_but low j.
have top := falling_head falls.
exists (e', lose amounts L'); first split.
- rewrite /admissible_shape /= head_lose admissible_lose
    ?(falling_admissible falls) //.
    by lia.
  exact: admissible_more (leq_subr _ _) adm'.
- rewrite mem_pmap -back; apply/mapP; exists (lows, L') => //=.
  rewrite -[lows]cats0 -{1}Elows mem_give_back //; last by lia.
  by rewrite -(size_but low j) Elows addKn in adm'.
exists (size lows); apply: takes_ext (owed_but low j) _; rewrite Elows.
by apply/takes_lows/(takes_amounts falls adm'); lia.
Qed.
