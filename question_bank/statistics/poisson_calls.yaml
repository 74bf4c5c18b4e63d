title: Calls to a help desk
topics: [poisson distribution, exponential distribution]
difficulty: easy
given:
  lambda: {from: 0.1, to: 0.35, step: 0.01, unit: 1/min}
  t: {choices: [10, 12, 15, 20], unit: min}
  k: {choices: [2, 3, 4]}
  w: {choices: [3, 4, 5, 6, 8], unit: min}
require: 1.2 < lambda*t < 5
symbols: {P_k: 'P(X = k)', P_more: 'P(X \ge k)', P_w: 'P(W > w)'}
text: |
  Calls arrive at a help desk independently and at random, at a constant mean rate of
  $\lambda$ = {{ lambda.value }} per minute. Let $X$ be the number of calls in a period of
  $t$ = {{ t }}.
parts:
  - ask: Find the probability of exactly $k$ = {{ k }} calls in that period.
    steps:
      - say: $X$ has a Poisson distribution with mean $\mu = \lambda t$.
        let: mu = lambda*t
      - let: P_k = mu^k*exp(-mu)/factorial(k)
    answer: P_k
    tolerance: 1%
    points: 2
    mistakes:
      - say: That is the probability of this many calls or fewer.
        instead: P_k = poisson_cdf(k, mu)
        credit: 25%
  - ask: Find the probability of at least {{ k }} calls in that period.
    hint: It is easier to find the probability of fewer.
    steps:
      - say: 'Use the complement: subtract the probability of fewer than $k$ calls from 1.'
        let: P_more = 1 - poisson_cdf(k - 1, mu)
    answer: P_more
    tolerance: 1%
    points: 2
    mistakes:
      - say: '"At least" includes that number itself.'
        instead: P_more = 1 - poisson_cdf(k, mu)
        credit: 50%
  - ask: Find the probability that the waiting time $W$ until the next call exceeds $w$ = {{ w }}.
    steps:
      - say: >-
          The waiting time exceeds $w$ only if no call arrives in that time, so $W$ is exponentially
          distributed.
        let: P_w = exp(-lambda*w)
    answer: P_w
    tolerance: 1%
    points: 2
    mistakes:
      - say: That is the probability that a call does come in that time.
        instead: P_w = 1 - exp(-lambda*w)
        credit: 50%
examples:
  worked:
    given: {lambda: 0.2, t: 15 min, k: 2, w: 5 min}
    expect: {P_k: 0.2240, P_more: 0.8009, P_w: 0.3679}
