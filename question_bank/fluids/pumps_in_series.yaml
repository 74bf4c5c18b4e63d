title: Pumps in series
topics: [pump curves, pipe friction, minor losses, energy equation]
difficulty: hard
source: Modelled on a midterm from Florida International University, CWR 3201.
given:
  n: {choices: [2, 3, 4]}
  pump:  # the chart below repeats these points
    choices:
      - {D_i: 220 mm, H_0: 64 m, Q_1: 250 m^3/h, H_1: 57 m, Q_2: 320 m^3/h, H_2: 47 m}
      - {D_i: 240 mm, H_0: 77 m, Q_1: 270 m^3/h, H_1: 68 m, Q_2: 350 m^3/h, H_2: 56 m}
      - {D_i: 260 mm, H_0: 90 m, Q_1: 295 m^3/h, H_1: 80 m, Q_2: 380 m^3/h, H_2: 66 m}
      - {D_i: 280 mm, H_0: 104 m, Q_1: 320 m^3/h, H_1: 93 m, Q_2: 410 m^3/h, H_2: 77 m}
    hidden: [H_0, H_1, H_2]
    reading: 2%
  share: {from: 0.55, to: 0.75, step: 0.01, hidden: true}
  dz: {let: share*n*H_0, step: 5, unit: m}
  D: {from: 200, to: 300, step: 25, unit: mm}
  L: {from: 600, to: 2000, step: 50, unit: m}
  f: {from: 0.016, to: 0.024, step: 0.001}
  K: {from: 3, to: 9, step: 0.1}
  g: {value: 9.8 m/s^2, accept: [9.81 m/s^2]}
require:
  - 1.05*Q_1 <= Q <= 0.95*Q_2  # between two of the fitted points, and clear of both
  - dz < 0.93*n*H_2  # without the losses, the flow is clear of them too
  - dz < 0.9*H_p
  - Q/A <= 3 m/s
symbols: {dz: \Delta z, K: \Sigma K}
text: |
  A station of $n$ = {{ n }} identical pumps in series lifts water through $\Delta z$ = {{ dz }} from
  one large open reservoir to another. The pipeline has diameter $D$ = {{ D }}, length $L$ = {{ L }} and
  Darcy friction factor $f$ = {{ f }}. Its minor loss coefficients, including that of the exit, sum to
  $\Sigma K$ = {{ K }}. Each pump has an impeller of diameter $D_i$ = {{ D_i }}, and the chart gives the
  performance curve of **one** pump. Take $g$ = {{ g }}.
figure:
  file: pumps_in_series.svg
  alt: >-
    From a reservoir, {{ n }} pumps in a row feed {{ L }} of {{ D }} pipe that climbs to another
    reservoir {{ dz }} higher.
