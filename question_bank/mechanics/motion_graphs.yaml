title: Graphs of a tram's motion
topics: [kinematics, motion graphs]
difficulty: easy
given:
  v: {from: 6, to: 14, step: 0.5, unit: m/s}
  t_1: {from: 6, to: 12, unit: s}
  t_2: {from: 15, to: 24, unit: s}
text: |
  A tram starts from rest and accelerates uniformly to $v$ = {{ v }} at time $t_1$ = {{ t_1 }}. It then
  travels at constant speed until $t_2$ = {{ t_2 }}. Both times are measured from the start.
parts:
  - ask: Which graph shows the speed of the tram against time?
    kind: choice
    show: 4
    options:
      - correct: true
        figure:
          chart:
            x: &time {label: Time $t$, from: 0, to: 25, unit: s}
            y: &speed {label: Speed, from: -1, to: 15, unit: m/s}  # so that a line at zero shows
            curves: [{points: [[0, 0], [t_1, v], [t_2, v]]}]
          alt: A straight rise from zero, and then a level line.
          <<: &small {width: 62 mm, height: 42 mm}
      - feedback: That is the shape of its acceleration, which is constant and then zero.
        figure:
          chart: {x: *time, y: *speed, curves: [{points: [[0, v], [t_1, v], [t_1, 0], [t_2, 0]]}]}
          alt: A level line, which then drops to zero.
          <<: *small
      - feedback: A constant speed is a level line, not a fall to zero.
        figure:
          chart: {x: *time, y: *speed, curves: [{points: [[0, 0], [t_1, v], [t_2, 0]]}]}
          alt: A straight rise from zero, and then a straight fall to zero.
          <<: *small
      - feedback: Under a uniform acceleration the distance follows a parabola, but the speed a straight line.
        figure:
          chart: {x: *time, y: *speed, curves: [{y: 'v*min(x/t_1, 1)^2', to: t_2}]}
          alt: A rise from zero that grows steeper, and then a level line.
          <<: *small
      - feedback: The tram has its full speed sooner than this.
        figure:
          chart: {x: *time, y: *speed, curves: [{points: [[0, 0], [t_2, v]]}]}
          alt: One straight rise from zero.
          <<: *small
    model: Uniform acceleration gives a straight line of constant slope, and constant speed a horizontal line.
  - ask: Find the distance $s$ that the tram has travelled at time $t_2$.
    steps:
      - say: 'The distance is the area under the speed–time graph: a triangle $s_1$ and a rectangle $s_2$.'
        let: s_1 = v*t_1/2
      - let: s_2 = v*(t_2 - t_1)
      - let: s = s_1 + s_2
    answer: s
    unit: m
    points: 2
    mistakes:
      - say: While it speeds up, its mean speed is only half of $v$.
        instead: s_1 = v*t_1
        credit: 50%
      - say: The tram also covers some distance while it speeds up.
        instead: s = s_2
        credit: 50%
      - say: Both times count from the start.
        instead: s_2 = v*t_2
        credit: 50%
  - ask: Match each feature of a graph with the quantity that it represents.
    kind: match
    show: 3
    points: 3
    pairs:
      - [The slope of a position–time graph, Velocity]
      - [The slope of a velocity–time graph, Acceleration]
      - [The area under a velocity–time graph, Displacement]
      - [The area under an acceleration–time graph, Change in velocity]
      - [The area under a graph of net force against time, Change in momentum]
      - right: Change in kinetic energy
    model: >-
      The slope of a graph is the time derivative of the quantity plotted, and the area under it is the
      time integral.
examples:
  worked:
    given: {v: 10 m/s, t_1: 8 s, t_2: 20 s}
    expect: {s: 160 m}
