title: Sudden enlargement
topics: [momentum, minor losses, energy equation, continuity]
difficulty: medium
given:
  D_1: {from: 3, to: 8, step: 0.5, unit: in}
  widening: {from: 1.6, to: 2.2, step: 0.1, hidden: true}
  D_2: {let: widening*D_1, step: 1, unit: in}
  speed: {from: 10, to: 20, step: 0.5, unit: ft/s, hidden: true}
  Q: {let: speed*pi*D_1^2/4, unit: ft^3/s, figures: 2}
  rho: 1.94 slug/ft^3
  g: {value: 32.2 ft/s^2, accept: [32.17 ft/s^2]}
symbols: {dp: \Delta p}
text: |
  A horizontal pipe carrying water at $Q$ = {{ Q }} enlarges suddenly from $D_1$ = {{ D_1 }} to
  $D_2$ = {{ D_2 }}. Assume that the pressure $p_1$ of the entering jet acts over the whole of section
  1, including the annular wall, and that the flow is uniform again at section 2. Neglect wall friction,
  and take $\rho$ = {{ rho }} and $g$ = {{ g }}.
figure:
  file: sudden_enlargement.svg
  alt: >-
    A pipe widens abruptly from {{ D_1 }} to {{ D_2 }} at section 1. The jet spreads between
    eddies in the corners, and fills the pipe before section 2.
parts:
  - ask: Find the mean velocities $V_1$ and $V_2$ in the two pipes.
    hint: Convert the diameters to feet.
    steps:
      - say: By continuity, the flow rate is the same in both pipes.
        concept: Continuity
        let: V_1 = 4*Q/(pi*D_1^2)
      - let: V_2 = 4*Q/(pi*D_2^2)
    answer: [V_1, V_2]
    unit: ft/s
    points: 2
    mistakes:
      - say: The area of a circle is $\pi D^2/4$, not $\pi D^2$.
        instead: [V_1 = Q/(pi*D_1^2), V_2 = Q/(pi*D_2^2)]
        credit: 25%
  - ask: Use the momentum equation to find the pressure rise $\Delta p = p_2 - p_1$.
    hint: Both pressures act on the area of the larger pipe.
    steps:
      - say: >-
          Apply the $x$-momentum equation to the control volume shown. Both of its ends have the area
          $A_2$, which cancels because $Q = V_2 A_2$.
        concept: Momentum
        law: (p_1 - p_2) A_2 = \rho Q (V_2 - V_1)
        let: dp = rho*V_2*(V_1 - V_2)
        figure:
          file: sudden_enlargement_cv.svg
          alt: >-
            A control volume in the larger pipe, from section 1 to section 2. The pressures p_1 and p_2
            act inward, each on the area A_2. Water enters at V_1 and leaves at V_2.
    answer: dp
    unit: lbf/ft^2
    points: 3
    default: true
    mistakes:
      - say: Bernoulli's equation does not hold here, because the eddies dissipate energy.
        instead: dp = rho*(V_1^2 - V_2^2)/2
      - say: The pressures act on the area of the larger pipe, not the smaller.
        instead: dp = rho*V_1*(V_1 - V_2)
        credit: 50%
  - ask: Find the head loss $h_L$ between sections 1 and 2.
    hint: Compare the total heads at the two sections.
    steps:
      - say: >-
          By the energy equation, the head loss is the decrease in velocity head less the increase in
          pressure head.
        concept: Energy equation
        let: h_L = (V_1^2 - V_2^2)/(2*g) - dp/(rho*g)
    answer: h_L
    unit: ft
    points: 2
    model: Substituting for $\Delta p$ gives the Borda–Carnot equation, $h_L = (V_1 - V_2)^2/(2g)$.
    mistakes:
      - say: Not all of the fall in velocity head is lost. Part of it returns as pressure.
        instead: h_L = (V_1^2 - V_2^2)/(2*g)
        credit: 25%
  - ask: How do the energy and hydraulic grade lines change from section 1 to section 2?
    kind: choice
    hint: One line shows the total head, and the other leaves out the velocity head.
    options:
      - {text: The energy grade line falls and the hydraulic grade line rises., correct: true}
      - {text: Both grade lines fall., feedback: The hydraulic grade line rises with the pressure.}
      - {text: Both grade lines rise., feedback: Only a pump can raise the total head.}
      - text: The energy grade line stays level and the hydraulic grade line rises.
        feedback: The eddies dissipate energy, so the total head falls.
    model: Head is lost, so the energy grade line falls. The pressure rises, and the hydraulic grade line with it.
examples:
  worked:
    given: {D_1: 6 in, D_2: 12 in, Q: 3 ft^3/s}
    expect: {V_1: 15.279 ft/s, V_2: 3.8197 ft/s, dp: 84.915 lbf/ft^2, h_L: 2.0390 ft}
