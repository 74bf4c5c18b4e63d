title: Two pipes in parallel
topics: [pipe friction, pipe networks, continuity]
difficulty: medium
given:
  D_1: {from: 20, to: 35, step: 2.5, unit: cm}
  narrowing: {from: 0.6, to: 0.8, step: 0.05, hidden: true}
  D_2: {let: narrowing*D_1, step: 2.5, unit: cm}
  L_1: {from: 300, to: 600, step: 25, unit: m}
  L_2: {from: 450, to: 900, step: 25, unit: m}
  f_1: {from: 0.016, to: 0.02, step: 0.001}
  f_2: {from: 0.021, to: 0.026, step: 0.001}
  speed: {from: 1.2, to: 2.2, step: 0.1, unit: m/s, hidden: true}
  Q: {let: speed*pi*(D_1^2 + D_2^2)/4, unit: L/s, figures: 2}
  g: {value: 9.8 m/s^2, accept: [9.81 m/s^2]}
require:
  - L_2 > L_1
text: |
  A water main carrying $Q$ = {{ Q }} divides at A into two pipes, which rejoin at B. Pipe 1 has
  diameter $D_1$ = {{ D_1 }}, length $L_1$ = {{ L_1 }} and Darcy friction factor $f_1$ = {{ f_1 }}. Pipe
  2 has $D_2$ = {{ D_2 }}, $L_2$ = {{ L_2 }} and $f_2$ = {{ f_2 }}. Treat the friction factors as
  constant, neglect minor losses, and take $g$ = {{ g }}.
figure:
  file: parallel_pipes.svg
  alt: >-
    A main divides at A into pipe 1, {{ D_1 }} across and {{ L_1 }} long, and pipe 2, {{ D_2 }}
    across and {{ L_2 }} long. They join again at B.
parts:
  - ask: Which quantity must be the same in any two pipes in parallel?
    kind: choice
    hint: Each junction has only one head.
    options:
      - {text: The head loss, correct: true}
      - {text: The flow rate, feedback: That is true of pipes in series.}
      - {text: The mean velocity, feedback: Water moves faster in the pipe that resists it less.}
      - {text: The head loss per unit length, feedback: That is so only if their lengths are equal.}
    model: Both pipes run between the same two junctions, and each junction has a single head.
  - ask: Find the flow rates $Q_1$ and $Q_2$ in the two pipes.
    hint: Combine the last part's answer with continuity.
    steps:
      - say: >-
          With $V = 4Q/(\pi D^2)$, the Darcy–Weisbach equation becomes $h_f = 8 f L Q^2/(\pi^2 g D^5)$.
          Equating the two head losses gives the ratio $n = Q_1/Q_2$.
        concept: Parallel pipes
        law: \frac{f_1 L_1 Q_1^2}{D_1^5} = \frac{f_2 L_2 Q_2^2}{D_2^5}
        let: n = sqrt(f_2*L_2/(f_1*L_1)*(D_1/D_2)^5)
      - say: By continuity, $Q_1 + Q_2 = Q$.
        concept: Continuity
        let: Q_1 = n*Q/(n + 1)
      - let: Q_2 = Q/(n + 1)
    answer: [Q_1, Q_2]
    unit: L/s
    points: 4
    mistakes:
      - say: The velocities are not equal, so the flow does not divide in proportion to the areas.
        instead: n = (D_1/D_2)^2
      - say: The loss varies as the square of the flow rate, so take the square root of the ratio.
        instead: n = f_2*L_2/(f_1*L_1)*(D_1/D_2)^5
        credit: 50%
  - ask: Find the head loss $h_f$ in pipe 1.
    ask_alone: Find the head loss $h_f$ between A and B.
    hint: Find the velocity in pipe 1 first.
    steps:
      - say: Apply the Darcy–Weisbach equation to pipe 1. The head loss in pipe 2 is the same.
        concept: Friction loss
        let: V_1 = 4*Q_1/(pi*D_1^2)
      - let: h_f = f_1*L_1/D_1*V_1^2/(2*g)
    answer: h_f
    unit: m
    points: 3
    mistakes:
      - say: Pipe 1 carries only its own share of the flow.
        instead: V_1 = 4*Q/(pi*D_1^2)
        credit: 25%
examples:
  worked:
    given: {D_1: 30 cm, D_2: 20 cm, L_1: 400 m, L_2: 600 m, f_1: 0.018, f_2: 0.024, Q: 180 L/s}
    expect: {Q_1: 143.24 L/s, Q_2: 36.756 L/s, h_f: 5.0285 m}
