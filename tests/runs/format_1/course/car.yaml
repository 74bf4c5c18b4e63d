format: 1
title: Braking car
given:
  m: {from: 900, to: 1800, step: 100, unit: kg}
  v: {from: 10, to: 30, step: 5, unit: m/s}
  road: {choices: [{surface: wet, mu: 0.4}, {surface: dry, mu: 0.8}]}
  g: {value: 10 m/s^2, accept: [9.8 m/s^2]}
text: A {{ m }} car skids from {{ v }} on a {{ surface }} road. Take $\mu$ = {{ mu }}, $g$ = {{ g }}.
figure: {file: car.svg, alt: A car on a level road.}
parts:
  - ask: Find the braking force.
    steps: [{let: F = mu*m*g}]
    answer: F
    unit: kN
    default: true
  - ask: How far does it skid?
    steps: [{solve: F*s = m*v^2/2, for: s}]
    answer: s
    unit: m
    mistakes: [{say: The half is missing., instead: F*s = m*v^2, credit: 25%}]
  - ask: How long does it take?
    kind: choice
    steps: [{let: t = v/(mu*g)}]
    answer: t
    unit: s
  - ask: The road grips
    kind: choice
    options: [{text: well, correct: mu > 0.6}, {text: badly, correct: mu <= 0.6}]
  - ask: Give the distance as a formula.
    kind: formula
    answer: s
    in_terms_of: [v, mu, g]
  - {ask: Name the force., kind: text, answer: [friction]}
  - {ask: Sketch the forces., kind: manual, model: Weight and the road's reaction.}
