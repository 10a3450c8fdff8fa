(* The reduction of an admissible shape, and all the ways to undo it: Lemmas A
   and D of docs/mixed.md.
   A reduction takes each of the amounts 1, ..., j once. Some are the heights
   of the last layers, which vanish; we call them the lows. The others are
   added to the losses that follow, the largest first.
     owed amounts     what these amounts take from each row
     lose amounts L   the losses after they are taken
     preimages k j s  the j-admissible shapes whose j-reduction is s, for all
                      outlines, and some more
     reduction        a large j-admissible shape has a j-admissible reduction,
                      and is among the preimages of that *)
From mathcomp Require Import all_ssreflect zify.
From Hirz Require Import Ranks Reduction Admissible Candidates.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

(* Goes through the amounts from a down. Each is either given back to the next
   of n layers, or is a low. The result is the lows, and the earlier losses. *)
Fixpoint give_back a n g L lows bound : seq (seq nat * seq nat) :=
  if n isn't n'.+1 then
    if head 0 L <= bound then [:: (iota 1 a ++ lows, L)] else [::] else
  if a isn't a'.+1 then [::] else
  let before := head 0 L - a in
  if (n <= a) && (before <= bound) then
    (if a <= head 0 L then
       [seq (p.1, if before is 0 then [::] else before :: p.2)
       | p <- give_back a' n' g.-1 (behead L) lows (next_loss n g before)]
     else [::]) ++ give_back a' n g L (a :: lows) bound
  else [::].

(* Puts the layers that have vanished back, if the result may be admissible. *)
Fixpoint restore k w lows (s : shape) : option shape :=
  if lows isn't h :: lows then Some s else
  if restore k w.-1 lows s isn't Some (e, L) then None else
  let a := e.+1 - h in
  if head 0 L <= next_loss w (beyond k e.+1) a then Some (e.+1, a :: L)
  else None.

Fixpoint is_dent g L :=
  if L isn't a :: L then true else
  if g is 0 then false else
  if dent_step g (head 0 L) a then is_dent g.-1 L else false.

(* Beyond the n layers that have lost an amount, a shape is its outline. *)
Definition preimages k j (s : shape) :=
  let g := beyond k s.1 in
  let surviving n :=
    if is_dent (g - n) (drop n s.2) then give_back j n g s.2 [::] s.1
    else [::] in
  pmap (fun p => restore k j p.1 (s.1, p.2))
    (flatten (map surviving (iota 0 (minn j (size s.2)).+1))).

Definition owed (amounts : seq nat) v := count (fun a => v < a) amounts.

Fixpoint lose amounts L :=
  if amounts is a :: amounts then a + head 0 L :: lose amounts (behead L)
  else L.

Lemma head_lose amounts L : head 0 (lose amounts L) = head 0 amounts + head 0 L.
Proof. by case: amounts. Qed.

Lemma sumn_lose amounts L : sumn (lose amounts L) = sumn amounts + sumn L.
Proof. by elim: amounts L => //= a s IH [|l L]; rewrite IH /=; lia. Qed.

Lemma nth_lose amounts L u : nth 0 L u <= nth 0 (lose amounts L) u.
Proof.
elim: amounts L u => //= a s IH L [|u] /=; first by rewrite nth0 leq_addl.
by rewrite -nth_behead.
Qed.

Lemma size_lose amounts L : size amounts <= size (lose amounts L).
Proof. by elim: amounts L => //= a s IH L; apply: IH. Qed.

Lemma drop_lose amounts L :
  drop (size amounts) (lose amounts L) = drop (size amounts) L.
Proof. by elim: amounts L => //= a s IH [|l L]; rewrite IH. Qed.

Lemma owed_falling k amounts v : falling k amounts -> owed amounts v <= k - v.
Proof. by elim: amounts k => //= a s IH k /andP[? /IH]; lia. Qed.

