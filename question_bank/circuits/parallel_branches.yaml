title: A coil in parallel with a capacitor
topics: [ac circuits, phasors, impedance, current division]
difficulty: medium
imaginary: j
given:
  V: {from: 20, to: 60, step: 5, unit: V}
  R_1: {from: 4, to: 12, unit: ohm}
  R_2: {from: 6, to: 16, step: 2, unit: ohm}
  X_L: {from: 6, to: 18, step: 2, unit: ohm}
  X_C: {from: 8, to: 24, step: 2, unit: ohm}
require:
  - abs(im(Z)) > 0.2*abs(Z)
text: |
  A source of $V$ = {{ V }} (rms), at a phase angle of 0°, supplies two parallel branches through a
  resistor $R_1$ = {{ R_1 }}. One branch is a coil, of resistance $R_2$ = {{ R_2 }} and reactance
  $X_L$ = {{ X_L }}. The other is a capacitor, of impedance $-jX_C$ with $X_C$ = {{ X_C }}.
figure:
  file: parallel_branches.svg
  alt: A source of {{ V }} in series with {{ R_1 }}, and then a coil and a capacitor in parallel.
parts:
  - ask: Find the input impedance $Z$ seen by the source.
    kind: complex
    hint: Combine the branches as you would two resistors, but with complex numbers.
    steps:
      - say: The impedances of the two branches are
        let: Z_2 = R_2 + j*X_L
      - let: Z_C = -j*X_C
      - say: The two branches are in parallel.
        concept: Parallel impedances
        let: Z_p = Z_2*Z_C/(Z_2 + Z_C)
      - say: This combination is in series with $R_1$.
        let: Z = R_1 + Z_p
    answer: Z
    unit: ohm
    points: 3
    mistakes:
      - say: The two branches are in parallel, so their impedances do not add.
        instead: Z_p = Z_2 + Z_C
      - say: A capacitor's impedance is negative imaginary.
        instead: Z_C = j*X_C
        credit: 25%
  - ask: Find the rms source current phasor $I$.
    kind: complex
    steps:
      - concept: Ohm's law
        say: Apply Ohm's law in phasor form.
        let: I = V/Z
    answer: I
    unit: A
    points: 2
    mistakes:
      - say: Dividing by $Z$ subtracts its angle.
        instead: I = V/conj(Z)
        credit: 50%
  - ask: Find the rms phasor $I_2$ of the current flowing down through the coil.
    kind: complex
    hint: Use the current divider rule.
    steps:
      - say: By the current divider rule,
        concept: Current division
        let: I_2 = I*Z_C/(Z_2 + Z_C)
    answer: I_2
    unit: A
    points: 2
    mistakes:
      - say: That is the capacitor current. The impedance of the other branch goes in the numerator.
        instead: I_2 = I*Z_2/(Z_2 + Z_C)
        credit: 25%
examples:
  # Z_p = (10 + j10)(-j10)/10 = 10 - j10.
  worked:
    given: {V: 50 V, R_1: 10 ohm, R_2: 10 ohm, X_L: 10 ohm, X_C: 10 ohm}
    expect: {Z: 20 - j10 ohm, I: 2 + j1 A, I_2: 1 - j2 A}
