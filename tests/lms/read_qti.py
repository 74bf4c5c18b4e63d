"""Reads QTI 2.1 and 3.0 packages, and marks by running their response processing."""

import re
from xml.etree import ElementTree

from tests.lms.quiz import Box, Question, addresses, unzipped, without_namespaces

OPERATORS = {
    "gte": lambda a, b: a >= b,
    "lte": lambda a, b: a <= b,
    "and": lambda *values: all(values),
    "sum": lambda *values: sum(values),
    "not": lambda value: not value,
    "product": lambda a, b: a * b,
    "match": lambda a, b: a == b,
}


def parsed(data):
    """With 3.0's names turned into 2.1's."""

    def camel(name):
        return re.sub("-(.)", lambda found: found[1].upper(), name)

    root = without_namespaces(ElementTree.fromstring(data))
    for element in root.iter():
        if element.tag.startswith("qti-"):
            element.tag = camel(element.tag.removeprefix("qti-"))
            element.attrib = {camel(name): value for name, value in element.attrib.items()}
    return root


def inner(element):
    return "".join(ElementTree.tostring(child, "unicode", method="html") for child in element)


def evaluated(node, item, values):
    if node.tag == "baseValue":
        return float(node.text) if node.get("baseType") == "float" else node.text
    if node.tag == "variable":
        return values[node.get("identifier")]
    if node.tag == "correct":
        declared = item.find(f"responseDeclaration[@identifier='{node.get('identifier')}']")
        return {value.text for value in declared.iter("value")}
    if node.tag == "mapResponse":
        name = node.get("identifier")
        mapping = item.find(f"responseDeclaration[@identifier='{name}']/mapping")
        total = sum(float(e.get("mappedValue")) for e in mapping if e.get("mapKey") in values[name])
        return min(max(total, float(mapping.get("lowerBound"))), float(mapping.get("upperBound")))
    operands = [evaluated(child, item, values) for child in node]
    if node.tag == "isNull":
        return operands[0] is None
    if node.tag == "stringMatch":
        fold = str if node.get("caseSensitive") == "true" else str.lower
        return fold(operands[0]) == fold(operands[1])
    return OPERATORS[node.tag](*operands)


def run(rules, item, values):
    for rule in rules:
        if rule.tag == "setOutcomeValue":
            assert rule.get("identifier") in values, "an outcome that is not declared"
            values[rule.get("identifier")] = evaluated(rule[0], item, values)
        else:
            taken = next((branch for branch in rule if evaluated(branch[0], item, values)), [])
            run(taken[1:], item, values)


def outcomes(item, responses):
    declared = [*item.findall("responseDeclaration"), *item.findall("outcomeDeclaration")]
    values = dict.fromkeys(element.get("identifier") for element in declared) | responses
    run(item.find("responseProcessing"), item, values)
    return values


def box(item, interaction):
    name = interaction.get("responseIdentifier")
    declared = item.find(f"responseDeclaration[@identifier='{name}']")
    if interaction.tag == "extendedTextInteraction":
        return Box("essay", None, None)
    choices = interaction.findall("simpleChoice")
    right = [value.text for value in declared.iter("value")]
    if declared.get("cardinality") == "multiple":
        kind, key = "several", set(right)
    else:
        kinds = {"float": "number", "string": "words", "identifier": "one"}
        kind = kinds[declared.get("baseType")]
        key = float(right[0]) if kind == "number" else right[0]
    points = outcomes(item, {name: key})["SCORE"]

    def mark(given):
        if choices:
            given = {choices[index].get("identifier") for index in given}
        given = {"number": float, "one": min, "several": set, "words": str}[kind](given)
        return outcomes(item, {name: given})["SCORE"] / points

    conditions = item.findall("responseProcessing/responseCondition")
    (own,) = (c for c in conditions if c.find(f".//variable[@identifier='{name}']") is not None)
    named = {value.text for value in own.findall(".//setOutcomeValue/baseValue")}
    messages = [inner(f) for f in item.findall("modalFeedback") if f.get("identifier") in named]
    return Box(kind, points, mark, list(map(inner, choices)), messages, right[0])


def question(group, item, listed, files):
    body = item.find("itemBody")
    assert not any("style" in element.attrib for element in item.iter())
    boxes = [box(item, node) for node in body.iter() if node.tag.endswith("Interaction")]
    most = float(item.findtext("outcomeDeclaration[@identifier='MAXSCORE']//value"))
    essays = [one for one in boxes if one.kind == "essay"]
    left = most - sum(one.points for one in boxes if one.kind != "essay")
    assert essays or abs(left) < 1e-5
    if len(essays) == 1:
        essays[0].points = left
    for choice in body.findall(".//simpleChoice"):
        choice[:] = []
    feedback = "".join(map(inner, item.findall("modalFeedback[@identifier='SOLUTION']")))
    shown = addresses(inner(body) + feedback)
    assert set(shown) <= listed
    pictures = {address: files[address] for address in shown}
    return Question(group, item.get("title"), inner(body), boxes, feedback, pictures)


def read_test(data):
    files = unzipped(data)
    resources = parsed(files["imsmanifest.xml"]).iter("resource")
    (test,) = (r for r in resources if r.get("type").startswith("imsqti_test_xml"))
    return parsed(files[test.get("href")])


def read_qti(data):
    files = unzipped(data)
    listed = {
        resource.get("href"): {file.get("href") for file in resource.iter("file")}
        for resource in parsed(files["imsmanifest.xml"]).iter("resource")
    }
    assert set().union(*listed.values()) | {"imsmanifest.xml"} == set(files)
    return [
        question(section.get("title"), parsed(files[path]), listed[path], files)
        for section in read_test(data).iter("assessmentSection")
        for path in (reference.get("href") for reference in section.findall("assessmentItemRef"))
    ]
