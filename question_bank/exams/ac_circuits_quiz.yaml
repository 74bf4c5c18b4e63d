title: AC Circuits Quiz
course: Circuit Analysis
duration: 75 minutes
instructions: |
  Show your working, and write each result in its box, in the unit printed there. A phasor or an
  impedance may be in rectangular or polar form, unless a part specifies the form.
equations:
  - Z_L = j\omega L
  - Z_C = \frac{1}{j\omega C}
  - S = V I^* = P + jQ
questions:
  - circuits/series_rlc
  - circuits/parallel_branches
  - circuits/complex_power
  - circuits/power_factor_correction
  - circuits/ac_thevenin
