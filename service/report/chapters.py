"""Sorts a calculation's steps by the check that rests on them.

No code says which step belongs to which check. It is read from the values: a check ends at the step that gives its
resistance, and each step rests on those that give its inputs. This decides only where a step stands. The only
steps dropped are repeats, and those of a resistance that has no demand and feeds nothing.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from service.codes.base.checks import Check
from service.comparisons import is_negligible
from service.trace import Step, Term

# So many steps have these values that a match says nothing, unless the symbols match too.
_COMMON_VALUES = (0.0, 0.5, 1.0, 2.0, 3.0, 4.0)


class Chapter(NamedTuple):
    """Steps and the check that they end in. One without a check holds what the following ones have in common."""

    steps: Sequence[Step]
    check: Check | None = None
    title: str = ""  # in place of the check's name
    governs: bool = False
    note: str = ""
    is_unconfirmed: bool = False


def _words(text: str) -> set[str]:
    return set(re.findall("[a-z]+", text.lower()))


def _topic(step: Step) -> str:
    return step.group.partition(":")[0]


def _is_classification(step: Step) -> bool:
    """A class chooses between formulas, and so is an input of none."""
    return "class" in step.group.lower()


def _result_of(steps: Sequence[Step], check: Check, value: float) -> int | None:
    """The place of the step that gives a check's demand or resistance. Of equals, that under the likeliest heading."""
    places = [
        place
        for place, step in enumerate(steps)
        if step.dimension == check.dimension and is_negligible(step.value - value, beside=value)
    ]
    if not places or not value:
        return None
    name = _words(check.id)

    def likeness(place: int) -> tuple[int, int]:
        heading = _words(steps[place].group)
        return len(name & heading), -len(heading - name)

    group = steps[max(places, key=likeness)].group
    return max(place for place in places if steps[place].group == group)


def _results_of(steps: Sequence[Step], check: Check) -> list[int]:
    is_sum = check.resistance == 1
    values = [check.demand] if is_sum else [check.demand, check.resistance]
    places = [_result_of(steps, check, value) for value in values]
    return [place for place in places if place is not None]


def _source_of(term: Term, user: Step, candidates: Sequence[int], steps: Sequence[Step]) -> int | None:
    """Of the earlier steps that have an input's value, the one that gave it."""
    if term.value in _COMMON_VALUES:
        candidates = [place for place in candidates if steps[place].symbol == term.name.rstrip("_")]
    return max(candidates, key=lambda place: (steps[place].group == user.group, place), default=None)


def _sources(steps: Sequence[Step]) -> list[set[int]]:
    """For each step, the places of those that give its inputs."""
    by_value: dict[object, list[int]] = {}
    sources = []
    for place, step in enumerate(steps):
        found = [_source_of(term, step, by_value.get((term.value, term.dimension), ()), steps) for term in step.inputs]
        sources.append(set() if step.is_given else {source for source in found if source is not None})
        by_value.setdefault((step.value, step.dimension), []).append(place)
    return sources


def _behind(places: Iterable[int], sources: Sequence[set[int]]) -> set[int]:
    """These steps, and all that they rest on."""
    found: set[int] = set()
    waiting = list(places)
    while waiting:
        place = waiting.pop()
        if place not in found:
            found.add(place)
            waiting += sources[place]
    return found


def _host_of(place: int, used: Iterable[int], steps: Sequence[Step]) -> int:
    """The step beside which one that feeds nothing belongs, such as a limit that picks the next formula."""
    step = steps[place]

    def distance(other: int) -> tuple[bool, bool, bool, int]:
        return steps[other].group != step.group, _topic(steps[other]) != _topic(step), other < place, abs(other - place)

    return min(used, key=distance)


def _without_idle(steps: Sequence[Step], checks: Sequence[Check]) -> list[Step]:
    """Without the resistances that a code works out on its way, though no load and no other step calls on them."""
    by_check = [_results_of(steps, check) for check in checks if check.demand]
    results = [place for places in by_check for place in places]
    used = _behind(results, _sources(steps))
    unloaded = [_result_of(steps, check, check.resistance) for check in checks if not check.demand]
    idle = {_topic(steps[place]) for place in unloaded if place is not None and place not in used}
    idle -= {_topic(steps[place]) for place in results}
    if all(by_check):
        # Nothing can rest on a topic that is first taken up after the last result.
        before = {_topic(step) for step in steps[: max(results, default=len(steps)) + 1]}
        idle |= {_topic(step) for step in steps} - before
    cited = {(term.name, term.value) for step in steps if _topic(step) not in idle for term in step.inputs}
    idle -= {_topic(step) for step in steps if (step.symbol, step.value) in cited and step.value not in _COMMON_VALUES}
    return [step for step in steps if _topic(step) not in idle or _is_classification(step)]


def _not_seen(steps: Sequence[Step], seen: set[Step]) -> list[Step]:
    """Without the sums that an earlier check has done. The last step stays, unless all of them repeat."""
    repeats = [replace(step, group="") in seen for step in steps]
    seen.update(replace(step, group="") for step in steps)
    if all(repeats):
        return []
    return [
        step
        for step, is_repeat in zip(steps, repeats, strict=True)
        if not is_repeat or step.is_given or step is steps[-1]
    ]


def in_order(checks: Sequence[Check], governing: str | None) -> list[Check]:
    """Those that have a demand, the governing one first."""
    return sorted((check for check in checks if check.demand), key=lambda check: check.id != governing)


def chapters_of(steps: Sequence[Step], checks: Sequence[Check], governing: str | None) -> list[Chapter]:
    """The classification, and then each check with the steps that no earlier one has needed."""
    steps = _without_idle(steps, checks)
    loaded = in_order(checks, governing)
    sources = _sources(steps)
    results = [_results_of(steps, check) for check in loaded]
    used = _behind([place for places in results for place in places], sources)
    common = {place for place, step in enumerate(steps) if not used or _is_classification(step)}
    hosts = used - common
    for place in set(range(len(steps))) - used - common:
        if hosts:
            sources[_host_of(place, hosts, steps)].add(place)
        else:
            common.add(place)

    shown = _behind(common, sources)
    chapters = [Chapter([steps[place] for place in sorted(shown)])] if shown else []
    seen: set[Step] = set()
    for check, places in zip(loaded, results, strict=True):
        own = _behind(places, sources) - shown
        shown |= own
        new = _not_seen([steps[place] for place in sorted(own)], seen)
        note = "Worked above" if places and not new else ""
        chapters.append(Chapter(new, check, governs=check.id == governing, note=note))
    return chapters


def concluded(steps: Sequence[Step], checks: Sequence[Check], governing: str | None) -> list[Chapter]:
    """The steps as they were recorded, and then each check's demand against its resistance."""
    endings = [Chapter((), check, governs=check.id == governing) for check in in_order(checks, governing)]
    return [Chapter(steps), *endings]
