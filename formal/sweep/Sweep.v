(* Lemma 7: the sweep. One pass, from the greatest height down, finds the tails
   of all the squares.
     all_good ts P   each tail of ts is good in front of the layers P
     push           puts layers of one height behind each tail, and reduces
     closure        does that again and again, until no new tail appears
     squares        the tails of the squares that end in one height
     sweep          the pass itself; sweepP is the lemma
   Lists are kept from the reduced end, so what docs/theorem.md puts in front is
   appended here. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Ranks Reduction Cut Squares Words Reducer.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

Notation tails := (seq (seq word)).

Section Program.
Variable m : nat.
(* Passed on, so that they are computed once. *)
Variables (c : N) (fully : seq word -> seq word).
Variable diagonal : bool.

Section OneHeight.
Variables (h : N) (height : word).

Definition push_once k (ts : tails) :=
  if k is 0 then ts else
  let layers := nseq k height in distinct [seq fully (T ++ layers) | T <- ts].

(* Tails merge as they go, so a long stretch is pushed in pieces. *)
Definition push k ts := iter (k %/ m) (push_once m) (push_once (k %% m) ts).

Fixpoint closure fuel k (fresh seen : tails) : option tails :=
  if fresh is [::] then Some seen else
  if fuel is fuel.+1 then
    let seen := fresh ++ seen in
    closure fuel k [seq T <- push k fresh | ~~ has (same T) seen] seen
  else None.

Definition top_words (e : N) :=
  (if diagonal then words (ending true (N.to_nat h) (N.to_nat (e mod h)))
    else [:: to_word (e mod h)])
  ++ nseq (N.to_nat (e / h)) height.

(* The e below the bound for which c divides size + e. *)
Definition square_places (size bound : N) :=
  let first := ((c - size mod c) mod c)%bin in
  [seq (first + N.of_nat i * c)%bin
    | i <- iota 0 (N.to_nat ((bound + c - 1 - first) / c))].

Fixpoint squares blocks k (size : N) : tails :=
  if blocks is blocks.+1 then
    let cells := (N.of_nat k * h)%bin in
    [seq fully (top_words e) | e <- square_places size cells] ++
      push_once k (squares blocks k (size + cells))
  else [::].
End OneHeight.

(* With a step, the sweep is for rise, rise + c, rise + 2c, ... at once. *)
Variables (rise : nat) (step : bool) (wide : pred nat).

Definition rounds := 300 * 300.

Definition ending_tails h_nat h height kept :=
  let size :=
    (N.of_nat (rise + diagonal) * (h * (h - 1) / 2) + N.of_nat kept * h)%bin in
  if wide h_nat then
    let cycle := N.to_nat (c / N.gcd c h) in
    let k := minn m cycle in
    closure height rounds cycle
      (distinct (squares h height (cycle.-1 %/ k).+1 k size)) [::]
  else Some (squares h height 1 (rise + diagonal - kept) size).

(* Most heights of the plane add one layer to each tail. Those wait, the latest
   first, and are reduced m at a time. *)
Definition caught_up (waiting : seq (tails * seq word)) :=
  if waiting is [:: (ts, [::])] then ts else
  distinct (flatten
    [seq let layers := rev w.2 in [seq fully (T ++ layers) | T <- w.1]
    | w <- waiting]).

Definition taller_tails h_nat h height kept
  (waiting : seq (tails * seq word)) :=
  if [|| step, wide h_nat | (h mod N.of_nat m =? 0)%bin] then
    let ts := push height (rise - kept) (caught_up waiting) in
    if step then
      omap (fun ts => (ts, [::])) (closure height rounds (N.to_nat c) ts [::])
    else Some (ts, [::])
  else Some ([::], [seq (w.1, ncons (rise - kept) height w.2) | w <- waiting]).

(* For the heights from h to h + more. At h, the first `kept` layers stay in the
   core. *)
Fixpoint sweep_down more h_nat kept : option (seq (tails * seq word)) :=
  if (if more is more.+1 then sweep_down more h_nat.+1 0 else Some [::])
  is Some above then
    let h := N.of_nat h_nat in
    if (taller_tails h_nat h (to_word h) kept above,
        ending_tails h_nat h (to_word h) kept)
    is (Some (old, waiting), Some new) then Some ((new ++ old, [::]) :: waiting)
    else None
  else None.

Definition sweep more h kept := omap caught_up (sweep_down more h kept).
End Program.

Section Proof.
Variables (K : fieldType) (m : nat) (c : N) (fully : seq word ->
  seq word) (diagonal : bool).
Hypothesis m_pos : 0 < m.
Hypothesis cE : N.to_nat c = triangle m.
Hypothesis fullyP : forall D, leads K m (map nat_of D) (map nat_of (fully D)).

Definition all_good (ts : tails) P :=
  forall T, T \in ts -> good_diagram K m (map nat_of T ++ P).

Lemma all_good_cat ts more_ts P :
  all_good (ts ++ more_ts) P <-> all_good ts P /\ all_good more_ts P.
Proof.
split=> [G|[G G'] T]; last by rewrite mem_cat => /orP[/G|/G'].
by split=> T in_ts; apply: G; rewrite mem_cat in_ts ?orbT.
Qed.

Lemma all_good_distinct ts P : all_good (distinct ts) P -> all_good ts P.
Proof. by move=> G T in_ts; apply: G; rewrite mem_distinct. Qed.

Lemma push_onceP height k ts P : all_good (push_once fully height k ts) P ->
  all_good ts (nseq k (nat_of height) ++ P).
Proof.
case: k => // k /all_good_distinct G T in_ts.
rewrite catA -map_nseq -map_cat.
by apply/fullyP/G/(map_f (fun T => fully (T ++ _))).
Qed.

Lemma pushP height k ts P : all_good (push m fully height k ts) P ->
  all_good ts (nseq k (nat_of height) ++ P).
Proof.
rewrite {2}(divn_eq k m) addnC nseqD -catA /push => G; apply: push_onceP.
elim: (k %/ m) P G => // q IH P /push_onceP/IH.
by rewrite mulSnr nseqD catA.
Qed.

(* The invariant: if the fresh and the seen tails are good, the seen ones are
   good in front of k more layers too. When none is fresh, that can be
   repeated. *)
Lemma closureP height fuel k ts C P :
  closure m fully height fuel k ts [::] = Some C -> all_good C P ->
  forall j, all_good ts (nseq (j * k) (nat_of height) ++ P).
Proof.
pose next Q := nseq k (nat_of height) ++ Q.
suff closed seen :
    (forall Q, all_good (ts ++ seen) Q -> all_good seen (next Q)) ->
    closure m fully height fuel k ts seen = Some C ->
    forall Q, all_good C Q -> all_good (ts ++ seen) Q /\ all_good C (next Q).
  move=> /closed {}closed G j.
  have /(_ _) {}closed := closed (fun _ _ _ => ltac:(by [])).
  suff /closed[/all_good_cat[]] :
      all_good C (nseq (j * k) (nat_of height) ++ P).
    by [].
  by elim: j => // j /closed[_]; rewrite mulSn nseqD -catA.
elim: fuel ts seen => [|fuel IH] [|T ts] seen inv //.
1,2: by case=> <- Q G; split=> //; apply: inv.
rewrite -[closure _ _ _ _ _ _ _]/(closure m fully height fuel k
  [seq X <- push m fully height k (T :: ts)
    | ~~ has (same X) ((T :: ts) ++ seen)] ((T :: ts) ++ seen)).
move: (T :: ts) inv => {T ts} fresh inv /IH more Q.
case/more => [{}Q /all_good_cat[new old]|/all_good_cat[]//].
apply/all_good_cat; split; last exact: inv.
apply: pushP => T pushed; have [/old//|no] := boolP (T \in fresh ++ seen).
apply: new; rewrite mem_filter pushed andbT; apply: contra no => /hasP[X].
by rewrite sameE => + /eqP->.
Qed.

Let c_pos : 0 < N.to_nat c.
Proof. by rewrite cE bin_gt0. Qed.

(* The places are one residue class modulo c. *)
Lemma mem_square_places size bound e :
  e < N.to_nat bound -> N.to_nat c %| N.to_nat size + e ->
  N.of_nat e \in square_places c size bound.
Proof.
move: c_pos => c0 lt /dvdnP[q Eq]; rewrite /square_places.
have -> : ((c - size mod c) mod c = N.of_nat e mod c)%bin.
  have Es : (size + N.of_nat e = N.of_nat q * c)%bin by lia.
  have [Ed lt_mod] := (N.div_mod' size c, N.mod_lt size c ltac:(lia)).
  rewrite -(N.mod_add _ (N.of_nat q)) -1?[RHS](N.mod_add _ (size / c + 1));
      try lia.
  by congr N.modulo; lia.
have [Ed lt_mod] :=
    (N.div_mod' (N.of_nat e) c, N.mod_lt (N.of_nat e) c ltac:(lia)).
move: (N.of_nat e / c)%bin (N.of_nat e mod c)%bin Ed lt_mod
    => i first Ed lt_mod.
apply/mapP; exists (N.to_nat i); last by lia.
suff : (i + 1 <= (bound + c - 1 - first) / c)%bin.
  by rewrite mem_iota; move: (_ / _)%bin => ?; lia.
by apply: N.div_le_lower_bound; lia.
Qed.

Section OneHeight.
Variable h : nat.
Hypothesis h_pos : 0 < h.
Hypothesis h_small : small h.
Let height := to_word (N.of_nat h).

Lemma heightE : nat_of height = h.
Proof. by rewrite nat_of_word Nat2N.id. Qed.

Lemma top_wordsE e :
  map nat_of (top_words diagonal (N.of_nat h) height (N.of_nat e)) =
  top diagonal h e.
Proof.
rewrite map_cat map_nseq heightE /top.
have [Ee lt] := (divn_eq e h, ltn_pmod e h_pos).
have [-> Emod] : N.to_nat (N.of_nat e / N.of_nat h) = e %/ h /\
    N.to_nat (N.of_nat e mod N.of_nat h) = e %% h.
  move: (e %/ h) (e %% h) Ee lt => q r Ee lt.
  rewrite -(N.div_unique _ _ (N.of_nat q) (N.of_nat r))
      -?(N.mod_unique _ _ (N.of_nat q) (N.of_nat r)); lia.
congr cat; case: diagonal; rewrite /= ?nat_of_word Emod ?Nat2N.id //.
  apply/wordsK/allP => _ /mapP[p /[!mem_iota] ph ->].
  by apply: small_le h_small; lia.
exact: small_le (ltnW (ltn_pmod _ _)) h_small.
Qed.

Lemma squaresP blocks k size P e :
  all_good (squares c fully diagonal (N.of_nat h) height blocks k size) P ->
  e < blocks * (k * h) -> triangle m %| N.to_nat size + e ->
  good_diagram K m (top diagonal h e ++ P).
Proof.
rewrite -cE.
elim: blocks size P e
    => // blocks IH size P e /all_good_cat[here /push_onceP later] lt square.
case: (ltnP e (k * h)) => [early|/subnKC Ee].
  rewrite -top_wordsE.
  apply/fullyP/here/(map_f (fun e => fully (top_words _ _ _ e))).
  by apply: mem_square_places => //; lia.
rewrite -Ee top_layers // -catA -[X in nseq k X]heightE; apply: IH later _ _.
  by lia.
by congr (_ %| _): square; lia.
Qed.

(* For a wide height, a cycle of layers has a multiple of c cells. So each
   square is one of the first cycle, in front of whole cycles. *)
Lemma ending_tailsP rise wide kept ts P e :
  ending_tails m c fully diagonal rise wide h (N.of_nat h) height kept =
    Some ts ->
  all_good ts P -> wide h || (kept * h + e < (rise + diagonal) * h) ->
  triangle m %| (rise + diagonal) * triangle h.-1 + kept * h + e ->
  good_diagram K m (top diagonal h e ++ P).
Proof.
rewrite /ending_tails; set size := (_ + _)%bin.
have <- : N.to_nat size = (rise + diagonal) * triangle h.-1 + kept * h.
  rewrite /size.
  have -> : (N.of_nat h * (N.of_nat h - 1) = N.of_nat (triangle h.-1) * 2)%bin.
    by have := triangle2 h.-1; nia.
  by rewrite N.div_mul //; lia.
case: (wide h); last by case=> <- G lt; apply: (@squaresP 1 _ _ _ _ G); nia.
set cycle := N.to_nat (c / _).
move=> /closureP closed /closed{closed} G _ square.
have [cycle0 period] : 0 < cycle /\ triangle m %| cycle * h.
  rewrite -cE /cycle.
  have [[p Ep] [q Eq]] :=
      (N.gcd_divide_l c (N.of_nat h), N.gcd_divide_r c (N.of_nat h)).
  move: (N.gcd _ _) c_pos Ep Eq => g c0 Ep Eq.
  rewrite {1 3}Ep N.div_mul; last by lia.
  split; first by move: c0; rewrite Ep; clear; lia.
  by apply/dvdnP; exists (N.to_nat q); rewrite -[h]Nat2N.id Ep Eq; clear; lia.
have Ee := divn_eq e (cycle * h).
rewrite Ee mulnA top_layers // -catA -[X in nseq _ X]heightE.
apply: squaresP (all_good_distinct (G _)) _ _.
  apply: leq_trans (ltn_pmod _ _) _;
      rewrite ?muln_gt0 ?cycle0 // mulnA leq_mul2r -{1}(prednK cycle0).
  by rewrite ltn_ceil ?orbT //; lia.
by move: square; rewrite {1}Ee addnCA dvdn_addr // dvdn_mull.
Qed.
End OneHeight.

Definition all_waiting (waiting : seq (tails * seq word)) P :=
  forall w, w \in waiting -> all_good w.1 (map nat_of (rev w.2) ++ P).

Lemma caught_upP waiting P :
  all_good (caught_up fully waiting) P -> all_waiting waiting P.
Proof.
have all_of ws :
    all_good (distinct
    (flatten [seq [seq fully (T ++ rev w.2) | T <- w.1] | w <- ws])) P ->
    all_waiting ws P.
  move=> /all_good_distinct G w in_ws T in_w.
  rewrite catA -map_cat; apply/fullyP/G/flatten_mapP.
  by exists w => //; apply: (map_f (fun T => fully (T ++ _))).
by case: waiting => [|[ts [|? ?]] [|? ?]]; try exact: all_of;
  move=> G w /[!inE] /eqP->.
Qed.

Lemma taller_tailsP rise step wide h_nat h height kept above old waiting j P :
  taller_tails m c fully rise step wide h_nat h height kept above =
    Some (old, waiting) ->
  all_good old P -> all_waiting waiting P ->
  all_waiting above (nseq (rise - kept + (if step then j else 0) * triangle m)
                     (nat_of height) ++ P).
Proof.
rewrite /taller_tails nseqD -catA -cE; move: rounds => fuel; case: step => /=.
  case E : closure => [C|] // [<- _] G _; exact/caught_upP/pushP/(closureP E G).
case: ifP => _ [<- <-] G W; first exact/caught_upP/pushP.
move=> w /(map_f (fun w => (w.1, ncons (rise - kept) height w.2)))/W.
by rewrite /= -cat_nseq rev_cat rev_nseq map_cat map_nseq -catA.
Qed.

Lemma sweep_downE rise step wide more h0 kept :
  sweep_down m c fully diagonal rise step wide more h0 kept =
  if (if more is more.+1 then sweep_down m c fully diagonal
      rise step wide more h0.+1 0 else Some [::]) is Some above then
    let h := N.of_nat h0 in
    if (taller_tails m c fully rise step wide h0 h (to_word h) kept above,
        ending_tails m c fully diagonal rise wide h0 h (to_word h) kept)
    is (Some (old, waiting), Some new) then Some ((new ++ old, [::]) :: waiting)
    else None
  else None.
Proof. by case: more. Qed.

(* Whether a chain is a square depends only on the rise modulo c. *)
Lemma square_at_top rise j h e f : m < h ->
  triangle m %| sumn (chain m diagonal (rise + j * triangle m) h (e + f)) ->
  triangle m %| (rise + diagonal) * triangle h.-1 + e + f.
Proof.
case: h => // b mb.
rewrite -(dvdn_addl _ (dvdn_mull (rise + j * triangle m) (dvdnn _)))
    sumn_chain //.
rewrite -[X in _ ->
          is_true X](dvdn_addr _ (dvdn_mull (j * triangle b) (dvdnn _))).
by congr (_ %| _); clear; rewrite /=; lia.
Qed.

(* By induction on the heights above h0. A square that ends at h0 has its tail
   among the new ones. A taller one has it among those that were pushed. *)
Theorem sweepP rise step wide j more h0 kept ts :
  sweep m c fully diagonal rise step wide more h0 kept = Some ts ->
  m < h0 -> small (h0 + more) -> (0 < more -> kept <= rise) ->
  let n := rise + (if step then j else 0) * triangle m in
  all_good ts (nseq kept h0 ++ stairs m n h0) ->
  forall h e, on_chain diagonal rise h0 kept (h0 + more) wide h e ->
    triangle m %| sumn (chain m diagonal n h e) ->
    good_diagram K m (chain m diagonal n h e).
Proof.
rewrite /sweep; case E : sweep_down => [ws|] // [<-] mh sm fits /caught_upP.
set n := rise + _ => W.
elim/ltn_ind: more h0 kept ws E W mh sm fits => more IH h0 kept ws.
rewrite sweep_downE.
case Eabove : (if more is _.+1 then _ else _) => [above|] //; cbv zeta.
case Eold : taller_tails => [[old waiting]|] //.
case Enew : ending_tails => [new|] // [<-].
move=> W mh sm fits h e /and3P[range first within].
have /all_good_cat[Gnew Gold] := W _ (mem_head _ _).
have sm0 : small h0 by apply: small_le sm; apply: leq_addr.
have pos : 0 < h0 by lia.
case: (h =P h0) first within => [-> /= /subnKC <- within|ne _ within].
  move=> square; rewrite /chain top_layers // -catA.
  apply: (ending_tailsP pos sm0 Enew Gnew within).
  exact: square_at_top square.
case: more IH Eabove sm fits range => [|more] IH Eabove sm fits range.
  by lia.
apply: (IH _ _ _ _ _ Eabove); rewrite ?addSnnS //;
    [| lia | by rewrite /on_chain; lia].
have := taller_tailsP j Eold Gold
    (fun w mem => W w (@mem_behead _ (_ :: _) w mem)).
rewrite heightE // stairsS // [_ ++ nseq kept h0 ++ _]/= catA -nseqD.
by rewrite addnAC subnK ?fits.
Qed.
End Proof.
