(** [ring-exhaustive]. Put a grooming's nodes and wavelengths in order. Its sizes are then among
    those that are tried, and its rows are a case that is never closed. *)
From Coq Require Import Bool String List Lia Permutation Sorted ZArith ZifyBool.
From Grooming Require Import Statement Rules.Counting Rules.Tools.Numbers.
From Grooming.Basics Require Import Adms AllToAll IntegerSums Lists Sums.
From Grooming Require Import LowerBounds.Worth CheckerStatement.
From Grooming.Checker Require Import Result Sorting Units Reading.Json.
From Grooming.Checker.Rules Require Import Rule Traffic Work.
From Grooming.Checker.Rules.RingExhaustive Require Import Order Search Rows.
Import ListNotations.
Local Open Scope Z_scope.

Definition never_closed (run : budget -> result budget) : Prop := forall b b', run b <> Ok b'.

Definition size_of (w : wavelength) : Z := Z.of_nat (adms w).

Lemma adms_among_all n nodes w :
  Permutation (seq 0 n) nodes -> on_path n w -> adms_among nodes w = size_of w.
Proof.
  intros same within. unfold adms_among, size_of, adms. rewrite <- (zsum_Permutation _ _ _ same).
  rewrite (zsum_ext _ (fun x => if has_adm x w then 1 else 0)) by now intros.
  rewrite <- (zsum_filter (fun _ => 1)), zsum_const, Z.mul_1_l. f_equal.
  apply Permutation_length, NoDup_Permutation; auto using NoDup_filter, seq_NoDup, NoDup_nodup.
  intros x. rewrite filter_In, has_adm_In, nodup_In, in_seq. fold (endpoints w). split; [easy |].
  intros member. split; [| assumption].
  apply in_endpoints in member as (u & v & inside%within & at_end). lia.
Qed.

