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
  A beam of span $L$ = {{ L }} rests on a pin at A and a roller at B. It carries a uniform load of
  $w$ = {{ w }} (its own weight included) over the whole span, and a point load $P$ = {{ P }} at C,
  which is $a$ = {{ a }} from A. Both loads act downward.
figure:
  file: beam_reactions.svg
  alt: A beam {{ L }} long on supports A and B bears {{ w }} all along, and {{ P }} at C, {{ a }} from A.
parts:
  - ask: Find the reactions $R_A$ and $R_B$, taking upward as positive.
    hint: Replace the uniform load by its resultant, and take moments about A.
    steps:
      - say: The uniform load is equivalent to one force at midspan.
        concept: Resultant
        let: W = w*L
        unit: kN
      - say: Moments about A balance.
        concept: Moments
        law: R_B L = P a + W \frac{L}{2}
        let: R_B = P*a/L + W/2
      - say: The vertical forces balance too.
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
          Left of C, the reaction sags the beam. The load $wa$ on that piece acts against it, at $a/2$
          from the cut.
        concept: Bending moment
        let: M_C = R_A*a - w*a^2/2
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
