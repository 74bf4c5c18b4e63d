"""Keeps the code that Jinja2 compiles, since compiling a template takes longer than filling it."""

import marshal
from types import CodeType
from typing import Any

import jinja2

from examgen.core.cache.keeping import MISSING, keep, recall


class KeepingEnvironment(jinja2.Environment):
    """Compiles a template once for each `edition`. Its filters must not vary while it compiles."""

    def traits(self) -> tuple[object, ...]:
        """What tells this environment from any other that would read a template differently."""
        switches = self.autoescape, self.optimized, self.trim_blocks, self.lstrip_blocks
        names = sorted(self.filters), sorted(self.globals)
        return type(self).__name__, self.finalize is None, *switches, *names

    def compile(
        self,
        source: Any,
        name: str | None = None,
        filename: str | None = None,
        raw: bool = False,
        defer_init: bool = False,
    ) -> Any:
        if raw or defer_init or not isinstance(source, str):
            return super().compile(source, name, filename, raw, defer_init)  # type: ignore[call-overload]
        key = "template", *self.traits(), source, name, filename
        if (data := recall(key)) is not MISSING:
            return marshal.loads(data)
        code: CodeType = super().compile(source, name, filename)
        keep(key, marshal.dumps(code))
        return code
