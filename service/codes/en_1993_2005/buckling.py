"""6.3.1: flexural, torsional and torsional-flexural buckling."""

from collections.abc import Callable
from math import inf
from typing import Any, NamedTuple

from service.codes.base.checks import LimitState
from service.codes.base.member import Lengths
from service.codes.base.memory import kept
from service.codes.base.options import Options
from service.codes.base.tables import ByShape
from service.codes.en_1993_2005.annexes import annex_warnings
from service.codes.en_1993_2005.plates import STRONGEST_GRADE, epsilon
from service.codes.en_1993_2005.section import DesignSection
from service.columns import min, sqrt
from service.comparisons import at_least, at_most, exceeds
from service.errors import Notice
from service.materials import Material
from service.mechanics.columns import euler_stress, torsional_load
from service.mechanics.lateral_torsional import lateral_load
from service.sections.shapes import Chs, IShape, Rhs
from service.trace import Trace, cited_as, formula
from service.units import RATIO, Area, Force, Stress

IMPERFECTIONS = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}


class Curves(NamedTuple):
    """The buckling curve about each axis."""

    major: str
    minor: str


class BucklingMode(NamedTuple):
    """One way in which a column buckles, with its non-dimensional slenderness."""

    slenderness: float
    state: LimitState


@formula("lambda", "6.3.1.2(1)")
def relative_slenderness(A: Area, fy: Stress, Ncr: Force) -> float:
    """Non-dimensional slenderness."""
    return sqrt(A * fy / Ncr)


@formula("Phi", "6.3.1.2(1)")
def curve_term(alpha: float, lambda_: float) -> float:
    """Auxiliary value of the buckling curve."""
    return 0.5 * (1 + alpha * (lambda_ - 0.2) + lambda_**2)


@formula("chi", "(6.49)")
def reduction(Phi: float, lambda_: float) -> float:
    """Reduction factor."""
    return min(1, 1 / (Phi + sqrt(Phi**2 - lambda_**2)))


@formula("Nb_Rd", "(6.47), (6.48)")
def buckling_resistance(chi: float, A: Area, fy: Stress, gamma_M1: float) -> Force:
    """Buckling resistance."""
    return chi * A * fy / gamma_M1


critical_force = cited_as(lateral_load, "Ncr", "6.3.1.2(1)", "Elastic critical force of the gross section", L="Lcr")


def imperfection(curve: str, table: str, trace: Trace) -> float:
    """The curve's alpha. `table` is cited for it."""
    if not trace.recording:
        return IMPERFECTIONS[curve]
    return trace.given("alpha", f"Imperfection factor of curve {curve}", IMPERFECTIONS[curve], RATIO, table)


def reduction_factor(curve: str, slenderness: float, trace: Trace) -> float:
    """chi on one of the flexural buckling curves."""
    alpha = imperfection(curve, "Tables 6.1, 6.2", trace)
    return reduction(trace, curve_term(trace, alpha, slenderness), slenderness)


def _i_curves(shape: IShape, s460: bool) -> Curves:
    tf = max(shape.flange_thickness, shape.bottom_flange_thickness)
    if not shape.rolled:
        return Curves("b", "c") if at_most(tf, 40) else Curves("c", "d")
    if exceeds(tf, 100):
        return Curves("c", "c") if s460 else Curves("d", "d")
    b = max(shape.flange_width, shape.bottom_flange_width)
    if exceeds(shape.depth / b, 1.2) and at_most(tf, 40):
        return Curves("a0", "a0") if s460 else Curves("a", "b")
    return Curves("a", "a") if s460 else Curves("b", "c")


def _tube_curves(shape: Rhs | Chs, s460: bool) -> Curves:
    if shape.finish == "cold":
        return Curves("c", "c")
    return Curves("a0", "a0") if s460 else Curves("a", "a")


