(** What the links ask of a real grooming's rows: Hall's condition on each, and little waste on the
    middle one. *)
From Coq Require Import Bool List Lia Permutation ZArith ZifyBool.
From Grooming Require Import Statement Basics.IntegerSums Basics.Lists CheckerStatement.
From Grooming.Checker Require Import Result Sorting.
From Grooming.Checker.Rules.RingExhaustive Require Import Order Search Rows Rule.
From Grooming.Checker.Rules.Halves Require Import Search.
Import ListNotations.
Local Open Scope Z_scope.

(** The requests with just one end on the [side]. *)
Definition crossing (side : nat -> bool) (w : wavelength) : Z :=
  zsum (fun r => Z.b2z (xorb (side (fst r)) (side (snd r)))) w.

Definition carries (w : wavelength) (x y : nat) : Z :=
  zsum (fun r => Z.b2z (fst r =? x)%nat * Z.b2z (snd r =? y)%nat
               + Z.b2z (snd r =? x)%nat * Z.b2z (fst r =? y)%nat) w.

Lemma carries_nonneg w x y : 0 <= carries w x y.
Proof. apply zsum_nonneg. intros r _. nia. Qed.

Lemma carries_request w x y : In (request_of x y) w -> 1 <= carries w x y.
Proof.
  intros member. unfold carries.
  rewrite <- (zsum_member_le _ 0 w (request_of x y)); [| intros r _; nia | exact member].
  cbn [request_of fst snd]. destruct (Nat.le_ge_cases x y);
    [rewrite Nat.min_l, Nat.max_r | rewrite Nat.min_r, Nat.max_l]; try assumption;
    rewrite !Nat.eqb_refl; cbn [Z.b2z]; nia.
Qed.

Lemma occurrences (side : nat -> bool) u l : NoDup l -> (forall x, In x l -> side x = true) ->
  0 <= zsum (fun x => Z.b2z (u =? x)%nat) l <= Z.b2z (side u).
Proof.
  induction 1 as [| x l fresh _ IH]; intros inside; [rewrite zsum_nil; lia |].
  rewrite zsum_cons. destruct (Nat.eqb_spec u x) as [-> |]; [| auto with datatypes].
  rewrite inside, (zsum_ext _ (fun _ => 0)), zsum_const; [cbn; lia | | now left].
  intros y member. now destruct (Nat.eqb_spec x y) as [-> |].
Qed.

