title: Condition of a pipe in service
topics: [pipe friction, moody chart, reynolds number]
difficulty: medium
source: Modelled on an exam from An-Najah National University, course 10626231.
given:
  D: {from: 50, to: 200, step: 10, unit: mm}
  L: {from: 8, to: 20, step: 2, unit: m}
  epsilon: 0.15 mm
  rho: 999 kg/m^3
  nu: 1.12e-6 m^2/s
  speed: {from: 2.5, to: 5, step: 0.1, unit: m/s, hidden: true}
  Q: {let: speed*pi*D^2/4, step: 0.001, unit: m^3/s}
  # Three of each verdict, well clear of the thresholds, and all on the Moody chart.
  aging: {choices: [0.95, 1, 1.1, 2.5, 4, 6, 14, 15, 16], hidden: true}
  dp:
    let: colebrook(4*Q/(pi*D*nu), aging*epsilon/D)*L/D*rho/2*(4*Q/(pi*D^2))^2
    unit: kPa
symbols: {dp: \Delta p, epsilon: \varepsilon, r: '(\varepsilon/D)_\mathrm{now}'}
text: |
  A horizontal galvanized iron pipe of diameter $D$ = {{ D }} carries water ($\rho$ = {{ rho }},
  $\nu$ = {{ nu }}) at $Q$ = {{ Q }}. The measured pressure drop is $\Delta p$ = {{ dp }} over a length
  $L$ = {{ L }}. The roughness of new galvanized iron is $\varepsilon$ = {{ epsilon }}.

  The pipe's apparent roughness is the roughness that would give the measured drop. The pipe is classed
  as *new* if this is less than $1.5 \varepsilon$, as *aged* from $1.5 \varepsilon$ to $10 \varepsilon$,
  and as *clogged* above $10 \varepsilon$.
figure:
  file: pipe_aging.svg
  alt: A horizontal {{ D }} pipe carries {{ Q }}. Two gauges {{ L }} apart differ by {{ dp }}.
attach: sheets/moody_chart
parts:
  - ask: Find the Darcy friction factor $f$ from the measurements.
    hint: In a horizontal pipe of constant size, friction causes the whole pressure drop.
    steps:
      - say: From continuity, the mean velocity is
        concept: Continuity
        let: V = 4*Q/(pi*D^2)
      - say: >-
          The pipe is horizontal and of constant diameter, so the whole pressure drop is due to
          friction. By the Darcy–Weisbach equation,
        concept: Darcy–Weisbach
        law: \Delta p = f \frac{L}{D} \frac{\rho V^2}{2}
        let: f = 2*dp*D/(rho*V^2*L)
    answer: f
    points: 2
    room: 30 mm
    mistakes:
      - say: The dynamic pressure is half of $\rho V^2$.
        instead: f = dp*D/(rho*V^2*L)
        credit: 50%
  - ask: Find the friction factor $f_\mathrm{new}$ of a new pipe at this flow rate.
    hint: Use the Reynolds number and the relative roughness of new pipe.
    steps:
      - say: The Reynolds number is
        concept: Reynolds number
        let: Re = V*D/nu
      - say: The flow is turbulent, and the roughness is that of new pipe.
        concept: Moody chart
        let: f_new = colebrook(Re, epsilon/D)
        reading: 5%
        figure:
          sheet: sheets/moody_chart
          readings:
            - x: Re
              y: f_new
              label: $f_{new}$ = {{ f_new | figures(3) }}
              curve: colebrook(Re, epsilon/D)
              from: 4000
          width: 140 mm
          height: 85 mm
          alt: The Moody chart, with the pipe's curve and a point on it at a friction factor of {{ f_new }}.
    answer: f_new
    points: 2
    room: 25 mm
    mistakes:
      - say: A new pipe is not a smooth one. Follow the curve for its relative roughness.
        instead: f_new = colebrook(Re, 0)
        credit: 25%
  - ask: Find the apparent relative roughness of the pipe in its present condition.
    hint: Which curve of the Moody chart passes through the measured point?
    steps:
      - say: >-
          Find the curve of the Moody chart that passes through the measured $f$ at this Reynolds
          number, or rearrange Colebrook's equation for the relative roughness.
        concept: Moody chart
        let: r = 3.7*(10^(-1/(2*sqrt(f))) - 2.51/(Re*sqrt(f)))
        reading: 20%
        figure:
          sheet: sheets/moody_chart
          readings:
            - x: Re
              y: f
              label: $epsilon/D$ = {{ r | figures(2) }}
              curve: colebrook(Re, r)
              from: 4000
          width: 140 mm
          height: 85 mm
          alt: The Moody chart, with the curve for a relative roughness of {{ r }} through the measured point.
    answer: r
    points: 1
    room: 15 mm
    mistakes:
      - say: That is the roughness in millimetres. Relative roughness is the roughness over the diameter.
        instead: r = r*D/(1 mm)
        credit: 50%
  - ask: What is the condition of the pipe?
    kind: choice
    shuffle: false
    steps:
      - say: Compare the apparent roughness with that of new pipe.
        concept: Roughness ratio
        let: n = r*D/epsilon
    options:
      - {text: New, correct: n < 1.5}
      - {text: Aged, correct: 1.5 <= n <= 10}
      - {text: Clogged, correct: n > 10}
    points: 1
    room: 12 mm
  - ask: Briefly justify your classification of the pipe as new, aged or clogged.
    kind: manual
    points: 1
    room: 20 mm
    model: |
      The measured friction factor is {{ f }}, against {{ f_new }} for new pipe, and the apparent
      roughness is {{ n }} times that of new pipe.
      {% if n.si < 1.5 -%}
      That is under 1.5, and within the scatter of new pipes: the pipe is **new**.
      {%- elif n.si <= 10 -%}
      That is between 1.5 and 10, as rust and scale on the wall would give: the pipe is **aged**.
      {%- else -%}
      That is above 10, so deposits have probably narrowed the bore: the pipe is **clogged**.
      {%- endif %}
    rubric:
      - The student's own roughness is compared with that of new pipe and with the thresholds.
examples:
  source:
    given: {D: 60 mm, L: 10 m, Q: 0.02 m^3/s, dp: 135 kPa}
    expect: {f: 0.0324096, f_new: 0.025287, r: 0.00604}
