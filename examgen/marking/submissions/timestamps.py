"""Putting a student's repeated submissions in order of time."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta

_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
_CLOCK = re.compile(r"(\d\d?):(\d\d)(?::(\d\d))?(?:\.\d+)?\s*(?:([ap])\.?m)?")
_SERIAL = re.compile(r"\d{5}(?:[.,]\d+)?")  # a spreadsheet's count of days, shown unformatted
_SERIAL_START = datetime(1899, 12, 30)
_YEAR_MONTH_DAY = ((0, 1, 2), (2, 0, 1), (2, 1, 0))


def time_order(stamps: Sequence[str]) -> list[int] | None:
    """The stamps' positions, earliest first. None if one is unreadable or the order is unsure."""
    orders = []
    for layout in _YEAR_MONTH_DAY:
        try:
            times = [_moment(stamp.lower()[:80], layout) for stamp in stamps]
        except (ValueError, OverflowError):
            continue
        if len(set(times)) > 1:
            orders.append(sorted(range(len(times)), key=times.__getitem__))
    return orders[0] if orders and all(order == orders[0] for order in orders) else None


def _moment(stamp: str, layout: tuple[int, int, int]) -> datetime:
    if _SERIAL.fullmatch(stamp):
        return _SERIAL_START + timedelta(days=float(stamp.replace(",", ".")))
    clock = _CLOCK.search(stamp)
    date = stamp[: clock.start()] if clock else stamp
    numbers = [int(number) for number in re.findall(r"\d+", date)]
    named = [month for month, name in enumerate(_MONTHS, 1) if name in date]
    if named and len(numbers) == 2:
        year, month, day = numbers[1], named[0], numbers[0]
    elif len(numbers) == 3:
        year, month, day = (numbers[position] for position in layout)
    else:
        raise ValueError(stamp)
    hour, minute, second = (int(text or 0) for text in clock.groups()[:3]) if clock else (0, 0, 0)
    if clock and clock[4]:
        hour = hour % 12 + 12 * (clock[4] == "p")
    return datetime(year, month, day, hour, minute, second)
