title: Pitot tube in an air duct
topics: [pitot tube, flow meters, bernoulli, manometer]
difficulty: easy
given:
  h: {from: 0.6, to: 4, step: 0.02, unit: in}
  air:
    choices:
      - {T: 40 degF, rho: 0.00247 slug/ft^3}
      - {T: 60 degF, rho: 0.00237 slug/ft^3}
      - {T: 80 degF, rho: 0.00229 slug/ft^3}
      - {T: 100 degF, rho: 0.00220 slug/ft^3}
  gamma_w: 62.4 lbf/ft^3
symbols: {dp: \Delta p}
text: |
  A Pitot tube faces upstream in a duct carrying air at {{ T }} ($\rho$ = {{ rho }}). A water manometer
  ($\gamma_w$ = {{ gamma_w }}) connects it to a static pressure tap in the duct wall, and reads
  $h$ = {{ h }}. Treat the air as incompressible, and neglect its weight in the manometer.
figure:
  file: pitot_tube.svg
  alt: >-
    A tube in an air duct points into the flow, with its mouth at point 0. A U-tube of water between
    it and a tap in the wall reads {{ h }}.
parts:
  - ask: Find the pressure difference $\Delta p$ between the tip of the Pitot tube and the wall tap.
    hint: Convert the reading to feet.
    steps:
      - say: The manometer reading gives the pressure difference directly.
        concept: Manometer
        let: dp = gamma_w*h
    answer: dp
    unit: lbf/ft^2
    points: 2
    mistakes:
      - say: The reading is in inches. Divide by 12 before multiplying by a weight per cubic foot.
        instead: dp = 12*gamma_w*h
        credit: 50%
  - ask: Find the air velocity $V$ upstream of the Pitot tube.
    hint: The air comes to rest at the tip of the tube.
    steps:
      - say: >-
          The wall tap measures the static pressure, and the air is brought to rest at the tip of the
          tube. By Bernoulli's equation, the difference is the dynamic pressure.
        concept: Bernoulli
        solve: dp = rho*V^2/2
        for: V
    answer: V
    unit: ft/s
    points: 3
    mistakes:
      - say: It is the air that is brought to rest, so use the air's density and not the water's.
        instead: dp = 1.94 [slug/ft^3]*V^2/2
        credit: 25%
      - say: The dynamic pressure has a factor of one half.
        instead: dp = rho*V^2
        credit: 50%
  - ask: What is a point such as 0, where the flow comes to rest, called?
    kind: text
    hint: The pressure there has the same name.
    answer: [stagnation point, stagnation]
examples:
  worked:
    given: {h: 1.5 in, T: 60 degF, rho: 0.00237 slug/ft^3}
    expect: {dp: 7.8 lbf/ft^2, V: 81.131 ft/s}
