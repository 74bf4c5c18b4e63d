title: Power factor correction
topics: [ac circuits, power factor, complex power]
difficulty: medium
given:
  P: {from: 6, to: 30, step: 2, unit: kW}
  V: {choices: [230, 240, 277, 400, 480], unit: V}
  f: {choices: [50, 60], unit: Hz}
  pf_1: {from: 0.6, to: 0.8, step: 0.02}
  pf_2: {choices: [0.9, 0.92, 0.95, 0.96]}
text: |
  A single-phase motor draws $P$ = {{ P }} from a supply of $V$ = {{ V }} (rms) at $f$ = {{ f }}, with a
  lagging power factor of {{ pf_1 }}. A capacitor is to be connected in parallel with the motor, to
  raise the overall power factor to {{ pf_2 }} lagging.
parts:
  - ask: Find the reactive power $Q_1$ drawn by the motor.
    hint: Draw the power triangle.
    steps:
      - say: The power factor is the cosine of the angle of the power triangle.
        concept: Power triangle
        let: phi_1 = acos(pf_1)
      - let: Q_1 = P*tan(phi_1)
    answer: Q_1
    unit: kvar
    points: 2
    mistakes:
      - say: $P$ is the base of the power triangle, and not its hypotenuse.
        instead: Q_1 = P*sin(phi_1)
        credit: 25%
  - ask: Find the magnitude $Q_C$ of the reactive power that the capacitor must supply.
    hint: The capacitor takes no real power.
    steps:
      - say: After correction the real power is unchanged, and the power factor angle is smaller.
        let: phi_2 = acos(pf_2)
      - let: Q_2 = P*tan(phi_2)
        unit: kvar
      - say: The capacitor supplies the difference.
        concept: Power factor correction
        let: Q_C = Q_1 - Q_2
    answer: Q_C
    unit: kvar
    points: 2
    mistakes:
      - say: That is what the supply still provides.
        instead: Q_C = Q_2
        credit: 25%
  - ask: Find the capacitance $C$ required.
    steps:
      - say: The angular frequency is
        let: omega = 2*pi*f
      - say: The full supply voltage appears across the capacitor.
        concept: Reactive power
        law: Q_C = \frac{V^2}{X_C} = \omega C V^2
        let: C = Q_C/(omega*V^2)
    answer: C
    unit: uF
    points: 2
    mistakes:
      - say: Reactance needs the angular frequency $2\pi f$, and not $f$.
        instead: omega = f
        credit: 50%
examples:
  # The triangles are 3-4-5 and 24-7-25.
  worked:
    given: {P: 12 kW, V: 400 V, f: 50 Hz, pf_1: 0.6, pf_2: 0.96}
    expect: {Q_1: 16 kvar, Q_C: 12.5 kvar, C: 248.68 uF}
