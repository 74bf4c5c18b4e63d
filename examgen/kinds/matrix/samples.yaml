# Parts of this kind for tests/kinds/test_contract.py, in a question where a = 3 m and b = 4 m.
- part: {answer: 'inv([[a, b], [b, 2*a]])', unit: 1/m}
  right: 1/2 [6 -4; -4 3]
  wrong: '[[3, 4], [4, 6]]'
  corrected: {answer: '[[a, b], [b, 2*a]]/1 [m^2]'}
- part: {answer: 'cross([a, b, 0], [0, 0, a])', unit: m^2}
  right: 12i - 9j m²
  wrong: (-12, 9, 0)
  corrected: {answer: 'cross([0, 0, a], [a, b, 0])'}
