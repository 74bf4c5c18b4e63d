title: A square
given: {a: {from: 2, to: 41, unit: cm}}
text: A square has sides of {{ a }}.
parts: [{ask: Find its area., answer: a^2, unit: cm^2}]
