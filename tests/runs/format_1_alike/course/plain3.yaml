title: Plain 3
text: Count on from 3.
parts: [{ask: Pick the next number., kind: choice, options: ["4", "7", "8", "9"], answer: "4"}]
