"""The keys that a formula part has in a question file."""

from pydantic import Field

from examgen.maths.algebra.form_names import Form
from examgen.questions.reading.schema import PartSpec, Plain, Texts


class FormulaSpec(PartSpec):
    in_terms_of: Texts = Field([])
    """The names that stay symbols in a formula answer."""
    constants: Texts = Field([], max_length=4)
    """The arbitrary constants of a formula answer. One that its steps do not use is added to it."""
    form: Plain[Form] | None = None
    """The form that a formula answer must be written in."""
