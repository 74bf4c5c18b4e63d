# Parts of this kind for tests/kinds/test_contract.py, in a question where a = 3 m and b = 4 m.
- part: {model: 'A rectangle {{ a }} wide.', rubric: [It has four sides.]}
  right: See my sketch.
  wrong: A circle.
  corrected: {model: A circle.}
