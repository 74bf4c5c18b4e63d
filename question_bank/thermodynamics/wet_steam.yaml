title: Wet steam in a rigid tank
topics: [steam tables, quality]
difficulty: easy
given:
  p: {choices: [5, 6, 7, 8, 9, 10, 12], unit: MPa}
  m: {from: 20, to: 90, step: 5, unit: kg}
  dryness: {from: 0.15, to: 0.45, step: 0.05, hidden: true}
  v_f: {let: water_vf(p), figures: 4, unit: m^3/kg}
  v_g: {let: water_vg(p), figures: 4, unit: m^3/kg}
  u_f: {let: water_uf(p), step: 0.1, unit: kJ/kg}
  u_g: {let: water_ug(p), step: 0.1, unit: kJ/kg}
  V: {let: m*dryness*v_g, figures: 2, unit: m^3}
text: |
  A rigid tank of volume $V$ = {{ V }} holds $m$ = {{ m }} of water and steam in equilibrium, at an
  absolute pressure of {{ p }}. At that pressure the steam tables give:

  | | Saturated liquid | Saturated vapour |
  |---|---|---|
  | Specific volume | $v_f$ = {{ v_f }} | $v_g$ = {{ v_g }} |
  | Specific internal energy | $u_f$ = {{ u_f }} | $u_g$ = {{ u_g }} |
parts:
  - ask: Find the quality $x$ of the mixture.
    steps:
      - say: The specific volume of the mixture is
        let: v = V/m
      - say: In a saturated mixture, $v = v_f + x (v_g - v_f)$.
        let: x = (v - v_f)/(v_g - v_f)
    answer: x
    points: 2
    mistakes:
      - say: That is the mass fraction of liquid. Quality is the mass fraction of vapour.
        instead: x = (v_g - v)/(v_g - v_f)
        credit: 50%
  - ask: Find the mass $m_f$ of the liquid.
    steps:
      - let: m_f = (1 - x)*m
    answer: m_f
    unit: kg
    mistakes:
      - say: That is the mass of the vapour.
        instead: m_f = x*m
  - ask: Find the total internal energy $U$ of the contents of the tank.
    steps:
      - say: The specific internal energy follows from the quality in the same way.
        let: u = u_f + x*(u_g - u_f)
      - let: U = m*u
        unit: kJ
    answer: U
    unit: kJ
    points: 2
    mistakes:
      - say: The quality multiplies the difference between the phases, $u_g - u_f$.
        instead: u = u_f + x*u_g
        credit: 25%
examples:
  worked:
    given: {p: 200 kPa, m: 4 kg, V: 1.8 m^3}
    expect: {v_g: 0.8857 m^3/kg, u_f: 504.5 kJ/kg, x: 0.5075, m_f: 1.970 kg, U: 6128 kJ}
