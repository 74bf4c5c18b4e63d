title: A cube
given: {a: {from: 2, to: 41, unit: cm}}
text: A cube has sides of {{ a }}.
parts: [{ask: Find its volume., answer: a^3, unit: cm^3}]
