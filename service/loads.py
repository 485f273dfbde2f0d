"""The actions on a member, and their values in one load case."""

from dataclasses import dataclass
from functools import cached_property
from itertools import compress
from typing import NamedTuple

from service import bounds
from service.bounds import Bounds
from service.units import Dimension


@dataclass(frozen=True)
class Action:
    name: str
    bounds: Bounds
    is_direct: bool = False  # it causes direct stress, and not shear stress
    has_sense: bool = False  # a member may resist its two signs differently

    @cached_property
    def dimension(self) -> Dimension:
        return self.bounds.dimension


ACTIONS = {
    action.name: action
    for action in (
        Action("compression", bounds.AXIAL_FORCE, is_direct=True),
        Action("tension", bounds.AXIAL_FORCE, is_direct=True),
        Action("moment_major", bounds.MOMENT, is_direct=True, has_sense=True),
        Action("moment_minor", bounds.MOMENT, is_direct=True, has_sense=True),
        Action("shear_major", bounds.FORCE),
        Action("shear_minor", bounds.FORCE),
        Action("torsion", bounds.MOMENT),
    )
}
MOMENTS = ("moment_major", "moment_minor")
MOMENT_MAJOR_INDEX = list(ACTIONS).index("moment_major")  # in a row of forces


class Loads(NamedTuple):
    """A value for each of `ACTIONS`, in that order. In a batch, each is a `Column` of many load cases."""

    compression: float = 0.0
    tension: float = 0.0
    moment_major: float = 0.0  # positive compresses the top
    moment_minor: float = 0.0  # positive compresses the right-hand side
    shear_major: float = 0.0
    shear_minor: float = 0.0
    torsion: float = 0.0
    moment_diagram: tuple[float, ...] = ()  # major-axis moments, equally spaced along the unbraced length

    @property
    def hogging(self) -> bool:
        return bool(self.moment_major < 0)

    @property
    def axial(self) -> float:
        """The size of the axial force, whichever way it acts."""
        return self.compression or self.tension

    @property
    def interact(self) -> bool:
        """Whether at least two of the axial force and the two moments act."""
        return bool(self.axial) + bool(self.moment_major) + bool(self.moment_minor) >= 2

    def of(self, action: str) -> float:
        load: float = getattr(self, action)
        return load

    def acting(self) -> list[str]:
        """The actions that are not zero."""
        return list(compress(ACTIONS, self))


NO_LOADS = Loads()
