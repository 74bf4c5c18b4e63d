title: Steam turbine
topics: [steam tables, steady flow, isentropic efficiency]
difficulty: medium
given:
  p_1: {choices: [2, 3, 4, 5, 6], unit: MPa}
  T_1: {choices: [350, 400, 450, 500], unit: degC}
  p_2: {choices: [10, 20, 30, 50, 75], unit: kPa}
  eta: {from: 72, to: 88, step: 1, unit: '%'}
  mdot: {from: 4, to: 25, step: 1, unit: kg/s}
  h_1: {let: 'water_h(T_1, p_1)', step: 0.1, unit: kJ/kg}
  s_1: {let: 'water_s(T_1, p_1)', step: 0.001, unit: kJ/(kg*K)}
  h_f: {let: water_hf(p_2), step: 0.1, unit: kJ/kg}
  h_g: {let: water_hg(p_2), step: 0.1, unit: kJ/kg}
  s_f: {let: water_sf(p_2), step: 0.001, unit: kJ/(kg*K)}
  s_g: {let: water_sg(p_2), step: 0.001, unit: kJ/(kg*K)}
require: x_s < 0.96
text: |
  Steam enters an adiabatic turbine at {{ p_1 }} and {{ T_1 }}, with a mass flow rate
  $\dot{m}$ = {{ mdot }}, and leaves at {{ p_2 }}. Pressures are absolute.
  The isentropic efficiency is $\eta$ = {{ eta }}. Neglect changes in kinetic and potential energy.
  The steam tables give:

  | State | Enthalpy | Entropy |
  |---|---|---|
  | Inlet | $h_1$ = {{ h_1 }} | $s_1$ = {{ s_1 }} |
  | Saturated liquid at {{ p_2 }} | $h_f$ = {{ h_f }} | $s_f$ = {{ s_f }} |
  | Saturated vapour at {{ p_2 }} | $h_g$ = {{ h_g }} | $s_g$ = {{ s_g }} |
parts:
  - ask: Find the exit quality $x_s$ for isentropic expansion.
    steps:
      - say: For isentropic expansion, the exit entropy equals $s_1$.
        let: x_s = (s_1 - s_f)/(s_g - s_f)
    answer: x_s
    tolerance: 0.5%
    points: 2
    mistakes:
      - say: Divide by the difference between the phases, $s_g - s_f$.
        instead: x_s = (s_1 - s_f)/s_g
        credit: 25%
  - ask: Find the specific enthalpy $h_s$ at the exit for isentropic expansion.
    steps:
      - let: h_s = h_f + x_s*(h_g - h_f)
    answer: h_s
    unit: kJ/kg
    tolerance: 0.5%
    mistakes:
      - say: The quality multiplies the difference between the phases, $h_g - h_f$.
        instead: h_s = h_f + x_s*h_g
        credit: 25%
  - ask: Find the actual power output $\dot{W}$ of the turbine.
    steps:
      - say: The actual specific work is the isentropic enthalpy drop times the efficiency.
        let: w = eta*(h_1 - h_s)
      - let: Wdot = mdot*w
    answer: Wdot
    unit: kW
    points: 3
    mistakes:
      - say: That is the power of the isentropic turbine.
        instead: w = h_1 - h_s
        credit: 50%
      - say: A real turbine delivers less than an ideal one, so multiply by the efficiency.
        instead: w = (h_1 - h_s)/eta
        credit: 25%
examples:
  worked:
    given: {p_1: 3 MPa, T_1: 400 degC, p_2: 50 kPa, eta: 80 %, mdot: 10 kg/s}
    expect: {h_1: 3231.7 kJ/kg, x_s: 0.8970, h_s: 2407.9 kJ/kg, Wdot: 6590 kW}
