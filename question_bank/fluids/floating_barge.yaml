title: Loading a barge
topics: [buoyancy, hydrostatics]
difficulty: medium
given:
  L: {from: 80, to: 150, step: 5, unit: ft}
  b: {from: 24, to: 36, step: 2, unit: ft}
  H: {from: 8, to: 12, step: 0.5, unit: ft}
  f: {from: 1.5, to: 3, step: 0.5, unit: ft}
  gamma: {value: 62.4 lbf/ft^3, accept: [62.3 lbf/ft^3]}
  light_draft: {from: 1.3, to: 2.4, step: 0.01, unit: ft, hidden: true}
  W: {let: gamma*L*b*light_draft, step: 10, unit: kip}
require:
  - abs(d - f) > 0.05*H  # or the two mistakes in the cargo give the same number
text: |
  A rectangular barge has length $L$ = {{ L }}, width $b$ = {{ b }} and height $H$ = {{ H }}, and weighs
  $W$ = {{ W }} when empty (1 kip = 1000 lbf). It floats on an even keel in fresh water
  ($\gamma$ = {{ gamma }}).
figure:
  file: floating_barge.svg
  alt: >-
    End view of a floating box, {{ b }} wide and {{ H }} high. Its draft is the height below the
    waterline, and its freeboard the height above.
parts:
  - ask: Find the draft $d$ of the empty barge.
    hint: A floating body displaces its own weight of water.
    steps:
      - say: >-
          The buoyant force $F_B$ equals the weight of the displaced water, and balances the weight of
          the barge.
        concept: Buoyancy
        solve: gamma*L*b*d = W
        for: d
        figure:
          file: floating_barge_empty.svg
          alt: Free body of the empty barge, at draft d. Its weight W acts down, and the buoyant force F_B up.
    answer: d
    unit: ft
    points: 2
    mistakes:
      - say: That is the freeboard. The draft is the part under water.
        instead: d = H - W/(gamma*L*b)
        credit: 50%
      - say: The specific weight already includes gravity. Do not multiply it by 32.2.
        instead: d = W/(32.2*gamma*L*b)
        credit: 25%
  - ask: Find the weight of cargo $W_c$ that the barge can carry with a freeboard of $f$ = {{ f }}.
    hint: The water must now hold up both the barge and its cargo.
    steps:
      - say: The loaded draft is $H - f$, so the buoyant force is
        concept: Buoyancy
        let: F_B = gamma*L*b*(H - f)
        figure:
          file: floating_barge_loaded.svg
          alt: >-
            Free body of the loaded barge, at draft H − f. The weights W and W_c act down, and the
            buoyant force F_B up.
      - say: For vertical equilibrium, $F_B = W + W_c$.
        concept: Equilibrium
        let: W_c = F_B - W
    answer: W_c
    unit: kip
    points: 2
    mistakes:
      - say: That is the whole buoyant force. Subtract the barge's own weight.
        instead: W_c = F_B
        credit: 50%
      - say: Only the part below the waterline displaces water.
        instead: F_B = gamma*L*b*H
        credit: 25%
  - ask: >-
      The barge is towed from fresh water into sea water, which is denser, with no change of load. Which
      statements are then true?
    kind: choice
    multiple: true
    hint: The barge's weight has not changed.
    options:
      - {text: The buoyant force is the same., correct: true}
      - {text: The freeboard is greater., correct: true}
      - {text: The buoyant force is greater., feedback: It still equals the weight of barge and cargo.}
      - {text: The same volume of water is displaced., feedback: Less of a denser liquid has the same weight.}
    model: The buoyant force still equals the weight. A smaller volume of sea water supplies it, so the barge rides higher.
examples:
  worked:
    given: {L: 100 ft, b: 30 ft, H: 10 ft, f: 2 ft, W: 374.4 kip}
    expect: {d: 2 ft, W_c: 1123.2 kip}
