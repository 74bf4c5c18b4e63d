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
  A heat pump runs steadily on $\dot{W}$ = {{ Wdot }} of electric power. It draws heat from outdoor air
  at $T_L$ = {{ T_L }}, and delivers $\dot{Q}_H$ = {{ Qdot_H }} to a tank of water that stays at
  $T_H$ = {{ T_H }}.
parts:
  - ask: Find its coefficient of performance as a heater.
    steps:
      - say: Compare the heat that is wanted with the work that is paid for.
        let: COP = Qdot_H/Wdot
    answer: COP
    mistakes:
      - say: That is its coefficient as a refrigerator. A heater is judged by the heat that it delivers.
        instead: COP = (Qdot_H - Wdot)/Wdot
        credit: 50%
  - ask: Find the greatest coefficient that any heat pump could have between these temperatures.
    steps:
      - say: A reversible pump exchanges heat in proportion to the absolute temperatures.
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
  - ask: Find the rate at which entropy is generated.
    hint: The pump's own entropy does not change, so follow the two flows of heat.
    steps:
      - say: The heat from outdoors makes up what the work does not supply.
        let: Qdot_L = Qdot_H - Wdot
        unit: kW
      - say: The water gains more entropy than the outdoor air loses.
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
