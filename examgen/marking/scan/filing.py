"""Feeds files into a run's store of scans, on every core."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

from examgen.core.errors import ExamgenError, Fault
from examgen.core.progress import Progress
from examgen.core.workers import spread
from examgen.marking.scan.crops import jpeg
from examgen.marking.scan.page_reading import PageReader
from examgen.marking.scan.repeats import compare, uncompared
from examgen.marking.scan.scan_files import ScanFile, page_image
from examgen.marking.scan.scan_store import image_path, save_page, stored_pages
from examgen.marking.scan.scanned import STRAY, Doubt, ScannedPage, Status


class _Task(NamedTuple):
    file: ScanFile
    page: ScannedPage  # with nothing yet known of its content


@dataclass(frozen=True)
class Filed:
    read: frozenset[str]  # the ids of the pages
    known: int  # pages that were stored before, and left as they were
    faults: tuple[Fault, ...]  # of the pages that could not be decoded


def file_pages(
    reader: PageReader, files: Sequence[ScanFile], jobs: int | None, progress: Progress
) -> Filed:
    """Read and store each page that is new, or that may now be read better."""
    tasks, known = _tasks(reader, files)
    read, faults = set(), []
    if tasks:
        progress("Scanning", 0, len(tasks))
    for done, fault in enumerate(spread(partial(_file_page, reader), tasks, jobs), 1):
        if fault:
            faults.append(fault)
        else:
            read.add(tasks[done - 1].page.id)
        progress("Scanning", done, len(tasks))
    groups = uncompared(reader.run_folder)
    for done, _ in enumerate(spread(partial(compare, reader.run_folder), groups, jobs), 1):
        progress("Comparing repeated pages", done, len(groups))
    return Filed(frozenset(read), known, tuple(faults))


def _tasks(reader: PageReader, files: Sequence[ScanFile]) -> tuple[list[_Task], int]:
    """The pages to read, and the number of the others."""
    stored = {page.id: page for page in stored_pages(reader.run_folder)}
    batch = max((page.batch for page in stored.values()), default=0) + 1
    tasks: dict[str, _Task] = {}
    known = 0
    for file in files:
        for number in range(1, file.pages + 1):
            page_id = file.page_id(number)
            old = stored.get(page_id)
            if page_id in tasks or (old and not _is_worth_rereading(reader, old)):
                known += 1
                continue
            own_batch = old.batch if old else batch
            page = ScannedPage(page_id, file.name, number, Status.NO_CODES, batch=own_batch)
            tasks[page_id] = _Task(file, page)
    return list(tasks.values()), known


def _is_worth_rereading(reader: PageReader, page: ScannedPage) -> bool:
    if page.by_hand:
        return False
    if page.status in STRAY or not image_path(reader.run_folder, page).exists():
        return True
    unread = any(Doubt.UNREAD in reading.doubts for reading in page.readings.values())
    return unread and reader.model is not None and not page.model_used


def _file_page(reader: PageReader, task: _Task) -> Fault | None:
    """Store one page, or say why it cannot be decoded."""
    try:
        fed = page_image(task.file, task.page.page)
    except ExamgenError as error:
        return error.faults[0]
    page = replace(task.page, black_and_white=fed.black_and_white)
    page, image = reader.by_codes(page, fed.image)
    save_page(reader.run_folder, page, jpeg(image))
    return None
