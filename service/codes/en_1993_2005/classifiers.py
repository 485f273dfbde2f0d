"""Table 5.2 applied to each kind of section: the class of each plate under the actual loads."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from typing import ClassVar, NamedTuple, cast

from service.codes.base.tables import ByShape
from service.codes.en_1993_2005.classification import (
    TABLE,
    Limits,
    PlateClass,
    class_number,
    fixed_limit,
    for_each_class,
    internal_limits,
    mean_leg_ratio,
    outstand_limit,
    tube_limit,
)
from service.codes.shared.plate_stresses import PlateStresses, edge_ratio, plates_of, width_ratio
from service.columns import in_any_row, max, min, where
from service.comparisons import exceeds, is_negligible
from service.loads import Loads
from service.mechanics.plates import PeakAt, buckling_factor, least_stress_ratio
from service.sections.double_angles import DoubleAngle
from service.sections.section import Section
from service.sections.shapes import Angle, Chs, Shape
from service.trace import Term, Trace, cited_as
from service.units import AREA, FORCE, LENGTH, MOMENT, SECOND_MOMENT, STRESS

# The limits of classes 1, 2 and 3, in multiples of epsilon or, for a tube, of its square.
_OUTSTAND = (9, 10, 14)
_COMPRESSED = (33, 38, 42)
_BENT = (72, 83, 124)
_TUBE = (50, 70, 90)
_FIXED = for_each_class(fixed_limit)
_ROUND = for_each_class(tube_limit, "d_t_max")
_flat_ratio = cited_as(width_ratio, "c_t", TABLE, "Width, clear of roots, welds or corners, over thickness")
_round_ratio = cited_as(width_ratio, "d_t", TABLE, "Diameter over thickness", c="d")
_leg_ratio = cited_as(width_ratio, "c_t", TABLE, "Long leg over thickness", c="h")


def _show_stresses(section: Section, plate: PlateStresses, loads: Loads, trace: Trace) -> None:
    properties = section.properties
    Iy = Term("Iy", properties.second_moment_major, SECOND_MOMENT)
    Iz = Term("Iz", properties.second_moment_minor, SECOND_MOMENT)
    edges = sorted(plate.per_moment, key=lambda edge: loads.moment_major * edge.major + loads.moment_minor * edge.minor)
    labels = (("sigma_2", "Stress at the less compressed edge"), ("sigma_1", "Stress at the more compressed edge"))
    for (symbol, description), edge, stress in zip(labels, edges, plate.edge_stresses(loads), strict=True):
        z = Term("z", edge.major * Iy.value, LENGTH)
        y = Term("y", edge.minor * Iz.value, LENGTH)
        parts = {
            "N / A": [Term("N", loads.compression, FORCE), Term("A", properties.area, AREA)],
            "My * z / Iy": [Term("My", loads.moment_major, MOMENT), z, Iy],
            "Mz * y / Iz": [Term("Mz", loads.moment_minor, MOMENT), y, Iz],
        }
        acting = {text: terms for text, terms in parts.items() if terms[0].value}
        inputs = [term for terms in acting.values() for term in terms]
        trace.record(symbol, description, " + ".join(acting), inputs, stress, STRESS, "Equilibrium")


class Legs(NamedTuple):
    long: float
    short: float
    thickness: float


def legs_of(shape: Shape) -> Legs:
    """The whole legs of an angle, or of one of a pair."""
    assert isinstance(shape, Angle | DoubleAngle)
    return Legs(long=max(shape.depth, shape.width), short=min(shape.depth, shape.width), thickness=shape.thickness)


class Classifier(ABC):
    """The part of Table 5.2 that serves one kind of section."""

    class_4_refusal: ClassVar[str | None] = None

    def __init__(self, section: Section, fy: float, epsilon: float, trace: Trace) -> None:
        self._section = section
        self._fy = fy
        self._epsilon = epsilon
        self._trace = trace

    @abstractmethod
    def classify(self, loads: Loads, case: str, worse_than: int = 0) -> list[PlateClass]:
        """Each plate that the loads compress. `case` names them in the working.

        A plate that no loads can put in a class `worse_than` the one given may be left out.
        """

    def _limits(self, formulas: Sequence[Callable[..., float]], coefficients: Limits, trace: Trace) -> Limits:
        return (
            formulas[0](trace, coefficients[0], self._epsilon),
            formulas[1](trace, coefficients[1], self._epsilon),
            formulas[2](trace, coefficients[2], self._epsilon),
        )


class RoundWall(Classifier):
    """Sheet 3: a round tube, whose class does not depend on the loads."""

    class_4_refusal = "A class 4 CHS needs EN 1993-1-6 (Table 5.2: d/t over 90 ε²), which is not covered."

    def classify(self, loads: Loads, case: str, worse_than: int = 0) -> list[PlateClass]:
        shape = self._section.shape
        assert isinstance(shape, Chs)
        trace = self._trace.about("Classification: wall")
        ratio = _round_ratio(trace, shape.diameter, shape.thickness)
        limits = self._limits(_ROUND, _TUBE, trace)
        return [PlateClass("wall", ratio, limits, class_number(ratio, limits))]


class FlatPlates(Classifier):
    """Sheets 1 and 2: internal plates and outstands. Limits that no load changes are worked out, and shown, once."""

    def __init__(self, section: Section, fy: float, epsilon: float, trace: Trace) -> None:
        super().__init__(section, fy, epsilon, trace)
        self._plates = plates_of(section)
        self._tabulated_classes: dict[tuple[str, Limits], PlateClass] = {}
        self._tabulated_limits: dict[Limits, Limits] = {}

    def classify(self, loads: Loads, case: str, worse_than: int = 0) -> list[PlateClass]:
        found = []
        for plate in self._plates:
            if worse_than and self._in_compression(plate).number <= worse_than:
                continue
            is_compressed = plate.is_compressed(loads)
            if not in_any_row(is_compressed):
                continue
            if plate.is_outstand and plate.name != "stem":
                plate_class = self._in_compression(plate)
            else:
                plate_class = self._by_stresses(plate, loads, is_compressed, case)
            if is_compressed is not True:  # a column, in some rows of which the plate may be stretched
                plate_class = plate_class._replace(number=cast(int, where(is_compressed, plate_class.number, 1)))
            found.append(plate_class)
        return found

    def _by_stresses(self, plate: PlateStresses, loads: Loads, is_compressed: bool, case: str) -> PlateClass:
        """An internal plate or a stem, whose limits depend on how the stress varies across it."""
        lesser, larger = plate.edge_stresses(loads)
        if not in_any_row(lesser < larger):
            return self._in_compression(plate)
        peak = where(is_compressed, larger, 1.0)
        if plate.name == "stem":
            return self._stem(plate, loads, lesser, peak, case)
        if not (loads.compression or plate.area_below_less_above) and is_negligible(lesser + larger, larger):
            return self._tabulated(plate, _BENT)
        return self._under_gradient(plate, loads, lesser, peak, case)

    def _heading(self, plate: PlateStresses, case: str) -> Trace:
        """Mirror images share a heading, so that equal lines are shown once."""
        trace = self._trace.about(f"Classification: {plate.element.pair_name} {case}")
        _flat_ratio(trace, plate.element.width, plate.element.thickness)
        return trace

    def _in_compression(self, plate: PlateStresses) -> PlateClass:
        """The worst class that the plate can have."""
        return self._tabulated(plate, _OUTSTAND if plate.is_outstand else _COMPRESSED)

    def _tabulated(self, plate: PlateStresses, coefficients: Limits) -> PlateClass:
        key = (plate.name, coefficients)
        if key in self._tabulated_classes:
            return self._tabulated_classes[key]
        trace = self._trace
        if trace.recording:
            trace = self._heading(plate, "in bending" if coefficients is _BENT else "in compression")
        if trace.recording or coefficients not in self._tabulated_limits:
            self._tabulated_limits[coefficients] = self._limits(_FIXED, coefficients, trace)
        limits = self._tabulated_limits[coefficients]
        plate_class = PlateClass(plate.name, plate.slenderness, limits, class_number(plate.slenderness, limits))
        self._tabulated_classes[key] = plate_class
        return plate_class

    def _under_gradient(
        self, plate: PlateStresses, loads: Loads, lesser: float, larger: float, case: str
    ) -> PlateClass:
        trace = self._trace
        if trace.recording:
            trace = self._heading(plate, case)
            _show_stresses(self._section, plate, loads, trace)
        psi = edge_ratio(trace, lesser, larger)
        alpha = plate.alpha(self._fy, loads, trace)
        limits = internal_limits(alpha, psi, self._epsilon, trace)
        return PlateClass(plate.name, plate.slenderness, limits, class_number(plate.slenderness, limits))

    def _stem(self, plate: PlateStresses, loads: Loads, lesser: float, larger: float, case: str) -> PlateClass:
        """A tee bends elastically, so classes 1 and 2 keep their limits in uniform compression."""
        trace = self._trace
        if trace.recording:
            trace = self._heading(plate, case)
            _show_stresses(self._section, plate, loads, trace)
        peak_at: PeakAt = "free_edge" if loads.hogging else "supported_edge"
        psi = max(edge_ratio(trace, lesser, larger), least_stress_ratio("outstand", peak_at))
        third = outstand_limit(trace, self._epsilon, buckling_factor("outstand", psi, peak_at, trace))
        limits = (_FIXED[0](trace, _OUTSTAND[0], self._epsilon), _FIXED[1](trace, _OUTSTAND[1], self._epsilon), third)
        return PlateClass(plate.name, plate.slenderness, limits, class_number(plate.slenderness, limits))


class ChannelPlates(FlatPlates):
    """A section's name does not say which way a channel faces, so a minor moment compresses every plate."""

    def classify(self, loads: Loads, case: str, worse_than: int = 0) -> list[PlateClass]:
        if loads.moment_minor:
            return [self._in_compression(plate) for plate in self._plates]
        return super().classify(loads, case, worse_than)


