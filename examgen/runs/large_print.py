"""Finds the papers that `--large-print` names."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from examgen.core.errors import ExamgenError, did_you_mean
from examgen.runs.page_layout import copy_number
from examgen.runs.run import Run


def listed_ids(large_print: str | Iterable[str | int]) -> list[str]:
    """The ids in a list, or in a text with commas between them.

    >>> listed_ids("s1, s2"), listed_ids([3, "4,5"])
    (['s1', 's2'], ['3', '4', '5'])
    """
    entries = [large_print] if isinstance(large_print, str | int) else large_print
    return [id_.strip() for entry in entries for id_ in str(entry).split(",") if id_.strip()]


def with_large_print(run: Run, papers: Mapping[str, str], ids: Iterable[str]) -> Run:
    """The run with these papers in large print too. `papers` gives each paper's version."""
    by_code = {code: name for name, code in reversed(list(papers.items()))}  # its first copy
    by_name = by_code | {name: name for name in papers}
    known = by_name | _by_holder(run, papers)
    by_folded = {id_.casefold(): name for id_, name in known.items()}
    asked = {id_: known.get(id_) or by_folded.get(id_.casefold()) for id_ in ids}
    if unknown := [id_ for id_, name in asked.items() if name is None]:
        listed = ", ".join(f'"{id_}"' for id_ in unknown)
        raise ExamgenError(
            f"large print is asked for {listed}, but no paper of this run is for that id.",
            hint=_hint(run, papers, unknown[0]),
        )
    large = {*(by_name[name] for name in run.print_format.large_print), *asked.values()}
    in_order = tuple(name for name in papers if name in large)
    return replace(run, print_format=replace(run.print_format, large_print=in_order))


def _by_holder(run: Run, papers: Mapping[str, str]) -> dict[str, str]:
    """The paper of each student's id or, with no roster, of each copy's or version's number."""
    if run.students:
        codes = {version.holder: version.code for version in run.versions}
        return {former: codes[now] for former, now in run.ids_now.items()} | codes
    return {str(copy_number(name) or number): name for number, name in enumerate(papers, start=1)}


def _hint(run: Run, papers: Mapping[str, str], id_: str) -> str:
    if run.students:
        return did_you_mean(id_, run.students, "Give the ids as the roster has them.")
    what = "copy's number" if run.print_format.copies else "version's number"
    return f"With no roster, give a {what}, from 1 to {len(papers):,}, or a version's code."
