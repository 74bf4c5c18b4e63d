title: Heat for a boiler
topics: [steam tables, steady flow]
difficulty: easy
given:
  p: {choices: [1, 2, 3, 4, 5], unit: MPa}
  T_1: {choices: [40, 60, 80, 100, 120, 140], unit: degC}
  T_2: {choices: [300, 350, 400, 450, 500, 600], unit: degC}
  mdot: {from: 2, to: 12, step: 0.5, unit: kg/s}
  eta: {from: 78, to: 90, step: 1, unit: '%'}
  H: {from: 40, to: 50, step: 1, unit: MJ/kg}
text: |
  A boiler takes in $\dot{m}$ = {{ mdot }} of water at $T_1$ = {{ T_1 }}, and delivers it as steam at
  $T_2$ = {{ T_2 }}. The absolute pressure is $p$ = {{ p }} throughout. Use your steam tables.
parts:
  - ask: Find the specific enthalpy of the steam that leaves.
    steps:
      - say: The steam is hotter than its boiling point, so read the table of superheated steam.
        let: h_2 = water_h(T_2, p)
    answer: h_2
    unit: kJ/kg
    tolerance: 0.3%
    mistakes:
      - say: That is saturated vapour. This steam is superheated.
        instead: h_2 = water_hg(p)
      - say: That is the internal energy. A flow carries enthalpy.
        instead: h_2 = water_u(T_2, p)
  - ask: Find the rate at which the water gains heat.
    hint: Pressure has little effect on the enthalpy of a liquid.
    steps:
      - say: The water comes in as a compressed liquid. Saturated liquid at $T_1$ is near enough too.
        let: h_1 = water_h(T_1, p)
      - say: No work is done, so all the rise in enthalpy comes from heat.
        let: Qdot = mdot*(h_2 - h_1)
    answer: Qdot
    unit: kW
    tolerance: 1%
    points: 2
    mistakes:
      - say: The water comes in well below its boiling point. Look it up by its temperature.
        instead: h_1 = water_hf(p)
        credit: 50%
  - ask: |
      The fuel releases $H$ = {{ H }}, and $\eta$ = {{ eta }} of that reaches the water. Find the mass
      flow of fuel.
    steps:
      - let: mdot_f = Qdot/(eta*H)
    answer: mdot_f
    unit: kg/s
    points: 2
    mistakes:
      - say: Some of the fuel's heat is lost, so more fuel is needed, and not less.
        instead: mdot_f = eta*Qdot/H
        credit: 25%
examples:
  worked:
    given: {p: 5 MPa, T_1: 100 degC, T_2: 500 degC, mdot: 10 kg/s, eta: 80 %, H: 50 MJ/kg}
    expect: {h_2: 3434.7 kJ/kg, h_1: 422.85 kJ/kg, Qdot: 30118 kW, mdot_f: 0.753 kg/s}
