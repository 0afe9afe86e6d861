;;; The part of math/number-theory that exercises on primes and counting use.

(define (%integer who value)
  (if (exact-integer? value) value (raise-argument-error who "Integer" value)))

(define (%natural who value)
  (if (exact-nonnegative-integer? value) value (raise-argument-error who "Natural" value)))

;; Whether the second integer is a multiple of the first.
(define (divides? divisor n)
  (and (not (zero? (%integer 'divides? divisor)))
       (zero? (remainder (%integer 'divides? n) divisor))))

;; Whether the integers have no common divisor but 1.
(define (coprime? n . more)
  (= 1 (apply gcd n more)))

;; A power of an integer, modulo another.
(define (modular-expt base exponent modulus)
  (if (negative? (%integer 'modular-expt exponent))
      (modular-expt (modular-inverse base modulus) (- exponent) modulus)
      (let next ([base base] [exponent exponent] [result (modulo 1 modulus)])
        (if (zero? exponent)
            result
            (next (modulo (* base base) modulus)
                  (quotient exponent 2)
                  (if (odd? exponent) (modulo (* result base) modulus) result))))))

;; The number whose product with n is 1, modulo another.
(define (modular-inverse n modulus)
  (let next ([a (modulo n modulus)] [b modulus] [x 1] [y 0])
    (cond [(positive? b) (next b (remainder a b) y (- x (* y (quotient a b))))]
          [(= a 1) (modulo x modulus)]
          [else (error 'modular-inverse "expected argument that is coprime to modulus ~e; given ~e"
                       modulus n)])))

;; One round of the Miller-Rabin test.
(define (%passes-round? n base)
  (let halve ([odd (- n 1)] [halvings 0])
    (if (even? odd)
        (halve (quotient odd 2) (+ halvings 1))
        (let square ([x (modular-expt base odd n)] [round 0])
          (cond [(= round halvings) #f]
                [(or (= x (- n 1)) (and (= x 1) (zero? round))) #t]
                [else (square (modulo (* x x) n) (+ round 1))])))))

;; Whether an integer is a prime or the negative of one; above 10^24, very probably so.
(define (prime? n)
  (let ([n (abs (%integer 'prime? n))]
        [bases '(2 3 5 7 11 13 17 19 23 29 31 37 41)])
    (cond [(<= n 41) (and (memv n bases) #t)]
          [(ormap (lambda (base) (zero? (remainder n base))) bases) #f]
          [else (andmap (lambda (base) (%passes-round? n base)) bases)])))

(define (%prime-from n step)
  (if (prime? n) n (%prime-from (+ n step) step)))

;; The first prime above an integer.
(define (next-prime n)
  (%prime-from (+ (%integer 'next-prime n) 1) 1))

;; The first prime below an integer.
(define (prev-prime n)
  (%prime-from (- (%integer 'prev-prime n) 1) -1))

;; A list of the first so many primes above an integer.
(define (next-primes n count)
  (if (zero? (%natural 'next-primes count))
      '()
      (let ([prime (next-prime n)])
        (cons prime (next-primes prime (- count 1))))))

;; The prime at an index, where 2 has index 0.
(define (nth-prime index)
  (for/fold ([prime 2]) ([_ (in-range (%natural 'nth-prime index))])
    (next-prime prime)))

;; A list with a list of each prime factor and its exponent.
(define (factorize n)
  (let next ([n (%natural 'factorize n)] [factor 2])
    (cond [(<= n 1) '()]
          [(prime? n) (list (list n 1))]
          [else
           (let divide ([n n] [factor factor] [exponent 0])
             (cond [(zero? (remainder n factor)) (divide (quotient n factor) factor (+ exponent 1))]
                   [(zero? exponent) (divide n (+ factor 1) 0)]
                   [else (cons (list factor exponent) (next n (+ factor 1)))]))])))

;; The number that has these prime factors and exponents.
(define (defactorize factors)
  (for/product ([factor (in-list factors)])
    (apply expt factor)))

;; A list of the primes that divide a number.
(define (prime-divisors n)
  (map car (factorize n)))

;; A list of the exponents of a number's prime factors.
(define (prime-exponents n)
  (map cadr (factorize n)))

;; A list of the positive divisors of an integer, in order.
(define (divisors n)
  (if (zero? (%integer 'divisors n))
      '()
      (sort (for/fold ([found '(1)]) ([factor (in-list (factorize (abs n)))])
              (for*/list ([exponent (in-range (+ (cadr factor) 1))] [divisor (in-list found)])
                (* divisor (expt (car factor) exponent))))
            <)))

;; How many of the numbers from 1 to n are coprime to n.
(define (totient n)
  (for/fold ([count n]) ([prime (in-list (prime-divisors n))])
    (- count (quotient count prime))))

;; The product of the numbers from 1 to n.
(define (factorial n)
  (permutations (%natural 'factorial n) n))

;; The number of ways to arrange k out of n things.
(define (permutations n k)
  (if (> (%natural 'permutations k) (%natural 'permutations n))
      0
      (for/product ([i (in-range k)]) (- n i))))

;; The number of ways to choose k out of n things.
(define (binomial n k)
  (if (> (%natural 'binomial k) (%natural 'binomial n))
      0
      (for/fold ([ways 1]) ([i (in-range (min k (- n k)))])
        (quotient (* ways (- n i)) (+ i 1)))))

;; The Fibonacci number at an index, where 0 has index 0.
(define (fibonacci index)
  (for/fold ([a 0] [b 1] #:result a) ([_ (in-range (%natural 'fibonacci index))])
    (values b (+ a b))))

;; The square root of a number if that is whole, or else #f.
(define (perfect-square n)
  (let ([root (integer-sqrt (%natural 'perfect-square n))])
    (and (= (* root root) n) root)))
