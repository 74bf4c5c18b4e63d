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
  A source of {{ V }} (rms) at an angle of 0° feeds two parallel branches through $R_1$ = {{ R_1 }}.
  One branch is a coil, of resistance $R_2$ = {{ R_2 }} and reactance $X_L$ = {{ X_L }}. The other is
  a capacitor, whose impedance is $-jX_C$ with $X_C$ = {{ X_C }}.
figure:
  file: parallel_branches.svg
  alt: A source of {{ V }} in series with {{ R_1 }}, and then a coil and a capacitor in parallel.
parts:
  - ask: Find the impedance $Z$ that the source sees.
    kind: complex
    hint: Combine the branches as you would two resistors, but with complex numbers.
    steps:
      - say: The coil's resistance and reactance are in series.
        let: Z_2 = R_2 + j*X_L
      - let: Z_C = -j*X_C
      - say: The two branches are in parallel.
        concept: Parallel impedances
        let: Z_p = Z_2*Z_C/(Z_2 + Z_C)
      - say: That pair is in series with $R_1$.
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
  - ask: Find the rms phasor $I$ of the current from the source.
    kind: complex
    steps:
      - concept: Ohm's law
        say: Ohm's law holds for phasors.
        let: I = V/Z
    answer: I
    unit: A
    points: 2
    mistakes:
      - say: Dividing by $Z$ subtracts its angle.
        instead: I = V/conj(Z)
        credit: 50%
  - ask: Find the rms phasor $I_2$ of the current down through the coil.
    kind: complex
    hint: A branch takes a share of the current in proportion to the other branch's impedance.
    steps:
      - say: The current divides between the branches.
        concept: Current division
        let: I_2 = I*Z_C/(Z_2 + Z_C)
    answer: I_2
    unit: A
    points: 2
    mistakes:
      - say: That is the capacitor's current. The other branch's impedance goes above the line.
        instead: I_2 = I*Z_2/(Z_2 + Z_C)
        credit: 25%
examples:
  # Z_p = (10 + j10)(-j10)/10 = 10 - j10.
  worked:
    given: {V: 50 V, R_1: 10 ohm, R_2: 10 ohm, X_L: 10 ohm, X_C: 10 ohm}
    expect: {Z: 20 - j10 ohm, I: 2 + j1 A, I_2: 1 - j2 A}
