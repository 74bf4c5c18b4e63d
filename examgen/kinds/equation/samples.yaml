# Parts of this kind for tests/kinds/test_contract.py, in a question where a = 3 m and b = 4 m.
# Its variables x and y are lengths.
- part: {answer: x/a + y/b = 1}
  right: 4x + 3y = 12
  wrong: y = x + 1
  corrected: {answer: y + a = x + b}
