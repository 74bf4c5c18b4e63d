title: Reservoir, pump, nozzle and gate
topics: [momentum, deflectors and blades, continuity, bernoulli, pump power, pipe friction, moody chart,
         minor losses, reynolds number, hydrostatics, submerged surfaces]
difficulty: hard
source: Modelled on a review worksheet for the Fundamentals of Engineering exam.
given:
  dP: {from: 150, to: 300, step: 10, unit: kPa}
  eta: {from: 0.7, to: 0.85, step: 0.05}
  D: {from: 10, to: 14, step: 1, unit: cm}
  d: {from: 4, to: 6, step: 0.5, unit: cm}
  L: {from: 30, to: 60, step: 5, unit: m}
  epsilon: 0.06 mm
  K: 0.8
  H: {from: 5, to: 12, step: 1, unit: m}
  speed: {from: 14, to: 19, step: 0.25, unit: m/s, hidden: true}
  rho: 997 kg/m^3
  F: {let: rho*speed^2*pi*d^2/4, step: 10, unit: N}
  h: {from: 1, to: 2, step: 0.5, unit: m}
  w: {from: 2, to: 5, step: 0.5, unit: m}
  Y: {from: 3, to: 4.5, step: 0.5, unit: m}
  theta: {from: 30, to: 45, step: 5, unit: deg}
  nu: 0.893e-6 m^2/s
  g: {value: 9.8 m/s^2, accept: [9.81 m/s^2]}
require:
  - 2 m/s <= V_i <= 3.5 m/s
  - 5 m <= H_w <= 9 m
  - dP < 4*P_e  # so that P_e is no small difference of large numbers
  - P_L < 0.6*P_e
symbols: {dP: \Delta P, epsilon: \varepsilon, W: \dot W}
text: |
  Water at 25 °C ($\rho$ = {{ rho }}, $\nu$ = {{ nu }}) leaves a large open reservoir through a
  re-entrant inlet ($K$ = {{ K }}) located $h$ = {{ h }} above the floor. A pump beside the reservoir
  produces a pressure rise $\Delta P$ = {{ dP }}, with an efficiency $\eta$ = {{ eta }}. The pipe has
  diameter $D$ = {{ D }}, total length $L$ = {{ L }} and roughness $\varepsilon$ = {{ epsilon }}. It
  ends in a horizontal nozzle, $H$ = {{ H }} above the pipe entrance, which discharges a free jet of
  diameter $d$ = {{ d }}. A fixed deflector turns the jet vertically upward, and the jet exerts a
  horizontal force $F$ = {{ F }} on it.

  One wall of the reservoir is a vertical gate of width $w$ = {{ w }}, hinged along the floor and
  supported on its dry side by a single strut. The strut is pinned to the gate $Y$ = {{ Y }} above the
  hinge, and slopes down to the ground at $\theta$ = {{ theta }} to the horizontal.

  Neglect the losses in the bends and the nozzle. All pressures are gauge. Take $g$ = {{ g }}.
