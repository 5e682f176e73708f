; Written by certify prove. Run it with z3 FILE, or with cvc5 --incremental FILE.
; Our designs: For b = 1, 2, 7 or 8 and every m >= b of the same parity, a 3-GDD of type m^1 b^1 1^m
; (m odd) or m^1 b^1 2^(m/2) (m even) exists: pairs in Z_m, and their shifts.
(set-logic QF_LIA)

; The pair for d lies in Z_m and has difference d. Given 1 <= d and 2*d < m; claim 0 <= tail(m, d) <
; m and 0 <= head(m, d) < m and wrap(head(m, d) - tail(m, d), m) == d.
(push 1)
(define-fun tail ((m Int) (d Int)) Int (ite (= (mod m 2) 1) (ite (= (mod d 2) 1) (div (- m d) 2) (- m (div d 2))) (ite (= (mod d 2) 1) (- (div m 4) (div (+ d 1) 2)) (- (+ (* 2 (div m 4)) (div (- m 2) 4)) (div d 2)))))
(define-fun head ((m Int) (d Int)) Int (ite (= (mod m 2) 1) (- m (tail m d)) (+ (tail m d) d)))
(define-fun wrap ((x Int) (m Int)) Int (ite (< x 0) (+ x m) (ite (>= x m) (- x m) x)))
(declare-const d Int)
(declare-const m Int)
(assert (and (<= 1 d) (< (* 2 d) m)))
; Can the claim fail?
(push 1) (assert (not (and (and (<= 0 (tail m d)) (< (tail m d) m)) (and (<= 0 (head m d)) (< (head m d) m)) (= (wrap (- (head m d) (tail m d)) m) d)))) (check-sat) (pop 1) ; unsat
; Can the hypotheses be met?
(push 1) (assert true) (check-sat) (pop 1) ; sat
(pop 1)

; Its false twin. Given 1 <= d and 2*d < m; claim 1 <= tail(m, d) < m and 0 <= head(m, d) < m and
; wrap(head(m, d) - tail(m, d), m) == d.
(push 1)
(define-fun tail ((m Int) (d Int)) Int (ite (= (mod m 2) 1) (ite (= (mod d 2) 1) (div (- m d) 2) (- m (div d 2))) (ite (= (mod d 2) 1) (- (div m 4) (div (+ d 1) 2)) (- (+ (* 2 (div m 4)) (div (- m 2) 4)) (div d 2)))))
(define-fun head ((m Int) (d Int)) Int (ite (= (mod m 2) 1) (- m (tail m d)) (+ (tail m d) d)))
(define-fun wrap ((x Int) (m Int)) Int (ite (< x 0) (+ x m) (ite (>= x m) (- x m) x)))
(declare-const d Int)
(declare-const m Int)
(assert (and (<= 1 d) (< (* 2 d) m)))
; Can the claim fail?
(push 1) (assert (not (and (and (<= 1 (tail m d)) (< (tail m d) m)) (and (<= 0 (head m d)) (< (head m d) m)) (= (wrap (- (head m d) (tail m d)) m) d)))) (check-sat) (pop 1) ; sat
(pop 1)

; The pairs for two differences are disjoint. Given 1 <= d < e and 2*e < m; claim not tail(m, d) in
; (tail(m, e), head(m, e)) and not head(m, d) in (tail(m, e), head(m, e)).
(push 1)
(define-fun tail ((m Int) (d Int)) Int (ite (= (mod m 2) 1) (ite (= (mod d 2) 1) (div (- m d) 2) (- m (div d 2))) (ite (= (mod d 2) 1) (- (div m 4) (div (+ d 1) 2)) (- (+ (* 2 (div m 4)) (div (- m 2) 4)) (div d 2)))))
(define-fun head ((m Int) (d Int)) Int (ite (= (mod m 2) 1) (- m (tail m d)) (+ (tail m d) d)))
(declare-const d Int)
(declare-const e Int)
(declare-const m Int)
(assert (and (and (<= 1 d) (< d e)) (< (* 2 e) m)))
; Can the claim fail?
(push 1) (assert (not (and (not (or (= (tail m d) (tail m e)) (= (tail m d) (head m e)))) (not (or (= (head m d) (tail m e)) (= (head m d) (head m e))))))) (check-sat) (pop 1) ; unsat
; Can the hypotheses be met?
(push 1) (assert true) (check-sat) (pop 1) ; sat
(pop 1)

; Its false twin. Given 1 <= d < e and 2*e <= m + 2; claim not tail(m, d) in (tail(m, e), head(m,
; e)) and not head(m, d) in (tail(m, e), head(m, e)).
(push 1)
(define-fun tail ((m Int) (d Int)) Int (ite (= (mod m 2) 1) (ite (= (mod d 2) 1) (div (- m d) 2) (- m (div d 2))) (ite (= (mod d 2) 1) (- (div m 4) (div (+ d 1) 2)) (- (+ (* 2 (div m 4)) (div (- m 2) 4)) (div d 2)))))
(define-fun head ((m Int) (d Int)) Int (ite (= (mod m 2) 1) (- m (tail m d)) (+ (tail m d) d)))
(declare-const d Int)
(declare-const e Int)
(declare-const m Int)
(assert (and (and (<= 1 d) (< d e)) (<= (* 2 e) (+ m 2))))
; Can the claim fail?
(push 1) (assert (not (and (not (or (= (tail m d) (tail m e)) (= (tail m d) (head m e)))) (not (or (= (head m d) (tail m e)) (= (head m d) (head m e))))))) (check-sat) (pop 1) ; sat
(pop 1)

