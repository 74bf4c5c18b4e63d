title: Sign of a rational function
topics: [rational functions, inequalities]
difficulty: medium
given:
  a: {from: 2, to: 9}
  b: {from: 2, to: 9}
  p: {from: 1, to: 8}
  q: {from: 1, to: 8}
variables:
  x: {from: 9, to: 15}
require:
  - b*p != a*q
  - a != b
text: Let $g(x) = \dfrac{ {{ a }} }{x - {{ p }}} + \dfrac{ {{ b }} }{x + {{ q }}}$.
parts:
  - ask: Write $g(x)$ as a single fraction.
    kind: formula
    form: fraction
    steps:
      - say: >-
          Write $g(x) = a/(x - p) + b/(x + q)$, with $a$ = {{ a }}, $b$ = {{ b }}, $p$ = {{ p }} and
          $q$ = {{ q }}. Multiply each numerator by the other denominator.
        concept: Common denominator
        let: g = (a*(x + q) + b*(x - p))/((x - p)*(x + q))
    answer: g
    mistakes:
      - say: Each numerator is multiplied by the other fraction's denominator, not by its own.
        instead: g = (a*(x - p) + b*(x + q))/((x - p)*(x + q))
  - ask: Find the zero $x_0$ of $g$.
    steps:
      - say: A fraction is zero where its numerator is zero.
        concept: Zeros
        solve: a*(x_0 + q) + b*(x_0 - p) = 0
        for: x_0
        where: real
    answer: x_0
    decimals: 2
    mistakes:
      - say: The sign changes when the constant moves to the other side.
        instead: x_0 = -x_0
        credit: 50%
  - ask: Solve the inequality $g(x) \geq 0$. Give the endpoints exactly, or to 2 decimal places.
    kind: interval
    tolerance: '0.01'
    steps:
      - say: >-
          $g$ is positive for large $x$, and changes sign at its zero $x_0$ and at its poles, $-q$ and
          $p$. The zero lies between the poles. It is included in the solution, and the poles are not.
        concept: Sign chart
    answer: -q < x <= x_0 or x > p
    points: 2
    mistakes:
      - say: The sign changes when the constant moves to the other side.
        instead: x_0 = -x_0
        credit: 50%
examples:
  worked:
    given: {a: 2, b: 3, p: 4, q: 1}
    expect: {x_0: 2}
