title: Plain 2
text: Count on from 2.
parts: [{ask: Pick the next number., kind: choice, options: ["3", "7", "8", "9"], answer: "3"}]
