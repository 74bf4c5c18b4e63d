title: Least-squares regression
topics: [regression, correlation]
difficulty: medium
given:
  rate: {from: 1.5, to: 4.5, step: 0.1, unit: mm/kg, hidden: true}
  start: {from: 20, to: 60, step: 1, unit: mm, hidden: true}
  scatter: {sample: 'normal(0 mm, rate*3 [kg])', size: 6, step: 0.1, unit: mm, hidden: true}
  x: {list: [2, 4, 6, 8, 10, 12], unit: kg}
  y: {let: start + rate*x + scatter, step: 1, unit: mm}
  x_0: {choices: [3, 11], unit: kg}
require:
  - 0.6 < r < 0.96
  - a > 10 mm
symbols: {y_0: '\hat{y}_0'}
text: |
  Six rubber cords, picked at random from a mixed batch, were each stretched by a hanging load of mass
  $x$, and their lengths $y$ were measured.

  {{ table(x, y) }}
parts:
  - ask: Find the slope $b$ of the least-squares line $\hat{y} = a + b x$.
    steps:
      - say: The least-squares slope is $S_{xy}/S_{xx}$.
        let: b = slope(x, y)
    answer: b
    unit: mm/kg
    tolerance: 1%
    points: 2
    mistakes:
      - say: That line predicts $x$ from $y$. It is another line, unless the fit is perfect.
        instead: b = 1/slope(y, x)
        credit: 25%
  - ask: Find the intercept $a$ of the least-squares line.
    steps:
      - say: The line passes through the point $(\bar{x}, \bar{y})$.
        let: a = mean(y) - b*mean(x)
    answer: a
    unit: mm
    tolerance: 1%
    mistakes:
      - say: The intercept is $\bar{y} - b \bar{x}$, with a minus sign.
        instead: a = mean(y) + b*mean(x)
  - ask: Use the line to predict the length under a load of $x_0$ = {{ x_0 }}.
    steps:
      - let: y_0 = a + b*x_0
    answer: y_0
    unit: mm
    tolerance: 1%
    mistakes:
      - say: The line does not start from zero. Add the intercept.
        instead: y_0 = b*x_0
  - ask: Find the sample correlation coefficient $r$ between load and length.
    steps:
      - let: r = cor(x, y)
    answer: r
    decimals: 3
    points: 2
    mistakes:
      - say: That is $r^2$, the proportion of the variance that the line explains.
        instead: r = cor(x, y)^2
        credit: 50%
examples:
  worked:
    given: {y: [24, 32, 28, 40, 36, 50], x_0: 3 kg}
    expect: {b: 2.2 mm/kg, a: 19.6 mm, y_0: 26.2 mm, r: 0.8876}
