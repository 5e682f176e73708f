(** The search of [halves]. As on the ring, each function ends in [Ok] only if it has closed every
    case. A wavelength's size is its ADMs in the one half, and in the other. *)
From Coq Require Import Bool List String ZArith.
From Grooming Require Import Basics.IntegerSums Rules.Tools.Numbers CheckerStatement.
From Grooming.Checker Require Import Result Sorting Rules.Work.
From Grooming.Checker.Rules.RingExhaustive Require Import Order Search.
Import ListNotations.
Local Open Scope Z_scope.

(** * The links, each alone *)

Fixpoint pick (wanted : bool) (mask : row) (nodes : list row) : list row :=
  match mask, nodes with
  | b :: mask, r :: nodes =>
      if Bool.eqb b wanted then r :: pick wanted mask nodes else pick wanted mask nodes
  | _, _ => []
  end.

(** Hall's condition, for the requests between [outer] and [inner]. A set of wavelengths with
    room for them all needs no count. *)
Definition link_has_room (ratio : Z) (every outer inner : list row) : bool :=
  let requests := length' outer * length' inner in
  forallb (fun some =>
    let room := ratio * ones some in
    (requests <=? room) ||
    (zsum (fun r => zsum (fun s => if confined some r s then 1 else 0) inner) outer <=? room))
    every.

(** The sets of [count] nodes that may lie further out than a link, each within one of [wider]. *)
Fixpoint outwards (ratio : Z) (every half other : list row) (otherwise : budget -> result budget)
  (count : nat) (wider : list row) (b : budget) : result budget :=
  let* b := spend (scale half * (1 + length' wider / 8)) (scale half) b in
  let masks := filter' (fun m => existsb (fun w => confined w m m) wider)
    (rows_with (List.length half) count) in
  let* b := spend (length' masks * (20 + length' every * length' half * length' other / 16)) 0 b in
  let fits m := link_has_room ratio every (pick true m half) (pick false m half ++ other) in
  match filter' fits masks, count with
  | [], _ => Ok b
  | _, O => otherwise b
  | passing, S fewer => outwards ratio every half other otherwise fewer passing b
  end.

Definition line_up ratio every half other otherwise : budget -> result budget :=
  outwards ratio every half other otherwise (List.length half) [map (fun _ => true) half].

Definition placement_exists (b : budget) : result budget :=
  invalid "bound-premise" "fewer ADMs than the goal can be placed so that each link alone has room".

(** * The rows of one half *)

(** [narrow] is 1 for each narrow wavelength, and 0 for the others. *)
Definition waste (narrow : list Z) (r : row) (across : list row) : Z :=
  let own := update (fun bit z => if bit then z else 0) r narrow in
  zsum (fun s => Z.max 0 (sum_on s own - 1)) across.

Section Place.
  (** The other half is either placed, as [behind], or has [ahead] nodes to come. *)
  Variables (narrow : list Z) (behind : list row) (ahead : Z) (vacant_ahead : list Z).
  Variable finish : list row -> list Z -> list row -> budget -> result budget.

  Fixpoint place (nodes : nat) (placed : list row) (vacant columns : list Z) (surplus : Z)
    (live live_ahead : list row) (b : budget) : result budget :=
    match nodes with
    | O => finish placed columns live_ahead b
    | S later =>
        let others := to_Z later in
        (fix try (live : list row) (b : budget) : result budget :=
          match live with
          | [] => Ok b
          | r :: rest =>
              let columns := update (fun bit z => 2 * z + Z.b2z bit) r columns in
              if negb (ascending Z.geb columns) then try rest b else
              let* b := spend (20 + (length' live + length' live_ahead) / 2) 0 b in
              if negb (can_fill (others + 1) vacant live) then Ok b else
              let vacant := update (fun bit z => z - Z.b2z bit) r vacant in
              let surplus := surplus - waste narrow r behind in
              let* b :=
                if negb (0 <=? surplus) then Ok b else
                let live := still_live others r (r :: placed ++ behind) vacant live in
                if negb (can_fill others vacant live) then Ok b else
                let live_ahead := still_live ahead r [r] vacant_ahead live_ahead in
                if negb (can_fill ahead vacant_ahead live_ahead) then Ok b else
                place later (r :: placed) vacant columns surplus live live_ahead b in
              try rest b
          end) live b
    end.
End Place.

(** * One list of sizes *)

Notation size := (Z * Z)%type (only parsing).
Definition total (c : size) : Z := fst c + snd c.
Definition swap (c : size) : size := (snd c, fst c).

(** The refusal stands in for a proof that the sort works, and that no two ranks are equal. *)
Definition by_falling {A} (rank : A -> Z) (l : list A) : result (list A) :=
  let before (a b : Z * A) := fst b <? fst a in
  let ranked := sort before (map' (fun a => (rank a, a)) l) in
  require ascending before ranked else refuse Undecided "internal" "a list is out of order" in
  Ok (map' snd ranked).

(** Rows go by length and then by reach. Any weights would be sound. *)
Definition weight (c : size) : Z := 1000 + total c.
Definition row_rank (weights : list Z) (r : row) : Z :=
  - sum_on r weights * scale r + binary Z.b2z r.

(** [can_fill] wants a shortest row first, and does not mind one twice. *)
Definition shortest_first (live : list row) : list row :=
  match live with
  | [] => []
  | r :: rest => fold_left (fun r s => if ones s <? ones r then s else r) rest r :: live
  end.

Section Sizes.
  Variable ratio : Z.

  Definition room (c : size) : Z := Z.min ratio (fst c * snd c).
  Definition narrow (c : size) : Z := Z.b2z (fst c * snd c <=? ratio).
  Definition surplus_of (nodes others : Z) (sizes : list size) : Z :=
    zsum room sizes - nodes * others.

  (** Sizes go by their room for each ADM. Any numbers would be sound, if they differ. *)
  Definition size_rank (n : Z) (c : size) : Z :=
    ((room c * n * n / total c) * (n + 1) + fst c) * (n + 1) + snd c.

  (** The rows that reach [own] nodes of their half and [across] of the other, and at most [most]
      of those on narrow wavelengths. Rows that begin alike share their sums. *)
  Fixpoint reaching (sizes : list size) (own across most : Z) : list row :=
    match sizes with
    | [] => if (own <=? 0) && (across <=? 0) && (0 <=? most) then [[]] else []
    | c :: sizes =>
        let without := map' (cons false) (reaching sizes own across most) in
        if fst c <? 1 then without else
        rev_append (map' (cons true)
          (reaching sizes (own - (fst c - 1)) (across - snd c) (most - narrow c * snd c))) without
    end.

  (** A row must reach every other node, and waste no more than the surplus. *)
  Definition first_live (nodes others : Z) (sizes : list size) : list row :=
    reaching sizes (nodes - 1) others (others + surplus_of nodes others sizes).

  Definition has_pairs (nodes : Z) (sizes : list size) : bool :=
    nodes * (nodes - 1) <=? zsum (fun c => fst c * (fst c - 1)) sizes.

  Definition cubes (sizes : list size) : Z := zsum (fun c => fst c * fst c * fst c) sizes.

  Definition close_sizes (first second : nat) (sizes : list size) (b : budget) : result budget :=
    let (one, two) := (to_Z first, to_Z second) in
    let swapped := map swap sizes in
    if negb (has_pairs one sizes && has_pairs two swapped && (cubes sizes <=? cubes swapped))
    then Ok b else
    let* b := spend (4 * scale sizes) (scale sizes) b in
    let live := first_live one two sizes in
    if negb (can_fill one (map fst sizes) (shortest_first live)) then Ok b else
    let live_ahead := first_live two one swapped in
    if negb (can_fill two (map fst swapped) (shortest_first live_ahead)) then Ok b else
    let every := all_rows (List.length sizes) in
    let* live := by_falling (row_rank (map weight sizes)) live in
    let* live_ahead := by_falling (row_rank (map weight sizes)) live_ahead in
    let finish behind placed _ _ :=
      line_up ratio every behind placed (line_up ratio every placed behind placement_exists) in
    let go_on behind columns live :=
      place (map narrow swapped) behind 0 (map (fun _ => 0) sizes) (finish behind)
        second [] (map fst swapped) columns (surplus_of two one swapped) live [] in
    place [] [] two (map fst swapped) go_on
      first [] (map fst sizes) (map (size_rank (one + two)) sizes) 0 live live_ahead b.

  (** Close every list that goes on from [sizes] with the [choices] in order, and has room for
      [crossing] more requests on at most [adms] more ADMs. *)
  Fixpoint each_sizes (close : list size -> budget -> result budget) (fuel : nat)
    (sizes choices : list size) (adms crossing : Z) (b : budget) : result budget :=
    match fuel with
    | O => over_limit "work"
    | S fuel =>
        let depth := length' sizes in
        let* b := spend (5 + depth + length' choices / 4) (depth * depth) b in
        let* b := if (crossing <=? 0) && (0 <=? adms) then close sizes b else Ok b in
        (fix try (choices : list size) (b : budget) : result budget :=
          match choices with
          | [] => Ok b
          | c :: rest =>
              if negb (existsb (fun c => crossing * total c <=? adms * room c) choices)
              then Ok b else
              let* b :=
                if total c <=? adms
                then each_sizes close fuel (sizes ++ [c]) choices
                  (adms - total c) (crossing - room c) b
                else Ok b in
              try rest b
          end) choices b
    end.

  Definition close_halves (fuel first second : nat) (goal : Z) (b : budget) : result budget :=
    let (one, two) := (to_Z first, to_Z second) in
    let* b := spend (100 * one * two) (2 * one * two) b in
    let up_to k := map' to_Z (below (S k)) in
    let* choices := by_falling (size_rank (one + two))
      (filter' (fun c => 1 <? total c) (list_prod (up_to first) (up_to second))) in
    each_sizes (close_sizes first second) fuel [] choices (goal - 1) (one * two) b.
End Sizes.

Definition no_placement_below (bounds : limits) (n : nat) (ratio goal : Z) : result budget :=
  let fuel := Z.to_nat (max_work bounds) in
  let* b := close_halves ratio fuel (n / 2) (n - n / 2) goal (budget_of bounds) in
  if (n / 2 =? n - n / 2)%nat then Ok b else close_halves ratio fuel (n - n / 2) (n / 2) goal b.
