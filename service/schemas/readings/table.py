"""The table of readings. Each is a test on the request, which yields the change to make if it holds."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any

import orjson

from service.loads import Loads
from service.schemas.member import lengths_from
from service.schemas.readings import diagrams
from service.schemas.readings.lengths import Bare, in_long_unit, short_lengths, short_truss_lengths
from service.schemas.readings.reading import Path, Reading, Request, field_name, is_bare
from service.schemas.readings.tubes import design_wall, with_design_wall
from service.sections.section import Section
from service.units import LENGTH, US

_LEAST_MEGAPASCALS = 150
_THIN_WALLED_GRADES = ("A500", "A53")
_LOADS = ("loads", "moment_diagram", "load_cases", "line_loads", "force")
_NOT_QUANTITIES = frozenset(
    ("code", "title", "project", "author", "name", "id", "joint", "start", "end", "group", "self_weight_factor")
)
# A text that is a number and then a US unit, as it stands in JSON.
_US_QUANTITY = re.compile(
    rb'"[-+. 0-9\x80-\xff][^a-zA-Z"]*?(?:[eE][-+0-9 ]+)?'
    rb"""(?i:'|\\"|\xe2\x80[\x99\x9d\xb2\xb3]|f(?:t|oot|eet)|in|kip|k(?:[^a-z]|ft|in)|lb|[kp]s[if]|[kp]lf)"""
)


def _values(holder: Any) -> list[Any]:
    """The numbers and texts anywhere inside, names aside."""
    found = [holder]
    for value in found:
        if type(value) is dict:
            found += [inner for key, inner in value.items() if key not in _NOT_QUANTITIES]
        elif type(value) is list:
            found += value
    return found


def has_us_unit(holder: Any) -> bool:
    """Whether any quantity inside has a US unit. One search of the whole clears most requests."""
    if not _US_QUANTITY.search(orjson.dumps(holder)):
        return False
    return any(_US_QUANTITY.match(orjson.dumps(value)) for value in _values(holder) if type(value) is str)


def low_load_height(request: Request) -> Iterator[Reading]:
    """A load height under 1 mm may be meant in metres."""
    height = request.raw["options"].get("load_height")
    if is_bare(height) and abs(height) < 1 and request.units.unit(LENGTH).label == "mm":
        yield in_long_unit("load_height_unit", [Bare(("options", "load_height"), height)], request.units)


US_UNITS = Reading(
    code="units_not_given",
    field="units",
    as_read="Without `units`, bare loads are read in kN and kN·m, though the request has US units elsewhere.",
    otherwise="In US units",
    remedy='Write "units": "US" or "units": "SI".',
    units=US,
)


def us_units(request: Request) -> Iterator[Reading]:
    """Bare loads beside US quantities, with no `units`, may be meant in kips."""
    raw = request.raw
    if "units" in raw or not has_us_unit(raw):
        return
    if request.bare_loads or any(map(is_bare, _values([raw.get(name) for name in _LOADS]))):
        yield US_UNITS


def megapascals(request: Request) -> Iterator[Reading]:
    """All such strengths change together, as fu in MPa would be under fy in ksi."""
    if request.units is not US:
        return
    high: dict[Path, float] = {}
    for name in ("material", "web_material"):
        if isinstance(material := request.raw.get(name), dict):
            for strength in ("yield_strength", "ultimate_strength"):
                if is_bare(material.get(strength)) and material[strength] >= _LEAST_MEGAPASCALS:
                    high[name, strength] = material[strength]
    if high:
        path, first = next(iter(high.items()))
        each = " Give each strength its unit." if len(high) > 1 else ""
        yield Reading(
            code="strength_unit",
            field=field_name(path),
            as_read=f"`{field_name(path)}` is read as {first:g} ksi.",
            otherwise=f"As {first:g} MPa",
            remedy=f'Write "{first:g} MPa" or "{first:g} ksi".{each}',
            edits={path: f"{value!r} MPa" for path, value in high.items()},
        )


def top_flange_bracing(request: Request) -> Iterator[Reading]:
    """Bracing given for both flanges may hold only the top one."""
    data = request.data
    if "unbraced_length_top" in data or "unbraced_length_bottom" in data:
        return
    if "length" in data and data["unbraced_length"] < data["length"]:
        yield Reading(
            code="bottom_flange_unbraced",
            field="unbraced_length",
            as_read="`unbraced_length` is taken to hold the bottom flange too, which a hogging moment compresses.",
            otherwise="If the bracing holds the top flange only",
            remedy="Give `unbraced_length_bottom`.",
            edits={("unbraced_length_bottom",): request.raw["length"]},
            needs=diagrams.has_hogging,
        )


_LOAD_ON_THE_FLANGE = Reading(
    code="load_on_flange",
    field="options.load_height",
    as_read="The diagram shows a transverse load, which is taken to act at the shear centre.",
    otherwise="With the load on the compressed flange",
    remedy="Give `options.load_height` with `options.c2`, or a `load_height` of 0 for the shear centre.",
    needs=diagrams.shows_transverse_load,
    variants=diagrams.loaded_on_the_flange,
)


def load_on_flange(request: Request) -> Iterator[Reading]:
    """A transverse load whose height is not given may act on the flange."""
    if not request.data["code"].takes("load_height") or not diagrams.is_open(request.sections[0]):
        return
    options = request.raw.get("options", ())
    if "load_height" not in options and "critical_moment" not in options and any(_unbraced_lengths(request)):
        yield _LOAD_ON_THE_FLANGE


def _unbraced_lengths(request: Request) -> tuple[float, float]:
    lengths = lengths_from(request.data)
    return lengths.unbraced_top, lengths.unbraced_bottom


