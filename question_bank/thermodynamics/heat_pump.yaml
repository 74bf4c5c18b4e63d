title: Heat pump for a house
topics: [second law, entropy]
difficulty: easy
given:
  T_H: {from: 30, to: 55, step: 5, unit: degC}
  T_L: {from: -15, to: 5, step: 1, unit: degC}
  Qdot_H: {from: 6, to: 16, step: 0.5, unit: kW}
  share: {from: 0.35, to: 0.55, step: 0.01, hidden: true}
  Wdot: {let: Qdot_H*(T_H - T_L)/(share*T_H), step: 0.1, unit: kW}
symbols: {COP_max: '\mathrm{COP}_{\max}'}
text: |
  A heat pump operates steadily with a power input $\dot{W}$ = {{ Wdot }}. It extracts heat from outdoor
  air at $T_L$ = {{ T_L }}, and delivers heat at the rate $\dot{Q}_H$ = {{ Qdot_H }} to a water tank
  maintained at $T_H$ = {{ T_H }}. Treat the air and the tank as thermal reservoirs.
parts:
  - ask: Find the coefficient of performance of the heat pump.
    steps:
      - say: For a heat pump, this is the heat delivered divided by the work input.
        let: COP = Qdot_H/Wdot
    answer: COP
    mistakes:
      - say: That is the coefficient of a refrigerator. A heat pump is rated by the heat that it delivers.
        instead: COP = (Qdot_H - Wdot)/Wdot
        credit: 50%
  - ask: Find the maximum coefficient of performance of any heat pump operating between these temperatures.
    steps:
      - say: The maximum is that of a reversible (Carnot) heat pump, for which $\dot{Q}_H/\dot{Q}_L = T_H/T_L$.
        let: COP_max = T_H/(T_H - T_L)
    answer: COP_max
    points: 2
    mistakes:
      - say: The ratio holds for absolute temperatures, and not for degrees Celsius.
        instead: COP_max = (T_H - 0 degC)/(T_H - T_L)
        credit: 25%
      - say: That is the limit for a refrigerator.
        instead: COP_max = T_L/(T_H - T_L)
        credit: 50%
  - ask: Find the total rate of entropy generation $\dot{S}$, including that due to the heat transfers.
    hint: The pump's own entropy does not change, so follow the two flows of heat.
    steps:
      - say: An energy balance gives the rate of heat extraction from the outdoor air.
        let: Qdot_L = Qdot_H - Wdot
        unit: kW
      - say: >-
          The heat pump operates in a cycle, so the entropy generated is the net entropy gain of the two
          reservoirs.
        let: Sdot = Qdot_H/T_H - Qdot_L/T_L
    answer: Sdot
    unit: W/K
    points: 3
    mistakes:
      - say: The outdoor air gives up heat, so its entropy falls.
        instead: Sdot = Qdot_H/T_H + Qdot_L/T_L
        credit: 25%
examples:
  worked:
    given: {T_H: 46.85 degC, T_L: -3.15 degC, Qdot_H: 9.6 kW, Wdot: 3.2 kW}
    expect: {COP: 3, COP_max: 6.4, Sdot: 6.296 W/K}
