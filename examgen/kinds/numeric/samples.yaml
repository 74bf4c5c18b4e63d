# Parts of this kind for tests/kinds/test_contract.py, in a question where a = 3 m and b = 4 m.
- part: {steps: [{let: A = a*b}], answer: A, unit: m^2}
  right: 12 m2
  wrong: '7'
  corrected: {steps: [{let: A = a*b*7/12}]}