_CANTILEVER = Reading(
    code="cantilever",
    field="moment_gradient",
    as_read="The diagram's gradient is counted, which takes both ends as braced.",
    otherwise="As a cantilever with a free tip, which gains nothing from it",
    remedy="Give `moment_gradient`: 1 for a cantilever, or the value in `parameters` if both ends are braced.",
    needs=diagrams.looks_like_a_cantilever,
    variants=diagrams.without_gradient,
)
_WHOLE_MEMBER = Reading(
    code="diagram_of_whole_member",
    field="moment_diagram",
    as_read="`moment_diagram` is taken to run along one unbraced length.",
    otherwise="If it runs along the whole member, then in the worst bay",
    remedy="Give the `moment_gradient` of the bay that governs. A value of 1 is always safe.",
    needs=diagrams.has_diagram,
    variants=diagrams.each_bay,
)


def diagram_gradient(request: Request) -> Iterator[Reading]:
    """A diagram may be a cantilever's, or run along more than one unbraced length."""
    if "moment_gradient" in request.data:
        return
    yield _CANTILEVER
    length = request.data["length"]
    top, bottom = _unbraced_lengths(request)
    if 0 < top < length or 0 < bottom < length:
        yield _WHOLE_MEMBER


def end_panel(request: Request) -> Iterator[Reading]:
    """A panel with a tension field may be an end panel, which has less or none."""
    web = request.raw["web"]
    if web.get("tension_field") and "end_panel" not in web:
        yield Reading(
            code="end_panel",
            field="web.end_panel",
            as_read="The tension field is counted, as in an interior panel.",
            otherwise="As an end panel",
            remedy="Give `web.end_panel`, true or false.",
            edits={("web", "end_panel"): True},
        )


def bearing_at_the_end(request: Request) -> Iterator[Reading]:
    """A force whose place is not given may act at the member's end."""
    stiffener = request.raw.get("web", {}).get("bearing_stiffener", {})
    if "end_distance" not in request.raw and "end_distance" not in stiffener:
        yield Reading(
            code="bearing_at_end",
            field="end_distance",
            as_read="The force is taken to act far from the member's end.",
            otherwise="At the end",
            remedy="Give `end_distance`: 0 at the end, or else the real distance.",
            edits={("end_distance",): 0},
        )


def bearing_on_the_bottom(request: Request) -> Iterator[Reading]:
    """Where the flanges differ, the force may act on the bottom one."""
    section = request.sections[0]
    if "loaded_flange" not in request.raw and isinstance(section, Section) and not section.shape.equal_flanges:
        yield Reading(
            code="bearing_on_bottom_flange",
            field="loaded_flange",
            as_read="The flanges differ, and the force is taken to act on the top one.",
            otherwise="On the bottom flange, as a reaction is",
            remedy='Give `loaded_flange`, "top" or "bottom".',
            edits={("loaded_flange",): "bottom"},
        )


def nominal_wall(request: Request) -> Iterator[Reading]:
    """A tube's thickness may be the nominal size, which is more than its design wall."""
    grade = request.data["material"].grade
    if grade is None or not grade.name.startswith(_THIN_WALLED_GRADES):
        return
    american = bool(request.data["code"].methods)
    for section in request.sections:
        if wall := design_wall(section, american):
            unit = request.units.unit(LENGTH)
            given = f"{section.max_thickness / unit.size:.4g} {unit.label}"
            design = f"{wall / unit.size:.4g} {unit.label}"
            yield Reading(
                code="nominal_wall",
                field="section.thickness" if "section" in request.raw else _own_sections(request),
                as_read=f"The tube's `thickness` of {given} is taken as its design wall, but is a nominal size.",
                otherwise=f"With the design wall of {grade.name}, {design}",
                remedy=f'Write "{design}", or give the tube by its name.',
                section=partial(with_design_wall, american=american),
            )
            return


def _own_sections(request: Request) -> str:
    return "candidates" if "candidates" in request.raw else "members"


def direct_analysis(request: Request) -> Iterator[Reading]:
    """Amplified moments may belong to the direct analysis method."""
    options = request.raw["options"]
    if options.get("amplify_moments") and "reduced_stiffness" not in options:
        yield Reading(
            code="direct_analysis",
            field="options.reduced_stiffness",
            as_read="B1 is worked with the full stiffness, as in the effective length method.",
            otherwise="With the reduced stiffness of the direct analysis method",
            remedy="Give `options.reduced_stiffness`, true or false.",
            edits={("options", "reduced_stiffness"): True},
        )


# Each test, after the field that a request must have for it to apply.
READINGS: tuple[tuple[str, Callable[[Request], Iterable[Reading]]], ...] = (
    ("material", short_lengths),
    ("generator", short_truss_lengths),
    ("joints", short_truss_lengths),
    ("options", low_load_height),
    ("material", us_units),
    ("material", megapascals),
    ("unbraced_length", top_flange_bracing),
    ("web", end_panel),
    ("bearing_length", bearing_at_the_end),
    ("bearing_length", bearing_on_the_bottom),
    ("material", nominal_wall),
    ("options", direct_analysis),
    ("moment_diagram", load_on_flange),
    ("moment_diagram", diagram_gradient),
)


def readings_of(request: Request, cases: Iterable[Loads] | None = None) -> list[Reading]:
    """The other readings of a request. Each one's `needs` says which load cases it concerns.

    Given the member's `cases`, it spares the tests that none of them calls for.
    """
    given = set(request.raw)
    if "length" in given and (cases is None or any(map(diagrams.has_diagram, cases))):
        given.add("moment_diagram")  # wherever it stands
    readings: list[Reading] = []
    for name, test in READINGS:
        if name in given:
            readings += test(request)
    return readings
