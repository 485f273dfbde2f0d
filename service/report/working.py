"""The steps of a calculation as lines of a sheet, under their headings."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from math import inf
from typing import NamedTuple

from markupsafe import Markup

from service.codes.base.checks import Check
from service.report import mathml
from service.report.brevity import brief_runs
from service.report.brief_rows import BriefStep, Run
from service.report.chapters import Chapter
from service.report.numbers import ratio, told_apart, usual_figures
from service.report.prose import Prose
from service.report.text import label, table_title
from service.trace import Step, Term
from service.units import FORCE, LENGTH, STRESS, UnitSystem

MOST_STEPS = 1000
_STANDARD = re.compile(r"\b(EN(?= 199)|AISC|AISI|CSA|ECP)\b")
_CLASS_LIMIT = re.compile(r"Limit of class \d")


class Equation(NamedTuple):
    parts: Sequence[Markup]  # the symbol with its formula, then the numbers put in
    results: Sequence[Markup]  # in the step's unit and, where that differs, in the response's


class Line(NamedTuple):
    description: Markup
    clause: str
    equations: Sequence[Equation]


class Item(NamedTuple):
    """One part of a brief row: a formula with its result, or the value of an input."""

    equation: Equation
    is_input: bool = False
    note: str = ""


class Group(NamedTuple):
    """The steps under one heading: a line for each or, where they are set briefly, `items` and their `clauses`."""

    heading: Markup
    lines: Sequence[Line] = ()
    items: Sequence[Item] = ()
    clauses: str = ""


class Conclusion(NamedTuple):
    """A check's demand against its resistance."""

    comparison: str
    clause: str
    utilization: str
    passed: bool


class WorkingPart(NamedTuple):
    title: str
    has_heading: bool  # a check with no line of its own is named by its conclusion alone
    is_unconfirmed: bool
    note: str
    groups: Sequence[Group]
    conclusion: Conclusion | None


class Working(NamedTuple):
    parts: Sequence[WorkingPart]
    units: str
    left_out: int

    @property
    def has_brief_groups(self) -> bool:
        return any(group.items for part in self.parts for group in part.groups)


class WorkingSetting(NamedTuple):
    """What the wording of the working depends on."""

    units: UnitSystem
    prose: Prose
    code_title: str
    is_short: bool
    room: float = inf  # in mm


def _equation(step: Step, units: UnitSystem, with_numbers: bool) -> Equation:
    parts = [mathml.symbol(step.symbol)]
    if not step.is_given:
        parts[0] += mathml.expression(step.formula, governs=step.governs)
        if with_numbers and step.inputs and not step.formula.isidentifier():
            values = {name: units.coherent(dimension).express(value) for name, value, dimension in step.inputs}
            parts.append(mathml.expression(step.formula, values, step.governs))
    coherent = units.coherent(step.dimension)
    customary = units.unit(step.dimension)
    results = [mathml.result(coherent.express(step.value), coherent.label)]
    if customary.label != coherent.label:
        value = customary.express(step.value)
        results.append(mathml.result(value, customary.label, usual_figures(value)))
    return Equation(parts, results)


def _clause(clause: str, code_title: str) -> str:
    """A formula that fills a gap in a code keeps its source in the JSON steps. On a sheet it would read as a slip."""
    standard = _STANDARD.search(clause)
    if standard and code_title and standard[0] not in code_title:
        return "Not from this code"
    return " ".join(map(table_title, clause.split(" ")))


def _lines(steps: Sequence[Step], setting: WorkingSetting) -> list[Line]:
    """The limits of successive classes share a line, and one that is a plain multiple needs no numbers put in."""
    lines = []
    for are_limits, run in groupby(steps, key=lambda step: bool(_CLASS_LIMIT.fullmatch(step.description))):
        alike = list(run)
        for together in [alike] if are_limits else [[step] for step in alike]:
            description = together[0].description
            if len(together) > 1:
                classes = dict.fromkeys(step.description[-1] for step in together)
                description = f"Limits of class {', '.join(classes)}"
            with_numbers = len(together) == 1 or any(len(step.inputs) > 1 for step in together)
            equations = [_equation(step, setting.units, with_numbers) for step in together]
            clause = _clause(together[0].clause, setting.code_title)
            lines.append(Line(setting.prose.description(description), clause, equations))
    return lines


def _input(term: Term, units: UnitSystem) -> Item:
    unit = units.coherent(term.dimension)
    return Item(Equation([mathml.symbol(term.name)], [mathml.result(unit.express(term.value), unit.label)]), True)


