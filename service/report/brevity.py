"""Which runs of a long working are set briefly, several steps to a row, so that a sheet keeps to its pages.

Heights and widths are estimates in mm, fitted to A4 sheets as Chromium prints them.
"""

from collections.abc import Sequence
from math import ceil

from service.report.brief_rows import BriefStep, Run, brief_steps
from service.report.chapters import Chapter
from service.trace import Step

_PAGE = 253.0  # less what a page loses where a step does not fit at its foot
_BEFORE_WORKING = 262.0  # the title, verdict, inputs, figure and results of a member
_TEXT_ROW = 3.7
_CHARACTERS_IN_A_ROW = 135
_FRACTION = 3.5  # beyond the row of text that it stands in
_HEADING = 4.2
_TITLE = 6.0
_CHECK = 9.0  # its conclusion, and its row in the table of checks
_WIDTH = 165.0  # less what a brief row loses where an item does not fit at its end
_VALUE_WIDTH = 23.0
_LETTER_WIDTH = 1.3


def room_for_working(pages: int, remarks: Sequence[str]) -> float:
    """What is left of these pages. `remarks` are the doubts, the warnings and what was not checked."""
    rows = sum(ceil(len(remark) / _CHARACTERS_IN_A_ROW) for remark in remarks)
    return pages * _PAGE - _BEFORE_WORKING - rows * _TEXT_ROW


def _step_height(step: Step) -> float:
    """A longer formula takes more rows once its numbers are put in, and a fraction makes them taller."""
    return 2.7 + 0.22 * len(step.formula) + 1.3 * step.formula.count("/")


def _height(run: Run) -> float:
    return _HEADING + sum(map(_step_height, run.steps))


def _brief_height(run: Run, row: Sequence[BriefStep]) -> float:
    new = [brief.step for brief in row if brief.is_new]
    texts = [run.heading, *{step.clause for step in new}]
    texts += [step.description if step.is_given else step.formula for step in new]
    values = sum(1 + len(brief.inputs) for brief in row)
    rows = ceil((_VALUE_WIDTH * values + _LETTER_WIDTH * sum(map(len, texts))) / _WIDTH)
    fractions = sum("/" in step.formula for step in new)
    return 1 + rows * _TEXT_ROW + min(rows, fractions) * _FRACTION


def _least_needed_first(chapters: Sequence[Chapter]) -> list[int]:
    """The other checks from the least used, then what they all share, then the governing check."""

    def need(index: int) -> tuple[bool, bool, float]:
        check = chapters[index].check
        return chapters[index].governs, check is None, check.utilization if check else 0.0

    return sorted(range(len(chapters)), key=need)


def brief_runs(chapters: Sequence[Chapter], runs: Sequence[Sequence[Run]], room: float) -> list[list[list[BriefStep]]]:
    """For each of each chapter's `runs`, its brief steps, or none if it is written out in full.

    No more are brief than it takes to fit the room, and the governing check always ends in full.
    """
    height = sum(_height(run) for of_chapter in runs for run in of_chapter)
    height += sum(_CHECK + _TITLE * bool(chapter.steps) for chapter in chapters if chapter.check)
    chosen: list[list[list[BriefStep]]] = [[[] for _ in of_chapter] for of_chapter in runs]
    if height <= room:
        return chosen
    in_order = iter(brief_steps([run for of_chapter in runs for run in of_chapter]))
    rows = [[next(in_order) for _ in of_chapter] for of_chapter in runs]
    for index in _least_needed_first(chapters):
        chapter = chapters[index]
        if height <= room:
            break
        if chapter.check and chapter.steps and not chapter.governs:
            height -= _TITLE  # its conclusion names it
        for place, run in enumerate(runs[index]):
            if chapter.governs and (height <= room or run is runs[index][-1]):
                break
            chosen[index][place] = rows[index][place]
            height -= _height(run) - _brief_height(run, rows[index][place])
    return chosen
