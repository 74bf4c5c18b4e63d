title: Properties of a liquid
topics: [fluid properties]
difficulty: easy
given:
  V_c: {choices: [10, 15, 20, 25, 30], unit: L}
  m_0: {from: 1.6, to: 3.4, step: 0.1, unit: kg}
  density: {choices: [720, 750, 790, 820, 850, 880, 910, 1110, 1180, 1260], unit: kg/m^3, hidden: true}
  m_1: {let: m_0 + density*V_c, step: 0.1, unit: kg}
  rho_w: 1000 kg/m^3
  g: {value: 9.81 m/s^2, accept: [9.8 m/s^2]}
text: |
  An empty container has a mass of $m_0$ = {{ m_0 }}. When it holds a volume $V_c$ = {{ V_c }} of a
  liquid, the total mass is $m_1$ = {{ m_1 }}. Take $\rho_w$ = {{ rho_w }} for water, and $g$ = {{ g }}.
parts:
  - ask: Find the density $\rho$ and the specific volume $v$ of the liquid.
    hint: A cubic metre holds 1000 litres.
    steps:
      - say: Density is mass per unit volume. The mass of the liquid is $m_1 - m_0$.
        concept: Density
        let: rho = (m_1 - m_0)/V_c
      - say: Specific volume is volume per unit mass.
        concept: Specific volume
        let: v = 1/rho
    answer: [rho, v]
    unit: {rho: kg/m^3, v: m^3/kg}
    points: 2
    mistakes:
      - say: The mass of the container is not part of that of the liquid. Subtract it first.
        instead: rho = m_1/V_c
        credit: 50%
  - ask: Find the specific weight $\gamma$ of the liquid.
    hint: Specific weight is a force per unit volume.
    steps:
      - say: Specific weight is weight per unit volume.
        concept: Specific weight
        let: gamma = rho*g
    answer: gamma
    unit: kN/m^3
    mistakes:
      - say: That is the weight of all the liquid. Divide it by the volume.
        instead: gamma = (m_1 - m_0)*g/(1 [m^3])
  - ask: Find the specific gravity $\mathrm{SG}$ of the liquid.
    hint: Compare the liquid with water.
    steps:
      - say: Specific gravity is the ratio of the density to that of water.
        concept: Specific gravity
        let: SG = rho/rho_w
    answer: SG
    mistakes:
      - say: The ratio is inverted. The density of water is the denominator.
        instead: SG = rho_w/rho
  - ask: >-
      The container is sealed, taken to the Moon and kept at the same temperature. Which properties of
      the liquid change?
    kind: choice
    multiple: true
    hint: Which of these depend on $g$?
    options:
      - {text: Its weight, correct: true}
      - {text: Its specific weight, correct: true}
      - {text: Its density, feedback: Neither mass nor volume depends on gravity.}
      - {text: Its specific gravity, feedback: 'Despite its name, it is a ratio of densities.'}
    model: Weight and specific weight are proportional to $g$. Density and specific gravity do not involve it.
examples:
  worked:
    given: {V_c: 20 L, m_0: 2 kg, m_1: 18 kg}
    expect: {rho: 800 kg/m^3, v: 0.00125 m^3/kg, gamma: 7848 N/m^3, SG: 0.8}