; Two points have one difference d < m/2, one way round, or else lie m/2 apart. Given 0 <= x < y <
; m; claim (1 if 2*wrap(y - x, m) < m else 0) + (1 if 2*wrap(x - y, m) < m else 0) + (1 if 2*(y - x)
; == m else 0) == 1.
(push 1)
(define-fun wrap ((x Int) (m Int)) Int (ite (< x 0) (+ x m) (ite (>= x m) (- x m) x)))
(declare-const m Int)
(declare-const x Int)
(declare-const y Int)
(assert (and (<= 0 x) (< x y) (< y m)))
; Can the claim fail?
(push 1) (assert (not (= (+ (+ (ite (< (* 2 (wrap (- y x) m)) m) 1 0) (ite (< (* 2 (wrap (- x y) m)) m) 1 0)) (ite (= (* 2 (- y x)) m) 1 0)) 1))) (check-sat) (pop 1) ; unsat
; Can the hypotheses be met?
(push 1) (assert true) (check-sat) (pop 1) ; sat
(pop 1)

; Its false twin. Given 0 <= x < y < m; claim (1 if 2*wrap(y - x, m) < m else 0) + (1 if 2*wrap(x -
; y, m) < m else 0) == 1.
(push 1)
(define-fun wrap ((x Int) (m Int)) Int (ite (< x 0) (+ x m) (ite (>= x m) (- x m) x)))
(declare-const m Int)
(declare-const x Int)
(declare-const y Int)
(assert (and (<= 0 x) (< x y) (< y m)))
; Can the claim fail?
(push 1) (assert (not (= (+ (ite (< (* 2 (wrap (- y x) m)) m) 1 0) (ite (< (* 2 (wrap (- x y) m)) m) 1 0)) 1))) (check-sat) (pop 1) ; sat
(pop 1)

; Exactly one shift a takes a point x to a point y. Given 0 <= x < m and 0 <= y < m and 0 <= a < m;
; claim 0 <= wrap(y - x, m) < m and (wrap(x + a, m) == y) == (a == wrap(y - x, m)).
(push 1)
(define-fun wrap ((x Int) (m Int)) Int (ite (< x 0) (+ x m) (ite (>= x m) (- x m) x)))
(declare-const a Int)
(declare-const m Int)
(declare-const x Int)
(declare-const y Int)
(assert (and (and (<= 0 x) (< x m)) (and (<= 0 y) (< y m)) (and (<= 0 a) (< a m))))
; Can the claim fail?
(push 1) (assert (not (and (and (<= 0 (wrap (- y x) m)) (< (wrap (- y x) m) m)) (= (= (wrap (+ x a) m) y) (= a (wrap (- y x) m)))))) (check-sat) (pop 1) ; unsat
; Can the hypotheses be met?
(push 1) (assert true) (check-sat) (pop 1) ; sat
(pop 1)

; Its false twin. Given 0 <= x < m and 0 <= y < m and 0 <= a <= m; claim 0 <= wrap(y - x, m) < m and
; (wrap(x + a, m) == y) == (a == wrap(y - x, m)).
(push 1)
(define-fun wrap ((x Int) (m Int)) Int (ite (< x 0) (+ x m) (ite (>= x m) (- x m) x)))
(declare-const a Int)
(declare-const m Int)
(declare-const x Int)
(declare-const y Int)
(assert (and (and (<= 0 x) (< x m)) (and (<= 0 y) (< y m)) (and (<= 0 a) (<= a m))))
; Can the claim fail?
(push 1) (assert (not (and (and (<= 0 (wrap (- y x) m)) (< (wrap (- y x) m) m)) (= (= (wrap (+ x a) m) y) (= a (wrap (- y x) m)))))) (check-sat) (pop 1) ; sat
(pop 1)

; For b = 7 or 8, the triangle {i, i + 1, i + 3} has differences 1, 2, 3 below m/2. Given m >= 7 and
; 0 <= i < m and j == wrap(i + 1, m) and k == wrap(i + 3, m); claim wrap(j - i, m) == 1 and wrap(k -
; j, m) == 2 and wrap(k - i, m) == 3 and 2*3 < m.
(push 1)
(define-fun wrap ((x Int) (m Int)) Int (ite (< x 0) (+ x m) (ite (>= x m) (- x m) x)))
(declare-const i Int)
(declare-const j Int)
(declare-const k Int)
(declare-const m Int)
(assert (and (>= m 7) (and (<= 0 i) (< i m)) (= j (wrap (+ i 1) m)) (= k (wrap (+ i 3) m))))
; Can the claim fail?
(push 1) (assert (not (and (= (wrap (- j i) m) 1) (= (wrap (- k j) m) 2) (= (wrap (- k i) m) 3) (< (* 2 3) m)))) (check-sat) (pop 1) ; unsat
; Can the hypotheses be met?
(push 1) (assert true) (check-sat) (pop 1) ; sat
(pop 1)

