"""Reads a Brightspace question library, and marks as Brightspace's help describes."""

import re
from decimal import Decimal

from tests.lms.quiz import Box, Question, addresses, unzipped
from tests.lms.read_qti12 import parsed

KINDS = {
    "Arithmetic": "number",
    "Multiple Choice": "one",
    "Multi-Select": "several",
    "Short Answer": "words",
    "Long Answer": "essay",
}


def marker(kind, item):
    idents = [label.get("ident") for label in item.findall(".//render_choice//response_label")]
    earning = [c for c in item.iter("respcondition") if c.findtext("setvar") in ("1", "100")]
    wanted = [test for c in earning for test in c.findall("conditionvar/varequal")]

    def number(typed):
        rule = item.find(".//respcond_extension")
        formula = re.fullmatch(r"\((?:\(0(-[\d.]+)\)|([\d.]+))\*\(\{a\}\^0\)\)", rule[0].text)
        assert item.findtext(".//mat_extension/formula") == formula[0]
        places = int(rule.findtext("precision"))
        assert places <= 9
        key = Decimal(f"{Decimal(formula[1] or formula[2]):.{places}f}")
        return float(abs(Decimal(typed) - key) <= Decimal(rule.findtext("tolerance")))

    def words(typed):
        def folded(text, test):
            return text if test.get("case") == "yes" else text.lower()

        return float(any(folded(typed.strip(), t) == folded(t.text, t) for t in wanted))

    def ticked(indexes):
        chosen, right = {idents[index] for index in indexes}, {test.text for test in wanted}
        return float(chosen == right if kind == "several" else chosen <= right)

    return {"number": number, "words": words, "one": ticked, "several": ticked}.get(kind)


def question(group, item, files):
    about = {field[0].text: field[1].text for field in item.iter("qti_metadatafield")}
    kind = KINDS[about["qmd_questiontype"]]
    html = item.findtext("presentation/flow/material/mattext")
    assert kind != "number" or "{" not in html
    said = {entry.get("ident"): entry.findtext(".//mattext") for entry in item.iter("itemfeedback")}
    solution = said.pop(item.get("label"))
    options = [text.text for text in item.findall(".//render_choice//mattext")]
    messages = [text for text in said.values() if text]
    box = Box(kind, float(about["qmd_weighting"]), marker(kind, item), options, messages)
    pictures = {name: files[name] for name in addresses("".join([html, solution, *options]))}
    return Question(group, item.get("title"), html, [box], solution, pictures)


def read_brightspace(data):
    files = unzipped(data)
    (resource,) = parsed(files["imsmanifest.xml"]).iter("resource")
    library = parsed(files[resource.get("href")])
    idents = [part.get("ident") for part in library.iter() if part.tag in ("item", "section")]
    assert len(set(idents)) == len(idents)
    return [
        question(section.get("title"), item, files)
        for section in library.iter("section")
        for item in section.findall("item")
    ]
