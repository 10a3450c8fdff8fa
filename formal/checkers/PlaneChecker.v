(* The checker for the plane, and the proof that it is right.
     check m hints   one claim: the window of F_1, from the degree 3m on
     check_sound     check m hints = true -> plane_theorem m
   The first square of that window has nine points. So no degree is left for a
   finite case: below 3m, nine points leave nothing, because they leave nothing
   in the degree 3m - 1. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement Ranks Reduction Cut Squares Period Words.
From Hirz Require Import Generators Claims.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

Record hints := Hints {
  hint_arithmetic : arithmetic;
  hint_points : seq point;
  hint_shrinking : shrinking;
  hint_core_height : N;
  hint_last_height : N;
  hint_period : N
}.

Definition window (h : hints) :=
  Claim 1 false false (hint_core_height h) 0 (hint_last_height h)
    (Some (hint_period h)).

Definition covers m h :=
  [&& 1 < m, hint_core_height h == (3 * m).+1 :> nat,
      period_fits m 1 (hint_period h),
      3 * m < hint_period h & 3 * m + hint_period h < hint_last_height h].

Definition check m h :=
  if covers m h then
    claims_good m (hint_arithmetic h) (hint_points h) (hint_shrinking h)
      [:: window h]
  else false.

Section Proof.
Variables (K : fieldType) (m : nat) (h : hints).
Hypothesis charK : [char K]%R =i pred0.
Hypothesis covered : covers m h.
Hypothesis holds : claim_holds K m (window h).
Local Notation c := (triangle m).
Local Notation H := (hint_period h : nat).
Local Notation stair := (chain m false 1).

Lemma sumn_stair b e : m <= b -> sumn (stair b.+1 e) + c = triangle b + e.
Proof. by move/(sumn_chain false 1 e); lia. Qed.

Lemma good_stair a b : m <= b -> good_diagram K m (stair b.+1 (a.+1 * b.+1)) ->
  good_surface K m 1 a b.
Proof.
by move=> mb; rewrite chain_layers // top0 => /(good_pad m charK);
  apply: good_cut.
Qed.

Lemma window_chain g e :
  3 * m < g <= hint_last_height h -> (g == H) || (e == 0) ->
  high m K (stair g e) /\ (3 * m * (3 * m).+1 + 6 * m <= g.-1 * g + 2 * e ->
  good_diagram K m (stair g e)).
Proof.
case/and5P: covered => m1 /eqP Ecore _ _ _ range shape.
have [||Hi G] := holds.2 0 g e => //.
  by rewrite /on_chain /wide /= !eqnE Ecore; lia.
split=> // far; apply: G.
rewrite /past_core -[core_height _]/(hint_core_height h) Ecore.
rewrite -[_ + _ * c]/1 -[diagonal _]/false -[nat_of_bin _ * _]/0.
apply: leq_trans (_ : 8 * c <= _).
  have := @sumn_stair (3 * m) 0; have := triangle2 m.
  by have := triangle2 (3 * m); lia.
apply: leq_mul (leqnn c); rewrite leq_divRL; last by rewrite bin_gt0 ltnS ltnW.
case: g range far {shape Hi} => // b range far.
by have := @sumn_stair b e; have := triangle2 m; have := triangle2 b; lia.
Qed.

Lemma large_degrees d : 3 * m <= d -> good_surface K m 1 0 d.
Proof.
case/and5P: covered
    => m1 _ /(period_fitsP (ltnW m1))[H0 period parity] above long far.
apply: (good_period charK (t := H.-1) _ parity far); first by rewrite prednK.
  move=> b range _; apply: good_stair; first by lia.
  by rewrite -(@chain_next m false 1); [apply: (window_chain _ _).2; nia | lia].
move=> a _ _; apply: good_stair; first by lia.
by rewrite prednK //; apply: (window_chain _ _).2; nia.
Qed.

(* Nine points leave nothing in the degree 3m - 1, which is high. Each lower
   degree loses its top diagonal. *)
Lemma small_degrees d :
  d < 3 * m -> reaches K (surface 1 0 d) (nseq 9 m) (area 1 0 d).
Proof.
case/and5P: covered => m1 _ _ _ long lt.
have [b Eb] : exists b, 3 * m = b.+1 by exists (3 * m).-1; lia.
have mb : m <= b by lia.
have largest : reaches K (surface 1 0 b) (nseq 9 m) (area 1 0 b).
  have [||Hi _] := @window_chain b.+2 0; try lia.
  move: Hi; rewrite chain_next // chain_layers // top0 => /(_ 8).
  have Esum := sumn_cut 1 0 mb.
  rewrite -[sumn _]/(sumn (cut_diagram m 1 0 b)) => Hi.
  apply: reaches_le (reaches_cut charK
                     (r := 9) mb ((reaches_pad charK _ _ _).1 (Hi _))) _.
    by move: Esum; have := triangle2 m; have := triangle2 b; rewrite /area; nia.
  by rewrite Esum.
move: lt largest; rewrite Eb ltnS => /subnK <-.
elim: (b - d) => // k IH R; apply: IH.
rewrite addSn in R; move: (k + d) R => e R.
apply: reaches_le (reaches_without
                   (lost := [seq (e.+1 - v, v) | v <- iota 0 e.+2]) R _) _.
  move=> [u v]; rewrite /surface [_.1]/= [_.2]/= => inside.
  rewrite -implyNb; apply/implyP => out.
  by apply/mapP; exists v; rewrite ?mem_iota; [lia | congr pair; lia].
by rewrite size_map size_iota /area triangleS; lia.
Qed.
End Proof.

Theorem check_sound m h : check m h = true -> plane_theorem m.
Proof.
rewrite /check; case: ifP => // covered checked K charK d r nine.
have [_ holds] := claims_goodP charK checked (or_introl erefl).
apply: (reaches_expected charK (D := surface 1 0 d)) => [a|].
  by rewrite mem_hirzebruch.
rewrite size_hirzebruch.
case: (leqP (3 * m) d) => [/(large_degrees charK covered holds)//|lt].
exact: reaches_le (reaches_more (small_degrees charK covered holds lt) nine)
    (geq_minl _ _).
Qed.
