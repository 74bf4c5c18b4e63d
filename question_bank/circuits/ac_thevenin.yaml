title: Thévenin equivalent and matched load
topics: [ac circuits, phasors, thevenin equivalent, maximum power]
difficulty: hard
imaginary: j
given:
  V: {from: 10, to: 40, step: 2, unit: V}
  R: {from: 20, to: 80, step: 10, unit: ohm}
  X_C: {from: 20, to: 90, step: 10, unit: ohm}
  X_L: {from: 10, to: 70, step: 5, unit: ohm}
require:
  - 0.5 <= X_C/R <= 2
  - abs(im(Z_th)) > 0.3*abs(Z_th)
text: |
  In the network shown, the source is $V$ = {{ V }} (rms) at a phase angle of 0°, and $R$ = {{ R }}. The
  inductor's impedance is $jX_L$ and the capacitor's is $-jX_C$, with $X_L$ = {{ X_L }} and
  $X_C$ = {{ X_C }}.
figure:
  file: ac_thevenin.svg
  alt: >-
    A source of {{ V }} drives a resistor and a capacitor in series. An inductor leads from between
    them to terminal a, and terminal b is the other end of the capacitor.
parts:
  - ask: Find the rms Thévenin voltage phasor $V_\mathrm{th}$ of terminal a with respect to b.
    kind: complex
    hint: With the terminals open, no current flows in the inductor.
    steps:
      - say: The impedance of the capacitor is
        let: Z_C = -j*X_C
      - say: >-
          With the terminals open, no current flows in the inductor, so the resistor and the capacitor
          form a voltage divider.
        concept: Voltage division
        let: V_th = V*Z_C/(R + Z_C)
    answer: V_th
    unit: V
    points: 2
    mistakes:
      - say: That is the voltage across the resistor.
        instead: V_th = V*R/(R + Z_C)
        credit: 25%
      - say: A capacitor's impedance is negative imaginary.
        instead: Z_C = j*X_C
        credit: 50%
  - ask: Find the Thévenin impedance $Z_\mathrm{th}$ at the terminals.
    kind: complex
    hint: Replace the source by a short circuit.
    steps:
      - say: With the source replaced by a short circuit, the resistor is in parallel with the capacitor.
        concept: Parallel impedances
        let: Z_p = R*Z_C/(R + Z_C)
      - say: The inductor is in series with that pair.
        let: Z_th = Z_p + j*X_L
    answer: Z_th
    unit: ohm
    points: 3
    mistakes:
      - say: Seen from the terminals, the resistor and the capacitor are in parallel.
        instead: Z_p = R + Z_C
      - say: Current from the terminals passes through the inductor too.
        instead: Z_th = Z_p
        credit: 50%
  - ask: >-
      Find the maximum average power $P_\mathrm{max}$ that the network can deliver to a load connected
      between a and b.
    hint: The matched load cancels the reactance of the network.
    steps:
      - say: >-
          Maximum power is transferred when the load impedance is the complex conjugate of
          $Z_\mathrm{th}$. The total impedance is then twice the Thévenin resistance.
        concept: Maximum power transfer
        let: P_max = abs(V_th)^2/(4*re(Z_th))
    answer: P_max
    unit: W
    points: 2
    mistakes:
      - say: The voltage is rms, so the divisor is 4, and not 8.
        instead: P_max = abs(V_th)^2/(8*re(Z_th))
        credit: 50%
      - say: The reactances cancel, so only the resistance counts.
        instead: P_max = abs(V_th)^2/(4*abs(Z_th))
        credit: 25%
examples:
  # With R = X_C, the divider gives (1 - j)/2 and the parallel pair R (1 - j)/2.
  worked:
    given: {V: 20 V, R: 40 ohm, X_C: 40 ohm, X_L: 50 ohm}
    expect: {V_th: 10 - j10 V, Z_th: 20 + j30 ohm, P_max: 2.5 W}
