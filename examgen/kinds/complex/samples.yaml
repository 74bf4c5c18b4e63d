# Parts of this kind for tests/kinds/test_contract.py, in a question where a = 3 m and b = 4 m.
- question: {imaginary: j}
  part: {answer: a + j*b, unit: m}
  right: 500∠53.1° cm
  wrong: 3 - 4i
  corrected: {answer: a - j*b}
- question: {imaginary: i}
  part: {answer: a/(a + i*b), notation: polar}
  right: 0.6 e^(-0.927i)
  wrong: 0.8∠-53°
  corrected: {answer: b/(a + i*b)}
