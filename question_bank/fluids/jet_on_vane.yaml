title: Jet on a fixed and a moving vane
topics: [momentum, deflectors and blades]
difficulty: hard
given:
  d: {from: 30, to: 70, step: 5, unit: mm}
  V: {from: 16, to: 36, step: 1, unit: m/s}
  theta: {choices: [45, 50, 70, 75, 110, 120, 130, 135], unit: deg}
  share: {choices: [0.2, 0.25, 0.4, 0.45], hidden: true}
  U: {let: share*V, step: 1, unit: m/s}
  rho: 1000 kg/m^3
symbols: {U_best: 'U_\mathrm{best}'}
text: |
  A water jet ($\rho$ = {{ rho }}) of diameter $d$ = {{ d }} leaves a fixed nozzle in the $+x$ direction
  with velocity $V$ = {{ V }}. It enters a single smooth vane tangentially, and is deflected through
  $\theta$ = {{ theta }} towards $+y$. Neglect friction and gravity. Force components are positive along
  the axes shown.
figure:
  file: jet_on_vane.svg
  alt: >-
    A {{ d }} jet moves along x at {{ V }}. A curved vane on a wheeled cart turns it through
    {{ theta }} towards y.
parts:
  - ask: >-
      The vane is held stationary. Find the components $F_x$ and $F_y$ of the force **of the water on
      the vane**.
    hint: The pressure is atmospheric throughout the jet, so only the direction of its velocity changes.
    steps:
      - say: The area of the jet and its mass flow rate are
        concept: Mass flow
        let: A = pi*d^2/4
      - let: mdot = rho*A*V
      - say: >-
          The jet is at atmospheric pressure throughout, so it leaves with the same speed $V$. Apply the
          momentum equation to the control volume shown. The vane exerts the reactions $F_x$ and $F_y$
          on it, in the $-x$ and $-y$ directions.
        concept: Momentum
        law: -F_x = \dot m (V \cos\theta - V) \qquad {-F_y} = \dot m V \sin\theta
        let: F_x = mdot*V*(1 - cos(theta))
        figure:
          file: jet_on_vane_fixed.svg
          alt: >-
            A control volume around the jet, which enters along x and leaves at the angle theta, at the
            same speed V. The reactions F_x and F_y of the vane are drawn along −x and −y.
      - let: F_y = -mdot*V*sin(theta)
    answer: [F_x, F_y]
    unit: N
    points: 4
    mistakes:
      - say: That is the force of the vane on the water. The force on the vane is opposite.
        instead: [F_x = -F_x, F_y = -F_y]
        credit: 75%
      - say: The jet leaves with the $x$ velocity $V \cos\theta$. Subtract that from the velocity at entry.
        instead: F_x = mdot*V*(1 + cos(theta))
        credit: 25%
  - ask: >-
      The vane now moves in the $+x$ direction at a constant velocity $U$ = {{ U }}. Find the $x$
      component $F_U$ of the force of the water on it.
    hint: Use a control volume that moves with the vane.
    steps:
      - say: >-
          In a control volume that moves with the vane the flow is steady, and the water enters and
          leaves with the relative velocity
        concept: Relative motion
        let: W = V - U
        figure:
          file: jet_on_vane_moving.svg
          alt: >-
            A control volume that moves with the vane. The jet enters and leaves at the relative
            velocity W, and the reaction F_U acts along −x.
      - say: Only the mass flow rate $\rho A W$ reaches the moving vane. The $x$-momentum equation gives
        concept: Momentum
        law: -F_U = \rho A W (W \cos\theta - W)
        let: F_U = rho*A*W^2*(1 - cos(theta))
    answer: F_U
    unit: N
    points: 3
    default: true
    mistakes:
      - say: A single vane turns only the water that catches up with it. A wheel of vanes would turn it all.
        instead: F_U = rho*A*V*W*(1 - cos(theta))
        credit: 50%
      - say: The vane moves away from the jet, so subtract its velocity.
        instead: W = V + U
        credit: 25%
  - ask: Find the power $P$ that the jet delivers to the moving vane.
    ask_alone: >-
      The vane moves in the $+x$ direction at a constant velocity $U$ = {{ U }}. Find the power $P$ that
      the jet delivers to it.
    hint: Only the component of force along the motion does work.
    steps:
      - say: Power is the force in the direction of motion times the velocity of the vane.
        concept: Power
        let: P = F_U*U
    answer: P
    unit: kW
    mistakes:
      - say: The force acts on the vane, so multiply by the vane's velocity and not the jet's.
        instead: P = F_U*V
      - say: The force acts on the vane, so multiply by the vane's velocity and not the relative velocity.
        instead: P = F_U*W
  - ask: >-
      The vane may move in the $+x$ direction at any constant velocity $U$. Find the value
      $U_\mathrm{best}$ at which the jet delivers the maximum power to it.
    hint: Write the power as a function of $U$, and differentiate.
    steps:
      - say: >-
          The power is proportional to $U (V - U)^2$, whose derivative is $(V - U)(V - 3U)$. The root
          $U = V$ gives zero power, so the maximum is at
        concept: Maximum power
        let: U_best = V/3
    answer: U_best
    unit: m/s
    points: 2
    mistakes:
      - say: Half the jet's velocity is best for a wheel of vanes, which turns the whole flow.
        instead: U_best = V/2
        credit: 25%
examples:
  worked:
    given: {d: 50 mm, V: 20 m/s, theta: 120 deg, U: 8 m/s}
    expect: {F_x: 1178.1 N, F_y: -680.17 N, F_U: 424.12 N, P: 3.3929 kW, U_best: 6.6667 m/s}
