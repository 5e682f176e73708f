(** One list of prices, node by node: the most that a wavelength can still gain, and the least that
    the wavelengths of a grooming below the goal must gain between them. *)
From Coq Require Import Arith Bool List Lia Permutation ZArith.
From Grooming Require Import Statement Rules.Evidence.
From Grooming.Basics Require Import AllToAll Degrees Groomings IntegerSums.
From Grooming.LowerBounds Require Import Groups Sweep Worth.
From Grooming.Rules.Exhaustive Require Import Ahead Cut Mirror Rule.
From Grooming.Rules Require Import OnePrice.Forward OnePrice.Gain Tools.Memo Tools.Numbers.
Import ListNotations.
Local Open Scope Z_scope.

(** The list is used from the node [first] on. *)
Record price_list := PriceList { first : nat; tariff_in : tariff; mirror_price : Z }.

Definition proper_list (p : price_list) : Prop :=
  0 <= adm (tariff_in p) /\ 0 <= mirror_price p /\
  forall x t, In t (terms_at (tariff_in p) x) -> proper t.

(** What a list says at one node. An ended row is [ends :: groups left]. [gained] is what a
    wavelength does gain from the node on: it serves the proof alone. *)
Record view := View {
  on_arriving : groups -> Z;
  on_ending : list nat -> Z;
  on_starting : list nat -> nat -> Z;
  allowance : Z -> Z;
  gained : wavelength -> Z
}.

Definition no_view : view :=
  View (fun _ => 0) (fun _ => 0) (fun _ _ => 0) (fun _ => 0) (fun _ => 0).

Definition ended (x : nat) (w : wavelength) : list nat := ending w x :: groups_left w x.

