title: Classification of flow
topics: [kinds of flow, reynolds number, continuity]
difficulty: easy
given:
  fluid:
    choices:
      - {liquid: Water, rho: 998 kg/m^3, mu: 0.001 Pa*s}
      - {liquid: Kerosene, rho: 810 kg/m^3, mu: 0.0019 Pa*s}
      - {liquid: Ethylene glycol, rho: 1110 kg/m^3, mu: 0.017 Pa*s}
      - {liquid: Hydraulic oil, rho: 870 kg/m^3, mu: 0.028 Pa*s}
  D: {from: 15, to: 60, step: 5, unit: mm}
  speed: {from: 0.2, to: 2.5, step: 0.05, unit: m/s, hidden: true}
  Q: {let: speed*pi*D^2/4, figures: 2, unit: L/s}
  stretch:
    choices:
      - {shape: keeps the same diameter, tapers: 0}
      - {shape: narrows gradually, tapers: 1}
    hidden: [tapers]
  valve:
    choices:
      - {rate: is held constant, changes: 0}
      - {rate: is being slowly turned down, changes: 1}
    hidden: [changes]
require:
  - Re < 1900 or 2600 < Re < 3600 or Re > 4600  # clear of the borders, which differ between books
text: |
  {{ liquid }} ($\rho$ = {{ rho }}, $\mu$ = {{ mu }}) flows at $Q$ = {{ Q }} through a circular pipe of
  diameter $D$ = {{ D }}. Take pipe flow to be laminar below a Reynolds number of 2300, and turbulent
  above 4000.
parts:
  - ask: Find the Reynolds number.
    hint: Base it on the mean velocity and the diameter.
    steps:
      - say: The mean velocity is the flow rate divided by the area.
        concept: Continuity
        let: V = 4*Q/(pi*D^2)
      - say: The Reynolds number is the ratio of inertial to viscous forces.
        concept: Reynolds number
        let: Re = rho*V*D/mu
    answer: Re
    points: 2
    mistakes:
      - say: A pipe's Reynolds number is based on its diameter, not its radius.
        instead: Re = rho*V*D/(2*mu)
        credit: 50%
      - say: The diameter was used as the radius in the pipe's area.
        instead: V = Q/(pi*D^2)
        credit: 50%
  - ask: The flow in the pipe is
    kind: choice
    shuffle: false
    options:
      - {text: laminar, correct: Re < 2300}
      - {text: transitional, correct: 2300 <= Re <= 4000}
      - {text: turbulent, correct: Re > 4000}
    model: |
      The Reynolds number is
      {% if Re.si < 2300 %}below 2300{% elif Re.si > 4000 %}above 4000{% else %}between 2300 and 4000{% endif %}.
  - ask: >-
      In another straight pipe, which {{ shape }}, the flow rate {{ rate }}. In terms of its mean
      velocity, which two words describe that flow?
    kind: choice
    multiple: true
    shuffle: false
    hint: One pair of words is about change in time, and the other about change along the pipe.
    options:
      - {text: steady, correct: changes == 0}
      - {text: unsteady, correct: changes == 1}
      - {text: uniform, correct: tapers == 0}
      - {text: non-uniform, correct: tapers == 1}
    model: |
      At any one place the mean velocity {% if changes.si %}changes{% else %}does not change{% endif %}
      with time. At any one instant it {% if tapers.si %}grows{% else %}is the same all{% endif %} along the pipe.
  - ask: What is the name of a curve that, at one instant, is everywhere tangent to the velocity?
    kind: text
    answer: [streamline, streamlines, instantaneous streamline]
examples:
  worked:
    given: {liquid: Water, rho: 998 kg/m^3, mu: 0.001 Pa*s, D: 20 mm, Q: 0.31416 L/s}
    expect: {V: 1 m/s, Re: 19960}
