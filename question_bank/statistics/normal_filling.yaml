title: Filling bags
topics: [normal distribution, sampling distributions]
difficulty: easy
given:
  L: {choices: [250, 400, 500, 750], unit: g}
  sigma: {from: 4, to: 12, step: 0.5, unit: g}
  margin: {from: 0.4, to: 1.1, step: 0.05, hidden: true}
  mu: {let: L + margin*sigma, step: 0.5, unit: g}
  n: {choices: [3, 4, 5]}
  q: {choices: [1, 2, 2.5, 5], unit: '%'}
symbols: {P_1: 'P(X < L)', P_n: 'P(\bar{X} < L)', mu_new: '\mu_{\mathrm{new}}'}
text: |
  A machine fills bags with a labelled mass of $L$ = {{ L }}. The mass $X$ in a bag is normally
  distributed, with mean $\mu$ = {{ mu }} and standard deviation $\sigma$ = {{ sigma }}. Use a table of
  the standard normal distribution, or a calculator.
parts:
  - ask: Find the probability that a bag contains less than the labelled mass.
    steps:
      - say: Standardise the labelled mass.
        let: z = (L - mu)/sigma
      - say: The probability is the area under the standard normal curve to the left of $z$.
        let: P_1 = normal_cdf(z)
    answer: P_1
    points: 2
    mistakes:
      - say: That is the area to the right, the proportion of bags that are not underweight.
        instead: P_1 = 1 - normal_cdf(z)
        credit: 50%
  - ask: >-
      Find the probability that the mean mass of a random sample of $n$ = {{ n }} bags is less than the
      labelled mass.
    hint: The mean of several bags varies less than one bag does.
    steps:
      - say: The sample mean is normal, with standard error $\sigma/\sqrt{n}$.
        let: z_n = (L - mu)/(sigma/sqrt(n))
      - let: P_n = normal_cdf(z_n)
    answer: P_n
    points: 2
    mistakes:
      - say: Divide the standard deviation by $\sqrt{n}$, and not by $n$.
        instead: z_n = (L - mu)/(sigma/n)
        credit: 25%
  - ask: >-
      To what mean must the machine be set so that only $q$ = {{ q }} of bags contain less than the
      labelled mass, if $\sigma$ is unchanged?
    steps:
      - say: Find the $z$-score with an upper-tail probability of $q$.
        let: z_q = normal_inv(1 - q)
      - say: The mean must lie $z_q$ standard deviations above the labelled mass.
        let: mu_new = L + z_q*sigma
    answer: mu_new
    unit: g
    decimals: 1
    tolerance: 0.1 g
    points: 2
    mistakes:
      - say: Only underweight bags matter, so all of the probability lies in one tail.
        instead: z_q = normal_inv(1 - q/2)
        credit: 50%
      - say: The mean must lie above the label, and not below it.
        instead: mu_new = L - z_q*sigma
        credit: 25%
examples:
  worked:
    given: {L: 500 g, sigma: 5 g, mu: 505 g, n: 4, q: 2.5 %}
    expect: {P_1: 0.1587, P_n: 0.02275, mu_new: 509.8 g}
