"""The other readings of a request to check a panel."""

from collections.abc import Iterator

from service.schemas.readings.lengths import Bare, in_long_unit
from service.schemas.readings.reading import Reading, Request, is_bare
from service.schemas.readings.table import US_UNITS, has_us_unit, megapascals

_SHORT_PANEL = 1 / 5  # of its width
_STRESSES = ("longitudinal", "transverse", "shear")
_US_STRESSES = US_UNITS._replace(
    as_read="Without `units`, bare stresses are read in MPa, though the request has US units elsewhere."
)


def panel_readings(request: Request) -> Iterator[Reading]:
    """A short length may be in feet or metres, bare stresses in ksi, and a high strength in MPa."""
    raw = request.raw
    if is_bare(raw["length"]) and request.data["length"] < _SHORT_PANEL * request.data["width"]:
        yield in_long_unit("length_unit", [Bare(("length",), raw["length"])], request.units)
    if "units" not in raw and has_us_unit(raw) and any(is_bare(raw["stresses"].get(name)) for name in _STRESSES):
        yield _US_STRESSES
    yield from megapascals(request)
