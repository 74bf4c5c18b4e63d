# Parts of this kind for tests/kinds/test_contract.py, in a question where a = 3 m and b = 4 m.
- part: {options: [{text: Shorter, correct: a < b}, {text: Longer, correct: a > b}]}
  right: Shorter
  wrong: Longer
  corrected: {options: [{text: Shorter, correct: a > b}, {text: Longer, correct: a < b}]}
- part:
    steps: [{let: A = a*b}]
    answer: A
    unit: m^2
    mistakes: [{say: That is a triangle., instead: A = a*b/2}]
  right: 12 m2
  wrong: '6'
  corrected: {steps: [{let: A = a*b/2}], mistakes: []}
- part:
    show: 2
    options: [{text: Oblong, correct: a != b}, Square, {text: Neither, pinned: true}]
  right: Oblong
  wrong: Neither
  corrected:
    options: [Square, Oblong, {text: Neither, pinned: true, correct: true}]
- part:
    options: [{text: Oblong, correct: a != b}, Square, {text: Flat, when: a > b}]
  right: Oblong
  wrong: Square
  corrected:
    options: [Oblong, {text: Square, correct: true}, {text: Flat, when: a < b}]
