title: Simply supported beam
topics: [equilibrium, beams]
difficulty: medium
given:
  L: {from: 5, to: 10, step: 0.5, unit: m}
  a: {from: 1.5, to: 4, step: 0.5, unit: m}
  P: {from: 12, to: 40, step: 2, unit: kN}
  w: {from: 2, to: 6, step: 0.5, unit: kN/m}
require:
  - 0.2 <= a/L <= 0.42
  - abs(R_B - P/2) > 0.05*(P + W)  # or the two mistakes in the reactions give the same number
text: |
  A beam of span $L$ = {{ L }} is supported by a pin at A and a roller at B. It carries a uniformly
  distributed load $w$ = {{ w }} (including its self-weight) over the whole span, and a point load
  $P$ = {{ P }} at C, a distance $a$ = {{ a }} from A. Both loads act downward.
figure:
  file: beam_reactions.svg
  alt: A beam {{ L }} long on supports A and B bears {{ w }} all along, and {{ P }} at C, {{ a }} from A.
parts:
  - ask: Find the support reactions $R_A$ and $R_B$, taking upward as positive.
    hint: Replace the uniform load by its resultant, and take moments about A.
    steps:
      - say: Replace the distributed load by its resultant, which acts at midspan.
        concept: Resultant
        let: W = w*L
        unit: kN
        figure:
          file: beam_reactions_fbd.svg
          alt: >-
            Free body of the beam. The reactions R_A and R_B act up at its ends. P acts down at the
            distance a from A, and the resultant W at midspan.
      - say: 'Take moments about A: $\sum M_A = 0$.'
        concept: Moments
        law: R_B L = P a + W \frac{L}{2}
        let: R_B = P*a/L + W/2
      - say: 'Resolve vertically: $\sum F_y = 0$.'
        concept: Forces
        let: R_A = P + W - R_B
    answer: [R_A, R_B]
    unit: kN
    positive: up
    points: 4
    mistakes:
      - say: The point load is off centre, so the supports do not share it equally.
        instead: R_B = (P + W)/2
      - say: The resultant of the uniform load acts at midspan, not at the far end.
        instead: R_B = P*a/L + W
        credit: 25%
  - ask: Find the bending moment $M_C$ at C, taking sagging as positive.
    hint: Cut the beam at C, and take moments about the cut for the piece on the left.
    steps:
      - say: >-
          Cut the beam just to the left of C, and take moments about the cut for the left-hand segment.
          The load $wa$ acts at $a/2$ from the cut, and the shear force $V_C$ has no moment about it.
        concept: Bending moment
        let: M_C = R_A*a - w*a^2/2
        figure:
          file: beam_reactions_cut.svg
          alt: >-
            Free body of the beam from A to C. R_A acts up at A, and the load wa down at the middle. The
            shear force V_C and the sagging moment M_C act at the cut.
    answer: M_C
    unit: kN*m
    points: 2
    mistakes:
      - say: The uniform load between A and C has a moment about C too.
        instead: M_C = R_A*a
        credit: 50%
      - say: The load between A and C acts at the middle of that length.
        instead: M_C = R_A*a - w*a^2
        credit: 50%
examples:
  # By superposition: M = P a (L - a)/L + w a (L - a)/2.
  worked:
    given: {L: 8 m, a: 2 m, P: 20 kN, w: 3 kN/m}
    expect: {R_A: 27 kN, R_B: 17 kN, M_C: 48 kN*m}