; Its false twin. Given m >= 6 and 0 <= i < m and j == wrap(i + 1, m) and k == wrap(i + 3, m); claim
; wrap(j - i, m) == 1 and wrap(k - j, m) == 2 and wrap(k - i, m) == 3 and 2*3 < m.
(push 1)
(define-fun wrap ((x Int) (m Int)) Int (ite (< x 0) (+ x m) (ite (>= x m) (- x m) x)))
(declare-const i Int)
(declare-const j Int)
(declare-const k Int)
(declare-const m Int)
(assert (and (>= m 6) (and (<= 0 i) (< i m)) (= j (wrap (+ i 1) m)) (= k (wrap (+ i 3) m))))
; Can the claim fail?
(push 1) (assert (not (and (= (wrap (- j i) m) 1) (= (wrap (- k j) m) 2) (= (wrap (- k i) m) 3) (< (* 2 3) m)))) (check-sat) (pop 1) ; sat
(pop 1)

; The pairs for the remaining differences leave exactly b points free. Given b in (1, 2, 7, 8) and m
; >= b and m % 2 == b % 2 and pairs == (m - 1)//2 - (3 if b >= 7 else 0); claim pairs >= 0 and m -
; 2*pairs == b.
(push 1)
(declare-const b Int)
(declare-const m Int)
(declare-const pairs Int)
(assert (and (or (= b 1) (= b 2) (= b 7) (= b 8)) (>= m b) (= (mod m 2) (mod b 2)) (= pairs (- (div (- m 1) 2) (ite (>= b 7) 3 0)))))
; Can the claim fail?
(push 1) (assert (not (and (>= pairs 0) (= (- m (* 2 pairs)) b)))) (check-sat) (pop 1) ; unsat
; Can the hypotheses be met?
(push 1) (assert true) (check-sat) (pop 1) ; sat
(pop 1)

; Its false twin. Given b in (1, 2, 7, 8) and m >= b and m % 2 == b % 2 and pairs == m//2 - (3 if b
; >= 7 else 0); claim pairs >= 0 and m - 2*pairs == b.
(push 1)
(declare-const b Int)
(declare-const m Int)
(declare-const pairs Int)
(assert (and (or (= b 1) (= b 2) (= b 7) (= b 8)) (>= m b) (= (mod m 2) (mod b 2)) (= pairs (- (div m 2) (ite (>= b 7) 3 0)))))
; Can the claim fail?
(push 1) (assert (not (and (>= pairs 0) (= (- m (* 2 pairs)) b)))) (check-sat) (pop 1) ; sat
(pop 1)

; For even m, C is laid out one to one, with x and x + m/2 as a group. Given m % 2 == 0 and 0 <= x <
; y < m; claim 0 <= place(x, m) < m and 0 <= place(y, m) < m and place(x, m) != place(y, m) and
; (place(x, m)//2 == place(y, m)//2) == (2*(y - x) == m).
(push 1)
(define-fun place ((x Int) (m Int)) Int (ite (< (* 2 x) m) (* 2 x) (+ (- (* 2 x) m) 1)))
(declare-const m Int)
(declare-const x Int)
(declare-const y Int)
(assert (and (= (mod m 2) 0) (and (<= 0 x) (< x y) (< y m))))
; Can the claim fail?
(push 1) (assert (not (and (and (<= 0 (place x m)) (< (place x m) m)) (and (<= 0 (place y m)) (< (place y m) m)) (distinct (place x m) (place y m)) (= (= (div (place x m) 2) (div (place y m) 2)) (= (* 2 (- y x)) m))))) (check-sat) (pop 1) ; unsat
; Can the hypotheses be met?
(push 1) (assert true) (check-sat) (pop 1) ; sat
(pop 1)

; Its false twin. Given m % 2 == 1 and 0 <= x < y < m; claim 0 <= place(x, m) < m and 0 <= place(y,
; m) < m and place(x, m) != place(y, m) and (place(x, m)//2 == place(y, m)//2) == (2*(y - x) == m).
(push 1)
(define-fun place ((x Int) (m Int)) Int (ite (< (* 2 x) m) (* 2 x) (+ (- (* 2 x) m) 1)))
(declare-const m Int)
(declare-const x Int)
(declare-const y Int)
(assert (and (= (mod m 2) 1) (and (<= 0 x) (< x y) (< y m))))
; Can the claim fail?
(push 1) (assert (not (and (and (<= 0 (place x m)) (< (place x m) m)) (and (<= 0 (place y m)) (< (place y m) m)) (distinct (place x m) (place y m)) (= (= (div (place x m) 2) (div (place y m) 2)) (= (* 2 (- y x)) m))))) (check-sat) (pop 1) ; sat
(pop 1)
