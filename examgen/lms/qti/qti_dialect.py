"""QTI 2.1 and 3.0 have one structure and two spellings. The writers use 2.1's names."""

import re
from dataclasses import dataclass

from lxml import etree

from examgen.lms.xml_files import Element, Xml


@dataclass(frozen=True)
class Dialect:
    html: Xml
    manifest: Xml
    schema: tuple[str, str]
    schema_file: str
    version: str  # as it ends a resource's type

    @property
    def is_3(self) -> bool:
        return self.version == "v3p0"

    def __call__(self, tag: str, /, *children: Element | str, **attributes: str) -> Element:
        if self.is_3:
            tag = "qti-" + _dashed(tag)
            attributes = {_dashed(name): value for name, value in attributes.items()}
        return self.html(tag, *children, **attributes)

    def root(self, tag: str, /, *children: Element, **attributes: str) -> Element:
        root = self(tag, *children, **attributes)
        location = f"{self.html.namespace} {self.schema_file}"
        root.set("{http://www.w3.org/2001/XMLSchema-instance}schemaLocation", location)
        return root

    def content(self, html: str, tag: str = "div") -> Element:
        """HTML as elements of the item. QTI allows no `style`, and 2.1 has only MathML 2."""
        root = etree.fromstring(f'<{tag} xmlns="{self.html.namespace}">{html}</{tag}>')
        for element in root.iter():
            element.attrib.pop("style", None)
            if not self.is_3:
                element.attrib.pop("voffset", None)
        return root

    def body(self, html: str) -> Element:
        """The content of a feedback or rubric block."""
        return self("contentBody", self.content(html)) if self.is_3 else self.content(html)


def _dashed(name: str) -> str:
    return re.sub("[A-Z]", lambda capital: "-" + capital[0].lower(), name)


QTI_21 = Dialect(
    Xml("http://www.imsglobal.org/xsd/imsqti_v2p1"),
    Xml("http://www.imsglobal.org/xsd/imscp_v1p1"),
    ("QTIv2.1 Package", "1.0.0"),
    "http://www.imsglobal.org/xsd/qti/qtiv2p1/imsqti_v2p1.xsd",
    "v2p1",
)
QTI_3 = Dialect(
    Xml("http://www.imsglobal.org/xsd/imsqtiasi_v3p0"),
    Xml("http://www.imsglobal.org/xsd/qti/qtiv3p0/imscp_v1p1"),
    ("QTI Package", "3.0.0"),
    "https://purl.imsglobal.org/spec/qti/v3p0/schema/xsd/imsqti_asiv3p0_v1p0.xsd",
    "v3p0",
)
