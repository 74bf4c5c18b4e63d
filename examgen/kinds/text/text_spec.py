"""The keys that a text part has in a question file."""

from examgen.questions.reading.schema import PartSpec


class TextSpec(PartSpec):
    exact: bool | None = None
    """Whether case and accents count. Signs, brackets and digits always do."""
