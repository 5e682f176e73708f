(** The rows of a real grooming pass every test of the search. *)
From Coq Require Import Bool List Lia Permutation Sorted ZArith ZifyBool.
From Grooming Require Import Statement Basics.Adms Basics.IntegerSums Basics.Lists.
From Grooming.Checker Require Import Sorting.
From Grooming.Checker.Rules.RingExhaustive Require Import Order Search.
Import ListNotations.
Local Open Scope Z_scope.

Definition has_adm (x : nat) (w : wavelength) : bool := existsb (Nat.eqb x) (endpoints w).
Definition row_of (ws : list wavelength) (x : nat) : row := map (has_adm x) ws.
Definition adms_among (nodes : list nat) (w : wavelength) : Z :=
  zsum (fun x => Z.b2z (has_adm x w)) nodes.
Definition request_of (x y : nat) : request := (Nat.min x y, Nat.max x y).

Lemma has_adm_In x w : has_adm x w = true <-> In x (endpoints w).
Proof.
  unfold has_adm. rewrite existsb_exists. split.
  - now intros (y & member & ->%Nat.eqb_eq).
  - exists x. auto using Nat.eqb_refl.
Qed.

Lemma request_has_adms x y w : In (request_of x y) w -> has_adm x w = true /\ has_adm y w = true.
Proof.
  intros member. split; apply has_adm_In, in_endpoints; exists (Nat.min x y), (Nat.max x y);
    (split; [assumption | lia]).
Qed.

Lemma zsum_member_le {A} (f : A -> Z) least l a :
  (forall b, In b l -> least <= f b) -> In a l ->
  f a + least * (Z.of_nat (length l) - 1) <= zsum f l.
Proof.
  intros each (rest & same)%pull_to_front.
  rewrite (zsum_Permutation _ _ _ same), (Permutation_length same), zsum_cons. cbn [length].
  enough (summed : zsum (fun _ => least) rest <= zsum f rest)
    by (rewrite zsum_const in summed; lia).
  apply zsum_le. intros b member. apply each. rewrite same. now right.
Qed.

Lemma ones_map {A} (f : A -> bool) l : ones (map f l) = zsum (fun a => Z.b2z (f a)) l.
Proof.
  induction l as [| a l IH]; [reflexivity |]. rewrite zsum_cons. cbn [map ones].
  destruct (f a); lia.
Qed.

Lemma common_map {A} (f g : A -> bool) l :
  common (map f l) (map g l) = zsum (fun a => Z.b2z (f a && g a)) l.
Proof.
  induction l as [| a l IH]; [reflexivity |]. rewrite zsum_cons. cbn [map common].
  destruct (f a && g a); lia.
Qed.

Lemma update_map {A} f (g : A -> bool) h l :
  update f (map g l) (map h l) = map (fun a => f (g a) (h a)) l.
Proof. induction l; cbn [map update]; congruence. Qed.

Lemma rank_row_of ws x :
  rank (row_of ws x) = row_number has_adm (fun x => - ones (row_of ws x)) ws x.
Proof.
  unfold rank, row_number. generalize (- ones (row_of ws x)). intros head.
  enough (same : scale (row_of ws x) = scale ws /\
    binary Z.b2z (row_of ws x) = binary (fun w => Z.b2z (has_adm x w)) ws) by lia.
  unfold row_of. induction ws as [| w ws [scales digits]]; cbn [map scale binary]; lia.
Qed.

Lemma in_all_rows r : In r (all_rows (length r)).
Proof.
  enough (exists count, (count <= length r)%nat /\ In r (rows_with (length r) count))
    as (count & few & member) by (apply in_flat_map; exists count; rewrite in_seq; intuition lia).
  induction r as [| [] r (count & few & member)]; [exists O; simpl; auto | exists (S count) |
    exists count; destruct count]; cbn [length rows_with]; rewrite !map'_map;
    auto using in_map with datatypes arith.
Qed.

Lemma falling_ascending {A} (f : A -> Z) l : falling f l -> ascending Z.geb (map f l) = true.
Proof.
  induction 1 as [| a [| b l] _ IH below]; [reflexivity .. |]. apply Forall_inv in below.
  apply andb_true_intro. split; [lia | exact IH].
Qed.

Lemma can_take_rows (own : nat -> row) least nodes test live :
  (forall x, In x nodes -> In (own x) live /\ least <= ones (own x)) -> forall spare,
  zsum (fun x => ones (own x) - least) nodes <= spare ->
  can_take least spare (zsum (fun x => Z.b2z (test (own x))) nodes) test live = true.
