"""The buckling factors of the classical plate cases, and the walls of a section to which each applies."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from math import sqrt
from typing import NamedTuple

from service.materials import Material
from service.mechanics.plates import THEORY, buckling_stress
from service.sections.elements import Element, elements_of
from service.sections.section import Section
from service.trace import Trace, formula
from service.units import Length, Stress

K_INTERNAL = 4.0
K_OUTSTAND = 0.425
K_FLEXURAL = 6.0  # the 23.9 of pure bending, restated on the compressed half of the depth
K_SHEAR = 5.0


@formula("k", THEORY)
def _stiffened_shear_factor(h: Length, a: Length) -> float:
    """Shear buckling factor between stiffeners."""
    return 5 * (1 + (h / a) ** 2)


def shear_factor(depth: float, spacing: float | None, trace: Trace) -> float:
    """k of a web in shear. Without a `spacing` of stiffeners, the panel is long."""
    return _stiffened_shear_factor(trace, depth, spacing) if spacing else K_SHEAR


@formula("tau_y", "von Mises")
def shear_yield(fy: Stress) -> Stress:
    """Yield stress in shear."""
    return fy / sqrt(3)


class CompressedWall(NamedTuple):
    """A compressed wall. In bending, `distance` runs from the neutral axis to where its stress is taken."""

    name: str
    mode: str  # flange_buckling, outstand_buckling or web_buckling
    k: float
    width: float
    thickness: float
    distance: float = 0.0

    @property
    def stockiness(self) -> float:
        """Orders the walls of one material by their critical stress."""
        return self.k * (self.thickness / self.width) ** 2

    def critical_stress(self, material: Material, trace: Trace) -> float:
        """The elastic buckling stress."""
        return buckling_stress(
            trace, self.k, material.elastic_modulus, material.poisson_ratio, self.thickness, self.width
        )


def _uniform(element: Element, distance: float = 0.0) -> CompressedWall:
    if element.support == "internal":
        return CompressedWall(element.name, "flange_buckling", K_INTERNAL, element.span, element.thickness, distance)
    return CompressedWall(element.name, "outstand_buckling", K_OUTSTAND, element.span, element.thickness, distance)


def walls_in_compression(section: Section) -> list[CompressedWall]:
    """Every wall under a uniform stress, with its width between centrelines."""
    return [_uniform(element) for element in elements_of(section.shape)]


def walls_in_bending(section: Section, major: bool, sign: int) -> Iterator[CompressedWall]:
    """The walls that a moment compresses: the top or right-hand side if `sign` is 1, the other side if -1."""
    centroid = section.properties.centroid
    axis = centroid.y if major else centroid.x
    for element in elements_of(section.shape):
        parallel = element.horizontal == major
        if parallel:
            distance = sign * (element.offset - axis) + element.thickness / 2
        else:
            start = sign * (element.start - axis)
            end = sign * (element.end - axis)
            free_end = element.support == "outstand"
            distance = max(start + element.allowance, end + (0 if free_end else element.allowance))
        if distance <= 0:
            continue
        if parallel or element.support == "outstand":
            yield _uniform(element, distance)
        else:
            yield CompressedWall(
                element.name, "web_buckling", K_FLEXURAL, width=distance, thickness=element.thickness, distance=distance
            )


@lru_cache(maxsize=1024)
def weakest_in_bending(section: Section, major: bool, sign: int) -> Sequence[CompressedWall]:
    """For each way of buckling, the wall that the least moment buckles."""
    weakest: dict[str, CompressedWall] = {}
    for wall in sorted(walls_in_bending(section, major, sign), key=lambda wall: -wall.stockiness / wall.distance):
        weakest[wall.mode] = wall
    return [weakest[mode] for mode in sorted(weakest)]
