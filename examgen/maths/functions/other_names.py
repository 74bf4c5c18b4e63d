"""The function that an author may have meant by a name that does not exist."""

import re
from difflib import get_close_matches

from examgen.maths.functions.known_functions import ALIASES, FUNCTIONS

# What textbooks, calculators, spreadsheets, R and NumPy call them.
_ELSEWHERE = {
    "mean": "avg average",
    "sd": "std stdev stddev",
    "var": "variance",
    "cor": "corr correl corrcoef correlation",
    "cov": "covariance",
    "count": "len length size",
    "quantile": "percentile quartile",
    "normal_cdf": "pnorm normcdf normalcdf normsdist phi",
    "normal_inv": "qnorm norminv invnorm normsinv",
    "t_cdf": "pt",
    "t_inv": "qt invt",
    "chi2_cdf": "pchisq",
    "chi2_inv": "qchisq",
    "f_cdf": "pf",
    "f_inv": "qf",
    "binomial_pmf": "dbinom binompdf",
    "binomial_cdf": "pbinom",
    "poisson_pmf": "dpois",
    "poisson_cdf": "ppois",
    "choose": "binom binomial comb combin ncr",
    "factorial": "fact",
    "mod": "rem remainder",
    "log10": "lg",
    "sqrt": "sqr squareroot",
    "abs": "magnitude modulus",
    "diff": "deriv derivative",
    "integrate": "int integral",
    "at": "subs",
    "if": "ifelse where piecewise",
    "det": "determinant",
    "inv": "inverse",
    "re": "real",
    "im": "imag",
    "arg": "angle phase",
    "conj": "conjugate",
}
_MEANT = {other: name for name, others in _ELSEWHERE.items() for other in others.split()}
_LEAST_LIKENESS = 0.5


def nearest_function(name: str) -> str | None:
    """The known function that is called so elsewhere, or whose name is most like it.

    >>> [nearest_function(name) for name in ("arctan", "stdev", "sqr", "Cos", "k")]
    ['atan', 'sd', 'sqrt', 'cos', None]
    """
    known = {other: meant for other, meant in _MEANT.items() if meant in FUNCTIONS}
    known |= ALIASES | {function.lower(): function for function in FUNCTIONS}
    typed = re.sub("^arc", "a", name.lower())
    found = get_close_matches(typed, known, n=1, cutoff=_LEAST_LIKENESS) if name[1:] else []
    return known[found[0]] if found else None
