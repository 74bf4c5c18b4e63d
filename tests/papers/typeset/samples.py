"""Documents that between them hold every kind of block."""

import io

import pypdfium2

from examgen.core.errors import Place
from examgen.documents import blocks as m


def words(text):
    return (m.Text(text),)


def paragraph(text):
    return m.Paragraph(words(text))


def schematic(label="D = 10 cm", width=110, height=40):
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}">'
        f'<rect x="1" y="1" width="{width - 2}" height="{height - 2}" fill="none" stroke="black" '
        f'stroke-width="0.3"/><text x="8" y="12" font-size="4" font-family="Libertinus Serif">'
        f"{label}</text></svg>"
    )
    return m.Picture(svg.encode(), "svg", "A pipe", width, height)


STATEMENT = m.Paragraph(
    (
        m.Text("A plate with a "),
        m.Amount(r"5\,\mathrm{cm}", "5 cm"),
        m.Text(" hole meters water ("),
        m.Math(r"\rho = 1000\,\mathrm{kg/m^3}"),
        m.Text(") in a level pipe at 30°. The jet narrows to 60% of the hole's area, and a "),
        m.Styled("emphasis", words("mercury")),
        m.Text(" manometer across the plate shows the drop. Take "),
        m.Styled("strong", words("gauge")),
        m.Text(" pressures throughout, and write "),
        m.Styled("code", words("x^2")),
        m.Text(" for a square."),
    )
)
WORKING = (
    paragraph("No head is lost while the flow converges."),
    m.Equation(
        (
            (r"\Delta p", r"= \frac{\rho}{2}\left[\left(\frac{Q}{A_2}\right)^2 - V_1^2\right]"),
            ("Q", r"= A_1 A_2 \sqrt{\frac{2\,\Delta p}{\rho\,(A_1^2 - A_2^2)}} \sin 40^\circ"),
            ("", r"= \boxed{4.19\times10^{-3}\,\mathrm{m^3/s}}"),
        ),
        1,
    ),
    m.Aside("Accepted:", words("0.00411 to 0.00427 m³/s")),
)
OPTIONS = tuple(map(words, ("laminar", "transitional", "turbulent")))
ITERATION = m.Table(
    (words("Pass"), (m.Math("f"),), (m.Math("V"), m.Text(" (m/s)"))),
    tuple(tuple((paragraph(cell),) for cell in (str(n), "0.01501", "3.876")) for n in range(1, 4)),
)
NOTES = m.Panel(
    "Instructions",
    (m.Bullets(((paragraph("Closed book."),), (paragraph("Show your work. " * 9),))),),
)


def problem(number=1, *, solved=False, figure=None, room=40):
    box = m.AnswerBox(f"{number}a", (m.Math("Q ="),), (m.Math(r"\mathrm{m^3/s}"),))
    hint = m.Aside("Hint:", words("The manometer balances the drop."))
    formula = m.AnswerBox(f"{number}c", (m.Math("h ="),), (), wide=True)
    bodies = (
        (WORKING, (ITERATION, m.Options(OPTIONS, (2,))), WORKING[:2])
        if solved
        else (
            (hint, m.WorkRoom(room, (box,))),
            (m.Options(OPTIONS),),
            (m.WorkRoom(room, (formula,)),),
        )
    )
    asks = ("Find the flow rate.", "Which regime is it?", "Give the head as a formula. " * 5)
    parts = tuple(
        m.PartBlock(label, "3 points", (paragraph(ask),), body)
        for label, ask, body in zip("abc", asks, bodies, strict=True)
    )
    figures = (figure or schematic(),)
    place = Place(f"question_{number}.yaml", 1)
    title = words("Orifice meter")
    return m.ProblemBlock(
        f"Problem {number}", title, "9 points", (STATEMENT,), figures, parts, place
    )


def document(*content, code="K7M2", **options):
    facts = {
        "course": "Fluid Mechanics",
        "details": (("Time allowed", "50 minutes"), ("Total", "27 points")),
        "name_lines": (("Name", ""), ("Student ID", "")),
    }
    return m.Document("Test 2", code, content, **facts | options)


def page_texts(pdf):
    """Each page's text, with single spaces."""
    pages = pypdfium2.PdfDocument(io.BytesIO(pdf))
    return [" ".join(page.get_textpage().get_text_range().split()) for page in pages]


def ink_boxes(pdf):
    """For each page, the left, top, right and bottom margins that hold no ink, in millimetres."""
    margins = []
    for page in pypdfium2.PdfDocument(io.BytesIO(pdf)):
        image = page.render(scale=1).to_pil().convert("L").point(lambda level: level < 200)
        left, top, right, bottom = image.getbbox()
        pixels = (left, top, image.width - right, image.height - bottom)
        margins.append([length * 25.4 / 72 for length in pixels])
    return margins