parts:
  - ask: The system curve has the form $H_p = \Delta z + k Q^2$. Find $k$, for a flow rate $Q$ in m³/s.
    hint: Write the friction loss and the minor losses with $V = Q/A$.
    steps:
      - say: The mean velocity is $V = Q/A$, where
        concept: Continuity
        let: A = pi*D^2/4
      - say: >-
          Apply the energy equation between the two free surfaces. The pumps supply the static lift and
          the losses.
        concept: System curve
        law: H_p = \Delta z + \left( f \frac{L}{D} + \Sigma K \right) \frac{V^2}{2g}
        let: k = (f*L/D + K)/(2*g*A^2)
    answer: k
    unit: s^2/m^5
    points: 2
    room: 30 mm
    default: true
    mistakes:
      - say: The velocity head is $V^2/(2g)$. The factor of 2 is missing.
        instead: k = (f*L/D + K)/(g*A^2)
        credit: 50%
  - ask: >-
      Read the head of one pump at no flow, at $Q_1$ = {{ Q_1 }} and at $Q_2$ = {{ Q_2 }}, and fit the
      parabola $H = H_0 + b Q + c Q^2$ through these points. Hence find the flow rate $Q$ at the
      operating point.
    ask_alone: >-
      Fit a parabola to the pump curve at flow rates of 0, {{ Q_1 }} and {{ Q_2 }}, and hence find the
      flow rate $Q$ in the pipeline.
    hint: Pumps in series carry the same flow, and their heads add.
    figure:
      chart: &pump_curves
        x: {name: q, label: Flow rate $Q$, from: 0, to: 450, unit: m^3/h}
        y: {label: Head of one pump $H$, from: 40, to: 110, unit: m}
        legend: Impeller diameter
        curves:
          - y: h0*(q - q1)*(q - q2)/(q1*q2) + h1*q*(q - q2)/(q1*(q1 - q2)) + h2*q*(q - q1)/(q2*(q2 - q1))
            to: 1.08*q2
            label: "{{ size }}"
            each:
              size: [220 mm, 240 mm, 260 mm, 280 mm]
              h0: [64 m, 77 m, 90 m, 104 m]
              q1: [250 m^3/h, 270 m^3/h, 295 m^3/h, 320 m^3/h]
              h1: [57 m, 68 m, 80 m, 93 m]
              q2: [320 m^3/h, 350 m^3/h, 380 m^3/h, 410 m^3/h]
              h2: [47 m, 56 m, 66 m, 77 m]
      width: 130 mm
      height: 80 mm
      alt: >-
        The head of one pump against the flow rate, for four impellers. The curve for {{ D_i }} gives
        {{ H_0 }} at no flow, {{ H_1 }} at {{ Q_1 }} and {{ H_2 }} at {{ Q_2 }}.
    steps:
      - say: >-
          The curve for the {{ D_i }} impeller gives $H_0$ = {{ H_0 }} at no flow, $H_1$ = {{ H_1 }} at
          $Q_1$ = {{ Q_1 }}, and $H_2$ = {{ H_2 }} at $Q_2$ = {{ Q_2 }}. At the last two points
          $(H - H_0)/Q = b + c Q$, and subtracting one from the other gives $c$.
        concept: Pump curve
        let: c = ((H_2 - H_0)/Q_2 - (H_1 - H_0)/Q_1)/(Q_2 - Q_1)
        unit: s^2/m^5
        figure:
          chart: *pump_curves
          readings:
            - {x: 0, y: H_0, label: $H_0$}
            - {x: Q_1, y: H_1, label: $H_1$}
            - {x: Q_2, y: H_2, label: $H_2$}
            - {x: Q, y: H_p/n, curve: (dz + k*q^2)/n, label: P}
          width: 130 mm
          height: 80 mm
          alt: >-
            The pump chart, with the three readings marked on the curve for {{ D_i }}. The system curve,
            divided by the number of pumps, crosses it at the operating point P.
      - let: b = (H_1 - H_0)/Q_1 - c*Q_1
        unit: s/m^2
      - say: >-
          The heads of pumps in series add, and at the operating point their sum equals the system head.
          On the chart this is the point P, where the pump curve meets the system curve divided by $n$.
        concept: Operating point
        solve: n*(H_0 + b*Q + c*Q^2) = dz + k*Q^2
        for: Q
    answer: Q
    unit: m^3/s
    points: 4
    default: true
    mistakes:
      - say: The pumps must overcome the losses as well as the static lift.
        instead: n*(H_0 + b*Q + c*Q^2) = dz
        credit: 40%
  - ask: Use the system curve to find the total head $H_p$ delivered by the pumps at the operating point.
    hint: The operating point lies on both curves.
    steps:
      - say: The pumps deliver the system head at this flow rate.
        concept: System curve
        let: H_p = dz + k*Q^2
    answer: H_p
    unit: m
    points: 1
    room: 20 mm
    mistakes:
      - say: That is the head of one pump. In series the heads add.
        instead: H_p = (dz + k*Q^2)/n
        credit: 50%
      - say: That is only the static lift. The pumps also overcome the losses.
        instead: H_p = dz
examples:
  source:
    given: {n: 4, D_i: 260 mm, dz: 275 m, D: 300 mm, L: 350 m, f: 0.02, K: 4.2}
    expect: {Q: 0.100434 m^3/s, H_p: 277.836 m}