def _items(brief: BriefStep, setting: WorkingSetting) -> list[Item]:
    """A step's inputs, and then its result: with its formula in symbols, if that is new."""
    step = brief.step
    equation = _equation(step, setting.units, with_numbers=False)
    parts = equation.parts if brief.is_new else [mathml.symbol(step.symbol)]
    note = setting.prose.description(step.description) if step.is_given else ""
    result = Item(Equation(parts, equation.results[:1]), note=note)
    return [*(_input(term, setting.units) for term in brief.inputs), result]


def _group(run: Run, row: Sequence[BriefStep], setting: WorkingSetting) -> Group:
    """Written out in full, unless it has a brief `row`."""
    heading = setting.prose.description(run.heading)
    if not row:
        return Group(heading, lines=_lines(run.steps, setting))
    cited = [brief.step for brief in row if brief.is_new] or run.steps[-1:]
    clauses = dict.fromkeys(_clause(step.clause, setting.code_title) for step in cited)
    items = [item for brief in row for item in _items(brief, setting)]
    return Group(heading, items=items, clauses="; ".join(clauses))


def _joined(first: str, second: str) -> str:
    """One heading for two, such as "Classification: top and bottom flanges" for those of each flange."""
    if first.replace("top", "bottom", 1) == second:
        return first.replace("top", "top and bottom", 1)
    return f"{first}, and {second.rpartition(': ')[2]}"


def _runs(steps: Sequence[Step], is_short: bool) -> list[Run]:
    """Steps keep their order, so that each value is found before it is used. A short sheet shows twins once."""
    runs: list[Run] = []
    seen = set()
    first_under: dict[tuple[Step, ...], str] = {}
    for heading, group in groupby(steps, key=lambda step: step.group):
        alike = tuple(replace(step, group="") for step in group)
        if is_short and runs and runs[-1].steps == alike:
            runs[-1] = Run(_joined(runs[-1].heading, heading), alike)
        elif is_short and len(alike) > 1 and alike in first_under:
            runs.append(Run(f"{heading}, as for “{first_under[alike]}”", ()))
        else:
            first_under.setdefault(alike, heading)
            runs.append(Run(f"{heading} (continued)" if heading in seen and heading else heading, alike))
        seen.add(heading)
    return runs


def _conclusion(check: Check, units: UnitSystem) -> Conclusion:
    unit = units.unit(check.dimension)
    texts = told_apart(unit.express(check.demand), unit.express(check.resistance))
    demand, resistance = (f"{text} {unit.label}".strip() for text in texts)
    sign = "≤" if check.passed else ">"
    is_resistance = bool(unit.label) and check.dimension != LENGTH
    return Conclusion(
        comparison=f"Demand {demand} {sign} {'resistance' if is_resistance else 'limit'} {resistance}",
        clause=check.clause,
        utilization=ratio(check.utilization),
        passed=check.passed,
    )


def _part(chapter: Chapter, groups: list[Group], units: UnitSystem) -> WorkingPart:
    check = chapter.check
    title = chapter.title or (label(check.id) if check else "")
    has_heading = any(group.lines for group in groups) or not check
    if has_heading and groups and groups[0].heading == title:
        groups[0] = groups[0]._replace(heading=Markup())
    return WorkingPart(
        title=f"{title} (governs)" if chapter.governs else title,
        has_heading=has_heading,
        is_unconfirmed=chapter.is_unconfirmed,
        note=chapter.note,
        groups=groups,
        conclusion=_conclusion(check, units) if check else None,
    )


def working(chapters: Sequence[Chapter], setting: WorkingSetting) -> Working:
    """The first `MOST_STEPS` steps, and every conclusion."""
    runs = []
    steps_left = MOST_STEPS
    for chapter in chapters:
        runs.append(_runs(chapter.steps[: max(steps_left, 0)], setting.is_short))
        steps_left -= len(chapter.steps)
    rows = brief_runs(chapters, runs, setting.room)
    parts = []
    for chapter, its_runs, its_rows in zip(chapters, runs, rows, strict=True):
        if chapter.steps or chapter.check or chapter.title:
            groups = [_group(run, row, setting) for run, row in zip(its_runs, its_rows, strict=True)]
            parts.append(_part(chapter, groups, setting.units))
    force, length, stress = (setting.units.coherent(dimension).label for dimension in (FORCE, LENGTH, STRESS))
    return Working(parts, f"{force}, {length} and {stress}", left_out=max(-steps_left, 0))
