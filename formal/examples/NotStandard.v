(* The mixed theorem needs its hypothesis `standard`. From the definitions of
   the statements alone:
     double_line          L(2;2,2) has a curve, at any two points
     standard_is_needed   so it has not the dimension 0 that is expected *)
From Coq Require Import Ring.
From mathcomp Require Import all_ssreflect all_algebra.
From Hirz Require Import Statement MixedStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.
Import GRing.Theory.
Local Open Scope ring_scope.

Section DoubleLine.
Variable K : fieldType.

(* The tactic `ring` knows the operations only under names of their own. *)
Let scalar : Type := K.
Let zero : scalar := 0.
Let one : scalar := 1.
Let add (x y : scalar) : scalar := (x : K) + y.
Let mul (x y : scalar) : scalar := (x : K) * y.
Let laws : semi_ring_theory zero one add mul eq.
Proof.
exact: mk_srt (@add0r _) (@addrC _) (@addrA _) (@mul1r _) (@mul0r _) (@mulrC _)
  (@mulrA _) (@mulrDl _).
Qed.
Add Ring K_laws : laws.

Section Line.
Variables a b c : K.

Definition on_line (pt : K * K) := a + b * pt.1 + c * pt.2 = 0.

(* The coefficients of (a + bx + cy)^2. *)
Definition square (monomial : nat * nat) :=
  match monomial with
  | (O, O) => a * a | (S O, O) => a * b + a * b | (_, O) => b * b
  | (O, S O) => a * c + a * c | (O, _) => c * c | _ => b * c + b * c
  end.

(* The line divides its square, and the first derivatives of that. *)
Lemma square_is_singular pt order : on_line pt -> order \in orders 2 ->
  \sum_(m <- plane 2) square m * derivative K m (pt, order) = 0.
Proof.
case: pt => x y; rewrite /on_line /= => line mem.
pose cofactor := match order with
  | (0%N, 0%N) => a + b * x + c * y | (0%N, _) => c + c | _ => b + b end.
rewrite -[RHS](mulr0 cofactor) -[in RHS]line {}/cofactor !big_cons big_nil.
move: mem; rewrite !inE => /or3P[] /eqP-> /=.
all: rewrite ?expr2 ?expr1 ?expr0 ?mulr2n ?mulr1n ?mulr0n.
(* MathComp 2.6 has a `ring` of its own, which needs no other names. *)
all: try ring.
all: rewrite -![_ + _]/(add _ _) -![_ * _]/(mul _ _) -[0]/zero -[1]/one.
all: by rewrite -[_ = _]/(_ = _ :> scalar); ring.
Qed.

Lemma square_neq0 :
  (a, b, c) != (0, 0, 0) -> has (fun m => square m != 0) (plane 2).
Proof.
rewrite !xpair_eqE /= !mulf_eq0 !orbb.
by case: (a == 0) (b == 0) (c == 0) => [] [] []; rewrite /= ?orbT.
Qed.
End Line.

Lemma line_through (p q : K * K) :
  exists a b c, [/\ (a, b, c) != (0, 0, 0), on_line a b c p & on_line a b c q].
Proof.
rewrite /on_line; have [E|apart] := eqVneq q.1 p.1.
  exists (- p.1), 1, 0; rewrite E !xpair_eqE oner_eq0 andbF.
  by rewrite !mul0r mul1r addNr addr0.
pose b := (p.2 - q.2) / (q.1 - p.1); exists (- (b * p.1 + p.2)), b, 1.
rewrite !xpair_eqE oner_eq0 andbF !mul1r -!addrA addNr; split=> //.
apply/eqP; rewrite addrC opprD addrACA -mulrBr divfK ?subr_eq0 //.
by rewrite addrA subrK subrr.
Qed.

Theorem double_line p q : (0 < mixed_h0 K (plane 2) [:: 2; 2] [:: p; q])%N.
Proof.
have [a [b [c [/square_neq0/hasP[m mem not0] on_p on_q]]]] := line_through p q.
rewrite /mixed_h0 -mxrank_ker lt0n mxrank_eq0; apply/rowV0Pn.
exists (\row_k square a b c (tnth (in_tuple (plane 2)) k)); last first.
  case/(tnthP (in_tuple (plane 2))): mem not0 => k ->.
  by apply: contra_neq => /rowP/(_ k); rewrite !mxE.
apply/sub_kermxP/rowP => l; rewrite !mxE; under eq_bigr do rewrite !mxE.
have /allpairsPdep[fat [order [is_fat is_order ->]]] := mem_tnth l (in_tuple _).
rewrite -[RHS](@square_is_singular a b c fat.1 order) 1?[RHS]big_tnth //.
  by move: is_fat; rewrite !inE => /pred2P[]->.
by move: is_fat is_order; rewrite 2!inE => /pred2P[]->.
Qed.

Corollary standard_is_needed (ms := [:: 2; 2]%N) :
  ~~ standard 2 ms /\ ~ general_mixed_h0 K (plane 2) ms
  (size (plane 2) - sumn [seq 'C(m + 1, 2) | m <- ms]).
Proof.
split=> // -[_ [pts []]]; case: pts => [|p [|q [|//]]] // _ none.
by have := double_line p q; rewrite none.
Qed.
End DoubleLine.