CURVES = ByShape[Callable[[Any, bool], Curves]](
    "EN 1993-1-1 Table 6.2",
    {
        "i": _i_curves,
        ("rhs", "chs"): _tube_curves,
        ("box", "angle", "double_angle"): lambda _, __: Curves("b", "b"),
        ("channel", "tee", "bar", "rod"): lambda _, __: Curves("c", "c"),
    },
)


@kept
def buckling_curves(design: DesignSection) -> Curves:
    """As chosen, or else from Table 6.2."""
    chosen = design.options.choice("buckling_curve")
    if chosen:
        return Curves(chosen, chosen)
    # Table 6.2's S460 column goes with the grade, whose strength steps down in thick plates.
    s460 = (design.material.grade or "").startswith("S460") or at_least(design.fy, STRONGEST_GRADE)
    return CURVES.of(design.kind)(design.shape, s460)


def _reduced(design: DesignSection, id: str, clause: str, area: float, chi: float, trace: Trace) -> LimitState:
    resistance = buckling_resistance(trace, chi, area, design.fy, design.gamma_m1)
    return LimitState(id, clause, resistance, resistance * design.gamma_m1)


def mode_at(
    design: DesignSection, id: str, clause: str, area: float, slenderness: float, curve: str, trace: Trace
) -> BucklingMode:
    """The mode that has this non-dimensional slenderness."""
    chi = reduction_factor(curve, slenderness, trace)
    return BucklingMode(slenderness, _reduced(design, id, clause, area, chi, trace))


def buckling_mode(
    design: DesignSection, id: str, clause: str, area: float, critical: float, curve: str, trace: Trace
) -> BucklingMode:
    """The mode that has this elastic critical force, which is infinite for continuous bracing."""
    if critical < inf:
        return mode_at(design, id, clause, area, relative_slenderness(trace, area, design.fy, critical), curve, trace)
    chi = trace.given("chi", "The member is continuously braced", 1.0, RATIO, clause)
    return BucklingMode(0.0, _reduced(design, id, clause, area, chi, trace))


def buckling_modes(design: DesignSection, lengths: Lengths, area: float, curves: Curves) -> list[BucklingMode]:
    """Major, minor and, for an open section, torsional. Ncr is the gross section's, even on an effective `area`."""
    properties = design.properties
    E = design.material.elastic_modulus
    on = ", on the effective area" if exceeds(properties.area, area) else ""
    modes = []
    for axis, second_moment, length, curve in (
        ("major", properties.second_moment_major, lengths.major, curves.major),
        ("minor", properties.second_moment_minor, lengths.minor, curves.minor),
    ):
        trace = design.trace.about(f"Flexural buckling, {axis} axis{on}")
        critical = critical_force(trace, E, second_moment, length) if length else inf
        modes.append(buckling_mode(design, f"flexural_buckling_{axis}", "6.3.1.2", area, critical, curve, trace))
    if design.twists_easily:
        id = "torsional_buckling" if design.shape.doubly_symmetric else "flexural_torsional_buckling"
        trace = design.trace.about(f"Torsional buckling{on}")
        warps = design.kind != "double_angle"
        critical = torsional_load(design.bare.properties, design.material, lengths.buckling, trace, warping=warps)
        modes.append(buckling_mode(design, id, "6.3.1.4", area, critical, curves.minor, trace))
    return modes


def column_curve(
    ratio: float, material: Material, _: str | None, options: Options, trace: Trace
) -> tuple[float, float]:
    """Without a section or a chosen curve, the lowest curve applies."""
    epsilon(material, trace)
    critical = euler_stress(trace, material.elastic_modulus, ratio) if ratio else inf
    chi = reduction_factor(options.choice("buckling_curve") or "d", sqrt(material.fy / critical), trace)
    return chi * material.fy, chi * material.fy / options.number("gamma_m1")


def curve_warnings(options: Options) -> list[Notice]:
    """What `column_curve` assumed."""
    notices = annex_warnings(options)
    if "buckling_curve" not in options.given:
        notices.append(Notice("lowest_curve_used", "Curve d is used. Give a section, or `options.buckling_curve`."))
    return notices
