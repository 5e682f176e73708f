(** [halves]. Take first the half that the search does, and put the nodes of each half and the
    wavelengths in order. The grooming's sizes are then among those that are tried. *)
From Coq Require Import Bool String List Lia Permutation Sorted ZArith ZifyBool.
From Grooming Require Import Statement Rules.Counting Rules.Tools.Numbers.
From Grooming.Basics Require Import Adms AllToAll IntegerSums Lists Sums.
From Grooming Require Import LowerBounds.Worth CheckerStatement.
From Grooming.Checker Require Import Result Sorting Units Reading.Json.
From Grooming.Checker.Rules Require Import Rule Traffic Work.
From Grooming.Checker.Rules.RingExhaustive Require Import Order Search Rows Rule.
From Grooming.Checker.Rules.Halves Require Import Search Links Rows.
Import ListNotations.
Local Open Scope Z_scope.

Lemma some_dense_size ratio c taken adms crossing :
  Forall (fun c => 0 < total c /\ 0 <= room ratio c) (c :: taken) ->
  zsum total (c :: taken) <= adms -> crossing <= zsum (room ratio) (c :: taken) ->
  existsb (fun c => crossing * total c <=? adms * room ratio c) (c :: taken) = true.
Proof.
  rewrite Forall_forall. intros proper few enough. apply not_false_is_true. intros none.
  assert (thin : zsum (fun c => 1 + adms * room ratio c) (c :: taken)
    <= zsum (fun c => crossing * total c) (c :: taken)).
  { apply zsum_le. intros c' member. apply Z.nlt_ge. intros dense.
    rewrite (proj2 (existsb_exists _ _)) in none; [easy |]. exists c'. split; [assumption | lia]. }
  rewrite zsum_add, zsum_const, !zsum_scale in thin. cbn [length] in thin.
  assert (0 <= zsum total (c :: taken)) by (apply zsum_nonneg; intros c' []%proper; lia).
  assert (0 <= zsum (room ratio) (c :: taken)) by (apply zsum_nonneg; now intros c' []%proper).
  clear proper none. nia.
Qed.

Lemma each_sizes_never_closed ratio close taken :
  Forall (fun c => 0 < total c /\ 0 <= room ratio c) taken ->
  forall fuel sizes choices adms crossing, drawn taken choices ->
  zsum total taken <= adms -> crossing <= zsum (room ratio) taken ->
  never_closed (close (sizes ++ taken)) ->
  never_closed (each_sizes ratio close fuel sizes choices adms crossing).
Proof.
  induction taken as [| c taken IH];
    intros proper [| fuel] sizes choices adms crossing among few enough open b b' closed;
    try discriminate closed; cbn [each_sizes] in closed;
    passed closed with b1 as paid; passed closed with b2 as here.
  { rewrite zsum_nil, app_nil_r in *. replace (_ && _) with true in here by lia.
    now apply open in here. }
  destruct (proj1 (existsb_exists _ _) (some_dense_size _ _ _ _ _ proper few enough))
    as (best & member & dense).
  apply Forall_inv_tail in proper. rewrite zsum_cons in few, enough.
  assert (rest : 0 <= zsum total taken).
  { apply zsum_nonneg. rewrite Forall_forall in proper. intros c' []%proper. lia. }
  clear paid here. revert b2 closed.
  induction choices as [| next choices IH']; [inversion among |]. intros b2 closed.
  rewrite (proj2 (existsb_exists _ _)) in closed
    by (exists best; split; [now apply (drawn_incl _ _ among) | assumption]).
  cbn [negb] in closed. passed closed with b3 as child.
  inversion among as [| ? ? ? now | ? ? ? later]; subst; [| now apply IH' in closed].
  replace (_ <=? _) with true in child by lia. revert child.
  apply IH; [assumption .. | lia | lia | now rewrite <- app_assoc].
Qed.

(** If those on the [side] rank higher, a falling list has them first. *)
Lemma falling_parts {A} (side : A -> bool) f g l :
  (forall a b, f b <= f a -> side a = side b -> g b <= g a) ->
  (forall a b, f b <= f a -> side b = true -> side a = true) -> falling f l ->
  l = filter side l ++ filter (fun a => negb (side a)) l /\
  falling g (filter side l) /\ falling g (filter (fun a => negb (side a)) l).
Proof.
  intros within across. induction 1 as [| a l _ (parts & one & two) below];
    [repeat constructor |].
  rewrite Forall_forall in below. cbn [filter]. destruct (side a) eqn:first; cbn [negb app].
  - split; [congruence |]. split; [| assumption]. constructor; [assumption |].
    apply Forall_forall. intros b [member same]%filter_In. apply within; [auto | congruence].
  - split; [| split; [assumption |]].
    + destruct (filter side l) as [| b rest] eqn:some; [cbn [app] in *; congruence |].
      pose proof (in_eq b rest) as member. rewrite <- some, filter_In in member.
      destruct member. rewrite (across a b) in first; auto. discriminate.
    + constructor; [assumption |]. apply Forall_forall.
      intros b [member same%negb_true_iff]%filter_In. apply within; [auto | congruence].
Qed.

Lemma filter_parts {A} (side : A -> bool) l l' :
  (forall a, In a l -> side a = true) -> (forall a, In a l' -> side a = false) ->
  filter side (l ++ l') = l /\ filter (fun a => negb (side a)) (l ++ l') = l'.
Proof.
  intros one two. induction l as [| a l IH]; cbn [app filter].
  - induction l' as [| a l' IH]; [easy |]. cbn [filter]. rewrite two by now left.
    destruct IH as [-> ->]; auto with datatypes.
  - rewrite one by now left. destruct IH as [-> ->]; auto with datatypes.
Qed.

Lemma adms_among_range nodes w : 0 <= adms_among nodes w <= Z.of_nat (length nodes).
Proof.
  unfold adms_among. induction nodes; [cbn; lia |]. rewrite zsum_cons. cbn [length]. lia.
Qed.

Lemma in_order (side : nat -> bool) (heavy head : wavelength -> Z) first second used :
  (forall x, In x first -> side x = true) -> (forall y, In y second -> side y = false) ->
  (forall w, 0 <= heavy w) -> exists first' second' ws,
  Permutation first first' /\ Permutation second second' /\ Permutation used ws /\
  (forall half, half = first' \/ half = second' ->
    falling (row_rank (map heavy ws)) (map (row_of ws) half)) /\
  falling (column_number has_adm head (first' ++ second')) ws.
Proof.
  intros one two sign. pose (key x := zsum (fun w => Z.b2z (has_adm x w) * heavy w) used).
  assert (range : forall x, 0 <= key x <= zsum heavy used).
  { split; [apply zsum_nonneg | apply zsum_le]; intros w _; specialize (sign w); nia. }
  destruct (both_falling has_adm (fun x => Z.b2z (side x) * (1 + zsum heavy used) - key x) head
    (first ++ second) used) as (nodes & ws & same_nodes & same & rows_fall & columns_fall).
  assert (ranks : forall x,
    row_rank (map heavy ws) (row_of ws x) = row_number has_adm (fun x => - key x) ws x).
  { intros x. pose proof (rank_row_of ws x) as plain. unfold row_rank, rank, row_number in *.
    replace (scale (row_of ws x)) with (scale ws) in *
      by (clear; unfold row_of; induction ws; cbn [map scale]; congruence).
    unfold row_of at 1, key. rewrite sum_on_map, (zsum_Permutation _ _ _ same). lia. }
  apply (falling_parts side _ (fun x => row_rank (map heavy ws) (row_of ws x))) in rows_fall
    as (parts & first_falls & second_falls).
  - destruct (filter_parts side first second one two) as [is_first is_second].
    exists (filter side nodes), (filter (fun x => negb (side x)) nodes), ws. rewrite <- parts.
    repeat split; try assumption.
    + rewrite <- is_first at 1. now apply Permutation_filter.
    + rewrite <- is_second at 1. now apply Permutation_filter.
    + intros half [-> | ->]; now apply falling_map.
  - intros x y. rewrite !ranks. unfold row_number. intros falls together. rewrite together in falls.
    clear - falls. lia.
  - intros x y. unfold row_number. intros falls y_first. rewrite y_first in falls.
    destruct (side x); [reflexivity |]. cbn [Z.b2z] in falls.
    generalize (binary_bits (has_adm x) ws), (binary_bits (has_adm y) ws), (range x), (range y).
    clear - falls. nia.
Qed.

Lemma concat_Permutation {A} (l l' : list (list A)) :
  Permutation l l' -> Permutation (concat l) (concat l').
Proof.
  intros same. now rewrite <- (map_id l), <- (map_id l'), <- !flat_map_concat_map, same.
Qed.

Section Grooming.
  Variables (n : nat) (ratio goal : Z) (used : list wavelength).
  Hypotheses (sign : 0 <= ratio) (carried : Permutation (concat used) (all_to_all n))
    (nonempty : forall w, In w used -> (1 <= length w)%nat)
    (cheaper : Z.of_nat (adm_count used) < goal).

  Lemma within w : In w used -> on_path n w.
  Proof.
    intros member u v on_w. apply in_all_to_all. rewrite <- carried. apply in_concat. eauto.
  Qed.

  Lemma halves_never_closed fuel first second : Permutation (seq 0 n) (first ++ second) ->
    at_an_end n ratio used first second -> at_an_end n ratio used second first ->
    cubes (map (size_in first second) used) <= cubes (map (size_in second first) used) ->
    never_closed (close_halves ratio fuel (length first) (length second) goal).
  Proof.
    intros everyone one two lighter. destruct (middle_link _ _ _ _ _ one) as (side & _ & out & inn).
    destruct (in_order side (fun w => weight (size_in first second w))
      (fun w => size_rank ratio (Z.of_nat (length first) + Z.of_nat (length second))
                  (size_in first second w)) first second used out inn)
      as (first' & second' & ws & same_first & same_second & same & rows_fall & columns_fall).
    { intros w. generalize (adms_among_range first w), (adms_among_range second w).
      unfold weight, total. cbn [size_in fst snd]. lia. }
    assert (sizes : forall w, size_in first' second' w = size_in first second w /\
                              size_in second' first' w = size_in second first w).
    { intros w. unfold size_in, adms_among.
      now rewrite (zsum_Permutation _ _ _ same_first), (zsum_Permutation _ _ _ same_second). }
    assert (covered : forall x y, (x < n)%nat -> (y < n)%nat -> x <> y ->
      In (request_of x y) (concat ws)).
    { intros x y x_node y_node different. rewrite <- (concat_Permutation _ _ same), carried.
      apply in_all_to_all. lia. }
    assert (ends : forall half other,
      at_an_end n ratio used half other -> at_an_end n ratio ws half other).
    { unfold at_an_end, is_link. now setoid_rewrite same. }
    assert (totals : forall w, In w ws -> total (size_in first second w) = size_of w).
    { intros w. rewrite <- same. intros fine%within.
      rewrite <- (adms_among_all n _ w everyone fine). symmetry. apply zsum_app. }
    assert (large : forall w, In w ws -> 1 < total (size_in first second w)).
    { intros w member. rewrite totals by assumption. rewrite <- same in member.
      pose proof (nonempty w member) as some.
      enough (pairs : (2 * length w + adms w <= adms w * adms w)%nat)
        by (unfold size_of; clear - some pairs; nia).
      apply (requests_on_adms n), (NoDup_concat_member used); rewrite ?carried;
        auto using NoDup_all_to_all, within. }
    intros b b' closed. unfold close_halves in closed. rewrite !to_Z_of_nat in closed.
    passed closed with b1 as paid. passed closed with choices as sorted. revert closed.
    apply (each_sizes_never_closed _ _ (map (size_in first second) ws)).
    - apply Forall_map, Forall_forall. intros w two_adms%large. split; [lia |].
      apply Z.min_glb, Z.mul_nonneg_nonneg; [assumption | apply adms_among_range ..].
    - apply (by_falling_drawn _ _ _ _ sorted).
      + apply falling_map. exact (falling_heads _ (fun w x => has_adm x w) _ _ columns_fall).
      + intros c (w & <- & two_adms%large)%in_map_iff. rewrite filter'_filter, filter_In.
        split; [| lia]. rewrite !map'_map, !below_seq.
        enough (each : forall half, In (adms_among half w) (map to_Z (seq 0 (S (length half)))))
          by (apply in_prod; apply each).
        intros half. apply in_map_iff. exists (Z.to_nat (adms_among half w)).
        rewrite to_Z_of_nat, in_seq. generalize (adms_among_range half w). clear. lia.
    - rewrite zsum_map, (zsum_ext _ _ _ totals), <- (zsum_Permutation _ _ _ same). unfold size_of.
      rewrite zsum_of_nat. fold (adm_count used). lia.
    - apply Z.le_0_sub. eapply Z.le_trans; [| apply (waste_within_surplus n); auto].
      auto using zsum_nonneg, waste_nonneg.
    - cbn [app]. rewrite (Permutation_length same_first), (Permutation_length same_second) in *.
      rewrite <- (map_ext _ _ (fun w => proj1 (sizes w))).
      apply (sizes_never_closed n); eauto using at_an_end_Permutation;
        rewrite ?(map_ext _ _ (fun w => proj1 (sizes w))).
      + rewrite (map_ext _ _ (fun w => proj2 (sizes w))). unfold cubes in *.
        now rewrite !zsum_map, !(zsum_Permutation _ _ _ same) in *.
      + now rewrite map_map.
      + revert columns_fall. apply falling_weaken. intros w w'. unfold column_number.
        now rewrite (proj1 (sizes w)), (proj1 (sizes w')).
  Qed.

  Hypothesis fits : forall w x, In w used -> Z.of_nat (load w x) <= ratio.

  Lemma is_link_at k side : (forall u v, (u < v < n)%nat ->
    xorb (side u) (side v) = true -> (u <= k < v)%nat) -> is_link ratio used side.
  Proof.
    intros across w member. rewrite <- (fits w k member). unfold load.
    rewrite <- (Z.mul_1_l (Z.of_nat _)), <- zsum_const, zsum_filter. apply zsum_le.
    intros [u v] crosses%(within w member). specialize (across u v crosses). cbn [fst snd].
    clear - across. destruct (xorb _ _), (_ && _) eqn:loads; cbn [Z.b2z]; lia.
  Qed.

  Lemma two_ends k : (k <= n)%nat -> seq 0 n = seq 0 k ++ seq k (n - k) /\
    at_an_end n ratio used (seq 0 k) (seq k (n - k)) /\
    at_an_end n ratio used (seq k (n - k)) (seq 0 k).
  Proof.
    intros inside. assert (parts : seq 0 n = seq 0 k ++ seq k (n - k))
      by (rewrite <- seq_app; f_equal; lia).
    assert (different : different_nodes n (seq 0 k ++ seq k (n - k))).
    { rewrite <- parts. split; [apply seq_NoDup |]. intros x. rewrite in_seq. lia. }
    split; [assumption |]. unfold at_an_end. rewrite !seq_length. split; split.
    - assumption.
    - exists (fun x => x). rewrite map_id. split; [| split; [reflexivity |]].
      + intros i. apply (is_link_at (i - 1)). intros u v.
        destruct (Nat.ltb_spec u i), (Nat.ltb_spec v i); cbn [xorb]; lia.
      + intros y. rewrite in_seq. lia.
    - revert different. apply different_Permutation, Permutation_app_comm.
    - exists (fun x => n - 1 - x)%nat. split; [| split].
      + intros i. apply (is_link_at (n - 1 - i)). intros u v.
        destruct (Nat.ltb_spec (n - 1 - u) i), (Nat.ltb_spec (n - 1 - v) i); cbn [xorb]; lia.
      + symmetry. apply NoDup_Permutation_bis;
          [apply seq_NoDup | now rewrite map_length, !seq_length |].
        intros d. rewrite in_seq, in_map_iff. exists (n - 1 - d)%nat. rewrite in_seq. lia.
      + intros y. rewrite in_seq. lia.
  Qed.

  Lemma some_placement bounds b : no_placement_below bounds n ratio goal <> Ok b.
  Proof.
    unfold no_placement_below. intros closed. passed closed with b1 as closed_first.
    destruct (two_ends (n / 2)) as (parts & one & two); [apply Nat.div_le_upper_bound; lia |].
    set (left := seq 0 (n / 2)) in *. set (right := seq (n / 2) _) in *.
    destruct (Z.le_ge_cases (cubes (map (size_in left right) used))
                            (cubes (map (size_in right left) used))) as [lighter | lighter];
      apply (halves_never_closed (Z.to_nat (max_work bounds))) in lighter;
      try (assumption || rewrite parts; auto using Permutation_app_comm);
      unfold left, right in lighter; rewrite !seq_length in lighter.
    - now apply lighter in closed_first.
    - destruct (Nat.eqb_spec (n / 2) (n - n / 2)) as [even |]; [| now apply lighter in closed].
      rewrite <- even in *. now apply lighter in closed_first.
  Qed.
End Grooming.

Local Open Scope string_scope.
Local Open Scope Z_scope.

Definition halves_bound (bounds : limits) (i : instance) (evidence : members) : result Z :=
  require no_repeats i else repeats in
  let* goal := member "goal" integer evidence in
  require one_unit_a_pair i
  else invalid "bound-traffic" "halves holds only for all-to-all traffic" in
  let* _ := no_placement_below bounds (node_count i) (ratio i) goal in
  Ok goal.

Lemma halves_bound_sound bounds i evidence b :
  well_posed i -> on_path_only (topology i) = true -> halves_bound bounds i evidence = Ok b ->
    lower_bound i b.
Proof.
  unfold halves_bound. intros posed [rightward path]%path_only_one_way accepted.
  passed accepted as distinct. passed accepted with goal as stated. passed accepted as many.
  passed accepted with left as closed. injection accepted as <-.
  pose proof posed as (some_node & positive & _).
  apply bound_in_units_sound; [assumption .. |]. intros ws carried fits. rewrite path in fits.
  destruct (without_empty ws) as (used & same_requests & <- & among).
  apply Z.nlt_ge. intros cheaper. revert closed. apply (some_placement _ _ _ used).
  - lia.
  - rewrite same_requests, carried. now apply all_pairs.
  - now intros w []%among.
  - assumption.
  - intros w x [load%fits _]%among. specialize (load x). unfold capacity in load. lia.
Qed.

Definition halves : rule := {|
  name := "halves"; keys := ["goal"]; holds_on := on_path_only;
  derive := halves_bound; derive_sound := halves_bound_sound
|}.
