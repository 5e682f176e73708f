; Written by certify prove. Run it with z3 FILE, or with cvc5 --incremental FILE.
; Theorem 5.1: A 3-GDD exists if and only if every degree is even and 3 divides the number of edges.
; Repaired: only if.
(set-logic QF_LIA)

; Repaired: one more triangle keeps both conditions. Given degree % 2 == 0 and edges % 3 == 0 and 0
; <= touches <= 1; claim (degree + 2*touches) % 2 == 0 and (edges + 3) % 3 == 0.
(push 1)
(declare-const degree Int)
(declare-const edges Int)
(declare-const touches Int)
(assert (and (= (mod degree 2) 0) (= (mod edges 3) 0) (and (<= 0 touches) (<= touches 1))))
; Can the claim fail?
(push 1) (assert (not (and (= (mod (+ degree (* 2 touches)) 2) 0) (= (mod (+ edges 3) 3) 0)))) (check-sat) (pop 1) ; unsat
; Can the hypotheses be met?
(push 1) (assert true) (check-sat) (pop 1) ; sat
(pop 1)

; Its false twin. Given degree % 2 == 0 and edges % 3 == 0 and 0 <= touches <= 1; claim (degree +
; touches) % 2 == 0 and (edges + 3) % 3 == 0.
(push 1)
(declare-const degree Int)
(declare-const edges Int)
(declare-const touches Int)
(assert (and (= (mod degree 2) 0) (= (mod edges 3) 0) (and (<= 0 touches) (<= touches 1))))
; Can the claim fail?
(push 1) (assert (not (and (= (mod (+ degree touches) 2) 0) (= (mod (+ edges 3) 3) 0)))) (check-sat) (pop 1) ; sat
(pop 1)
