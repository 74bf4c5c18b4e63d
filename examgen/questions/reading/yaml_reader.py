"""YAML to plain lists, mappings and `Word`s, with YAML's own traps explained.

Every scalar stays text, so `no`, `1e-6`, `010` and `0.60` reach the schema as they were typed.
"""

import re
from typing import Any, NoReturn

import yaml

from examgen.core import limits
from examgen.core.errors import ExamgenError, Faults, Place
from examgen.questions.reading.file_text import Word, decode

_ENTRY = re.compile(r"(\s*(?:- +)*(?:\w+: +)?)(.*)")
_QUOTE = "Put the text in single quotes, or start it on the next line after a |."
_MOST_REPAIRS = 20


def read_yaml(data: bytes, file: str, faults: Faults) -> Any:
    """The file's content. Slips that can be read past go to `faults`; others are raised."""
    lines = decode(data, file).split("\n")
    for _ in range(_MOST_REPAIRS):
        text = "\n".join(lines)
        try:
            root = yaml.compose(text, yaml.SafeLoader)
        except RecursionError:
            raise ExamgenError("the file is nested too deeply.", Place(file, 1)) from None
        except yaml.reader.ReaderError as error:
            place = Place(file, text.count("\n", 0, error.position) + 1)
            raise ExamgenError("there is a control character.", place, "Retype the line.") from None
        except yaml.MarkedYAMLError as error:
            if not _repair(lines, error, file, faults):
                break
        else:
            return None if root is None else _Converter(text, file, faults).convert(root, 0)
    raise ExamgenError.of(faults.found)


def _repair(lines: list[str], error: yaml.MarkedYAMLError, file: str, faults: Faults) -> bool:
    """Explain a syntax error, and mend its line if that lets reading go on."""
    problem = error.problem or ""
    marks = [m.line for m in (error.problem_mark, error.context_mark) if m and m.line < len(lines)]
    for number, text in enumerate(lines[: max(marks, default=0) + 1]):  # YAML stumbles further on
        if re.match(r" *(?:- +)*(?:\w+:|-)?\xa0", text):
            message = "there is a no-break space here, as text pasted from a web page often has."
            faults.add(message, Place(file, number + 1), "Retype it as a plain space.")
            lines[number] = text.replace("\xa0", " ")
            return True
    for number in marks:
        diagnosis = _diagnose(lines[number], problem)
        if diagnosis:
            message, hint, lines[number] = diagnosis
            faults.add(message, Place(file, number + 1), hint)
            return bool(lines[number])
    unclosed = re.search("flow|quoted|simple key", error.context or "")
    line = (marks[-1] if unclosed else marks[0]) + 1 if marks else len(lines)
    hint = "Check the indentation here, and that every bracket and quote above is closed."
    faults.add(f"this is not valid YAML: {problem}.", Place(file, line), hint)
    return False


def _diagnose(line: str, problem: str) -> tuple[str, str, str] | None:
    if "\t" in line and r"\t" in problem:
        return "YAML does not allow a tab here.", "Use spaces.", line.expandtabs(2)
    match = _ENTRY.fullmatch(line)
    head, value = (match[1], match[2].strip()) if match else ("", "")
    if not head.strip() or not value or value[0] in "'|>":
        return None
    if value[0] == '"' and "escape" in problem:
        return *_BACKSLASH, head + _quoted(value.strip('"'))
    if value.startswith("{{"):
        return *_BRACES, head + _quoted(value)
    if value[0] in '*&!%@`"':
        return (
            f"YAML gives a value that starts with {value[0]} a meaning.",
            _QUOTE,
            head + _quoted(value),
        )
    if value[0] in "[{" and re.search(r"but got '[{\[?]'", problem):
        hint = "Put that value in single quotes, or write one entry a line with no brackets."
        return "inside {…} or […], YAML gives braces, brackets and ? a meaning.", hint, ""
    if value[0] not in "[{" and re.search(r":( |$)", value):
        return *COLON, head + _quoted(value)
    return None


