"""Small banks written out in full, so that a writer's tests need no question file."""

from pathlib import Path

from examgen.documents.blocks import Equation, Heading, Math, Paragraph, Picture, Table, Text
from examgen.kinds.lms_items import Choice, Essay, Miss, Numeric, Option, Words, bounds
from examgen.lms.neutral import Bank, Part, Problem, Slot, Variant

EVERY_KIND = Path(__file__).with_name("every_kind.yaml")
AWKWARD = r"""a<b & "c" {#1} {2:MC:=x~y} ~ # = %50% :: \n \ ]]> -> &amp; <b>é水</b> \ """.strip()
# Those of a new Moodle site.
_FACES = ":-) :) :-D ;-) :-/ V-. :-P :-p B-) ^-) 8-) :o) :-( :( 8-. :-I :-X 8-o P-| 8-[ xx-P |-."
EMOTICONS = [*_FACES.split(), "}-]", "(grr)", "(h)", "(heart)", "(y)", "(n)", "(martin)", "( )"]
AWKWARD_WORDS = ("a*b", "x}y#z", "p~q", "1:2=3", "R&D &lt;", "%50%", "[html]", "a->b", "end\\")


def say(text):
    return (Paragraph((Text(text),)),)


def picture(alt):
    svg = (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 80 20"><rect x="1" y="1" width="78" '
        f'height="18" fill="none" stroke="black"/><text x="4" y="13" font-size="7">{alt}</text>'
        "</svg>"
    )
    return Picture(svg.encode(), "svg", alt, 40, 10)


def numeric(value, low, high, unit="", **more):
    shown = (Text(unit),) if unit else ()
    return Numeric(bounds(value, low, high), unit=shown, unit_text=unit, **more)


def problem(label, title, variants):
    return Problem(label, title, tuple(variants))


def lone(answer, *, title="Lone", text="A statement.", label="1", sheets=()):
    part = Part("a", say("The ask."), answer, 1, say("The working."))
    return problem(label, title, [Variant(1, say(text), (part,), sheets)])


def bank_of(*problems, title="Test", **more):
    slots = tuple(Slot(one.label, (one,)) for one in problems)
    papers = (tuple(one.label for one in problems),) * len(problems[0].variants)
    return Bank(title, 1, slots, papers, **more)


CHART = (Heading((Text("Chart"),)), picture("A friction chart"))
FORMULAS = (
    Heading((Text("Formulas"),)),
    Table(((Text("Law"),), ()), ((say("Continuity"), (Equation((("Q", "= V A"),)),)),)),
)


def tank(number):
    """Variant 1 has the keys -608 Pa and 4.19e-5 m^3/s; variant 2 has twice those."""
    n = number
    mistake = Miss(bounds(608 * n, 595 * n, 621 * n), 0.375, (Text("Mind the sign."),))
    pressure = numeric(-608 * n, -620 * n, -596 * n, "Pa", symbol=(Math("p"),), misses=(mistake,))
    one = Choice(
        (
            Option((Math(r"\frac{a}{b}"),), credit=0.5, feedback=(Text("Upside down."),)),
            Option((Math(r"\frac{b}{a}"),), right=True),
            Option((Text("neither"),)),
        )
    )
    several = Choice(tuple(Option((Text(w),), right=w != "shape") for w in PROPERTIES), True)
    working = (Equation((("p", r"= \frac{F}{A_{0}}"), ("", f"= {-608 * n}")), number=1),)
    parts = (
        Part("a", say("Find the pressure. The lid weighs 77 N."), pressure, 1.5, working),
        Part("b", say("Find the flow."), numeric(4.19e-5 * n, 4.1e-5 * n, 4.5e-5 * n, "m^3/s"), 2),
        Part("c", say("Sketch it."), Essay(), 2.5, (*say("It slopes."), picture("Model sketch"))),
        Part("d", say("Which ratio?"), one, 1),
        Part("e", say("What matters?"), several, 1),
        Part("f", say("Name the regime."), Words(("laminar", "creeping flow")), 1),
    )
    statement = (*say(f"A tank is {n + 10} m deep."), picture(f"A tank of {n + 10} m"))
    return Variant(number, statement, parts, (CHART,))


PROPERTIES = ("density", "shape", "depth", "gravity")
TANK = bank_of(
    problem("1", "Tank", [tank(1), tank(2)]),
    instructions=say("Work alone."),
    sheets=(FORMULAS,),
    minutes=50,
)
AWKWARD_CHOICE = Choice(
    (
        Option((Text("=" + AWKWARD),), feedback=(Text(AWKWARD),)),
        Option((Text("[plain] right"),), right=True),
    )
)
AWKWARD_BANK = bank_of(
    lone(AWKWARD_CHOICE, title="A {b}: c/d & e", text=AWKWARD),
    lone(Words(AWKWARD_WORDS), label="2"),
    lone(numeric(1.6e-19, 1.568e-19, 1.632e-19, "C"), label="3"),
    lone(numeric(0, -0.5, 0.5, "N"), label="4"),
    lone(numeric(6.02e23, 5.9e23, 6.14e23), label="5"),
    title="Odd / <test>\x01",
)


def pool_bank():
    first, *pool = (
        problem(label, label, (Variant(n, say(label), lone(answer).parts) for n in (1, 2)))
        for label, answer in (
            ("1", numeric(5, 4, 6)),
            ("2.1", numeric(15, 14, 16)),
            ("2.2", numeric(25, 24, 26)),
        )
    )
    slots = (Slot("1", (first,)), Slot("2", tuple(pool), pick=1))
    return Bank("Pools", 1, slots, (("2.2", "1"), ("1", "2.1")), shuffle=True)
