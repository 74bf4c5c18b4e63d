title: Filling a tank from a junction
topics: [continuity]
difficulty: medium
given:
  fluid:
    choices:
      - {liquid: Kerosene, rho: 810 kg/m^3}
      - {liquid: Diesel fuel, rho: 850 kg/m^3}
      - {liquid: Brine, rho: 1150 kg/m^3}
  D_1: {from: 100, to: 200, step: 25, unit: mm}
  V_1: {from: 1, to: 2.5, step: 0.1, unit: m/s}
  D_2: {from: 50, to: 125, step: 25, unit: mm}
  V_2: {from: 1.2, to: 3, step: 0.1, unit: m/s}
  D_3: {from: 75, to: 150, step: 25, unit: mm}
  D_t: {from: 2, to: 4, step: 0.2, unit: m}
  h: {from: 1, to: 3, step: 0.25, unit: m}
require:
  - D_2 < D_1 and D_3 < D_1
  - 0.25 < Q_2/Q_1 < 0.6
  - 0.8 m/s < V_3 < 3.5 m/s
text: |
  {{ liquid }} ($\rho$ = {{ rho }}) flows steadily through pipe 1 ($D_1$ = {{ D_1 }}) with a mean
  velocity $V_1$ = {{ V_1 }}, and divides at a junction. The mean velocity in pipe 2 ($D_2$ = {{ D_2 }})
  is $V_2$ = {{ V_2 }}. Pipe 3 ($D_3$ = {{ D_3 }}) discharges into a vertical cylindrical tank of
  diameter $D_t$ = {{ D_t }}, which has no outlet. All the pipes flow full.
figure:
  file: junction_and_tank.svg
  alt: >-
    Pipe 1 brings liquid at {{ V_1 }} to a tee. Pipe 2 leaves it at {{ V_2 }}, and pipe 3 pours into a
    tank {{ D_t }} across.
parts:
  - ask: Find the mass flow rate $\dot m$ in pipe 1.
    hint: Find the volume flow rate first.
    steps:
      - say: The volume flow rate is the mean velocity times the area.
        concept: Volume flow
        let: Q_1 = V_1*pi*D_1^2/4
      - say: The mass flow rate is the density times the volume flow rate.
        concept: Mass flow
        let: mdot = rho*Q_1
    answer: mdot
    unit: kg/s
    points: 2
    mistakes:
      - say: The diameter was used as the radius.
        instead: Q_1 = V_1*pi*D_1^2
        credit: 50%
      - say: The liquid is not water. Use its own density.
        instead: mdot = 1000 [kg/m^3]*Q_1
        credit: 50%
  - ask: Find the volume flow rate $Q_3$ and the mean velocity $V_3$ in pipe 3.
    hint: Flow rates add at a junction. Velocities do not.
    steps:
      - say: The flow rate in pipe 2 is
        concept: Continuity
        let: Q_2 = V_2*pi*D_2^2/4
      - say: By continuity at the junction, $Q_1 = Q_2 + Q_3$.
        let: Q_3 = Q_1 - Q_2
      - let: V_3 = 4*Q_3/(pi*D_3^2)
    answer: [Q_3, V_3]
    unit: {Q_3: m^3/s, V_3: m/s}
    points: 3
    mistakes:
      - say: Pipe 2 takes liquid away from the junction, so subtract its flow.
        instead: Q_3 = Q_1 + Q_2
        credit: 25%
  - ask: Find the time $t$ needed for the level in the tank to rise by $h$ = {{ h }}.
    hint: All that enters the tank stays in it.
    steps:
      - say: The volume delivered by pipe 3 equals the increase in the volume stored.
        concept: Storage
        solve: Q_3*t = pi*D_t^2/4*h
        for: t
    answer: t
    unit: min
    points: 2
    mistakes:
      - say: Only the flow in pipe 3 reaches the tank.
        instead: t = pi*D_t^2*h/(4*Q_1)
        credit: 50%
      - say: The level rises far more slowly than the liquid moves in the pipe.
        instead: t = h/V_3
examples:
  worked:
    given:
      {liquid: Diesel fuel, rho: 850 kg/m^3, D_1: 200 mm, V_1: 1.5 m/s, D_2: 100 mm, V_2: 3 m/s,
       D_3: 100 mm, D_t: 3 m, h: 2 m}
    expect: {mdot: 40.055 kg/s, Q_3: 0.023562 m^3/s, V_3: 3 m/s, t: 10 min}