_BACKSLASH = (
    "inside double quotes YAML reads a backslash as an escape, which breaks LaTeX.",
    "Use single quotes.",
)
_BRACES = ("YAML reads a value that starts with {{ as a mapping.", _QUOTE)
COLON = ("YAML reads a colon in a sentence as the start of a mapping.", _QUOTE)


def _quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


class _Converter:
    def __init__(self, text: str, file: str, faults: Faults) -> None:
        self.text, self.file, self.faults = text, file, faults
        self.nodes = 0

    def place(self, node: yaml.Node) -> Place:
        return Place(self.file, node.start_mark.line + 1)

    def source(self, node: yaml.Node) -> str:
        return self.text[node.start_mark.index : node.end_mark.index]

    def refuse(self, message: str, node: yaml.Node, hint: str) -> NoReturn:
        raise ExamgenError(message, self.place(node), hint)

    def convert(self, node: yaml.Node, depth: int) -> Any:
        self.nodes += 1
        if self.nodes > limits.YAML_NODES or depth > limits.YAML_DEPTH:
            self.refuse(
                f"the file has more than {limits.YAML_NODES:,} values or {limits.YAML_DEPTH} "
                "levels, once its aliases are written out.",
                node,
                "Use fewer aliases (*name), and none inside itself.",
            )
        if self.source(node).startswith("!"):
            self.refuse("YAML tags (!…) are not allowed.", node, _QUOTE)
        if isinstance(node, yaml.ScalarNode):
            return self.scalar(node)
        if isinstance(node, yaml.SequenceNode):
            if node.flow_style and re.search(r"\d,0\d\d\b", self.source(node)):
                message = "a comma inside a number splits it into two."
                self.faults.add(message, self.place(node), "Write 1000, not 1,000.")
            return [self.convert(item, depth + 1) for item in node.value]
        if self.source(node).startswith("{{"):
            self.faults.add(_BRACES[0], self.place(node), _BRACES[1])
            return Word(self.source(node), self.place(node))
        return self.mapping(node, depth)

    def mapping(self, node: yaml.Node, depth: int) -> dict[Word, Any]:
        own: dict[Word, Any] = {}
        merged: dict[Word, Any] = {}
        for key_node, value_node in node.value:
            if not isinstance(key_node, yaml.ScalarNode):
                self.refuse("a key must be a plain name.", key_node, _QUOTE)
            key, value = (
                Word(key_node.value, self.place(key_node)),
                self.convert(value_node, depth + 1),
            )
            if key == "<<" and isinstance(value, dict):
                merged |= value
            elif key in own:
                first = next(k for k in own if k == key).place.line
                hint = f"It is also on line {first}. Remove or rename one."
                self.faults.add(f'"{key}" is repeated.', key.place, hint)
            else:
                own[key] = value
        return merged | own

    def scalar(self, node: yaml.ScalarNode) -> Word | None:
        place = self.place(node)
        if node.style in ("|", ">"):
            place = Place(self.file, node.start_mark.line + 2)
        elif node.style == '"':
            escapes = re.sub(
                r"\\\\|\\u[0-9a-fA-F]{4}|\\x[0-9a-fA-F]{2}|\\U\w{8}", "", self.source(node)
            )
            if re.search(r"\\(?!n)[a-zA-Z_]|\\n(u|e|eq|abla|ot|eg|i)\b|\\nu_", escapes):
                self.faults.add(_BACKSLASH[0], place, _BACKSLASH[1])
                return Word(self.source(node)[1:-1], place)
        elif node.style is None:
            if not node.value:
                return None
            if re.match(r" +#\d", self.text[node.end_mark.index : node.end_mark.index + 4]):
                self.faults.add("YAML drops the text after # as a comment.", place, _QUOTE)
        return Word(node.value, place)
