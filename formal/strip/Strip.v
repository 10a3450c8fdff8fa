(* The formula of the strip, for every m: Below.v and Above.v meet. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Hirz Require Import Statement StripStatement Below Above.
Set SsrOldRewriteGoalsOrder.

Theorem strip : strip_theorem.
Proof.
move=> K charK n a b m r narrow _; split=> [pts <-|]; first exact: strip_below.
have size_points := size_strip_points K n r.
exists (strip_points K n r); split=> //.
apply/eqP; rewrite eqn_leq strip_above //= -{1}size_points.
exact: strip_below.
Qed.
