title: Stationary points of a cubic
topics: [derivatives, factoring, monotonicity]
difficulty: medium
given:
  p: {from: 1, to: 9, hidden: true}
  q: {from: 2, to: 14, hidden: true}
  b: {let: 3*(q - p), step: 1}
  c: {let: 6*p*q, step: 1}
  d: {from: 1, to: 9}
require:
  - q > p
variables:
  x: {from: -10, to: 15}
symbols: {df: "f'"}
text: Let $f(x) = 2x^3 - {{ b }}x^2 - {{ c }}x + {{ d }}$.
parts:
  - ask: Find the derivative $f'$.
    kind: formula
    form: factored
    steps:
      - say: >-
          Write $f(x) = 2x^3 - b x^2 - c x + d$, with $b$ = {{ b }}, $c$ = {{ c }} and $d$ = {{ d }}.
          Differentiating term by term gives $6x^2 - 2bx - c$. Take out the common factor of 6, and
          factor the quadratic.
        concept: Power rule
        let: df = diff(2*x^3 - b*x^2 - c*x + d, x)
    answer: df
    points: 2
    mistakes:
      - say: The square's exponent comes down as a factor too.
        instead: df = 6*x^2 - b*x - c
        credit: 25%
  - ask: Find the $x$-coordinates of the stationary points of $f$.
    kind: set
    tolerance: exact
    steps:
      - say: At a stationary point $f'(x) = 0$. The negative root is
        concept: Stationary points
        let: x_1 = (b - sqrt(b^2 + 6*c))/6
      - say: and the positive root is
        let: x_2 = (b + sqrt(b^2 + 6*c))/6
    answer: [x_1, x_2]
    mistakes:
      - say: A factor $x - r$ is zero at $r$, and not at $-r$.
        instead: b = -b
        credit: 50%
  - ask: Find the values of $x$ for which $f'(x) < 0$.
    kind: interval
    tolerance: exact
    steps:
      - say: The graph of $f'$ is a parabola that opens upward, so $f'$ is negative between its roots.
        concept: Sign of the derivative
    answer: x_1 < x < x_2
    mistakes:
      - say: A factor $x - r$ is zero at $r$, and not at $-r$.
        instead: b = -b
        credit: 50%
examples:
  worked:
    given: {p: 1, q: 2, d: 5}
    expect: {x_1: -1, x_2: 2}
