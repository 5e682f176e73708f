(** A certificate's lower bound: the rules that may give it, and the value that it claims. *)
From Coq Require Import List Lia String ZArith.
From Grooming Require Import CheckerStatement.
From Grooming.Checker Require Import Result Sorting Reading.Json Rules.Rule.
From Grooming.Checker.Rules Require Cases.Rule Counting Directions NodeSets OnePrice Prices Runs.
From Grooming.Checker.Rules Require Halves.Rule Outlines.Rule RingExhaustive.Rule Squares.Rule.
From Grooming.Checker.Rules Require Stars.Rule.
Import ListNotations.
Local Open Scope string_scope.

Definition one_way_rules : list rule := [
  Checker.Rules.Counting.degree;
  Checker.Rules.Counting.density;
  Checker.Rules.Runs.runs;
  Checker.Rules.OnePrice.one_price;
  Checker.Rules.OnePrice.ring_price;
  Checker.Rules.OnePrice.exhaustive;
  Checker.Rules.Outlines.Rule.outlines;
  Checker.Rules.Halves.Rule.halves;
  Checker.Rules.RingExhaustive.Rule.ring_exhaustive;
  Checker.Rules.Prices.prices;
  Checker.Rules.NodeSets.node_sets;
  Checker.Rules.Cases.Rule.cases;
  Checker.Rules.Stars.Rule.stars;
  Checker.Rules.Squares.Rule.squares
].

(** Within itself [directions] is listed only to be refused, for its topology. *)
Definition rules : list rule :=
  Directions.directions (Directions.directions [] :: one_way_rules) :: one_way_rules.

Definition verified_bound (bounds : limits) (i : instance) (place : string) (j : json) : result Z :=
  let* m := object place j in
  let* value := member "value" integer m in
  let* derived :=
    apply_rule rules bounds i (Object (filter' (fun member => negb (fst member =? "value")) m)) in
  require (value <=? derived)%Z
  else invalid "bound-value" ("claims " ++ decimal value ++ ", but the evidence gives " ++
    decimal derived) in
  Ok value.

Theorem verified_bound_sound bounds i place j b :
  well_posed i -> verified_bound bounds i place j = Ok b -> lower_bound i b.
Proof.
  unfold verified_bound. intros posed accepted. passed accepted as is_object.
  passed accepted with value as claimed.
  passed accepted with derived as ruled. passed accepted as modest. injection accepted as <-.
  intros ws valid%(apply_rule_sound _ _ _ _ _ posed ruled). lia.
Qed.
