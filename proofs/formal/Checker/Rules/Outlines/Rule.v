(** The rule [outlines], on a certificate. *)
From Coq Require Import Arith Bool Lia Permutation String ZArith List.
From Grooming Require Import Statement Basics.AllToAll Basics.Groomings Basics.IntegerSums.
From Grooming Require Import LowerBounds.Worth Rules.Evidence Rules.Exhaustive.Cut.
From Grooming Require Import Rules.Exhaustive.Rule Rules.Exhaustive.Table.
From Grooming.Rules Require Import OnePrice.Forward OnePrice.Gain Tools.Numbers Tools.Search.
From Grooming Require Import CheckerStatement.
From Grooming.Checker Require Import Result Sorting Units Reading.Json Reading.Prices Rules.Rule.
From Grooming.Checker Require Import Rules.Traffic.
From Grooming.Checker.Rules.Outlines Require Import Depth Lists Moves Search.
Import ListNotations.
Local Open Scope string_scope.
Local Open Scope Z_scope.

Definition unpriced (adm : Z) : tariff := {| adm := adm; request_price := 0; terms_at _ := [] |}.

(** These hold the ADMs to the goal, and to the mirror's limit. *)
Definition counting_lists : list price_list :=
  [PriceList 0 (unpriced 1) 0; PriceList 0 (unpriced 0) 1].

Section Outlines.
  Variables (limit : Z) (n ratio : nat) (goal : Z) (stated : list price_list).

  (** The states at the [k] nodes from [x] on, each with the steps that a sweep takes there. *)
  Fixpoint layers (k x : nat) (steps : Z) (states : layer) : option (list (layer * Z)) :=
    match k with
    | 0%nat => Some []
    | S k =>
        match ByList.run steps (room_for limit) (moves OnPath n ratio (unpriced 0) x states) with
        | Some (rest, after) => option_map (cons (states, steps - rest)) (layers k (S x) rest after)
        | None => None
        end
    end.

  Definition lists_cost (swept : list (layer * Z)) : Z :=
    zsum (fun p =>
      zsum (fun x => snd (nth x swept ([], 0)) * (4 + length' (terms_at (tariff_in p) x)))
           (seq (first p) (n - first p))) (counting_lists ++ stated) / 32.

  Definition boards (states : nat -> layer) : list board :=
    let seen :=
      map' (fun p => (first p, views n ratio goal states p n 0)) (counting_lists ++ stated) in
    map (fun x => board_of n ratio x (states x)
      (map' (fun e => nth x (snd e) no_view) (filter' (fun e => (fst e <=? x)%nat) seen))) (seq 0 n).

  (** The premise: a wavelength with nothing open has nothing to gain. *)
  Definition premise (b : board) : bool := forallb (fun p => on_arriving p [] <=? 0) (lists b).

  (** Tables reach n^2 / 4C rows, and a tall one costs more to sort and to hold. *)
  Definition bulk : Z := 1 + Z.of_nat n * Z.of_nat n / (70 * Z.of_nat ratio).

  Definition refute : result Z :=
    match layers n 0 limit first_layer with
    | Some swept =>
        let steps := limit - lists_cost swept in
        require 0 <=? steps else over_limit "work" in
        let boards := boards (fun x => fst (nth x swept ([], 0))) in
        require forallb premise boards else false_premise in
        let none := ByTable.Map.empty Z in
        let memory := Memory (steps / bulk) (room_for limit / bulk) none none in
        let r := table_finishes n goal boards 0 [] 0 memory in
        require negb (fst r)
        else (if given_up (snd r) then over_limit "work"
              else invalid "bound-premise" "there is a grooming with fewer ADMs than the goal") in
        Ok goal
    | None => over_limit "work"
    end.

  Hypothesis all_proper : forall p, In p stated -> proper_list p.

  Lemma boards_are_sound states ws : grooming ratio (all_to_all n) ws -> spent ws n < goal ->
    Mirror.light_on_the_left n ws -> forallb premise (boards states) = true ->
    boards_sound n ratio ws 0 (boards states).
  Proof.
    intros valid short light. unfold boards. cbv zeta.
    set (board_at := fun x : nat => board_of _ _ _ _ _).
    enough (general : forall k x, (x + k = n)%nat ->
      forallb premise (map board_at (seq x k)) = true ->
      boards_sound n ratio ws x (map board_at (seq x k))) by now apply general.
    induction k as [| k IH]; intros x nodes; cbn [seq map forallb boards_sound]; [lia |].
    intros [here later]%andb_true_iff. split; [lia |]. split; [| apply IH; [lia | assumption]].
    do 2 eexists. split; [reflexivity |]. intros v member. split.
    - rewrite !map'_map, filter'_filter in member.
      apply in_map_iff in member as (e & <- & [(p & <- & listed)%in_map_iff _]%filter_In).
      apply views_sound; try (assumption || lia).
      destruct listed as [<- | [<- | listed]]; [now repeat split .. | auto].
    - now apply Z.leb_le, (proj1 (forallb_forall _ _) here).
  Qed.

  Theorem refute_sound b ws :
    refute = Ok b -> grooming ratio (all_to_all n) ws -> b <= Z.of_nat (adm_count ws).
  Proof.
    unfold refute. intros accepted valid. passed accepted with swept as laid.
    passed accepted as affordable. passed accepted as premises.
    destruct (fst (table_finishes _ _ _ _ _ _ _)) eqn:closed; [now destruct given_up |].
    injection accepted as <-. rewrite <- (spent_le_adm_count ws n). apply Z.nlt_ge. intros short.
    destruct (light_either_way n ratio ws valid) as (ws' & valid' & same & light).
    rewrite <- same in short.
    pose proof (boards_are_sound _ ws' valid' short light premises) as sound.
    rewrite (fun m empty =>
      proj2 (table_notices n goal ratio ws' valid' short _ 0%nat [] 0 sound m empty))
      in closed; [easy | | apply Search.first_case].
    now intros key s absurd%ByTable.Map.empty_1.
  Qed.
End Outlines.

Definition read_list (bounds : limits) (i : instance) (place : string) (j : json) :
  result (nat * Z * Z * prices) :=
  let* m := record ["from"; "price"; "mirror"; "terms"] [] place j in
  let* from := member "from" integer m in
  require 0 <=? from else unreadable "range" "from: expected at least 0" in
  let* y := member "price" (rational bounds) m in
  let* mirror := member "mirror" (rational bounds) m in
  let* p := read_terms bounds i [y; mirror] m in
  require from <? nodes i else invalid "bound-node" "a list from no node" in
  require 0 <=? numerator mirror else invalid "bound-negative" "a negative price on the mirror" in
  Ok (Z.to_nat from, scaled p y, scaled p mirror, p).

Definition outlines_bound (bounds : limits) (i : instance) (evidence : members) : result Z :=
  require no_repeats i else repeats in
  let* goal := member "goal" integer evidence in
  let* _ := member "lists" (list_of anything) evidence in
  require one_unit_a_pair i && (nodes i <=? 60)
  else invalid "bound-traffic" "outlines holds only for all-to-all traffic on up to 60 nodes" in
  let* stated := member "lists" (list_of (read_list bounds i)) evidence in
  let n := node_count i in
  require forallb (fun '(_, _, mirror, p) => (0 <=? mirror) && well_formed n p) stated
  else false_premise in
  refute (max_work bounds) n (capacity i) goal
    (map' (fun '(from, y, mirror, p) => PriceList from (tariff_of OnPath n y p) mirror) stated).

Lemma outlines_bound_sound bounds i evidence b :
  well_posed i -> on_path_only (topology i) = true -> outlines_bound bounds i evidence = Ok b ->
    lower_bound i b.
Proof.
  unfold outlines_bound. intros posed [rightward path]%path_only_one_way accepted.
  passed accepted as distinct. passed accepted with goal as aimed. passed accepted as is_list.
  passed accepted as many. passed accepted with stated as read. passed accepted as formed.
  apply andb_true_iff in many as [many _].
  apply bound_in_units_sound; [assumption .. |]. intros ws carried fits. rewrite path in fits.
  apply refute_sound with (ws := ws) in accepted; [assumption | |].
  - intros l. rewrite map'_map. intros ([[[from y] mirror] p] & <- & member)%in_map_iff.
    apply (proj1 (forallb_forall _ _) formed), andb_true_iff in member
      as [signed%Z.leb_le [positive terms_fine]%well_formed_spec].
    split; [cbn; lia |]. split; [assumption |]. intros x t listed%in_terms_at. now apply terms_fine.
  - split; [| intros w x member; now apply fits]. rewrite carried. now apply all_pairs.
Qed.

Definition outlines : rule := {|
  name := "outlines"; keys := ["goal"; "lists"]; holds_on := on_path_only;
  derive := outlines_bound; derive_sound := outlines_bound_sound
|}.