Section List.
  Variables (n ratio : nat) (goal : Z).

  (** How often an ADM counts towards the mirror's limit, and that limit. *)
  Definition weight (x : nat) : Z := Z.b2z (x <? n / 2)%nat + Z.b2z (x <? n - n / 2)%nat.
  Definition light : Z := if (n / 2 =? n - n / 2)%nat then (goal - 1) / 2 * 2 else goal - 1.

  Definition may_start (x : nat) (row : list nat) : list nat :=
    below (S (most_starts n ratio x (list_sum (tl row)))).

  (** The states that occur at each node. They bear on speed alone. *)
  Variables (states : nat -> layer) (p : price_list).

  Definition tariff_at (x : nat) : tariff := {|
    adm := adm (tariff_in p) + mirror_price p * weight x;
    request_price := request_price (tariff_in p);
    terms_at := terms_at (tariff_in p)
  |}.

  Definition gained_from (x : nat) (w : wavelength) : Z :=
    zsum (fun v => gain_at OnPath (tariff_at v) w v) (seq x (n - x)).

  (** Apart from [left_to_spend], so that a view halves [n] once: it is a slow division. *)
  Definition limit_at (x : nat) : option Z := if (x <? n - n / 2)%nat then Some light else None.

  Definition left_to_spend (limit : option Z) (spent : Z) : Z :=
    match limit with Some most => most - 2 * spent | None => 0 end.

  Definition view_at (x : nat) (next : groups -> Z) : view :=
    let f := tariff_at x in
    let here := terms_at f x in
    let known := if (x <? first p)%nat then [] else states x in
    let value row starts :=
      gain f here (hd 0%nat row) starts (starts + list_sum (tl row))%nat
      + next (add_group starts (tl row)) in
    let best row := maximum (value row) (may_start x row) in
    let best := recall best (tabulate best (fun e => ways_to_end n x (tl (fst e))) known) in
    let most g := maximum best (ways_to_end n x g) in
    let worth := worth_from n (tariff_in p) x in
    let limit := limit_at x in
    View (recall most (tabulate most (fun e => [tl (fst e)]) known)) best value
      (fun spent => adm (tariff_in p) * (goal - 1 - spent)
                    + mirror_price p * left_to_spend limit spent - worth)
      (gained_from x).

  (** The views at the [k] nodes from [x] on. *)
  Fixpoint views (k x : nat) : list view :=
    match k with
    | 0%nat => []
    | S k => let later := views k (S x) in view_at x (on_arriving (hd no_view later)) :: later
    end.

  Definition bounds_gain (x : nat) (v : view) (w : wavelength) : Prop :=
    gained v w <= on_starting v (ended x w) (starting w x) /\
    gained v w <= on_ending v (ended x w) /\ gained v w <= on_arriving v (groups_before w x).

  Lemma own_start x w :
    (x < n)%nat -> feasible OnPath n ratio w -> In (starting w x) (may_start x (ended x w)).
  Proof. intros inside fine. now apply (in_starts OnPath). Qed.

  Lemma own_end x w :
    feasible OnPath n ratio w -> In (ended x w) (ways_to_end n x (groups_before w x)).
  Proof.
    intros fine. unfold ended. rewrite <- (ends_by_groups _ _ _ _ fine). apply in_map_iff.
    eauto using in_endings_at.
  Qed.

  Lemma view_at_bounds x next w : (x < n)%nat -> feasible OnPath n ratio w ->
    gained_from (S x) w <= next (groups_before w (S x)) -> bounds_gain x (view_at x next) w.
  Proof.
    intros inside fine later.
    assert (own : gained_from x w <= on_starting (view_at x next) (ended x w) (starting w x)).
    { unfold gained_from. replace (n - x)%nat with (S (n - S x)) by lia.
      cbn [seq view_at on_starting ended hd tl]. rewrite zsum_cons.
      rewrite (load_after OnPath n ratio w fine), <- (groups_after n) by apply fine.
      now apply Z.add_le_mono_l. }
    assert (best : gained_from x w <= on_ending (view_at x next) (ended x w)).
    { cbn [view_at on_ending]. rewrite recall_tabulate.
      now rewrite <- (le_maximum _ _ _ (own_start x w inside fine)). }
    repeat split; try assumption. cbn [view_at on_arriving gained]. rewrite recall_tabulate.
    now rewrite <- (le_maximum _ _ _ (own_end x w fine)).
  Qed.

  Lemma views_bound w k : feasible OnPath n ratio w -> forall x, (x + k = n)%nat ->
    gained_from x w <= on_arriving (hd no_view (views k x)) (groups_before w x).
  Proof.
    intros fine. induction k as [| k IH]; intros x nodes.
    - unfold gained_from. now replace (n - x)%nat with 0%nat by lia.
    - apply view_at_bounds; [lia | assumption | apply IH; lia].
  Qed.

  Lemma nth_views i : forall k x, (i < k)%nat -> nth i (views k x) no_view =
    view_at (x + i) (on_arriving (hd no_view (views (k - S i) (S (x + i))))).
  Proof.
    induction i as [| i IH]; intros [| k] x inside; try lia; cbn [views nth].
    - now rewrite Nat.add_0_r, Nat.sub_succ, Nat.sub_0_r.
    - rewrite IH by lia. now rewrite Nat.add_succ_r.
  Qed.

  Variable ws : list wavelength.
  Hypothesis valid : grooming ratio (all_to_all n) ws.

  Lemma weighted_adms k : forall x, (x + k = n)%nat ->
    zsum (fun v => weight v * adms_at ws v) (seq x k) =
    spent ws (n / 2) - spent ws (Nat.min x (n / 2))
    + spent ws (n - n / 2) - spent ws (Nat.min x (n - n / 2)).
  Proof.
    assert (half : (n / 2 <= n)%nat) by (apply Nat.div_le_upper_bound; lia).
    assert (step : forall x m,
      spent ws (Nat.min (S x) m) = spent ws (Nat.min x m) + Z.b2z (x <? m)%nat * adms_at ws x).
    { intros x m. destruct (Nat.ltb_spec x m); cbn [Z.b2z].
      - rewrite !Nat.min_l by lia. unfold spent. rewrite zsum_seq_S. lia.
      - rewrite !Nat.min_r by lia. lia. }
    induction k as [| k IH]; intros x nodes; cbn [seq].
    - rewrite zsum_nil, !Nat.min_r by lia. lia.
    - rewrite zsum_cons, IH, !step by lia. unfold weight. lia.
  Qed.

  Hypotheses (short : spent ws n < goal) (on_the_left : light_on_the_left n ws).

  Lemma within_mirror x s : (x <= n)%nat -> s <= spent ws x ->
    zsum (fun v => weight v * adms_at ws v) (seq x (n - x)) <= left_to_spend (limit_at x) s.
  Proof.
    intros inside least. rewrite weighted_adms by lia. unfold left_to_spend, limit_at, light.
    unfold light_on_the_left in on_the_left.
    pose proof (Nat.div_mod n 2) as halves. pose proof (Nat.mod_upper_bound n 2) as parity.
    pose proof (Z.div_mod (goal - 1) 2) as even. pose proof (Z.mod_pos_bound (goal - 1) 2) as odd.
    destruct (Nat.ltb_spec x (n - n / 2)); [| rewrite !Nat.min_r by lia; lia].
    rewrite !Nat.min_l by lia. destruct (Nat.eqb_spec (n / 2) (n - n / 2)) as [same |]; [| lia].
    rewrite <- same in *. lia.
  Qed.

  (** The grooming's wavelengths gain what the allowance does not pay for. *)
  Definition view_sound (x : nat) (v : view) : Prop :=
    (forall w, In w ws -> bounds_gain x v w) /\
    forall s, s <= spent ws x -> 0 <= allowance v s + zsum (gained v) ws.

  Theorem views_sound x : proper_list p -> (x < n)%nat -> view_sound x (nth x (views n 0) no_view).
  Proof.
    intros (adm_fine & mirror_fine & terms_fine) inside. rewrite nth_views by assumption.
    cbn [Nat.add]. split.
    - intros w fine%(each_feasible n ratio ws valid).
      apply view_at_bounds, views_bound; (assumption || lia).
    - intros s least. cbn [view_at allowance gained]. unfold gained_from. rewrite zsum_swap.
      assert (paid : worth_from n (tariff_in p) x
        - (adm (tariff_in p) * zsum (adms_at ws) (seq x (n - x))
           + mirror_price p * zsum (fun v => weight v * adms_at ws v) (seq x (n - x)))
        <= zsum (fun v => zsum (fun w => gain_at OnPath (tariff_at v) w v) ws) (seq x (n - x))).
      { unfold worth_from. rewrite <- !zsum_scale, <- zsum_add, <- zsum_sub. apply zsum_le.
        intros v between%in_seq.
        rewrite <- (gains_at_node n ratio (tariff_at v) ws valid terms_fine v) by lia.
        unfold node_worth. cbn [tariff_at adm request_price terms_at]. lia. }
      pose proof (within_mirror x s ltac:(lia) least) as left.
      assert (rest : zsum (adms_at ws) (seq x (n - x)) <= goal - 1 - s)
        by (pose proof (spent_split ws x n); lia).
      apply (Z.mul_le_mono_nonneg_l _ _ _ mirror_fine) in left.
      apply (Z.mul_le_mono_nonneg_l _ _ _ adm_fine) in rest. lia.
  Qed.
End List.

Lemma light_either_way n ratio ws : grooming ratio (all_to_all n) ws ->
  exists ws', grooming ratio (all_to_all n) ws' /\ spent ws' n = spent ws n /\
              light_on_the_left n ws'.
Proof.
  intros valid.
  destruct (Z.le_gt_cases (spent ws (n / 2)) (spent ws n - spent ws (n - n / 2))) as [| heavy];
    [now exists ws |].
  assert (same : spent (mirror n ws) n = spent ws n).
  { rewrite (spent_mirror n ratio), Nat.sub_diag by auto. apply Z.sub_0_r. }
  assert (half : (n / 2 <= n)%nat) by (apply Nat.div_le_upper_bound; lia).
  exists (mirror n ws). split; [now apply mirror_grooming |]. split; [assumption |].
  unfold light_on_the_left. rewrite same, !(spent_mirror n ratio) by (assumption || lia).
  replace (n - (n - n / 2))%nat with (n / 2)%nat; lia.
Qed.
