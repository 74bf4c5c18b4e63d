title: Two pipes in series
topics: [pipe friction, moody chart, minor losses, reynolds number, bernoulli, orifice]
difficulty: hard
source: Modelled on a test from MIT 1.060 (OpenCourseWare).
given:
  D_1: {from: 8, to: 12, step: 1, unit: cm}
  # At 1.4, the enlargement and the exit lose the same head.
  widening: {choices: [1.3, 1.5, 1.55], hidden: true}
  D_2: {let: widening*D_1, step: 0.5, unit: cm}
  # Short pipes leave suction at A and long ones pressure. Between them it is too near zero to mark.
  slenderness: {choices: [35, 40, 45, 110, 115, 120, 125], hidden: true}
  L_1: {let: slenderness*D_1, step: 0.5, unit: m}
  L_2: {from: 4, to: 10, step: 0.5, unit: m}
  epsilon: {choices: [0.05, 0.1, 0.15, 0.2], unit: mm}
  speed: {from: 3.6, to: 5.2, step: 0.1, unit: m/s, hidden: true}
  Q: {let: speed*pi*D_1^2/4, unit: m^3/s}
  C_c: 0.6
  rho: 1000 kg/m^3
  nu: 1e-6 m^2/s
  g: {value: 9.8 m/s^2, accept: [9.81 m/s^2]}
require:
  - abs(p_A) > 0.3*rho*g*h_f  # a 5 % error in f then moves p_A by less than 17 %
  - V_2^2 > g*D_2  # the outlet runs full
symbols: {epsilon: \varepsilon}
text: |
  A large open tank discharges water at $Q$ = {{ Q }} to the atmosphere through two horizontal pipes in
  series. The first has diameter $D_1$ = {{ D_1 }} and length $L_1$ = {{ L_1 }}, and the second has
  $D_2$ = {{ D_2 }} and $L_2$ = {{ L_2 }}. Both have roughness $\varepsilon$ = {{ epsilon }}. The
  entrance is sharp-edged, and the enlargement is sudden. The flow forms a vena contracta at A, just
  inside the entrance, with a contraction coefficient $C_c$ = {{ C_c }}, so the entrance loss
  coefficient is $(1/C_c - 1)^2$. Take $\rho$ = {{ rho }}, $\nu$ = {{ nu }} and $g$ = {{ g }}.
figure:
  file: series_pipes.svg
  alt: >-
    A tank, filled to a height h above its outlet, feeds {{ L_1 }} of {{ D_1 }} pipe and then
    {{ L_2 }} of {{ D_2 }} pipe. Point A is at the vena contracta just inside the first pipe.
