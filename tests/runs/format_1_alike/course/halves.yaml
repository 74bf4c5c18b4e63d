title: Rounded givens
given:
  k: {choices: [1, 5]}
  h: {let: k/8, figures: 2}
  w: {from: 1.234, to: 1.299, step: 0.013}
text: Take {{ k }}, {{ h }} and {{ w | figures(2) }}.
parts: [{ask: Multiply the last two., answer: h*w}]