Lemma zsum_product {A B} (f : A -> Z) (g : B -> Z) l l' :
  zsum (fun a => zsum (fun b => f a * g b) l') l = zsum f l * zsum g l'.
Proof. induction l as [| a l IH]; [reflexivity |]. rewrite !zsum_cons, IH, zsum_scale. ring. Qed.

Lemma zsum_swap_twice {A B C} (f : A -> B -> C -> Z) l l' l'' :
  zsum (fun a => zsum (fun b => zsum (f a b) l'') l') l =
  zsum (fun c => zsum (fun a => zsum (fun b => f a b c) l') l) l''.
Proof.
  rewrite <- (zsum_swap (fun a c => zsum (fun b => f a b c) l')). apply zsum_ext. intros a _.
  apply zsum_swap.
Qed.

Lemma sum_on_map {A} (f : A -> bool) g l :
  sum_on (map f l) (map g l) = zsum (fun a => Z.b2z (f a) * g a) l.
Proof.
  induction l as [| a l IH]; [reflexivity |]. rewrite zsum_cons. cbn [map sum_on].
  destruct (f a); cbn [Z.b2z]; lia.
Qed.

Lemma in_rows_with r : In r (rows_with (length r) (Z.to_nat (ones r))).
Proof.
  enough (exists count, ones r = Z.of_nat count /\ In r (rows_with (length r) count))
    as (count & -> & member) by now rewrite Nat2Z.id.
  induction r as [| [] r (count & same & member)]; [exists O; simpl; auto | exists (S count) |
    exists count; destruct count]; cbn [length rows_with ones]; rewrite !map'_map;
    (split; [lia | auto using in_map with datatypes]).
Qed.

Lemma pick_map {A} wanted (side : A -> bool) f l :
  pick wanted (map side l) (map f l) = map f (filter (fun a => Bool.eqb (side a) wanted) l).
Proof.
  induction l as [| a l IH]; [reflexivity |]. cbn [map pick filter]. rewrite IH.
  now destruct (Bool.eqb _ _).
Qed.

Lemma confined_within {A} (f g : A -> bool) l : (forall a, f a = true -> g a = true) ->
  confined (map g l) (map f l) (map f l) = true.
Proof.
  intros within. induction l as [| a l IH]; [reflexivity |]. cbn [map confined]. rewrite IH.
  specialize (within a). destruct (f a); [now rewrite within | reflexivity].
Qed.

Lemma count_below i k : zsum (fun d => Z.b2z (d <? i)%nat) (seq 0 k) = Z.of_nat (Nat.min i k).
Proof. induction k as [| k IH]; [cbn [seq]; rewrite zsum_nil | rewrite zsum_seq_S]; lia. Qed.

Lemma different_app n l l' :
  different_nodes n (l ++ l') -> different_nodes n l /\ different_nodes n l'.
Proof.
  intros [distinct inside]. repeat split; auto with datatypes;
    apply (NoDup_concat_member [l; l']); cbn [concat]; rewrite ?app_nil_r; auto with datatypes.
Qed.

Lemma different_Permutation n l l' :
  Permutation l l' -> different_nodes n l -> different_nodes n l'.
Proof. intros same. unfold different_nodes. now setoid_rewrite same. Qed.

Section Grooming.
  Variables (n : nat) (ratio : Z) (ws : list wavelength).
  Hypothesis sign : 0 <= ratio.
  Hypothesis covered :
    forall x y, (x < n)%nat -> (y < n)%nat -> x <> y -> In (request_of x y) (concat ws).

  Definition is_link (side : nat -> bool) : Prop := forall w, In w ws -> crossing side w <= ratio.

  Section Link.
    Variables (side : nat -> bool) (outer inner : list nat).
    Hypotheses (link : is_link side)
      (outer_nodes : different_nodes n outer) (inner_nodes : different_nodes n inner)
      (outside : forall x, In x outer -> side x = true)
      (inside : forall y, In y inner -> side y = false).

    Lemma carried_across w : zsum (fun x => zsum (carries w x) inner) outer <= crossing side w.
    Proof.
      unfold carries. rewrite zsum_swap_twice. apply zsum_le. intros [u v] _. cbn [fst snd].
      erewrite zsum_ext by (intros; apply zsum_add). rewrite zsum_add, !zsum_product.
      pose proof (fun u => occurrences side u outer (proj1 outer_nodes) outside) as out.
      assert (inn : forall u,
        0 <= zsum (fun y => Z.b2z (u =? y)%nat) inner <= Z.b2z (negb (side u))).
      { intros z. apply (occurrences (fun y => negb (side y))); [apply inner_nodes |].
        now intros y ->%inside. }
      generalize (out u), (out v), (inn u), (inn v). clear.
      destruct (side u), (side v); cbn [Z.b2z negb xorb]; nia.
    Qed.

    Lemma request_across x y : In x outer -> In y inner -> In (request_of x y) (concat ws).
    Proof.
      intros out inn. apply covered; [now apply outer_nodes | now apply inner_nodes |].
      apply outside in out. apply inside in inn. congruence.
    Qed.

    Lemma crossing_carried_on some : crossing side (carried_on some ws) <= ratio * ones some.
    Proof.
      revert link. unfold is_link. generalize ws. clear - sign.
      induction some as [| b some IH]; [cbn; lia |]. intros [| w l] each; cbn [carried_on ones].
      - specialize (IH [] each). destruct some; cbn [carried_on] in IH; destruct b; lia.
      - specialize (IH l (fun w' later => each w' (or_intror later))).
        specialize (each w (in_eq _ _)). unfold crossing in *. rewrite zsum_app.
        destruct b; rewrite ?zsum_nil; lia.
    Qed.

    Lemma rows_fit_link every :
      link_has_room ratio every (map (row_of ws) outer) (map (row_of ws) inner) = true.
    Proof.
      apply forallb_forall. intros some _. apply orb_true_iff. right. apply Z.leb_le.
      rewrite <- crossing_carried_on, <- carried_across, zsum_map. apply zsum_le. intros x out.
      rewrite zsum_map. apply zsum_le. intros y inn.
      destruct (confined _ _ _) eqn:stuck; [| apply carries_nonneg].
      now apply carries_request, confined_carried; [apply request_across |].
    Qed.

    Let size_of w : size := (adms_among outer w, adms_among inner w).

    (** A pair counts once on each narrow wavelength that it can ride, and on one that it does. *)
    Lemma little_waste :
      zsum (fun x => waste (map (narrow ratio) (map size_of ws)) (row_of ws x)
                       (map (row_of ws) inner)) outer
      <= surplus_of ratio (Z.of_nat (length outer)) (Z.of_nat (length inner)) (map size_of ws).
    Proof.
      pose (counted x y w := if adms_among outer w * adms_among inner w <=? ratio
        then Z.b2z (has_adm x w) * Z.b2z (has_adm y w) else carries w x y).
      transitivity (zsum (fun x => zsum (fun y => zsum (counted x y) ws - 1) inner) outer).
      - apply zsum_le. intros x out. unfold waste. rewrite zsum_map. apply zsum_le. intros y inn.
        unfold row_of. rewrite map_map, update_map, sum_on_map. apply Z.max_lub.
        + destruct (proj1 (in_concat _ _) (request_across x y out inn)) as (w & member & rides).
          assert (once : 1 <= counted x y w).
          { unfold counted. destruct (request_has_adms _ _ _ rides) as [-> ->].
            destruct (_ <=? _); [reflexivity | now apply carries_request]. }
          apply (zsum_member_le (counted x y) 0) in member; [lia |]. intros w' _. unfold counted.
          destruct (_ <=? _); [nia | apply carries_nonneg].
        + apply Z.sub_le_mono_r, zsum_le. intros w _. pose proof (carries_nonneg w x y).
          unfold counted, narrow. cbn [size_of fst snd].
          destruct (_ <=? _), (has_adm x w), (has_adm y w); cbn [Z.b2z]; lia.
      - erewrite zsum_ext by (intros; apply zsum_sub).
        rewrite zsum_sub, !zsum_const, zsum_swap_twice. unfold surplus_of. rewrite zsum_map.
        apply Z.sub_le_mono; [| lia]. apply zsum_le. intros w member.
        unfold counted, room. cbn [size_of fst snd]. destruct (_ <=? _) eqn:is_narrow.
        + rewrite zsum_product. fold (adms_among outer w) (adms_among inner w). lia.
        + rewrite Z.min_l, <- (link w member) by lia. apply carried_across.
    Qed.
  End Link.

  (** The [half] is one end of the path, and [depth] the distance from that end. *)
  Definition at_an_end (half other : list nat) : Prop :=
    different_nodes n (half ++ other) /\ exists depth : nat -> nat,
      (forall i, is_link (fun x => depth x <? i)%nat) /\
      Permutation (map depth half) (seq 0 (length half)) /\
      forall y, In y other -> (length half <= depth y)%nat.

  Lemma at_an_end_Permutation half half' other other' :
    Permutation half half' -> Permutation other other' ->
    at_an_end half other -> at_an_end half' other'.
  Proof.
    intros same same' (different & depth & links & depths & deeper). split.
    - revert different. now apply different_Permutation, Permutation_app.
    - exists depth. rewrite <- (Permutation_length same), <- same. now setoid_rewrite <- same'.
  Qed.

  Lemma middle_link half other : at_an_end half other -> exists side, is_link side /\
    (forall x, In x half -> side x = true) /\ (forall y, In y other -> side y = false).
  Proof.
    intros (_ & depth & links & depths & deeper). eexists. split; [apply (links (length half)) |].
    split; [| intros y far%deeper; lia]. intros x near%(in_map depth).
    rewrite depths, in_seq in near. lia.
  Qed.

  Lemma line_up_never_closed every half other otherwise :
    at_an_end half other -> never_closed otherwise ->
    never_closed (line_up ratio every (map (row_of ws) half) (map (row_of ws) other) otherwise).
  Proof.
    intros (different & depth & links & depths & deeper) open. unfold line_up.
    pose (mask i := map (fun x => depth x <? i)%nat half).
    enough (general : forall count wider, (count <= length half)%nat ->
      existsb (fun w => confined w (mask count) (mask count)) wider = true ->
      never_closed (outwards ratio every (map (row_of ws) half) (map (row_of ws) other)
        otherwise count wider)).
    { rewrite map_length, map_map. apply general; [reflexivity |]. cbn [existsb].
      unfold mask. now rewrite confined_within. }
    assert (listed : forall i, (i <= length half)%nat ->
      In (mask i) (rows_with (length (map (row_of ws) half)) i)).
    { intros i few. pose proof (in_rows_with (mask i)) as member. unfold mask at 2 3 in member.
      rewrite ones_map, <- (zsum_map (fun d => Z.b2z (d <? i)%nat)),
        (zsum_Permutation _ _ _ depths), count_below, Nat2Z.id, Nat.min_l in member by assumption.
      now rewrite map_length in *. }
    assert (fits : forall i, (i <= length half)%nat -> link_has_room ratio every
      (pick true (mask i) (map (row_of ws) half))
      (pick false (mask i) (map (row_of ws) half) ++ map (row_of ws) other) = true).
    { intros i few. unfold mask. rewrite !pick_map, <- map_app.
      set (part wanted := filter (fun x => Bool.eqb (depth x <? i)%nat wanted) half).
      assert (parts : different_nodes n (part true ++ part false ++ other)).
      { revert different. rewrite app_assoc. apply different_Permutation, Permutation_app_tail.
        unfold part. clear. induction half as [| x l IH]; [reflexivity |]. cbn [filter].
        destruct (_ <? _)%nat; cbn [Bool.eqb app]; auto using Permutation_cons_app. }
      apply different_app in parts as [outer inner].
      apply (rows_fit_link _ _ _ (links i) outer inner).
      - now intros x [_ near%eqb_prop]%filter_In.
      - intros y [[_ far%eqb_prop]%filter_In | far%deeper]%in_app_or; lia. }
    induction count as [| count IH]; intros wider few within b b' closed; cbn [outwards] in closed;
      passed closed with b1 as paid; passed closed with b2 as paid_again;
      rewrite !filter'_filter in closed; revert closed; set (passing := filter _ (filter _ _)).
    - assert (member : In (mask O) passing) by (subst passing; rewrite !filter_In; auto).
      destruct passing; [easy | apply open].
    - assert (member : In (mask (S count)) passing) by (subst passing; rewrite !filter_In; auto).
      destruct passing; [easy |]. apply IH; [lia |]. apply existsb_exists.
      exists (mask (S count)). split; [assumption |]. apply confined_within. lia.
  Qed.
End Grooming.
