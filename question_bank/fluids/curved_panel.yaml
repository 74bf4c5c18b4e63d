title: Hydrostatic force on a curved panel
topics: [submerged surfaces, hydrostatics]
difficulty: hard
given:
  R: {from: 3, to: 8, step: 0.5, unit: ft}
  H: {from: 3, to: 10, step: 0.5, unit: ft}
  b: {from: 6, to: 16, step: 1, unit: ft}
  gamma: {value: 62.4 lbf/ft^3, accept: [62.3 lbf/ft^3]}
text: |
  The wall of an open tank is joined to its floor by a quarter-circular panel AB, of radius
  $R$ = {{ R }} and centre O. The panel is $b$ = {{ b }} long, into the page. The free surface of the
  water ($\gamma$ = {{ gamma }}) is $H$ = {{ H }} above A. The outside of the tank is at atmospheric
  pressure. (1 kip = 1000 lbf.)
figure:
  file: curved_panel.svg
  alt: >-
    A tank's right wall curves into its floor along a quarter circle of radius {{ R }}, from A on the
    wall to B on the floor. The centre O is in the water, level with A and {{ H }} below the surface.
parts:
  - ask: Find the horizontal component $F_H$ of the hydrostatic force on the panel, taking outward as positive.
    hint: It equals the force on the panel's projection onto a vertical plane.
    steps:
      - say: The vertical projection of the panel is a rectangle, $R$ by $b$, with its centroid at depth
        concept: Horizontal force
        let: h_c = H + R/2
        figure:
          file: curved_panel_components.svg
          alt: >-
            The horizontal force F_H is that of the pressure on the panel's vertical projection, whose
            centroid is at depth h_c. The vertical force F_V is the weight of the volume V of water
            above the panel.
      - say: The horizontal component equals the hydrostatic force on that rectangle.
        let: F_H = gamma*h_c*R*b
    answer: F_H
    unit: kip
    positive: out
    points: 3
    default: true
    mistakes:
      - say: Use the pressure at the centroid of the projection, not at the floor.
        instead: h_c = H + R
        credit: 50%
      - say: Use the area of the vertical projection, not of the curved panel.
        instead: F_H = gamma*h_c*pi*R/2*b
        credit: 50%
  - ask: Find the vertical component $F_V$ of the hydrostatic force on the panel, taking downward as positive.
    hint: The panel supports all the water above it.
    steps:
      - say: The water above the panel consists of a rectangular block of height $H$ and a quarter cylinder.
        concept: Vertical force
        let: V = (H*R + pi*R^2/4)*b
      - say: The vertical component equals the weight of this water.
        let: F_V = gamma*V
    answer: F_V
    unit: kip
    positive: down
    points: 3
    default: true
    mistakes:
      - say: The water between the level of A and the surface bears on the panel too.
        instead: V = pi*R^2/4*b
        credit: 25%
      - say: The water inside the quarter circle bears on the panel too.
        instead: V = H*R*b
        credit: 25%
  - ask: Find the magnitude $F$ of the resultant hydrostatic force on the panel.
    ask_alone: Find the magnitude $F$ of the resultant hydrostatic force on the panel.
    hint: The two components are at right angles.
    steps:
      - say: The two components are perpendicular.
        concept: Resultant
        let: F = sqrt(F_H^2 + F_V^2)
        figure:
          file: curved_panel_resultant.svg
          alt: >-
            F_H acts outward and F_V downward. Their resultant F passes through the centre O, at the
            angle alpha below the horizontal.
    answer: F
    unit: kip
    mistakes:
      - say: Forces at right angles add by Pythagoras' theorem.
        instead: F = F_H + F_V
  - ask: Find the angle $\alpha$ that the resultant hydrostatic force makes below the horizontal.
    hint: Draw the triangle of the two components.
    steps:
      - say: The resultant acts outward and downward.
        concept: Resultant
        let: alpha = atan(F_V/F_H)
    answer: alpha
    unit: deg
    tolerance: 0.6 deg
    mistakes:
      - say: That is the angle from the vertical.
        instead: alpha = atan(F_H/F_V)
        credit: 50%
  - ask: The line of action of the resultant hydrostatic force on the panel passes through
    kind: choice
    hint: Which way does the pressure push on each small piece of the panel?
    options:
      - {text: the centre of the circle, correct: true}
      - {text: the midpoint of the arc, feedback: The pressure is greater on the lower half of the arc.}
      - {text: the panel's top edge, feedback: The pressure has a moment about that edge.}
      - {text: the panel's lower edge, feedback: The pressure has a moment about that edge.}
    model: >-
      Pressure acts normal to the panel, and so along a radius at every point. It therefore has no
      moment about O.
examples:
  worked:
    given: {R: 4 ft, H: 6 ft, b: 10 ft}
    expect: {F_H: 19968 lbf, F_V: 22817 lbf, F: 30321 lbf, alpha: 48.81 deg}