attach: sheets/moody_chart
parts:
  - ask: Sketch the system, and label it with the given quantities.
    kind: manual
    draw_on: grid
    room: 60 mm
    model: The sketch need not be to scale. The depth $H_w$ over the entrance is not yet known.
    rubric:
      - The reservoir, pump, pipe, nozzle, deflector, gate and strut are in place (half the points).
      - The heights $h$, $H$ and $Y$ are measured from the right levels (half the points).
    solution_figure:
      file: pump_nozzle_gate.svg
      alt: >-
        A reservoir whose left wall is a gate, hinged at the floor and propped by a strut. From an
        entrance {{ h }} above the floor, a pipe runs through a pump and up {{ H }} to a horizontal nozzle.
        A deflector turns the jet upward.
  - ask: Find the jet velocity $V$.
    hint: The jet leaves the deflector with no horizontal momentum.
    steps:
      - say: The area of the jet is
        concept: Flow area
        let: A = pi*d^2/4
      - say: >-
          Apply the $x$-momentum equation to the control volume shown, with $Q = V A$. The jet leaves
          with no $x$ momentum.
        concept: Momentum on a deflector
        law: -F = \rho Q (0 - V)
        solve: F = rho*A*V^2
        for: V
        figure:
          file: pump_nozzle_gate_deflector.svg
          alt: >-
            A control volume around the jet, which enters along x and leaves along y at the same speed
            V. The reaction F of the deflector acts along −x.
    answer: V
    unit: m/s
    room: 25 mm
    default: true
    mistakes:
      - say: The force is the momentum flux, $\rho A V^2$, with no factor of one half.
        instead: F = rho*A*V^2/2
        credit: 25%
      - say: The jet is turned through a right angle, not sent back.
        instead: F = 2*rho*A*V^2
        credit: 25%
  - ask: Use the velocity and the area of the jet to find the flow rate $Q$.
    hint: The whole flow passes through the jet.
    steps:
      - say: The flow rate is the velocity times the area.
        concept: Volume flow
        let: Q = V*A
    answer: Q
    unit: m^3/s
    room: 15 mm
    mistakes:
      - say: The jet's velocity goes with the jet's area, not the pipe's.
        instead: Q = V*pi*D^2/4
  - ask: Find the velocity $V_i$ at the nozzle inlet.
    hint: The same flow fills the pipe.
    steps:
      - say: By continuity, the flow rate in the pipe is the same.
        concept: Continuity
        let: V_i = 4*Q/(pi*D^2)
    answer: V_i
    unit: m/s
    room: 15 mm
    mistakes:
      - say: The velocities are in the inverse ratio of the areas, not of the diameters.
        instead: V_i = V*d/D
        credit: 25%
  - ask: Find the pressure $P_i$ at the nozzle inlet.
    hint: The jet is at atmospheric pressure.
    steps:
      - say: Apply Bernoulli's equation across the horizontal nozzle. The jet is at zero gauge pressure.
        concept: Bernoulli
        let: P_i = rho/2*(V^2 - V_i^2)
    answer: P_i
    unit: kPa
    room: 20 mm
    mistakes:
      - say: Take the difference of the squares, not the square of the difference.
        instead: P_i = rho/2*(V - V_i)^2
        credit: 25%
  - ask: Find the input power $\dot W$ to the pump.
    hint: The pump draws more power than the water gains.
    steps:
      - say: The input power is the hydraulic power $Q \Delta P$ divided by the efficiency.
        concept: Pump power
        let: W = Q*dP/eta
    answer: W
    unit: kW
    room: 15 mm
    mistakes:
      - say: That is the hydraulic power. Divide it by the efficiency.
        instead: W = Q*dP
        credit: 50%
      - say: Divide by the efficiency. The pump draws more power than the water gains.
        instead: W = eta*Q*dP
        credit: 25%
  - ask: Find the hydrostatic pressure $P_e$ in the reservoir, at the elevation of the pipe entrance.
    hint: Write the energy equation from the still water to the nozzle's inlet.
    steps:
      - say: The flow in the pipe is turbulent.
        concept: Moody chart
        let: f = colebrook(V_i*D/nu, epsilon/D)
        reading: 5%
        figure:
          sheet: sheets/moody_chart
          readings:
            - x: V_i*D/nu
              y: f
              label: $f$ = {{ f | figures(3) }}
              curve: colebrook(Re, epsilon/D)
              from: 4000
          width: 140 mm
          height: 85 mm
          alt: The Moody chart, with the pipe's curve and a point on it at a friction factor of {{ f }}.
      - say: The friction loss and the entrance loss are multiples of the dynamic pressure in the pipe.
        concept: Pipe losses
        let: P_d = rho*V_i^2/2
        unit: kPa
      - let: P_L = (f*L/D + K)*P_d
        unit: kPa
      - say: >-
          Apply the energy equation from the still water at the elevation of the entrance to the nozzle
          inlet.
        concept: Energy equation
        solve: P_e + dP = P_i + P_d + rho*g*H + P_L
        for: P_e
        where: real
    answer: P_e
    unit: kPa
    points: 2
    room: 60 mm
    default: true
    mistakes:
      - say: Include the friction loss along the pipe.
        instead: P_L = K*P_d
        credit: 75%
      - say: Include the entrance loss.
        instead: P_L = f*L/D*P_d
        credit: 75%
      - say: Include the friction loss and the entrance loss.
        instead: P_L = 0 Pa
        credit: 50%
      - say: The water must also be lifted to the nozzle.
        instead: P_e + dP = P_i + P_d + P_L
        credit: 50%
  - ask: Show that the flow in the pipe is turbulent, by finding its Reynolds number.
    hint: Pipe flow is turbulent above a Reynolds number of about 4000.
    steps:
      - say: Use the velocity and the diameter of the pipe.
        concept: Reynolds number
        let: Re = V_i*D/nu
    answer: Re
    room: 15 mm
    model: That is far above 4000, so the flow is **turbulent**.
    mistakes:
      - say: Use the velocity in the pipe, not that of the jet.
        instead: Re = V*D/nu
        credit: 25%
  - ask: Find the depth $H_w$ of the water above the pipe entrance.
    hint: The water in the reservoir is at rest.
    steps:
      - say: The pressure in the reservoir is hydrostatic.
        concept: Pressure head
        solve: P_e = rho*g*H_w
        for: H_w
    answer: H_w
    unit: m
    room: 15 mm
    default: true
    mistakes:
      - say: That is the depth down to the floor. The entrance is above the floor.
        instead: H_w = P_e/(rho*g) + h
        credit: 50%
  - ask: Find the compressive force $S$ in the strut that supports the gate.
    hint: Take moments about the hinge.
    steps:
      - say: The depth of water against the gate is
        concept: Depth at the gate
        let: H_g = H_w + h
        figure:
          file: pump_nozzle_gate_fbd.svg
          alt: >-
            Free body of the gate, with two reactions at its hinge. The resultant F_w of a triangular
            pressure distribution acts a third of the depth above the hinge. The strut pushes the other
            way with S, at the height Y and the angle theta.
      - say: The hydrostatic force is the pressure at the centroid times the wetted area.
        concept: Submerged surface
        let: F_w = rho*g*w*H_g^2/2
        unit: kN
      - say: >-
          It acts at the centre of pressure, $H_g/3$ above the hinge. Take moments about the hinge,
          where only the horizontal component of $S$ has a moment arm.
        concept: Moments
        solve: S*Y*cos(theta) = F_w*H_g/3
        for: S
    answer: S
    unit: kN
    points: 2
    room: 45 mm
    tolerance: 3%  # it goes as the cube of the depth, and so does any rounding
    mistakes:
      - say: The force acts at the centre of pressure, a third of the depth above the floor.
        instead: S*Y*cos(theta) = F_w*H_g/2
        credit: 50%
      - say: The gate is wet down to the floor, which is below the entrance.
        instead: H_g = H_w
        credit: 50%
examples:
  source:
    given: {dP: 800 kPa, eta: 0.80, D: 10 cm, d: 3 cm, L: 40 m, H: 10 m, F: 1 kN, h: 1 m, w: 4 m,
            Y: 3 m, theta: 30 deg}
    expect:
      V: 37.6692 m/s
      Q: 0.0266268 m^3/s
      V_i: 3.39023 m/s
      P_i: 701.626 kPa
      W: 26.6268 kW
      f: 0.0184989
      P_e: 52.0412 kPa
      Re: 379645
      H_w: 5.32631 m
      S: 634.788 kN
