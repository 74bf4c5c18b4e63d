title: Capillary rise
topics: [surface tension, fluid properties, hydrostatics]
difficulty: easy
given:
  fluid:
    choices:
      - {liquid: water, sigma: 0.0728 N/m, rho: 998 kg/m^3}
      - {liquid: glycerin, sigma: 0.063 N/m, rho: 1260 kg/m^3}
      - {liquid: ethylene glycol, sigma: 0.048 N/m, rho: 1110 kg/m^3}
  d: {from: 0.3, to: 0.9, step: 0.05, unit: mm}
  theta: {from: 20, to: 40, step: 2, unit: deg}
  n: {choices: [1.5, 2, 2.5, 3]}
  g: {value: 9.81 m/s^2, accept: [9.8 m/s^2]}
symbols: {h_new: 'h_\mathrm{new}'}
text: |
  An open tube of inside diameter $d$ = {{ d }} stands vertically in a wide dish of {{ liquid }}
  ($\rho$ = {{ rho }}, surface tension $\sigma$ = {{ sigma }}). The contact angle between the liquid and
  the tube is $\theta$ = {{ theta }}. Neglect the weight of the meniscus, and take $g$ = {{ g }}.
figure:
  file: capillary_rise.svg
  alt: >-
    In a {{ d }} tube, liquid stands a height h above the surface of a dish. Its meniscus is concave,
    and meets the wall at {{ theta }}.
parts:
  - ask: Find the capillary rise $h$.
    hint: Surface tension is a force per unit length of the contact line.
    steps:
      - say: >-
          Surface tension acts around the contact line, of length $\pi d$. Its vertical component
          supports the weight $W$ of the liquid column.
        concept: Surface tension
        law: \sigma \pi d \cos\theta = \rho g \frac{\pi d^2}{4} h
        let: h = 4*sigma*cos(theta)/(rho*g*d)
        figure:
          file: capillary_rise_fbd.svg
          alt: >-
            Free body of the liquid column, of diameter d and height h. Surface tension pulls up on its
            rim, at the contact angle to the vertical, and its weight W acts down.
    answer: h
    unit: mm
    points: 3
    default: true
    mistakes:
      - say: The formula with a factor of 2 takes the radius. With the diameter, the factor is 4.
        instead: h = 2*sigma*cos(theta)/(rho*g*d)
        credit: 50%
      - say: >-
          Surface tension acts at the contact angle to the wall. Only its vertical component lifts the
          liquid.
        instead: h = 4*sigma/(rho*g*d)
        credit: 50%
  - ask: Find the gauge pressure $p$ in the liquid just below the meniscus.
    hint: Inside the tube, level with the dish's surface, the gauge pressure is zero.
    steps:
      - say: >-
          The gauge pressure is zero at the level of the free surface, and decreases hydrostatically
          with height.
        concept: Hydrostatic pressure
        let: p = -rho*g*h
    answer: p
    unit: Pa
    points: 2
    mistakes:
      - say: Pressure falls with height, so above the dish's surface it is below atmospheric.
        instead: p = rho*g*h
        credit: 50%
  - ask: >-
      Find the capillary rise $h_\mathrm{new}$ in a tube of the same material whose diameter is
      $n$ = {{ n }} times as large.
    hint: The surface tension force grows with the circumference, and the weight with the area.
    steps:
      - say: The rise is inversely proportional to the diameter.
        concept: Surface tension
        let: h_new = h/n
    answer: h_new
    unit: mm
    mistakes:
      - say: The area grows as the square of the diameter, but the contact line grows too.
        instead: h_new = h/n^2
      - say: The contact line is longer, but the area of the column grows faster still.
        instead: h_new = n*h
examples:
  worked:
    given: {liquid: water, sigma: 0.0728 N/m, rho: 998 kg/m^3, d: 0.5 mm, theta: 30 deg, n: 2}
    expect: {h: 51.517 mm, p: -504.37 Pa, h_new: 25.759 mm}
