title: A series RLC circuit
topics: [ac circuits, phasors, impedance]
difficulty: easy
imaginary: j
given:
  V: {choices: [12, 24, 48, 60, 120], unit: V}
  f: {choices: [50, 60], unit: Hz}
  R: {choices: [22, 27, 33, 39, 47, 56], unit: ohm}
  L: {from: 60, to: 300, step: 20, unit: mH}
  C: {choices: [33, 47, 56, 68, 82, 100], unit: uF}
require:
  - 0.3 < abs(X_L - X_C)/R < 2
text: |
  A sinusoidal source of $V$ = {{ V }} (rms) at $f$ = {{ f }} is connected to $R$ = {{ R }},
  $L$ = {{ L }} and $C$ = {{ C }} in series. Take the source voltage as the reference phasor, at 0°.
figure:
  file: series_rlc.svg
  alt: A source of {{ V }} in one loop with a resistor of {{ R }}, an inductor of {{ L }} and a capacitor of {{ C }}.
parts:
  - ask: Find the total impedance $Z$ of the circuit.
    kind: complex
    hint: The two reactances have opposite signs.
    steps:
      - say: The angular frequency is
        let: omega = 2*pi*f
      - say: The inductive and capacitive reactances are
        concept: Reactance
        let: X_L = omega*L
      - let: X_C = 1/(omega*C)
      - say: Impedances in series add.
        concept: Series impedance
        let: Z = R + j*(X_L - X_C)
    answer: Z
    unit: ohm
    points: 3
    mistakes:
      - say: A capacitor's impedance is $-jX_C$, so its reactance is taken from the inductor's.
        instead: Z = R + j*(X_L + X_C)
        credit: 25%
      - say: Reactance needs the angular frequency $2\pi f$, and not $f$.
        instead: omega = f
        credit: 25%
  - ask: Find the rms current phasor $I$.
    kind: complex
    notation: polar
    hint: Divide the magnitudes, and subtract the angles.
    steps:
      - say: Apply Ohm's law in phasor form.
        concept: Ohm's law
        let: I = V/Z
    answer: I
    unit: A
    points: 2
    mistakes:
      - say: Dividing by $Z$ subtracts its angle.
        instead: I = V/conj(Z)
        credit: 50%
  - ask: Find the average power $P$ absorbed by the circuit.
    hint: Only one of the three elements absorbs any.
    steps:
      - say: Only the resistor absorbs average power.
        concept: Average power
        let: P = abs(I)^2*R
    answer: P
    unit: W
    points: 2
    mistakes:
      - say: That is the apparent power. Only the resistor takes average power.
        instead: P = V*abs(I)
      - say: The values are already rms, so there is no factor of one half.
        instead: P = abs(I)^2*R/2
        credit: 50%
examples:
  # ωL = 75.398 Ω and 1/(ωC) = 26.526 Ω.
  worked:
    given: {V: 120 V, f: 60 Hz, R: 47 ohm, L: 200 mH, C: 100 uF}
    expect: {Z: 47 + j48.872 ohm, I: 1.2267 - j1.2756 A, P: 147.21 W}
