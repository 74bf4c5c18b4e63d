"""Reading a numeric answer, apart from judging it. The key is not known here."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from examgen.core import limits
from examgen.core.messages import cached_by_locale, say, sentences
from examgen.maths.notation.numbers import prints_commas
from examgen.maths.responses.conversion import Asked
from examgen.maths.responses.exact_values import leading_exact_value
from examgen.maths.responses.numerals import DecimalMark, Numeral, either_way, leading_number
from examgen.maths.responses.other_languages import UNIT_WORDS, any_spelling, translations
from examgen.maths.responses.qualifiers import OPPOSITE, directions
from examgen.maths.responses.spelling import plainly
from examgen.maths.responses.unit_ratios import is_angle
from examgen.maths.responses.unit_readings import UnitReading
from examgen.maths.units.currencies import BEFORE_A_NUMBER, with_sign


class Value(NamedTuple):
    """One reading of an answer."""

    number: float  # in the unit asked for
    digits: str  # for counting significant figures; empty for a fraction
    note: str = ""  # which reading this is, where there are several
    doubt: str = ""  # why a person should confirm this reading before it scores


class Answer(NamedTuple):
    """All readings of an answer. Even an unclear one may have a number that later parts used."""

    values: tuple[Value, ...]  # the likeliest first
    bare: bool = False  # no unit was written
    unclear: str = ""  # why a person must read it
    misfit: str = ""  # why it is surely wrong


_PLAIN = re.compile(
    r"(?:[A-Za-z](?:_\w+)? = )?(?P<sign>-?)"
    r"(?P<body>(?P<may_group>[1-9]\d{0,2}[.,]\d{3})|\d+(?:[.,]\d+)?)"
    r"(?:(?:[eE]| ?[x×*] ?10\^)(?P<power>[-+]?\d{1,2}))?(?P<unit> [A-Za-z%][^=~]*|)",
    re.ASCII,
)
_WITH_CARETS = str.maketrans({"²": "^2", "³": "^3"})
_MONTH = (
    r"(?:jan|feb|m[aä]r|mrz|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])"
    r"(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?"
)
_DATE = re.compile(
    r"\d{4}-\d\d-\d\d(?:[ T][\d:.]+)?|\d{1,2}([-/.])\d{1,2}\1(?:\d\d|\d{4})(?: [\d:]+)?"
    rf"|\d{{4}}/\d\d?/\d\d?|\d\d?[-. /]+{_MONTH}\.?(?:[- /]\d+)?|{_MONTH}[-. /]+\d+",
    re.IGNORECASE,
)
_OPENING = re.compile(
    r"(?:\(?\d{0,2}[a-z]\)|\d{0,2}[a-z][.:](?= )|[^\W\dπ][\w ]{0,40}:|[~=:'`]|[-=]>|[→⇒∴]"
    r"|(?:the |my |final )*(?:[^\W\d]\w* ){1,3}(?:is|equals|was)\b(?! not)"
    r"|(?:about|approx(?:imately)?|around|roughly|ca|circa|ans(?:wer)?|it's|so)\b\.?) ?",
    re.IGNORECASE,
)
_BEFORE_THE_NUMBER = re.compile(r"(?:[^\W\d]\w*+|\W)+")
_EQUALS = re.compile(r"(?<![<>!=/])(?:~?=>?|~)")
_ALTERNATIVE = re.compile(r"[;<>≤≥≠!]|, |\b(?:or|and|not|if)\b", re.IGNORECASE)
_WORKING = re.compile(r"[-+*/^(·√]| x ")
_TERM = re.compile(r"-?[\d.]+( ?)([^\W\d]\w*|(?<= )[^\W\d][\w ]*)")  # 2.3RC
_COUNTING = re.compile(r"\d+ ?(?:[CP] ?\d+|!)")  # 22C2 is no charge, and 5! is not 5
_POWER_OF_E = re.compile(
    r"[-+]? ?\d*(?:(?P<decimals>[.,]\d+) ?| ?(?:[*·x] ?)?|[.,]\d+ ?[*·x] ?)e ?\^"
)
_RESTATED = re.compile(r"(.*[^ (]) ?(?:\( ?(?:or )?([-+~.\d].*)\)|(?: or|;|,) ([-+.\d].*))")
_MONEY = re.compile(rf"([-+]?) ?({BEFORE_A_NUMBER}) ?(?=[-+]?[.,]?\d)")
_UNCERTAINTY = re.compile(r" ?(?:±|\+/?-) ?[\d.,]+(?:[eE][-+]?\d+)?%?")
_TWO_STEPS = re.compile(
    r"(?P<sign>-?)(?P<large>\d+) ?(?:(?P<ft>ft|feet|foot|')|(?P<h>h|hrs?|hours?)|(?P<deg>°)"
    r"|(?P<min>mins?|minutes?))[ ,.-]{0,2}(?:and )?(?P<small>\d\d?(?:\.\d+)?) ?"
    r"(?(ft)(?:in|inch(?:es)?|\"|'')|(?(min)(?:s|secs?|seconds?)|(?(h)(?:mins?|minutes?)|')))\.?",
    re.ASCII,
)
_WRAPPERS = ("()", "[]", "{}", '""', "''", "**", "``")
_AGREEMENT = 0.01  # between two statements of one answer


def read_answer(text: str, asked: Asked, decimal: DecimalMark = DecimalMark.UNKNOWN) -> Answer:
    """Every reasonable reading of `text`, in the unit asked for.

    >>> from examgen.maths.units.definitions import parse_unit
    >>> read_answer("h = 3 1/2 m", Asked(parse_unit("cm"))).values[0].number
    350.0
    """
    if len(text) > limits.ANSWER_CHARACTERS:
        return _unclear(say("This is too long to be read as a number."))
    return _read_plain(text, asked, decimal) or read_any(text, asked, decimal)


def _read_plain(text: str, asked: Asked, decimal: DecimalMark) -> Answer | None:
    """A short cut for most answers: a plain number, and a unit that was met before."""
    plain = _PLAIN.fullmatch(text)
    if plain is None:
        return None
    sign, body, may_group, power, rest = plain.groups()
    unit = asked.readings.get(rest if rest.isascii() else rest.translate(_WITH_CARETS))
    if unit is None or len(unit.conversions) != 1 or unit.unclear or unit.reversed:
        return None
    readings: Sequence[tuple[str, str, str]]  # the digits, a note and a doubt
    if may_group and ("," in body or decimal is not DecimalMark.UNKNOWN or prints_commas()):
        if power and (decimal is DecimalMark.COMMA or prints_commas()):
            return None
        readings = either_way(body[:-4], body[-4], body[-3:], decimal)
    else:
        readings = [(body.replace(",", "."), "", "")]
    factor, offset, how, why = unit.conversions[0]
    values = []
    for digits, note, doubt in readings:
        number = float(f"{sign}{digits}e{power}" if power else sign + digits) * factor + offset
        if not math.isfinite(number):
            return None
        note = sentences(note, how) if note else how
        values.append(Value._make((number, digits, note, doubt or why)))
    return Answer._make((tuple(values), unit.bare, "", unit.misfit))


@cached_by_locale(maxsize=4096)
def read_any(text: str, asked: Asked, decimal: DecimalMark) -> Answer:
    """As `read_answer`, without its short cut."""
    text = plainly(text)
    answer = _value(text, asked, decimal)
    if not answer.unclear:
        return answer
    if _DATE.fullmatch(text):
        return _unclear(say("This is a date: a spreadsheet may have rewritten a fraction."))
    answer = _among_words(text, asked, decimal)
    others = (_among_words(english, asked, decimal) for english in _in_english(text))
    if answer.unclear:
        answer = next((other for other in others if not other.unclear), answer)
    return _after_a_direction(text, answer, asked)


def _after_a_direction(text: str, answer: Answer, asked: Asked) -> Answer:
    """The answer, whose sign is in doubt if a direction stands before it: "down: 12 N"."""
    before = _BEFORE_THE_NUMBER.match(text)
    label = before[0].replace("_", " ") if before else ""
    ways = directions(" , ".join([label, *translations(label, *UNIT_WORDS)]))
    if ways <= {asked.positive}:
        return answer
    values = answer.values
    doubt = say("It scores if the direction in words stands for the sign.")
    negated = tuple(value._replace(number=-value.number, doubt=doubt) for value in values)
    if OPPOSITE.get(asked.positive) in ways:
        doubt = say("It scores if the direction in words agrees with the sign.")
        values = tuple(value._replace(doubt=doubt) for value in values)
    return answer._replace(values=values + negated)


def _in_english(text: str) -> Iterator[str]:
    """The text with the words before its number translated, or with those of "2 h 30 min"."""
    words = _BEFORE_THE_NUMBER.match(text)
    denial = rf"\b{any_spelling('truth', 'no')} "  # "no es 3 m"
    if words and not re.search(denial, words[0], re.IGNORECASE):
        for english in translations(words[0], "before a number", "article"):
            yield english + text[words.end() :]
    yield from filter(_TWO_STEPS.fullmatch, translations(text, "unit", "joint"))


def _value(text: str, asked: Asked, decimal: DecimalMark) -> Answer:
    """Read a number or an exact value, then perhaps a unit, and nothing else."""
    if not asked.unit.text and _COUNTING.fullmatch(text):
        return _unclear(say("This count has not been worked out."))
    plain, power_of_e = _quantity(text, asked, decimal), _POWER_OF_E.match(text)
    exact = _exact(text, asked) if plain.unclear or power_of_e else None
    if exact is None or plain.unclear:
        return exact or plain
    # 9e^3 is 9·e³, but 4.19e^-3 is as likely to be a power of ten.
    if power_of_e and power_of_e["decimals"]:
        return plain._replace(values=plain.values + exact.values)
    doubt = say("It scores if e^ stands for a power of ten.")
    tens = tuple(value._replace(doubt=doubt) for value in plain.values)
    return exact._replace(values=exact.values + tens)


def _exact(text: str, asked: Asked) -> Answer | None:
    """Read an exact value such as 2√3, then perhaps a unit."""
    exact = leading_exact_value(text)
    if exact is None:
        return None
    numerals, unit = list(exact.numerals), asked.read(exact.rest)
    if unit.bare and exact.may_be_radians and is_angle(asked.unit):
        doubt = say("It scores if it is in radians.")
        numerals.append(Numeral(asked.unit.from_si(numerals[0].number), "", doubt=doubt))
    if asked.context.prints(exact.text):
        doubt = say("It scores unless it is only copied from the question.")
        numerals = [numeral._replace(doubt=doubt) for numeral in numerals]
    answer = _converted(numerals, unit)
    if exact.unfinished:
        return answer._replace(unclear=say("This calculation has not been worked out."))
    return answer


def _quantity(text: str, asked: Asked, decimal: DecimalMark) -> Answer:
    """Read a number, then perhaps a unit, and nothing else."""
    money = _MONEY.match(text)
    numerals, rest = leading_number(money[1] + text[money.end() :] if money else text, decimal)
    if not numerals:
        if re.search(r"^[^\W\d]\D* -?\.?\d", text):
            return _unclear(say("What stands before the number may change its meaning."))
        return _unclear(say("This is not a number."))
    if "±" in rest or "+" in rest:
        rest = _UNCERTAINTY.sub("", rest, count=1)
    if money:
        multiple = re.match(r" ?(?:[kKMmB]|MM|[mb]n|mil|thousand|million|billion)\b|", rest)
        cut = multiple.end() if multiple else 0
        rest = f"{rest[:cut]} {with_sign(money[2], rest[cut:].strip())}"
    return _converted(numerals, asked.read(rest))


def _converted(numerals: list[Numeral], unit: UnitReading) -> Answer:
    """Each reading of the number with each reading of the unit."""
    values = tuple(
        Value(number * factor + offset, digits, sentences(note, how), doubt or why)
        for number, digits, note, doubt in numerals
        for factor, offset, how, why in unit.conversions
    )
    if unit.reversed and numerals[0].number < 0:
        doubt = say("It has both a minus sign and the negative direction, which may say one thing.")
        values = tuple(
            value._replace(number=sign * value.number, doubt=doubt)
            for value in values
            for sign in (-1, 1)
        )
    if not all(math.isfinite(value.number) for value in values):
        return _unclear(say("This number is too large to work with."))
    return Answer(values, unit.bare, unit.unclear, unit.misfit)


def _among_words(text: str, asked: Asked, decimal: DecimalMark) -> Answer:
    """The answer after a label or some working, in brackets, or stated twice."""
    while opening := _OPENING.match(text):
        text = text[opening.end() :]
        if text.startswith("- ") and opening[0].strip()[-1] not in "=:~":
            return _unclear(say("The dash may or may not be a minus sign."))
    inner = text.rstrip(".")
    if len(inner) > 2 and inner[0] + inner[-1] in _WRAPPERS:
        return _unwrapped(inner, asked, decimal)
    label, _, rest = text.partition(" ")
    if asked.context.names_the_answer(label) and leading_number(rest, decimal)[0]:
        text = rest  # pH 2.62
    *earlier, last = (piece.strip() for piece in _EQUALS.split(text))
    answer = _statement(last, asked, decimal)
    for piece in earlier:
        if _ALTERNATIVE.search(piece):
            return _two_answers()
        if leading_number(piece, decimal)[0]:
            before = _quantity(piece, asked, decimal)
            is_working = (before.unclear or before.misfit) and _is_working(piece, asked)
            if not is_working and not _agree(before, answer):
                return _two_answers()
    return answer


def _is_working(piece: str, asked: Asked) -> bool:
    """Whether this is a calculation, and not an answer followed by the label of another."""
    if (term := _TERM.fullmatch(piece)) and (not term[1] or asked.context.is_of_givens(term[2])):
        return True
    return bool(_WORKING.search(piece[1:])) and not re.search(r"[\w)] [^\W\d]\w*$", piece)


def _unwrapped(text: str, asked: Asked, decimal: DecimalMark) -> Answer:
    """Read what stands in brackets or quotes. Round brackets may mean a negative number."""
    answer = _among_words(text[1:-1].strip(), asked, decimal)
    if text[0] != "(":
        return answer
    doubt = say("It scores if the brackets mean a negative number, as in accounts.")
    negated = [value._replace(number=-value.number, doubt=doubt) for value in answer.values[:2]]
    as_typed = list(answer.values)
    if asked.unit.is_money:
        doubt = say("It scores unless the brackets mean a negative number, as in accounts.")
        as_typed = [value._replace(doubt=doubt) for value in as_typed]
    return answer._replace(values=(*as_typed, *negated))


def _statement(text: str, asked: Asked, decimal: DecimalMark) -> Answer:
    """One quantity, which may be given again in another unit: "702 kPa (101.8 psi)"."""
    while opening := _OPENING.match(text):
        text = text[opening.end() :]
    answer = _value(_in_one_unit(text), asked, decimal)
    if answer.unclear and (twice := _RESTATED.fullmatch(text)):
        first = _value(twice[1], asked, decimal)
        second = _quantity((twice[2] or twice[3]).lstrip("~ "), asked, decimal)
        if _agree(first, second) and not (first.bare and second.bare):
            return first
        return _two_answers() if first.values and second.values else answer
    return answer


def _in_one_unit(text: str) -> str:
    """Feet and inches, or the like, as one quantity. It is a fraction, so it claims no figures.

    >>> _in_one_unit("8 ft 2 in")
    '98.000000/12 ft'
    """
    match = _TWO_STEPS.fullmatch(text)
    if match is None:
        return text
    unit = next(name for name in ("ft", "h", "deg", "min") if match[name])
    steps, small = 12 if unit == "ft" else 60, float(match["small"])
    total = float(match["large"]) * steps + small
    return f"{match['sign']}{total:f}/{steps} {unit}" if small < steps else text


def _agree(first: Answer, second: Answer) -> bool:
    return not (first.unclear or first.misfit or second.unclear or second.misfit) and any(
        math.isclose(one.number, other.number, rel_tol=_AGREEMENT)
        for one in first.values
        for other in second.values
    )


def _unclear(reason: str) -> Answer:
    return Answer((), unclear=reason)


def _two_answers() -> Answer:
    return _unclear(say("There is more than one answer here."))
