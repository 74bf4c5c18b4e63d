title: A pipeline between two reservoirs
topics: [pipe friction, moody chart, minor losses, energy equation, reynolds number]
difficulty: medium
source: Modelled on a midterm from Florida International University, CWR 3201.
given:
  H: {from: 10, to: 40, step: 1, unit: m}
  D: {from: 0.4, to: 0.95, step: 0.05, unit: m}
  L: {from: 800, to: 2500, step: 50, unit: m}
  pipe:
    choices:
      - {material: cast iron, epsilon: 0.26 mm}
      - {material: asphalted iron, epsilon: 0.12 mm}
      - {material: concrete, epsilon: 0.6 mm}
      - {material: riveted steel, epsilon: 1.8 mm}
  K: {from: 3.5, to: 9, step: 0.1}  # as one sum: beside so long a pipe, no one of them would show
  nu: 1e-6 m^2/s
  g: {value: 9.8 m/s^2, accept: [9.81 m/s^2]}
require:
  - 1.5 m/s <= V <= 4 m/s
  - f < 0.0185 or f > 0.0217  # the usual first guess, 0.02, is not accepted
symbols: {epsilon: \varepsilon, K: \Sigma K}
text: |
  Water ($\nu$ = {{ nu }}) flows between two large open reservoirs whose free surfaces differ in
  elevation by $H$ = {{ H }}. The {{ material }} pipeline ($\varepsilon$ = {{ epsilon }}) has diameter
  $D$ = {{ D }} and length $L$ = {{ L }}. The loss coefficients of the entrance, the valve and the exit
  sum to $\Sigma K$ = {{ K }}. Neglect the losses in the bends, and take $g$ = {{ g }}.
figure:
  file: reservoir_pipeline.svg
  alt: >-
    A pipeline {{ L }} long and {{ D }} across, with one valve, runs from a reservoir down to
    another whose surface is {{ H }} lower.
attach: sheets/moody_chart
parts:
  - ask: Find the Darcy friction factor $f$ by iteration.
    hint: Guess $f$, find $V$ and the Reynolds number, read a better $f$, and repeat.
    steps:
      - say: All three minor losses are multiples of the same velocity head.
        concept: Minor losses
      - say: >-
          Apply the energy equation between the two free surfaces: the total head loss equals $H$. The
          velocity and the friction factor depend on each other, so they are found by iteration.
        concept: Energy equation
        solve:
          - H = (f*L/D + K)*V^2/(2*g)
          - Re = V*D/nu
          - f = colebrook(Re, epsilon/D)
        for: [V, Re, f]
        start: 0.02
        reading: 5%
    model: The converged values are marked on the Moody chart.
    solution_figure:
      sheet: sheets/moody_chart
      readings:
        - x: Re
          y: f
          label: $f$ = {{ f | figures(3) }}
          curve: colebrook(Re, epsilon/D)
          from: 4000
      width: 140 mm
      height: 85 mm
      alt: The Moody chart, with the pipe's curve and a point on it at a friction factor of {{ f }}.
    answer: f
    points: 3
    room: 60 mm
    mistakes:
      - say: The pipe is not smooth. Follow the curve for its relative roughness.
        instead: f = colebrook(Re, 0)
        credit: 40%
  - ask: Find the mean velocity $V$ in the pipeline.
    hint: Put the final friction factor into the energy equation.
    steps:
      - say: The last trial gives the velocity that corresponds to the converged friction factor.
        concept: Energy equation
    answer: V
    unit: m/s
    points: 2
    room: 12 mm
    mistakes:
      - say: Include the minor losses at the entrance, the valve and the exit.
        instead: K = 0
        credit: 50%
  - ask: Find the flow rate $Q$ in the pipeline.
    hint: The pipeline flows full.
    steps:
      - say: The flow rate is the mean velocity times the area.
        concept: Continuity
        let: Q = V*pi*D^2/4
    answer: Q
    unit: m^3/s
    points: 1
    room: 12 mm
    mistakes:
      - say: The area is $\pi D^2/4$. The diameter was used as a radius.
        instead: Q = V*pi*D^2
        credit: 25%
examples:
  source:
    given: {H: 30 m, D: 0.91 m, L: 2100 m, material: cast iron, epsilon: 0.26 mm, K: 4.5}
    expect: {f: 0.0150126, V: 3.87573 m/s, Q: 2.52073 m^3/s}
