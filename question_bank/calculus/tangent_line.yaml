title: A tangent to a cubic
topics: [derivatives, tangent lines]
difficulty: easy
given:
  a: {from: 2, to: 5}
  b: {from: 2, to: 9}
  c: {from: 1, to: 9}
  x_0: {choices: [-3, -2, 2, 3, 4]}
variables:
  x: {from: -4, to: 4}
  y: {from: -100, to: 100}
symbols: {df: "f'"}
text: |
  The point P lies on the curve $y = f(x)$, where $f(x) = {{ a }}x^3 - {{ b }}x + {{ c }}$, and has
  $x$-coordinate $x_0$ = {{ x_0 }}.
parts:
  - ask: Find the $y$-coordinate $y_0$ of P.
    steps:
      - say: >-
          Write $f(x) = a x^3 - b x + c$, with $a$ = {{ a }}, $b$ = {{ b }} and $c$ = {{ c }}, and
          evaluate it at $x_0$.
        let: y_0 = a*x_0^3 - b*x_0 + c
    answer: y_0
    tolerance: exact
    mistakes:
      - say: The middle term is subtracted.
        instead: y_0 = a*x_0^3 + b*x_0 + c
        credit: 50%
  - ask: Find the slope $m$ of the curve at P.
    hint: Differentiate before you put in the number.
    steps:
      - say: Differentiate term by term.
        concept: Power rule
        let: df = diff(a*x^3 - b*x + c, x)
      - say: The slope at P is the value of the derivative at $x_0$.
        let: m = at(df, x, x_0)
    answer: m
    tolerance: exact
    points: 2
    mistakes:
      - say: The power rule brings the exponent down as a factor.
        instead: m = a*x_0^2 - b
        credit: 25%
  - ask: Find the equation of the tangent to the curve at P.
    kind: equation
    steps:
      - say: The tangent $y = mx + k$ passes through P, which fixes its intercept.
        concept: Tangent line
        let: k = y_0 - m*x_0
    answer: y = m*x + k
    points: 2
    mistakes:
      - say: P is not on the $y$-axis, so $y_0$ is not the intercept.
        instead: k = y_0
        credit: 25%
examples:
  worked:
    given: {a: 2, b: 5, c: 1, x_0: 2}
    expect: {y_0: 7, m: 19, k: -31}
