"""Shear: plastic by EN 1993-1-1 6.2.6, and with buckling by EN 1993-1-5 section 5."""

from typing import Literal

from service.codes.base.checks import LimitState
from service.codes.base.member import Web
from service.codes.base.memory import kept
from service.codes.en_1993_2005 import flange_shear
from service.codes.en_1993_2005.girder import FlangesAndWebs, webs_of
from service.codes.en_1993_2005.section import DesignSection
from service.codes.en_1993_2005.shear_area import SHEAR_RULES
from service.codes.shared.plate_stresses import width_ratio
from service.columns import in_any_row, max, min, sqrt
from service.errors import Notice
from service.loads import Loads
from service.trace import Trace, cited_as, formula
from service.units import Area, Force, Length, Moment, Stress

BUCKLING_CLAUSE = "EN 1993-1-5 5.2"
_TABLE = "EN 1993-1-5 Table 5.1"


@formula("Vpl_Rd", "(6.18)")
def plastic_shear(Av: Area, fy: Stress, gamma_M0: float) -> Force:
    """Plastic shear resistance."""
    return Av * fy / (sqrt(3) * gamma_M0)


@formula("k_tau", "EN 1993-1-5 (A.5)")
def panel_coefficient(hw: Length, a: Length) -> float:
    """Shear buckling coefficient: the first form for a >= hw, the second for a < hw."""
    return max(5.34 + 4 * (hw / a) ** 2, 4 + 5.34 * (hw / a) ** 2)


@formula("hw_t_max", "EN 1993-1-5 5.1(2)")
def unstiffened_limit(epsilon: float, eta: float) -> float:
    """Slenderness above which shear buckling is checked."""
    return 72 * epsilon / eta


@formula("hw_t_max", "EN 1993-1-5 5.1(2)")
def stiffened_limit(epsilon: float, k_tau: float, eta: float) -> float:
    """Slenderness above which shear buckling is checked."""
    return 31 * epsilon * sqrt(k_tau) / eta


@formula("lambda_w", "EN 1993-1-5 (5.5)")
def unstiffened_slenderness(hw: Length, t: Length, epsilon: float) -> float:
    """Web slenderness, with stiffeners at the supports only."""
    return hw / (86.4 * t * epsilon)


@formula("lambda_w", "EN 1993-1-5 (5.6)")
def stiffened_slenderness(hw: Length, t: Length, epsilon: float, k_tau: float) -> float:
    """Web slenderness."""
    return hw / (37.4 * t * epsilon * sqrt(k_tau))


@formula("chi_w", _TABLE)
def web_factor(eta: float, lambda_w: float) -> float:
    """The web's contribution factor."""
    return min(eta, 0.83 / lambda_w)


@formula("chi_w", _TABLE)
def rigid_post_factor(lambda_w: float) -> float:
    """The web's contribution factor, with a rigid end post."""
    return 1.37 / (0.7 + lambda_w)


@formula("Vbw_Rd", "EN 1993-1-5 (5.2)")
def web_contribution(chi_w: float, fy: Stress, Aw: Area, gamma_M1: float) -> Force:
    """The web's contribution, Aw being hw t for each web."""
    return chi_w * fy * Aw / (sqrt(3) * gamma_M1)


@formula("bf", "EN 1993-1-5 5.4(1)")
def counted_flange(b: Length, tw: Length, epsilon: float, tf: Length) -> Length:
    """Flange width that counts."""
    return min(b, tw + 30 * epsilon * tf)


@formula("c", "EN 1993-1-5 5.4(1)")
def hinge_distance(a: Length, bf: Length, tf: Length, t: Length, hw: Length) -> Length:
    """Distance between the plastic hinges in the flange."""
    return a * (0.25 + 1.6 * bf * tf**2 / (t * hw**2))


@formula("Vbf_Rd", "EN 1993-1-5 (5.8)")
def flange_contribution(
    bf: Length, tf: Length, fy: Stress, c: Length, gamma_M1: float, M: Moment, Mf_Rd: Moment
) -> Force:
    """The flanges' contribution."""
    return bf * tf**2 * fy / (c * gamma_M1) * (1 - (M / Mf_Rd) ** 2)


@formula("Vb_Rd", "EN 1993-1-5 (5.1)")
def buckling_shear(Vbw_Rd: Force, Vbf_Rd: Force, eta: float, fy: Stress, Aw: Area, gamma_M1: float) -> Force:
    """Shear buckling resistance."""
    return min(Vbw_Rd + Vbf_Rd, eta * fy * Aw / (sqrt(3) * gamma_M1))


_elastic_shear = cited_as(plastic_shear, "Vc_Rd", "(6.19)", "Elastic shear resistance")
_web_ratio = cited_as(width_ratio, "hw_t", "EN 1993-1-5 5.1(2)", "Web depth over thickness", c="hw")
_wall_ratio = cited_as(width_ratio, "b_t", "EN 1993-1-5 5.1(2)", "Clear width over thickness", c="b")
_wall_slenderness = cited_as(unstiffened_slenderness, "lambda_w", "EN 1993-1-5 (5.5)", "Wall slenderness", hw="b")


def _buckling_walls(design: DesignSection, major: bool, trace: Trace) -> list[flange_shear.BucklingWall]:
    """The walls across the force that can buckle in shear. A web's stiffeners and end posts are not counted on."""
    found = []
    for wall in flange_shear.WALLS_ACROSS.of(design.kind)(design, major):
        step = trace.within(f"flow in the {wall.name}")
        ratio = _wall_ratio(step, wall.width, wall.thickness)
        if ratio > unstiffened_limit(step, design.epsilon, design.eta) and wall.lever:
            slenderness = _wall_slenderness(step, wall.width, wall.thickness, design.epsilon)
            chi = web_factor(step, design.eta, slenderness)
            found.append(flange_shear.buckling_wall(design, major, wall, chi, step))
    return found


