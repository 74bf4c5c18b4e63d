title: Force on a reducing bend
topics: [momentum, bernoulli, continuity]
difficulty: hard
given:
  D_1: {from: 20, to: 40, step: 2, unit: cm}
  narrowing: {from: 0.55, to: 0.7, step: 0.05, hidden: true}
  D_2: {let: narrowing*D_1, step: 1, unit: cm}
  speed: {from: 2.2, to: 3.4, step: 0.1, unit: m/s, hidden: true}
  Q: {let: speed*pi*D_1^2/4, unit: m^3/s, figures: 2}
  p_1: {from: 100, to: 220, step: 10, unit: kPa}
  theta: {from: 35, to: 70, step: 5, unit: deg}
  rho: 1000 kg/m^3
require:
  - p_2 > p_1/2
text: |
  A reducing bend in a horizontal plane turns a flow $Q$ = {{ Q }} of water ($\rho$ = {{ rho }}) through
  $\theta$ = {{ theta }}, while the diameter decreases from $D_1$ = {{ D_1 }} to $D_2$ = {{ D_2 }}. The
  water enters in the $+x$ direction at a gauge pressure $p_1$ = {{ p_1 }}, and is deflected towards
  $+y$. Neglect losses. Force components are positive along the axes shown.
figure:
  file: reducing_bend.svg
  alt: >-
    Seen from above, a {{ D_1 }} pipe runs along x to section 1, bends through {{ theta }} towards y,
    and narrows to {{ D_2 }} at section 2.
parts:
  - ask: Find the velocities $V_1$ and $V_2$ at the inlet and the outlet.
    hint: The same flow rate passes both sections.
    steps:
      - say: By continuity, each velocity is the flow rate divided by the area of its section.
        concept: Continuity
        let: A_1 = pi*D_1^2/4
      - let: A_2 = pi*D_2^2/4
      - let: V_1 = Q/A_1
      - let: V_2 = Q/A_2
    answer: [V_1, V_2]
    unit: m/s
    points: 2
    mistakes:
      - say: The area of a circle is $\pi D^2/4$, not $\pi D^2$.
        instead: [A_1 = pi*D_1^2, A_2 = pi*D_2^2]
        credit: 25%
  - ask: Find the gauge pressure $p_2$ at the outlet.
    hint: The two sections are at the same height.
    steps:
      - say: Apply Bernoulli's equation from 1 to 2, which are at the same elevation.
        concept: Bernoulli
        let: p_2 = p_1 - rho*(V_2^2 - V_1^2)/2
    answer: p_2
    unit: kPa
    points: 2
    default: true
    mistakes:
      - say: The pressure falls where the velocity rises.
        instead: p_2 = p_1 + rho*(V_2^2 - V_1^2)/2
        credit: 25%
  - ask: Find the component $F_x$ of the force **of the water on the bend**.
    hint: Pressure pushes inwards on the control volume at both sections.
    steps:
      - say: >-
          The control volume shown encloses the bend, which is held by reactions equal and opposite to
          $F_x$ and $F_y$. The gauge pressures act inward on its ends. The $x$-momentum equation is
        concept: Momentum
        law: p_1 A_1 - p_2 A_2 \cos\theta - F_x = \rho Q (V_2 \cos\theta - V_1)
        let: F_x = p_1*A_1 + rho*Q*V_1 - (p_2*A_2 + rho*Q*V_2)*cos(theta)
        figure:
          file: reducing_bend_cv.svg
          alt: >-
            A control volume around the bend. The pressure forces act inward on both ends, and the
            reactions F_x and F_y are drawn along −x and −y. Water enters at V_1 along x, and leaves at
            V_2 at the angle theta.
    answer: F_x
    unit: kN
    points: 3
    mistakes:
      - say: The pressure at the outlet pushes back into the control volume, against the flow.
        instead: F_x = p_1*A_1 + rho*Q*V_1 + (p_2*A_2 - rho*Q*V_2)*cos(theta)
        credit: 50%
      - say: That is the force of the bend on the water. The force on the bend is opposite.
        instead: F_x = -F_x
        credit: 75%
  - ask: Find the component $F_y$ of the force of the water on the bend.
    hint: No $y$ momentum enters. Take care with the sign.
    steps:
      - say: Only the outlet contributes to the $y$-momentum equation.
        concept: Momentum
        law: -p_2 A_2 \sin\theta - F_y = \rho Q V_2 \sin\theta
        let: F_y = -(p_2*A_2 + rho*Q*V_2)*sin(theta)
    answer: F_y
    unit: kN
    points: 2
    model: '$F_y$ is negative: the water pushes the bend towards the outside of the turn.'
    mistakes:
      - say: The pressure on the outlet section is a force on the control volume too.
        instead: F_y = -rho*Q*V_2*sin(theta)
        credit: 25%
      - say: The momentum that leaves along $y$ is missing.
        instead: F_y = -p_2*A_2*sin(theta)
        credit: 25%
      - say: The bend pushes the water towards $+y$, so the water pushes the bend towards $-y$.
        instead: F_y = -F_y
        credit: 75%
  - ask: >-
      Find the magnitude $F$ of the resultant force of the water on the bend, which an anchor block must
      resist.
    hint: Add the components as vectors.
    steps:
      - say: The two components are perpendicular.
        concept: Resultant
        let: F = sqrt(F_x^2 + F_y^2)
    answer: F
    unit: kN
    mistakes:
      - say: Components at right angles add by Pythagoras' theorem.
        instead: F = abs(F_x) + abs(F_y)
examples:
  worked:
    given: {D_1: 30 cm, D_2: 20 cm, Q: 0.2 m^3/s, p_1: 150 kPa, theta: 60 deg}
    expect: {V_1: 2.8294 m/s, V_2: 6.3662 m/s, p_2: 133.74 kPa, F_x: 8.4314 kN, F_y: -4.7413 kN, F: 9.6731 kN}
