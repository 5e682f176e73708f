; Written by certify prove. Run it with z3 FILE, or with cvc5 --incremental FILE.
; Lemma 4.1: gamma(2, p, 2h) = floor((3p - 3 - h)/2). Repaired: the least of that and 2p - 2h - 1.
(set-logic QF_LIA)

; The printed value is right exactly when p >= 3h - 2. Given p >= 2 and 0 <= 2*h <= p; claim
; (printed_gamma(p, h) == true_gamma(p, h)) == (p >= 3*h - 2).
(push 1)
(define-fun printed_gamma ((p Int) (h Int)) Int (div (- (- (* 3 p) 3) h) 2))
(define-fun true_gamma ((p Int) (h Int)) Int (ite (<= (printed_gamma p h) (- (- (* 2 p) (* 2 h)) 1)) (printed_gamma p h) (- (- (* 2 p) (* 2 h)) 1)))
(declare-const h Int)
(declare-const p Int)
(assert (and (>= p 2) (and (<= 0 (* 2 h)) (<= (* 2 h) p))))
; Can the claim fail?
(push 1) (assert (not (= (= (printed_gamma p h) (true_gamma p h)) (>= p (- (* 3 h) 2))))) (check-sat) (pop 1) ; unsat
; Can the hypotheses be met?
(push 1) (assert true) (check-sat) (pop 1) ; sat
(pop 1)

; Its false twin. Given p >= 2 and 0 <= 2*h <= p; claim (printed_gamma(p, h) == true_gamma(p, h)) ==
; (p >= 3*h - 3).
(push 1)
(define-fun printed_gamma ((p Int) (h Int)) Int (div (- (- (* 3 p) 3) h) 2))
(define-fun true_gamma ((p Int) (h Int)) Int (ite (<= (printed_gamma p h) (- (- (* 2 p) (* 2 h)) 1)) (printed_gamma p h) (- (- (* 2 p) (* 2 h)) 1)))
(declare-const h Int)
(declare-const p Int)
(assert (and (>= p 2) (and (<= 0 (* 2 h)) (<= (* 2 h) p))))
; Can the claim fail?
(push 1) (assert (not (= (= (printed_gamma p h) (true_gamma p h)) (>= p (- (* 3 h) 3))))) (check-sat) (pop 1) ; sat
(pop 1)
