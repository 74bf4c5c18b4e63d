title: Buoyancy of a submerged sphere
topics: [buoyancy]
difficulty: easy
given:
  D: {from: 30, to: 70, step: 2, unit: cm}
  h: {from: 5, to: 30, step: 1, unit: m}
  rho: 1025 kg/m^3
  # Well clear of 1, where the holding force would be a small difference of large ones.
  heaviness: {choices: [0.35, 0.45, 0.55, 0.65, 1.5, 1.7, 1.9, 2.2], hidden: true}
  m: {let: heaviness*rho*pi*D^3/6, step: 1, unit: kg}
  g: {value: 9.81 m/s^2, accept: [9.8 m/s^2]}
text: |
  An instrument is sealed in a rigid sphere of diameter $D$ = {{ D }} and total mass $m$ = {{ m }}. A
  thin vertical rod holds it stationary, {{ h }} below the surface of still sea water
  ($\rho$ = {{ rho }}). Take $g$ = {{ g }}.
parts:
  - ask: Find the buoyant force $F_B$ on the sphere.
    hint: A sphere's volume is $\pi D^3/6$.
    steps:
      - say: The sphere is fully submerged, so the displaced volume is
        concept: Displaced volume
        let: V = pi*D^3/6
      - say: By Archimedes' principle, the buoyant force equals the weight of the displaced water, at any depth.
        concept: Buoyancy
        let: F_B = rho*g*V
    answer: F_B
    unit: N
    points: 2
    mistakes:
      - say: The diameter was used as the radius.
        instead: V = 4*pi*D^3/3
        credit: 50%
      - say: The buoyant force equals the body's weight only when it floats freely.
        instead: F_B = m*g
  - ask: Find the vertical force $T$ that the rod exerts on the sphere, taking upward as positive.
    hint: Three forces act on the sphere, and they balance.
    steps:
      - say: The sphere is in equilibrium under the three forces shown.
        concept: Equilibrium
        law: T + F_B - m g = 0
        let: T = m*g - F_B
        figure:
          file: submerged_sphere_fbd.svg
          alt: >-
            Free body of the sphere. The rod's force T and the buoyant force F_B are drawn upward, and
            the weight mg downward.
    answer: T
    unit: N
    positive: up
    points: 2
    mistakes:
      - say: The magnitude is right, but upward is positive.
        instead: T = F_B - m*g
        credit: 50%
      - say: Weight and buoyancy act in opposite directions.
        instead: T = m*g + F_B
  - ask: If it is released from the rod, the sphere
    kind: choice
    hint: Compare the weight with the buoyant force.
    options:
      - {text: rises to the surface, correct: F_B > m*g}
      - {text: sinks to the sea bed, correct: F_B < m*g}
      - text: moves a little way, and settles where the pressure balances its weight
        feedback: The buoyant force on a rigid body does not change with depth.
    model: |
      {% if T.si < 0 %}The buoyant force exceeds the weight: the rod was holding the sphere down.
      {% else %}The weight exceeds the buoyant force: the rod was holding the sphere up.
      {% endif %}Neither force changes while the sphere is under water.
examples:
  worked:
    given: {D: 60 cm, h: 10 m, m: 50 kg}
    expect: {F_B: 1137.2 N, T: -646.7 N}
