title: The cost of pumping
topics: [pump power]
difficulty: easy
source: Modelled on a test from MIT 1.060 (OpenCourseWare).
given:
  Q: {from: 0.5, to: 3, step: 0.1, unit: m^3/s}
  H_p: {from: 15, to: 60, step: 1, unit: m}
  eta: {from: 0.7, to: 0.88, step: 0.01}
  price: {from: 8, to: 20, step: 1, unit: cent/kWh}
  rho: 1000 kg/m^3
  g: {value: 9.8 m/s^2, accept: [9.81 m/s^2]}
symbols: {price: c}
text: |
  A pumping station delivers water ($\rho$ = {{ rho }}) at $Q$ = {{ Q }} against a total head
  $H_p$ = {{ H_p }}, with an overall efficiency $\eta$ = {{ eta }}. Electricity costs $c$ = {{ price }}.
  Take $g$ = {{ g }}.
figure:
  file: pumping_cost.svg
  alt: A pump of head {{ H_p }} and efficiency {{ eta }} lifts {{ Q }} from one basin to another.
parts:
  - ask: Find the electrical power $P$ required by the station.
    hint: The station draws more power than the water gains.
    steps:
      - say: The input power is the hydraulic power $\rho g Q H_p$ divided by the efficiency.
        concept: Pump power
        let: P = rho*g*Q*H_p/eta
    answer: P
    unit: kW
    points: 1
    room: 20 mm
    mistakes:
      - say: That is the hydraulic power. Divide it by the efficiency.
        instead: P = rho*g*Q*H_p
        credit: 50%
      - say: Divide by the efficiency. The station draws more power than the water gains.
        instead: P = eta*rho*g*Q*H_p
        credit: 25%
  - ask: Find the cost of electricity per cubic metre of water pumped.
    hint: Compare the energy used in one hour with the volume pumped in that hour.
    steps:
      - say: The energy used per unit volume is the power divided by the flow rate (1 kWh = 3600 kJ).
        concept: Energy per volume
        let: e = P/Q
        unit: kWh/m^3
      - say: Multiply by the price of electricity.
        let: cost = price*e
    answer: cost
    unit: cent/m^3
    points: 1
    room: 20 mm
    mistakes:
      - say: The price is for an hour at one kilowatt, and the flow rate is per second.
        instead: cost = 3600*price*e
        credit: 25%
examples:
  source:
    given: {Q: 2 m^3/s, H_p: 25 m, eta: 0.85, price: 10 cent/kWh}
    expect: {P: 576.471 kW, cost: 0.800654 cent/m^3}
