title: Perfectly inelastic collision of two pucks
topics: [vectors, momentum, collisions]
difficulty: medium
given:
  m_1: {from: 0.2, to: 0.9, step: 0.1, unit: kg}
  m_2: {from: 0.2, to: 0.9, step: 0.1, unit: kg}
  v_1: {shape: [2], from: 1, to: 7, unit: m/s}
  v_2: {shape: [2], from: -6, to: 5, unit: m/s}
require:
  - abs(m_1 - m_2) > 0.15 kg
  - norm(v_2) > 2 m/s
  - abs(entry(v, 1)) > 0.5 m/s and abs(entry(v, 2)) > 0.5 m/s
  - 0.25 < E/K_0 < 0.85
symbols: {v_1: '\mathbf{v}_1', v_2: '\mathbf{v}_2', v: '\mathbf{v}', p: '\mathbf{p}', J: '\mathbf{J}'}
text: |
  Two small pucks slide on frictionless, level ice. Puck 1 has mass $m_1$ = {{ m_1 }} and velocity
  $\mathbf{v}_1 = {{ v_1 }}$. Puck 2 has mass $m_2$ = {{ m_2 }} and velocity $\mathbf{v}_2 = {{ v_2 }}$.
  They collide and stick together, without spinning.
parts:
  - ask: Find the common velocity $\mathbf{v}$ of the pucks after the collision.
    kind: matrix
    hint: Each component of the momentum is conserved by itself.
    steps:
      - say: >-
          No external force acts in the horizontal plane, so the total linear momentum $\mathbf{p}$ is
          conserved.
        concept: Conservation of momentum
        let: p = m_1*v_1 + m_2*v_2
        figure:
          file: sticking_pucks_momenta.svg
          alt: >-
            The directions of the momenta of the two pucks before the collision, and of their sum p
            after it.
      - let: v = p/(m_1 + m_2)
    answer: v
    unit: m/s
    points: 2
    mistakes:
      - say: The masses differ, so the velocities cannot simply be averaged.
        instead: v = (v_1 + v_2)/2
  - ask: Find the impulse $\mathbf{J}$ exerted on puck 1 in the collision.
    kind: matrix
    steps:
      - say: The impulse on the puck equals its change in momentum.
        concept: Impulse
        let: J = m_1*(v - v_1)
    answer: J
    unit: N*s
    points: 2
    mistakes:
      - say: That is the impulse on puck 2. A change is the final value less the first.
        instead: J = m_1*(v_1 - v)
        credit: 50%
  - ask: Find the kinetic energy $E$ lost in the collision.
    steps:
      - say: Subtract the kinetic energy $K$ after the collision from that before it, $K_0$.
        concept: Kinetic energy
        let: K_0 = m_1*norm(v_1)^2/2 + m_2*norm(v_2)^2/2
      - let: K = (m_1 + m_2)*norm(v)^2/2
      - let: E = K_0 - K
    answer: E
    unit: J
    points: 2
    mistakes:
      - say: That is the energy that is left.
        instead: E = K
        credit: 25%
examples:
  # The loss is half the reduced mass, 0.15 kg, times the square of the relative speed.
  worked:
    given: {m_1: 0.2 kg, m_2: 0.6 kg, v_1: [6, 1], v_2: [-2, 5]}
    expect: {v: '[0, 4] m/s', J: '[-1.2, 0.6] N*s', E: 6 J}