Proof.
  intros each spare enough. unfold can_take. set (count := zsum _ nodes).
  destruct (Z.eqb_spec count 0) as [| some]; [reflexivity |]. apply not_false_is_true. intros none.
  assert (dear : zsum (fun x => (spare + 1) * Z.b2z (test (own x))) nodes
    <= zsum (fun x => count * (ones (own x) - least)) nodes).
  { apply zsum_le. intros x [member long]%each.
    assert (0 <= count) by (apply zsum_nonneg; lia). destruct (test (own x)) eqn:passes; [| nia].
    apply Z.nlt_ge. intros cheap. rewrite (proj2 (existsb_exists _ _)) in none; [easy |].
    exists (own x). rewrite passes. split; [assumption | cbn [Z.b2z] in cheap; lia]. }
  rewrite !zsum_scale in dear. fold count in dear.
  assert (0 <= count) by (apply zsum_nonneg; lia). clear none. nia.
Qed.

Lemma adms_by_rows nodes ws :
  zsum id (map (adms_among nodes) ws) = zsum (fun x => ones (row_of ws x)) nodes.
Proof.
  rewrite zsum_map. unfold id, adms_among. rewrite zsum_swap. apply zsum_ext. intros x _.
  symmetry. apply ones_map.
Qed.

Lemma can_fill_rows nodes ws live : incl (map (row_of ws) nodes) live ->
  can_fill (Z.of_nat (length nodes)) (map (adms_among nodes) ws) live = true.
Proof.
  intros among. unfold can_fill. generalize (ones (hd [] live)). intros least.
  destruct (existsb _ live) eqn:shorter; [apply orb_true_r |]. rewrite orb_false_r, adms_by_rows.
  rewrite Z.mul_comm, <- zsum_const, <- zsum_sub.
  assert (each : forall x, In x nodes -> In (row_of ws x) live /\ least <= ones (row_of ws x)).
  { intros x member%(in_map (row_of ws))%among. split; [assumption |]. apply Z.nlt_ge. intros short.
    rewrite (proj2 (existsb_exists _ _)) in shorter; [easy |]. exists (row_of ws x).
    split; [assumption | lia]. }
  pose proof (fun test => can_take_rows _ _ _ test _ each _ (Z.le_refl _)) as takes.
  revert takes. generalize (zsum (fun x => ones (row_of ws x) - least) nodes). intros spare.
  assert (dropped : forall x, id (row_of ws x) = row_of ws x) by reflexivity. revert dropped.
  generalize (@id row). generalize (row_of ws) at 1 3. clear. intros own.
  induction ws as [| w ws IH]; intros rest dropped takes; [reflexivity |]. cbn [map each_filled].
  rewrite IH, andb_true_r by (assumption || (intros x; now rewrite dropped)).
  apply andb_true_intro. split.
  - rewrite <- (takes (fun r => hd false (rest r))). f_equal.
    apply zsum_ext. intros x _. now rewrite dropped.
  - rewrite <- (takes (fun r => negb (hd false (rest r)))). f_equal. unfold adms_among.
    rewrite <- (Z.mul_1_l (Z.of_nat _)), <- zsum_const, <- zsum_sub.
    apply zsum_ext. intros x _. rewrite dropped. cbn [row_of map hd]. now destruct (has_adm x w).
Qed.

Lemma sum_on_row nodes ws x :
  sum_on (row_of ws x) (map (adms_among nodes) ws) =
  zsum (fun y => common (row_of ws y) (row_of ws x)) nodes.
Proof.
  unfold row_of. erewrite zsum_ext by (intros; apply common_map). rewrite zsum_swap.
  induction ws as [| w ws IH]; [reflexivity |]. rewrite zsum_cons, <- IH. cbn [map sum_on].
  destruct (has_adm x w).
  - f_equal. apply zsum_ext. intros y _. now rewrite andb_true_r.
  - rewrite (zsum_ext _ (fun _ => 0)), zsum_const; [lia |]. intros y _. now rewrite andb_false_r.
Qed.

Lemma positive_on_row nodes ws x :
  In x nodes -> positive_on (row_of ws x) (map (adms_among nodes) ws) = true.
Proof.
  intros member. unfold row_of. induction ws as [| w ws IH]; [reflexivity |].
  cbn [map positive_on]. rewrite IH. unfold adms_among.
  apply (zsum_member_le (fun x => Z.b2z (has_adm x w)) 0) in member; lia.
Qed.

(** The requests of [some] wavelengths. *)
Fixpoint carried_on (some : row) (ws : list wavelength) : list request :=
  match some, ws with
  | b :: some, w :: ws => (if b then w else []) ++ carried_on some ws
  | _, _ => []
  end.

Lemma confined_carried x y ws : forall some, In (request_of x y) (concat ws) ->
  confined some (row_of ws x) (row_of ws y) = true -> In (request_of x y) (carried_on some ws).
Proof.
  induction ws as [| w ws IH]; [easy |]. intros [| b some]; [easy |]. cbn. rewrite !in_app_iff.
  intros [here | later] [first others]%andb_prop; [left | auto].
  destruct (request_has_adms _ _ _ here) as [at_x at_y]. rewrite at_x, at_y in first.
  now destruct b.
Qed.

