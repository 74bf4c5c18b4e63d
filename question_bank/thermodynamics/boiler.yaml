title: Steam boiler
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
  Water enters a boiler at $T_1$ = {{ T_1 }}, with a steady mass flow rate $\dot{m}$ = {{ mdot }}, and
  leaves as steam at $T_2$ = {{ T_2 }}. The absolute pressure is $p$ = {{ p }} throughout. Use steam
  tables, and neglect changes in kinetic and potential energy.
parts:
  - ask: Find the specific enthalpy $h_2$ of the steam at the exit.
    steps:
      - say: $T_2$ is above the saturation temperature, so the steam is superheated.
        let: h_2 = water_h(T_2, p)
    answer: h_2
    unit: kJ/kg
    tolerance: 0.3%
    mistakes:
      - say: That is saturated vapour. This steam is superheated.
        instead: h_2 = water_hg(p)
      - say: That is the internal energy. A flow carries enthalpy.
        instead: h_2 = water_u(T_2, p)
  - ask: Find the rate of heat transfer $\dot{Q}$ to the water.
    hint: Pressure has little effect on the enthalpy of a liquid.
    steps:
      - say: The water enters as a compressed liquid. Saturated liquid at $T_1$ is an acceptable approximation.
        let: h_1 = water_h(T_1, p)
      - say: No work is done, so the steady-flow energy equation gives
        let: Qdot = mdot*(h_2 - h_1)
    answer: Qdot
    unit: kW
    tolerance: 1%
    points: 2
    mistakes:
      - say: The water enters well below its saturation temperature. Look it up by its temperature.
        instead: h_1 = water_hf(p)
        credit: 50%
  - ask: >-
      The fuel has a heating value $H$ = {{ H }}, and the boiler efficiency is $\eta$ = {{ eta }}. Find
      the mass flow rate $\dot{m}_f$ of fuel.
    steps:
      - say: The boiler efficiency is the fraction of the fuel's energy that reaches the water.
        let: mdot_f = Qdot/(eta*H)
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
