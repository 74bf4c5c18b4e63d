
title: Channel
given: {b: 4 m, y: 3 m, V: 2 m/s, t: 10 s, L: 1 m, rho: 1000 kg/m^3}
text: A channel {{ b }} wide and {{ y }} deep runs at {{ V }} for {{ t }}; {{ L }}, {{ rho }}.
parts:
  - ask: Find the flow rate in the channel.
    steps:
      - let: A = b*y
      - let: Q = A*V
    answer: Q
    unit: m^3/s
    points: 2
    default: true
    mistakes:
      - {say: "The section is a rectangle {{ b }} wide.", instead: A = b*y/2, credit: 50%}
  - ask: Find the volume delivered.
    steps:
      - let: V_tank = Q*t
    answer: V_tank
    unit: m^3
    points: 2
    mistakes:
      - {say: 'The flow lasts for all of $\Delta t$.', instead: V_tank = Q*t/5, credit: 25%}
  - ask: Find the mass of water in one length.
    steps:
      - let: m = rho*A*L
    answer: m
    unit: kg
  - ask: Sketch the channel.
    kind: manual
    model: A rectangle.
    rubric: ['It is {{ b }} wide.', 'It shows $\Delta y$.']
