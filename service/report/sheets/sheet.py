"""Puts a calculation's sheet together from its request and its response."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from marshmallow import Schema

from service.report.brevity import room_for_working
from service.report.chapters import Chapter
from service.report.prose import Prose, names_in
from service.report.sheet import Block, Fact, Sheet
from service.report.sheets.checks import unconfirmed_in
from service.report.sheets.contents import Contents
from service.report.sheets.inputs import input_blocks
from service.report.sheets.results import result_blocks
from service.report.sheets.tables import Values, Written
from service.report.sheets.verdict import verdict_box
from service.report.svg import Figure
from service.report.text import label, words
from service.report.working import WorkingSetting, working
from service.schemas.call import Call
from service.schemas.results import ResultSchema


class Route(NamedTuple):
    """What is declared of a calculating route."""

    path: str
    summary: str
    request_schema: Schema
    result_schema: ResultSchema
    contents: Contents[Any]


class RouteAnswer(NamedTuple):
    """`payload` is `result` dumped by the route's schema, with the units, warnings and steps added."""

    route: Route
    call: Call
    result: Any
    payload: Values
    in_full: bool = False  # a sheet also shows what the loads do not call for

    def figure(self) -> Figure:
        return self.route.contents.figure(self.result, self.call)


def _basis(call: Call) -> str:
    if "code" not in call.data:
        return ""
    code = call.data["code"]
    method = call.data.get("method") or code.method(None)
    return f"{code.title} ({method.upper()})" if method else str(code.title)


def _with_groups_in_words(value: Any, key: str = "") -> Any:
    """A generated truss's request. Its groups are the service's own names, though the user picks from them."""
    if isinstance(value, list):
        return [_with_groups_in_words(item, key) for item in value]
    if isinstance(value, dict) and key == "buckling_lengths":
        return {words(group): item for group, item in value.items()}
    if isinstance(value, dict):
        return {name: _with_groups_in_words(item, name) for name, item in value.items()}
    return words(value) if key == "group" else value


def _with_properties(results: Sequence[Block], properties: Sequence[Block]) -> list[Block]:
    """They follow the results that have no heading."""
    return sorted([*properties, *results], key=lambda block: bool(block.title))


def _with_evidence(chapters: Sequence[Chapter], checked: Values) -> list[Chapter]:
    unconfirmed = unconfirmed_in(checked)
    return [
        chapter._replace(is_unconfirmed=True) if chapter.check and chapter.check.id in unconfirmed else chapter
        for chapter in chapters
    ]


def sheet_of(answer: RouteAnswer) -> Sheet:
    """The sheet that the route's `contents` describe."""
    route, call, result, payload, in_full = answer
    contents = route.contents if in_full else route.contents.shortened(route.contents, result, call)
    is_short = contents is not route.contents
    data = call.data
    units = call.units
    own_groups = "generator" in data
    prose = Prose(names_in(call.raw, with_groups=not own_groups))
    written = Written(route.result_schema, payload, units, contents.left_out, is_short, own_groups)
    verdict = verdict_box(contents.verdict(payload), contents.headlines, written)
    checked = contents.checked(payload)
    doubts = [prose.message(doubt["message"]) for doubt in payload.get("doubts", ())]
    warnings = [prose.message(warning["message"]) for warning in payload["warnings"]]
    not_checked = [Fact(label(item["id"]), prose.message(item["reason"])) for item in checked.get("not_checked", ())]
    setting = WorkingSetting(units, prose, _basis(call), is_short)
    if contents.most_pages:
        remarks = [*doubts, *warnings, *(item.value for item in not_checked)]
        setting = setting._replace(room=room_for_working(contents.most_pages, remarks))
    title = data.get("title", "").strip()
    subtitle = [route.summary if title else "", _basis(call), f"{units.name} units"]
    return Sheet(
        title=title or route.summary,
        subtitle=" · ".join(part for part in subtitle if part),
        title_block=[Fact("Project", data.get("project", "")), Fact("Author", data.get("author", ""))],
        verdict=verdict._replace(facts=[*verdict.facts, *contents.more_headlines(result, call)]),
        doubts=doubts,
        warnings=warnings,
        not_checked=not_checked,
        inputs=input_blocks(route.request_schema, _with_groups_in_words(call.raw) if own_groups else call.raw, units),
        figures=contents.figures(result, call) if contents.figures else [answer.figure()],
        checks=contents.checks(written),
        results=_with_properties(result_blocks(written, contents.own_results), contents.properties(result, call)),
        working=working(_with_evidence(contents.chapters(result, call), checked), setting),
        route=route.path,
        request=call.raw,
        is_short=is_short,
        prints_request=in_full,
    )
