title: Orifice meter
topics: [manometer, bernoulli, orifice, flow meters, momentum, minor losses]
difficulty: medium
source: Modelled on a test from MIT 1.060 (OpenCourseWare).
given:
  D: {from: 8, to: 20, step: 1, unit: cm}
  d: {from: 4, to: 12, step: 0.5, unit: cm}
  h_m: {from: 4, to: 15, step: 0.5, unit: cm}
  SG: {choices: [13.6, 2.95]}
  C_c: 0.6
  rho: 1000 kg/m^3
  g: {value: 9.8 m/s^2, accept: [9.81 m/s^2]}
require:
  - 0.4 <= d/D <= 0.65
symbols: {dp: \Delta p, dH: \Delta H, h_m: h}  # on the formula sheet, h_m is a minor loss
text: |
  Water ($\rho$ = {{ rho }}) flows through a horizontal pipe of diameter $D$ = {{ D }}, fitted with a
  thin plate that has a sharp-edged orifice of diameter $d$ = {{ d }}. The jet forms a vena contracta at
  section 2, with a contraction coefficient $C_c$ = {{ C_c }}, and fills the pipe again by section 3. A
  manometer between sections 1 and 2 contains a liquid of specific gravity $\mathrm{SG}$ = {{ SG }}, and
  reads $h$ = {{ h_m }}. Neglect wall friction, and take $g$ = {{ g }}.
figure:
  file: orifice_meter.svg
  alt: >-
    A horizontal {{ D }} pipe with a plate whose hole is {{ d }} across. Section 1 is before the plate,
    2 just after it and 3 far downstream. A U-tube between 1 and 2 reads {{ h_m }}.
parts:
  - ask: Sketch the streamlines from section 1 to section 3, and mark where head is lost.
    kind: manual
    points: 1
    draw_on: figure
    figure:
      file: orifice_meter_blank.svg
      alt: The pipe and the orifice plate alone, with sections 1, 2 and 3 marked.
    model: >-
      The streamlines converge smoothly on the orifice, and continue to converge as far as the vena
      contracta at section 2, with almost no loss. The jet then expands, driving eddies in the separated
      region behind the plate. The head loss occurs there, between sections 2 and 3.
    rubric:
      - The jet is narrowest downstream of the orifice (half the points).
      - Eddies lie behind the plate, and the loss is placed between 2 and 3 (half the points).
    solution_figure:
      file: orifice_meter_flow.svg
      alt: Streamlines narrow through the hole to section 2, then spread past two eddies.
  - ask: Find the pressure drop $\Delta p = p_1 - p_2$.
    hint: Water stands above the manometer liquid in both legs.
    steps:
      - say: Over the height $h$, one leg contains the manometer liquid and the other contains water.
        concept: Manometer
        let: dp = (SG - 1)*rho*g*h_m
    answer: dp
    unit: Pa
    points: 2
    default: true
    mistakes:
      - say: The water in the other leg balances part of the column, so use $\mathrm{SG} - 1$.
        instead: dp = SG*rho*g*h_m
        credit: 50%
  - ask: Find the flow rate $Q$.
    hint: No head is lost between sections 1 and 2.
    steps:
      - say: The flow area is that of the pipe at section 1, and that of the vena contracta at section 2.
        concept: Flow areas
        let: A_1 = pi*D^2/4
      - let: A_2 = C_c*pi*d^2/4
      - say: >-
          Losses are negligible in the converging flow, so apply Bernoulli's equation from 1 to 2, with
          $V = Q/A$.
        concept: Bernoulli
        solve: dp = rho/2*((Q/A_2)^2 - (Q/A_1)^2)
        for: Q
    answer: Q
    unit: m^3/s
    points: 2
    default: true
    mistakes:
      - say: The jet is narrower than the orifice. Multiply the orifice area by the contraction coefficient.
        instead: A_2 = pi*d^2/4
        credit: 50%
  - ask: Find the head loss $\Delta H$ between sections 1 and 3.
    hint: The jet undergoes a sudden expansion.
    steps:
      - say: Continuity gives the velocities in the jet and in the full pipe.
        concept: Continuity
        let: V_2 = Q/A_2
      - let: V_3 = Q/A_1
      - say: The only loss is that of the sudden expansion from 2 to 3, given by the Borda–Carnot equation.
        concept: Expansion loss
        let: dH = (V_2 - V_3)^2/(2*g)
    answer: dH
    unit: m
    points: 2
    default: true
    mistakes:
      - say: Square the difference of the velocities. Part of the jet's velocity head returns as pressure.
        instead: dH = (V_2^2 - V_3^2)/(2*g)
        credit: 25%
  - ask: Find the force $F$ of the water on the orifice plate, taking downstream as positive.
    hint: Apply the momentum equation between sections 1 and 3.
    steps:
      - say: >-
          Apply the $x$-momentum equation to the control volume shown, on which the plate exerts the
          reaction $F$. Since $V_1 = V_3$, the momentum fluxes cancel, and the energy equation gives
          $p_1 - p_3 = \rho g \Delta H$.
        concept: Momentum
        law: p_1 A_1 - p_3 A_1 - F = \rho Q (V_3 - V_1) = 0
        let: F = rho*g*dH*A_1
        figure:
          file: orifice_meter_cv.svg
          alt: >-
            A control volume in the pipe, from section 1 to section 3. Pressure acts inward on both
            ends, and the reaction F of the plate acts upstream, half on each side of the orifice.
    answer: F
    unit: N
    positive: downstream
    points: 2
    mistakes:
      - say: The pressure recovers after section 2. Use the drop from section 1 to section 3.
        instead: F = dp*A_1
        credit: 25%
examples:
  source:
    given: {D: 10 cm, d: 5 cm, h_m: 5 cm, SG: 13.6}
    expect: {dp: 6174 Pa, Q: 4.18717e-3 m^3/s, dH: 0.465652 m, F: 35.8408 N}
