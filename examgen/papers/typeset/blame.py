"""From a line of generated source back to the question that it came from."""

from collections.abc import Sequence
from dataclasses import dataclass

from examgen.core.errors import ExamgenError, Place
from examgen.documents import blocks as doc
from examgen.documents.blocks import Block, Document


@dataclass(frozen=True)
class Passage:
    """The source of one top-level block, or of a title block."""

    source: str
    subject: str
    place: Place | None = None

    @classmethod
    def of(cls, source: str, document: Document, block: Block | None = None) -> "Passage":
        version = f"version {document.code}" if document.code else f'"{document.title}"'
        if isinstance(block, doc.ProblemBlock):
            return cls(source, f"{block.label or 'a problem'} of {version}", block.place)
        return cls(source, version)

    def failure(self, cause: str, hint: str) -> ExamgenError:
        return ExamgenError(f"{self.subject} cannot be typeset: {cause}", self.place, hint)

    def blamed_for(self, error: ExamgenError) -> ExamgenError:
        fault = error.faults[0]
        return self.failure(fault.message, fault.hint)


def passage_at(line: int, source: str, passages: Sequence[Passage]) -> Passage:
    """The passage that holds `line` of `source`, which contains them all in order."""
    offset = sum(len(text) + 1 for text in source.split("\n")[:line])
    end = 0
    for passage in passages:
        end = source.find(passage.source, end) + len(passage.source)
        if end + 1 >= offset:
            return passage
    return passages[-1]
