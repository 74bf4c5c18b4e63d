title: Eigenvalues and an eigenvector
topics: [linear algebra, eigenvalues, determinants]
difficulty: medium
given:
  # The matrix is built from its eigenvalues and eigenvectors, so that all are whole numbers.
  larger: {from: 2, to: 9, hidden: true}
  smaller: {from: -5, to: 4, hidden: true}
  slope: {choices: [-4, -3, -2, 1, 2, 3], hidden: true}
  A:
    let: '[[1, 1], [slope, slope + 1]]*[[larger, 0], [0, smaller]]*[[slope + 1, -1], [-slope, 1]]'
    step: 1
require:
  - 2 <= larger - smaller <= 6
  - abs(entry(A, 2, 1)) <= 30
  - smaller*(larger + smaller) != 0
symbols: {v: '\mathbf{v}'}
text: |
  This matrix has two real eigenvalues, $\lambda_1 > \lambda_2$:
  $$A = {{ A }}.$$
parts:
  - ask: Find the eigenvalues $\lambda_1$ and $\lambda_2$.
    hint: They are the roots of $\det(A - \lambda I) = 0$.
    steps:
      - say: The coefficients of the characteristic equation are the trace $t$ and the determinant $d$.
        concept: Characteristic equation
        law: \lambda^2 - t\lambda + d = 0
        let: t = trace(A)
      - let: d = det(A)
      - say: Its roots are the eigenvalues.
        let: lambda_1 = (t + sqrt(t^2 - 4*d))/2
      - let: lambda_2 = (t - sqrt(t^2 - 4*d))/2
    answer: [lambda_1, lambda_2]
    tolerance: exact
    points: 4
    mistakes:
      - say: The trace enters the characteristic equation with a minus sign.
        instead: t = -t
        credit: 25%
  - ask: Find the eigenvector $\mathbf{v}$ corresponding to $\lambda_1$ whose first component is 1.
    kind: matrix
    hint: Use the first row of $(A - \lambda_1 I)\mathbf{v} = \mathbf{0}$.
    steps:
      - say: With $\mathbf{v} = (1, y)$, the first row of $A\mathbf{v} = \lambda_1\mathbf{v}$ gives $y$.
        concept: Eigenvector
        let: y = (lambda_1 - entry(A, 1, 1))/entry(A, 1, 2)
      - let: v = [1, y]
    answer: v
    tolerance: exact
    points: 2
    mistakes:
      - say: That is the eigenvector for the smaller eigenvalue.
        instead: y = (lambda_2 - entry(A, 1, 1))/entry(A, 1, 2)
        credit: 50%
examples:
  # A = [[9, -2], [12, -1]], and A (1, 2) = (5, 10).
  worked:
    given: {larger: 5, smaller: 3, slope: 2}
    expect: {lambda_1: 5, lambda_2: 3, v: [1, 2]}
