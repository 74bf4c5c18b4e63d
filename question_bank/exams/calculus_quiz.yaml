title: Calculus and Linear Algebra Quiz
course: Engineering Mathematics
duration: 75 minutes
instructions: Show your working, and write each result in its box.
questions:
  - calculus/tangent_line
  - {pick: 1, from: [calculus/turning_points, calculus/rational_function], points: 4}
  - calculus/by_parts
  - {pick: 1, from: [calculus/matrix_inverse, calculus/matrix_product], points: 5}
  - calculus/eigenvectors
