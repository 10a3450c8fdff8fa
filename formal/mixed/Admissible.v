(* Admissible diagrams, as in Lemma A of docs/mixed.md.
   A shape (e, L) is the triangle of e layers, less L(i) cells in its i-th
   layer from the end. The list L stops at the last loss that is not 0.
     layers s         the diagram of a shape
     admissible k L   L(i)/(k-i) never rises, and L has at most k entries
     falling k L      L falls strictly, from k or below; so it is admissible
     shapes k area    all the k-admissible shapes with so many cells
     mem_shapes       none is left out *)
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

Fixpoint admissible k L :=
  if L is a :: L then
    [&& 0 < a, 0 < k, head 0 L * k <= a * k.-1 & admissible k.-1 L]
  else true.

(* The last layer is not used up. *)
Definition admissible_shape k (s : shape) :=
  admissible k s.2 && (head 0 s.2 < s.1).

Lemma admissible_next k L : admissible k L ->
  head 0 (behead L) * k <= head 0 L * k.-1 /\ admissible k.-1 (behead L).
Proof. by case: L => //= a L /and4P[]. Qed.

Lemma admissible_falls k L :
  admissible k L -> head 0 (behead L) <= (head 0 L).-1.
Proof. by case: L => //= a L /and4P[? ? ? _]; nia. Qed.

Lemma admissible_more k k' L : k <= k' -> admissible k L -> admissible k' L.
Proof.
elim: L k k' => //= a L IH k k' le /and4P[-> k0 next /IH->]; last by lia.
have below : head 0 L <= a by nia.
by move/subnKC: le => <-; rewrite andbT /=; nia.
Qed.

Lemma admissible_sum k L : admissible k L -> 2 * sumn L <= head 0 L * k.+1.
Proof. by elim: L k => //= a L IH [|k] /and4P[// _ _ next /IH]; lia. Qed.

Lemma sumn_layers k e L : admissible k L -> head 0 L <= e ->
  sumn (layers (e, L)) + sumn L = triangle e.
Proof.
elim: e k L => [|e IH] k L adm le.
  by case: L adm le => //= a L /andP[]; lia.
have := IH _ _ (admissible_next adm).2; have := admissible_falls adm.
by rewrite layersS triangleS; case: (L) le => [|a L'] /=; lia.
Qed.

Fixpoint falling k L :=
  if L is a :: L then (0 < a <= k) && falling a.-1 L else true.

Lemma falling_head k L : falling k L -> head 0 L <= k.
Proof. by case: L => //= a L /andP[/andP[]]. Qed.

Lemma falling_more k k' L : k <= k' -> falling k L -> falling k' L.
Proof. by case: L => //= a L le /andP[? ->]; lia. Qed.

Lemma falling_admissible k L : falling k L -> admissible k L.
Proof.
elim: L k => //= a L IH k /andP[range rest]; have := falling_head rest.
by rewrite IH ?(falling_more _ rest) //; nia.
Qed.

(* The greatest loss that may follow a. *)
Definition next_bound k a := a - (a + k.-1) %/ k.

Lemma admissible_bound k L :
  admissible k L -> head 0 (behead L) <= next_bound k (head 0 L).
Proof.
case: L => //= a L /and4P[_ k0 + _]; rewrite /next_bound.
by have := leq_trunc_div (a + k.-1) k; move: (_ %/ _) => q; nia.
Qed.

(* The k-admissible lists that start at the bound or below, with this sum. *)
Fixpoint losses k bound total : seq (seq nat) :=
  if total is 0 then [:: [::]] else
  if k is k'.+1 then
    if 2 * total <= bound * k.+1 then
      [seq a :: L | a <- iota 1 (minn bound total),
                    L <- losses k' (next_bound k a) (total - a)]
    else [::]
  else [::].

Lemma mem_losses k bound L :
  admissible k L -> head 0 L <= bound -> L \in losses k bound (sumn L).
Proof.
elim: k bound L => [|k IH] bound [|a L] //; first by rewrite /= andbF.
move=> adm le; have := admissible_sum adm; have := admissible_bound adm.
case/and4P: adm le => + _ _ adm; case: a => // a _ le next sum.
rewrite [sumn _]/= addSn /losses -/losses -addSn ifT; last first.
  by apply: leq_trans sum _; rewrite leq_mul.
apply/allpairsPdep; exists a.+1, L; rewrite mem_iota addKn IH //.
by split=> //; move: le => /=; lia.
Qed.

(* The number of layers of the least triangle with so many cells. *)
Definition least_layers area :=
  (fix grow fuel e left :=
     if fuel is fuel.+1 then
       if left is 0 then e else grow fuel e.+1 (left - e.+1)
     else e) area 0 area.

Lemma least_layersP area : area <= triangle (least_layers area).
Proof.
rewrite /least_layers; set grow := (X in X area 0 area).
suff all_steps fuel e left :
  left <= fuel -> triangle e + left <= triangle (grow fuel e left).
  exact: (all_steps area 0).
elim: fuel e left => [|fuel IH] e [|left] //=; rewrite ?addn0 // => le.
by apply: leq_trans (IH _ _ _); rewrite ?triangleS; lia.
Qed.

(* The losses lie in k layers, so the last bound leaves out no shape. *)
Definition shapes k area : seq shape :=
  [seq (e, L) | e <- iota 0 (least_layers area + k).+1,
     L <- if area <= triangle e then losses k e.-1 (triangle e - area)
          else [::]].

Theorem mem_shapes k s :
  admissible_shape k s -> s \in shapes k (sumn (layers s)).
Proof.
case: s => e L /andP[/= adm lt]; have := sumn_layers adm (ltnW lt).
move: (sumn (layers _)) => area E; apply/allpairsPdep; exists e, L.
rewrite -E leq_addr addKn mem_losses //; last by lia.
split=> //; rewrite mem_iota /= add0n ltnS leqNgt; apply/negP => far.
have := least_layersP area; have := triangle2 (least_layers area).
by have := admissible_sum adm; have := triangle2 e; nia.
Qed.
