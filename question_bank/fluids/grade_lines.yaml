title: Grade lines between two reservoirs
topics: [grade lines, pipe friction, moody chart, minor losses, wall shear, energy equation]
difficulty: hard
given:
  D: {from: 15, to: 30, step: 2.5, unit: cm}
  L_1: {from: 25, to: 50, step: 5, unit: m}
  L_2: {from: 20, to: 40, step: 5, unit: m}
  pipe:
    choices:
      - {material: commercial steel, epsilon: 0.045 mm}
      - {material: galvanized iron, epsilon: 0.15 mm}
      - {material: cast iron, epsilon: 0.26 mm}
  speed: {from: 2.2, to: 3.2, step: 0.1, unit: m/s, hidden: true}
  Q: {let: speed*pi*D^2/4, unit: L/s, figures: 2}
  z: {from: 7, to: 12, step: 0.5, unit: m}
  K_e: 0.5
  K_v: {from: 3, to: 7, step: 0.5}
  rho: 1000 kg/m^3
  nu: 1e-6 m^2/s
  g: {value: 9.8 m/s^2, accept: [9.81 m/s^2]}
require:
  - 0.4*z < H < 0.75*z  # the outlet is well under water
symbols: {epsilon: \varepsilon}
text: |
  A horizontal {{ material }} pipe ($D$ = {{ D }}, $\varepsilon$ = {{ epsilon }}) carries water at
  $Q$ = {{ Q }} between two large open reservoirs. Its centreline is $z$ = {{ z }} below the upper free
  surface. A partly closed valve lies $L_1$ = {{ L_1 }} from the entrance and $L_2$ = {{ L_2 }} from the
  submerged exit. The loss coefficients are $K_e$ = {{ K_e }} for the entrance, $K_v$ = {{ K_v }} for
  the valve and 1 for the exit. Point A is on the centreline, just upstream of the valve. Take
  $\rho$ = {{ rho }}, $\nu$ = {{ nu }} and $g$ = {{ g }}.
figure:
  file: grade_lines.svg
  alt: >-
    A horizontal {{ D }} pipe leaves a reservoir {{ z }} below its surface, runs {{ L_1 }} to point A and
    a valve, then {{ L_2 }} to a second reservoir whose surface is lower by H.
