(* Which systems a claim makes good, and the check that the claims and finite
   rows leave none out.
     includes cl n a b   the claim says that L_n(a,b) is good
     window              a claim, the first b of which it has every a, and the
                         period (Lemma 8)
     covered             every n below a limit has a window and its lower rows;
                         c more n stand for the rest
     coveredP            then every system outside the strip is settled *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Hirz Require Import Statement Ranks Reduction Cut Squares Period Words.
From Hirz Require Import Claims FiniteCases.
Set Implicit Arguments.
Unset Strict Implicit.
Set SsrOldRewriteGoalsOrder.

(* A claim without a period has the period 0. *)
Record window := Window { claim_of : claim; first_whole : N; period : N }.
Record finite_row :=
  FiniteRow { row_n : N; row_b : N; first_a : N; last_a : N }.

Section Program.
Variable m : nat.
Local Notation c := (triangle m).

Definition least_a n b := if n is 0 then b else 0.

Definition is_for n cl :=
  (only_wide cl == None) &&
  if diagonal cl then [&& n == 0, rise cl == 1 :> nat & ~~ stepping cl]
  else if stepping cl then (rise cl <= n) && (c %| n - rise cl)
  else n == rise cl.

(* With the layers that the cut takes. *)
Definition core_area cl n :=
  (if diagonal cl then 2 else n) * triangle (core_height cl).-1 +
    core_layers cl * core_height cl.

Definition includes cl n a b :=
  if core_height cl <= b.+1 <= last_height cl
  then core_area cl n <= area n a b %/ c * c else false.

Definition is_window n w :=
  let B := first_whole w in
  if period_fits m (N.of_nat n) (period w) then
    [&& B < period w, B + period w <= last_height (claim_of w)
      & includes (claim_of w) n (least_a n B) B]
  else false.

Variables (windows : seq window) (rows : seq finite_row).

Definition row_covered (here : seq window) n b :=
  let from a := has (fun w => includes (claim_of w) n a b) here in
  from (least_a n b) ||
  has (fun row =>
    if (row_n row =? N.of_nat n)%bin && (row_b row =? N.of_nat b)%bin
    then (first_a row <= least_a n b) && from (last_a row).+1 else false) rows.

Definition surface_covered n :=
  let here := [seq w <- windows | is_for n (claim_of w)] in
  has (fun w =>
    if is_window n w
    then all (row_covered here n) (iota m.+2 (first_whole w - m.+2))
    else false) here.

Definition class_covered n :=
  has (fun w => if stepping (claim_of w) && is_for n (claim_of w)
                then (first_whole w == m.+2 :> nat) && is_window n w
                else false) windows.

Definition covered limit :=
  [&& 0 < limit, all surface_covered (iota 0 limit)
    & all class_covered (iota limit c)].
End Program.

Lemma has_In T (P : pred T) s : has P s -> exists2 x, List.In x s & P x.
Proof.
by elim: s => //= x s IH /orP[Px|/IH[y ? ?]];
  [exists x; [left|] | exists y; [right|]].
Qed.

Lemma In_filter T (P : pred T) s x :
  List.In x (filter P s) -> List.In x s /\ P x.
Proof. by move/List.filter_In. Qed.

Lemma area_le n a b a' b' : a <= a' -> b <= b' -> area n a b <= area n a' b'.
Proof. by move=> la lb; rewrite leq_add ?leq_mul ?leq_bin2l. Qed.

Section Proof.
Variables (K : fieldType) (m : nat).
Hypothesis charK : [char K]%R =i pred0.
Hypothesis m_pos : 0 < m.
Local Notation c := (triangle m).

Let c_pos : 0 < c.
Proof. by rewrite bin_gt0. Qed.

Lemma includes_more cl n a b a' b' :
  includes m cl n a b -> a <= a' -> b <= b' -> b' < last_height cl ->
  includes m cl n a' b'.
Proof.
rewrite /includes; case: ifP => // range past la lb top.
rewrite ifT; last by lia.
by apply: leq_trans past _; rewrite leq_mul // leq_div2r // area_le.
Qed.

(* The cut, or on F_0 the diagonals, turn the class into a chain of the claim
   that lies past its core. *)
Lemma includes_good cl n a b :
  claim_holds K m cl -> is_for m n cl -> includes m cl n a b ->
  least_a n b <= a -> good_surface K m n a b.
Proof.
move=> [/andP[/andP[above _] _] holds] /andP[/eqP all_wide which].
rewrite /includes; case: ifP => // range past least.
have mb : m <= b by lia.
have chain_of j e (r := rise cl + (if stepping cl then j else 0) * c) :
    r + diagonal cl = (if diagonal cl then 2 else n) ->
      (r + diagonal cl) * triangle b + e = area n a b ->
    good_diagram K m (chain m (diagonal cl) r b.+1 e).
  move=> Er Earea; rewrite /core_area -Er -Earea in past.
  apply: (holds j _ _ _ _).2; rewrite ?all_wide ?implybT //.
    rewrite /on_chain range /wide all_wide /= andbT; apply/implyP => /eqP Eh.
    by have := leq_trans past (leq_trunc_div _ _); rewrite -Eh leq_add2l.
  rewrite /past_core -/r -(leq_add2r (r * c)) -mulnDl -divnDMl // sumn_chain //.
  case: (nat_of_bin (core_height cl)) above past => // h mh.
  by rewrite sumn_chain.
case Ed : (diagonal cl) which chain_of => [] which chain_of.
  case/and3P: which least => /eqP En /eqP Er /negPf Es; rewrite En /= => ba.
  apply: good_diagonals; rewrite ?mb //; move: (chain_of 0 ((a - b).+1 * b.+1)).
  cbv zeta; rewrite Es Er chain_layers // top0 En; apply=> //.
  by have := triangle2 b; rewrite /area; nia.
apply: good_cut => //; apply/(good_pad m charK).
move: (chain_of ((n - rise cl) %/ c) (a.+1 * b.+1)).
cbv zeta.
have -> : rise cl + (if stepping cl then (n - rise cl) %/ c else 0) * c = n.
  by case: (stepping cl) which => [/andP[le /divnK->]|/eqP->];
    rewrite ?subnKC ?addn0.
by rewrite chain_layers // top0 addn0; apply=> //; rewrite addnC.
Qed.

(* From n to n + jc, the core gains no more than the diagram, which gains a
   multiple of c. *)
Lemma includes_step cl n j a b :
  well_formed m cl -> stepping cl -> is_for m n cl -> includes m cl n a b ->
  is_for m (n + j * c) cl /\ includes m cl (n + j * c) a b.
Proof.
rewrite /is_for /includes /core_area => _ ->.
case: (diagonal cl); rewrite ?andbF // => /and3P[-> le dvd].
case: ifP => // range past; split.
  by rewrite (leq_trans le (leq_addr _ _)) -addnBAC // dvdn_add ?dvdn_mull.
have -> : area (n + j * c) a b = area n a b + j * triangle b * c.
  by rewrite /area; lia.
rewrite divnDMl // !mulnDl addnAC leq_add // mulnAC leq_mul //
    leq_mul // leq_bin2l //.
lia.
Qed.

Lemma window_good cl n B H a b :
  claim_holds K m cl -> is_for m n cl -> includes m cl n (least_a n B) B ->
  c %| H -> c %| n * triangle H.-1 -> B < H -> B + H <= last_height cl ->
  B <= b -> least_a n b <= a -> good_surface K m n a b.
Proof.
move=> holds which corner; case: H => // t period parity lt long Bb least.
have each a' b' : B <= b' <= B + t -> b' <= b -> a <= a' ->
    good_surface K m n a' b'.
  move=> range b'b aa';
      apply: includes_good holds which (includes_more corner _ _ _) _;
  by move: least; rewrite /least_a; case: (n); lia.
by apply: (good_period charK period parity Bb) => *; apply: each => //; lia.
Qed.

Variables (special : table) (windows : seq window) (rows : seq finite_row).
Hypothesis claims_hold :
  forall w, List.In w windows -> claim_holds K m (claim_of w).
Hypothesis rows_hold :
  forall row a, List.In row rows -> first_a row <= a <= last_a row ->
  settled K m special (row_n row) a (row_b row).

Let Ebin x : N.of_nat x = x :> nat.
Proof. by lia. Qed.

(* A window with a step stands for every n of its class modulo c. *)
Lemma class_coveredP n0 j a b :
  class_covered m windows n0 -> 0 < n0 -> m.+2 <= b ->
  settled K m special (n0 + j * c) a b.
Proof.
case/has_In=> w /claims_hold holds + pos outside.
case: ifP => // /andP[step which] /andP[/eqP EB].
rewrite /is_window; case: ifP => // /(period_fitsP m_pos)[_ period].
rewrite Ebin => parity /and3P[lt long corner].
have [which' corner'] := includes_step j holds.1 step which corner.
apply/good_settled/(window_good holds which' _ period _ lt long);
    rewrite ?EB //.
- by rewrite -EB; case: (n0) pos corner'.
- by rewrite mulnDl dvdn_add // mulnAC dvdn_mull.
by case: (n0) pos.
Qed.

(* In a row below the window, a claim takes over where the finite cases end. *)
Lemma row_coveredP n a b :
  row_covered m rows [seq w <- windows | is_for m n (claim_of w)] n b ->
  least_a n b <= a -> settled K m special n a b.
Proof.
move=> covers least.
have from a0 : a0 <= a -> has (fun w => includes m (claim_of w) n a0 b)
    [seq w <- windows | is_for m n (claim_of w)] ->
    settled K m special n a b.
  move=> le /has_In[v there inc].
  have [/claims_hold holds' which'] := In_filter there.
  apply/good_settled/(includes_good holds' which') => //.
  apply: (includes_more inc) => //; move: inc.
  by rewrite /includes; case: ifP => // /andP[].
case/orP: covers => [|/has_In[row in_rows]]; first exact: from.
case: ifP => // /andP[/N.eqb_eq En /N.eqb_eq Eb] /andP[first rest].
case: (leqP a (last_a row)) => [le|/from]; last exact.
rewrite -[n]Ebin -[b]Ebin -En -Eb.
by apply: rows_hold; rewrite // le (leq_trans first).
Qed.

Lemma surface_coveredP n a b :
  surface_covered m windows rows n -> m.+2 <= b -> least_a n b <= a ->
  settled K m special n a b.
Proof.
case/has_In=> w here + outside least.
have [/claims_hold holds which] := In_filter here.
case: ifP => //; rewrite /is_window.
case: ifP => // /(period_fitsP m_pos)[_ period].
rewrite Ebin => parity /and3P[short long corner] /allP lower.
case: (leqP (first_whole w) b) => [whole|thin].
  exact/good_settled/(window_good holds which corner period parity).
by apply: row_coveredP least; apply: lower; rewrite mem_iota; lia.
Qed.

Theorem coveredP limit n a b :
  covered m windows rows limit -> m.+2 <= b -> least_a n b <= a ->
  settled K m special n a b.
Proof.
case/and3P=> pos /allP single /allP classes outside least.
case: (ltnP n limit) => [lt|le].
  by apply: surface_coveredP => //; apply: single; rewrite mem_iota.
rewrite -(subnKC le) (divn_eq (n - limit) c) addnCA addnC.
apply: class_coveredP; rewrite ?addn_gt0 ?pos //.
by apply: classes; rewrite mem_iota leq_addr ltn_add2l ltn_mod.
Qed.
End Proof.
