title: Acceptance sampling
topics: [binomial distribution, counting]
difficulty: easy
given:
  n: {from: 12, to: 30, step: 1}
  p: {from: 8, to: 18, step: 1, unit: '%'}
  c: {choices: [2, 3]}
require: n*p > 0.8*c
symbols: {P_c: 'P(X = c)', P_a: 'P(X \le c)'}
text: |
  In a very large shipment of fuses, a proportion $p$ = {{ p }} is defective. An inspector tests a
  random sample of $n$ = {{ n }} fuses, and counts the number $X$ that are defective. The shipment is
  accepted if $X$ is at most $c$ = {{ c }}.
parts:
  - ask: In how many ways can exactly {{ c }} of the {{ n }} fuses in the sample be defective?
    steps:
      - say: Order does not matter, so count the combinations.
        let: N = choose(n, c)
    answer: N
    tolerance: exact
    mistakes:
      - say: That counts each set of fuses once for every order of its members.
        instead: N = factorial(n)/factorial(n - c)
  - ask: Find the probability that exactly {{ c }} fuses in the sample are defective.
    steps:
      - say: $X$ is binomial, and each of these combinations has the same probability.
        let: P_c = N*p^c*(1 - p)^(n - c)
    answer: P_c
    tolerance: 1%
    points: 2
    mistakes:
      - say: That is the probability of one way only. Multiply by the number of ways.
        instead: P_c = p^c*(1 - p)^(n - c)
        credit: 25%
  - ask: Find the probability that the shipment is accepted.
    steps:
      - say: Add the binomial probabilities of 0 to $c - 1$ defective fuses.
        let: P_a = P_c + sum(choose(n, k)*p^k*(1 - p)^(n - k), k, 0, c - 1)
    answer: P_a
    tolerance: 1%
    points: 2
    mistakes:
      - say: '"At most" includes the limit itself.'
        instead: P_a = binomial_cdf(c - 1, n, p)
        credit: 50%
      - say: A sample with no defective fuse is accepted too.
        instead: P_a = P_a - (1 - p)^n
        credit: 50%
examples:
  worked:
    given: {n: 20, p: 10 %, c: 2}
    expect: {N: 190, P_c: 0.2852, P_a: 0.6769}
