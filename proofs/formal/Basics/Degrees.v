(** How many requests start and end at a node, and what that says of loads and ADMs. *)
From Coq Require Import Arith Bool List Lia Permutation.
From Grooming Require Import Statement.
From Grooming.Basics Require Import Adms AllToAll Load Sums.
Import ListNotations.

Lemma starting_cons u v w x : starting ((u, v) :: w) x = Nat.b2n (u =? x) + starting w x.
Proof. unfold starting. simpl. now destruct (Nat.eq_dec u x), (Nat.eqb_spec u x). Qed.

Lemma ending_cons u v w x : ending ((u, v) :: w) x = Nat.b2n (v =? x) + ending w x.
Proof. unfold ending. simpl. now destruct (Nat.eq_dec v x), (Nat.eqb_spec v x). Qed.

Lemma starting_app w w' x : starting (w ++ w') x = starting w x + starting w' x.
Proof. unfold starting. now rewrite map_app, count_occ_app. Qed.

Lemma ending_app w w' x : ending (w ++ w') x = ending w x + ending w' x.
Proof. unfold ending. now rewrite map_app, count_occ_app. Qed.

Lemma starting_Permutation w w' x : Permutation w w' -> starting w x = starting w' x.
Proof. intros same. now apply Permutation_count_occ, Permutation_map. Qed.

Lemma ending_Permutation w w' x : Permutation w w' -> ending w x = ending w' x.
Proof. intros same. now apply Permutation_count_occ, Permutation_map. Qed.

Lemma count_positive l x : 0 < count_occ Nat.eq_dec l x <-> In x l.
Proof. symmetry. apply count_occ_In. Qed.

Lemma starting_positive w x : 0 < starting w x <-> exists v, In (x, v) w.
Proof.
  unfold starting. rewrite count_positive, in_map_iff. split.
  - intros ([u v] & <- & member). now exists v.
  - intros (v & member). now exists (x, v).
Qed.

Lemma ending_positive w x : 0 < ending w x <-> exists u, In (u, x) w.
Proof.
  unfold ending. rewrite count_positive, in_map_iff. split.
  - intros ([u v] & <- & member). now exists u.
  - intros (u & member). now exists (u, x).
Qed.

Lemma in_endpoints_degree w x : In x (endpoints w) <-> 0 < starting w x + ending w x.
Proof.
  unfold endpoints, starting, ending. rewrite <- count_occ_app. apply count_occ_In.
Qed.

Lemma degree_off_path n w x : on_path n w -> n <= x -> starting w x + ending w x = 0.
Proof.
  intros within beyond. apply Nat.le_0_r, Nat.nlt_ge.
  intros (u & v & member%within & at_end)%in_endpoints_degree%in_endpoints. lia.
Qed.

Lemma starting_le_load n w x : on_path n w -> starting w x <= load w x.
Proof.
  induction w as [| [u v] w IH]; [reflexivity |]. intros [ordered rest%IH]%on_path_cons.
  rewrite starting_cons, load_cons.
  destruct (Nat.eqb_spec u x), (Nat.leb_spec u x), (Nat.ltb_spec x v); simpl; lia.
Qed.

Lemma ending_le_load n w x : on_path n w -> ending w x <= load w (x - 1).
Proof.
  induction w as [| [u v] w IH]; [reflexivity |]. intros [ordered rest%IH]%on_path_cons.
  rewrite ending_cons, load_cons.
  destruct (Nat.eqb_spec v x), (Nat.leb_spec u (x - 1)), (Nat.ltb_spec (x - 1) v); simpl; lia.
Qed.

Lemma sum_indicator u n : list_sum (map (fun x => Nat.b2n (u =? x)) (seq 0 n)) = Nat.b2n (u <? n).
Proof.
  induction n as [| n IH]; [reflexivity |]. rewrite sum_seq_S, IH.
  destruct (Nat.ltb_spec u n), (Nat.eqb_spec u n), (Nat.ltb_spec u (S n)); simpl; lia.
Qed.

Lemma sum_count_occ n l :
  (forall x, In x l -> x < n) -> list_sum (map (count_occ Nat.eq_dec l) (seq 0 n)) = length l.
Proof.
  induction l as [| u l IH]; intros below; [apply (sum_const 0) |].
  rewrite (map_ext _ (fun x => Nat.b2n (u =? x) + count_occ Nat.eq_dec l x)).
  - rewrite sum_add, sum_indicator, IH by auto using in_cons.
    now rewrite (proj2 (Nat.ltb_lt u n)) by auto using in_eq.
  - intros x. simpl. now destruct (Nat.eq_dec u x), (Nat.eqb_spec u x).
Qed.

Lemma sum_starting n w : on_path n w -> list_sum (map (starting w) (seq 0 n)) = length w.
Proof.
  intros within. etransitivity; [apply sum_count_occ | apply map_length].
  intros x ([u v] & <- & inside%within)%in_map_iff. simpl. lia.
Qed.

Lemma sum_ending n w : on_path n w -> list_sum (map (ending w) (seq 0 n)) = length w.
Proof.
  intros within. etransitivity; [apply sum_count_occ | apply map_length].
  intros x ([u v] & <- & inside%within)%in_map_iff. simpl. lia.
Qed.

Lemma nodes_in_use_le_adms n w :
  list_sum (map (fun x => Nat.b2n (0 <? starting w x + ending w x)) (seq 0 n)) <= adms w.
Proof.
  rewrite <- length_filter_sum. apply length_le_adms; [apply NoDup_filter, seq_NoDup |].
  intros x [_ used%Nat.ltb_lt]%filter_In. now apply in_endpoints_degree.
Qed.

(** * All-to-all traffic *)

Lemma degrees_of_star m v x :
  let star := map (fun u => (u, v)) (seq 0 m) in
  starting star x = Nat.b2n (x <? m) /\ ending star x = m * Nat.b2n (v =? x).
Proof.
  induction m as [| m [starts ends]]; [now split |]. cbv zeta.
  rewrite seq_S, map_app, starting_app, ending_app, starts, ends. cbn [map Nat.add].
  rewrite starting_cons, ending_cons.
  destruct (Nat.ltb_spec x m), (Nat.eqb_spec m x), (Nat.ltb_spec x (S m)); cbn; lia.
Qed.

Lemma starting_all_to_all n x : starting (all_to_all n) x = n - 1 - x.
Proof.
  induction n as [| n IH]; [reflexivity |].
  rewrite all_to_all_S, starting_app, IH, (proj1 (degrees_of_star n n x)).
  destruct (Nat.ltb_spec x n); cbn [Nat.b2n]; lia.
Qed.

Lemma ending_all_to_all n x : ending (all_to_all n) x = if x <? n then x else 0.
Proof.
  induction n as [| n IH]; [reflexivity |].
  rewrite all_to_all_S, ending_app, IH, (proj2 (degrees_of_star n n x)).
  destruct (Nat.ltb_spec x n), (Nat.eqb_spec n x), (Nat.ltb_spec x (S n)); cbn [Nat.b2n]; lia.
Qed.
