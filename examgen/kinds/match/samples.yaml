# Parts of this kind for tests/kinds/test_contract.py, in a question where a = 3 m and b = 4 m.
- part: {pairs: [[The shorter side, '{{ a }}'], {right: '{{ b }}'}]}
  right: 3 m
  wrong: 4 m
  corrected: {pairs: [[The shorter side, '{{ b }}'], {right: '{{ a }}'}]}
