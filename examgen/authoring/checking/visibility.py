"""Whether the paper shows all that the solution needs, and nothing that it asks for."""

from collections.abc import Iterator

from examgen.authoring.loading.text_checks import paper_figures, paper_texts
from examgen.core.errors import Fault
from examgen.documents.pictures import names_in_figure
from examgen.maths.expressions.expression import names
from examgen.questions.prose import names_used
from examgen.questions.question import Computed, Given, Part, Question


def unshown_givens(question: Question) -> Iterator[Fault]:
    shown = _shown(question)
    needed = {name for part in question.parts for name in _needed(question, part, shown)}
    for name, given in question.givens.items():
        if name in needed and not _can_be_known(question, given, shown):
            hint = f"Print it with {{{{ {name} }}}}"
            hint += "." if given.hidden else ", or add hidden: true if students look it up."
            yield Fault(
                f'the solution needs "{name}", but the paper never shows it.', given.place, hint
            )


def answers_given_away(question: Question) -> Iterator[Fault]:
    for part in question.parts:
        texts = [question.text, *(other.ask for other in question.parts)]
        for text in texts if part.answer and part.answer not in question.givens else ():
            if place := names_used(text).get(part.answer):
                message = (
                    f'the paper uses "{part.answer}", which is the answer to part {part.label}.'
                )
                yield Fault(message, place, f"To print its symbol, write ${part.answer}$.")


def _shown(question: Question) -> set[str]:
    shown = {name for text in paper_texts(question) for name in names_used(text)}
    for figure in paper_figures(question):
        shown.update(names_in_figure(figure, alt=False))
    return shown.union(question.data.columns if question.data else ())


def _needed(question: Question, part: Part, shown: set[str]) -> set[str]:
    """The names that a student must have. A derived value on the paper stands for its inputs."""
    waiting, symbols = list(part.turns_on), part.in_terms_of
    steps = {name: step for step in question.steps for name in step.names}
    found: set[str] = set()
    while waiting:
        if (name := waiting.pop()) not in found and name not in symbols:
            found.add(name)
            if name in steps and (name not in shown or name == part.answer):
                waiting += names(*(side for equation in steps[name].equations for side in equation))
    return found


def _can_be_known(question: Question, given: Given, shown: set[str]) -> bool:
    """Whether a student can have this given: it is shown, or is hidden and can be looked up.

    That is a constant, a row that is found by a shown value, or a formula of such givens.
    """
    if given.name in shown or not given.hidden:
        return given.name in shown
    if isinstance(given.values, Computed):
        inputs = [question.givens[name] for name in names(given.values.expression)]
        return all(_can_be_known(question, other, shown) for other in inputs)
    linked = any(g.group == given.group and g.name in shown for g in question.givens.values())
    return linked or given.is_fixed
