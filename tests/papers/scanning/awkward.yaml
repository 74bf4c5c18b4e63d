title: Awkward parts
given:
  m: {from: 2, to: 90, step: 1, unit: kg}
  E: {from: 20, to: 90, step: 1, unit: kJ}
  dT: 5 K
  t: 4 s
symbols:
  c: '\frac{\partial h_\text{mixture}}{\partial T} - \sum_i \frac{x_i R_i}{M_i} + c_\text{reference}'
text: A mass of {{ m }} takes in {{ E }} in {{ t }}, and warms by {{ dT }}.
parts:
  - ask: Find its specific heat.
    steps: [{let: c = E/(m*dT)}]
    answer: c
    unit: Btu/(lbm*degR)
  - ask: Find five other things.
    steps:
      - let: P = E/t
      - let: e = E/m
      - let: r = dT/t
      - let: C = E/dT
      - let: q = P/m
    answer: [P, e, r, C, q]
    unit: {P: kW, e: kJ/kg, r: K/s, C: kJ/K, q: W/kg}
    room: 230 mm
  - ask: Sketch its temperature against time.
    kind: manual
    figure: axes.svg
    room: 0 mm
    model: A straight line.
  - ask: Which months have 30 days?
    kind: choice
    multiple: true
    options:
      - {text: January}
      - {text: February}
      - {text: March}
      - {text: April, correct: true}
      - {text: May}
      - {text: June, correct: true}
      - {text: July}
      - {text: August}
      - {text: 'September, which is given so many words here that it cannot possibly be set on one line of the paper, and has to run on to a second', correct: true}
      - {text: October}
      - {text: November, correct: true}
      - {text: December}
  - ask: Which is the specific heat?
    kind: choice
    options:
      - {text: '$\dfrac{E}{m \Delta T}$', correct: true}
      - {text: '$\dfrac{m \Delta T}{E}$'}
  - ask: Whose name does the unit of energy bear?
    kind: text
    answer: Joule
  - ask: Write an essay on heat.
    kind: manual
    room: 230 mm
    model: It flows.
