title: Laminar flow of oil in a tube
topics: [laminar flow, viscosity, wall shear, reynolds number]
difficulty: medium
given:
  R: {from: 10, to: 25, step: 1, unit: mm}
  L: {from: 4, to: 15, step: 1, unit: m}
  speed: {from: 0.4, to: 1.4, step: 0.1, unit: m/s, hidden: true}
  Q: {let: speed*pi*R^2, unit: L/s, figures: 2}
  mu: {from: 0.08, to: 0.3, step: 0.01, unit: Pa*s}
  rho: {from: 870, to: 920, step: 10, unit: kg/m^3}
variables:
  r: {from: 1, to: 10, unit: mm}
symbols: {dp: \Delta p}
text: |
  Oil ($\rho$ = {{ rho }}, $\mu$ = {{ mu }}) flows at $Q$ = {{ Q }} through a horizontal tube of
  **radius** $R$ = {{ R }}. The flow is laminar and fully developed, so the velocity at a distance $r$
  from the centreline is

  $$u = u_0 \left( 1 - \frac{r^2}{R^2} \right)$$
figure:
  file: laminar_profile.svg
  alt: >-
    A tube of radius {{ R }} with a parabolic velocity profile, zero at the wall and greatest on the
    axis. The distance r is measured from the axis.
parts:
  - ask: Find the Reynolds number, based on the mean velocity and the diameter.
    hint: The mean velocity is the flow rate over the area.
    steps:
      - say: The mean velocity is the flow rate divided by the area.
        concept: Continuity
        let: V = Q/(pi*R^2)
      - say: The diameter is $2R$.
        concept: Reynolds number
        let: Re = 2*rho*V*R/mu
    answer: Re
    points: 2
    model: This is far below 2300, so the flow is indeed laminar.
    mistakes:
      - say: The Reynolds number of a pipe is based on its diameter, not its radius.
        instead: Re = rho*V*R/mu
        credit: 50%
  - ask: Find the centreline velocity $u_0$.
    hint: Integrate the velocity over annular elements of area $2 \pi r \, dr$.
    steps:
      - say: Integrating the profile over the cross-section shows that the mean velocity is half the maximum.
        concept: Laminar profile
        law: Q = \int_0^R u \, 2 \pi r \, dr = \frac{u_0}{2} \pi R^2
        let: u_0 = 2*V
    answer: u_0
    unit: m/s
    default: true
    mistakes:
      - say: The ratio 3/2 is for flow between flat plates. In a round tube it is 2.
        instead: u_0 = 3*V/2
        credit: 25%
  - ask: >-
      Derive an expression for the magnitude $\tau$ of the shear stress at a distance $r$ from the
      centreline.
    kind: formula
    hint: Use Newton's law of viscosity. The magnitude of a stress is positive.
    steps:
      - say: >-
          Apply Newton's law of viscosity. The velocity gradient is negative, so the magnitude of the
          stress is
        concept: Viscosity
        law: \tau = -\mu \frac{du}{dr} = -\mu u_0 \left( -\frac{2r}{R^2} \right)
        let: tau = 2*mu*u_0*r/R^2
    answer: tau
    in_terms_of: [mu, u_0, r, R]
    points: 2
    mistakes:
      - say: The velocity gradient is negative, but the magnitude of the stress is positive.
        instead: tau = -2*mu*u_0*r/R^2
        credit: 75%
      - say: The derivative of $r^2$ is $2r$.
        instead: tau = mu*u_0*r/R^2
        credit: 50%
  - ask: Find the wall shear stress $\tau_w$.
    hint: At the wall, $r = R$.
    steps:
      - say: The stress is proportional to $r$, and is greatest at the wall, where $r = R$.
        concept: Wall shear
        let: tau_w = 2*mu*u_0/R
    answer: tau_w
    unit: Pa
    default: true
    mistakes:
      - say: The profile is not a straight line. At the wall it is twice as steep as one.
        instead: tau_w = mu*u_0/R
        credit: 25%
  - ask: Find the pressure drop $\Delta p$ over a length $L$ = {{ L }} of the tube.
    hint: Balance the forces on the oil in that length.
    steps:
      - say: >-
          In fully developed flow the momentum flux does not change, so the net pressure force on the
          control volume balances the wall shear force.
        concept: Momentum
        solve: dp*pi*R^2 = tau_w*2*pi*R*L
        for: dp
        figure:
          file: laminar_profile_cv.svg
          alt: >-
            A control volume of radius R and length L. Pressure acts on both ends, higher by delta p
            upstream, and the wall shear stress acts against the flow.
    answer: dp
    unit: kPa
    points: 2
    mistakes:
      - say: The formula with a factor of 4 takes the diameter, not the radius.
        instead: dp = 4*tau_w*L/R
        credit: 50%
examples:
  worked:
    given: {R: 20 mm, L: 10 m, Q: 1 L/s, mu: 0.2 Pa*s, rho: 900 kg/m^3}
    expect: {Re: 143.24, u_0: 1.5915 m/s, tau_w: 31.831 Pa, dp: 31.831 kPa}
