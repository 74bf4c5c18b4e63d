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
  A spillway is to pass a design flood of $Q_p$ = {{ Q_p }}. It is tested with a geometrically similar
  model at a scale of $1 : n$, where $n$ = {{ n }}. Both model and prototype use water, and the effects
  of viscosity and surface tension are negligible in both.
parts:
  - ask: For dynamic similarity, which dimensionless group must be the same in the model and the prototype?
    kind: choice
    hint: Which force shapes a flow with a free surface?
    options:
      - {text: 'The Froude number, $V/\sqrt{g L}$', correct: true}
      - {text: 'The Reynolds number, $V L/\nu$', feedback: That governs flows in which viscosity matters.}
      - {text: 'The Weber number, $\rho V^2 L/\sigma$', feedback: That governs flows in which surface tension matters.}
      - {text: 'The Mach number, $V/c$', feedback: That governs flows in which compressibility matters.}
    model: >-
      Gravity governs a flow with a free surface, and the Froude number is the ratio of inertial to
      gravitational forces.
  - ask: Find the flow rate $Q_m$ required in the model.
    hint: A flow rate is a velocity times an area.
    steps:
      - say: At equal Froude numbers, the velocity ratio $n_V = V_p/V_m$ is the square root of the length ratio.
        concept: Froude scaling
        let: n_V = sqrt(n)
      - say: The area ratio is the square of the length ratio.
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
  - ask: >-
      The velocity at the toe of the model is $V_m$ = {{ V_m }}. Find the corresponding velocity $V_p$
      in the prototype.
    hint: Gravity is the same for both.
    steps:
      - say: Multiply by the velocity ratio.
        concept: Froude scaling
        let: V_p = V_m*n_V
    answer: V_p
    unit: m/s
    points: 2
    mistakes:
      - say: Velocities scale as the square root of lengths.
        instead: V_p = V_m*n
        credit: 25%
      - say: That would match the Reynolds numbers, not the Froude numbers.
        instead: V_p = V_m/n
  - ask: >-
      The force on a baffle block in the model is $F_m$ = {{ F_m }}. Find the corresponding force $F_p$
      in the prototype.
    hint: Form a dimensionless group from the force, the density, a velocity and a length.
    steps:
      - say: >-
          In dynamically similar flows the force coefficient $F/(\rho V^2 L^2)$ is the same, and here
          the densities are equal.
        concept: Force coefficient
        let: F_p = F_m*(V_p/V_m)^2*n^2
    answer: F_p
    unit: kN
    points: 2
    mistakes:
      - say: The pressures are greater in the prototype, as well as the areas.
        instead: F_p = F_m*n^2
        credit: 25%
examples:
  worked:
    given: {n: 25, Q_p: 250 m^3/s, V_m: 3 m/s, F_m: 4 N}
    expect: {Q_m: 80 L/s, V_p: 15 m/s, F_p: 62.5 kN}
