"""The sheets of a member's check, its column curve and a selection."""

from collections.abc import Sequence
from dataclasses import replace

from service.codes.registry import CODES
from service.design.curve import ColumnCurve
from service.design.member import MemberCheck
from service.design.member_sweep import sweep_member
from service.design.select import Selection
from service.design.torsion import unchecked_torque
from service.design.verdict import load_checks
from service.loads import MOMENTS, NO_LOADS, Loads
from service.report.chapters import Chapter, chapters_of
from service.report.figures.column_curve import column_curve_figure
from service.report.figures.member import member_figure
from service.report.figures.member_elevation import compressed_side, member_elevation, senses_of
from service.report.sheet import Block, Fact, Table, Verdict
from service.report.sheets.checks import limit_state_table, limit_states
from service.report.sheets.contents import Contents
from service.report.sheets.properties import section_properties
from service.report.sheets.results import parameter_facts, result_blocks, shown_elsewhere
from service.report.sheets.tables import Values, Written
from service.report.sheets.verdict import as_analysis, by_checks
from service.report.svg import Figure
from service.report.text import words
from service.schemas.call import Call
from service.schemas.member import member_loads
from service.trace import Trace

_MOST_PAGES = 4
# The checks, the title block and the section's properties say all of these.
_SAID_ELSEWHERE = ("checks", "code", "method", "resistances", "classification", "poisson_ratio")
# By the start of a parameter's name, the actions that it bears on. Any other is always shown.
_BEARS_ON = {
    "buckling_length": ("compression",),
    "buckling_curve": ("compression",),
    "cm_": ("compression", "moment_minor"),
    "amplify_moments": ("compression",),
    "shear_lag_factor": ("tension",),
    **dict.fromkeys(("unbraced_length", "moment_gradient", "kc", "load_height", "ltb_method"), MOMENTS),
    **dict.fromkeys(("tension_field", "end_post"), ("shear_major", "shear_minor")),
}


def figure_of_check(check: MemberCheck, call: Call) -> Figure:
    """The member on its curves, which are worked out only when a figure is asked for."""
    return member_figure(sweep_member(check), call.units, doubtful=bool(call.doubts))


def selection_verdict(values: Values) -> Verdict:
    """For a response that may have a `closest` section in place of one that passes."""
    if values["closest"] and not values["doubtful"]:
        return Verdict("fail", "FAIL", f"No section passes. The closest, {values['closest']['designation']}, is shown.")
    return by_checks(values)


def _selection_checks(written: Written) -> list[Table]:
    values = written.values
    return [limit_state_table(f"In the governing load case: {values['load_case']}", values["check"], written.is_short)]


def _given_loads(call: Call) -> Loads:
    return member_loads(call) or NO_LOADS


def _figures(check: MemberCheck, loads: Loads, call: Call) -> list[Figure]:
    return [member_elevation(check, loads, call.units, doubtful=bool(call.doubts))] if loads.acting() else []


def _headlines(check: MemberCheck, loads: Loads) -> list[Fact]:
    facts = []
    if check.classification and loads.acting():
        facts.append(Fact("Classification", words(check.classification.section)))
    if side := compressed_side(check.member.section, *senses_of(loads)):
        facts.append(Fact("Compressed by bending", side))
    return facts


def _chapters(check: MemberCheck, loads: Loads) -> list[Chapter]:
    """The same check made again, with nothing in its trace but what these loads call for."""
    trace = Trace()
    rules_of = CODES[check.code].member
    assert rules_of is not None
    rules = rules_of(check.member, trace)
    load_checks(rules, loads)
    steps = trace.steps
    unchecked_torque(rules, loads)
    of_torque = trace.steps[len(steps) :]  # a torque that has no rule ends in no check
    return [*chapters_of(steps, check.checks, check.governing), Chapter(of_torque)]


def _parameters(check: MemberCheck, written: Written) -> Sequence[Block]:
    """Without the defaults that no load brings into play."""

    def bears(parameter: Values) -> bool:
        actions = next((value for start, value in _BEARS_ON.items() if parameter["name"].startswith(start)), None)
        return actions is None or parameter["origin"] == "given" or any(map(check.loads.of, actions))

    return [parameter_facts("Parameters", list(filter(bears, written.values["parameters"])), written)]


def _short_member(full: Contents[MemberCheck], check: MemberCheck, call: Call) -> Contents[MemberCheck]:
    loads = _given_loads(call)
    if not loads.acting():
        return full
    return replace(
        full,
        figures=lambda *_: _figures(check, loads, call),
        chapters=lambda *_: _chapters(check, loads),
        left_out=(*_SAID_ELSEWHERE, "utilization", "governing", "designation", "catalogue", "twin"),
        own_results={"parameters": lambda written: _parameters(check, written)},
        most_pages=_MOST_PAGES,
    )


def _short_selection(full: Contents[Selection], selection: Selection, call: Call) -> Contents[Selection]:
    check = selection.check
    loads = selection.best.case.loads

    def of_check(written: Written) -> Sequence[Block]:
        inner = written.part("check")._replace(left_out=(*_SAID_ELSEWHERE, "utilization", "governing", "section"))
        return result_blocks(inner, {"parameters": lambda part: _parameters(check, part)})

    return replace(
        full,
        figures=lambda *_: _figures(check, loads, call),
        chapters=lambda *_: _chapters(check, loads),
        left_out=_SAID_ELSEWHERE,
        own_results={"check": of_check, **dict.fromkeys((*full.headlines, "catalogue"), shown_elsewhere)},
        most_pages=_MOST_PAGES,
    )


MEMBER_SHEET = Contents[MemberCheck](
    figure=figure_of_check,
    figures=lambda check, call: [*_figures(check, _given_loads(call), call), figure_of_check(check, call)],
    verdict=by_checks,
    headlines=("utilization", "governing"),
    more_headlines=lambda check, call: _headlines(check, _given_loads(call)),
    checks=limit_states,
    properties=lambda check, call: [section_properties(check.member.section, call.units)],
    left_out=("checks",),
    shortened=_short_member,
)
SELECTION_SHEET = Contents[Selection](
    figure=lambda selection, call: figure_of_check(selection.check, call),
    figures=lambda selection, call: [
        *_figures(selection.check, selection.best.case.loads, call),
        figure_of_check(selection.check, call),
    ],
    verdict=selection_verdict,
    headlines=("designation", "utilization", "governing", "load_case", "mass_per_length"),
    more_headlines=lambda selection, _: _headlines(selection.check, selection.best.case.loads),
    checks=_selection_checks,
    properties=lambda selection, call: [section_properties(selection.check.member.section, call.units)],
    checked=lambda values: values["check"],
    left_out=("checks",),
    shortened=_short_selection,
)
COLUMN_CURVE_SHEET = Contents[ColumnCurve](
    figure=lambda result, call: column_curve_figure(result, call.units),
    verdict=as_analysis,
    headlines=("yield_strength",),
)
