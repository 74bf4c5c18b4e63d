title: Gauge and absolute pressure
topics: [pressure, hydrostatics]
difficulty: easy
units: US
given:
  h_b: {from: 24, to: 28.5, step: 0.1, unit: in}
  p_vac: {from: 3, to: 8, step: 0.5, unit: psi}
  p_out: {from: 20, to: 70, step: 1, unit: psi}
  SG: {value: 13.6, accept: [13.55]}
  gamma_w: {value: 62.4 lbf/ft^3, accept: [62.3 lbf/ft^3]}
text: |
  At a pumping station in the hills, a mercury barometer ($\mathrm{SG}$ = {{ SG }}) reads
  $h_b$ = {{ h_b }}. A gauge at the pump inlet reads a vacuum of $p_\mathrm{vac}$ = {{ p_vac }}, and one
  at the outlet reads a gauge pressure of $p_\mathrm{out}$ = {{ p_out }}. The specific weight of water
  is $\gamma_w$ = {{ gamma_w }}.
parts:
  - ask: Find the local atmospheric pressure $p_\mathrm{atm}$ (absolute).
    hint: There are 12 inches in a foot, and 144 square inches in a square foot.
    steps:
      - say: The vapour pressure of mercury is negligible, so atmospheric pressure supports the whole column.
        concept: Barometer
        let: p_atm = SG*gamma_w*h_b
    answer: p_atm
    unit: psi
    pressure: absolute
    points: 2
    default: true
    mistakes:
      - say: The column is mercury, so multiply water's specific weight by the specific gravity.
        instead: p_atm = gamma_w*h_b
        credit: 25%
      - say: The column's height is in inches. Convert it to feet first.
        instead: p_atm = 12*SG*gamma_w*h_b
        credit: 50%
  - ask: Find the absolute pressure $p_\mathrm{in}$ at the pump inlet.
    hint: A gauge compares a pressure with the air around it.
    steps:
      - say: A vacuum is measured downward from the local atmospheric pressure.
        concept: Absolute pressure
        let: p_in = p_atm - p_vac
    answer: p_in
    unit: psi
    pressure: absolute
    points: 2
    mistakes:
      - say: A vacuum is a negative gauge pressure. Subtract it.
        instead: p_in = p_atm + p_vac
        credit: 25%
      - say: The gauge reads against the local atmosphere, not the standard 14.7 psi.
        instead: p_in = 14.7 psi - p_vac
        credit: 50%
  - ask: What is the gauge pressure at the pump outlet, expressed as a head of water?
    kind: choice
    hint: Head is the height of a column of water that would make this pressure.
    steps:
      - say: Pressure head is pressure divided by specific weight.
        concept: Pressure head
        let: h = p_out/gamma_w
    answer: h
    unit: ft
    mistakes:
      - say: That is the absolute head. A gauge head leaves the atmosphere out.
        instead: h = (p_out + p_atm)/gamma_w
      - say: That is the head of mercury, not of water.
        instead: h = p_out/(SG*gamma_w)
      - say: Convert psi to pounds per square foot before dividing.
        instead: h = p_out/(144*gamma_w)
examples:
  worked:
    given: {h_b: 27 in, p_vac: 5 psi, p_out: 52 psi}
    expect: {p_atm: 13.26 psi, p_in: 8.26 psi, h: 120 ft}