class Shear:
    """The shear resistance along one axis. `web_resistance` is Vbw, or None if the web is too stocky to buckle."""

    def __init__(self, design: DesignSection, major: bool, web: Web) -> None:
        self.design = design
        self.major = major
        self.axis = "major" if major else "minor"
        self.spacing = web.stiffener_spacing if major else None
        self.trace = design.trace.about(f"Shear, {self.axis} axis")
        self.rule = SHEAR_RULES.of(design.kind)
        self.area = self.rule.area(design, major, self.trace)
        at_yield = _elastic_shear if self.rule.is_elastic else plastic_shear
        resistance = at_yield(self.trace, self.area, design.fy, design.gamma_m0)
        self.plastic = LimitState(f"shear_{self.axis}", "6.2.6", resistance, resistance * design.gamma_m0)
        self.webs = webs_of(design, major)
        self.k = 5.34
        self.slenderness = 0.0
        self.relative_slenderness: float | None = None
        self.web_resistance = self._web_resistance(web)
        self.states_alone = [self.plastic]
        if self.web_resistance:
            self.states_alone.append(self._buckling_state(0.0, "buckling"))
        self.walls = _buckling_walls(design, major, self.trace)
        if self.walls:
            flow = min(*[wall.resistance for wall in self.walls])
            id = f"flange_shear_buckling_{self.axis}"
            self.states_alone.append(LimitState(id, flange_shear.CLAUSE, flow, flow * design.gamma_m1))

    @property
    def can_buckle(self) -> bool:
        return bool(self.web_resistance or self.walls)

    def states(self, loads: Loads) -> list[LimitState]:
        """The limit states beside the moment, which sets the flanges' contribution."""
        flanges = self.flange_resistance(loads)
        if not in_any_row(flanges > 0):
            return self.states_alone
        plastic, _, *walls = self.states_alone
        return [plastic, self._buckling_state(flanges, "flanges"), *walls]

    def flange_resistance(self, loads: Loads) -> float:
        """Vbf. It needs stiffeners, and a moment that says how much of the flanges is left."""
        if not (self.rule.flanges_contribute and self.web_resistance and self.spacing and loads.moment_major):
            return 0.0
        design = self.design
        plates = FlangesAndWebs(design, loads.hogging)
        trace = self.trace.within("flanges")
        capacity = plates.flange_moment(loads, trace)
        moment = abs(loads.moment_major)
        if loads.moment_minor or not in_any_row(moment < capacity):
            return 0.0
        flange = plates.smaller_flange
        tf = flange.thickness
        bf = counted_flange(trace, flange.width, plates.webs.thickness, design.epsilon, tf)
        c = hinge_distance(trace, self.spacing, bf, tf, plates.webs.thickness, plates.webs.depth)
        capacity = max(capacity, moment)  # leaves nothing in the rows whose flanges are used up
        return flange_contribution(trace, bf, tf, design.fy, c, design.gamma_m1, loads.moment_major, capacity)

    def _web_resistance(self, web: Web) -> float | None:
        if self.webs is None:
            return None
        design = self.design
        trace = self.trace.within("buckling")
        hw = self.webs.depth
        t = self.webs.thickness
        self.slenderness = _web_ratio(trace, hw, t)
        if self.major and (stiffened := design.stiffened_web_buckling(trace)):
            self.k = stiffened.k
            slenderness = stiffened.slenderness
        elif self.spacing:
            self.k = panel_coefficient(trace, hw, self.spacing)
            if self.slenderness <= stiffened_limit(trace, design.epsilon, self.k, design.eta):
                return None
            slenderness = stiffened_slenderness(trace, hw, t, design.epsilon, self.k)
        else:
            if self.slenderness <= unstiffened_limit(trace, design.epsilon, design.eta):
                return None
            slenderness = unstiffened_slenderness(trace, hw, t, design.epsilon)
        self.relative_slenderness = slenderness
        if self.major and web.end_post == "rigid" and slenderness >= 1.08:
            chi = rigid_post_factor(trace, slenderness)
        else:
            chi = web_factor(trace, design.eta, slenderness)
        return web_contribution(trace, chi, design.fy, self.webs.area, design.gamma_m1)

    def _buckling_state(self, flanges: float, heading: str) -> LimitState:
        assert self.webs and self.web_resistance
        design = self.design
        trace = self.trace.within(heading)
        resistance = buckling_shear(
            trace, self.web_resistance, flanges, design.eta, design.fy, self.webs.area, design.gamma_m1
        )
        return LimitState(f"shear_buckling_{self.axis}", BUCKLING_CLAUSE, resistance, resistance * design.gamma_m1)


def tension_field_notices(web: Web) -> list[Notice]:
    """These settings belong to AISC 360, and add no strength here."""
    if not (web.tension_field or web.end_panel):
        return []
    return [Notice("web_option_not_used", "EN 1993 takes `end_post`, not `tension_field` or `end_panel`.")]


@kept
def _unstiffened(design: DesignSection, major: bool, end_post: Literal["rigid", "non_rigid"]) -> Shear:
    return Shear(design, major, Web(end_post=end_post))


def shear_of(design: DesignSection, major: bool, web: Web) -> Shear:
    """Members share their section's resistance, unless stiffeners change it."""
    if web.stiffener_spacing:
        return Shear(design, major, web)
    return _unstiffened(design, major, web.end_post)
