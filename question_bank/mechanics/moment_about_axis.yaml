title: Moment about a point and an axis
topics: [vectors, moments, cross product, dot product]
difficulty: medium
given:
  r: {shape: [3], from: -0.6, to: 0.9, step: 0.1, unit: m}
  F: {shape: [3], from: -80, to: 120, step: 10, unit: N}
  d: {shape: [3], from: -3, to: 4}
require:
  - norm(r) > 0.4 m
  - norm(F) > 60 N
  - norm(d) > 2
  - norm(M) > 0.4*norm(r)*norm(F)
  - 0.3 < abs(M_a)/norm(M) < 0.9
symbols: {r: '\mathbf{r}', F: '\mathbf{F}', d: '\mathbf{d}', u: '\mathbf{u}', M: '\mathbf{M}_O', size: M_O}
text: |
  A bracket is fixed to a shaft whose axis passes through the origin O in the direction
  $\mathbf{d} = {{ d }}$. A force $\mathbf{F} = {{ F }}$ acts on the bracket at the point with position
  vector $\mathbf{r} = {{ r }}$. The axes are right-handed.
parts:
  - ask: Find the moment $\mathbf{M}_O$ of the force about O.
    kind: matrix
    hint: The order of a cross product matters.
    steps:
      - say: The moment is the cross product of the position vector and the force.
        concept: Moment about a point
        let: M = cross(r, F)
        figure:
          file: moment_about_axis_vectors.svg
          alt: >-
            A sketch of the vectors. The force F acts at the end of r. Its moment about O is
            perpendicular to both, and M_a is the projection of that moment on the shaft.
    answer: M
    unit: N*m
    points: 3
    mistakes:
      - say: The position comes first. The other order changes every sign.
        instead: M = cross(F, r)
        credit: 50%
      - say: The middle term of the determinant has a minus sign.
        instead: M = M*[1, -1, 1]
        credit: 50%
  - ask: Find the magnitude $M_O$ of the moment about O.
    steps:
      - concept: Magnitude
        say: The magnitude is the square root of the sum of the squares of the components.
        let: size = norm(M)
    answer: size
    unit: N*m
    mistakes:
      - say: Only the component of the force perpendicular to $\mathbf{r}$ has a moment.
        instead: size = norm(r)*norm(F)
  - ask: >-
      Find the moment $M_a$ of the force about the axis of the shaft, as a signed component in the
      direction of $\mathbf{d}$.
    hint: Project the moment on a unit vector along the shaft.
    steps:
      - say: The unit vector along the shaft is
        let: u = d/norm(d)
      - say: The moment about the axis is the projection of $\mathbf{M}_O$ on it.
        concept: Moment about an axis
        let: M_a = dot(u, M)
    answer: M_a
    unit: N*m
    points: 2
    mistakes:
      - say: The direction must first be made a unit vector.
        instead: u = d
        credit: 50%
examples:
  worked:
    given: {r: [0.1, 0.2, 0], F: [0, 30, 40], d: [2, -1, 2]}
    expect: {M: '[8, -4, 3] N*m', size: 9.434 N*m, M_a: 8.6667 N*m}
