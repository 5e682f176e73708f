(** What the rules ask of the traffic of a path or a ring: its totals, its demands, and whether a
    request is repeated. *)
From Coq Require Import Bool List Lia Permutation String ZArith.
From Grooming Require Import Statement Basics.AllToAll Basics.Lists LowerBounds.Worth.
From Grooming.Rules Require Import Demands OnePrice.Rule OnePrice.Totals.
From Grooming Require Import CheckerStatement.
From Grooming.Checker Require Import Result Sorting Units Validity.Entries Rules.Rule.
Import ListNotations.
Local Open Scope Z_scope.

Definition totals_for (i : instance) : totals :=
  match requests i with
  | AllToAll => all_to_all_totals (node_count i)
  | Listed given => listed_totals (node_count i) (map' demand_of given)
  end.

(** In ascending order. The refusal stands in for a proof that sorting sorts. *)
Definition demands_for (i : instance) : result (list demand) :=
  let added := add_up (entries i) in
  require ascending pair_before added
  else refuse Undecided "internal" "the demands are out of order" in
  Ok (map' demand_of added).

Definition no_repeats (i : instance) : bool :=
  match requests i with
  | AllToAll => true
  | Listed given => let added :=
    add_up given in forallb (fun e => size e =? 1) added && ascending pair_before added
  end.

(** On average. Without repeats, that is all-to-all traffic. *)
Definition one_unit_a_pair (i : instance) : bool :=
  2 * units (totals_for i) =? nodes i * (nodes i - 1).

Definition repeats {A} : result A :=
  invalid "bound-repeats" "the rule does not hold with repeated requests".

Lemma path_or_ring_one_way i : on_path_or_ring (topology i) = true -> one_way i.
Proof. unfold one_way. now destruct (topology i). Qed.

Lemma path_only_one_way i : on_path_only (topology i) = true -> one_way i /\ shape_of i = OnPath.
Proof. unfold one_way, shape_of. now destruct (topology i). Qed.

Lemma ring_only_one_way i : on_ring_only (topology i) = true -> one_way i /\ shape_of i = OnRing.
Proof. unfold one_way, shape_of. now destruct (topology i). Qed.

Lemma describes_Permutation n c l l' : Permutation l l' -> describes n c l -> describes n c l'.
Proof.
  intros same [size local]. split; [now rewrite <- same |]. intros x inside%local.
  now rewrite <- (Degrees.ending_Permutation l l'), <- (Degrees.starting_Permutation l l'),
    <- (Load.load_Permutation l l').
Qed.

Section Traffic.
  Variable i : instance.
  Hypotheses (posed : well_posed i) (rightward : one_way i).

  Let fine : Forall (allowed i) (entries i) := proj2 (proj2 posed).

  Lemma units_on_path : on_path (node_count i) (in_units (entries i)).
  Proof. now apply spread_on_path, demands_proper. Qed.

  Lemma all_to_all_in_units :
    requests i = AllToAll -> in_units (entries i) = all_to_all (node_count i).
  Proof.
    unfold entries. intros ->.
    destruct (topology i) eqn:net; [| now destruct rightward |]; apply in_units_pairs.
  Qed.

  Lemma totals_for_sound : describes (node_count i) (totals_for i) (in_units (entries i)).
  Proof.
    unfold totals_for. destruct (requests i) as [| given] eqn:demanded.
    - rewrite all_to_all_in_units by assumption. apply all_to_all_described.
    - replace given with (entries i) by (unfold entries; now rewrite demanded).
      rewrite map'_map. now apply listed_described, demands_proper.
  Qed.

  Lemma add_up_in_units : Permutation (in_units (add_up (entries i))) (in_units (entries i)).
  Proof. apply (same_units i); auto using add_up_allowed. intros u v. apply add_up_units. Qed.

  Lemma added_distinct : ascending pair_before (add_up (entries i)) = true ->
    NoDup (map fst (map demand_of (add_up (entries i)))).
  Proof.
    intros distinct%ascending_pairs_distinct. rewrite map_map.
    apply (NoDup_map_inv (fun r => (Z.of_nat (fst r), Z.of_nat (snd r)))). rewrite map_map.
    erewrite map_ext_in; [exact distinct |].
    intros e member%(allowed_rightward i rightward _ _ (add_up_allowed _ _ fine)). unfold pair_of.
    simpl. f_equal; lia.
  Qed.

  Lemma no_repeats_sound : no_repeats i = true -> NoDup (in_units (entries i)).
  Proof.
    unfold no_repeats. destruct (requests i) as [| given] eqn:demanded.
    - rewrite all_to_all_in_units by assumption. intros _. apply NoDup_all_to_all.
    - replace given with (entries i) by (unfold entries; now rewrite demanded).
      intros [single distinct%added_distinct]%andb_prop. rewrite <- add_up_in_units.
      enough (same : in_units (add_up (entries i)) = map fst (map demand_of (add_up (entries i))))
        by now rewrite same.
      clear distinct. induction (add_up (entries i)) as [| e l IH]; [reflexivity |].
      apply andb_prop in single as [one%Z.eqb_eq others%IH]. cbn [map]. rewrite <- others.
      unfold in_units. cbn [map]. unfold demand_of at 1. now rewrite one.
  Qed.

  Lemma all_pairs : no_repeats i = true -> one_unit_a_pair i = true ->
    Permutation (in_units (entries i)) (all_to_all (node_count i)).
  Proof.
    intros distinct many%Z.eqb_eq. apply NoDup_Permutation_bis; [now apply no_repeats_sound | |].
    - rewrite (proj1 totals_for_sound) in many. pose proof (proj1 posed) as some_node.
      pose proof (double_length_all_to_all (node_count i)). unfold node_count in *. nia.
    - intros [u v] member. now apply in_all_to_all, units_on_path.
  Qed.

  (** The bound of any prices for the demands, once their premise is checked at the ratio [c]. *)
  Lemma priced_rule_sound demands c y p :
    demands_for i = Ok demands -> Evidence.well_formed (node_count i) p = true ->
    c = capacity i \/ c = Nat.min (capacity i) (List.length (spread demands)) ->
    (proper_demands (node_count i) demands -> premise (shape_of i) (node_count i) c demands y p) ->
    lower_bound i (priced_bound (shape_of i) demands y p (totals_for i)).
  Proof.
    unfold demands_for. intros listed formed capped holds. passed listed as ordered.
    injection listed as <-.
    rewrite map'_map in *.
    pose proof (demands_proper i rightward _ (add_up_allowed _ _ fine)) as proper.
    apply bound_in_units_sound; [assumption .. |]. intros ws carried fits.
    rewrite <- add_up_in_units in carried.
    apply (priced_bound_sound _ (node_count i) c); auto using added_distinct.
    - apply (describes_Permutation _ _ _ _ (Permutation_sym add_up_in_units)), totals_for_sound.
    - destruct capped as [-> | ->]; [| apply carries_all_capped]; now split.
  Qed.
End Traffic.
