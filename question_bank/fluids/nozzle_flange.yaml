title: Force on the flange bolts of a nozzle
topics: [energy equation, pipe friction, bernoulli, momentum]
difficulty: medium
source: Modelled on a one-page quiz in US units.
given:
  H: {from: 30, to: 90, step: 5, unit: ft}
  L: {from: 400, to: 1200, step: 50, unit: ft}
  D: {from: 8, to: 14, step: 2, unit: in}
  d: {from: 3, to: 7, step: 0.5, unit: in}
  f: 0.02
  rho: 1.94 slug/ft^3
  g: {value: 32.2 ft/s^2, accept: [32.17 ft/s^2]}
require:
  - 0.37 <= d/D <= 0.55
  - V_2 <= 13 ft/s
text: |
  A large open reservoir supplies water ($\rho$ = {{ rho }}) through a pipe of length $L$ = {{ L }} and
  diameter $D$ = {{ D }} to a horizontal nozzle $H$ = {{ H }} below its surface. The nozzle discharges a
  free jet of diameter $d$ = {{ d }}. The only loss is $h_L = f (L/D) V^2/(2g)$ in the pipe, where
  $f$ = {{ f }} and $V$ is the pipe velocity. Take $g$ = {{ g }}.
figure:
  file: nozzle_flange.svg
  alt: >-
    A reservoir, with its surface at point 1, feeds {{ L }} of {{ D }} pipe. A nozzle is bolted on at
    section 2, {{ H }} below the surface, and makes a {{ d }} jet at section 3.
parts:
  - ask: Find the flow rate $Q$.
    hint: Write the energy equation from 1 to 3, with $V = Q/A$.
    steps:
      - say: Find the cross-sectional areas of the pipe and of the jet.
        concept: Flow areas
        let: A_2 = pi*D^2/4
      - let: A_3 = pi*d^2/4
      - say: Apply the energy equation from 1 to 3. Both points are at atmospheric pressure, and $V = Q/A$.
        concept: Energy equation
        law: H = \frac{V_3^2}{2g} + f \frac{L}{D} \frac{V_2^2}{2g}
        solve: H = Q^2/(2*g)*(1/A_3^2 + f*L/(D*A_2^2))
        for: Q
    answer: Q
    unit: ft^3/s
    points: 4
    mistakes:
      - say: Include the friction loss in the pipe.
        instead: H = Q^2/(2*g*A_3^2)
        credit: 25%
      - say: The loss depends on the velocity in the pipe, not on that of the jet.
        instead: H = Q^2/(2*g*A_3^2)*(1 + f*L/D)
        credit: 50%
  - ask: Find the gauge pressure $p_2$ at the nozzle inlet.
    hint: No head is lost from 2 to 3.
    steps:
      - say: Continuity gives the velocities in the pipe and in the jet.
        concept: Continuity
        let: V_2 = Q/A_2
      - let: V_3 = Q/A_3
      - say: >-
          Apply Bernoulli's equation from 2 to 3. The nozzle is horizontal, and the jet is at zero gauge
          pressure.
        concept: Bernoulli
        let: p_2 = rho/2*(V_3^2 - V_2^2)
    answer: p_2
    unit: lbf/ft^2
    points: 3
    mistakes:
      - say: The velocities are in the ratio $(d/D)^2$, so their squares are in the ratio $(d/D)^4$.
        instead: p_2 = rho/2*V_3^2*(1 - (d/D)^2)
        credit: 50%
  - ask: Find the total tension $F_B$ in the flange bolts.
    hint: Apply the momentum equation to the nozzle and its water, from 2 to 3.
    steps:
      - say: >-
          Apply the $x$-momentum equation to a control volume that encloses the nozzle and cuts the
          bolts. The jet is at zero gauge pressure.
        concept: Momentum
        solve: p_2*A_2 - F_B = rho*Q*(V_3 - V_2)
        for: F_B
        where: real
        figure:
          file: nozzle_flange_cv.svg
          alt: >-
            A control volume around the nozzle, from section 2 to section 3. The pressure force at 2
            acts downstream, and the bolt force F_B upstream, half on each side.
    answer: F_B
    unit: lbf
    points: 3
    mistakes:
      - say: Part of the pressure force accelerates the water. The bolts carry only the rest.
        instead: F_B = p_2*A_2
        credit: 25%
      - say: The water's gain in momentum relieves the bolts, so it is subtracted.
        instead: F_B = p_2*A_2 + rho*Q*(V_3 - V_2)
        credit: 50%
examples:
  source:  # L and H are assumed: they give the source's jet speed, 33.8 ft/s
    given: {H: 40 ft, L: 1000 ft, D: 12 in, d: 6 in}
    expect: {Q: 6.64372 ft^3/s, p_2: 1041.13 lbf/ft^2, F_B: 490.623 lbf}
