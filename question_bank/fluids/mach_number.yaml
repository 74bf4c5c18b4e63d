title: Mach number of a gas stream
topics: [mach number, ideal gas, pressure]
difficulty: medium
given:
  fluid:
    choices:
      - {gas: air, R: 287 J/(kg*K), k: 1.4}
      - {gas: argon, R: 208 J/(kg*K), k: 1.67}
      - {gas: carbon dioxide, R: 189 J/(kg*K), k: 1.29}
      - {gas: methane, R: 518 J/(kg*K), k: 1.31}
  T: {from: 10, to: 80, step: 5, unit: degC}
  p_g: {from: 40, to: 300, step: 10, unit: kPa}
  p_atm: {value: 101 kPa, accept: [101.325 kPa]}
  mach: {choices: [0.12, 0.16, 0.2, 0.24, 0.45, 0.55, 0.65, 0.75, 1.3, 1.5, 1.7, 1.9], hidden: true}
  V: {let: mach*sqrt(k*R*T), step: 5, unit: m/s}
symbols: {Ma: '\mathrm{Ma}'}
text: |
  At a point in a test nozzle, {{ gas }} has a velocity $V$ = {{ V }}, a static temperature
  $T$ = {{ T }} and a static gauge pressure $p_g$ = {{ p_g }}. Atmospheric pressure is
  $p_\mathrm{atm}$ = {{ p_atm }}. Treat the gas as ideal, with gas constant $R$ = {{ R }} and specific
  heat ratio $k$ = {{ k }}.
parts:
  - ask: Find the density $\rho$ of the gas at that point.
    hint: The gas law needs absolute pressure and absolute temperature.
    steps:
      - say: The ideal gas law requires the absolute pressure.
        concept: Absolute pressure
        let: p = p_g + p_atm
        unit: kPa
      - say: The ideal gas law gives the density, with the temperature in kelvins.
        concept: Ideal gas
        law: p = \rho R T
        let: rho = p/(R*T)
    answer: rho
    unit: kg/m^3
    points: 3
    mistakes:
      - say: The gas law needs the absolute pressure, not the gauge pressure.
        instead: p = p_g
        credit: 50%
      - say: The gas law needs the temperature in kelvins.
        instead: rho = p/(R*(T - 273.15 K))
        credit: 25%
  - ask: Find the speed of sound $c$ and the Mach number $\mathrm{Ma}$ at that point.
    hint: In an ideal gas the speed of sound depends on the temperature, and not on the pressure.
    steps:
      - say: Sound waves are isentropic, so in an ideal gas
        concept: Speed of sound
        let: c = sqrt(k*R*T)
      - say: The Mach number is the ratio of the flow velocity to the speed of sound.
        concept: Mach number
        let: Ma = V/c
    answer: [c, Ma]
    unit: {c: m/s}
    points: 2
    mistakes:
      - say: The ratio of specific heats belongs under the root too.
        instead: c = sqrt(R*T)
        credit: 50%
      - say: The speed of sound needs the temperature in kelvins.
        instead: c = sqrt(k*R*(T - 273.15 K))
        credit: 25%
  - ask: By the usual criterion, the flow at that point is
    kind: choice
    shuffle: false
    hint: Below a Mach number of about 0.3, motion changes the density by less than 5%.
    options:
      - {text: 'subsonic, and may be treated as incompressible', correct: Ma < 0.3}
      - {text: 'subsonic, but must be treated as compressible', correct: 0.3 <= Ma < 1}
      - {text: supersonic, correct: Ma >= 1}
    model: >-
      Compressibility is significant above a Mach number of about 0.3, and the flow is supersonic above
      1. Here $\mathrm{Ma}$ = {{ Ma }}.
examples:
  worked:
    given: {gas: air, R: 287 J/(kg*K), k: 1.4, T: 20 degC, p_g: 100 kPa, V: 200 m/s}
    expect: {rho: 2.389 kg/m^3, c: 343.2 m/s, Ma: 0.5827}
