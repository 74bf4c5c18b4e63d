"""The English words that each language's file gives its own words for, by their sort.

A sort is an entry's `msgctxt`. Each English word here is one that the readers of answers know.
"""

from typing import NamedTuple


class WordList(NamedTuple):
    advice: str  # for translators
    words: str  # with commas between them


WORD_LISTS = {
    "unit": WordList(
        "The unit's names, singular and plural. They also take prefixes, and join each other.",
        "ampere, atmosphere, bar, byte, calorie, cent, coulomb, day, degree, dollar, electronvolt, "
        "euro, farad, foot, gallon, gon, gram, henry, hertz, hour, hp, inch, joule, kelvin, kgf, "
        "knot, liter, meter, metric_pound, mile, minute, mole, month, newton, ohm, ounce, pascal, "
        "percent, pound, PS, radian, revolution, second, tesla, tonne, volt, watt, week, year",
    ),
    "prefix": WordList(
        "How the prefix is spelled at the start of a unit's name.",
        "pico, nano, micro, milli, centi, deci, deca, hecto, kilo, mega, giga, tera",
    ),
    "power before": WordList("As the start of a word, before a unit's name.", "square, cubic"),
    "power after": WordList("After a unit's name, or as its ending.", "squared, cubed"),
    "after a number": WordList(
        "What students write after a number. A word with two meanings is listed under both.",
        "per, *, of, per day, per hour, per year, per month, rpm, rps, kph, celsius, light year, "
        "nautical mile, water, mercury, meter of water, millimeter of water, "
        "kB, MB, GB, rms, thousand, million, billion, trillion, "
        "thousand euro, million euro, billion euro, "
        "gauge, barg, absolute, vacuum, "
        "up, down, left, right, outward, inward, forward, backward, upstream, downstream, "
        "clockwise, counterclockwise, tension, compression, north, south, east, west, rise, drop, "
        "approximately, rounded, exactly, in total, high, deep, long, wide, thick, no unit",
    ),
    "before a number": WordList("What students write before a number.", "about, answer, is, so"),
    "article": WordList("Every article, definite or not.", "the"),
    "joint": WordList("What stands between two values or options.", "and, or, to"),
    "set": WordList("In a set or an interval.", "empty set, all real numbers, infinity"),
    "option": WordList("What stands before an option's letter.", "option"),
    "truth": WordList("A whole answer.", "true, false, yes, no"),
    "function": WordList(
        "Other names of the function in a formula.",
        "sin, tan, cot, arcsin, arctan, sinh, cosh, sqrt",
    ),
    "heading": WordList("Before an item's number, in a file of answers.", "question"),
    "wording": WordList(
        "What a question's own words may say. It can only send an answer to review.",
        "temperature difference, the gauge pressure, positive, negative, how many, "
        "daily, weekly, monthly, yearly",
    ),
}
