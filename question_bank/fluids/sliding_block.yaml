title: Block sliding on an oil film
topics: [viscosity, fluid properties]
difficulty: medium
given:
  m: {from: 3, to: 12, step: 0.5, unit: kg}
  b: {from: 20, to: 35, step: 1, unit: cm}
  theta: {from: 15, to: 30, step: 1, unit: deg}
  h: {from: 0.2, to: 0.6, step: 0.05, unit: mm}
  viscosity: {from: 0.1, to: 0.6, step: 0.01, unit: Pa*s, hidden: true}
  g: {value: 9.81 m/s^2, accept: [9.8 m/s^2]}
  V: {let: m*g*sin(theta)*h/(viscosity*b^2), figures: 2, unit: m/s}
  rho: {from: 860, to: 920, step: 10, unit: kg/m^3}
require:
  - 0.1 [m/s] <= V <= 0.9 [m/s]
text: |
  A block of mass $m$ = {{ m }} has a square base of side $b$ = {{ b }}. It slides at a constant
  velocity $V$ = {{ V }} down a plane inclined at $\theta$ = {{ theta }} to the horizontal, on a film of
  oil ($\rho$ = {{ rho }}) of thickness $h$ = {{ h }}. Assume a linear velocity profile in the film, and
  take $g$ = {{ g }}.
figure:
  file: sliding_block.svg
  alt: A block of {{ m }} slides at {{ V }} down a slope of {{ theta }}, on an oil film {{ h }} thick.
parts:
  - ask: Find the shear stress $\tau$ in the oil.
    hint: The block does not accelerate, so the forces along the ramp balance.
    steps:
      - say: >-
          At constant velocity the forces along the incline balance: the shear force on the base equals
          the component of the weight. The normal force $N$ has no such component.
        concept: Shear stress
        solve: tau*b^2 = m*g*sin(theta)
        for: tau
        figure:
          file: sliding_block_fbd.svg
          alt: >-
            Free body of the block. Its weight mg acts down, the normal force N acts at right angles to
            the incline, and the shear force acts up the incline.
    answer: tau
    unit: Pa
    points: 2
    default: true
    mistakes:
      - say: The component of the weight along the incline is $m g \sin\theta$.
        instead: tau = m*g*cos(theta)/b^2
        credit: 50%
      - say: Only the component of the weight along the incline shears the oil.
        instead: tau = m*g/b^2
        credit: 25%
  - ask: Find the dynamic viscosity $\mu$ of the oil.
    hint: The no-slip condition holds at both the plane and the block.
    steps:
      - say: With no slip at either surface, the velocity gradient is $V/h$. By Newton's law of viscosity,
        concept: Viscosity
        law: \tau = \mu \frac{du}{dy}
        let: mu = tau*h/V
        unit: Pa*s
    answer: mu
    unit: Pa*s
    points: 2
    default: true
    mistakes:
      - say: The velocity changes across the film's thickness, not along the block.
        instead: mu = tau*b/V
        credit: 25%
  - ask: Find the kinematic viscosity $\nu$ of the oil.
    hint: The unit shows how $\mu$ and $\rho$ must be combined.
    steps:
      - say: Kinematic viscosity is dynamic viscosity divided by density.
        concept: Kinematic viscosity
        let: nu = mu/rho
    answer: nu
    unit: m^2/s
    mistakes:
      - say: Divide by the density, not by the specific weight.
        instead: nu = mu/(rho*g)*1 [m/s^2]
        credit: 25%
  - ask: What one word describes a fluid whose shear stress is proportional to its velocity gradient?
    kind: text
    answer: [Newtonian, Newtonian fluid, Newtonian liquid]
examples:
  worked:
    given: {m: 10 kg, b: 25 cm, theta: 30 deg, h: 0.4 mm, V: 0.8 m/s, rho: 900 kg/m^3}
    expect: {tau: 784.8 Pa, mu: 0.3924 Pa*s, nu: 4.36e-4 m^2/s}
