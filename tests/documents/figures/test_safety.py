import pytest

from examgen.core.errors import ExamgenError
from examgen.documents.figures.figure_files import picture


def checked(body, prologue=""):
    source = f"""{prologue}<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 96 96"
        xmlns:xlink="http://www.w3.org/1999/xlink">{body}</svg>"""
    return picture("sample.svg", source.encode(), "").data.decode()


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("<script/>", "<script>"),
        ('<script xmlns="http://www.w3.org/1999/xhtml"/>', "<script>"),
        ("<foreignObject/>", "<foreignObject>"),
        ('<a><set attributeName="href" to="other.svg"/></a>', "<set>"),
        ('<rect onClick="f()"/>', "event handler"),
        ('<image href="other.png"/>', "other.png"),
        ('<use xlink:href="other.svg#a"/>', "other.svg"),
        ('<a href="javascript:f()"/>', "outside itself"),
        ('<image href="data:image/svg+xml,x"/>', "outside itself"),
        ('<g xml:base="other/"/>', "outside itself"),
        ('<rect fill="url(other.svg#a)"/>', "other.svg"),
        ("<rect style=\"fill: URL( 'other.svg#a' )\"/>", "other.svg"),
        ('<rect style="fill: url(#a); stroke: url(other.svg#a)"/>', "other.svg"),
        (r"<style>g { fill: u\72l(other.svg#a) }</style>", "other.svg"),
        ('<style>@im<!-- -->port "other.css";</style>', "@import"),
    ],
)
def test_code_and_outside_references_are_refused(body, cause):
    with pytest.raises(ExamgenError, match=cause):
        checked(body)


def test_entities_are_refused():
    with pytest.raises(ExamgenError, match="entities"):
        checked("<text>&word;</text>", '<!DOCTYPE svg [<!ENTITY word "water">]>')


def test_a_style_sheet_instruction_is_dropped():
    assert "other.css" not in checked("", '<?xml-stylesheet href="other.css"?>')


def test_what_matplotlib_writes_is_kept():
    prologue = """<?xml version="1.0" encoding="utf-8" standalone="no"?>
        <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">"""
    kept = checked(
        """<style type="text/css">*{stroke-linejoin: round}</style>
        <use xlink:href="#tick" clip-path="url(#p1)" transform="scale(1 -1)"/>
        <image xlink:href="data:image/png;base64,&#10;AAAA"/>""",
        prologue,
    )
    assert all(piece in kept for piece in ("#tick", "url(#p1)", "data:image/png"))
    assert "DOCTYPE" not in kept


def test_what_inkscape_writes_is_kept():
    body = """<g xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"
        inkscape:label="Layer (1)" inkscape:only_selected="false">
        <path style="marker-end:url(&quot;#Arrow&quot;)"/></g>"""
    assert "#Arrow" in checked(body)


def test_a_draw_io_label_falls_back_to_its_plain_text():
    kept = checked(
        """<switch><foreignObject><div xmlns="http://www.w3.org/1999/xhtml">Pump</div>
        </foreignObject><text>Pump</text></switch>
        <switch><g requiredFeatures="Extensibility"/>
        <a xlink:href="help.html"><text>Text is not SVG</text></a></switch>"""
    )
    assert "<text>Pump</text>" in kept
    assert "foreignObject" not in kept
    assert "not SVG" not in kept
