"""Which lateral-torsional buckling curve a section takes: Tables 6.4 and 6.5, and the UK annex's table."""

from collections.abc import Callable
from typing import Any, NamedTuple

from service.codes.base.memory import kept
from service.codes.base.tables import ByShape
from service.codes.en_1993_2005.annexes import is_uk
from service.codes.en_1993_2005.section import DesignSection
from service.comparisons import at_most, exceeds
from service.sections.shapes import Chs, Flanged, IShape, Rhs, Shape

_UK_TABLE = "UK NA.2.17"


class LateralCurve(NamedTuple):
    """A buckling curve, and whether it is 6.3.2.3's rather than the general method's."""

    name: str
    by_rolled_method: bool = False
    table: str = "Table 6.4"
    has_short_plateau: bool = False  # 0.2 with beta = 1, in place of 6.3.2.3's 0.4 with beta = 0.75


OTHER_SECTIONS = LateralCurve("d")
_UK_OTHER_ROLLED = LateralCurve("d", by_rolled_method=True, table=_UK_TABLE)


def _i_curve(shape: IShape, by_rolled_method: bool) -> LateralCurve:
    is_deep = exceeds(shape.depth / min(shape.flange_width, shape.bottom_flange_width), 2)
    if not shape.rolled:
        name = "d" if is_deep else "c"
    elif by_rolled_method:
        name = "c" if is_deep else "b"
    else:
        name = "b" if is_deep else "a"
    return LateralCurve(name, by_rolled_method, table="Table 6.5" if by_rolled_method else "Table 6.4")


def _other_curve(shape: Shape, by_rolled_method: bool) -> LateralCurve:
    return OTHER_SECTIONS


def _uk_by_depth(ratio: float, names: str, has_short_plateau: bool = False) -> LateralCurve | None:
    """`names` are the curves for h/b up to 2, up to 3.1 and, if there is one, above that."""
    if at_most(ratio, 2):
        name = names[0]
    elif at_most(ratio, 3.1):
        name = names[1]
    elif len(names) > 2:
        name = names[2]
    else:
        return None
    return LateralCurve(name, by_rolled_method=True, table=_UK_TABLE, has_short_plateau=has_short_plateau)


def _uk_other_flanged(shape: Flanged) -> LateralCurve | None:
    return _UK_OTHER_ROLLED if shape.rolled else None


def _uk_i(shape: IShape) -> LateralCurve | None:
    if not shape.equal_flanges:
        return _uk_other_flanged(shape)
    ratio = shape.depth / shape.flange_width
    if shape.rolled:
        return _uk_by_depth(ratio, "bcd")
    return _uk_by_depth(ratio, "cd", has_short_plateau=True)


def _uk_tube(shape: Rhs | Chs) -> LateralCurve | None:
    ratio = shape.depth / shape.width if isinstance(shape, Rhs) else 1.0
    return _uk_by_depth(ratio, "bcd" if shape.finish == "hot" else "cd")


LATERAL_CURVES = ByShape[Callable[[Any, bool], LateralCurve]](
    "EN 1993-1-1 6.3.2",
    {"i": _i_curve, ("box", "rhs", "chs", "channel", "tee", "angle", "double_angle", "bar", "rod"): _other_curve},
)
# For 6.3.2.3. None stands for a section that the annex's table leaves out.
_UK_CURVES = ByShape[Callable[[Any], LateralCurve | None]](
    _UK_TABLE,
    {
        "i": _uk_i,
        ("rhs", "chs"): _uk_tube,
        ("channel", "tee"): _uk_other_flanged,
        ("angle", "double_angle", "bar", "rod"): lambda _: _UK_OTHER_ROLLED,
        "box": lambda _: None,
    },
)


@kept
def lateral_curve(design: DesignSection) -> LateralCurve:
    """The curve for a major moment. A section that 6.3.2.3 has no curve for takes the general method."""
    by_rolled_method = design.options.choice("ltb_method") == "rolled"
    tabulated = LATERAL_CURVES.of(design.kind)
    if by_rolled_method and is_uk(design.options):
        return _UK_CURVES.of(design.kind)(design.shape) or tabulated(design.shape, False)
    return tabulated(design.shape, by_rolled_method)
