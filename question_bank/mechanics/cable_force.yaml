title: Cable force as a vector
topics: [vectors, forces, dot product]
difficulty: easy
given:
  h: {from: 6, to: 14, unit: m}
  x: {from: 3, to: 9, unit: m}
  y: {choices: [-8, -6, -5, -4, -3, 3, 4, 5, 6, 8], unit: m}
  T: {from: 2, to: 9, step: 0.5, unit: kN}
symbols: {r: '\mathbf{r}', u: '\mathbf{u}', F: '\mathbf{F}'}
text: |
  A vertical mast of height $h$ = {{ h }} stands on level ground, with its foot at the origin and the
  $z$ axis pointing upward. A guy cable runs from its top A to an anchor B on the ground at
  $x$ = {{ x }} and $y$ = {{ y }}. The tension in the cable is $T$ = {{ T }}.
parts:
  - ask: Find the unit vector $\mathbf{u}$ directed from A to B.
    kind: matrix
    hint: Subtract the coordinates of A from those of B.
    steps:
      - say: The position vector from A to B, and its length, are
        concept: Position vector
        let: r = [x, y, -h]
        figure:
          file: cable_force_fbd.svg
          alt: >-
            The mast along z, with the cable from its top A to the anchor B. The force F on the mast
            acts along the cable towards B, at the angle theta to the mast.
      - let: L = norm(r)
      - say: Divide the position vector by its length.
        concept: Unit vector
        let: u = r/L
    answer: u
    points: 2
    mistakes:
      - say: That points from B to A.
        instead: r = -r
        credit: 50%
      - say: B is lower than A, so the $z$ component is negative.
        instead: r = [x, y, h]
        credit: 50%
  - ask: Find the force $\mathbf{F}$ that the cable exerts on the mast.
    kind: matrix
    steps:
      - say: A cable in tension pulls along its own line, from A towards B.
        concept: Force vector
        let: F = T*u
    answer: F
    unit: kN
    points: 2
    mistakes:
      - say: That is the force on the anchor.
        instead: F = -T*u
        credit: 50%
  - ask: Find the acute angle $\theta$ between the cable and the mast.
    hint: The dot product of two unit vectors is the cosine of the angle between them.
    steps:
      - say: Take the dot product of $\mathbf{u}$ with the unit vector from A down the mast.
        concept: Dot product
        let: theta = acos(abs(dot(u, [0, 0, -1])))
    answer: theta
    unit: deg
    points: 2
    mistakes:
      - say: That is the angle between the cable and the ground.
        instead: theta = asin(abs(dot(u, [0, 0, -1])))
        credit: 50%
examples:
  # 3, 4 and 12 make a length of 13.
  worked:
    given: {h: 12 m, x: 3 m, y: -4 m, T: 6.5 kN}
    expect: {F: '[1.5, -2, -6] kN', theta: 22.62 deg}
