(** [one-price], [ring-price] and [exhaustive], on a certificate. *)
From Coq Require Import List Lia Permutation String ZArith.
From Grooming Require Import Statement Basics.AllToAll LowerBounds.Worth.
From Grooming Require Import Rules.OnePrice.Rule Rules.Exhaustive.Rule CheckerStatement.
From Grooming.Checker Require Import Result Units Reading.Json Reading.Prices Rules.Rule.
From Grooming.Checker Require Import Rules.Traffic.
Import ListNotations.
Local Open Scope string_scope.
Local Open Scope Z_scope.

Definition one_price_bound (bounds : limits) (i : instance) (evidence : members) : result Z :=
  require no_repeats i else repeats in
  let* (y, p) := read_one_price bounds i evidence in
  require 110 * nodes i <=? max_work bounds else over_limit "work" in
  of_outcome (price_rule (shape_of i) (max_work bounds) (node_count i) (capacity i) y p
    (totals_for i)).

Lemma one_price_bound_sound bounds i evidence b :
  well_posed i -> one_way i -> one_price_bound bounds i evidence = Ok b -> lower_bound i b.
Proof.
  unfold one_price_bound. intros posed rightward accepted.
  passed accepted as distinct. passed accepted with [y p] as read. passed accepted as affordable.
  apply of_outcome_Ok in accepted. apply bound_in_units_sound; [assumption .. |]. intros ws.
  apply (price_rule_sound _ _ _ _ _ _ _ _ _ ws accepted);
    auto using units_on_path, no_repeats_sound, totals_for_sound.
Qed.

Definition one_price : rule := {|
  name := "one-price"; keys := ["price"; "terms"]; holds_on := on_path_only; derive :=
    one_price_bound;
  derive_sound bounds i m b posed path :=
    one_price_bound_sound bounds i m b posed (proj1 (path_only_one_way i path))
|}.

Definition ring_price : rule := {|
  name := "ring-price"; keys := ["price"; "terms"]; holds_on := on_ring_only; derive :=
    one_price_bound;
  derive_sound bounds i m b posed ring :=
    one_price_bound_sound bounds i m b posed (proj1 (ring_only_one_way i ring))
|}.

Definition exhaustive_bound (bounds : limits) (i : instance) (evidence : members) : result Z :=
  require no_repeats i else repeats in
  let* goal := member "goal" integer evidence in
  require one_unit_a_pair i
  else invalid "bound-traffic" "exhaustive holds only for all-to-all traffic" in
  let* (y, p) := read_one_price bounds i evidence in
  of_outcome (exhaustive (max_work bounds) (node_count i) (capacity i) y p goal).

Lemma exhaustive_bound_sound bounds i evidence b :
  well_posed i -> on_path_only (topology i) = true -> exhaustive_bound bounds i evidence = Ok b ->
    lower_bound i b.
Proof.
  unfold exhaustive_bound. intros posed [rightward path]%path_only_one_way accepted.
  passed accepted as distinct. passed accepted with goal as stated. passed accepted as many.
  passed accepted with [y p] as read. apply of_outcome_Ok in accepted.
  apply bound_in_units_sound; [assumption .. |]. intros ws carried fits. rewrite path in fits.
  apply (exhaustive_sound _ _ _ _ _ _ _ (in_units (entries i)) ws accepted).
  - now apply all_pairs.
  - split; [assumption |]. intros w x member. now apply fits.
Qed.

Definition exhaustive : rule := {|
  name := "exhaustive"; keys := ["price"; "terms"; "goal"]; holds_on := on_path_only;
  derive := exhaustive_bound; derive_sound := exhaustive_bound_sound
|}.
