"""Where the shipped templates and question bank are."""

from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import jinja2

PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries both folders inside the package; a checkout keeps them beside it.
_ROOT = PACKAGE if (PACKAGE / "templates").is_dir() else PACKAGE.parent

TEMPLATES = _ROOT / "templates"
BANK = _ROOT / "question_bank"


def shipped_templates(folder: str) -> "jinja2.Environment":
    """A loader of shipped templates that escapes every value. Authors' templates need `Sandbox`."""
    import jinja2

    from examgen.core.cache.template_code import KeepingEnvironment

    return KeepingEnvironment(
        loader=jinja2.FileSystemLoader(TEMPLATES / folder),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
