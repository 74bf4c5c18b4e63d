"""A match as papers, solutions and exports show it."""

from dataclasses import replace

from examgen.core.messages import say
from examgen.documents import blocks as doc
from examgen.documents.phrases import phrase
from examgen.documents.problem_text import ProblemText
from examgen.kinds.choice.choice_pages import lettered_options, lms_options
from examgen.kinds.lms_items import Choice, Entry
from examgen.kinds.match.match_part import MatchKey
from examgen.kinds.parcels import Prompt, ShownKey

_CAVEAT = "A match becomes one single choice for each of its entries"


def match_prompt(text: ProblemText, key: MatchKey) -> Prompt:
    label = say("Letter for {number}:", number=key.part.box + 1)
    box = doc.AnswerBox(key.item, (doc.Text(label),), (), letters=len(key.options))
    if key.part.box:
        return Prompt(box)
    entries = [(doc.Paragraph(_entry(text, each)),) for each in _boxes(text, key)]
    guidance = (doc.Aside(_how_to_answer(key), ()), doc.Bullets(tuple(entries), numbered=True))
    return Prompt(box, guidance, lettered_options(text, key))


def _how_to_answer(key: MatchKey) -> str:
    """The same words on every version, so that they tell nothing of its key."""
    if len({pair.option for pair in key.part.pairs}) < len(key.part.pairs):
        return say("Give a letter for each number. A letter may be right more than once.")
    return say("Give a letter for each number.")


def shown_match(text: ProblemText, key: MatchKey) -> ShownKey:
    shown = ShownKey((doc.Text("".join(key.letters)),), symbol=str(key.part.box + 1))
    if key.part.box:
        return shown
    options = lettered_options(text, key)
    lines = [(doc.Paragraph(_matched(text, each, options)),) for each in _boxes(text, key)]
    return replace(shown, before_working=(options, doc.Bullets(tuple(lines), numbered=True)))


def _matched(text: ProblemText, key: MatchKey, options: doc.Options) -> doc.Inlines:
    """An entry with the letter and the words of its match."""
    entry = _entry(text, key)
    if not key.chosen:
        return entry
    letter = doc.Styled("strong", (doc.Text(key.letters[0]),))
    if words := options.options[key.chosen[0]]:
        return phrase("{entry}: {letter} ({option})", entry=entry, letter=letter, option=words)
    return phrase("{entry}: {letter}", entry=entry, letter=letter)


def lms_match(text: ProblemText, key: MatchKey) -> Entry:
    return Entry(Choice(tuple(lms_options(text, key)), label=_entry(text, key)), caveat=_CAVEAT)


def _entry(text: ProblemText, key: MatchKey) -> doc.Inlines:
    return text.inlines(key.part.pairs[key.pair].left)


def _boxes(text: ProblemText, key: MatchKey) -> list[MatchKey]:
    """The keys of all the boxes of this key's printed part."""
    keys = (each for each in text.problem.keys if isinstance(each, MatchKey))
    return [each for each in keys if each.part.letter == key.part.letter]
