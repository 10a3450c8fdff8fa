(* Outlines and their admissible diagrams, as in Lemma A of docs/mixed.md.
   A shape (e, L) is the triangle of e layers, less L(i) cells in its i-th
   layer from the end. The list L stops at the last entry that is not 0.
   An outline is given by its dent: R x is what its x-th layer lacks of the
   triangle. The whole diagram of every standard system is one.
     layers s            the diagram of a shape
     outline k R E       the first E layers rise to 2k+1 or more, and then stay
                         or fall by one, but never to k. Where they stay, they
                         have fallen in at most half of the layers after 2k+1.
     admissible R w e L  the losses from the outline lie in w layers, and
                         loss(i)/(w-i) never rises
     dent R e            the shape of the outline itself
     falling k L         L falls strictly, from k or below
     long_is_large       3k+1 layers without a loss hold seven points of k *)
From mathcomp Require Import all_ssreflect zify.
From Hirz Require Import Ranks.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

Notation shape := (nat * seq nat)%type.

Lemma triangle_le j k : j <= k -> triangle j <= triangle k.
Proof. by move=> le; rewrite leq_bin2l. Qed.

Definition layers (s : shape) := mkseq (fun u => s.1 - u - nth 0 s.2 u) s.1.

Lemma layersS e L :
  layers (e.+1, L) = e.+1 - head 0 L :: layers (e, behead L).
Proof.
rewrite /layers /mkseq /= (iotaDl 1 0) -map_comp; congr cons.
by apply: eq_map => u; rewrite /= nth_behead.
Qed.

Lemma nth_layers e L u : nth 0 (layers (e, L)) u = e - u - nth 0 L u.
Proof.
case: (ltnP u e) => [lt|le]; first by rewrite nth_mkseq.
by rewrite nth_default ?size_mkseq //; lia.
Qed.

Fixpoint falling k L :=
  if L is a :: L then (0 < a <= k) && falling a.-1 L else true.

Lemma falling_head k L : falling k L -> head 0 L <= k.
Proof. by case: L => //= a L /andP[/andP[]]. Qed.

Lemma falling_more k k' L : k <= k' -> falling k L -> falling k' L.
Proof. by case: L => //= a L le /andP[? ->]; lia. Qed.

Lemma sumn_layers e L : falling e L ->
  sumn (layers (e, L)) + sumn L = triangle e.
