"""An expression as it is set in print: its terms, its factors, and each fraction's two sides."""

from examgen.maths.expressions.expression import Apply, Expression, apply


def terms(expression: Expression) -> list[tuple[str, Expression]]:
    """Each term with its sign. The first has none."""
    if isinstance(expression, Apply) and expression.operator in ("+", "-"):
        left, right = expression.arguments
        return [*terms(left), (expression.operator + " ", right)]
    return [("", expression)]


def product(factors: list[Expression]) -> Expression:
    return factors[0] if len(factors) == 1 else apply("*", product(factors[:-1]), factors[-1])


def groups(expression: Expression) -> list[Expression]:
    """A product's factors. A fraction ends at the next `*`, so `L/D*V^2/g` is two fractions."""
    if not isinstance(expression, Apply) or expression.operator not in ("*", "/"):
        return [expression]
    left, right = expression.arguments
    if expression.operator == "*":
        return groups(left) + groups(right)
    start = len(chain := groups(left))
    while start and not is_fraction(chain[start - 1]):
        start -= 1
    if start == len(chain):  # a/b/c, or a*(b/c)/d
        start -= 1
    return [*chain[:start], apply("/", product(chain[start:]), right)]


def is_fraction(group: Expression) -> bool:
    return isinstance(group, Apply) and group.operator == "/"


def sides(fraction: Expression) -> tuple[list[Expression], list[Expression]]:
    """The factors above and below the bar of one of `groups`."""
    assert isinstance(fraction, Apply)
    left, right = fraction.arguments
    above = groups(left)
    if len(above) == 1 and is_fraction(above[0]):
        above, below = sides(above[0])
        return above, below + groups(right)
    return above, groups(right)


def negated(expression: Expression) -> Expression:
    """The opposite of an expression, as a person would write it: `a - b` becomes `b - a`."""
    added: list[Expression] = []
    subtracted: list[Expression] = []
    for sign, term in terms(expression):
        unsigned = _unsigned(term)
        was_negative = (sign == "- ") == (unsigned is term)
        (added if was_negative else subtracted).append(unsigned)
    total = added.pop(0) if added else apply("neg", subtracted.pop(0))
    for operator, others in (("+", added), ("-", subtracted)):
        for term in others:
            total = apply(operator, total, term)
    return total


def _unsigned(term: Expression) -> Expression:
    """The term without its opening minus sign, or the same object if it has none."""
    match term:
        case Apply("neg", (inner,)):
            return inner
        case Apply("*" | "/", (left, right)) if (bare := _unsigned(left)) is not left:
            return apply(term.operator, bare, right)
    return term
