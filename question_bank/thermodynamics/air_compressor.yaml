title: Air compressor
topics: [ideal gas, steady flow, isentropic efficiency]
difficulty: medium
given:
  T_1: {from: 5, to: 35, step: 1, unit: degC}
  p_1: {choices: [95, 100, 105], unit: kPa}
  p_2: {from: 400, to: 1000, step: 50, unit: kPa}
  eta: {from: 72, to: 86, step: 1, unit: '%'}
  mdot: {from: 0.4, to: 3, step: 0.1, unit: kg/s}
  c_p: 1.005 kJ/(kg*K)
  k: 1.4
text: |
  Air enters an adiabatic compressor at $T_1$ = {{ T_1 }} and $p_1$ = {{ p_1 }}, with a mass flow rate
  $\dot{m}$ = {{ mdot }}, and leaves at $p_2$ = {{ p_2 }}. Pressures are absolute. The isentropic
  efficiency is $\eta$ = {{ eta }}. Treat air as an ideal gas with constant $c_p$ = {{ c_p }} and
  $k$ = {{ k }}, and neglect changes in kinetic and potential energy.
parts:
  - ask: Find the absolute exit temperature $T_s$ for isentropic compression.
    steps:
      - say: For an isentropic process in an ideal gas with constant specific heats,
        let: T_s = T_1*(p_2/p_1)^((k - 1)/k)
    answer: T_s
    unit: K
    temperature: absolute
    tolerance: 0.5%
    points: 2
    mistakes:
      - say: The ratio holds for absolute temperatures, and not for degrees Celsius.
        instead: T_s = (T_1 - 0 degC)*(p_2/p_1)^((k - 1)/k) + 0 degC
        credit: 25%
  - ask: Find the actual absolute exit temperature $T_2$.
    steps:
      - say: The actual temperature rise is the isentropic rise divided by the efficiency.
        let: T_2 = T_1 + (T_s - T_1)/eta
    answer: T_2
    unit: K
    temperature: absolute
    tolerance: 0.5%
    points: 2
    mistakes:
      - say: A real compressor needs more work than an ideal one, so divide by the efficiency.
        instead: T_2 = T_1 + eta*(T_s - T_1)
        credit: 25%
  - ask: Find the power input $\dot{W}$ to the compressor.
    steps:
      - say: >-
          With no heat transfer, the steady-flow energy equation gives the specific work as the rise in
          enthalpy.
        let: w = c_p*(T_2 - T_1)
      - let: Wdot = mdot*w
    answer: Wdot
    unit: kW
    points: 2
    mistakes:
      - say: That is the power of the isentropic compressor.
        instead: w = c_p*(T_s - T_1)
        credit: 50%
examples:
  worked:
    given: {T_1: 26.85 degC, p_1: 100 kPa, p_2: 800 kPa, eta: 80 %, mdot: 1 kg/s}
    expect: {T_s: 543.4 K, T_2: 604.3 K, Wdot: 305.8 kW}
