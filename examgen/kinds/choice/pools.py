"""Which of the author's options a paper prints, and in what order."""

from collections.abc import Sequence, Set

from examgen.kinds.choice.choice_part import ChoicePart


def printed_options(
    part: ChoicePart, right: Set[int], lottery: Sequence[int], order: Sequence[int]
) -> list[int]:
    """The indexes of one paper's options, from A on.

    `lottery` and `order` are two shuffles of the indexes on offer. Were they one, the right
    option, which is drawn first, would tend to be printed first.
    """
    drawn = _drawn(part, right, lottery) if part.is_pool else set(order)
    if not part.shuffle:
        return sorted(drawn)
    movable = (index for index in order if index in drawn and not part.options[index].pinned)
    return [index if part.options[index].pinned else next(movable) for index in sorted(drawn)]


def _drawn(part: ChoicePart, right: Set[int], lottery: Sequence[int]) -> set[int]:
    """The pinned options, a right one and a wrong one, and then any that may stand with them."""
    assert part.show is not None
    drawn = [index for index in lottery if part.options[index].pinned]
    rights = [index for index in lottery if index in right]
    wrongs = [index for index in lottery if index not in right]
    for group in (rights, wrongs):
        if set(group).isdisjoint(drawn):
            drawn += group[:1]
    drawn += [index for index in (lottery if part.multiple else wrongs) if index not in drawn]
    return set(drawn[: part.show])
