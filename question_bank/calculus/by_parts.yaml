title: Integration by parts
topics: [integrals, integration by parts]
difficulty: medium
given:
  a: {from: 2, to: 12}
  k: {from: 2, to: 5}
  L: {from: 0.4, to: 1.2, step: 0.1}
variables:
  x: {from: 0.1, to: 1.2}
text: Let $f(x) = {{ a }}x\,e^{ {{ k }}x}$.
parts:
  - ask: Find the general antiderivative $F$ of $f$.
    kind: formula
    hint: Differentiate the power of $x$, and integrate the exponential.
    steps:
      - say: >-
          Write $f(x) = a x\,\mathrm{e}^{kx}$, with $a$ = {{ a }} and $k$ = {{ k }}. Integrate by parts,
          with $u = ax$ and $dv = \mathrm{e}^{kx}\,dx$.
        concept: Integration by parts
        law: \int u\,dv = uv - \int v\,du = \frac{a x}{k} \mathrm{e}^{kx} - \frac{a}{k^2} \mathrm{e}^{kx} + C
        let: F = integrate(a*x*exp(k*x), x)
    answer: F
    constants: [C]
    points: 3
    mistakes:
      - say: The second integral divides by the exponent's coefficient again.
        instead: F = a*(x - 1)*exp(k*x)/k
        credit: 50%
  - ask: Find the area $A$ under the graph of $f$ from $x = 0$ to $x$ = {{ L }}.
    steps:
      - say: By the fundamental theorem of calculus, $A = F(L) - F(0)$, where $L$ = {{ L }}.
        concept: Fundamental theorem
        let: A = a*(k*L - 1)*exp(k*L)/k^2 + a/k^2
    answer: A
    figures: 4
    points: 2
    mistakes:
      - say: The antiderivative is not zero at the lower limit.
        instead: A = a*(k*L - 1)*exp(k*L)/k^2
        credit: 50%
examples:
  worked:
    given: {a: 4, k: 2, L: 1}
    expect: {A: 8.389}