Proof.
elim: e L => [[|a L] //=|e IH L]; first by lia.
rewrite layersS triangleS; case: L => [|a L] /=.
  by have /= := IH [::]; lia.
by case/andP=> range /(@falling_more _ e)/wrap[|/IH]; lia.
Qed.

(* How many of e layers come after the (2k+1)-th. *)
Definition beyond k e := e - k.*2.+1.

(* The g-th of those layers has the dent r, and the one before it r'. *)
Definition dent_step g r' r :=
  (r == r'.+1) && (2 * r <= 3 * g) || (r == r'.+2) && (r <= 2 * g).

Definition outline k (R : nat -> nat) E := forall e, e <= E ->
  (R e + R e.-1 == 0) || dent_step (beyond k e) (R e.-1) (R e) && (k + R e < e).

Section Outline.
Variable R : nat -> nat.

Fixpoint admissible w e L :=
  if L is a :: L then
    [&& 0 < a, R e <= a, (w == 0) ==> (a == R e),
        (head 0 L - R e.-1) * w <= (a - R e) * w.-1 & admissible w.-1 e.-1 L]
  else R e == 0.

Fixpoint dent e :=
  if e is x.+1 then if R e is 0 then [::] else R e :: dent x else [::].

Variables (k E : nat).
Hypothesis is_outline : outline k R E.

Lemma outline0 : R 0 = 0.
Proof. by have := is_outline (leq0n _); rewrite /dent_step; lia. Qed.

Lemma admissible_head w e L : admissible w e L ->
  R e <= head 0 L /\ (w = 0 -> head 0 L = R e).
Proof. by case: L => [|a L /and5P[? ? ? _ _]] /=; lia. Qed.

Lemma admissible_next w e L : e <= E -> admissible w e L ->
  (head 0 (behead L) - R e.-1) * w <= (head 0 L - R e) * w.-1 /\
  admissible w.-1 e.-1 (behead L).
Proof.
move/is_outline; case: L => [|a L _ /and5P[]] //=.
by rewrite /dent_step; lia.
Qed.

(* The loss from the outline falls strictly, until it is 0. *)
Lemma admissible_loss w e L : e <= E -> admissible w e L ->
  head 0 (behead L) - R e.-1 <= (head 0 L - R e).-1.
Proof.
move=> le /(admissible_next le)[+ /admissible_head[_]].
by move: (head 0 L - R e) => loss; nia.
Qed.

Lemma admissible_falls w e L : e <= E -> admissible w e L ->
  head 0 (behead L) <= (head 0 L).-1.
Proof.
move=> le adm; have := admissible_loss le adm.
have [+ _] := admissible_head adm.
by have := is_outline le; rewrite /dent_step; lia.
Qed.

Lemma admissible_falling w e L : e <= E -> admissible w e L ->
  falling (head 0 L) L.
Proof.
elim: L w e => // a L IH w e le adm; have /= := admissible_falls le adm.
case/and5P: adm => /= -> _ _ _ /IH rest /falling_more-> //; first by lia.
by apply: rest; lia.
Qed.

Lemma admissible_more w w' e L : e <= E -> w <= w' ->
  admissible w e L -> admissible w' e L.
Proof.
elim: L w w' e => // a L IH w w' e le more adm.
have /= below := admissible_loss le adm.
case/and5P: adm => /= -> -> none next /IH->; try lia.
move: below next; move: (head 0 L - _) => loss; rewrite andbT /=.
case: w more none => [|w] /subnKC<- /=; first by nia.
by move: (a - R e) (w' - _) => first d; nia.
Qed.

Lemma head_dent e : head 0 (dent e) = R e.
Proof. by case: e => [|e] /=; [rewrite outline0 | case: (R e.+1)]. Qed.

Lemma admissible_dent w e : admissible w e (dent e).
Proof.
elim: e w => [|e IH] w /=; first by rewrite outline0.
case Er : (R e.+1) => [|r] /=; rewrite Er // head_dent IH; lia.
Qed.

Lemma nth_dent e u : e <= E -> nth 0 (dent e) u = R (e - u).
Proof.
elim: u e => [|u IH] e le; first by rewrite nth0 head_dent subn0.
rewrite -nth_behead subnS predn_sub -IH; last by lia.
congr nth; case: e le => //= e /is_outline; case: (R e.+1) => //= ok.
have : R e = 0 by move: ok; rewrite /dent_step; lia.
by case: e {ok} => //= e ->.
Qed.

Lemma sumn_admissible w e L : e <= E -> admissible w e L -> head 0 L <= e ->
  sumn (layers (e, L)) + sumn L = triangle e.
Proof.
by move=> le /(admissible_falling le) falls /falling_more/(_ falls)/sumn_layers.
Qed.

(* It holds for w = 0 too. *)
Lemma admissible_sum w e L (g := beyond k e) : e <= E -> admissible w e L ->
  2 * sumn L <= head 0 L * w.+1 + g * (2 * g - w).
Proof.
rewrite {}/g; elim: L w e => // a L IH w e le /and5P[_ Ra none next adm].
have /IH/(_ adm) : e.-1 <= E by lia.
have [Rb none'] := admissible_head adm; have := is_outline le.
have -> : beyond k e.-1 = (beyond k e).-1 by rewrite /beyond; lia.
rewrite /dent_step /=; move: (beyond k e) (R e) (R e.-1) (head 0 L) (sumn L)
  Ra Rb none none' next => g r r' b sum /subnKC<- /subnKC<-.
move: (a - r) (b - r') => x y; rewrite !addKn.
case: w {adm} => [|w] /=; first by case: g => [|g] /=; nia.
case: g => [|g] /=; first by nia.
case: (leqP w (2 * g)) => [/subnKC|]; last by nia.
by move: (2 * g - w) => d Ed; rewrite (_ : 2 * g.+1 - w.+1 = d.+1); nia.
Qed.

Lemma long_is_large w e L : e <= E -> admissible w e L -> 3 * k + w < e ->
  7 * triangle k < sumn (layers (e, L)).
Proof.
elim: e w L => // e IH w L le adm long.
have [shorter|] := ltnP (3 * k + w.-1) e.
  rewrite layersS; apply: leq_trans (leq_addl _ _).
  exact: IH (ltnW le) (admissible_next le adm).2 shorter.
move=> last; have [w0 Ee] : w = 0 /\ e = 3 * k by lia.
have top : head 0 L <= 2 * k.
  have := is_outline le; rewrite (admissible_head adm).2 // /dent_step /beyond.
  by lia.
have /(sumn_admissible le adm) : head 0 L <= e.+1 by lia.
have := admissible_sum le adm.
rewrite (_ : beyond k _ = k) /beyond; last by lia.
by have := triangle2 k; have := triangle2 e.+1; rewrite w0 Ee; nia.
Qed.
End Outline.
