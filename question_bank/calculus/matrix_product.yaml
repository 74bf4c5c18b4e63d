title: A product of matrices
topics: [linear algebra, matrix product, determinants]
difficulty: easy
given:
  A: {shape: [2, 3], from: -3, to: 4}
  B: {shape: [3, 2], from: -3, to: 4}
require:
  - d != 0
symbols: {d: '\det C'}
text: |
  The matrices $A$ and $B$ are
  $$A = {{ A }}, \qquad B = {{ B }}.$$
parts:
  - ask: Find $C = AB$.
    kind: matrix
    hint: The product has as many rows as $A$, and as many columns as $B$.
    steps:
      - say: Each entry is the dot product of a row of $A$ and a column of $B$.
        concept: Matrix product
        let: C = A*B
    answer: C
    tolerance: exact
    points: 3
    mistakes:
      - say: Row $m$ of $A$ and column $n$ of $B$ give the entry in row $m$ and column $n$.
        instead: C = transpose(A*B)
        credit: 50%
  - ask: Find the determinant of $C = AB$.
    steps:
      - concept: Determinant
        say: Subtract the product of the off-diagonal entries from that of the diagonal entries.
        let: d = det(C)
    answer: d
    tolerance: exact
    mistakes:
      - say: The two products are subtracted, and not added.
        instead: d = entry(C, 1, 1)*entry(C, 2, 2) + entry(C, 1, 2)*entry(C, 2, 1)
  - ask: Let $C = AB$. Which statement about the product $BA$ is true?
    kind: choice
    options:
      - {text: It is a 3 × 3 matrix with no inverse., correct: true}
      - {text: It is a 3 × 3 matrix with the same determinant as $C$.}
      - {text: It is equal to $C$., feedback: The order of a matrix product matters.}
      - {text: It is not defined., feedback: $B$ has as many columns as $A$ has rows.}
    model: >-
      Each of the three columns of $BA$ is a linear combination of the two columns of $B$. They are
      therefore linearly dependent, and $\det(BA) = 0$.
examples:
  worked:
    given: {A: [[1, 2, 0], [-1, 3, 4]], B: [[2, 1], [0, -3], [1, 4]]}
    expect: {C: [[2, -5], [2, 6]], d: 22}
