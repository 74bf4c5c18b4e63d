# Parts of this kind for tests/kinds/test_contract.py, in a question where a = 3 m and b = 4 m.
# Its variables x and y are lengths.
- part: {answer: a < x <= b, unit: m}
  right: (300, 400] cm
  wrong: x >= 3
  corrected: {answer: x >= a}
