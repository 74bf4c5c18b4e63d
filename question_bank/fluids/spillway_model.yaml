title: Scale model of a spillway
topics: [similitude, dimensional analysis, open channels]
difficulty: medium
given:
  n: {choices: [16, 20, 24, 25, 30, 36, 40]}
  model_flow: {from: 40, to: 160, step: 1, unit: L/s, hidden: true}
  Q_p: {let: model_flow*n^2.5, unit: m^3/s, figures: 2}
  V_m: {from: 2, to: 3.6, step: 0.1, unit: m/s}
  F_m: {from: 2, to: 9, step: 0.1, unit: N}
text: |
  A spillway is to carry a flood of $Q_p$ = {{ Q_p }}. It is tested with a model of the same shape,
  in which every length is smaller by the factor $n$ = {{ n }}. Both use water. The flow is
  turbulent in both, and neither viscosity nor surface tension has much effect on it.
parts:
  - ask: For similar flow, which group must be the same in the model and the full-size spillway?
    kind: choice
    hint: Which force shapes a flow with a free surface?
    options:
      - {text: 'The Froude number, $V/\sqrt{g L}$', correct: true}
      - {text: 'The Reynolds number, $V L/\nu$', feedback: That governs flows in which viscosity matters.}
      - {text: 'The Weber number, $\rho V^2 L/\sigma$', feedback: That governs flows in which surface tension matters.}
      - {text: 'The Mach number, $V/c$', feedback: That governs flows in which compressibility matters.}
    model: Gravity drives the flow and shapes its surface, and the Froude number compares inertia with gravity.
  - ask: Find the flow rate $Q_m$ that the model needs.
    hint: A flow rate is a speed times an area.
    steps:
      - say: At equal Froude numbers, speeds scale as the square root of lengths.
        concept: Froude scaling
        let: n_V = sqrt(n)
      - say: Areas scale as the square of lengths.
        law: \frac{Q_p}{Q_m} = \frac{V_p}{V_m} \frac{A_p}{A_m}
        let: Q_m = Q_p/(n_V*n^2)
    answer: Q_m
    unit: L/s
    points: 2
    mistakes:
      - say: Volumes scale as the cube of lengths, but times scale too.
        instead: Q_m = Q_p/n^3
        credit: 25%
      - say: The water is slower in the model, as well as smaller in section.
        instead: Q_m = Q_p/n^2
        credit: 25%
  - ask: At the model's foot the speed is $V_m$ = {{ V_m }}. Find the speed $V_p$ there at full size.
    hint: Gravity is the same for both.
    steps:
      - say: The Froude numbers are equal, and so is $g$.
        concept: Froude scaling
        let: V_p = V_m*n_V
    answer: V_p
    unit: m/s
    points: 2
    mistakes:
      - say: Speeds scale as the square root of lengths.
        instead: V_p = V_m*n
        credit: 25%
      - say: That would match the Reynolds numbers, not the Froude numbers.
        instead: V_p = V_m/n
  - ask: The flow pushes on a block in the model with $F_m$ = {{ F_m }}. Find the force $F_p$ on it at full size.
    hint: Form a dimensionless group from the force, the density, a speed and a length.
    steps:
      - say: In similar flows the force coefficient $F/(\rho V^2 L^2)$ is the same, and here so is the density.
        concept: Force coefficient
        let: F_p = F_m*(V_p/V_m)^2*n^2
    answer: F_p
    unit: kN
    points: 2
    mistakes:
      - say: The pressures are greater at full size, as well as the areas.
        instead: F_p = F_m*n^2
        credit: 25%
examples:
  worked:
    given: {n: 25, Q_p: 250 m^3/s, V_m: 3 m/s, F_m: 4 N}
    expect: {Q_m: 80 L/s, V_p: 15 m/s, F_p: 62.5 kN}
