title: Differential manometer
topics: [manometer, hydrostatics, pressure]
difficulty: medium
given:
  h_1: {from: 30, to: 60, step: 2, unit: cm}
  h_2: {from: 10, to: 30, step: 1, unit: cm}
  h_3: {from: 40, to: 90, step: 2, unit: cm}
  SG_o: {from: 0.8, to: 0.92, step: 0.02}
  SG_m: {value: 13.6, accept: [13.55]}
  p_r: {from: 4, to: 15, step: 1, unit: kPa}
  rho: {value: 1000 kg/m^3, accept: [998 kg/m^3]}
  g: {value: 9.81 m/s^2, accept: [9.8 m/s^2]}
require:
  - h_2 + h_3 > h_1 + 10 cm  # B is above A, as drawn
  - h_1 > h_2 + 10 cm
symbols: {dp: \Delta p, dh: \Delta h}
text: |
  Pipe A carries water ($\rho$ = {{ rho }}) and pipe B carries oil ($\mathrm{SG}_o$ = {{ SG_o }}). They
  are connected by a mercury manometer ($\mathrm{SG}_m$ = {{ SG_m }}) of uniform bore. The mercury level
  in the left leg is $h_1$ = {{ h_1 }} below the centre of A. The level in the right leg is
  $h_2$ = {{ h_2 }} higher than that in the left, and $h_3$ = {{ h_3 }} below the centre of B. Take
  $g$ = {{ g }}.
figure:
  file: differential_manometer.svg
  alt: >-
    From pipe A, water runs {{ h_1 }} down to the mercury in a U-tube. The mercury stands {{ h_2 }}
    higher in the right leg, where oil runs {{ h_3 }} up to pipe B.
parts:
  - ask: Find the pressure difference $\Delta p = p_A - p_B$ between the centres of the pipes.
    hint: Follow the tube from A to B. Pressure increases as you go down, and decreases as you go up.
    steps:
      - say: >-
          From A, go down $h_1$ through water, and across to the same level in the right leg, where the
          pressure is the same. Then go up $h_2$ through mercury and $h_3$ through oil, to B.
        concept: Manometer
        law: p_A + \rho g h_1 - \mathrm{SG}_m \rho g h_2 - \mathrm{SG}_o \rho g h_3 = p_B
        let: dp = rho*g*(SG_m*h_2 + SG_o*h_3 - h_1)
    answer: dp
    unit: kPa
    points: 3
    mistakes:
      - say: The columns of water and oil count too.
        instead: dp = rho*g*SG_m*h_2
        credit: 25%
      - say: The column of oil counts too.
        instead: dp = rho*g*(SG_m*h_2 - h_1)
        credit: 50%
      - say: The column of water counts too.
        instead: dp = rho*g*(SG_m*h_2 + SG_o*h_3)
        credit: 50%
      - say: The water is in the opposite leg to the oil, so its term has the opposite sign.
        instead: dp = rho*g*(SG_m*h_2 + SG_o*h_3 + h_1)
        credit: 50%
  - ask: >-
      The pressure in A now increases by $p_r$ = {{ p_r }}, while that in B is unchanged. Find the
      increase $\Delta h$ in the manometer reading $h_2$.
    hint: One mercury surface falls as far as the other rises, so all three heights change.
    steps:
      - say: >-
          The left level falls by $x$ and the right level rises by $x$, so $h_1$ increases by $x$, $h_2$
          increases by $2x$, and $h_3$ decreases by $x$. Substitute these changes in the manometer
          equation.
        concept: Manometer
        solve: p_r = rho*g*x*(2*SG_m - SG_o - 1)
        for: x
      - say: The reading increases by the sum of the two displacements.
        let: dh = 2*x
    answer: dh
    unit: cm
    points: 2
    mistakes:
      - say: That is how far one surface moves. The other moves as far the opposite way.
        instead: dh = x
        credit: 50%
      - say: The columns of water and oil change in length too.
        instead: dh = p_r/(SG_m*rho*g)
        credit: 50%
      - say: Both the water and the oil change in length. One of them is left out.
        instead: p_r = rho*g*x*(2*SG_m - 1)
        credit: 75%
examples:
  worked:
    given: {h_1: 40 cm, h_2: 20 cm, h_3: 60 cm, SG_o: 0.8, p_r: 10 kPa}
    expect: {dp: 27.468 kPa, dh: 8.0265 cm}
