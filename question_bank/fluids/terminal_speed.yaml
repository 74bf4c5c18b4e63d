title: Terminal velocity of a small sphere
topics: [drag, buoyancy, viscosity, reynolds number]
difficulty: easy
given:
  d: {from: 1.5, to: 5, step: 0.05, unit: mm}
  sphere:
    choices:
      - {material: glass, rho_s: 2500 kg/m^3}
      - {material: ceramic, rho_s: 3900 kg/m^3}
      - {material: steel, rho_s: 7850 kg/m^3}
  bath:
    choices:
      - {liquid: glycerin, rho: 1260 kg/m^3, mu: 1.41 Pa*s}
      - {liquid: castor oil, rho: 960 kg/m^3, mu: 0.99 Pa*s}
      - {liquid: silicone oil, rho: 970 kg/m^3, mu: 0.97 Pa*s}
  g: {value: 9.8 m/s^2, accept: [9.81 m/s^2]}
require:
  - Re < 0.1  # Stokes' law is then good to 2 %
text: |
  A {{ material }} sphere ($\rho_s$ = {{ rho_s }}) of diameter $d$ = {{ d }} falls at its terminal
  velocity through a large tank of {{ liquid }} ($\rho$ = {{ rho }}, $\mu$ = {{ mu }}). At Reynolds
  numbers well below 1, the drag on a sphere moving with velocity $U$ is $F_D = 3 \pi \mu U d$ (Stokes'
  law). Take $g$ = {{ g }}.
parts:
  - ask: Find the magnitude $F_D$ of the drag force on the sphere.
    hint: Three forces act on the sphere, and it does not accelerate.
    steps:
      - say: >-
          At terminal velocity the drag equals the weight $W$ less the buoyant force $F_B$. The volume
          of the sphere is $\pi d^3/6$.
        concept: Force balance
        law: F_D + F_B - W = 0
        let: F_D = (rho_s - rho)*g*pi*d^3/6
        figure:
          file: terminal_speed_fbd.svg
          alt: >-
            Free body of the sphere as it falls at U. The drag F_D and the buoyant force F_B act up, and
            the weight W down.
    answer: F_D
    unit: mN
    points: 2
    mistakes:
      - say: Buoyancy carries part of the weight.
        instead: F_D = rho_s*g*pi*d^3/6
        credit: 50%
      - say: The volume of a sphere is $\pi d^3/6$. The formula with 4/3 takes the radius.
        instead: F_D = (rho_s - rho)*g*4*pi*d^3/3
        credit: 50%
  - ask: Find the terminal velocity $U$.
    ask_alone: Find the terminal velocity $U$ of the sphere.
    hint: Assume that Stokes' law holds, and check it afterwards.
    steps:
      - say: Assume that Stokes' law applies.
        concept: Stokes' law
        solve: F_D = 3*pi*mu*U*d
        for: U
    answer: U
    unit: mm/s
    points: 2
    mistakes:
      - say: With $3\pi$, Stokes' law takes the diameter. The radius goes with $6\pi$.
        instead: F_D = 3*pi*mu*U*d/2
        credit: 50%
  - ask: >-
      Find the Reynolds number of the falling sphere, based on its diameter, to check that Stokes' law
      applies.
    hint: It describes the flow of the liquid round the sphere.
    steps:
      - say: Use the density and the viscosity of the liquid.
        concept: Reynolds number
        let: Re = rho*U*d/mu
    answer: Re
    points: 2
    model: This is well below 1, so Stokes' law applies.
    mistakes:
      - say: Use the density of the liquid, not that of the sphere.
        instead: Re = rho_s*U*d/mu
        credit: 25%
examples:
  worked:
    given: {d: 3 mm, material: glass, rho_s: 2500 kg/m^3, liquid: glycerin, rho: 1260 kg/m^3, mu: 1.41 Pa*s}
    expect: {F_D: 0.17179 mN, U: 4.3092 mm/s, Re: 0.011552}
