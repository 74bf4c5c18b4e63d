title: Summary of a sample
topics: [descriptive statistics]
difficulty: easy
given:
  typical: {from: 12, to: 40, step: 1, unit: min, hidden: true}
  extra: {sample: 'exponential(typical/2)', size: 10, step: 1, unit: min, hidden: true}
  x: {let: typical/2 + extra, step: 1, unit: min}
require:
  - sd(x) > 3 min
  - min(abs(x - median(x))) > 0 min
  - min(abs(x - mean(x))) > 0 min
text: |
  A workshop timed ten repairs, chosen at random from one month's jobs. The times $x$ were:

  {{ table(x) }}
parts:
  - ask: Find the sample mean.
    steps:
      - say: Divide the sum of the times by the sample size.
        let: xbar = mean(x)
    answer: xbar
    unit: min
    decimals: 1
    mistakes:
      - say: That is the median. The mean uses the size of every value.
        instead: xbar = median(x)
  - ask: Find the sample median.
    steps:
      - say: Arrange the times in order. The median of ten values is the mean of the fifth and the sixth.
        let: M = median(x)
        unit: min
    answer: M
    unit: min
    tolerance: exact
    mistakes:
      - say: That is halfway between the extremes. The median is in the middle of the ordered times.
        instead: M = (min(x) + max(x))/2
  - ask: Find the sample standard deviation.
    hint: A sample's variance divides by $n - 1$.
    steps:
      - say: Sum the squared deviations from the mean, divide by $n - 1$, and take the square root.
        let: s = sqrt(sum((x - xbar)^2)/(count(x) - 1))
        unit: min
    answer: s
    unit: min
    tolerance: 1%
    points: 2
    mistakes:
      - say: That divides by $n$. The variance of a sample divides by $n - 1$.
        instead: s = sqrt(sum((x - xbar)^2)/count(x))
        credit: 50%
  - ask: How many sample standard deviations above the sample mean is the longest time?
    steps:
      - say: This is the $z$-score of the longest time.
        let: z = (max(x) - xbar)/s
    answer: z
    tolerance: 1%
    mistakes:
      - say: Measure from the mean, and not from zero.
        instead: z = max(x)/s
examples:
  worked:
    given: {x: [10, 12, 9, 30, 14, 11, 18, 25, 15, 16]}
    expect: {xbar: 16 min, M: 14.5 min, s: 6.7659 min, z: 2.0692}
