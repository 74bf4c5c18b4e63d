title: Venturi meter
topics: [bernoulli, continuity, flow meters]
difficulty: medium
given:
  D: {from: 10, to: 30, step: 2, unit: cm}
  narrowing: {from: 0.55, to: 0.7, step: 0.05, hidden: true}
  d: {let: narrowing*D, step: 0.5, unit: cm}
  h_1: {from: 110, to: 190, step: 5, unit: cm}
  h_2: {from: 35, to: 70, step: 5, unit: cm}
  C_d: {choices: [0.97, 0.98]}
  n: {choices: [0.4, 0.5, 0.6, 0.7]}
  g: {value: 9.8 m/s^2, accept: [9.81 m/s^2]}
symbols: {dh: \Delta h, dh_new: '\Delta h_\mathrm{new}'}
text: |
  Water flows through a horizontal Venturi meter with an inlet (1) of diameter $D$ = {{ D }} and a
  throat (2) of diameter $d$ = {{ d }}. In piezometers at these sections, the water stands
  $h_1$ = {{ h_1 }} and $h_2$ = {{ h_2 }} above the centreline. Take $g$ = {{ g }}.
figure:
  file: venturi_meter.svg
  alt: >-
    A horizontal {{ D }} pipe narrows to a throat of {{ d }} and widens again slowly. Water stands
    {{ h_1 }} above the axis in a tube at the inlet, and {{ h_2 }} in a tube at the throat.
parts:
  - ask: Find the throat velocity $V_2$, neglecting losses.
    hint: Use continuity to write the inlet velocity in terms of $V_2$.
    steps:
      - say: Each piezometer shows the pressure head on the centreline, so the drop in pressure head is
        concept: Piezometers
        let: dh = h_1 - h_2
        unit: m
      - say: By continuity, $V_1 = \beta^2 V_2$, where $\beta$ is the diameter ratio.
        concept: Continuity
        let: beta = d/D
      - say: By Bernoulli's equation, the increase in velocity head equals the drop in pressure head.
        concept: Bernoulli
        law: \Delta h = \frac{V_2^2 - V_1^2}{2g} = \frac{V_2^2}{2g} (1 - \beta^4)
        let: V_2 = sqrt(2*g*dh/(1 - beta^4))
    answer: V_2
    unit: m/s
    points: 3
    default: true
    mistakes:
      - say: The water is already moving at the inlet. Keep its velocity head.
        instead: V_2 = sqrt(2*g*dh)
        credit: 50%
      - say: Velocity varies as the inverse square of the diameter, so the velocity head brings in $(d/D)^4$.
        instead: V_2 = sqrt(2*g*dh/(1 - beta^2))
        credit: 50%
  - ask: The discharge coefficient of the meter is $C_d$ = {{ C_d }}. Find the actual flow rate $Q$.
    ask_alone: The discharge coefficient of the meter is $C_d$ = {{ C_d }}. Find the flow rate $Q$.
    hint: The coefficient is the ratio of the actual flow rate to the ideal one.
    steps:
      - say: The actual flow rate is $C_d$ times the ideal flow rate through the throat.
        concept: Discharge coefficient
        let: Q = C_d*pi*d^2/4*V_2
    answer: Q
    unit: L/s
    points: 2
    tolerance: 1%  # leaving out C_d changes the answer by as little as 2%
    mistakes:
      - say: That is the ideal flow rate. Multiply it by the discharge coefficient.
        instead: Q = pi*d^2/4*V_2
        credit: 50%
      - say: The throat's velocity goes with the throat's area, not the pipe's.
        instead: Q = C_d*pi*D^2/4*V_2
        credit: 25%
  - ask: >-
      The flow rate is reduced to $n$ = {{ n }} times its original value, and the discharge coefficient
      is unchanged. What is the new difference between the piezometer levels?
    kind: choice
    hint: How does a velocity head depend on the flow rate?
    steps:
      - say: Both velocity heads are proportional to the square of the flow rate, and so is their difference.
        concept: Meter law
        let: dh_new = n^2*dh
    answer: dh_new
    unit: cm
    mistakes:
      - say: The reading varies as the square of the flow rate, not in proportion to it.
        instead: dh_new = n*dh
      - say: It is the flow rate that varies as the square root of the reading.
        instead: dh_new = sqrt(n)*dh
examples:
  worked:
    given: {D: 20 cm, d: 12 cm, h_1: 150 cm, h_2: 50 cm, C_d: 0.98, n: 0.5}
    expect: {V_2: 4.7454 m/s, Q: 52.595 L/s, dh_new: 25 cm}
