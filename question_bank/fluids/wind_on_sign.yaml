title: Wind load on a sign
topics: [drag]
difficulty: easy
given:
  b: {from: 10, to: 20, step: 1, unit: ft}
  h: {from: 5, to: 8, step: 0.5, unit: ft}
  H: {from: 10, to: 24, step: 1, unit: ft}
  U: {from: 50, to: 90, step: 5, unit: mph}
  C_D: 1.2
  rho: 0.00238 slug/ft^3
text: |
  A flat sign of width $b$ = {{ b }} and height $h$ = {{ h }} is mounted on a single post, with its
  lower edge $H$ = {{ H }} above the ground. A uniform wind of $U$ = {{ U }} blows normal to the sign.
  Take a drag coefficient $C_D$ = {{ C_D }} and an air density $\rho$ = {{ rho }}, and neglect the drag
  of the post. ($1\,\mathrm{mi} = 5280\,\mathrm{ft}$.)
figure:
  file: wind_on_sign.svg
  alt: >-
    Front and side views of a sign {{ b }} wide and {{ h }} high, whose lower edge is {{ H }} above
    the ground. A wind of {{ U }} blows on its face.
parts:
  - ask: Find the drag force $F_D$ on the sign.
    hint: Convert the wind speed to feet per second.
    steps:
      - say: The drag is the drag coefficient times the dynamic pressure times the frontal area.
        concept: Drag
        let: F_D = C_D*rho*U^2/2*b*h
    answer: F_D
    unit: lbf
    points: 2
    mistakes:
      - say: The wind speed is in miles per hour. Convert it to feet per second first.
        instead: U = U*3600/5280
        credit: 50%
      - say: The dynamic pressure has a factor of one half.
        instead: F_D = C_D*rho*U^2*b*h
        credit: 50%
  - ask: Find the magnitude $M$ of the bending moment at the base of the post.
    hint: Where does the resultant act?
    steps:
      - say: >-
          The wind is uniform, so the drag acts at the centroid of the sign. Take moments about the
          base, through which the weight $W$ and the reactions $R_x$ and $R_y$ pass.
        concept: Moment
        let: M = F_D*(H + h/2)
        figure:
          file: wind_on_sign_fbd.svg
          alt: >-
            Free body of the sign and its post. The drag F_D acts at the height H + h/2. The ground
            holds the base with two forces and the moment M.
    answer: M
    unit: lbf*ft
    mistakes:
      - say: The drag acts at the centre of the sign, not at its lower edge.
        instead: M = F_D*H
        credit: 25%
      - say: The drag acts at the centre of the sign, not at its top.
        instead: M = F_D*(H + h)
        credit: 25%
  - ask: What causes most of the drag on this sign?
    kind: choice
    hint: Which way does a shear stress on the sign's face act?
    options:
      - {text: Unequal pressures on its two faces, correct: true}
      - text: Viscous shear on its front and back faces
        feedback: Shear acts along the faces, at right angles to the wind.
      - text: Viscous shear on its edges
        feedback: The edges have almost no area.
      - text: The weight of the air that it displaces
        feedback: That is buoyancy, which acts upwards.
    model: The flow separates at the edges and leaves a wake of low pressure, while the pressure in front is high.
examples:
  worked:
    given: {b: 12 ft, h: 6 ft, H: 15 ft, U: 60 mph}
    expect: {F_D: 796.21 lbf, M: 14332 lbf*ft}
