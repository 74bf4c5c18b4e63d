title: Confidence interval for a mean
topics: [confidence intervals, t distribution]
difficulty: medium
given:
  mu: {from: 26, to: 48, step: 1, unit: MPa, hidden: true}
  sigma: {from: 2.5, to: 4.5, step: 0.5, unit: MPa, hidden: true}
  x: {sample: 'normal(mu, sigma)', size: 8, step: 0.1, unit: MPa}
  C: {choices: [90, 95, 99], unit: '%'}
  t_table: {let: 't_inv([0.9, 0.95, 0.975, 0.99, 0.995], 7)', step: 0.001}
  P: {list: [0.9, 0.95, 0.975, 0.99, 0.995]}
require: s > 2 MPa
symbols: {t_table: t, P: 'P(T \le t)', t_c: 't^{*}', low: '\mu_{\mathrm{low}}', high: '\mu_{\mathrm{high}}'}
text: |
  Eight concrete cylinders from one batch were tested in compression. Their strengths $x$ may be taken
  as a random sample from a normal population.

  {{ table(x) }}

  Student's $t$ distribution with 7 degrees of freedom has these quantiles:

  {{ table(P, t_table) }}
parts:
  - ask: Find the sample mean.
    steps:
      - let: xbar = mean(x)
    answer: xbar
    unit: MPa
    tolerance: 0.05 MPa
    mistakes:
      - say: The mean divides by $n$, and not by $n - 1$.
        instead: xbar = sum(x)/(count(x) - 1)
  - ask: Find the sample standard deviation.
    steps:
      - let: s = sd(x)
        unit: MPa
    answer: s
    unit: MPa
    points: 2
    mistakes:
      - say: That divides by $n$. The variance of a sample divides by $n - 1$.
        instead: s = sd(x)*sqrt((count(x) - 1)/count(x))
        credit: 50%
  - ask: Find the limits of a two-sided {{ C }} confidence interval for the mean strength of the batch.
    hint: The population's standard deviation is unknown, so use $t$.
    steps:
      - say: The sample size is
        let: n = count(x)
      - say: >-
          The population standard deviation is unknown, so use the $t$ distribution with $n - 1$ degrees
          of freedom. At the confidence level $C$, each tail has the probability $(1 - C)/2$.
        let: t_c = t_inv((1 + C)/2, n - 1)
      - say: The margin of error is the critical value times the standard error of the mean.
        let: E = t_c*s/sqrt(n)
        unit: MPa
      - say: The confidence limits are $\bar{x} \pm E$.
        let: low = xbar - E
      - let: high = xbar + E
    answer: [low, high]
    unit: MPa
    decimals: 2
    tolerance: 0.07 MPa
    points: 4
    mistakes:
      - say: The standard deviation is estimated from the sample, so the critical value comes from $t$.
        instead: t_c = normal_inv((1 + C)/2)
        credit: 50%
      - say: A two-sided interval leaves half of the remaining probability in each tail.
        instead: t_c = t_inv(C, n - 1)
        credit: 50%
      - say: The mean varies less than one cylinder does. Divide $s$ by $\sqrt{n}$.
        instead: E = t_c*s
        credit: 25%
examples:
  worked:
    given: {x: [27, 29, 29, 29, 31, 31, 35, 37], C: 95 %}
    expect: {xbar: 31 MPa, s: 3.3806 MPa, low: 28.173 MPa, high: 33.827 MPa}