class AngleLegs(Classifier):
    """Sheet 3: an angle is class 3 or class 4, on its whole legs. The limits in compression serve any loads."""

    def classify(self, loads: Loads, case: str, worse_than: int = 0) -> list[PlateClass]:
        legs = legs_of(self._section.shape)
        trace = self._trace.about("Classification: legs")
        ratios = (
            ("long_leg", _leg_ratio(trace, legs.long, legs.thickness), 15),
            ("mean_leg", mean_leg_ratio(trace, legs.long, legs.short, legs.thickness), 11.5),
        )
        found = []
        for name, ratio, coefficient in ratios:
            limit = _FIXED[2](trace, coefficient, self._epsilon)
            found.append(PlateClass(name, ratio, (limit,), 4 if exceeds(ratio, limit) else 3))
        return found


class Solid(Classifier):
    """A bar or a rod has no plate to buckle, and so is class 1."""

    def classify(self, loads: Loads, case: str, worse_than: int = 0) -> list[PlateClass]:
        return []


CLASSIFIERS = ByShape[type[Classifier]](
    TABLE,
    {
        ("i", "box", "rhs", "tee"): FlatPlates,
        "chs": RoundWall,
        "channel": ChannelPlates,
        ("angle", "double_angle"): AngleLegs,
        ("bar", "rod"): Solid,
    },
)
