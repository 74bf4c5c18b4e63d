title: Sudden contraction
topics: [minor losses, bernoulli, continuity, energy equation]
difficulty: medium
source: Modelled on an exam from An-Najah National University, course 10626231.
given:
  D_1: {from: 0.1, to: 0.2, step: 0.01, unit: m}
  narrowing: {from: 0.5, to: 0.75, step: 0.05, hidden: true}
  D_2: {let: narrowing*D_1, step: 0.005, unit: m}
  speed: {from: 4, to: 10, step: 0.25, unit: m/s, hidden: true}
  Q: {let: speed*pi*D_2^2/4, step: 0.001, unit: m^3/s}
  rho: 999 kg/m^3
symbols: {dp: \Delta p, dp_K: \Delta p_V, dp_L: \Delta p_L}
text: |
  Water ($\rho$ = {{ rho }}) flows at $Q$ = {{ Q }} through a horizontal pipe whose diameter decreases
  suddenly from $D_1$ = {{ D_1 }} to $D_2$ = {{ D_2 }}. The chart gives the loss coefficient $K$, based
  on the velocity in the smaller pipe. Neglect wall friction.
figure:
  - file: sudden_contraction.svg
    alt: A horizontal pipe carrying {{ Q }} steps down from {{ D_1 }} at section 1 to {{ D_2 }} at section 2.
  - chart: &loss_curve
      x: {name: a, label: Area ratio $A_2/A_1$, from: 0, to: 1}
      y: {label: Loss coefficient $K$, from: 0, to: 0.5}
      curves:
        - y: 0.5*(1 - a)^0.75
    width: 100 mm
    height: 62 mm
    alt: >-
      The loss coefficient against the area ratio. It is 0.50 at 0, 0.42 at 0.2, 0.34 at 0.4,
      0.25 at 0.6, 0.15 at 0.8 and 0 at 1.
parts:
  - ask: Read the loss coefficient $K$ from the chart.
    hint: Enter the chart with the area ratio.
    steps:
      - say: The area ratio $r_A = A_2/A_1$ is the square of the diameter ratio.
        concept: Area ratio
        let: r_A = (D_2/D_1)^2
      - say: Read $K$ from the chart at this area ratio. The curve is a plot of
        concept: Loss coefficient
        let: K = 0.5*(1 - r_A)^0.75
        reading: 5%
        figure:
          chart: *loss_curve
          readings: [{x: r_A, y: K, label: '$K$ = {{ K | figures(2) }}'}]
          width: 100 mm
          height: 62 mm
          alt: The chart, with guide lines from the area ratio {{ r_A }} to the curve, and across to {{ K }}.
    answer: K
    points: 1
    room: 10 mm
    mistakes:
      - say: The chart takes the ratio of the areas, not of the diameters.
        instead: r_A = D_2/D_1
        credit: 25%
  - ask: >-
      Find the pressure drop $\Delta p_V$ due to the increase in kinetic energy, and the pressure drop
      $\Delta p_L$ due to the contraction loss.
    hint: The first is what Bernoulli's equation alone would give.
    steps:
      - say: Continuity gives the two velocities.
        concept: Continuity
        let: V_1 = 4*Q/(pi*D_1^2)
      - let: V_2 = 4*Q/(pi*D_2^2)
      - say: By Bernoulli's equation, the pressure drop that accelerates the flow is
        concept: Bernoulli
        let: dp_K = rho/2*(V_2^2 - V_1^2)
      - say: The loss occurs as the flow expands from the vena contracta in the smaller pipe.
        concept: Minor loss
        let: dp_L = K*rho*V_2^2/2
    answer: [dp_K, dp_L]
    unit: kPa
    points: 4
    room: 35 mm
    mistakes:
      - say: The water already has kinetic energy in the larger pipe.
        instead: dp_K = rho/2*V_2^2
        credit: 50%
      - say: The coefficient applies to the velocity in the smaller pipe.
        instead: dp_L = K*rho*V_1^2/2
        credit: 50%
  - ask: Find the total pressure drop $\Delta p = p_1 - p_2$ across the contraction.
    hint: Write the energy equation between sections 1 and 2.
    steps:
      - say: The pipe is horizontal, so the energy equation from 1 to 2 gives the sum of the two.
        concept: Energy equation
        law: p_1 + \frac{\rho V_1^2}{2} = p_2 + \frac{\rho V_2^2}{2} + \Delta p_L
        let: dp = dp_K + dp_L
    answer: dp
    unit: kPa
    points: 1
    room: 10 mm
    mistakes:
      - say: A loss lowers the downstream pressure, so it adds to the drop.
        instead: dp = dp_K - dp_L
examples:
  source:
    given: {D_1: 0.12 m, D_2: 0.06 m, Q: 0.04 m^3/s}
    expect: {K: 0.403, dp: 134.01 kPa}
