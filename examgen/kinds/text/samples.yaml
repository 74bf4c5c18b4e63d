# Parts of this kind for tests/kinds/test_contract.py, in a question where a = 3 m and b = 4 m.
- part: {answer: [rectangle, oblong]}
  right: An oblong.
  wrong: circle
  corrected: {answer: circle}
