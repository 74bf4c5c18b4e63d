title: Complex power of a load
topics: [ac circuits, phasors, complex power, power factor]
difficulty: medium
imaginary: j
given:
  V_rms: {choices: [120, 208, 230, 240, 277], unit: V}
  theta: {from: 10, to: 50, step: 5, unit: deg}
  R: {from: 8, to: 30, step: 2, unit: ohm}
  X: {choices: [-24, -18, -15, -12, -9, 9, 12, 15, 18, 24], unit: ohm}
  Z: {let: R + j*X, unit: ohm}
require:
  - 0.4 < abs(X)/R < 1.8
symbols: {pf: '\mathrm{pf}'}
text: |
  A load has a resistance of {{ R }} and a reactance of {{ X }}, so that its impedance is $Z$ = {{ Z }}.
  The voltage phasor $V$ across it has a magnitude of {{ V_rms }} (rms) and a phase angle of
  {{ theta }}.
parts:
  - ask: Find the rms load current phasor $I$.
    kind: complex
    notation: polar
    steps:
      - say: The voltage phasor is
        let: V = polar(V_rms, theta)
      - say: Apply Ohm's law in phasor form.
        concept: Ohm's law
        let: I = V/Z
    answer: I
    unit: A
    points: 2
    mistakes:
      - say: The voltage has an angle of its own, from which that of $Z$ is taken.
        instead: I = V_rms/Z
        credit: 50%
  - ask: Find the complex power $S = P + jQ$ absorbed by the load.
    kind: complex
    notation: rectangular
    hint: Its angle is that by which the voltage leads the current.
    steps:
      - say: With rms phasors, complex power is the voltage times the conjugate of the current.
        concept: Complex power
        let: S = V*conj(I)
    answer: S
    unit: VA
    points: 2
    mistakes:
      - say: Complex power takes the conjugate of the current.
        instead: S = V*I
        credit: 25%
      - say: The phasors are already rms, so there is no factor of one half.
        instead: S = V*conj(I)/2
        credit: 50%
  - ask: Find the numerical value of the power factor of the load.
    steps:
      - say: The power factor is the ratio of real power to apparent power.
        concept: Power factor
        let: pf = re(S)/abs(S)
    answer: pf
    mistakes:
      - say: That is the ratio of reactive power to apparent power.
        instead: pf = abs(im(S))/abs(S)
  - ask: Is the power factor of the load leading or lagging?
    kind: choice
    options:
      - {text: Lagging, correct: im(S) > 0}
      - {text: Leading, correct: im(S) < 0}
    model: |
      {% if X.si > 0 %}$Q$ is positive, so the load is inductive and the current lags the
      voltage.{% else %}$Q$ is negative, so the load is capacitive and the current leads the
      voltage.{% endif %}
examples:
  # |Z| = 20 Ω, so |I| = 6 A and S = 36 (16 + j12).
  worked:
    given: {V_rms: 120 V, theta: 30 deg, R: 16 ohm, X: 12 ohm}
    expect: {S: 576 + j432 VA, pf: 0.8}
