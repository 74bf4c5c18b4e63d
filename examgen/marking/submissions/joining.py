"""One student's answers from files, joined to those scanned or typed at the desk."""

from dataclasses import replace

from examgen.core.messages import say
from examgen.marking.outcome import Submission


def joined(paper: Submission, filed: Submission, notes: list[str]) -> Submission:
    """Add the files' answers to the paper's. Every item on which they differ gets a note.

    A typed answer beats a reading that nobody has seen. Two sure answers go to review, unless
    the one was typed to correct the other.
    """
    responses, doubts = dict(paper.responses), dict(paper.doubts)
    unconfirmed, replaced, disputed = set(paper.unconfirmed), [], []
    mended = [item for item, text in paper.replaces.items() if filed.responses.get(item) == text]
    for item, typed in filed.responses.items():
        if item in mended or not typed.strip("-–—"):  # a dash stands for a blank
            continue
        read = responses.get(item, "")
        is_sure = item not in doubts and item not in unconfirmed
        agree = _squeezed(read) == _squeezed(typed)
        if read and not agree and (is_sure or item in filed.doubts):
            responses[item] = f"{read} | {typed}"
            doubts[item] = say("The paper and a file give different answers.")
            disputed.append(item)
        elif not (agree and is_sure):
            if not agree and (read or item in doubts):
                replaced.append(item)
            responses[item] = typed
            doubts.pop(item, None)
            if item in filed.doubts:
                doubts[item] = filed.doubts[item]
        unconfirmed.discard(item)
    said = [
        f'"{paper.student.id}" has answers both in a file and from the paper; they were merged.'
    ]
    if replaced:
        said.append(f"For {', '.join(replaced)} the file counts, not the unconfirmed reading.")
    if mended:
        said.append(f"For {', '.join(mended)} the correction made at the desk counts.")
    if disputed:
        said.append(f"They differ on {', '.join(disputed)}, which is left for review.")
    notes.append(" ".join(said))
    return replace(
        filed,
        responses=responses,
        doubts=doubts,
        writes_commas=paper.writes_commas or filed.writes_commas,
        unconfirmed=frozenset(unconfirmed),
        unformatted=filed.unformatted.difference(mended),
    )


def _squeezed(response: str) -> str:
    return "".join(response.split())
