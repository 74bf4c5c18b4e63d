title: Hydrostatic force on an inclined gate
topics: [submerged surfaces, hydrostatics]
difficulty: hard
given:
  L: {from: 2, to: 4, step: 0.2, unit: m}
  b: {from: 1, to: 3, step: 0.25, unit: m}
  h_0: {from: 0.8, to: 2.4, step: 0.1, unit: m}
  theta: {from: 35, to: 55, step: 5, unit: deg}
  rho: {value: 1000 kg/m^3, accept: [998 kg/m^3]}
  g: {value: 9.81 m/s^2, accept: [9.8 m/s^2]}
text: |
  A rectangular gate AB, of length $L$ = {{ L }} and width $b$ = {{ b }}, is set in a reservoir wall
  inclined at $\theta$ = {{ theta }} to the horizontal. The gate is hinged along its top edge A, at a
  depth $h_0$ = {{ h_0 }}, and is held closed by a force $P$ normal to the gate at its lower edge B. The
  dry side of the gate is at atmospheric pressure. Neglect the weight of the gate, and take
  $\rho$ = {{ rho }} and $g$ = {{ g }}.
figure:
  file: inclined_gate.svg
  alt: >-
    Water lies on a wall that slopes at {{ theta }}. A gate {{ L }} long runs down the slope from a
    hinge A, {{ h_0 }} deep, to B, where a force P pushes on its dry side.
parts:
  - ask: Find the resultant hydrostatic force $F$ on the gate.
    hint: Use the gauge pressure at the gate's centroid.
    steps:
      - say: The centroid lies midway along the gate, at a vertical depth of
        concept: Centroid
        let: h_c = h_0 + L/2*sin(theta)
        figure:
          file: inclined_gate_pressure.svg
          alt: >-
            Pressure grows linearly down the gate. Its centroid is at depth h_c, and at the distance y_c
            along the slope from the surface. The resultant F acts normal to the gate, below the
            centroid.
      - say: >-
          Atmospheric pressure acts on both sides and cancels. The force is the gauge pressure at the
          centroid times the area.
        concept: Force on a plane surface
        let: F = rho*g*h_c*b*L
    answer: F
    unit: kN
    points: 3
    default: true
    mistakes:
      - say: Pressure depends on vertical depth. The centroid is half the length down a slope.
        instead: h_c = h_0 + L/2
        credit: 50%
      - say: Use the depth of the centroid, not of the hinge.
        instead: h_c = h_0
        credit: 25%
  - ask: Find the distance $s$ along the gate from the hinge to the centre of pressure.
    hint: A rectangle has $I_c = bL^3/12$. Measure $y$ down the slope from the water's surface.
    steps:
      - say: Measured along the incline from the free surface, the centroid lies at
        concept: Centre of pressure
        let: y_c = h_c/sin(theta)
      - say: The second moment of area of the gate about its centroidal axis is
        let: I_c = b*L^3/12
      - say: The centre of pressure lies a distance $I_c/(y_c A)$ below the centroid, along the gate.
        let: s = L/2 + I_c/(y_c*b*L)
    answer: s
    unit: m
    tolerance: 1%
    points: 3
    default: true
    mistakes:
      - say: The force acts below the centroid, because the pressure is greater there.
        instead: s = L/2
      - say: In this formula the centroid's distance is measured down the slope, not vertically.
        instead: y_c = h_c
        credit: 50%
      - say: That is the distance from the water's surface. Subtract the hinge's.
        instead: s = y_c + I_c/(y_c*b*L)
        credit: 75%
  - ask: Find the minimum force $P$ needed to keep the gate closed.
    hint: Take moments about the hinge.
    steps:
      - say: Take moments about the hinge, so that its reactions $A_x$ and $A_y$ drop out.
        concept: Moments
        law: \sum M_A = 0
        solve: P*L = F*s
        for: P
        figure:
          file: inclined_gate_fbd.svg
          alt: >-
            Free body of the gate, with two reactions at the hinge A. F acts on the wet side at the
            distance s from the hinge, and P on the dry side at the distance L.
    answer: P
    unit: kN
    points: 2
    mistakes:
      - say: The water's force acts at the centre of pressure, not at the middle of the gate.
        instead: P = F/2
        credit: 25%
      - say: The hinge bears part of the load. Balance moments, not forces.
        instead: P = F
  - ask: If the water level rises, the centre of pressure on the gate
    kind: choice
    hint: See how $I_c/(y_c A)$ changes.
    options:
      - {text: 'moves towards the centroid, but stays below it', correct: true}
      - {text: 'moves towards the lower edge, but never reaches it', feedback: The added pressure is uniform over the gate.}
      - {text: moves up past the centroid, feedback: The lower half always bears more than the upper.}
      - {text: stays where it is, feedback: Its distance from the centroid depends on the depth.}
    model: The offset $I_c/(y_c A)$ decreases as $y_c$ increases, but is always positive.
examples:
  # The pressure is a trapezium, from 1 m of water at A to 2.5 m at B.
  worked:
    given: {L: 3 m, b: 2 m, h_0: 1 m, theta: 30 deg}
    expect: {F: 103.005 kN, s: 1.71429 m, P: 58.86 kN}
