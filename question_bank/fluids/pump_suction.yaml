title: Net positive suction head of a pump
topics: [cavitation, energy equation, pipe friction, minor losses, pressure]
difficulty: hard
given:
  D: {from: 100, to: 200, step: 25, unit: mm}
  speed: {from: 2.2, to: 3, step: 0.1, unit: m/s, hidden: true}
  Q: {let: speed*pi*D^2/4, unit: L/s, figures: 2}
  z: {from: 1.5, to: 4, step: 0.1, unit: m}
  L: {from: 6, to: 12, step: 0.5, unit: m}
  f: {from: 0.018, to: 0.024, step: 0.001}
  K: {from: 2, to: 4, step: 0.1}
  water:
    choices:
      - {T: 30 degC, rho: 996 kg/m^3, p_v: 4.25 kPa}
      - {T: 40 degC, rho: 992 kg/m^3, p_v: 7.38 kPa}
      - {T: 50 degC, rho: 988 kg/m^3, p_v: 12.35 kPa}
  p_atm: {from: 94, to: 102, step: 1, unit: kPa}
  N_R: {from: 2, to: 4, step: 0.1, unit: m}
  g: {value: 9.8 m/s^2, accept: [9.81 m/s^2]}
require:
  - N_A > N_R + 0.5 m  # the pump does not cavitate where it stands
symbols: {K: \Sigma K, N_A: '\mathrm{NPSH}_A', N_R: '\mathrm{NPSH}_R', z_max: 'z_\mathrm{max}'}
text: |
  A pump draws water at $Q$ = {{ Q }} from a large open sump. The pump inlet (1) is $z$ = {{ z }} above
  the free surface. The suction pipe has diameter $D$ = {{ D }}, length $L$ = {{ L }} and Darcy friction
  factor $f$ = {{ f }}, and its minor loss coefficients sum to $\Sigma K$ = {{ K }}. The water is at
  {{ T }}, with $\rho$ = {{ rho }} and a vapour pressure $p_v$ = {{ p_v }} (absolute). Atmospheric
  pressure is $p_\mathrm{atm}$ = {{ p_atm }}. Take $g$ = {{ g }}.
figure:
  file: pump_suction.svg
  alt: A {{ D }} pipe, {{ L }} long, rises from an open sump to a pump whose inlet, point 1, is {{ z }} above the surface.
parts:
  - ask: Find the head loss $h_L$ in the suction pipe.
    hint: Friction and the minor losses are multiples of the same velocity head.
    steps:
      - say: Find the mean velocity in the pipe, and the velocity head.
        concept: Continuity
        let: V = 4*Q/(pi*D^2)
      - let: h_V = V^2/(2*g)
      - say: Add the minor losses to the friction loss.
        concept: Head loss
        let: h_L = (f*L/D + K)*h_V
    answer: h_L
    unit: m
    points: 2
    default: true
    mistakes:
      - say: Include the minor losses.
        instead: h_L = f*L/D*h_V
        credit: 50%
  - ask: Find the **absolute** pressure $p_1$ at the pump inlet.
    hint: Write the energy equation from the sump's surface to the inlet.
    steps:
      - say: >-
          Apply the energy equation from the free surface of the sump to the pump inlet, in absolute
          pressures.
        concept: Energy equation
        let: p_1 = p_atm - rho*g*(z + h_V + h_L)
    answer: p_1
    unit: kPa
    pressure: absolute
    points: 2
    mistakes:
      - say: That is the gauge pressure. Add the pressure of the atmosphere.
        instead: p_1 = p_1 - p_atm
        credit: 50%
      - say: The water at the inlet is moving, which lowers its pressure further.
        instead: p_1 = p_atm - rho*g*(z + h_L)
        credit: 50%
  - ask: Find the available net positive suction head, $\mathrm{NPSH}_A$.
    hint: It is the stagnation pressure head at the inlet, less the vapour pressure head.
    steps:
      - say: This is the stagnation pressure head at the inlet, less the vapour pressure head.
        concept: Suction head
        let: N_A = (p_1 - p_v)/(rho*g) + h_V
    answer: N_A
    unit: m
    points: 2
    default: true
    mistakes:
      - say: The margin is measured from the vapour pressure, not from zero.
        instead: N_A = p_1/(rho*g) + h_V
        credit: 50%
      - say: The net positive suction head includes the velocity head at the inlet.
        instead: N_A = (p_1 - p_v)/(rho*g)
        credit: 50%
  - ask: >-
      The pump requires a net positive suction head of $\mathrm{NPSH}_R$ = {{ N_R }}. Find the maximum
      height $z_\mathrm{max}$ of its inlet above the free surface that avoids cavitation, if the flow
      rate and the head loss are unchanged.
    hint: Each metre of height takes a metre from the available head.
    steps:
      - say: >-
          Raising the pump reduces $\mathrm{NPSH}_A$ by the same height, and the limit is
          $\mathrm{NPSH}_A = \mathrm{NPSH}_R$.
        concept: Cavitation limit
        let: z_max = z + N_A - N_R
    answer: z_max
    unit: m
    points: 2
    mistakes:
      - say: That is how much higher the pump could go. Add its present height.
        instead: z_max = N_A - N_R
        credit: 50%
examples:
  worked:
    given:
      {D: 150 mm, Q: 45 L/s, z: 3 m, L: 9 m, f: 0.02, K: 2.8, T: 40 degC, rho: 992 kg/m^3,
       p_v: 7.38 kPa, p_atm: 100 kPa, N_R: 2.5 m}
    expect: {h_L: 1.3234 m, p_1: 54.753 kPa, N_A: 5.2039 m, z_max: 5.7039 m}
