title: Paired t test
topics: [hypothesis tests, t distribution]
difficulty: medium
given:
  gain: {from: 0.5, to: 4, step: 0.5, unit: s, hidden: true}
  x: {sample: 'normal(60, 8)', size: 7, step: 1, unit: s}
  y: {sample: 'normal(x - gain, 3)', size: 7, step: 1, unit: s}
  alpha: {choices: [5, 1], unit: '%'}
  t_c: {let: 't_inv(1 - alpha, 6)', step: 0.001}
require:
  - dbar > 0.5 s
  - s_d > 1.5 s
  - abs(t - t_c) > 0.15
symbols: {t_c: 't^{*}'}
text: |
  Seven workers each assembled a valve with the old tool, in a time $x$, and with a new tool, in a time
  $y$. Each column of the table is one worker. Assume that the differences $d = x - y$ are normally
  distributed.

  {{ table(x, y) }}
parts:
  - ask: Find the mean time saved, $\bar{d}$.
    steps:
      - say: The observations are paired, so work with the difference for each worker.
        let: d = x - y
      - let: dbar = mean(d)
    answer: dbar
    unit: s
    mistakes:
      - say: A saving is the old time less the new one.
        instead: dbar = -mean(d)
  - ask: Find the $t$ statistic for the null hypothesis that the population mean difference is zero.
    hint: This is a one-sample test on the differences.
    steps:
      - say: The sample standard deviation of the differences is
        let: s_d = sd(d)
      - say: Divide the mean difference by its standard error.
        let: t = dbar/(s_d/sqrt(count(d)))
    answer: t
    points: 3
    mistakes:
      - say: That treats the two rows as independent samples. They are paired.
        instead: t = dbar/sqrt((var(x) + var(y))/count(d))
        credit: 25%
      - say: That divides by $n$. The variance of a sample divides by $n - 1$.
        instead: s_d = sd(d)*sqrt((count(d) - 1)/count(d))
        credit: 50%
  - ask: >-
      Test the null hypothesis of no mean difference against the alternative that the new tool saves
      time. At the {{ alpha }} significance level, the critical value is $t^{*}$ = {{ t_c }}. What do
      you conclude?
    kind: choice
    options:
      - text: Reject the null hypothesis. The data show that the new tool saves time.
        correct: t > t_c
      - text: Do not reject the null hypothesis. The data do not show that the new tool saves time.
        correct: t <= t_c
      - text: Accept the null hypothesis. The data prove that the tools are equally fast.
        feedback: A test can fail to find a difference, but cannot prove that there is none.
    model: >-
      Since $t$ = {{ t }} {% if t.si > t_c.si %}exceeds{% else %}does not exceed{% endif %}
      $t^{*}$ = {{ t_c }}, the null hypothesis is {% if t.si <= t_c.si %}not {% endif %}rejected.
examples:
  worked:
    given: {x: [60, 55, 70, 62, 58, 66, 51], y: [57, 56, 63, 59, 57, 61, 48], alpha: 5 %}
    expect: {dbar: 3 s, s_d: 2.582 s, t: 3.074, t_c: 1.943}
