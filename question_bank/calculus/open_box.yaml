title: Open box of maximum volume
topics: [derivatives, optimization]
difficulty: medium
given:
  a: {from: 2, to: 3.6, step: 0.05, unit: m}
  b: {from: 1, to: 1.8, step: 0.05, unit: m}
variables:
  x: {from: 0.05, to: 0.45, unit: m}
symbols: {dV: V'}
text: |
  A sheet of steel measures $a$ = {{ a }} by $b$ = {{ b }}. A square of side $x$ is cut from each
  corner, and the four flaps are folded up to make an open box. Neglect the sheet's thickness, and
  work in metres.
figure:
  file: open_box.svg
  alt: A sheet {{ a }} by {{ b }}, with a square of side x cut from each corner and fold lines between them.
parts:
  - ask: Express the volume $V$ of the box as a function of $x$.
    kind: formula
    hint: Each side of the sheet loses a square at both ends.
    steps:
      - say: The box has height $x$, and each side of its base is $2x$ shorter than the sheet's.
        concept: Volume
        let: V = x*(a - 2*x)*(b - 2*x)
    answer: V
    mistakes:
      - say: A square is cut from both ends of each side.
        instead: V = x*(a - x)*(b - x)
        credit: 25%
  - ask: Find the derivative $V'$ of the volume with respect to $x$.
    kind: formula
    hint: Multiply out first, or use the product rule.
    steps:
      - say: Apply the product rule. The derivative of each bracket is $-2$.
        concept: Derivative
        let: dV = diff(V, x)
    answer: dV
    points: 2
    mistakes:
      - say: Each bracket's own derivative is $-2$. The chain rule brings in that factor.
        instead: dV = (a - 2*x)*(b - 2*x) + x*(b - 2*x) + x*(a - 2*x)
        credit: 25%
  - ask: Find the value $x_m$ of $x$ that maximises the volume.
    hint: Only one root of $V' = 0$ makes a box.
    steps:
      - say: >-
          The volume is zero at $x = 0$ and at $x = b/2$, so the maximum lies between them, where
          $V' = 0$. Expanded, this condition is
        concept: Stationary point
        solve: 12*x_m^2 - 4*(a + b)*x_m + a*b = 0
        for: x_m
        where: 0 < x_m < b/2
    answer: x_m
    unit: m
    points: 2
    mistakes:
      - say: That root is more than half the sheet's width, so it makes no box.
        instead: x_m = (a + b + sqrt(a^2 - a*b + b^2))/6
        credit: 50%
  - ask: Find the maximum volume $V_m$ of the box.
    hint: Substitute your value of $x_m$ in the volume.
    steps:
      - say: Substitute $x_m$ in the volume.
        concept: Maximum
        let: V_m = at(V, x, x_m)
    answer: V_m
    unit: m^3
    mistakes:
      - say: A square is cut from both ends of each side.
        instead: V_m = x_m*(a - x_m)*(b - x_m)
        credit: 25%
examples:
  worked:
    given: {a: 2.4 m, b: 1.5 m}
    expect: {x_m: 0.3 m, V_m: 0.486 m^3}
