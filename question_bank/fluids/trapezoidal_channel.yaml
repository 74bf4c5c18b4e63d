title: Uniform flow in a channel
topics: [open channels, continuity]
difficulty: medium
given:
  b: {from: 1.5, to: 4, step: 0.25, unit: m}
  y: {from: 0.6, to: 1.5, step: 0.1, unit: m}
  m: {choices: [1.5, 2.5, 3]}  # at 2, measuring the sides vertically gives R = y
  lining:
    choices:
      - {material: finished concrete, n: 0.012}
      - {material: unfinished concrete, n: 0.014}
      - {material: brickwork, n: 0.015}
      - {material: asphalt, n: 0.016}
  S: {choices: [0.0004, 0.0006, 0.0008, 0.001, 0.004, 0.005, 0.006]}
  g: {value: 9.81 m/s^2, accept: [9.8 m/s^2]}
require:
  - b >= 1.5*y
  - Fr < 0.8 or Fr > 1.15  # near critical, the surface is too wavy for uniform flow
  - V < 5 [m/s]
symbols: {Fr: '\mathrm{Fr}'}
text: |
  Water flows uniformly at a depth $y$ = {{ y }} in a long trapezoidal channel of bottom width
  $b$ = {{ b }} and bed slope $S$ = {{ S }}. The side slopes are $m$ = {{ m }} horizontal to 1 vertical.
  The lining is {{ material }}, with Manning's $n$ = {{ n }}. In SI units, Manning's formula is
  $V = R^{2/3} \sqrt{S}/n$. Take $g$ = {{ g }}.
figure:
  file: trapezoidal_channel.svg
  alt: >-
    Section of a channel with a bottom {{ b }} wide and side slopes of {{ m }} horizontal to 1 vertical.
    The water is {{ y }} deep.
parts:
  - ask: Find the hydraulic radius $R$.
    hint: Divide the flow area by the wetted perimeter.
    steps:
      - say: The flow area consists of a rectangle and two triangles.
        concept: Flow area
        let: A = (b + m*y)*y
      - say: The wetted perimeter includes the bed and both sides, but not the free surface.
        concept: Hydraulic radius
        let: P = b + 2*y*sqrt(1 + m^2)
      - let: R = A/P
    answer: R
    unit: m
    points: 3
    default: true
    mistakes:
      - say: The free surface is not part of the wetted perimeter.
        instead: P = 2*b + 2*m*y + 2*y*sqrt(1 + m^2)
        credit: 50%
      - say: Measure each side along its slope, not vertically.
        instead: P = b + 2*y
        credit: 50%
  - ask: Find the mean velocity $V$ and the flow rate $Q$.
    hint: Put the hydraulic radius in metres.
    steps:
      - say: In uniform flow, Manning's formula gives the mean velocity.
        concept: Manning's formula
        let: V = (R/(1 [m]))^(2/3)*sqrt(S)/n*1 [m/s]
      - say: The flow rate is the mean velocity times the area.
        concept: Continuity
        let: Q = V*A
    answer: [V, Q]
    unit: {V: m/s, Q: m^3/s}
    points: 3
    mistakes:
      - say: The factor 1.49 belongs to the formula in feet.
        instead: V = 1.49*V
        credit: 50%
  - ask: Find the Froude number, based on the hydraulic depth $y_h$.
    hint: The hydraulic depth is the flow area divided by the top width.
    steps:
      - say: The hydraulic depth is the flow area divided by the top width.
        concept: Hydraulic depth
        let: y_h = A/(b + 2*m*y)
      - say: >-
          The Froude number is the ratio of the velocity to the speed of a small surface wave,
          $\sqrt{g y_h}$.
        concept: Froude number
        let: Fr = V/sqrt(g*y_h)
    answer: Fr
    points: 2
    mistakes:
      - say: The hydraulic depth equals the full depth only in a rectangular channel.
        instead: y_h = y
        credit: 50%
  - ask: The flow in the channel is
    kind: choice
    shuffle: false
    hint: Can a small wave outrun the flow?
    options:
      - {text: 'subcritical, so a small wave can travel upstream', correct: Fr < 1}
      - {text: 'subcritical, so every small wave is swept downstream', feedback: In subcritical flow a wave outruns the water.}
      - {text: 'supercritical, so a small wave can travel upstream', feedback: In supercritical flow the water outruns a wave.}
      - {text: 'supercritical, so every small wave is swept downstream', correct: Fr > 1}
    model: |
      The Froude number is {% if Fr.si < 1 %}below 1: the water is slower{% else %}above 1: the water is faster{% endif %}
      than a small wave.
examples:
  worked:
    given: {b: 3 m, y: 1 m, m: 2, material: brickwork, n: 0.015, S: 0.001}
    expect: {R: 0.66915 m, V: 1.6128 m/s, Q: 8.0642 m^3/s, Fr: 0.60929}
