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
  A level {{ material }} pipe ($D$ = {{ D }}, $\varepsilon$ = {{ epsilon }}) carries $Q$ = {{ Q }} of
  water between two large open reservoirs. Its axis is $z$ = {{ z }} below the upper surface. It runs
  $L_1$ = {{ L_1 }} to a partly closed valve and $L_2$ = {{ L_2 }} beyond, and ends under water. The
  loss coefficients are $K_e$ = {{ K_e }} for the entrance, $K_v$ = {{ K_v }} for the valve and 1 for
  the exit. Point A is on the axis just upstream of the valve. Take $\rho$ = {{ rho }},
  $\nu$ = {{ nu }} and $g$ = {{ g }}.
figure:
  file: grade_lines.svg
  alt: >-
    A level {{ D }} pipe leaves a reservoir {{ z }} below its surface, runs {{ L_1 }} to point A and
    a valve, then {{ L_2 }} to a second reservoir whose surface is lower by H.
attach: sheets/moody_chart
parts:
  - ask: Find the Darcy friction factor $f$, from the Moody chart or Colebrook's equation.
    hint: Find the Reynolds number and the relative roughness first.
    steps:
      - say: The mean speed gives the Reynolds number, which shows that the flow is turbulent.
        concept: Reynolds number
        let: V = 4*Q/(pi*D^2)
      - let: Re = V*D/nu
      - say: Read the Moody chart, or solve Colebrook's equation, at the pipe's relative roughness.
        concept: Moody chart
        let: f = colebrook(Re, epsilon/D)
        reading: 5%
    answer: f
    points: 2
    default: true
    mistakes:
      - say: The flow is turbulent, so $64/\mathrm{Re}$ does not apply.
        instead: f = 64/Re
  - ask: Find the shear stress $\tau_w$ on the pipe's wall.
    hint: The shear on a length of wall balances the drop in pressure along it.
    steps:
      - say: The shear on a length $L$ of wall balances the drop in pressure along it.
        concept: Wall shear
        law: \tau_w \pi D L = f \frac{L}{D} \frac{\rho V^2}{2} \frac{\pi D^2}{4}
        let: tau_w = f*rho*V^2/8
    answer: tau_w
    unit: Pa
    mistakes:
      - say: That formula takes Fanning's friction factor, which is a quarter of Darcy's.
        instead: tau_w = f*rho*V^2/2
        credit: 25%
  - ask: Find the difference $H$ between the levels of the reservoirs.
    hint: Both surfaces are at rest and at atmospheric pressure.
    steps:
      - say: Every loss is a multiple of the velocity head.
        concept: Velocity head
        let: h_V = V^2/(2*g)
      - say: Between the two still surfaces, the whole fall is spent on friction and the three minor losses.
        concept: Energy equation
        let: H = (f*(L_1 + L_2)/D + K_e + K_v + 1)*h_V
    answer: H
    unit: m
    tolerance: 1%  # on top of the chart's spread, so that the entrance's loss shows
    points: 3
    mistakes:
      - say: The entrance loses head too.
        instead: H = (f*(L_1 + L_2)/D + K_v + 1)*h_V
        credit: 75%
      - say: The valve loses head too.
        instead: H = (f*(L_1 + L_2)/D + K_e + 1)*h_V
        credit: 50%
      - say: The exit loses one whole velocity head.
        instead: H = (f*(L_1 + L_2)/D + K_e + K_v)*h_V
        credit: 75%
      - say: The entrance, the valve and the exit lose head too.
        instead: H = f*(L_1 + L_2)/D*h_V
        credit: 25%
  - ask: Find the distance $s$ of the hydraulic grade line below the upper surface at A.
    hint: Count only the losses upstream of A.
    steps:
      - say: >-
          By A, the entrance and the first length of pipe have lowered the energy grade line. The
          hydraulic grade line is one velocity head lower still.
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
  - ask: Find the gauge pressure $p_A$ at A.
    hint: Water in an open tube at A would rise to the hydraulic grade line.
    steps:
      - say: The pressure head is the height of the hydraulic grade line above the axis.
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
    model: |
      The EGL starts at the upper surface. It steps down at the entrance, slopes evenly along the pipe,
      steps down at the valve, and goes on at the same slope. The HGL runs one velocity head
      ({{ h_V }}) below it, and meets the lower surface at the exit, where that velocity head is lost.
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
