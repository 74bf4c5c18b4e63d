"""What Moodle's XML and GIFT formats share: category paths, and HTML that its filters keep."""

import re

from examgen.documents.blocks import Blocks, Inlines
from examgen.kinds.lms_items import Option
from examgen.lms.markup import Markup

# The second character of whatever a new Moodle site shows as an emoticon.
_EMOTICON = re.compile(
    r"(?<=\()(?=(?:[hyn ]|grr|heart|martin)\)).|(?<=:)(?:[()]|o(?=\)))"
    r"|(?<=[:;VB^8P|}x])-(?=[][()/.|DIPXop])"
)


class MoodleMarkup(Markup):
    """Markup that hides emoticons in character references: Moodle would show (h) as a heart."""

    def inlines(self, inlines: Inlines) -> str:
        return _without_emoticons(super().inlines(inlines))

    def option(self, option: Option) -> str:
        return _without_emoticons(super().option(option))

    def blocks(self, blocks: Blocks) -> str:
        return _without_emoticons(super().blocks(blocks))


def _without_emoticons(html: str) -> str:
    return _EMOTICON.sub(lambda found: f"&#{ord(found[0])};", html)


def category_path(*names: str) -> str:
    """Join names into a category's path. A slash is doubled inside a name, and cut at its ends.

    >>> category_path("Test 2", "1 Flow in m/s")
    '$course$/top/Test 2/1 Flow in m//s'
    """
    tidy = (" ".join(name.split()).strip("/ ").replace("/", "//") or "Exam" for name in names)
    return "/".join(("$course$", "top", *tidy))
