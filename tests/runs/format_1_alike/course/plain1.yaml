title: Plain 1
text: Count on from 1.
parts: [{ask: Pick the next number., kind: choice, options: ["2", "7", "8", "9"], answer: "2"}]
