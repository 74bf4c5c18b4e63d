title: Apparent weight in a lift
topics: [newton's laws, apparent weight]
difficulty: easy
given:
  m: {from: 52, to: 96, unit: kg}
  g: {value: 9.81 m/s^2, accept: [9.8 m/s^2]}
  a: {from: 1.1, to: 2.4, unit: m/s^2}
  ride:
    choices:
      - {motion: rising and speeding up, sense: 1, direction: upward}
      - {motion: rising and slowing down, sense: -1, direction: downward}
      - {motion: descending and speeding up, sense: -1, direction: downward}
      - {motion: descending and slowing down, sense: 1, direction: upward}
    hidden: [sense, direction]
symbols: {sense: s, N: F_N}
text: |
  A passenger of mass $m$ = {{ m }} stands on a scale in a lift that is {{ motion }}. The magnitude of
  its acceleration is $a$ = {{ a }}. Take $g$ = {{ g }}.
parts:
  - ask: The net force on the passenger is
    kind: choice
    options: [upward, downward, {text: zero, pinned: true}]
    answer: direction
    model: >-
      The net force is in the direction of the acceleration: along the motion when the lift speeds up,
      and against it when the lift slows down.
  - ask: Find the normal force $F_N$ that the scale exerts on the passenger.
    steps:
      - say: Take $y$ as positive upward. The acceleration is {{ direction }}, so its sign is $s$ = {{ sense }}.
        let: a_y = sense*a
        figure:
          file: lift_ride_fbd.svg
          alt: >-
            Free body of the passenger. The normal force F_N acts up and the weight mg down. The
            acceleration is {{ direction }}.
      - say: Apply Newton's second law along $y$.
        solve: N - m*g = m*a_y
        for: N
    answer: N
    unit: N
    points: 2
    mistakes:
      - say: The acceleration points the other way.
        instead: a_y = -sense*a
        credit: 25%
      - say: The scale would read the weight only at a constant velocity.
        instead: N = m*g
  - ask: Which statements are true during this part of the ride?
    kind: choice
    multiple: true
    partial: true
    show: 4
    points: 2
    options:
      - {text: The scale pushes on the passenger harder than gravity pulls., correct: direction == upward}
      - {text: Gravity pulls on the passenger harder than the scale pushes., correct: direction == downward}
      - {text: The passenger pushes on the scale as hard as the scale pushes back., correct: true}
      - {text: The passenger pulls on the Earth as hard as the Earth pulls back., correct: true}
      - text: The push of the scale and the pull of gravity are an action–reaction pair.
        feedback: The forces of such a pair act on different bodies.
      - text: Gravity pulls harder on the passenger than when the lift stands still.
        feedback: The pull of gravity is $mg$, however the lift moves.
      - text: The scale's reading depends on how fast the lift is moving.
        feedback: It depends on the acceleration, not on the speed.
    model: >-
      By Newton's second law, the greater of the two forces on the passenger acts in the direction of
      the acceleration. By the third law, two bodies always exert equal and opposite forces on each
      other.
examples:
  worked:
    given: {m: 70 kg, a: 2 m/s^2, motion: rising and slowing down}
    expect: {N: 546.7 N}
