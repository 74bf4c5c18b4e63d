title: Format 1
questions:
  - {question: car.yaml, points: 14}
  - {pick: 1, from: [square.yaml, cube.yaml]}
grading: {carried: 50%}
