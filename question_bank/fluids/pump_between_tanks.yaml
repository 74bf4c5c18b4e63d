title: Pumping between two tanks
topics: [pump power, pipe friction, energy equation]
difficulty: medium
source: Modelled on an exam from An-Najah National University, course 10626231.
given:
  P: {from: 20, to: 80, step: 5, unit: kW}
  D: {from: 0.35, to: 0.55, step: 0.05, unit: m}
  L: {from: 600, to: 1500, step: 50, unit: m}
  f: {from: 0.016, to: 0.024, step: 0.001}
  dz: {from: 3, to: 12, step: 1, unit: m}
  rho: 999 kg/m^3
  g: {value: 9.81 m/s^2, accept: [9.8 m/s^2]}
require:
  - 1 m/s <= Q/A <= 3 m/s
  - 0.2 <= dz/h_p <= 0.65  # both the lift and the friction matter
symbols: {dz: \Delta z}
text: |
  A pump delivers a power $P$ = {{ P }} to water ($\rho$ = {{ rho }}) flowing between two large open
  tanks. {% if dz.si %}The free surface of the second tank is $\Delta z$ = {{ dz }} above that of the
  first.{% else %}Their free surfaces are at the same elevation.{% endif %} The pipe has length
  $L$ = {{ L }}, diameter $D$ = {{ D }} and Darcy friction factor $f$ = {{ f }}. Neglect all minor
  losses, including the exit loss, and take $g$ = {{ g }}.
figure:
  file: pump_between_tanks.svg
  alt: >-
    A pump of {{ P }} drives water through {{ L }} of {{ D }} pipe from one open tank to another, whose
    surface is {{ dz }} higher.
parts:
  - ask: Find the flow rate $Q$.
    ask_alone: Find the flow rate $Q$ between the tanks.
    hint: Write the pump's head in terms of its power and the flow rate, then solve by trial.
    steps:
      - say: The mean velocity is $V = Q/A$, where
        concept: Continuity
        let: A = pi*D^2/4
      - say: >-
          Apply the energy equation between the two free surfaces. The pump head, $h_p = P/(\rho g Q)$,
          supplies the static lift and the friction loss. The result is a cubic in $Q$, with one
          positive root.
        concept: Energy equation
        law: h_p = \Delta z + f \frac{L}{D} \frac{V^2}{2g}
        solve: P/(rho*g*Q) = dz + f*L/D*Q^2/(2*g*A^2)
        for: Q
    answer: Q
    unit: m^3/s
    points: 5
    room: 65 mm
    default: true
    mistakes:
      - say: The pump must also lift the water to the higher surface.
        instead: P/(rho*g*Q) = f*L/D*Q^2/(2*g*A^2)
        credit: 40%
      - say: Include the friction loss in the pipe.
        instead: P/(rho*g*Q) = dz
        credit: 20%
  - ask: Find the pump head $h_p$, from the power delivered to the water.
    hint: The power is the weight flow rate times the head.
    steps:
      - say: The pump head is the power divided by the weight flow rate.
        concept: Pump power
        let: h_p = P/(rho*g*Q)
    answer: h_p
    unit: m
    points: 2
    mistakes:
      - say: That is only the static lift. The pump also overcomes the friction loss.
        instead: h_p = dz
examples:
  source:  # D and the equal levels are assumed: the source gives them only in a figure that is missing
    given: {P: 50 kW, D: 0.5 m, L: 600 m, f: 0.02, dz: 0 m}
    expect: {Q: 0.543786 m^3/s}
