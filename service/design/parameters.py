"""The values that a result rests on, each with its origin."""

from collections.abc import Sequence

from service.codes.base.code import Code
from service.codes.base.findings import Parameter
from service.codes.base.member import Lengths, Web
from service.codes.base.memory import kept
from service.codes.base.options import Options
from service.materials import Material, MaterialSpec
from service.units import LENGTH, RATIO, STRESS

# Each length's name in an answer, and in `Lengths`.
_BUCKLING = {f"buckling_length_{mode}": mode for mode in ("major", "minor", "torsional")}
_WHEN_SAGGING = {**_BUCKLING, "unbraced_length_top": "unbraced_top"}
_WHEN_HOGGING = {**_BUCKLING, "unbraced_length_bottom": "unbraced_bottom"}


def option_parameters(code: Code, options: Options) -> list[Parameter]:
    """Each of the code's options that has a value, with where that value came from."""
    return list(_option_parameters(options, code))


@kept
def _option_parameters(options: Options, code: Code) -> Sequence[Parameter]:
    return [
        Parameter(
            option.name,
            options.values[option.name],
            options.origin(option.name),
            option.bounds.dimension if option.bounds else RATIO,
        )
        for option in code.options
        if option.name in options.values
    ]


def strength_parameters(options: Options, named: MaterialSpec, material: Material) -> list[Parameter]:
    """The strengths that an annex chose."""
    if options.origin("strengths") != "annex" or not (named.grade and named.grade.product):
        return []
    return [
        Parameter(name, getattr(material, name), "annex", STRESS)
        for name in ("yield_strength", "ultimate_strength")
        if not getattr(named, name)
    ]


def stiffener_parameters(web: Web) -> list[Parameter]:
    """The steel of each stiffener that has sizes, and the number of flats in an intermediate one."""
    found = []
    if web.stiffener:
        sides = web.stiffener.sides
        found.append(Parameter("stiffener_sides", sides, "given" if sides == 2 else "default"))
    for name, flats in (("stiffener", web.stiffener), ("bearing_stiffener", web.bearing_stiffener)):
        if flats:
            found.append(
                Parameter(f"{name}_yield_strength", flats.fy, "given" if flats.material else "default", STRESS)
            )
    return found


def web_parameters(web: Web) -> list[Parameter]:
    """How the web is stiffened."""
    return list(_UNSTIFFENED) if web == _NO_WEB_GIVEN else _web_parameters(web)


def _web_parameters(web: Web) -> list[Parameter]:
    spacing = web.stiffener_spacing
    return [
        Parameter(
            "stiffener_spacing", spacing or "none", "given" if spacing else "default", LENGTH if spacing else RATIO
        ),
        Parameter("tension_field", web.tension_field, "given" if "tension_field" in web.given else "default"),
        Parameter("end_post", web.end_post, "given" if "end_post" in web.given else "default"),
        *stiffener_parameters(web),
    ]


_NO_WEB_GIVEN = Web()
_UNSTIFFENED = _web_parameters(_NO_WEB_GIVEN)


def length_parameters(lengths: Lengths, hogging: bool) -> list[Parameter]:
    """The buckling lengths, and the unbraced length of the flange that the moment compresses."""
    return [
        Parameter(name, getattr(lengths, field), "given" if field in lengths.given else "default", LENGTH)
        for name, field in (_WHEN_HOGGING if hogging else _WHEN_SAGGING).items()
    ]
