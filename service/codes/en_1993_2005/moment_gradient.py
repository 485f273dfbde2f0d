"""C1 and kc from a moment diagram. EN 1993-1-1 gives no C1, so it comes from published quarter-point formulas."""

from collections.abc import Callable, Sequence
from math import inf, sqrt
from typing import NamedTuple

from service.codes.base.memory import kept
from service.codes.base.tables import ByShape
from service.codes.en_1993_2005.annexes import is_uk
from service.codes.en_1993_2005.section import DesignSection
from service.mechanics.moment_diagram import end_ratio, is_straight, quarter_points, reverses
from service.sections.shapes import Angle, IShape
from service.trace import formula
from service.units import Moment


class Gradient(NamedTuple):
    """What lateral-torsional buckling takes from the shape of the moment diagram."""

    C1: float = 1.0
    kc: float = 1.0
    from_end_moments: bool = True


UNIFORM = Gradient()


@formula("kc", "Table 6.6")
def end_moment_correction(psi: float) -> float:
    """Correction factor for end moments in the ratio psi."""
    return 1 / (1.33 - 0.33 * psi)


@formula("kc", "UK NA.2.18")
def uk_correction(C1: float) -> float:
    """Correction factor for any moment diagram."""
    return min(1, 1 / sqrt(C1))


@formula("C1", "López, Yong and Serna; Table 6.6")
def end_moment_factor(Mmax: Moment, MA: Moment, MB: Moment, MC: Moment, kc: float) -> float:
    """Moment gradient factor for end moments, from the moments at the quarter points."""
    return min(sqrt(35 * Mmax**2 / (Mmax**2 + 9 * MA**2 + 16 * MB**2 + 9 * MC**2)), 1 / kc**2)


# Under transverse load Serna's formula is up to 10% above the exact factor, and this one only 3%.
@formula("C1", "CSA S16 13.6")
def transverse_load_factor(Mmax: Moment, MA: Moment, MB: Moment, MC: Moment) -> float:
    """Moment gradient factor under transverse load, from the moments at the quarter points."""
    return min(2.5, 4 * Mmax / sqrt(Mmax**2 + 4 * MA**2 + 7 * MB**2 + 4 * MC**2))


def _is_far_from_a_tee(design: DesignSection) -> bool:
    shape = design.shape
    assert isinstance(shape, IShape)
    top_share = shape.flange_thickness * shape.flange_width**3 / 12 / design.properties.second_moment_minor
    return 0.1 <= top_share <= 0.9


# Whether a section with unequal flanges may take a C1 above 1 in single curvature.
_UNEQUAL_FLANGES_GAIN = ByShape[Callable[[DesignSection], bool]](
    "C1 for unequal flanges",
    {"i": _is_far_from_a_tee, "box": lambda _: True, ("tee", "double_angle"): lambda _: False},
)


def _largest_c1(design: DesignSection) -> float:
    """The limit on a tee's or an angle's C1, even if one is given."""
    shape = design.shape
    if isinstance(shape, Angle):
        return 1.5 if shape.depth == shape.width else 1.0
    return 1.0 if design.kind in ("tee", "double_angle") else inf


def _gains_from(design: DesignSection, diagram: Sequence[float]) -> bool:
    """C1 above 1 is unsafe for unequal flanges in double curvature, and for an I that is nearly a tee."""
    if design.shape.equal_flanges:
        return True
    if design.kind == "angle":
        return _largest_c1(design) > 1
    return _UNEQUAL_FLANGES_GAIN.of(design.kind)(design) and not reverses(diagram)


def derived_c1(design: DesignSection, diagram: Sequence[float]) -> float:
    """C1 from the diagram's quarter points."""
    if not _gains_from(design, diagram):
        return 1.0
    trace = design.trace.about("Moment diagram")
    if not is_straight(diagram):
        return transverse_load_factor(trace, *quarter_points(diagram))
    kc = end_moment_correction(trace, end_ratio(diagram))
    return end_moment_factor(trace, *quarter_points(diagram), kc)


@kept
def uniform_gradient(design: DesignSection) -> Gradient:
    """That of a member with neither a diagram nor a C1."""
    return gradient_of(design, 1.0, ())


def gradient_of(design: DesignSection, C1: float, diagram: Sequence[float]) -> Gradient:
    """C1 with the kc that goes with it: as given, or else by the UK annex or a straight diagram, or else 1."""
    trace = design.trace.about("Moment diagram")
    by_annex = is_uk(design.options)
    counted = min(C1, _largest_c1(design))
    kc = uk_correction(trace, counted) if by_annex and counted != 1 else 1.0
    if not diagram:
        from_end_moments = C1 == 1
    elif not is_straight(diagram):
        from_end_moments = False
    elif _gains_from(design, diagram):
        from_end_moments = True
        if not by_annex:
            kc = end_moment_correction(trace, end_ratio(diagram))
    else:
        from_end_moments = not reverses(diagram)
    return Gradient(counted, design.options.optional("kc") or kc, from_end_moments)
