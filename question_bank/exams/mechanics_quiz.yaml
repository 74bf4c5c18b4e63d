title: Mechanics Quiz
course: Engineering Mechanics
duration: 75 minutes
instructions: |
  Show your working, and write each result in its box, in the unit printed there. Write a vector as
  its components, $(x, y)$ in a plane or $(x, y, z)$ in space, or with
  $\mathbf{i}$, $\mathbf{j}$ and $\mathbf{k}$.
questions:
  - mechanics/cable_force
  - mechanics/moment_about_axis
  - statics/beam_reactions
  - mechanics/motion_graphs
  - mechanics/lift_ride
  - mechanics/sticking_pucks
