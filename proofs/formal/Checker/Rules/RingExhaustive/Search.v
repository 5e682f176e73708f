(** The search of [ring-exhaustive]. A node's row says on which wavelengths it has an ADM. Each
    function ends in [Ok] only if it has closed every case. *)
From Coq Require Import Bool List String ZArith.
From Grooming Require Import Basics.IntegerSums Rules.Tools.Numbers CheckerStatement.
From Grooming.Checker Require Import Result Sorting Rules.Work Rules.RingExhaustive.Order.
Import ListNotations.
Local Open Scope Z_scope.

Definition row : Type := list bool.

Fixpoint ones (r : row) : Z :=
  match r with [] => 0 | b :: r => if b then 1 + ones r else ones r end.

Fixpoint common (r s : row) : Z :=
  match r, s with a :: r, b :: s => if a && b then 1 + common r s else common r s | _, _ => 0 end.

Fixpoint sum_on (r : row) (v : list Z) : Z :=
  match r, v with b :: r, z :: v => if b then z + sum_on r v else sum_on r v | _, _ => 0 end.

Fixpoint positive_on (r : row) (v : list Z) : bool :=
  match r, v with b :: r, z :: v => (negb b || (1 <=? z)) && positive_on r v | _, _ => true end.

Fixpoint update (f : bool -> Z -> Z) (r : row) (v : list Z) : list Z :=
  match r, v with b :: r, z :: v => f b z :: update f r v | _, _ => [] end.

Fixpoint rows_with (k count : nat) : list row :=
  match k, count with
  | O, O => [[]]
  | O, S _ => []
  | S k, O => map' (cons false) (rows_with k O)
  | S k, S fewer => map' (cons true) (rows_with k fewer) ++ map' (cons false) (rows_with k count)
  end.

Definition all_rows (k : nat) : list row := flat_map (rows_with k) (seq 0 (S k)).

(** It falls along [all_rows]. *)
Definition rank (r : row) : Z := - ones r * scale r + binary Z.b2z r.

(** The rows of one wavelength each, within [r]. *)
Fixpoint singles (r : row) : list row :=
  match r with
  | [] => []
  | b :: r => (if b then [true :: map (fun _ => false) r] else []) ++ map (cons false) (singles r)
  end.

(** Whether two rows meet on none but [some] wavelengths. *)
Fixpoint confined (some r s : row) : bool :=
  match r, s, some with
  | [], _, _ => true
  | a :: r, b :: s, c :: some => (negb (a && b) || c) && confined some r s
  | _, _, _ => false
  end.

Fixpoint forced (some : row) (placed : list row) : Z :=
  match placed with
  | [] => 0
  | r :: others => zsum (fun s => if confined some r s then 1 else 0) others + forced some others
  end.

(** Hall's condition, for each of these sets of wavelengths. *)
Definition have_room (ratio : Z) (sets placed : list row) : bool :=
  forallb (fun some => forced some placed <=? ratio * ones some) sets.

(** Whether [count] nodes can take a live row that passes the [test], with [spare] ADMs beyond the
    [least] for each. *)
Definition can_take (least spare count : Z) (test : row -> bool) (live : list row) : bool :=
  (count =? 0) || existsb (fun r => test r && (count * (ones r - least) <=? spare)) live.

(** [rest] drops the wavelengths that are done from a row. *)
Fixpoint each_filled (least spare nodes : Z) (rest : row -> row) (vacant : list Z)
  (live : list row) : bool :=
  match vacant with
  | [] => true
  | count :: vacant =>
      can_take least spare count (fun r => hd false (rest r)) live &&
      can_take least spare (nodes - count) (fun r => negb (hd false (rest r))) live &&
      each_filled least spare nodes (fun r => tl (rest r)) vacant live
  end.

(** The first live row is a shortest one. That is tested, so that it need not be proved. *)
Definition can_fill (nodes : Z) (vacant : list Z) (live : list row) : bool :=
  let least := ones (hd [] live) in
  each_filled least (zsum id vacant - nodes * least) nodes id vacant live ||
  existsb (fun r => ones r <? least) live.

(** Each of the nodes to come meets each placed one, so one can take only the ADMs left over. *)
Definition still_live (nodes : Z) (newest : row) (placed : list row) (vacant : list Z) :
  list row -> list row :=
  let most := filter (fun '(s, most) => most <? ones s)
    (map (fun s => (s, sum_on s vacant - (nodes - 1))) placed) in
  filter' (fun r => (1 <=? common r newest) && positive_on r vacant &&
    forallb (fun '(s, most) => common r s <=? most) most).

Definition grooming_exists {A} : result A :=
  invalid "bound-premise" "there is a grooming with fewer ADMs than the goal".

Section Place.
  Variables (ratio : Z) (every : list row).

  (** [columns] has each wavelength's size and then its ADMs so far, as a binary number. *)
  Fixpoint place (nodes : nat) (placed : list row) (vacant columns : list Z) (live : list row)
    (b : budget) : result budget :=
    match nodes with
    | O => let* b := spend (zsum (fun _ => 10) every) 0 b in
           if have_room ratio every placed then grooming_exists else Ok b
    | S later =>
        let others := to_Z later in
        (fix try (live : list row) (b : budget) : result budget :=
          match live with
          | [] => Ok b
          | r :: rest =>
              let columns := update (fun bit z => 2 * z + Z.b2z bit) r columns in
              if negb (ascending Z.geb columns) then try rest b else
              let* b := spend (20 + zsum (fun _ => 1) live) 0 b in
              if negb (can_fill (others + 1) vacant live) then Ok b else
              let vacant := update (fun bit z => z - Z.b2z bit) r vacant in
              let* b :=
                if have_room ratio (singles r) (r :: placed)
                then place later (r :: placed) vacant columns
                  (still_live others r (r :: placed) vacant live) b
                else Ok b in
              try rest b
          end) live b
    end.
End Place.

(** The refusal stands in for a proof that the rows are listed in order. *)
Definition close_sizes (n : nat) (ratio : Z) (sizes : list Z) (b : budget) : result budget :=
  let* b := spend (scale sizes) (scale sizes) b in
  let every := all_rows (List.length sizes) in
  require ascending (fun r s => rank s <? rank r) every
  else refuse Undecided "internal" "the rows are out of order" in
  place ratio every n [] sizes sizes every b.

Fixpoint for_each {A} (close : A -> budget -> result budget) (l : list A) (b : budget) :
  result budget :=
  match l with [] => Ok b | a :: l => let* b := close a b in for_each close l b end.

(** Close every falling list that goes on from [sizes], and has room for [requests] more on at most
    [adms] more ADMs. *)
Fixpoint each_sizes (close : list Z -> budget -> result budget) (ratio : Z) (fuel : nat)
  (sizes : list Z) (largest adms requests : Z) (b : budget) : result budget :=
  match fuel with
  | O => over_limit "work"
  | S fuel =>
      let* b := if (requests <=? 0) && (0 <=? adms) then close sizes b else Ok b in
      let* b := spend (largest * (5 + zsum (fun _ => 1) sizes)) largest b in
      for_each (fun less b =>
        let p := largest - to_Z less in
        if (p <=? adms) && (2 * requests <=? adms * (p - 1))
        then each_sizes close ratio fuel (sizes ++ [p]) p (adms - p)
          (requests - Z.min ratio (p * (p - 1) / 2)) b
        else Ok b) (below (Z.to_nat (largest - 1))) b
  end.