Section Grooming.
  Variables (n : nat) (ratio : Z) (ws : list wavelength).
  Hypothesis sign : 0 <= ratio.
  Hypothesis fits : Forall (fun w => Z.of_nat (length w) <= ratio) ws.
  Hypothesis covered :
    forall x y, (x < n)%nat -> (y < n)%nat -> x <> y -> In (request_of x y) (concat ws).

  Lemma place_never_closed every nodes : forall placed head live,
    different_nodes n (placed ++ nodes) -> drawn (map (row_of ws) nodes) live ->
    falling (column_number has_adm head nodes) ws ->
    never_closed (place ratio every (length nodes) (map (row_of ws) placed)
      (map (adms_among nodes) ws) (map head ws) live).
  Proof.
    induction nodes as [| x nodes IH]; intros placed head live different taken ordered.
    { rewrite app_nil_r in different. intros b b' closed. cbn [length place] in closed.
      passed closed with b1 as paid. now rewrite (rows_have_room n) in closed. }
    assert (moved : different_nodes n ((x :: placed) ++ nodes)).
    { unfold different_nodes. cbn [app]. now setoid_rewrite (Permutation_middle placed nodes x). }
    assert (now_placed : different_nodes n (x :: placed)).
    { destruct moved as [distinct inside]. split; [| auto with datatypes].
      apply (NoDup_concat_member [x :: placed; nodes]); [cbn [concat]; now rewrite app_nil_r |].
      now left. }
    set (head' := fun w => 2 * head w + Z.b2z (has_adm x w)).
    assert (ordered' : falling (column_number has_adm head' nodes) ws).
    { revert ordered. apply falling_weaken. unfold column_number, head'. cbn [scale binary]. lia. }
    cbn [length place]. rewrite to_Z_of_nat.
    induction live as [| r live IH']; [inversion taken |]. intros b b' closed.
    replace (Z.of_nat (length nodes) + 1) with (Z.of_nat (length (x :: nodes))) in closed, IH'
      by (cbn [length]; lia).
    rewrite (can_fill_rows (x :: nodes) ws (r :: live)) in closed by now apply drawn_incl.
    cbn [negb] in closed.
    inversion taken as [| ? ? ? here | ? ? ? later]; subst.
    - unfold row_of at 1 in closed. rewrite update_map in closed. fold head' in closed.
      rewrite (falling_ascending _ _ (falling_heads _ (fun w x => has_adm x w) _ _ ordered'))
        in closed.
      cbn [negb] in closed. passed closed with b1 as paid.
      change (row_of ws x :: map (row_of ws) placed) with (map (row_of ws) (x :: placed)) in closed.
      rewrite (rows_have_room n) in closed by assumption.
      replace (update _ _ (map (adms_among _) ws)) with (map (adms_among nodes) ws) in closed.
      2: { unfold row_of. rewrite update_map. apply map_ext. intros w. unfold adms_among.
           rewrite zsum_cons. lia. }
      replace (update _ _ (map head ws)) with (map head' ws) in closed
        by (unfold row_of; now rewrite update_map).
      passed closed with b2 as child. revert child.
      apply IH; [assumption | apply (rows_stay_live n); auto with datatypes | assumption].
    - destruct (negb _) in closed; [now apply IH' in closed |].
      passed closed with b1 as paid. passed closed with b2 as child. now apply IH' in closed.
  Qed.

  Lemma sizes_never_closed nodes :
    (forall w, In w ws -> on_path n w) -> Permutation (seq 0 n) nodes ->
    falling (fun x => rank (row_of ws x)) nodes ->
    falling (column_number has_adm size_of nodes) ws ->
    never_closed (close_sizes n ratio (map size_of ws)).
  Proof.
    intros within same rows_fall columns_fall b b' closed. unfold close_sizes in closed.
    passed closed with b1 as paid. passed closed as listed_in_order. revert closed.
    rewrite <- (map_ext_in (adms_among nodes) size_of ws) at 2 by eauto using adms_among_all.
    rewrite <- (seq_length n 0), (Permutation_length same).
    apply (place_never_closed _ nodes []); [| | assumption].
    - split; [cbn [app]; rewrite <- same; apply seq_NoDup |]. intros x. cbn [app].
      rewrite <- same, in_seq. lia.
    - apply (falling_drawn rank); [apply ascending_sorted; [lia | assumption] | |].
      + now apply falling_map.
      + intros r (x & <- & _)%in_map_iff. rewrite map_length, <- (map_length (has_adm x)).
        apply in_all_rows.
  Qed.
End Grooming.

Lemma for_each_never_closed {A} close (a : A) l :
  In a l -> never_closed (close a) -> never_closed (for_each close l).
Proof.
  intros member open. induction l as [| first l IH]; [easy |]. intros b b' closed.
  cbn [for_each] in closed. passed closed with b1 as first_closed.
  destruct member as [-> | later]; [now apply open in first_closed | now apply IH in closed].
Qed.

Definition plausible (ratio : Z) (w : wavelength) : Prop :=
  1 <= Z.of_nat (length w) <= ratio /\ 2 * Z.of_nat (length w) <= size_of w * (size_of w - 1).

Lemma each_sizes_never_closed close ratio ws : falling size_of ws -> Forall (plausible ratio) ws ->
  forall fuel sizes largest adms requests, Forall (fun w => size_of w <= largest) ws ->
  zsum size_of ws <= adms -> requests <= zsum (fun w => Z.of_nat (length w)) ws ->
  never_closed (close (sizes ++ map size_of ws)) ->
  never_closed (each_sizes close ratio fuel sizes largest adms requests).
Proof.
  induction 1 as [| w ws _ IH smaller];
    intros each [| fuel] sizes largest adms requests small few room open b b' closed;
    try discriminate closed; cbn [each_sizes] in closed; passed closed with b1 as here.
  { rewrite zsum_nil, app_nil_r in *. replace (_ && _) with true in here by lia.
    now apply open in here. }
  passed closed with b2 as paid. revert closed. rewrite zsum_cons in *.
  apply Forall_cons_iff in each as [[load pairs] each]. apply Forall_inv in small.
  assert (two : 2 <= size_of w) by (unfold size_of in *; nia).
  apply (for_each_never_closed _ (Z.to_nat (largest - size_of w)));
    [rewrite below_seq; apply in_seq; lia |].
  rewrite to_Z_of_nat. replace (largest - _) with (size_of w) by lia. cbv zeta.
  assert (rest : 0 <= zsum size_of ws) by (apply zsum_nonneg; unfold size_of; lia).
  assert (dense : zsum (fun w => 2 * Z.of_nat (length w)) ws <=
    zsum (fun w' => (size_of w - 1) * size_of w') ws).
  { apply zsum_le. rewrite Forall_forall in *. intros w' member.
    destruct (each w' member). specialize (smaller w' member). unfold size_of in *. nia. }
  rewrite !zsum_scale in dense. unfold wavelength in *.
  replace (_ && _) with true by (clear - dense few room pairs rest two; nia).
  apply IH; [assumption .. | lia | | now rewrite <- app_assoc].
  apply Z.div_le_lower_bound in pairs; lia.
Qed.

Definition no_grooming_below (bounds : limits) (n : nat) (ratio goal : Z) : result budget :=
  each_sizes (close_sizes n ratio) ratio (Z.to_nat (max_work bounds)) [] (to_Z n) (goal - 1)
    (to_Z n * (to_Z n - 1) / 2) (budget_of bounds).

Lemma without_empty (ws : list wavelength) : exists used,
  concat used = concat ws /\ adm_count used = adm_count ws /\
  forall w, In w used -> In w ws /\ (1 <= length w)%nat.
Proof.
  induction ws as [| [| r w] ws (used & same & cost & among)];
    [now exists [] | exists used | exists ((r :: w) :: used)];
    rewrite !adm_count_cons; cbn [concat]; rewrite same, cost; do 2 (split; [reflexivity |]).
  - intros w []%among. auto with datatypes.
  - intros w' [<- | []%among]; cbn; auto with arith.
Qed.

Theorem no_grooming_below_sound bounds n ratio goal b given :
  no_grooming_below bounds n ratio goal = Ok b -> 0 <= ratio ->
  Permutation (concat given) (all_to_all n) ->
  (forall w, In w given -> Z.of_nat (length w) <= ratio) -> goal <= Z.of_nat (adm_count given).
Proof.
  intros closed sign carried fits. apply Z.nlt_ge. intros cheaper. revert closed.
  destruct (without_empty given) as (used & same_requests & same_cost & among).
  destruct (both_falling has_adm (fun x => - ones (row_of used x)) size_of (seq 0 n) used)
    as (nodes & ws & same_nodes & same & rows_fall & columns_fall).
  rewrite <- same_cost, (adm_count_Permutation _ _ same) in cheaper. setoid_rewrite same in among.
  rewrite <- same_requests, <- (map_id used), <- flat_map_concat_map, same in carried.
  rewrite flat_map_concat_map, map_id in carried.
  assert (within : forall w, In w ws -> on_path n w).
  { intros w member u v on_w. apply in_all_to_all. rewrite <- carried. apply in_concat. eauto. }
  unfold no_grooming_below. rewrite to_Z_of_nat. apply (each_sizes_never_closed _ _ ws).
  - exact (falling_heads _ (fun w x => has_adm x w) _ _ columns_fall).
  - apply Forall_forall. intros w member. destruct (among w member) as [load%fits nonempty].
    enough (2 * length w + adms w <= adms w * adms w)%nat by (unfold plausible, size_of; lia).
    apply (requests_on_adms n), (NoDup_concat_member ws); rewrite ?carried;
      auto using NoDup_all_to_all.
  - apply Forall_forall. intros w member. apply inj_le. rewrite <- (seq_length n 0).
    apply adms_le_length. intros x (u & v & inside%(within w member) & at_end)%in_endpoints.
    apply in_seq. lia.
  - unfold size_of. rewrite zsum_of_nat. fold (adm_count ws). lia.
  - rewrite zsum_of_nat, <- length_concat, carried. apply Z.div_le_upper_bound; [lia |].
    pose proof (double_length_all_to_all n). nia.
  - apply (sizes_never_closed n ratio ws) with (nodes := nodes); try assumption.
    + apply Forall_forall. now intros w [load%fits _]%among.
    + intros x y x_node y_node different. rewrite carried. apply in_all_to_all. lia.
    + revert rows_fall. apply falling_weaken. intros x y. rewrite !rank_row_of.
      unfold row_number, row_of. now rewrite !ones_map, !(zsum_Permutation _ _ _ same).
Qed.

Local Open Scope string_scope.
Local Open Scope Z_scope.

Definition ring_exhaustive_bound (bounds : limits) (i : instance) (evidence : members) : result Z :=
  require no_repeats i else repeats in
  let* goal := member "goal" integer evidence in
  require one_unit_a_pair i
  else invalid "bound-traffic" "ring-exhaustive holds only for all-to-all traffic" in
  let* _ := no_grooming_below bounds (node_count i) (ratio i) goal in
  Ok goal.

Lemma ring_exhaustive_bound_sound bounds i evidence b :
  well_posed i -> on_ring_only (topology i) = true ->
    ring_exhaustive_bound bounds i evidence = Ok b -> lower_bound i b.
Proof.
  unfold ring_exhaustive_bound. intros posed [rightward ring]%ring_only_one_way accepted.
  passed accepted as distinct. passed accepted with goal as stated. passed accepted as many.
  passed accepted with left as closed. injection accepted as <-.
  pose proof posed as (some_node & positive & _).
  apply bound_in_units_sound; [assumption .. |]. intros ws carried fits. rewrite ring in fits.
  apply (no_grooming_below_sound _ _ _ _ _ ws closed); [lia | |].
  - rewrite carried. now apply all_pairs.
  - intros w load%fits. cbn in load. unfold capacity in load. lia.
Qed.

Definition ring_exhaustive : rule := {|
  name := "ring-exhaustive"; keys := ["goal"]; holds_on := on_ring_only;
  derive := ring_exhaustive_bound; derive_sound := ring_exhaustive_bound_sound
|}.
