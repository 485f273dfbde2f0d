"""A section as two flanges and its webs, for the rules of EN 1993-1-5 that weigh one against the other."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from service.codes.base.checks import Check
from service.codes.base.effective_shares import EffectivePanel, Share, ShearLag
from service.codes.base.memory import kept
from service.codes.base.tables import ByShape
from service.codes.en_1993_2005.section import DesignSection, major_state
from service.codes.shared.plate_stresses import width_ratio
from service.columns import max, min, sqrt
from service.loads import Loads
from service.sections.parts import Moments, Rectangle
from service.sections.properties import equivalent_rectangle, plastic_modulus_of
from service.sections.shapes import Box, Flanged, Rhs
from service.trace import Trace, cited_as, formula
from service.units import Area, Force, Length, Moment, Stress


class Flange(NamedTuple):
    """A flange as a plain rectangle, and its stiffeners as one area that lies `reach` inside its mid-plane."""

    width: float  # the plate's effective area over its thickness
    thickness: float
    stiffener_area: float = 0.0
    reach: float = 0.0

    @property
    def area(self) -> float:
        return self.width * self.thickness + self.stiffener_area

    @property
    def centroid(self) -> float:
        """From its inner face, away from the web."""
        return self.thickness / 2 - self.reach * self.stiffener_area / self.area


class Webs(NamedTuple):
    """Equal plates, side by side, that carry a shear."""

    number: int
    depth: float
    thickness: float

    @property
    def area(self) -> float:
        return self.number * self.depth * self.thickness


@formula("Mf_Rd", "EN 1993-1-5 5.4, 7.1(3)")
def _flange_moment(Af1: Area, Af2: Area, ho: Length, fy: Stress, gamma_M0: float, N: Force) -> Moment:
    """Moment that the effective flanges, Af1 and Af2, alone resist beside the axial force."""
    return min(Af1, Af2) * ho * fy / gamma_M0 * max(0, 1 - N * gamma_M0 / ((Af1 + Af2) * fy))


@formula("hw_tw_max", "EN 1993-1-5 (8.1)")
def flange_induced_limit(k: float, E: Stress, fyf: Stress, Aw: Area, Afc: Area) -> float:
    """Most slender web into which the flange does not buckle."""
    return k * E / fyf * sqrt(Aw / Afc)


_web_ratio = cited_as(width_ratio, "hw_tw", "EN 1993-1-5 (8.1)", "Web depth over thickness", c="hw", t="tw")


def _i_webs(shape: Flanged, major: bool) -> Webs | None:
    return Webs(1, shape.web_depth, shape.web_thickness) if major else None


def _box_webs(shape: Box, major: bool) -> Webs:
    if major:
        return Webs(2, shape.web_depth, shape.web_thickness)
    return Webs(2, shape.inner_width, min(shape.flange_thickness, shape.bottom_flange_thickness))


def _rhs_webs(shape: Rhs, major: bool) -> Webs:
    outside = shape.depth if major else shape.width
    return Webs(2, outside - 2 * shape.thickness, shape.thickness)


WEBS = ByShape[Callable[[Any, bool], Webs | None]](
    "EN 1993-1-5 section 5",
    {
        ("i", "channel"): _i_webs,
        "box": _box_webs,
        "rhs": _rhs_webs,
        ("chs", "tee", "angle", "double_angle", "bar", "rod"): lambda _, __: None,
    },
)


def webs_of(design: DesignSection, major: bool = True) -> Webs | None:
    """The plates that carry a shear and are held along both edges, if there are any."""
    return WEBS.of(design.kind)(design.shape, major)


def _i_flanges(shape: Flanged, major: bool, area: float) -> tuple[Flange, Flange]:
    top = Flange(shape.flange_width, shape.flange_thickness)
    bottom = Flange(shape.bottom_flange_width, shape.bottom_flange_thickness)
    return top, bottom


def _box_flanges(shape: Box, major: bool, area: float) -> tuple[Flange, Flange]:
    if not major:
        side = Flange(shape.web_depth, shape.web_thickness)
        return side, side
    top = Flange(shape.top_flange_width, shape.flange_thickness)
    bottom = Flange(shape.bottom_flange_width, shape.bottom_flange_thickness)
    return top, bottom


def _rhs_flanges(shape: Rhs, major: bool, area: float) -> tuple[Flange, Flange]:
    flange = Flange(area / 2 / shape.thickness, shape.thickness)
    return flange, flange


# Each rule takes the shape, the axis and the area outside the webs, and gives the top flange first.
FLANGES = ByShape[Callable[[Any, bool, float], tuple[Flange, Flange]]](
    "EN 1993-1-5 sections 7 and 8", {("i", "channel"): _i_flanges, "box": _box_flanges, "rhs": _rhs_flanges}
)


def _effective_flange(whole: Flange, shares: Iterable[Share], lags: Sequence[ShearLag]) -> Flange:
    """What buckling and shear lag leave of a flange that is made of these plates."""
    kept = {lag.share.element: lag.factors.reduction_factor for lag in lags}
    flange = whole
    for share in shares:
        element = share.element
        factor = kept.get(element, 1.0)
        if isinstance(share, EffectivePanel):
            on_plate = [loss for loss in share.effective.losses if loss.kind != "stiffener"]
            lost = sum(loss.area for loss in on_plate) / element.thickness
            stiffeners = share.effective_stiffeners
            flange = flange._replace(stiffener_area=factor * stiffeners.area, reach=abs(stiffeners.y - element.offset))
        else:
            lost = share.lost_strip.width if share.lost_strip else 0.0
        lost += (1 - factor) * (element.width - lost)
        flange = flange._replace(width=flange.width - lost * element.thickness / flange.thickness)
    return flange


def _flanges(design: DesignSection, webs: Webs, hogging: bool, major: bool) -> tuple[Flange, Flange]:
    """The effective flanges: the top or right-hand one first."""
    top, bottom = FLANGES.of(design.kind)(design.shape, major, design.properties.area - webs.area)
    is_whole = design.class_alone(major_state(hogging) if major else "minor") < 4
    if is_whole and not design.shear_lag_length and design.section is design.bare:
        return top, bottom
    bent = design.effective.major(hogging) if major else design.effective.minor
    shares = [share for share in bent.shares if share.element.horizontal == major]
    if not (bent.lags or any(isinstance(share, EffectivePanel) or share.hole for share in shares)):
        return top, bottom
    middle = design.properties.depth / 2 if major else design.properties.width / 2
    return (
        _effective_flange(top, [share for share in shares if share.element.offset > middle], bent.lags),
        _effective_flange(bottom, [share for share in shares if share.element.offset <= middle], bent.lags),
    )


class FlangesAndWebs:
    """The whole webs and the effective flanges, for a moment of one sign about one axis."""

    def __init__(self, design: DesignSection, hogging: bool, major: bool = True) -> None:
        webs = webs_of(design, major)
        assert webs is not None
        top, bottom = _flanges(design, webs, hogging, major)
        self.design = design
        self.webs = webs
        self.tension = top if hogging else bottom
        self.compression = bottom if hogging else top

    @property
    def smaller_flange(self) -> Flange:
        return self.tension if self.tension.area < self.compression.area else self.compression

    def flange_moment(self, loads: Loads, trace: Trace) -> float:
        """Mf,Rd beside the axial force."""
        design = self.design
        lever = self.webs.depth + (self.compression.centroid + self.tension.centroid)
        return _flange_moment(
            trace, self.compression.area, self.tension.area, lever, design.fy, design.gamma_m0, loads.axial
        )

    def plastic_modulus(self, trace: Trace) -> float:
        """With the effective flanges and whole webs, whatever the class."""
        webs = self.webs
        floor = self.tension.thickness
        parts = [
            Rectangle("tension flange", 0, 0, self.tension.width, self.tension.thickness),
            Rectangle("webs", 0, floor, webs.number * webs.thickness, webs.depth),
            Rectangle("compression flange", 0, floor + webs.depth, self.compression.width, self.compression.thickness),
        ]
        levels = (
            floor / 2 + self.tension.reach,
            floor + webs.depth + self.compression.thickness / 2 - self.compression.reach,
        )
        for flange, level in zip((self.tension, self.compression), levels, strict=True):
            if flange.stiffener_area:
                parts.append(equivalent_rectangle(Moments(flange.stiffener_area, 0.0, level, 0.0, 0.0, 0.0)))
        return plastic_modulus_of(parts, floor + webs.depth + self.compression.thickness, trace)

    def flange_induced_buckling(self, number: int) -> Check:
        """Section 8, with k for a plastic moment in classes 1 and 2 and an elastic one otherwise."""
        design = self.design
        trace = design.trace.about("Flange-induced buckling")
        k = 0.4 if number <= 2 else 0.55
        E = design.material.elastic_modulus
        ratio = _web_ratio(trace, self.webs.depth, self.webs.thickness)
        limit = flange_induced_limit(trace, k, E, design.fy, self.webs.area, self.compression.area)
        return Check.of_limit("flange_induced_buckling", "EN 1993-1-5 8", ratio, limit)


@kept
def flange_induced_check(design: DesignSection, hogging: bool) -> Check | None:
    """Section 8 under a major moment alone. None for a section that has no web."""
    if webs_of(design) is None:
        return None
    number = design.class_alone(major_state(hogging))
    return FlangesAndWebs(design, hogging).flange_induced_buckling(number)
