"""XML and zip files whose bytes depend on nothing but their content."""

import hashlib
import io
import re
import zipfile
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

from lxml import etree

Element: TypeAlias = Any  # lxml ships no types
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Xml:
    """Makes the elements of one namespace. A trailing `_` frees an attribute from a keyword."""

    namespace: str = ""

    def __call__(self, tag: str, /, *children: Element | str, **attributes: str) -> Element:
        nsmap = {None: self.namespace} if self.namespace else None
        element = etree.Element(etree.QName(self.namespace or None, tag), nsmap=nsmap)
        for name, value in attributes.items():
            element.set(name.removesuffix("_"), _NOT_XML.sub("", value))
        for child in children:
            if not isinstance(child, str):
                element.append(child)
            elif len(element):
                element[-1].tail = (element[-1].tail or "") + _NOT_XML.sub("", child)
            else:
                element.text = (element.text or "") + _NOT_XML.sub("", child)
        return element


def xml_bytes(root: Element, *, indent: bool = True) -> bytes:
    """Write an XML file. `indent` adds spaces between elements, so it is not for running text."""
    return bytes(etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=indent))


def zip_bytes(files: Mapping[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name, date_time=(1980, 1, 1, 0, 0, 0))
            entry.create_system, entry.external_attr = 3, 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def digest(*names: object) -> str:
    """32 hexadecimal digits that stand for these names."""
    return hashlib.sha256("\0".join(map(str, names)).encode("utf-8", "replace")).hexdigest()[:32]


def content_manifest(
    xml: Xml, identifier: str, schema: tuple[str, str], resources: Iterable[Element]
) -> bytes:
    """The imsmanifest.xml of an IMS content package."""
    metadata = xml("metadata", xml("schema", schema[0]), xml("schemaversion", schema[1]))
    listed = xml("resources", *resources)
    return xml_bytes(xml("manifest", metadata, xml("organizations"), listed, identifier=identifier))
