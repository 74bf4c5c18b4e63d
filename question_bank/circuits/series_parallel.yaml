title: Resistors in series and parallel
topics: [dc circuits, electric power]
difficulty: easy
given:
  V_s: {choices: [6, 9, 12, 15, 18, 24], unit: V}
  R_1: {choices: [100, 120, 150, 180, 220, 270], unit: ohm}
  R_2: {choices: [150, 220, 330, 470, 680], unit: ohm}
  R_3: {choices: [180, 270, 390, 560, 820], unit: ohm}
text: |
  An ideal battery of voltage $V_s$ = {{ V_s }} is connected to $R_1$ = {{ R_1 }} in series with the
  parallel combination of $R_2$ = {{ R_2 }} and $R_3$ = {{ R_3 }}.
figure:
  file: series_parallel.svg
  alt: A battery of {{ V_s }} in series with {{ R_1 }} and a parallel pair of {{ R_2 }} and {{ R_3 }}.
parts:
  - ask: Find the current $I$ drawn from the battery.
    hint: Replace the parallel pair by one resistor.
    steps:
      - say: The equivalent resistance of the parallel pair is
        concept: Parallel resistors
        let: R_p = R_2*R_3/(R_2 + R_3)
        unit: ohm
      - say: This is in series with $R_1$, so Ohm's law gives
        concept: Ohm's law
        let: I = V_s/(R_1 + R_p)
    answer: I
    unit: mA
    points: 2
    mistakes:
      - say: Resistances add in series. In parallel, their reciprocals add.
        instead: R_p = R_2 + R_3
        credit: 25%
  - ask: Find the power $P_3$ dissipated in $R_3$.
    hint: Both resistors of the pair have the same voltage across them.
    steps:
      - say: By Kirchhoff's voltage law, the voltage across the parallel pair is
        concept: Kirchhoff's voltage law
        let: V_p = V_s - I*R_1
        unit: V
      - say: This is the voltage across $R_3$.
        concept: Power
        let: P_3 = V_p^2/R_3
    answer: P_3
    unit: mW
    points: 2
    mistakes:
      - say: Part of the battery's voltage is dropped across the first resistor.
        instead: V_p = V_s
        credit: 25%
      - say: The current divides between the two branches.
        instead: P_3 = I^2*R_3
        credit: 25%
  - ask: $R_2$ is now removed, leaving its branch open. Which of the following increase?
    kind: choice
    multiple: true
    hint: Start with the resistance that the battery sees.
    options:
      - {text: The voltage across $R_3$, correct: true}
      - {text: The current through $R_3$, correct: true}
      - {text: The current from the battery, feedback: Losing a parallel path raises the total resistance.}
      - {text: The voltage across $R_1$, feedback: It follows the current from the battery.}
    model: >-
      The total resistance increases, so the battery current and the voltage across $R_1$ decrease. The
      voltage across $R_3$ therefore increases, and so does the current through it.
examples:
  worked:
    given: {V_s: 12 V, R_1: 100 ohm, R_2: 300 ohm, R_3: 600 ohm}
    expect: {I: 40 mA, P_3: 106.67 mW}
