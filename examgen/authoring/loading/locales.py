"""The language and the decimal mark that hold, where an exam and its questions may each state them.

The nearer statement wins, and a stated `decimal` wins over any language's own mark.
"""

from collections.abc import Collection
from dataclasses import dataclass

from examgen.core.errors import Faults
from examgen.core.languages import DECIMAL_MARKS, language
from examgen.core.messages import ENGLISH, Locale
from examgen.questions.reading.schema import LocaleSpec


@dataclass(frozen=True)
class StatedLocale:
    """What a file's keys say. Each is empty where it says nothing."""

    language: str = ""
    decimal: str = ""

    @classmethod
    def of(cls, spec: LocaleSpec, faults: Faults) -> "StatedLocale":
        if spec.language is not None:
            with faults.at(spec.language.place):
                language(str(spec.language))
                return cls(str(spec.language), spec.decimal or "")
        return cls("", spec.decimal or "")

    def within(self, outer: "StatedLocale") -> "StatedLocale":
        """A question's keys, with those of its exam where it has none."""
        return StatedLocale(self.language or outer.language, self.decimal or outer.decimal)

    @property
    def locale(self) -> Locale:
        code = self.language or ENGLISH.language
        return Locale(code, DECIMAL_MARKS.get(self.decimal) or language(code).decimal_mark)


NOT_STATED = StatedLocale()


def exam_locale(stated: StatedLocale, of_questions: Collection[Locale]) -> Locale:
    """What an exam leaves unsaid is as its questions have it, if they all agree."""
    languages = {locale.language for locale in of_questions}
    marks = {locale.decimal_mark for locale in of_questions}
    shared = StatedLocale(languages.pop() if len(languages) == 1 else "")
    locale = stated.within(shared).locale
    if len(marks) == 1 and stated == NOT_STATED:
        return Locale(locale.language, marks.pop())
    return locale
