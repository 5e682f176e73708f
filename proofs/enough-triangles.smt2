; Written by certify prove. Run it with z3 FILE, or with cvc5 --incremental FILE.
; Enough triangles: Each wavelength on A, each triangle CCC and each group of C finds a triangle of
; its own to merge with, whichever grooming of A that meets Theorem 4.2 is taken.
(set-logic QF_LIA)

; So at most (m + b)/2 wavelengths end at a node of A, by one request or by two. Given b >= 1 and m
; % 2 == b % 2 and singles >= 0 and doubles >= 0 and singles + 2*doubles <= m - 1 and singles <=
; odd_here and odd_elsewhere >= (m - 1 if m % 2 == 0 else 0) and odd_here + odd_elsewhere <= (m if m
; % 2 == 0 else 0) + 2; claim 2*(singles + doubles) <= m + b.
(push 1)
(declare-const b Int)
(declare-const doubles Int)
(declare-const m Int)
(declare-const odd_elsewhere Int)
(declare-const odd_here Int)
(declare-const singles Int)
(assert (and (>= b 1) (= (mod m 2) (mod b 2)) (>= singles 0) (>= doubles 0) (<= (+ singles (* 2 doubles)) (- m 1)) (<= singles odd_here) (>= odd_elsewhere (ite (= (mod m 2) 0) (- m 1) 0)) (<= (+ odd_here odd_elsewhere) (+ (ite (= (mod m 2) 0) m 0) 2))))
; Can the claim fail?
(push 1) (assert (not (<= (* 2 (+ singles doubles)) (+ m b)))) (check-sat) (pop 1) ; unsat
; Can the hypotheses be met?
(push 1) (assert true) (check-sat) (pop 1) ; sat
(pop 1)

; Its false twin. Given b >= 1 and m % 2 == b % 2 and singles >= 0 and doubles >= 0 and singles +
; 2*doubles <= m - 1 and singles <= odd_here and odd_elsewhere >= (m - 1 if m % 2 == 0 else 0) and
; odd_here + odd_elsewhere <= (m if m % 2 == 0 else 0) + 2; claim 2*(singles + doubles) < m + b.
(push 1)
(declare-const b Int)
(declare-const doubles Int)
(declare-const m Int)
(declare-const odd_elsewhere Int)
(declare-const odd_here Int)
(declare-const singles Int)
(assert (and (>= b 1) (= (mod m 2) (mod b 2)) (>= singles 0) (>= doubles 0) (<= (+ singles (* 2 doubles)) (- m 1)) (<= singles odd_here) (>= odd_elsewhere (ite (= (mod m 2) 0) (- m 1) 0)) (<= (+ odd_here odd_elsewhere) (+ (ite (= (mod m 2) 0) m 0) 2))))
; Can the claim fail?
(push 1) (assert (not (< (* 2 (+ singles doubles)) (+ m b)))) (check-sat) (pop 1) ; sat
(pop 1)

; The b triangles ABC that end at a node of C suffice for what starts there. Given b >= 1; claim (b
; - 1)//2 + (1 - b % 2) <= b.
(push 1)
(declare-const b Int)
(assert (>= b 1))
; Can the claim fail?
(push 1) (assert (not (<= (+ (div (- b 1) 2) (- 1 (mod b 2))) b))) (check-sat) (pop 1) ; unsat
; Can the hypotheses be met?
(push 1) (assert true) (check-sat) (pop 1) ; sat
(pop 1)

; Its false twin. Given b >= 1; claim (b - 1)//2 + (1 - b % 2) <= b - 2.
(push 1)
(declare-const b Int)
(assert (>= b 1))
; Can the claim fail?
(push 1) (assert (not (<= (+ (div (- b 1) 2) (- 1 (mod b 2))) (- b 2)))) (check-sat) (pop 1) ; sat
(pop 1)
