title: Boundary layer on a flat plate
topics: [boundary layers, drag, wall shear, reynolds number]
difficulty: medium
given:
  fluid:
    choices:
      - {medium: Air, rho: 1.2 kg/m^3, nu: 1.5e-5 m^2/s}
      - {medium: Water, rho: 998 kg/m^3, nu: 1e-6 m^2/s}
  L: {from: 0.4, to: 1.2, step: 0.05, unit: m}
  b: {from: 1.5, to: 3, step: 0.25, unit: m}
  reynolds: {from: 100000, to: 380000, step: 10000, hidden: true}
  U: {let: reynolds*nu/L, unit: m/s, figures: 2}
text: |
  {{ medium }} ($\rho$ = {{ rho }}, $\nu$ = {{ nu }}) flows at a free-stream velocity $U$ = {{ U }} over
  **both** sides of a thin, smooth plate of length $L$ = {{ L }} in the flow direction and width
  $b$ = {{ b }}. The boundary layer is laminar up to a Reynolds number $\mathrm{Re}_x = U x/\nu$ of
  about $5 \times 10^5$. Its thickness and the wall shear stress at a distance $x$ from the leading edge
  are then

  $$\delta = \frac{5 x}{\sqrt{\mathrm{Re}_x}} \qquad \tau_w = \frac{0.332 \rho U^2}{\sqrt{\mathrm{Re}_x}}$$
figure:
  file: flat_plate.svg
  alt: A stream at {{ U }} passes edge-on along a plate {{ L }} long. A boundary layer thickens along each face.
symbols: {Re_L: '\mathrm{Re}_L', delta_L: \delta_L, tau_L: \tau_L}
parts:
  - ask: Find the Reynolds number $\mathrm{Re}_L$ at the trailing edge.
    hint: The length in it is measured along the flow.
    steps:
      - say: At the trailing edge, $x = L$.
        concept: Reynolds number
        let: Re_L = U*L/nu
    answer: Re_L
    model: This is below $5 \times 10^5$, so the boundary layer is laminar over the whole plate.
    mistakes:
      - say: Use the length along the flow, not the width.
        instead: Re_L = U*b/nu
        credit: 25%
  - ask: Find the boundary-layer thickness $\delta_L$ and the wall shear stress $\tau_L$ at the trailing edge.
    hint: Put $x = L$ in both formulas.
    steps:
      - say: Evaluate both formulas at $x = L$.
        concept: Laminar boundary layer
        let: delta_L = 5*L/sqrt(Re_L)
      - let: tau_L = 0.332*rho*U^2/sqrt(Re_L)
    answer: [delta_L, tau_L]
    unit: {delta_L: mm, tau_L: Pa}
    points: 2
    mistakes:
      - say: The formula for the stress already holds the factor of one half.
        instead: tau_L = 0.332*rho*U^2/(2*sqrt(Re_L))
        credit: 50%
  - ask: Find the total friction drag $F_D$ on the plate.
    hint: The stress is not uniform. Integrate it along the plate.
    steps:
      - say: >-
          The drag, and the equal force that holds the plate, is the integral of the wall shear stress
          over both sides. The stress varies as $1/\sqrt{x}$, so its mean is twice its value at the
          trailing edge.
        concept: Friction drag
        law: F_D = 2 b \int_0^L \tau_L \sqrt{L/x} \, dx
        let: F_D = 4*tau_L*b*L
        figure:
          file: flat_plate_shear.svg
          alt: >-
            Free body of the plate. Shear stress acts downstream on both sides, and falls to tau_L at
            the trailing edge. A force equal to the drag F_D holds the plate in place.
    answer: F_D
    unit: N
    points: 3
    mistakes:
      - say: A factor of 2 is missing. The plate has two faces, and the mean stress is twice that at the trailing edge.
        instead: F_D = 2*tau_L*b*L
        credit: 50%
      - say: The plate has two faces, and the stress is greater upstream of the trailing edge.
        instead: F_D = tau_L*b*L
        credit: 25%
examples:
  worked:
    given: {medium: Air, rho: 1.2 kg/m^3, nu: 1.5e-5 m^2/s, L: 0.6 m, b: 2 m, U: 4 m/s}
    expect: {Re_L: 160000, delta_L: 7.5 mm, tau_L: 0.015936 Pa, F_D: 0.076493 N}
