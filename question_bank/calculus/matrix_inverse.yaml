title: Solving a system with an inverse
topics: [linear algebra, determinants, inverse matrix, linear systems]
difficulty: easy
given:
  A: {shape: [2, 2], from: -6, to: 7}
  chosen: {shape: [2], from: -5, to: 6, hidden: true}
  b: {let: A*chosen, step: 1}
require:
  - 2 <= abs(d) <= 12
  - entry(A, 1, 1)*entry(A, 1, 2)*entry(A, 2, 1)*entry(A, 2, 2) != 0
  - entry(chosen, 1)*entry(chosen, 2) != 0
symbols: {b: '\mathbf{b}', x: '\mathbf{x}', adj: '\operatorname{adj} A', B: 'A^{-1}', d: '\det A'}
text: |
  The matrix $A$ and the vector $\mathbf{b}$ are
  $$A = {{ A }}, \qquad \mathbf{b} = \begin{pmatrix} {{ b[0] }} \\ {{ b[1] }} \end{pmatrix}.$$
parts:
  - ask: Find the determinant of $A$.
    steps:
      - say: Subtract the product of the off-diagonal entries from that of the diagonal entries.
        concept: Determinant
        let: d = det(A)
    answer: d
    tolerance: exact
    mistakes:
      - say: The two products are subtracted, and not added.
        instead: d = entry(A, 1, 1)*entry(A, 2, 2) + entry(A, 1, 2)*entry(A, 2, 1)
  - ask: Find $A^{-1}$. Give fractions, or decimals to three figures.
    kind: matrix
    hint: Start by swapping the entries of the main diagonal.
    steps:
      - say: For the adjugate, interchange the diagonal entries and change the signs of the other two.
        concept: Adjugate
        let: adj = [[entry(A, 2, 2), -entry(A, 1, 2)], [-entry(A, 2, 1), entry(A, 1, 1)]]
      - say: Divide by the determinant.
        concept: Inverse
        let: B = adj/d
    answer: B
    tolerance: 1%
    points: 2
    mistakes:
      - say: Every entry must still be divided by the determinant.
        instead: B = adj
        credit: 50%
      - say: The entries off the main diagonal change their signs, and keep their places.
        instead: adj = transpose(adj)
        credit: 25%
  - ask: Solve $A\mathbf{x} = \mathbf{b}$.
    kind: matrix
    steps:
      - say: Multiply both sides on the left by $A^{-1}$.
        concept: Linear systems
        let: x = B*b
    answer: x
    tolerance: 1%
    points: 2
    mistakes:
      - say: Each entry of $\mathbf{x}$ comes from a row of the inverse, and not from a column.
        instead: x = b*B
      - say: Multiply by the inverse, and not by $A$.
        instead: x = A*b
examples:
  worked:
    given: {A: [[4, 1], [6, 2]], chosen: [3, -2]}
    expect: {d: 2, B: [[1, -0.5], [-3, 2]], x: [3, -2]}
