"""How much of each plate the loads compress, plastically (alpha) and elastically (psi). Classification needs both."""

from functools import lru_cache
from typing import NamedTuple

from service.columns import max, min
from service.comparisons import is_negligible
from service.loads import Loads
from service.sections.elements import Element, elements_of
from service.sections.parts import above, parts_of
from service.sections.section import Section
from service.sections.shapes import Box, Shape
from service.trace import Trace, formula
from service.units import Area, Force, Length, Stress

_EQUILIBRIUM = "Equilibrium"
# The floors on alpha and psi keep the limits of a plate that is almost wholly in tension finite.
LEAST_PSI = -10.0


@formula("alpha", _EQUILIBRIUM)
def plastic_share(N: Force, fy: Stress, dA: Area, c: Length, t: Length) -> float:
    """Share of the width c in compression when plastic. dA is the area beyond its tension end, less the other's."""
    return min(1, max(0.05, 0.5 + (N / fy + dA) / (2 * c * t)))


@formula("psi", _EQUILIBRIUM)
def edge_ratio(sigma_2: Stress, sigma_1: Stress) -> float:
    """Ratio of the elastic stresses at the plate's edges."""
    return max(-10, sigma_2 / sigma_1)


@formula("c_t", "Geometry")
def width_ratio(c: Length, t: Length) -> float:
    """Width over thickness."""
    return c / t


def is_symmetric_in_depth(shape: Shape) -> bool:
    """Whether the section is its own mirror image, top to bottom. A box's tabs lie under its top flange alone."""
    has_tabs = isinstance(shape, Box) and shape.tab_width > 0
    return shape.equal_flanges and not has_tabs


class PerMoment(NamedTuple):
    """The compressive stress at a point under a unit moment about each axis."""

    major: float
    minor: float


def _per_moment(section: Section, element: Element, along: float) -> PerMoment:
    properties = section.properties
    x = along if element.horizontal else element.offset
    y = element.offset if element.horizontal else along

    def arm(distance: float) -> float:
        """Round-off must not put a web that lies on the neutral axis into compression."""
        return 0.0 if is_negligible(distance, properties.depth) else distance

    return PerMoment(
        major=arm(y - properties.centroid.y) / properties.second_moment_major,
        minor=arm(x - properties.centroid.x) / properties.second_moment_minor,
    )


def _area_below_less_above(section: Section, element: Element) -> float:
    if element.horizontal or is_symmetric_in_depth(section.shape):
        return 0.0
    parts = parts_of(section.shape)
    low, high = sorted((element.start, element.end))
    return section.properties.area - above(parts, low)[0] - above(parts, high)[0]


class PlateStresses:
    """One plate of a section, with what does not depend on the loads."""

    def __init__(self, section: Section, element: Element, elements: list[Element]) -> None:
        self.element = element
        self.area = section.properties.area
        self.name = element.name
        self.is_outstand = element.support == "outstand"
        self.slenderness = element.width / element.thickness
        twins = [other for other in elements if other.support == "internal" and other.horizontal == element.horizontal]
        self.twin_thickness = sum(twin.thickness for twin in twins)
        self.lever = abs(twins[0].offset - twins[-1].offset) if twins else 0.0
        self.per_moment = (_per_moment(section, element, element.start), _per_moment(section, element, element.end))
        self.area_below_less_above = _area_below_less_above(section, element)

    def _at_edges(self, loads: Loads) -> tuple[float, float]:
        """The compression at the plate's start and end. A tensile force is ignored, which is safe."""
        start, end = self.per_moment
        axial = loads.compression / self.area
        at_start = axial + loads.moment_major * start.major + loads.moment_minor * start.minor
        at_end = axial + loads.moment_major * end.major + loads.moment_minor * end.minor
        return at_start, at_end

    def edge_stresses(self, loads: Loads) -> tuple[float, float]:
        """The lesser and the larger compression at the edges."""
        at_start, at_end = self._at_edges(loads)
        return min(at_start, at_end), max(at_start, at_end)

    def is_compressed(self, loads: Loads) -> bool:
        """Whether either edge is."""
        at_start, at_end = self._at_edges(loads)
        return (at_start > 0) | (at_end > 0)

    def axial_force(self, loads: Loads) -> float:
        """The compression for an internal plate's stress block. A moment about the other axis acts on it as one."""
        across = loads.moment_major if self.element.horizontal else loads.moment_minor
        if not self.lever:
            return loads.compression
        return loads.compression + 2 * abs(across) / self.lever

    def alpha(self, fy: float, loads: Loads, trace: Trace) -> float:
        """The share of an internal plate that is in compression when the section is plastic."""
        in_plane = loads.moment_minor if self.element.horizontal else loads.moment_major
        if not in_plane:
            return 1.0
        sense = in_plane / abs(in_plane)
        imbalance = sense * self.area_below_less_above
        return plastic_share(trace, self.axial_force(loads), fy, imbalance, self.element.width, self.twin_thickness)


@lru_cache(maxsize=1024)
def plates_of(section: Section) -> tuple[PlateStresses, ...]:
    """The flat plates of a section."""
    elements = elements_of(section.shape)
    return tuple(PlateStresses(section, element, elements) for element in elements)


class WebStresses(NamedTuple):
    slenderness: float
    alpha: float
    psi: float


def bending_case(section: Section, fy: float, loads: Loads) -> Loads:
    """The axial force and major moment to classify with. Without a moment, take the one at first yield."""
    moment = loads.moment_major or fy * section.properties.section_modulus_major
    return Loads(compression=loads.compression, moment_major=moment)


def web_stresses(section: Section, fy: float, loads: Loads, trace: Trace) -> WebStresses:
    """What classifies the web under the axial force and the major moment."""
    web = next(plate for plate in plates_of(section) if not plate.element.horizontal)
    case = bending_case(section, fy, loads)
    lesser, larger = web.edge_stresses(case)
    psi = edge_ratio(trace, lesser, larger) if larger > 0 else LEAST_PSI
    return WebStresses(width_ratio(trace, web.element.width, web.element.thickness), web.alpha(fy, case, trace), psi)
