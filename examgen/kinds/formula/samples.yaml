# Parts of this kind for tests/kinds/test_contract.py, in a question where a = 3 m and b = 4 m.
- part: {steps: [{let: c = sqrt(a^2 + b^2)}], answer: c}
  right: √(b² + a²)
  wrong: a + b
  corrected: {steps: [{let: c = a + b}]}
