title: Draining a tank through an orifice
topics: [orifice, bernoulli, continuity, unsteady flow]
difficulty: medium
given:
  D: {from: 1, to: 2.4, step: 0.1, unit: m}
  d: {from: 25, to: 60, step: 5, unit: mm}
  h_1: {from: 2, to: 4, step: 0.1, unit: m}
  h_2: {from: 0.4, to: 1, step: 0.1, unit: m}
  C_c: {from: 0.61, to: 0.64, step: 0.01}
  C_v: {choices: [0.97, 0.98]}
  g: {value: 9.8 m/s^2, accept: [9.81 m/s^2]}
text: |
  An open, vertical cylindrical tank of diameter $D$ = {{ D }} drains to the atmosphere through a
  sharp-edged orifice of diameter $d$ = {{ d }} in its side. The orifice has a contraction coefficient
  $C_c$ = {{ C_c }} and a velocity coefficient $C_v$ = {{ C_v }}. The free surface is initially
  $h_1$ = {{ h_1 }} above the centre of the orifice, and there is no inflow. Take $g$ = {{ g }}.
figure:
  file: tank_draining.svg
  alt: >-
    A tank {{ D }} across, with a jet leaving a {{ d }} hole in its side. The surface is {{ h_1 }}
    above the hole, and a dashed line marks a later level, {{ h_2 }} above the hole.
parts:
  - ask: Find the initial velocity $V$ of the jet at its vena contracta.
    hint: Only one of the two coefficients bears on the velocity.
    steps:
      - say: >-
          The velocity of the free surface is negligible, so Torricelli's law gives the ideal jet
          velocity. The coefficient $C_v$ allows for the small loss.
        concept: Torricelli's law
        let: V = C_v*sqrt(2*g*h_1)
    answer: V
    unit: m/s
    points: 2
    tolerance: 1%  # leaving out C_v changes the answer by as little as 2%
    mistakes:
      - say: That is the velocity without loss. Multiply it by the velocity coefficient.
        instead: V = sqrt(2*g*h_1)
        credit: 50%
      - say: The contraction makes the jet narrower, not slower.
        instead: V = C_c*C_v*sqrt(2*g*h_1)
        credit: 25%
  - ask: Find the initial flow rate $Q$.
    hint: The jet is narrower than the orifice.
    steps:
      - say: The area of the vena contracta is $C_c$ times that of the orifice.
        concept: Contraction
        let: Q = C_c*pi*d^2/4*V
    answer: Q
    unit: L/s
    points: 2
    default: true
    model: The product $C_c C_v$ is the discharge coefficient of the orifice.
    mistakes:
      - say: The jet is narrower than the orifice. Include the contraction coefficient.
        instead: Q = pi*d^2/4*V
        credit: 50%
  - ask: Find the time $t$ for the free surface to fall to $h_2$ = {{ h_2 }} above the centre of the orifice.
    hint: The flow slows as the level falls. Write continuity for the tank, and integrate.
    steps:
      - say: The cross-sectional area of the tank is
        concept: Tank area
        let: A = pi*D^2/4
      - say: >-
          The outflow is proportional to the square root of the head $h$, and equals the rate at which
          the stored volume decreases. Separate the variables, and integrate from $h_1$ to $h_2$.
        concept: Unsteady continuity
        law: -A \frac{dh}{dt} = \frac{Q}{\sqrt{h_1}} \sqrt{h}
        let: t = 2*A*sqrt(h_1)*(sqrt(h_1) - sqrt(h_2))/Q
    answer: t
    unit: s
    points: 3
    mistakes:
      - say: The flow rate does not keep its initial value. It falls with the level.
        instead: t = A*(h_1 - h_2)/Q
        credit: 25%
      - say: The integral of $1/\sqrt{h}$ is $2\sqrt{h}$. The factor of 2 is missing.
        instead: t = t/2
        credit: 50%
      - say: Take the difference of the square roots, not the square root of the difference.
        instead: t = 2*A*sqrt(h_1)*sqrt(h_1 - h_2)/Q
        credit: 50%
examples:
  worked:
    given: {D: 2 m, d: 50 mm, h_1: 2.5 m, h_2: 0.9 m, C_c: 0.62, C_v: 0.98}
    expect: {V: 6.86 m/s, Q: 8.3511 L/s, t: 752.37 s}
