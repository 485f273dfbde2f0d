"""`stations=together`: the stations of one member under one combination, as load cases of the whole member."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise, product

import numpy as np

from service.batch.rows.rows import Rows
from service.codes.base.member import Lengths, Member
from service.design.bulk import Floats
from service.design.moment_cases import with_diagram
from service.loads import ACTIONS, Loads
from service.quantities import QuantityError, parse_number, parse_quantity
from service.units import FOOT, INCH, LENGTH

_AT_A_STATION = ("section_interaction", "axial_with_shear", "shear_", "torsion_", "bending_and_")
_PRINTED = 0.005  # of the length or the peak, as programs print few digits
_LEAST_COVER = 0.75  # of the length: stations may run only between the faces of the supports
_BARE_STATIONS = (1.0, 10.0, 1000.0, INCH, FOOT)
_INTERVALS = 24


def is_section_check(id: str) -> bool:
    """Whether a check concerns the forces at one place. Any other is made on the peaks, which is the safe side."""
    return id.startswith(_AT_A_STATION)


def station_groups(rows: Rows, indices: list[int]) -> list[list[int]]:
    """The rows of each member and combination that has several stations. A row with its own diagram stays apart."""
    groups: dict[tuple[int, str, str, str | None], list[int]] = {}
    for index in indices:
        if rows.stations[index] and index not in rows.diagrams:
            key = rows.described_by[index], rows.members[index], rows.load_cases[index], rows.envelopes.get(index)
            groups.setdefault(key, []).append(index)
    return [group for group in groups.values() if len(group) > 1]


@lru_cache(maxsize=1024)  # each combination of a member has the same stations
def _fractions(stations: tuple[str, ...], length: float) -> tuple[float, ...] | None:
    """Each station's place from the first (0) to the last (1), if they are distances that cover the member."""
    # Exports have no thousands marks here, and a misread one would not cover the member.
    texts = [station.replace(",", ".") for station in stations]
    try:
        if texts[0][-1].isdigit():
            distances = [parse_number(text) for text in texts]
            sizes: Sequence[float] = (*_BARE_STATIONS, length)
        else:
            distances = [parse_quantity(text, LENGTH) for text in texts]
            sizes = (1.0,)
    except QuantityError:
        return None
    first = min(distances)
    last = max(distances)
    if not any(_LEAST_COVER * length <= (last - first) * size <= (1 + _PRINTED) * length for size in sizes):
        return None
    return tuple((distance - first) / (last - first) for distance in distances)


def _evenly_spaced(places: list[float], moments: list[float]) -> list[float]:
    """Between stations the diagram may be straight or curved, so whichever gives the larger moment is taken."""
    wanted = np.linspace(0, 1, _INTERVALS + 1)
    straight = np.interp(wanted, places, moments)
    slopes = np.diff(moments) / np.diff(places)
    bends = np.pad(np.diff(slopes) / np.subtract(places[2:], places[:-2]), 1)
    left = (np.searchsorted(places, wanted, side="right") - 1).clip(0, len(places) - 2)
    between = (wanted - np.take(places, left)) * (wanted - np.take(places, left + 1))
    candidates = np.array([straight, straight + bends[left] * between, straight + bends[left + 1] * between])
    largest = candidates[abs(candidates).argmax(axis=0), np.arange(len(wanted))]
    diagram: list[float] = largest.clip(min(moments), max(moments)).tolist()
    for peak in sorted((min(moments), max(moments)), key=abs):
        if not min(diagram) <= peak <= max(diagram):
            diagram[round(places[moments.index(peak)] * _INTERVALS)] = peak
    return diagram


def _diagram(fractions: Sequence[float], moments: Sequence[float], shears: Sequence[float]) -> tuple[float, ...]:
    """The moments at equal spacing, or none if the stations do not show one diagram."""
    slack = _PRINTED * max(map(abs, moments))
    by_place: dict[float, float] = {}
    for place, moment in sorted(zip(fractions, moments, strict=True)):
        other = by_place.setdefault(place, moment)
        if abs(moment - other) > slack:  # a couple, or several steps of one case
            return ()
        by_place[place] = max(moment, other, key=abs)
    places = list(by_place)
    values = list(by_place.values())
    if len(values) == 2 and max(shears) - min(shears) > _PRINTED * max(map(abs, shears)):
        return ()  # there is a load between the two ends, and its moment is not seen
    start = values[0]
    end = values[-1]
    is_straight = all(abs(start + (end - start) * place - value) <= slack for place, value in by_place.items())
    if is_straight and max(map(abs, values)) == max(abs(start), abs(end)):
        return start, end
    if all(abs(after - before - 1 / (len(places) - 1)) <= _PRINTED for before, after in pairwise(places)):
        return tuple(values)
    return tuple(_evenly_spaced(places, values))


def _is_one_bay(lengths: Lengths) -> bool:
    """Whether each flange is either braced throughout, or unbraced over just the member's length."""
    flanges = (lengths.unbraced_top, lengths.unbraced_bottom)
    return all(not unbraced or abs(unbraced / lengths.member - 1) <= _PRINTED for unbraced in flanges)


def _peaks(values: Sequence[float], senses_differ: bool) -> list[float]:
    largest = max(values, key=abs)
    other = max(values) if largest < 0 else min(values)
    return [largest, other] if senses_differ and largest * other < 0 else [largest]


def _axial_forces(compressions: Sequence[float], tensions: Sequence[float]) -> list[tuple[float, float]]:
    """Each as a compression and a tension. Tension steadies a beam, so the least of it is a case too."""
    cases = [(max(compressions), 0.0) if any(compressions) else (0.0, min(tensions))]
    if any(tensions) and (0.0, max(tensions)) not in cases:
        cases.append((0.0, max(tensions)))
    return cases


def whole_cases(member: Member, forces: Floats, stations: tuple[str, ...] | None) -> Iterator[Loads]:
    """The peaks of all forces together, in each sense that matters. Without `stations` there is no diagram."""
    by_action = dict(zip(ACTIONS, forces.T.tolist(), strict=True))
    moments = by_action["moment_major"]
    diagram: tuple[float, ...] = ()
    if stations and _is_one_bay(member.lengths) and (fractions := _fractions(stations, member.lengths.member)):
        diagram = _diagram(fractions, moments, by_action["shear_major"])
    axial = _axial_forces(by_action["compression"], by_action["tension"])
    major = _peaks(moments, senses_differ=member.senses_differ and not diagram)  # a diagram has both senses itself
    minor = _peaks(by_action["moment_minor"], senses_differ=not member.section.equal_sides)
    for (compression, tension), moment_major, moment_minor in product(axial, major, minor):
        yield with_diagram(
            Loads(
                compression=compression,
                tension=tension,
                moment_major=moment_major,
                moment_minor=moment_minor,
                shear_major=max(by_action["shear_major"], key=abs),
                shear_minor=max(by_action["shear_minor"], key=abs),
                torsion=max(by_action["torsion"], key=abs),
                moment_diagram=diagram,
            )
        )
