title: Acceleration in a nozzle
topics: [kinematics, kinds of flow, continuity]
difficulty: medium
given:
  V_1: {from: 1.5, to: 3.5, step: 0.1, unit: m/s}
  D_1: {from: 60, to: 120, step: 10, unit: mm}
  narrowing: {from: 0.4, to: 0.6, step: 0.05, hidden: true}
  D_2: {let: narrowing*D_1, step: 5, unit: mm}
  L: {from: 0.2, to: 0.5, step: 0.05, unit: m}
  rho: 1000 kg/m^3
variables:
  x: {from: 0.02, to: 0.2, unit: m}
symbols: {G: '\frac{dp}{dx}'}
text: |
  Water ($\rho$ = {{ rho }}) flows steadily through a horizontal nozzle of length $L$ = {{ L }}, which
  converges from $D_1$ = {{ D_1 }} to $D_2$ = {{ D_2 }}. It enters at $V_1$ = {{ V_1 }} and leaves at
  $V_2$. Treat the flow as one-dimensional and frictionless. The nozzle is shaped so that the velocity
  increases linearly with the distance $x$ from the inlet:

  $$u = V_1 + (V_2 - V_1) \frac{x}{L}$$
figure:
  file: nozzle_acceleration.svg
  alt: A horizontal nozzle {{ L }} long narrows from {{ D_1 }} to {{ D_2 }}. The distance x is measured from its inlet.
parts:
  - ask: Find the outlet velocity $V_2$.
    hint: The same flow rate passes both ends.
    steps:
      - say: By continuity, the velocities are in the inverse ratio of the areas.
        concept: Continuity
        let: V_2 = V_1*(D_1/D_2)^2
    answer: V_2
    unit: m/s
    default: true
    mistakes:
      - say: The velocities are in the inverse ratio of the areas, not of the diameters.
        instead: V_2 = V_1*D_1/D_2
        credit: 25%
  - ask: Derive an expression for the acceleration $a$ of the water at a distance $x$ from the inlet.
    kind: formula
    hint: The flow is steady, but each particle moves on to where the velocity is greater.
    steps:
      - say: >-
          The flow is steady, so the local acceleration is zero and only the convective term remains,
          with $\partial u/\partial x = (V_2 - V_1)/L$.
        concept: Acceleration
        law: a = \frac{\partial u}{\partial t} + u \frac{\partial u}{\partial x}
        let: a = (V_1 + (V_2 - V_1)*x/L)*(V_2 - V_1)/L
    answer: a
    in_terms_of: [V_1, V_2, L, x]
    points: 3
    mistakes:
      - say: That is the velocity gradient. Multiply it by the velocity.
        instead: a = (V_2 - V_1)/L*1 [m/s]
        credit: 25%
      - say: Multiply the gradient by the velocity at that place, not by the velocity at the inlet.
        instead: a = V_1*(V_2 - V_1)/L
        credit: 25%
  - ask: Find the acceleration $a_2$ just inside the outlet.
    hint: There $x = L$.
    steps:
      - say: At $x = L$ the velocity is $V_2$.
        concept: Acceleration
        let: a_2 = V_2*(V_2 - V_1)/L
    answer: a_2
    unit: m/s^2
    default: true
    mistakes:
      - say: That formula is for a constant acceleration. Here it grows along the nozzle.
        instead: a_2 = (V_2^2 - V_1^2)/(2*L)
        credit: 25%
  - ask: Find the pressure gradient $dp/dx$ just inside the outlet.
    hint: Apply Newton's second law to a thin slice of water.
    steps:
      - say: >-
          Pressure is the only force along $x$ on a fluid element, so Newton's second law gives Euler's
          equation.
        concept: Euler's equation
        law: p \, dA - (p + dp) \, dA = \rho \, dA \, dx \, a_2
        let: G = -rho*a_2
        figure:
          file: nozzle_acceleration_fbd.svg
          alt: >-
            Free body of a fluid element of length dx, which accelerates along x. The pressure is p on
            its upstream face, and p + dp on its downstream face.
    answer: G
    unit: kPa/m
    points: 2
    mistakes:
      - say: The pressure falls in the direction in which the water speeds up.
        instead: G = rho*a_2
        credit: 50%
examples:
  worked:
    given: {V_1: 2 m/s, D_1: 100 mm, D_2: 50 mm, L: 0.3 m}
    expect: {V_2: 8 m/s, a_2: 160 m/s^2, G: -160 kPa/m}