attach: sheets/moody_chart
parts:
  - ask: Find the Darcy friction factor $f$, from the Moody chart or Colebrook's equation.
    hint: Find the Reynolds number and the relative roughness first.
    steps:
      - say: Find the mean velocity and the Reynolds number.
        concept: Reynolds number
        let: V = 4*Q/(pi*D^2)
      - let: Re = V*D/nu
      - say: The flow is turbulent.
        concept: Moody chart
        let: f = colebrook(Re, epsilon/D)
        reading: 5%
        figure:
          sheet: sheets/moody_chart
          readings:
            - x: Re
              y: f
              label: $f$ = {{ f | figures(3) }}
              curve: colebrook(Re, epsilon/D)
              from: 4000
          width: 140 mm
          height: 85 mm
          alt: The Moody chart, with the pipe's curve and a point on it at a friction factor of {{ f }}.
    answer: f
    points: 2
    default: true
    mistakes:
      - say: The flow is turbulent, so $64/\mathrm{Re}$ does not apply.
        instead: f = 64/Re
  - ask: Find the wall shear stress $\tau_w$ in the pipe.
    hint: The shear force on a length of pipe balances the pressure drop along it.
    steps:
      - say: >-
          In fully developed flow, the wall shear force on a length $L$ balances the net pressure force
          $\Delta p \, A$. With $\Delta p$ from the Darcy–Weisbach equation:
        concept: Wall shear
        law: \tau_w \pi D L = f \frac{L}{D} \frac{\rho V^2}{2} \frac{\pi D^2}{4}
        let: tau_w = f*rho*V^2/8
        figure:
          file: grade_lines_shear.svg
          alt: >-
            A control volume of diameter D and length L. Pressure acts on both ends, higher by delta p
            upstream, and the wall shear stress acts against the flow.
    answer: tau_w
    unit: Pa
    mistakes:
      - say: That formula uses the Fanning friction factor, which is a quarter of the Darcy factor.
        instead: tau_w = f*rho*V^2/2
        credit: 25%
  - ask: Find the difference in elevation $H$ between the two free surfaces.
    hint: Both surfaces are at rest and at atmospheric pressure.
    steps:
      - say: Every loss is a multiple of the velocity head.
        concept: Velocity head
        let: h_V = V^2/(2*g)
      - say: >-
          Apply the energy equation between the two free surfaces. The difference in elevation equals
          the friction loss plus the three minor losses.
        concept: Energy equation
        let: H = (f*(L_1 + L_2)/D + K_e + K_v + 1)*h_V
    answer: H
    unit: m
    tolerance: 1%  # on top of the chart's spread, so that the entrance's loss shows
    points: 3
    mistakes:
      - say: Include the entrance loss.
        instead: H = (f*(L_1 + L_2)/D + K_v + 1)*h_V
        credit: 75%
      - say: Include the loss at the valve.
        instead: H = (f*(L_1 + L_2)/D + K_e + 1)*h_V
        credit: 50%
      - say: Include the exit loss, which is one velocity head.
        instead: H = (f*(L_1 + L_2)/D + K_e + K_v)*h_V
        credit: 75%
      - say: Include the minor losses at the entrance, the valve and the exit.
        instead: H = f*(L_1 + L_2)/D*h_V
        credit: 25%
  - ask: Find the distance $s$ by which the hydraulic grade line at A lies below the upper free surface.
    hint: Count only the losses upstream of A.
    steps:
      - say: >-
          Upstream of A, the energy grade line falls by the entrance loss and by the friction loss in
          $L_1$. The hydraulic grade line lies one velocity head below it.
        concept: Grade lines
        let: s = (K_e + f*L_1/D + 1)*h_V
    answer: s
    unit: m
    points: 2
    default: true
    mistakes:
      - say: That is the energy grade line. The hydraulic grade line is one velocity head below it.
        instead: s = (K_e + f*L_1/D)*h_V
        credit: 50%
      - say: The water at A has not yet passed the valve.
        instead: s = (K_e + f*L_1/D + K_v + 1)*h_V
        credit: 50%
  - ask: Find the gauge pressure $p_A$ at point A.
    hint: Water in a piezometer at A would rise to the hydraulic grade line.
    steps:
      - say: The pressure head is the height of the hydraulic grade line above the centreline.
        concept: Pressure head
        let: p_A = rho*g*(z - s)
    answer: p_A
    unit: kPa
    mistakes:
      - say: That would be the pressure with the valve shut and the water at rest.
        instead: p_A = rho*g*z
  - ask: Sketch the energy grade line (EGL) and the hydraulic grade line (HGL) from one reservoir to the other.
    kind: manual
    hint: Friction gives a slope, and each minor loss a step.
    points: 3
    draw_on: figure
    model: >-
      The EGL starts at the upper free surface. It drops abruptly at the entrance, falls at a constant
      slope along the pipe, drops again at the valve, and continues at the same slope. The HGL lies one
      velocity head ({{ h_V }}) below it, and meets the lower free surface at the exit, where that
      velocity head is lost.
    rubric:
      - The EGL has the same downward slope along both lengths (a third of the points).
      - It steps down at the entrance, the valve and the exit (a third).
      - The HGL is parallel to it, one velocity head lower, and ends at the lower surface (a third).
    solution_figure:
      file: grade_lines_drawn.svg
      alt: >-
        Two parallel lines slope down from the upper reservoir to the lower, with a step at the valve.
        The lower line, the HGL, ends at the lower surface.
examples:
  worked:
    given: {D: 20 cm, L_1: 40 m, L_2: 30 m, material: cast iron, epsilon: 0.26 mm, Q: 80 L/s, z: 9 m, K_v: 5}
    expect: {f: 0.021443, tau_w: 17.381 Pa, H: 4.6335 m, s: 1.9151 m, p_A: 69.432 kPa}
