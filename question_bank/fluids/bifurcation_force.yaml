title: Force on a pipe bifurcation
topics: [momentum, bernoulli, continuity]
difficulty: medium
source: Modelled on a midterm from Florida International University, CWR 3201.
given:
  D_1: {from: 160, to: 300, step: 20, unit: mm}
  narrowing: {from: 0.42, to: 0.54, step: 0.02, hidden: true}
  D_2: {let: narrowing*D_1, step: 10, unit: mm}
  p_1: {from: 100, to: 400, step: 10, unit: kPa}
  theta: {from: 25, to: 55, step: 5, unit: deg}
  rho: 1000 kg/m^3
require:
  - V_1 <= 16 m/s
text: |
  Water ($\rho$ = {{ rho }}) enters a bifurcation along the $x$ axis, through a pipe of diameter
  $D_1$ = {{ D_1 }}, at a gauge pressure $p_1$ = {{ p_1 }}. It discharges to the atmosphere through two
  branches, each of diameter $D_2$ = {{ D_2 }}. One branch points along $-y$, and the other is inclined
  at $\theta$ = {{ theta }} to the $y$ axis, as shown. The bifurcation lies in a horizontal plane.
  Neglect all losses.
figure:
  file: bifurcation_force.svg
  alt: >-
    Plan of a bifurcation. The {{ D_1 }} inlet at {{ p_1 }} runs along x. One {{ D_2 }} branch leaves
    along −y, and the other at {{ theta }} from +y towards +x.
parts:
  - ask: Find the inlet velocity $V_1$.
    hint: Both jets are at atmospheric pressure, so they have the same velocity.
    steps:
      - say: The cross-sectional areas of the inlet and of one branch are
        concept: Flow areas
        let: A_1 = pi*D_1^2/4
      - let: A_2 = pi*D_2^2/4
      - say: >-
          Both jets are at zero gauge pressure, so by Bernoulli's equation they have the same velocity.
          Each carries half the flow, so $V_2 = V_1 A_1/(2 A_2)$. From the inlet to either jet:
        concept: Bernoulli
        law: p_1 + \frac{\rho V_1^2}{2} = \frac{\rho V_2^2}{2}
        solve: p_1 = rho*V_1^2/2*((A_1/(2*A_2))^2 - 1)
        for: V_1
    answer: V_1
    unit: m/s
    points: 3
    room: 40 mm
    default: true
    mistakes:
      - say: The flow divides between two branches, so each carries only half of it.
        instead: p_1 = rho*V_1^2/2*((A_1/A_2)^2 - 1)
        credit: 50%
      - say: The water at the inlet has kinetic energy too.
        instead: p_1 = rho*V_1^2/2*(A_1/(2*A_2))^2
        credit: 50%
  - ask: Use continuity to find the jet velocity $V_2$.
    hint: What flows in must flow out.
    steps:
      - say: The flow divides equally between the two branches.
        concept: Continuity
        solve: V_1*A_1 = 2*V_2*A_2
        for: V_2
    answer: V_2
    unit: m/s
    points: 1
    room: 20 mm
    mistakes:
      - say: The flow divides between two branches, so each carries only half of it.
        instead: V_1*A_1 = V_2*A_2
        credit: 50%
  - ask: >-
      Find the $x$ component $F_x$ of the force that the water exerts on the bifurcation, taking the $+x$
      direction as positive.
    hint: Only one of the jets carries momentum along $x$.
    steps:
      - say: The total flow rate, of which each branch carries half, is
        concept: Continuity
        let: Q = V_1*A_1
      - say: >-
          The control volume shown encloses the bifurcation, which is held by a reaction equal and
          opposite to $F_x$. Apply the $x$-momentum equation, in which only the inclined jet carries
          momentum out.
        concept: Momentum
        law: \sum F = \sum_\mathrm{out} \rho Q V_x - \sum_\mathrm{in} \rho Q V_x
        solve: p_1*A_1 - F_x = rho*Q/2*V_2*sin(theta) - rho*Q*V_1
        for: F_x
        where: real
        figure:
          file: bifurcation_force_cv.svg
          alt: >-
            A control volume around the bifurcation. The inlet pressure force acts along +x, and the
            reaction F_x along −x. Water enters at V_1, and leaves both branches at V_2.
    answer: F_x
    unit: N
    points: 3
    mistakes:
      - say: The pressure at the inlet pushes on the water too.
        instead: F_x = rho*Q*V_1 - rho*Q/2*V_2*sin(theta)
        credit: 40%
      - say: The inclined jet carries only half of the flow.
        instead: F_x = p_1*A_1 + rho*Q*V_1 - rho*Q*V_2*sin(theta)
        credit: 60%
      - say: That is the force of the bifurcation on the water. The force on the bifurcation is opposite.
        instead: F_x = rho*Q/2*V_2*sin(theta) - rho*Q*V_1 - p_1*A_1
        credit: 70%
examples:
  source:
    given: {D_1: 240 mm, D_2: 120 mm, p_1: 450 kPa, theta: 40 deg}
    expect: {V_1: 17.3205 m/s, V_2: 34.641 m/s, F_x: 25205.5 N}
