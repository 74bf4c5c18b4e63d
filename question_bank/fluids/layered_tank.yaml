title: Layered liquids in a closed tank
topics: [hydrostatics, pressure, manometer]
difficulty: easy
given:
  upper:
    choices:
      - {liquid: gasoline, SG: 0.72}
      - {liquid: kerosene, SG: 0.81}
      - {liquid: diesel fuel, SG: 0.85}
  p_0: {from: 8, to: 20, step: 1, unit: kPa}
  h_1: {from: 1.2, to: 2.5, step: 0.1, unit: m}
  h_2: {from: 1, to: 2.5, step: 0.1, unit: m}
  rho: {value: 1000 kg/m^3, accept: [998 kg/m^3]}
  g: {value: 9.81 m/s^2, accept: [9.8 m/s^2]}
text: |
  In a closed tank, a layer of {{ liquid }} ($\mathrm{SG}$ = {{ SG }}) of depth $h_1$ = {{ h_1 }} floats
  on water ($\rho$ = {{ rho }}) of depth $h_2$ = {{ h_2 }}. The air above is at a gauge pressure
  $p_0$ = {{ p_0 }}. An open piezometer tube is connected to the tank below the interface. Take
  $g$ = {{ g }}.
figure:
  file: layered_tank.svg
  alt: >-
    A closed tank holds air at {{ p_0 }} gauge, over {{ h_1 }} of {{ liquid }}, over {{ h_2 }} of water.
    Water stands in an open side tube at a height z above the tank's floor.
parts:
  - ask: Find the gauge pressures $p_1$ at the interface of the liquids and $p_2$ at the bottom of the tank.
    hint: Start at the air, and add the weight of one layer at a time.
    steps:
      - say: >-
          The weight of the air is negligible, so $p_0$ acts on the top surface. Add the hydrostatic
          pressure of the {{ liquid }}.
        concept: Hydrostatic pressure
        let: p_1 = p_0 + SG*rho*g*h_1
      - say: Pressure is continuous across the interface. Add the hydrostatic pressure of the water.
        let: p_2 = p_1 + rho*g*h_2
    answer: [p_1, p_2]
    unit: kPa
    points: 2
    mistakes:
      - say: The air's pressure is passed on to everything below it.
        instead: p_1 = SG*rho*g*h_1
        credit: 50%
      - say: The upper layer is lighter than water. Use its specific gravity.
        instead: p_1 = p_0 + rho*g*h_1
        credit: 50%
  - ask: Find the height $z$ of the water in the piezometer, above the bottom of the tank.
    hint: The tube holds only water, and the gauge pressure at its surface is zero.
    steps:
      - say: >-
          The piezometer holds only water and is open to the atmosphere, so $z$ is the pressure head at
          the bottom.
        concept: Piezometer
        let: z = p_2/(rho*g)
    answer: z
    unit: m
    mistakes:
      - say: The tube does not stand level with the tank's surface. It balances the air's pressure too.
        instead: z = h_1 + h_2
      - say: The tube holds water, not the upper liquid.
        instead: z = p_2/(SG*rho*g)
        credit: 25%
  - ask: Sketch the gauge pressure against depth, from the top of the tank to the bottom.
    kind: manual
    points: 2
    draw_on: grid
    room: 90 mm
    hint: In each layer the pressure grows at the rate of that layer's specific weight.
    model: >-
      The pressure is {{ p_0 }} throughout the air. It increases linearly to {{ p_1 }} at the interface,
      and then linearly, at a greater rate, to {{ p_2 }} at the bottom. The slope changes at each
      interface, but the pressure is continuous.
    rubric:
      - The line starts at $p_0$, is constant in the air, and has no jumps (half the points).
      - It is straight in each liquid, and gains more per metre in the water (half the points).
    solution_figure:
      file: layered_tank_pressure.svg
      alt: Pressure is constant in the air, then grows with depth along two straight lines, faster in the water.
examples:
  worked:
    given: {liquid: diesel fuel, SG: 0.85, p_0: 10 kPa, h_1: 2 m, h_2: 1.5 m}
    expect: {p_1: 26.677 kPa, p_2: 41.392 kPa, z: 4.2194 m}
