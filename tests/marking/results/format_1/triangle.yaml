
title: Triangle
given: {a: 3 m, b: 4 m}
text: A right triangle has legs of {{ a }} and {{ b }}.
parts:
  - {ask: Find the longest side., steps: [let: c = sqrt(a^2 + b^2)], answer: c, unit: m}
