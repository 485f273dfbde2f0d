"""A section as the calculations see it: its shape, its properties and, if it has one, its catalogue entry."""

from dataclasses import dataclass
from math import atan2, degrees, hypot, sqrt
from typing import NamedTuple

from service.sections.shapes import Finish, Shape

ALL_BUT_MASS = ("A", "Ix", "Sx", "Zx", "rx", "Iy", "Sy", "Zy", "ry", "J", "Cw")


class Point(NamedTuple):
    x: float
    y: float


def principal_moments(ix: float, iy: float, ixy: float) -> tuple[float, float]:
    """The largest second moment about any axis, and the least."""
    largest = (ix + iy) / 2 + hypot((ix - iy) / 2, ixy)
    return largest, (ix * iy - ixy**2) / largest


@dataclass(frozen=True, slots=True)
class Properties:
    """Gross properties. Major is about the horizontal axis through the centroid, minor about the vertical one."""

    depth: float
    width: float
    area: float
    centroid: Point
    shear_centre: Point
    second_moment_major: float
    second_moment_minor: float
    product_of_inertia: float
    section_modulus_major: float  # to the farther extreme fibre
    section_modulus_minor: float
    plastic_modulus_major: float
    plastic_modulus_minor: float
    radius_of_gyration_major: float
    radius_of_gyration_minor: float
    torsion_constant: float
    warping_constant: float
    mass_per_length: float
    tabulated_torsion_modulus: float | None = None  # a tube's C (AISC, CISC) or Wt (EN), where its table has one

    @property
    def principal_moments(self) -> tuple[float, float]:
        """The largest second moment about any axis, and the least."""
        return principal_moments(self.second_moment_major, self.second_moment_minor, self.product_of_inertia)

    @property
    def least_radius(self) -> float:
        """The radius of gyration about the weaker principal axis, from I and A and not from a table's rounded r."""
        return sqrt(self.principal_moments[1] / self.area)

    @property
    def principal_angle(self) -> float:
        """Degrees anticlockwise from the horizontal to the stiffer principal axis."""
        difference = self.second_moment_major - self.second_moment_minor
        return degrees(atan2(-2 * self.product_of_inertia + 0.0, difference) / 2)  # adding 0.0 turns -0.0 into 0.0


@dataclass(frozen=True, slots=True)
class Listing:
    """Where a named section was found, and the wall that its table works with."""

    designation: str
    catalogue: str
    twin: str | None = None
    nominal_thickness: float | None = None
    design_thickness: float | None = None
    finish: Finish | None = None
    computed: tuple[str, ...] = ()  # the symbols, such as "Cw", of the properties that the table lacks


@dataclass(frozen=True, slots=True)
class Section:
    """A shape with its gross properties. One that was given by name also has a `listing`."""

    shape: Shape
    properties: Properties
    listing: Listing | None = None
    component: "Section | None" = None  # of a named pair of angles: the row of one of them

    def __hash__(self) -> int:
        """Sections are the keys of several caches, and hashing every size and property is slow."""
        return hash((self.properties.area, self.properties.second_moment_major))

    @property
    def kind(self) -> str:
        return self.shape.kind

    @property
    def rule_kind(self) -> str:
        return self.shape.rule_kind

    @property
    def equal_flanges(self) -> bool:
        return self.shape.equal_flanges

    @property
    def equal_sides(self) -> bool:
        return self.shape.equal_sides

    @property
    def area(self) -> float:
        return self.properties.area

    @property
    def max_thickness(self) -> float:
        return self.shape.max_thickness


@dataclass(frozen=True, slots=True)
class BareSection:
    """Properties without a shape. The first two serve the classical axial check, and the rest a buckling analysis."""

    area: float
    second_moment: float  # the least
    second_moment_major: float | None = None
    second_moment_minor: float | None = None
    torsion_constant: float | None = None
    warping_constant: float | None = None
    shear_centre_height: float = 0.0  # above the centroid
    monosymmetry: float = 0.0  # zj, positive when the larger flange is on top

    kind = "properties"
    rule_kind = "properties"
    equal_flanges = True
    equal_sides = True
    listing = None
    max_thickness = 0.0


AnySection = Section | BareSection
