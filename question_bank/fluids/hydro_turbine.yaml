title: Power from a turbine
topics: [turbine, energy equation, pipe friction, minor losses]
difficulty: medium
given:
  H: {from: 150, to: 400, step: 10, unit: ft}
  D: {from: 2, to: 4, step: 0.25, unit: ft}
  L: {from: 1200, to: 3000, step: 100, unit: ft}
  speed: {from: 9, to: 14, step: 0.5, unit: ft/s, hidden: true}
  Q: {let: speed*pi*D^2/4, unit: ft^3/s, figures: 2}
  f: {from: 0.012, to: 0.018, step: 0.001}
  K: {from: 1.5, to: 3, step: 0.5}
  eta: {from: 0.8, to: 0.92, step: 0.01}
  gamma: 62.4 lbf/ft^3
  g: {value: 32.2 ft/s^2, accept: [32.17 ft/s^2]}
require:
  - 0.06*H < h_L < 0.18*H
symbols: {K: \Sigma K}
text: |
  Water ($\gamma$ = {{ gamma }}) flows at $Q$ = {{ Q }} from a reservoir, through a turbine, to a
  tailwater whose surface is $H$ = {{ H }} lower. The pipe has diameter $D$ = {{ D }}, total length
  $L$ = {{ L }} and Darcy friction factor $f$ = {{ f }}. The minor loss coefficients, including that of
  the exit, sum to $\Sigma K$ = {{ K }}. The turbine efficiency is $\eta$ = {{ eta }}. Take
  $g$ = {{ g }} and $1\,\mathrm{hp} = 550\,\mathrm{ft{\cdot}lbf/s}$.
figure:
  file: hydro_turbine.svg
  alt: >-
    A pipe of diameter {{ D }} and length {{ L }} falls from a reservoir to a turbine, and ends under a
    tailwater {{ H }} below the reservoir's surface.
parts:
  - ask: Find the total head loss $h_L$ in the pipe and its fittings.
    hint: Friction and the minor losses are multiples of the same velocity head.
    steps:
      - say: Find the mean velocity in the pipe, and the velocity head.
        concept: Continuity
        let: V = 4*Q/(pi*D^2)
      - let: h_V = V^2/(2*g)
      - say: Add the minor losses to the friction loss.
        concept: Head loss
        let: h_L = (f*L/D + K)*h_V
    answer: h_L
    unit: ft
    points: 3
    default: true
    mistakes:
      - say: Include the minor losses.
        instead: h_L = f*L/D*h_V
        credit: 50%
  - ask: Find the head $H_t$ extracted by the turbine.
    hint: Write the energy equation from one surface to the other.
    steps:
      - say: >-
          Apply the energy equation between the two free surfaces, which are at rest and at atmospheric
          pressure. The turbine extracts the gross head less the losses.
        concept: Energy equation
        let: H_t = H - h_L
    answer: H_t
    unit: ft
    points: 2
    mistakes:
      - say: Losses add to the head that a pump must give, but take from the head that a turbine gets.
        instead: H_t = H + h_L
  - ask: Find the shaft power $P$ delivered by the turbine.
    hint: The shaft delivers less power than the water gives up.
    steps:
      - say: The shaft power is the hydraulic power $\gamma Q H_t$ times the efficiency.
        concept: Turbine power
        let: P = eta*gamma*Q*H_t
    answer: P
    unit: hp
    points: 3
    mistakes:
      - say: Divide by the efficiency for a pump, but multiply by it for a turbine.
        instead: P = gamma*Q*H_t/eta
        credit: 50%
      - say: That is the hydraulic power. Multiply it by the efficiency.
        instead: P = gamma*Q*H_t
        credit: 50%
examples:
  worked:
    given: {H: 250 ft, D: 3 ft, L: 2000 ft, Q: 80 ft^3/s, f: 0.015, K: 2, eta: 0.85}
    expect: {h_L: 23.868 ft, H_t: 226.13 ft, P: 1744.6 hp}