attach: sheets/moody_chart
parts:
  - ask: Find the Darcy friction factors $f_1$ and $f_2$ of the two pipes.
    hint: Each pipe has its own Reynolds number and relative roughness.
    steps:
      - say: Continuity gives the velocity in each pipe.
        concept: Continuity
        let: V_1 = 4*Q/(pi*D_1^2)
      - let: V_2 = 4*Q/(pi*D_2^2)
      - say: The Reynolds numbers are
        concept: Reynolds number
        let: Re_1 = V_1*D_1/nu
      - let: Re_2 = V_2*D_2/nu
      - say: Both flows are turbulent, and each pipe has its own relative roughness.
        concept: Moody chart
        let: f_1 = colebrook(Re_1, epsilon/D_1)
        reading: 5%
        figure:
          sheet: sheets/moody_chart
          readings:
            - x: Re_1
              y: f_1
              label: $f_1$ = {{ f_1 | figures(3) }}
              curve: colebrook(Re, epsilon/D_1)
              from: 4000
            - x: Re_2
              y: f_2
              label: $f_2$ = {{ f_2 | figures(3) }}
              curve: colebrook(Re, epsilon/D_2)
              from: 4000
          width: 140 mm
          height: 85 mm
          alt: The Moody chart, with a point marked for each pipe, at {{ f_1 }} and at {{ f_2 }}.
      - let: f_2 = colebrook(Re_2, epsilon/D_2)
        reading: 5%
    answer: [f_1, f_2]
    points: 2
    default: true
    mistakes:
      - say: The pipes are not smooth. Follow the curve for their relative roughness.
        instead: ["f_1 = colebrook(Re_1, 0)", "f_2 = colebrook(Re_2, 0)"]
        credit: 25%
  - ask: Find the height $h$ of the free surface above the centreline of the pipes.
    hint: The loss in a sudden enlargement is $(V_1 - V_2)^2/(2g)$.
    steps:
      - say: By the Darcy–Weisbach equation, the friction loss in the two pipes is
        concept: Friction loss
        let: h_f = f_1*L_1/D_1*V_1^2/(2*g) + f_2*L_2/D_2*V_2^2/(2*g)
      - say: There are two minor losses, at the entrance and at the sudden enlargement.
        concept: Minor losses
        let: K_e = (1/C_c - 1)^2
      - let: h_m = K_e*V_1^2/(2*g) + (V_1 - V_2)^2/(2*g)
      - say: >-
          Apply the energy equation from the free surface to the outlet, where the jet carries away its
          velocity head.
        concept: Energy equation
        let: h = h_f + h_m + V_2^2/(2*g)
    answer: h
    unit: m
    tolerance: 0.5%  # on top of the chart's spread, so that each minor loss shows
    points: 3
    default: true
    mistakes:
      - say: Include the entrance loss.
        instead: h_m = (V_1 - V_2)^2/(2*g)
        credit: 75%
      - say: Include the loss at the enlargement.
        instead: h_m = K_e*V_1^2/(2*g)
        credit: 75%
      - say: The jet leaves with its velocity head, which the tank must supply too.
        instead: h = h_f + h_m
        credit: 75%
      - say: Include the minor losses at the entrance and the enlargement.
        instead: h = h_f + V_2^2/(2*g)
        credit: 50%
      - say: Only friction is counted. Add the minor losses and the jet's velocity head.
        instead: h = h_f
        credit: 25%
  - ask: Find the gauge pressure $p_A$ on the centreline at A.
    hint: No head is lost between the tank and the vena contracta.
    steps:
      - say: By continuity, the velocity at the vena contracta is
        concept: Continuity
        let: V_A = V_1/C_c
      - say: Losses are negligible from the free surface to A, so Bernoulli's equation applies.
        concept: Bernoulli
        let: p_A = rho*g*h - rho*V_A^2/2
    answer: p_A
    unit: Pa
    points: 2
    mistakes:
      - say: The flow does not fill the pipe at A, so it is faster there than further on.
        instead: V_A = V_1
        credit: 50%
  - ask: >-
      Both pipes are now removed, leaving a sharp-edged orifice of diameter $D_1$ with the same $C_c$.
      Find the flow rate $Q_\mathrm{free}$ if the level in the tank is unchanged.
    hint: The jet contracts as before, but now at atmospheric pressure.
    steps:
      - say: The vena contracta is now at atmospheric pressure, so its velocity is $\sqrt{2 g h}$.
        concept: Orifice
        let: Q_free = C_c*pi*D_1^2/4*sqrt(2*g*h)
    answer: Q_free
    unit: m^3/s
    points: 1
    mistakes:
      - say: The free jet is narrower than the orifice. Include the contraction coefficient.
        instead: Q_free = pi*D_1^2/4*sqrt(2*g*h)
        credit: 50%
  - ask: >-
      Compared with a bare orifice of diameter $D_1$, at the same level in the tank, do the pipes raise
      or lower the flow rate? Explain why, using the pressure at A.
    kind: manual
    points: 1
    room: 25 mm
    model: |
      In both cases the water reaches a vena contracta of the same area without loss, so the pressure
      there sets the flow.
      {% if p_A.si < 0 -%}
      The pipes **raise** it, from {{ Q_free }} to {{ Q }}. The pressure regained as the flow slows in
      the two expansions exceeds what friction takes, so the pressure at A is below atmospheric
      ({{ p_A }}). That suction adds to the head that drives the flow.
      {%- else -%}
      The pipes **lower** it, from {{ Q_free }} to {{ Q }}. Friction takes more than the pressure
      regained as the flow slows in the two expansions, so the pressure at A is above atmospheric
      ({{ p_A }}). That back pressure takes from the head that drives the flow.
      {%- endif %}
    rubric:
      - The comparison agrees with the student's own flow rates (half the points).
      - It is explained by the sign of the pressure at A (half the points).
examples:
  source:
    given: {D_1: 10 cm, D_2: 15 cm, L_1: 7.5 m, L_2: 7.5 m, epsilon: 0.1 mm, Q: 0.0353 m^3/s}
    expect:
      f_1: 0.0202991
      f_2: 0.019095
      h: 2.74324 m
      p_A: -1172.98 Pa
      Q_free: 0.0345542 m^3/s  # the source prints 3.49e-3, a slip for 3.49e-2
