"""Finds the markup in a given that is words, such as `$\\alpha$-iron` in a row of choices."""

import re

from markdown_it.tree import SyntaxTreeNode

from examgen.core.errors import ExamgenError
from examgen.core.messages import cached_by_locale
from examgen.maths.latex import check_math
from examgen.questions.prose import markdown_tree

# Stars inside a word, as in a*b*c, are not emphasis here.
_MARKUP = re.compile(r"\$|\\\(|`|(?<!\S)\*+\w[^*]*\*(?!\w)")
_PRODUCT = re.compile(r"(?<=\w)\*(?=\w)")


@cached_by_locale(maxsize=4096)
def markup_in(words: str) -> list[SyntaxTreeNode]:
    """The words as running Markdown, or nothing if they are plain or would not typeset."""
    if not _MARKUP.search(words) or _PRODUCT.search(words):
        return []
    tree = markdown_tree(words)
    if [node.type for node in tree.children] != ["paragraph"]:
        return []
    formulas = [node.content for node in tree.walk() if node.type.startswith("math")]
    return tree.children[0].children[0].children if all(map(_typesets, formulas)) else []


def as_math(words: str) -> str:
    """The words as LaTeX, if they are one formula or hold a command. Otherwise nothing."""
    nodes = markup_in(words)
    if [node.type for node in nodes] == ["math_inline"]:
        return nodes[0].content
    return words if re.search(r"\\[A-Za-z]", words) and _typesets(words) else ""


def _typesets(latex: str) -> bool:
    try:
        check_math(latex)
    except ExamgenError:
        return False
    return True
