"""The keys that a complex part has in a question file."""

from examgen.kinds.complex.complex_part import Notation
from examgen.questions.reading.schema import PartSpec, Plain


class ComplexSpec(PartSpec):
    notation: Plain[Notation] | None = None
    """The form in which a complex answer must be written. By default any will do."""
