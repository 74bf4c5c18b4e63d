title: Siphon
topics: [bernoulli, cavitation, pressure]
difficulty: medium
given:
  d: {from: 25, to: 75, step: 5, unit: mm}
  a: {from: 1, to: 2.5, step: 0.1, unit: m}
  b: {from: 1.5, to: 3.5, step: 0.1, unit: m}
  water:
    choices:
      - {T: 30 degC, rho: 996 kg/m^3, p_v: 4.25 kPa}
      - {T: 40 degC, rho: 992 kg/m^3, p_v: 7.38 kPa}
      - {T: 50 degC, rho: 988 kg/m^3, p_v: 12.35 kPa}
  p_atm: {from: 94, to: 102, step: 1, unit: kPa}
  g: {value: 9.8 m/s^2, accept: [9.81 m/s^2]}
text: |
  A hose of constant diameter $d$ = {{ d }} siphons water from a large open tank. Its crest C is
  $a$ = {{ a }} above the free surface, and it discharges to the atmosphere $b$ = {{ b }} below the free
  surface. The water is at {{ T }}, with $\rho$ = {{ rho }} and a vapour pressure $p_v$ = {{ p_v }}
  (absolute). Atmospheric pressure is $p_\mathrm{atm}$ = {{ p_atm }}. Neglect all losses, and take
  $g$ = {{ g }}.
figure:
  file: siphon.svg
  alt: >-
    A {{ d }} hose rises out of an open tank to a crest C, {{ a }} above the surface, and falls to
    a free outlet {{ b }} below the surface.
parts:
  - ask: Find the velocity $V$ in the hose and the flow rate $Q$.
    hint: Apply Bernoulli's equation between two points where the pressure is known.
    steps:
      - say: >-
          Apply Bernoulli's equation from the free surface, which is at rest, to the outlet. Both are at
          atmospheric pressure.
        concept: Bernoulli
        let: V = sqrt(2*g*b)
      - say: The hose flows full.
        concept: Continuity
        let: Q = pi*d^2/4*V
    answer: [V, Q]
    unit: {V: m/s, Q: L/s}
    points: 2
    mistakes:
      - say: The flow is driven by the fall from the surface, not by the fall from the crest.
        instead: V = sqrt(2*g*(a + b))
        credit: 25%
  - ask: Find the **absolute** pressure $p_C$ at the crest.
    hint: The velocity at the crest is the same as at the outlet.
    steps:
      - say: Apply Bernoulli's equation from the free surface to the crest, where the velocity is also $V$.
        concept: Bernoulli
        let: p_C = p_atm - rho*g*a - rho*V^2/2
    answer: p_C
    unit: kPa
    pressure: absolute
    points: 2
    mistakes:
      - say: That is the gauge pressure. Add the pressure of the atmosphere.
        instead: p_C = p_C - p_atm
        credit: 50%
      - say: The water at the crest is moving, which lowers its pressure further.
        instead: p_C = p_atm - rho*g*a
        credit: 25%
  - ask: >-
      The crest is now raised, while the outlet stays in place. Find the maximum height $a_\mathrm{max}$
      of the crest above the free surface before vapour forms there.
    hint: The absolute pressure cannot fall below the vapour pressure.
    steps:
      - say: The outlet has not moved, so the velocity is unchanged. At the limit, $p_C = p_v$.
        concept: Vapour pressure
        let: a_max = (p_atm - p_v)/(rho*g) - V^2/(2*g)
    answer: a_max
    unit: m
    points: 2
    mistakes:
      - say: That is the height above the outlet. From the surface, subtract the velocity head.
        instead: a_max = (p_atm - p_v)/(rho*g)
        credit: 50%
      - say: The water boils at its vapour pressure, before the absolute pressure reaches zero.
        instead: a_max = p_atm/(rho*g) - V^2/(2*g)
        credit: 50%
  - ask: What is the one-word name for the formation of vapour at low pressure in a flowing liquid?
    kind: text
    hint: It also pits pump impellers and ships' propellers.
    answer: [cavitation, cavitating]
examples:
  worked:
    given: {d: 50 mm, a: 2 m, b: 2.5 m, T: 40 degC, rho: 992 kg/m^3, p_v: 7.38 kPa, p_atm: 100 kPa}
    expect: {V: 7 m/s, Q: 13.744 L/s, p_C: 56.253 kPa, a_max: 7.0272 m}