Lemma length_carried_on ratio some : 0 <= ratio -> forall ws,
  Forall (fun w => Z.of_nat (length w) <= ratio) ws ->
  Z.of_nat (length (carried_on some ws)) <= ratio * ones some.
Proof.
  intros sign. induction some as [| b some IH]; [cbn; lia |].
  intros ws [| w others fits rest%IH]; cbn [carried_on ones].
  - specialize (IH [] (Forall_nil _)). destruct b; cbn [length]; lia.
  - rewrite app_length. destruct b; cbn [length]; lia.
Qed.

Section Grooming.
  Variables (n : nat) (ratio : Z) (ws : list wavelength).
  Hypothesis sign : 0 <= ratio.
  Hypothesis fits : Forall (fun w => Z.of_nat (length w) <= ratio) ws.
  Hypothesis covered :
    forall x y, (x < n)%nat -> (y < n)%nat -> x <> y -> In (request_of x y) (concat ws).

  Definition different_nodes (l : list nat) : Prop := NoDup l /\ forall x, In x l -> (x < n)%nat.

  Lemma rows_meet x y :
    (x < n)%nat -> (y < n)%nat -> x <> y -> 1 <= common (row_of ws x) (row_of ws y).
  Proof.
    intros x_node y_node different. unfold row_of. rewrite common_map.
    destruct (proj1 (in_concat _ _) (covered x y x_node y_node different))
      as (w & member & [at_x at_y]%request_has_adms).
    apply (zsum_member_le (fun w => Z.b2z (has_adm x w && has_adm y w)) 0) in member; lia.
  Qed.

  Lemma forced_requests some placed : different_nodes placed -> exists requests,
    forced some (map (row_of ws) placed) = Z.of_nat (length requests) /\ NoDup requests /\
    forall r, In r requests -> In r (carried_on some ws) /\ In (fst r) placed /\ In (snd r) placed.
  Proof.
    intros [distinct nodes]. induction distinct as [| x others fresh distinct IH].
    { exists []. split; [reflexivity |]. split; [constructor | easy]. }
    destruct IH as (earlier & counted & once & carried); [auto with datatypes |].
    set (partners := filter (fun y => confined some (row_of ws x) (row_of ws y)) others).
    exists (map (request_of x) partners ++ earlier). split; [| split].
    - cbn [map forced]. rewrite counted, app_length, map_length, zsum_map.
      rewrite <- (zsum_filter (fun _ => 1)), zsum_const. fold partners. lia.
    - apply NoDup_app; [| assumption |].
      + apply NoDup_map_injective; [| now apply NoDup_filter]. intros y z _ _ [= low high]. lia.
      + intros r (y & <- & _)%in_map_iff (_ & low & high)%carried. cbn in low, high.
        destruct (Nat.le_ge_cases x y);
          [rewrite Nat.min_l in low | rewrite Nat.max_l in high]; auto.
    - intros r [(y & <- & [member stuck]%filter_In)%in_map_iff | old%carried]%in_app_or;
        [| intuition auto with datatypes].
      split; [apply confined_carried; [apply covered |]; auto with datatypes; congruence |].
      cbn [request_of fst snd].
      split; [apply Nat.min_case | apply Nat.max_case]; auto with datatypes.
  Qed.

  Lemma rows_have_room sets placed :
    different_nodes placed -> have_room ratio sets (map (row_of ws) placed) = true.
  Proof.
    intros different. apply forallb_forall. intros some _. apply Z.leb_le.
    destruct (forced_requests some placed different) as (requests & -> & once & carried).
    rewrite <- (length_carried_on ratio some sign ws fits).
    apply inj_le, NoDup_incl_length; [assumption |]. now intros r []%carried.
  Qed.

  Lemma rows_stay_live x placed nodes live :
    different_nodes (placed ++ nodes) -> In x placed -> drawn (map (row_of ws) nodes) live ->
    drawn (map (row_of ws) nodes) (still_live (Z.of_nat (length nodes)) (row_of ws x)
      (map (row_of ws) placed) (map (adms_among nodes) ws) live).
  Proof.
    intros [distinct inside] newest taken.
    assert (meet : forall z y, In z placed -> In y nodes ->
      1 <= common (row_of ws y) (row_of ws z)).
    { intros z y early late. apply rows_meet; auto with datatypes. intros ->.
      apply in_split in late as (before & after & ->). rewrite app_assoc in distinct.
      apply NoDup_remove_2 in distinct. rewrite !in_app_iff in distinct. tauto. }
    unfold still_live. rewrite filter'_filter. apply drawn_filter; [assumption |].
    intros r (y & <- & member)%in_map_iff. rewrite positive_on_row, andb_true_r by assumption.
    apply andb_true_intro. split; [apply Z.leb_le; auto |].
    rewrite map_map. apply forallb_forall.
    intros entry [(z & <- & early)%in_map_iff _]%filter_In. rewrite sum_on_row.
    pose proof (zsum_member_le _ 1 nodes y (fun y => meet z y early) member). lia.
  Qed.
End Grooming.
