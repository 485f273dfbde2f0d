"""What a run of steps must say when it is set briefly, so that a checker can still redo each one by hand."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from service.trace import Step, Term


class Run(NamedTuple):
    """Successive steps under one heading."""

    heading: str
    steps: Sequence[Step]


class BriefStep(NamedTuple):
    """`inputs` are those that have to be stated. A step is new unless its symbol last had the same formula."""

    step: Step
    inputs: Sequence[Term]
    is_new: bool


def _name(term: Term) -> str:
    return term.name.rstrip("_")  # as in `lambda_`


def _constants(runs: Sequence[Run]) -> set[str]:
    """The symbols that have one value throughout, and that a step of their own gives."""
    values = defaultdict(set)
    results = set()
    for run in runs:
        for step in run.steps:
            results.add(step.symbol)
            values[step.symbol].add(step.value)
            for term in step.inputs:
                values[_name(term)].add(term.value)
    return {symbol for symbol in results if len(values[symbol]) == 1}


def brief_steps(runs: Sequence[Run]) -> list[list[BriefStep]]:
    """For each run of a whole working, in the sheet's order."""
    constants = _constants(runs)
    settled: dict[str, float] = {}
    formulas: dict[str, str] = {}
    rows = []
    for run in runs:
        known = dict(settled)
        row = []
        for step in run.steps:
            inputs = [] if step.is_given else [term for term in step.inputs if known.get(_name(term)) != term.value]
            row.append(BriefStep(step, inputs, is_new=formulas.get(step.symbol) != step.formula))
            known |= {_name(term): term.value for term in inputs}
            known[step.symbol] = step.value
            formulas[step.symbol] = step.formula
            if step.symbol in constants:
                settled[step.symbol] = step.value
        rows.append(row)
    return rows
