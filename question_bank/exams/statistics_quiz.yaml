title: Statistics Quiz
course: Probability and Statistics
duration: 60 minutes
instructions: |
  You may use a calculator and a table of the normal distribution. Show your working, and write each
  result in its box. Give probabilities as decimals.
questions:
  - {pick: 1, from: [statistics/sample_summary, statistics/acceptance_sampling], points: 5}
  - {pick: 1, from: [statistics/normal_filling, statistics/poisson_calls], points: 6}
  - statistics/confidence_interval
  - statistics/paired_test
  - statistics/fitted_line
