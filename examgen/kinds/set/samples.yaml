# Parts of this kind for tests/kinds/test_contract.py, in a question where a = 3 m and b = 4 m.
- part: {answer: [a, -a], unit: m}
  right: ±300 cm
  wrong: '{4, -3}'
  corrected: {answer: [-a, b]}
