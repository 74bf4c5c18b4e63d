title: A sum
given: {n: {from: 2, to: 3}}
text: Take {{ n }}.
parts:
  - ask: What is twice that?
    kind: choice
    steps: [{let: s = n + n}, {let: p = n*n}]
    options: [{text: "{{ s }}", correct: true}, "{{ p }}", "1"]