Lemma takes_lows lows amounts D D' : takes (owed amounts) D D' ->
  takes (owed (lows ++ amounts)) (lows ++ D) (nseq (size lows) 0 ++ D').
Proof.
move=> T; elim: lows => //= h lows IH; apply: TakesLayer IH => [v|] /=.
  by rewrite addKn.
by rewrite (loss_below (leqnn h)) ?subnn // => v /= ->.
Qed.

Lemma takes_amounts j amounts e L :
  falling j amounts -> falling (head 0 L) L -> head 0 amounts + head 0 L <= e ->
  takes (owed amounts) (layers (e, L)) (layers (e, lose amounts L)).
Proof.
elim: amounts j e L => [|a s IH] j e L.
  by move=> *; apply: TakesNothing.
case/andP=> range rest falls /=; case: e => [|e] tall; first by lia.
have none v : a <= v -> owed s v = 0 by have := owed_falling v rest; lia.
have [next lower] : falling (head 0 (behead L)) (behead L) /\
    head 0 (behead L) <= head 0 L.
  by case: (L) falls => [|l [|l' L']] //= /and3P[? ? ->]; lia.
rewrite !layersS /=; apply: TakesLayer (IH _ _ _ rest next _).
- by move=> v /=; have := none v; lia.
- by rewrite (@loss_below _ _ a) => [||v _ /=];
    [lia | lia | have := none v; lia].
by have := falling_head rest; lia.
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

Lemma all_lows low a :
  amounts_but low a = [::] -> filter low (iota 1 a) = iota 1 a.
Proof.
move=> none; have := size_but low a; rewrite none addn0 size_filter => E.
by apply/all_filterP; rewrite all_count size_iota E.
Qed.

Section Outline.
Variables (k : nat) (R : nat -> nat) (E : nat).
Hypothesis is_outline : outline k R E.
Local Notation admissible := (admissible R).

(* The condition is linear. *)
Lemma admissible_lose w e amounts L : e <= E -> falling w amounts ->
  admissible w e L -> admissible w e (lose amounts L).
Proof.
elim: amounts w e L => //= a s IH w e L le /andP[range rest] adm.
have [Ra _] := admissible_head adm; have top := falling_head rest.
have [next /[dup] /admissible_head[Rb _] /IH->] :=
  admissible_next is_outline le adm; [| lia | apply: falling_more rest; lia].
rewrite head_lose -!addnBA // andbT.
by move: (_ - R e) (_ - R e.-1) next (leq_trans Ra (leq_addl a _)) => x y; nia.
Qed.

Lemma admissible_is_dent w e L : e <= E -> admissible w e L ->
  is_dent (beyond k e - w) (drop w L).
Proof.
elim: L w e => // a L IH w e le /and5P[a0 _ none _ adm].
have /IH/(_ adm) : e.-1 <= E by lia.
rewrite beyond_pred; case: w none adm => [/eqP Ea|w _ _] /=; last first.
  by rewrite subnS predn_sub.
case/admissible_head=> _ /(_ erefl)->; rewrite drop0 !subn0 Ea.
have := is_outline le; rewrite -Ea (gtn_eqF (ltn_addr _ a0)) => /andP[step _].
by rewrite step; case: (beyond k e) step => //; rewrite /dent_step; lia.
Qed.

(* A layer of height j or less has lost cells; where the outline rises, more
   than w. So the next one is taller. *)
Lemma low_layers j w e L below :
  j <= k -> e <= E -> admissible w e L -> j + w < e -> below < e - head 0 L ->
  exists lows e' L', [/\ restore k w lows (e', L') = Some (e, L),
    layers (e, L) = lows ++ layers (e', L'),
    path ltn below lows && all (geq j) lows,
    admissible (w - size lows) e' L' & head 0 L' + j < e' <= e].
Proof.
move=> jk; elim: L w e below => [|a L IH] w e below le adm large above.
  by exists [::], e, [::]; split=> //=; lia.
case: (ltnP (a + j) e) => [tall|low].
  by exists [::], e, (a :: L); rewrite subn0 /= tall leqnn.
have /= bound := admissible_bound is_outline le adm.
have [w0 taller] : 0 < w /\ (head 0 L).+1 < a.
  have /= := admissible_loss is_outline le adm; have := is_outline le.
  case/and5P: adm => _ Ra none next _; rewrite /dent_step.
  case/orP=> [/[!addn_eq0] /andP[/eqP R0 /eqP R0']|]; last by lia.
  by move: none next; rewrite R0 R0' !subn0; nia.
case/and5P: adm => _ _ _ _; case: e le large above low bound => // e le large.
move=> /= above low bound adm.
have [||lows [e' [L' [back Elayers /andP[rising small] adm' tall]]]] :=
  IH _ e (e.+1 - a) (ltnW le) adm; [lia | lia |].
exists (e.+1 - a :: lows), e', L'; split=> //=; try lia.
- by rewrite back subKn ?bound //; lia.
- by rewrite layersS Elayers.
by rewrite subnS predn_sub.
Qed.

(* Each true choice passes the tests by which give_back drops the others. *)
Lemma mem_give_back low a lows bound e L (amounts := amounts_but low a) :
  e <= E -> admissible (size amounts) e L -> head 0 L <= bound ->
  (filter low (iota 1 a) ++ lows, L) \in
  give_back a (size amounts) (beyond k e) (lose amounts L) lows bound.
Proof.
rewrite {}/amounts; elim: a lows bound e L => [|a IH] lows bound e L le adm top.
  by rewrite /= top inE.
case En : (size _) adm => [|n] adm.
  by rewrite (all_lows (size0nil En)) (size0nil En) /= top inE.
have fits :
    (n < a.+1) && (head 0 (lose (amounts_but low a.+1) L) - a.+1 <= bound).
  have := size_but low a.+1; have := falling_head (falling_but low a.+1).
  by rewrite head_lose En; lia.
rewrite filter_iotaS -catA /give_back -/give_back fits mem_cat.
move: En => /=; case: (low a.+1) => /= [En|[En]].
  by rewrite -En IH ?orbT ?En.
rewrite leq_addr addKn; apply/orP; left; apply/mapP.
exists (filter low (iota 1 a) ++ lows, behead L); last first.
  by case: (L) adm => [|[|?] ?].
rewrite -beyond_pred -{1}En.
apply: IH (admissible_bound is_outline le adm); first by lia.
by rewrite En; apply: (admissible_next is_outline le adm).2.
Qed.

(* The last layer is not used up. *)
Definition admissible_shape j (s : shape) :=
  [&& s.1 <= E, admissible j s.1 s.2 & head 0 s.2 < s.1].

(* Split the shape into its low layers and the rest. The amounts that are not
   lows fall, so their sum with the other losses is admissible. *)
Theorem reduction j s : j <= k -> admissible_shape j s -> 2 * j < s.1 ->
  exists2 s', admissible_shape j s' /\ s \in preimages k j s' &
    exists t, takes (subn j) (layers s) (nseq t 0 ++ layers s').
Proof.
case: s => e L jk /and3P[/= le adm lt] large.
have [||lows [e' [L' [back -> /andP[rising small] adm' tall]]]] :=
  @low_layers j j e L 0 jk le adm; [lia | lia |].
have le' : e' <= E by lia.
pose low a := a \in lows; pose amounts := amounts_but low j.
have Elows : filter low (iota 1 j) = lows.
  apply: (irr_sorted_eq ltn_trans ltnn _ (path_sorted rising)).
    exact/(sorted_filter ltn_trans)/iota_ltn_sorted.
  move=> a; rewrite mem_filter mem_iota add1n ltnS andb_idr // => mem.
  rewrite (allP (order_path_min ltn_trans rising) _ mem : 0 < a).
  by apply: (allP small).
have falls : falling j amounts := falling_but low j.
have top := falling_head falls.
have Esize : j - size lows = size amounts.
  by rewrite -{1}(size_but low j) Elows addKn.
exists (e', lose amounts L'); first split.
- rewrite /admissible_shape /= le' head_lose admissible_lose //; first by lia.
  exact: (admissible_more is_outline le' (leq_subr _ _) adm').
- rewrite Esize in adm'; rewrite mem_pmap -back; apply/mapP.
  exists (lows, L') => //; apply/flatten_mapP; exists (size amounts).
    by rewrite mem_iota /=; have := size_lose amounts L'; lia.
  rewrite /= drop_lose admissible_is_dent //.
  by rewrite -[lows]cats0 -{1}Elows mem_give_back //; lia.
exists (size lows); apply: takes_ext (owed_but low j) _; rewrite Elows.
apply/takes_lows/(takes_amounts falls (admissible_falling is_outline le' adm')).
by lia.
Qed.
End Outline.
