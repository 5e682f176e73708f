(** With its nodes and wavelengths in order, a real grooming's case is never closed. *)
From Coq Require Import Bool List Lia Permutation Sorted ZArith ZifyBool.
From Grooming Require Import Statement Basics.IntegerSums Basics.Lists Rules.Tools.Numbers.
From Grooming Require Import CheckerStatement.
From Grooming.Checker Require Import Result Sorting.
From Grooming.Checker.Rules.RingExhaustive Require Import Order Search Rows Rule.
From Grooming.Checker.Rules.Halves Require Import Search Links.
Import ListNotations.
Local Open Scope Z_scope.

Lemma drawn_map {A B} (f : A -> B) taken l : drawn taken l -> drawn (map f taken) (map f l).
Proof. induction 1; cbn [map]; now constructor. Qed.

Lemma by_falling_drawn {A} (rank : A -> Z) l sorted taken :
  by_falling rank l = Ok sorted -> falling rank taken -> incl taken l -> drawn taken sorted.
Proof.
  unfold by_falling. intros accepted falls among. passed accepted as ordered.
  injection accepted as <-. rewrite map'_map.
  replace taken with (map snd (map (fun a => (rank a, a)) taken)) by now rewrite map_map, map_id.
  apply drawn_map, (falling_drawn fst); [apply ascending_sorted; [lia | assumption] | |].
  - now apply falling_map.
  - intros entry. rewrite sort_Permutation, map'_map. now apply incl_map.
Qed.

Lemma waste_nonneg narrow r across : 0 <= waste narrow r across.
Proof. apply zsum_nonneg. lia. Qed.

Lemma incl_shortest_first taken live : incl taken live -> incl taken (shortest_first live).
Proof. destruct live; [easy | apply incl_tl]. Qed.

Lemma in_reaching {A} ratio (on : A -> bool) (size_of : A -> size) l :
  (forall a, on a = true -> 1 <= fst (size_of a)) -> forall own across most,
  own <= sum_on (map on l) (map (fun a => fst (size_of a) - 1) l) ->
  across <= sum_on (map on l) (map (fun a => snd (size_of a)) l) ->
  sum_on (map on l) (map (fun a => narrow ratio (size_of a) * snd (size_of a)) l) <= most ->
  In (map on l) (reaching ratio (map size_of l) own across most).
Proof.
  intros vacant. induction l as [| a l IH]; cbn [map sum_on reaching]; intros own across most.
  { intros. replace (_ && _) with true by lia. now left. }
  rewrite rev_append_rev, !map'_map. specialize (vacant a).
  destruct (on a), (Z.ltb_spec (fst (size_of a)) 1); intros; rewrite ?in_app_iff, <- ?in_rev;
    [lia | left | | right]; apply in_map, IH; lia.
Qed.

Definition size_in (half other : list nat) (w : wavelength) : size :=
  (adms_among half w, adms_among other w).

Section Grooming.
  Variables (n : nat) (ratio : Z) (ws : list wavelength).
  Hypothesis sign : 0 <= ratio.
  Hypothesis covered :
    forall x y, (x < n)%nat -> (y < n)%nat -> x <> y -> In (request_of x y) (concat ws).

  Local Notation rows := (map (row_of ws)).
  Local Notation count nodes := (Z.of_nat (length nodes)).
  Local Notation sizes half other := (map (size_in half other) ws).

  Lemma place_never_closed narrow behind ahead finish nodes :
    forall placed head surplus live live_ahead,
    different_nodes n ((placed ++ behind) ++ nodes) -> different_nodes n (nodes ++ ahead) ->
    drawn (rows nodes) live -> drawn (rows ahead) live_ahead ->
    falling (column_number has_adm head (nodes ++ ahead)) ws ->
    zsum (fun x => waste narrow (row_of ws x) (rows behind)) nodes <= surplus ->
    (forall done head live, Permutation (placed ++ nodes) done -> drawn (rows ahead) live ->
      falling (column_number has_adm head ahead) ws ->
      never_closed (finish (rows done) (map head ws) live)) ->
    never_closed (place narrow (rows behind) (count ahead) (map (adms_among ahead) ws) finish
      (length nodes) (rows placed) (map (adms_among nodes) ws) (map head ws) surplus
      live live_ahead).
  Proof.
    induction nodes as [| x nodes IH];
      intros placed head surplus live live_ahead different apart taken waiting ordered little open.
    { apply open; now rewrite ?app_nil_r. }
    apply (different_Permutation _ _ _ (Permutation_sym (Permutation_middle _ _ _))) in different.
    assert (beside : different_nodes n ([x] ++ ahead)).
    { apply (different_app n nodes). revert apart.
      apply different_Permutation, Permutation_middle. }
    apply (different_app n [x]) in apart as [_ apart].
    set (head' := fun w => 2 * head w + Z.b2z (has_adm x w)).
    assert (ordered' : falling (column_number has_adm head' (nodes ++ ahead)) ws).
    { revert ordered. apply falling_weaken. unfold column_number, head'. cbn [app scale binary].
      lia. }
    apply (rows_stay_live n ws covered x [x]) in waiting; [| assumption | now left].
    rewrite zsum_cons in little. cbn [length place]. rewrite to_Z_of_nat.
    induction live as [| r live IH']; [inversion taken |]. intros b b' closed.
    replace (count nodes + 1) with (count (x :: nodes)) in closed, IH' by (cbn [length]; lia).
    rewrite (can_fill_rows (x :: nodes) ws (r :: live)) in closed by now apply drawn_incl.
    cbn [negb] in closed. inversion taken as [| ? ? ? here | ? ? ? later]; subst.
    - unfold row_of at 1 in closed. rewrite update_map in closed. fold head' in closed.
      rewrite (falling_ascending _ _ (falling_heads _ (fun w x => has_adm x w) _ _ ordered'))
        in closed.
      cbn [negb] in closed. passed closed with b1 as paid.
      rewrite (can_fill_rows ahead), (proj2 (Z.leb_le 0 _)) in closed; [| | now apply drawn_incl].
      2: { enough (0 <= zsum (fun x => waste narrow (row_of ws x) (rows behind)) nodes) by lia.
           auto using zsum_nonneg, waste_nonneg. }
      replace (update _ (row_of ws x) (map (adms_among _) ws)) with (map (adms_among nodes) ws)
        in closed.
      2: { unfold row_of. rewrite update_map. apply map_ext. intros w. unfold adms_among.
           rewrite zsum_cons. lia. }
      replace (update _ (row_of ws x) (map head ws)) with (map head' ws) in closed
        by (unfold row_of; now rewrite update_map).
      apply (rows_stay_live n ws covered x (x :: placed ++ behind)) in here; auto with datatypes.
      rewrite <- map_app, (can_fill_rows nodes) in closed by now apply drawn_incl.
      cbn [andb negb] in closed. passed closed with b2 as child. revert child.
      apply (IH (x :: placed)); try assumption; [lia |].
      intros done h l same. apply open. now rewrite <- Permutation_middle.
    - destruct (negb _) in closed; [now apply IH' in closed |].
      passed closed with b1 as paid. passed closed with b2 as child. now apply IH' in closed.
  Qed.

  Lemma reach x nodes : different_nodes n (x :: nodes) ->
    count nodes <= sum_on (row_of ws x) (map (adms_among nodes) ws).
  Proof.
    intros [[fresh _]%NoDup_cons_iff inside].
    rewrite sum_on_row, <- (Z.mul_1_l (count nodes)), <- zsum_const. apply zsum_le. intros y member.
    apply (rows_meet n ws covered); auto with datatypes. congruence.
  Qed.

  Lemma reach_own x half : different_nodes n half -> In x half ->
    count half - 1 <= zsum (fun w => Z.b2z (has_adm x w) * (adms_among half w - 1)) ws.
  Proof.
    intros different (rest & same)%pull_to_front.
    apply (different_Permutation _ _ _ same), reach in different.
    rewrite (Permutation_length same). unfold row_of in different. rewrite sum_on_map in different.
    cbn [length]. transitivity (count rest); [lia |]. rewrite different. apply zsum_le. intros w _.
    unfold adms_among. rewrite (zsum_Permutation _ _ _ same), zsum_cons.
    destruct (has_adm x w); cbn [Z.b2z]; lia.
  Qed.

  Lemma sizes_have_pairs half other :
    at_an_end n ratio ws half other -> has_pairs (count half) (sizes half other) = true.
  Proof.
    intros [[different _]%different_app _]. apply Z.leb_le.
    rewrite Z.mul_comm, <- zsum_const, (zsum_le _ _ _ (fun x => reach_own x half different)).
    rewrite zsum_swap, zsum_map. apply zsum_le. intros w _. cbn [size_in fst].
    erewrite zsum_ext by (intros; apply Z.mul_comm). rewrite zsum_scale. unfold adms_among. lia.
  Qed.

  Lemma waste_within_surplus half other : at_an_end n ratio ws half other ->
    zsum (fun x => waste (map (narrow ratio) (sizes half other)) (row_of ws x) (rows other)) half
    <= surplus_of ratio (count half) (count other) (sizes half other).
  Proof.
    intros placed. destruct (middle_link _ _ _ _ _ placed) as (side & link & outside & inside).
    destruct placed as [[]%different_app _]. now apply (little_waste n) with (side := side).
  Qed.

  Lemma narrow_reach narrow x other :
    sum_on (row_of ws x) (map (fun w => narrow w * adms_among other w) ws)
    <= count other + waste (map narrow ws) (row_of ws x) (rows other).
  Proof.
    unfold waste, row_of. rewrite update_map, zsum_map, sum_on_map.
    pose (shared y w := (if has_adm x w then narrow w else 0) * Z.b2z (has_adm y w)).
    transitivity (zsum (fun y => zsum (shared y) ws) other).
    - rewrite zsum_swap. apply zsum_le. intros w _. unfold shared, adms_among. rewrite zsum_scale.
      destruct (has_adm x w); cbn [Z.b2z]; lia.
    - rewrite <- (Z.mul_1_l (count other)), <- zsum_const, <- zsum_add. apply zsum_le. intros y _.
      rewrite sum_on_map. erewrite (zsum_ext (shared y)) by (intros; apply Z.mul_comm). lia.
  Qed.

  Lemma rows_first_live half other : at_an_end n ratio ws half other ->
    incl (rows half) (first_live ratio (count half) (count other) (sizes half other)).
  Proof.
    intros placed r (x & <- & member)%in_map_iff.
    pose proof (waste_within_surplus _ _ placed) as little. destruct placed as [different _].
    apply in_reaching; cbn [size_in fst snd].
    - intros w on. unfold adms_among.
      rewrite <- (zsum_member_le _ 0 half x); [rewrite on; cbn [Z.b2z]; lia | lia | assumption].
    - apply different_app in different as [different _]. rewrite sum_on_map. now apply reach_own.
    - apply reach. apply pull_to_front in member as (rest & same). apply (different_app n rest).
      revert different. apply different_Permutation. rewrite same. apply Permutation_middle.
    - rewrite map_map in little. fold (row_of ws x). rewrite narrow_reach.
      apply Z.add_le_mono_l. rewrite <- little.
      rewrite <- (zsum_member_le _ 0 half x); [lia | auto using waste_nonneg | assumption].
  Qed.

  Lemma swap_sizes half other : map swap (sizes half other) = sizes other half.
  Proof. now rewrite map_map. Qed.

  Theorem sizes_never_closed first second :
    at_an_end n ratio ws first second -> at_an_end n ratio ws second first ->
    cubes (sizes first second) <= cubes (sizes second first) ->
    (forall half, half = first \/ half = second ->
      falling (row_rank (map weight (sizes first second))) (rows half)) ->
    falling (column_number has_adm
      (fun w => size_rank ratio (count first + count second) (size_in first second w))
      (first ++ second)) ws ->
    never_closed (close_sizes ratio (length first) (length second) (sizes first second)).
  Proof.
    intros one two lighter%Z.leb_le rows_fall columns_fall b b' closed.
    unfold close_sizes in closed.
    rewrite !to_Z_of_nat, swap_sizes, !sizes_have_pairs, lighter in closed by assumption.
    cbn [andb negb] in closed. passed closed with b1 as paid.
    rewrite map_length, !(map_map _ fst) in closed. cbn [size_in fst] in closed.
    rewrite !can_fill_rows in closed by now apply incl_shortest_first, rows_first_live.
    cbn [negb] in closed.
    passed closed with live as sorted. passed closed with live_ahead as sorted_ahead.
    apply by_falling_drawn with (taken := rows first) in sorted; auto using rows_first_live.
    apply by_falling_drawn with (taken := rows second) in sorted_ahead; auto using rows_first_live.
    revert closed. rewrite (map_map _ (size_rank _ _)), (map_map _ (fun _ => 0)).
    destruct (different_app _ _ _ (proj1 one)) as [first_nodes second_nodes].
    apply (place_never_closed [] [] second _ first []); try assumption; [apply one | |].
    { rewrite (zsum_ext _ (fun _ => 0)), zsum_const; easy. }
    cbn [app]. intros behind head live' same taken ordered.
    apply (place_never_closed _ behind [] _ second []); rewrite ?app_nil_r; try assumption.
    - eapply different_Permutation; [apply Permutation_app_tail, same | apply one].
    - constructor.
    - rewrite <- waste_within_surplus by assumption. apply zsum_le. intros y _.
      apply Z.eq_le_incl, zsum_Permutation. now rewrite same.
    - cbn [app]. intros done _ _ same' _ _.
      do 2 (apply (line_up_never_closed n); eauto using at_an_end_Permutation). easy.
  Qed.
End Grooming.
