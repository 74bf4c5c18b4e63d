"""Refuses an SVG that could run code, or reach for another file, in a typesetter or a browser."""

import re

from lxml import etree

from examgen.core.errors import ExamgenError, Place

SVG = "{http://www.w3.org/2000/svg}"
_HTML = "{http://www.w3.org/1999/xhtml}"
_XML_BASE = "{http://www.w3.org/XML/1998/namespace}base"
_ACTIVE = frozenset(
    {"script", "foreignobject", "handler", "listener", "iframe", "embed", "object", "audio"}
    | {"video", "animate", "set", "animatemotion", "animatetransform", "animatecolor", "discard"}
)
# An SVG inside a data: address could hide anything that is refused here.
_LOCAL = re.compile(r"\s*(#|data:image/(png|jpe?g|gif|webp)[;,])", re.IGNORECASE)
_CSS_URL = re.compile(r"url\(\s*['\"]?([^)]{0,80})", re.IGNORECASE)
_CSS_FETCH = re.compile(r"@import|image-set\(|\bsrc\(|expression\(", re.IGNORECASE)
_CSS_ESCAPE = re.compile(r"\\([0-9a-fA-F]{1,5})\s?|\\(.)")
_EMBED = "Embed images in the SVG as PNG or JPEG, and remove links."


def parse_svg(name: str, data: bytes) -> etree._Element:
    """The root of a drawing that is safe to show, without what only its editor needs."""
    parser = etree.XMLParser(
        resolve_entities=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
        huge_tree=b"base64," in data and b"<!ENTITY" not in data,
    )
    try:
        root = etree.fromstring(data.lstrip(), parser)
    except etree.XMLSyntaxError as error:
        raise ExamgenError(
            f"the figure is not a well-formed SVG: {error.msg}.",
            Place(name),
            "Check that every tag is closed, and write & as &amp; and < as &lt;.",
        ) from None
    declarations = root.getroottree().docinfo.internalDTD
    declares_entities = declarations is not None and declarations.entities()
    if declares_entities or list(root.iter(etree.Entity)):
        raise ExamgenError(
            "the figure uses XML entities.", Place(name), "Type the characters, or save plain SVG."
        )
    if root.tag != f"{SVG}svg":
        raise ExamgenError(
            "the figure is not an SVG drawing.",
            Place(name),
            f'It must start <svg xmlns="{SVG[1:-1]}" …>, or use draw.canvas.',
        )
    _drop_editor_extras(root)
    for element in root.iter():
        _check(element, name)
    return root


def _drop_editor_extras(root: etree._Element) -> None:
    """Remove metadata, and draw.io's help link and HTML labels, which have plain fallbacks."""
    root.attrib.pop("content", None)
    for switch in list(root.iter(f"{SVG}switch")):
        if (
            switch.find(f"{SVG}g[@requiredFeatures]") is not None
            and switch.find(f"{SVG}a") is not None
        ):
            switch.getparent().remove(switch)
        elif len(switch) > 1:
            for html in switch.findall(f"{SVG}foreignObject"):
                switch.remove(html)
    etree.strip_elements(root, f"{SVG}metadata", with_tail=False)


def _check(element: etree._Element, name: str) -> None:
    tag = element.tag.rpartition("}")[2]
    if tag.lower() in _ACTIVE or element.tag.startswith(_HTML):
        raise ExamgenError(
            f"the figure holds <{tag}>, which is not allowed.",
            Place(name),
            "A figure is a still drawing. Remove it, or save the file as plain SVG.",
        )
    if tag == "style":
        _check_css("".join(element.itertext()), name)
    for key, value in element.attrib.items():
        attribute = key.rpartition("}")[2].lower()
        if attribute.startswith("on") and not key.startswith("{"):
            raise ExamgenError(
                f'the figure has the event handler "{attribute}".', Place(name), "Remove it."
            )
        if attribute in ("href", "src") or key == _XML_BASE:
            _check_address(value, name)
        elif "(" in value and attribute != "transform":
            _check_css(value, name)


def _check_css(css: str, name: str) -> None:
    css = _CSS_ESCAPE.sub(lambda m: chr(int(m[1], 16)) if m[1] else m[2], css)
    if fetch := _CSS_FETCH.search(css):
        raise ExamgenError(f'the figure\'s style uses "{fetch[0]}".', Place(name), _EMBED)
    for address in _CSS_URL.findall(css):
        _check_address(address, name)


def _check_address(address: str, name: str) -> None:
    if not _LOCAL.match(address):
        raise ExamgenError(
            f'the figure refers to "{address[:60]}", outside itself.', Place(name), _EMBED
        )
