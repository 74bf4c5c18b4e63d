title: Hydraulic jump
topics: [open channels, momentum, energy equation]
difficulty: hard
given:
  b: {from: 6, to: 20, step: 1, unit: ft}
  y_1: {from: 0.6, to: 1.5, step: 0.05, unit: ft}
  froude: {from: 4.6, to: 7.5, step: 0.1, hidden: true}
  g: {value: 32.2 ft/s^2, accept: [32.17 ft/s^2]}
  Q: {let: froude*sqrt(g*y_1)*y_1*b, step: 5, unit: ft^3/s}
  gamma: 62.4 lbf/ft^3
require:
  - y_2 < b
symbols: {Fr_1: '\mathrm{Fr}_1'}
text: |
  Water ($\gamma$ = {{ gamma }}) flows at $Q$ = {{ Q }} in a horizontal rectangular channel of width
  $b$ = {{ b }}. A hydraulic jump forms where the depth is $y_1$ = {{ y_1 }}. Neglect friction on the
  bed and the walls. Take $g$ = {{ g }} and $1\,\mathrm{hp} = 550\,\mathrm{ft{\cdot}lbf/s}$.
figure:
  file: hydraulic_jump.svg
  alt: Side view of a horizontal channel. A fast stream {{ y_1 }} deep rises through a rolling jump to a greater depth.
parts:
  - ask: Find the Froude number $\mathrm{Fr}_1$ upstream of the jump.
    hint: In a rectangular channel it is based on the depth.
    steps:
      - say: From continuity, the upstream velocity is
        concept: Continuity
        let: V_1 = Q/(b*y_1)
      - say: The Froude number is the ratio of this velocity to the speed of a small surface wave.
        concept: Froude number
        let: Fr_1 = V_1/sqrt(g*y_1)
    answer: Fr_1
    points: 2
    default: true
    model: Since $\mathrm{Fr}_1 > 1$, the upstream flow is supercritical, as it must be for a jump to form.
    mistakes:
      - say: That is the square of the Froude number.
        instead: Fr_1 = V_1^2/(g*y_1)
        credit: 50%
      - say: In feet and seconds, $g$ is 32.2 and not 9.81.
        instead: Fr_1 = V_1/sqrt(9.81 [ft/s^2]*y_1)
        credit: 50%
  - ask: Find the sequent depth $y_2$ downstream of the jump.
    hint: The momentum equation holds across a jump, but Bernoulli's equation does not.
    steps:
      - say: >-
          Apply the $x$-momentum equation to the control volume shown, with hydrostatic pressure at both
          sections. With continuity and $\rho = \gamma/g$, it reduces to a quadratic in $y_2/y_1$, whose
          positive root gives $y_2$.
        concept: Momentum
        law: \frac{\gamma b y_1^2}{2} - \frac{\gamma b y_2^2}{2} = \rho Q (V_2 - V_1)
        let: y_2 = y_1/2*(sqrt(1 + 8*Fr_1^2) - 1)
        figure:
          file: hydraulic_jump_cv.svg
          alt: >-
            A control volume around the jump. Water enters at depth y_1 and velocity V_1, and leaves at
            y_2 and V_2. A hydrostatic force acts inward on each end.
    answer: y_2
    unit: ft
    points: 3
    default: true
    mistakes:
      - say: The Froude number under the root is squared.
        instead: y_2 = y_1/2*(sqrt(1 + 8*Fr_1) - 1)
        credit: 50%
      - say: The 1 outside the root is subtracted, not added.
        instead: y_2 = y_1/2*(sqrt(1 + 8*Fr_1^2) + 1)
        credit: 50%
  - ask: Use the energy equation to find the head loss $h_L$ across the jump.
    hint: The head at each section is its depth plus its velocity head.
    steps:
      - say: From continuity, the downstream velocity is
        concept: Continuity
        let: V_2 = Q/(b*y_2)
      - say: The head loss is the decrease in specific energy, $y + V^2/(2g)$.
        concept: Energy equation
        let: h_L = (V_1^2 - V_2^2)/(2*g) - (y_2 - y_1)
    answer: h_L
    unit: ft
    points: 2
    model: The formula $h_L = (y_2 - y_1)^3/(4 y_1 y_2)$ gives the same result.
    mistakes:
      - say: Not all of the fall in velocity head is lost. Part of it raises the surface.
        instead: h_L = (V_1^2 - V_2^2)/(2*g)
        credit: 25%
  - ask: Find the power $P$ dissipated in the jump.
    hint: Head is energy per unit weight.
    steps:
      - say: The power dissipated is the weight flow rate $\gamma Q$ times the head loss.
        concept: Power
        let: P = gamma*Q*h_L
    answer: P
    unit: hp
    mistakes:
      - say: The specific weight already includes gravity. Do not multiply it by 32.2.
        instead: P = 32.2*gamma*Q*h_L
        credit: 25%
examples:
  worked:
    given: {b: 10 ft, y_1: 1 ft, Q: 300 ft^3/s}
    expect: {Fr_1: 5.2868, y_2: 6.9934 ft, h_L: 7.696 ft, P: 261.95 hp}
