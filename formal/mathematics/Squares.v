(* Lemma 6: only squares are needed.
     chain h e    the diagram D(h,k,j) of docs/theorem.md, with e = kh + j. It
                  grows by one cell with e.
     low D        as many points as have room in D are independent on it
     high D       as many points as have more conditions than D has cells leave
                  nothing
     chain_good   if the squares of the chains are good, so is all that lies
                  past the first of them
   Between two squares, low passes forward along a chain, and high passes
   back. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement Ranks Reduction Cut.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

Section Chains.
Variables (m : nat) (diagonal : bool).

Definition ending h j :=
  if diagonal then [seq p + (h - j <= p) | p <- iota 0 h] else [:: j].
Definition top h e := ending h (e %% h) ++ nseq (e %/ h) h.

Lemma top_layers h k e : 0 < h -> top h (k * h + e) = top h e ++ nseq k h.
Proof. by move=> h0; rewrite /top modnMDl divnMDl // addnC nseqD catA. Qed.

Lemma top0 h : top h 0 = if diagonal then iota 0 h else [:: 0].
Proof.
rewrite /top mod0n div0n cats0 /ending; case: diagonal => //.
by apply: map_id_in => p; rewrite mem_iota; lia.
Qed.

Lemma endingS h j P :
  j < h -> exists u, ending h j.+1 ++ P = incr_nth (ending h j ++ P) u.
Proof.
rewrite /ending => lt; case: diagonal; last by exists 0.
exists (h - j.+1); apply: (@eq_from_nth _ 0) => [|u _].
  by rewrite size_incr_nth !size_cat !size_map size_iota ifT //; lia.
rewrite nth_incr_nth !nth_cat !size_map size_iota.
case: ltnP => [uh|]; last by lia.
by rewrite !(nth_map 0) ?size_iota // nth_iota //; lia.
Qed.

Lemma top_full h : top h h = 0 :: ending h h \/ h = 0.
Proof.
case: h => [|h]; [by right | left].
have := top_layers 1 0 (ltn0Sn h).
rewrite mul1n addn0 top0 /ending => ->; case: diagonal => //.
rewrite -[nseq _ _]/(iota (0 + h.+1) 1) -iotaD addn1 -[LHS]/(0 ::
    iota (1 + 0) h.+1) iotaDl.
by congr cons; apply: eq_map => p; lia.
Qed.

Variable rise : nat.

Definition chain h e := top h e ++ stairs m rise h.

Lemma chain_next h : m < h -> chain h.+1 0 = chain h ((rise + diagonal) * h).
Proof.
move=> mh.
rewrite /chain stairsS // -[_ * h]addn0 top_layers ?top0 ?catA; last by lia.
congr cat; case: diagonal; rewrite ?addn0 // addn1 -[h.+1]addn1 iotaD.
by rewrite -catA.
Qed.

Lemma chain_layers h k :
  0 < h -> chain h (k * h) = top h 0 ++ nseq k h ++ stairs m rise h.
Proof. by move=> h0; rewrite /chain -[_ * h]addn0 top_layers // catA. Qed.

(* Perhaps an empty layer comes in front. *)
Lemma chainS h e : 0 < h -> exists u,
  let more := incr_nth (chain h e) u in
  chain h e.+1 = more \/ chain h e.+1 = 0 :: more.
Proof.
move=> h0; rewrite /chain {2 4}/top -catA.
have [u Eu] := endingS (nseq (e %/ h) h ++ stairs m rise h) (ltn_pmod e h0).
exists u.
rewrite /= -Eu {1 4}(divn_eq e h) -addnS top_layers // -catA.
have := ltn_pmod e h0; rewrite leq_eqVlt => /predU1P[->|lt].
  by right; case: (top_full h) => [->//|]; lia.
by left; rewrite /top modn_small // divn_small // cats0.
Qed.

Lemma sumn_incr_nth s u : sumn (incr_nth s u) = (sumn s).+1.
Proof.
by elim: u s => [|u IH] [|h s] //=; rewrite ?IH ?addnS //; elim: u {IH}.
Qed.

Lemma sumn_chainS h e : 0 < h -> sumn (chain h e.+1) = (sumn (chain h e)).+1.
Proof. by case/(chainS e) => u [] ->; rewrite /= sumn_incr_nth. Qed.

Lemma sumn_chain b e : m <= b ->
  sumn (chain b.+1 e) + rise * triangle m = (rise + diagonal) * triangle b + e.
Proof.
move=> mb; elim: e => [|e IH]; last by rewrite sumn_chainS // addSn IH addnS.
rewrite sumn_cat -addnA sumn_stairs // top0.
by case: diagonal; rewrite ?sumn_iota0 /=; lia.
Qed.

Variable K : fieldType.
Hypothesis charK : [char K]%R =i pred0.
Local Notation c := (triangle m).

Definition low D :=
  forall r, r * c <= sumn D -> reaches K (cells D) (nseq r m) (r * c).
Definition high D :=
  forall r, sumn D <= r * c -> reaches K (cells D) (nseq r m) (sumn D).

Lemma goodP D : good_diagram K m D <-> low D /\ high D.
Proof.
split=> [G|[L H] r]; first by split=> r le; apply: reaches_le (G r) _; lia.
by case: leqP => [/H|/ltnW/L].
Qed.

Lemma low_forward h e :
  0 < h -> ~~ (c %| sumn (chain h e.+1)) -> low (chain h e) ->
  low (chain h e.+1).
Proof.
move=> h0 no L r; rewrite leq_eqVlt => /predU1P[E|].
  by rewrite -E dvdn_mull in no.
rewrite sumn_chainS // => /L R; have [u /= E] := chainS e h0.
suff : reaches K (cells (incr_nth (chain h e) u)) (nseq r m) (r * c).
  by case: E => -> // /(reaches_pad charK).
by apply: reaches_weaken R _ _ => // x; rewrite /cells nth_incr_nth; lia.
Qed.

Lemma high_back h e :
  0 < h -> ~~ (c %| sumn (chain h e)) -> high (chain h e.+1) ->
  high (chain h e).
Proof.
move=> h0 no H r; rewrite leq_eqVlt => /predU1P[E|].
  by rewrite E dvdn_mull in no.
rewrite -sumn_chainS // => /H; rewrite sumn_chainS //.
have [u /= E] := chainS e h0 => R.
have {E R} :
    reaches K (cells (incr_nth (chain h e) u)) (nseq r m) (sumn (chain h e)).+1.
  by case: E R => -> // /(reaches_pad charK).
move/(reaches_without (D' := cells (chain h e))
      (lost := [:: (u, nth 0 (chain h e) u)])).
rewrite subn1; apply=> -[u' v]; rewrite /cells nth_incr_nth inE xpair_eqE /=.
by case: (u =P u') => [<-|]; lia.
Qed.

(* The chains from the core (h0,k0) up to the height h1. Only a wide one goes on
   past the next. *)
Variables (h0 k0 h1 : nat) (wide : pred nat).

Definition on_chain h e :=
  [&& h0 <= h <= h1, (h == h0) ==> (k0 * h <= e)
    & wide h || (e < (rise + diagonal) * h)].

Hypothesis m_pos : 0 < m.
Hypothesis core_above : m < h0.
Hypothesis last_wide : wide h1.
Hypothesis core_fits : h0 < h1 -> k0 <= rise /\ 0 < rise.
Hypothesis squares : forall h e, on_chain h e -> c %| sumn (chain h e) ->
  good_diagram K m (chain h e).

(* Go forward to the next square, and pass high back from there. A wide chain
   has one ahead; any other runs into the next height. *)
Lemma chain_high h e : on_chain h e -> high (chain h e).
Proof.
have c0 : 0 < c by rewrite bin_gt0.
have back g d f : on_chain g f -> wide g || (f + d <= (rise + diagonal) * g) ->
    high (chain g (f + d)) -> high (chain g f).
  elim: d f => [|d IH] f on; first by rewrite addn0.
  rewrite -addSnnS => within H.
  have [/(squares on)/goodP[]//|no] := boolP (c %| sumn (chain g f)).
  apply: high_back no _; first by move: on; rewrite /on_chain; lia.
  case: d IH within H => [_ _|d IH within H]; first by rewrite addn0.
  by apply: (IH _ _ within H); move: on within; rewrite /on_chain; lia.
have wide_high g f : on_chain g f -> wide g -> high (chain g f).
  move=> on w; have g0 : 0 < g by move: on; rewrite /on_chain; lia.
  apply: (back g (sumn (chain g f) * c.-1)); rewrite ?w //.
  apply: (proj2 ((goodP _).1 (squares _ _))).
    by move: (_ * c.-1) on => d; rewrite /on_chain w; lia.
  suff -> d : sumn (chain g (f + d)) = sumn (chain g f) + d.
    by rewrite -mulnS prednK // dvdn_mull.
  by elim: d => [|d IH]; rewrite ?addn0 // !addnS sumn_chainS // IH.
have [d] := ubnP (h1 - h); elim: d h e => // d IH h e lt on.
have [|narrow] := boolP (wide h); first exact: wide_high.
have : h != h1 by apply: contraNneq narrow => ->.
move: (on); rewrite /on_chain (negPf narrow) => /and3P[range _ /= /ltnW le] ne.
have [|_ rise0] := core_fits; first by lia.
apply: (back h ((rise + diagonal) * h - e));
    rewrite ?subnKC ?leqnn ?orbT // -chain_next; last by lia.
by apply: IH; rewrite /on_chain; nia.
Qed.

Definition past_core s := sumn (chain h0 (k0 * h0)) <= s %/ c * c.

(* Go back to the last square, and pass low forward from there, by induction on
   the height and then on e. *)
Lemma chain_low h e :
  on_chain h e -> past_core (sumn (chain h e)) -> low (chain h e).
Proof.
have c0 : 0 < c by rewrite bin_gt0.
(* It is enough that the squares from (g,f) back to the core be good. *)
suff : h0 <= h <= h1 -> (h == h0) ==> (k0 * h <= e) ->
    (c %| sumn (chain h e) -> low (chain h e)) ->
      wide h || (e <= (rise + diagonal) * h) ->
    past_core (sumn (chain h e)) -> low (chain h e).
  move=> main on; move: (on) => /and3P[range first within].
  apply: main => //; last by lia.
  by move/(squares on)/goodP => [].
elim/ltn_ind: h e => h IHh.
elim/ltn_ind => e IHe range first square within past.
have [//|no] := boolP (c %| sumn (chain h e)).
have [/andP[/eqP Eh /eqP Ee]|not_core] := boolP ((h == h0) && (e == k0 * h)).
  case/negP: no; move: past.
  by rewrite /past_core Ee Eh dvdn_eq eqn_leq leq_trunc_div.
case: e IHe first square within past no not_core
    => [|e] IHe first square within past no not_core.
  case: h IHh range first square past not_core {IHe within no}
      => [|h] IHh range first; first by lia.
  move=> + + not_core; have [|? ?] := core_fits; first by lia.
  by rewrite chain_next; [move=> square; apply: IHh => //; nia | lia].
have pos : 0 < h by lia.
have on : on_chain h e by rewrite /on_chain; lia.
apply: low_forward (IHe _ _ _ _ _ _ _) => //; try lia;
    first by move/(squares on)/goodP => [].
move: past no.
by rewrite /past_core sumn_chainS // divnS // => + /negPf no; rewrite no.
Qed.

Theorem chain_good h e :
  on_chain h e -> past_core (sumn (chain h e)) -> good_diagram K m (chain h e).
Proof.
by move=> on past; apply/goodP; split; [apply: chain_low | apply: chain_high].
Qed.
End Chains.
