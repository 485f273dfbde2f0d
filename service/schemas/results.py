"""Response fields and the base of all response schemas. Numbers leave in the request's units.

A field is always present. `null=True` lets it be null; `optional=True` leaves it out when it has no value.
"""

from collections.abc import Callable, Sequence
from functools import cache, cached_property, lru_cache
from operator import attrgetter
from typing import Any, ClassVar

from marshmallow import Schema, fields

from service.schemas.fields import CONTEXT, Resolver, unit_names
from service.units import RATIO, Dimension, UnitSystem, rounded

Writer = Callable[[Any, Any, UnitSystem], Any]  # takes a value, the object that holds it, and the units
Convert = Callable[[Any, Any], Any]  # the same, with the units settled
Write = Callable[[Any], dict[str, Any]]

_MOST_REMEMBERED = 1024


class Output(fields.Field[Any]):
    """`source` is the attribute to read, dotted if need be. "." is the object itself."""

    def __init__(
        self, description: str, *, null: bool = False, optional: bool = False, source: str | None = None
    ) -> None:
        super().__init__(required=not optional, allow_none=null, metadata={"description": description})
        self.source = source

    def converter(self, units: UnitSystem) -> Convert | None:
        """What turns a value into JSON. None if it is that already."""
        return None

    def openapi(self, resolve: Resolver) -> dict[str, Any]:
        definition = self.json_type(resolve)
        if not self.allow_none:
            return definition
        if "type" not in definition or "enum" in definition:
            return {"anyOf": [definition, {"type": "null"}]}
        types = definition["type"]
        return {**definition, "type": [*([types] if isinstance(types, str) else types), "null"]}

    def json_type(self, resolve: Resolver) -> dict[str, Any]:
        raise NotImplementedError


class Number(Output):
    """With `dimension` None, the holder's own `dimension` says what the number is."""

    def __init__(self, dimension: Dimension | None, description: str, **kwargs: Any) -> None:
        in_units = f" In {unit_names(dimension)}, by `units`." if dimension and dimension is not RATIO else ""
        super().__init__(description + in_units, **kwargs)
        self.dimension = dimension

    def converter(self, units: UnitSystem) -> Convert:
        if self.dimension is None:
            unit_of = cache(units.unit)
            return lambda value, holder: rounded(value / unit_of(holder.dimension).size)
        size = units.unit(self.dimension).size
        return lambda value, _: rounded(value / size)

    def json_type(self, resolve: Resolver) -> dict[str, Any]:
        return {"type": "number"}


class Words(Output):
    def json_type(self, resolve: Resolver) -> dict[str, Any]:
        return {"type": "string"}


class Truth(Output):
    def converter(self, units: UnitSystem) -> Convert:
        return lambda value, _: bool(value)

    def json_type(self, resolve: Resolver) -> dict[str, Any]:
        return {"type": "boolean"}


class Whole(Output):
    def converter(self, units: UnitSystem) -> Convert:
        return lambda value, _: int(value)

    def json_type(self, resolve: Resolver) -> dict[str, Any]:
        return {"type": "integer"}


class UnitLabel(Words):
    """The unit of the holder's `dimension`."""

    def __init__(self, description: str) -> None:
        super().__init__(description, source="dimension")

    def converter(self, units: UnitSystem) -> Convert:
        unit_of = cache(units.unit)
        return lambda dimension, _: unit_of(dimension).label


class Computed(Output):
    """A value that needs a function of its own, with the JSON Schema that it follows."""

    def __init__(self, write: Writer, definition: dict[str, Any], description: str, **kwargs: Any) -> None:
        super().__init__(description, **kwargs)
        self._write = write
        self._definition = definition

    def converter(self, units: UnitSystem) -> Convert:
        return lambda value, holder: self._write(value, holder, units)

    def json_type(self, resolve: Resolver) -> dict[str, Any]:
        return dict(self._definition)


class ListedOutput(Output):
    """A field of a list's items that the items do not know. `values_of` takes the list's holder and the list."""

    def __init__(self, values_of: Callable[[Any, Any], Sequence[Any]], description: str, **kwargs: Any) -> None:
        super().__init__(description, **kwargs)
        self.values_of = values_of


class Part(Output):
    """An object with a schema of its own."""

    def __init__(self, schema: "type[ResultSchema]", description: str, **kwargs: Any) -> None:
        super().__init__(description, **kwargs)
        self.schema = schema()

    def converter(self, units: UnitSystem) -> Convert:
        write = self.schema.writer(units)
        return lambda value, _: write(value)

    def json_type(self, resolve: Resolver) -> dict[str, Any]:
        return resolve(self.schema)


class Many(Output):
    """A list of objects of one schema, or of values of one field."""

    def __init__(self, item: "type[ResultSchema] | Output", description: str, **kwargs: Any) -> None:
        super().__init__(description, **kwargs)
        self.item = item if isinstance(item, Output) else Part(item, "")

    def converter(self, units: UnitSystem) -> Convert:
        if isinstance(self.item, Part):
            return self.item.schema.list_writer(units)
        if convert := self.item.converter(units):
            return lambda items, holder: [None if item is None else convert(item, holder) for item in items]
        return lambda items, _: list(items)

    def json_type(self, resolve: Resolver) -> dict[str, Any]:
        return {"type": "array", "items": self.item.openapi(resolve)}


class Keyed(Many):
    """A mapping from names to objects of one schema, or to values of one field."""

    def converter(self, units: UnitSystem) -> Convert:
        convert = super().converter(units)
        return lambda mapping, holder: dict(zip(mapping, convert(mapping.values(), holder), strict=True))

    def json_type(self, resolve: Resolver) -> dict[str, Any]:
        return {"type": "object", "additionalProperties": self.item.openapi(resolve)}


class ResultSchema(Schema):
    """Dumps through a plan made once for each unit system, which is several times quicker than marshmallow's own."""

    # True where the holders are hashable, and most are the same from one response to the next.
    recurs: ClassVar[bool] = False

    @cached_property
    def _writers(self) -> dict[UnitSystem, Write]:
        return {}

    def writer(self, units: UnitSystem) -> Write:
        if units not in self._writers:
            self._writers[units] = self.planned_writer(units)
        return self._writers[units]

    def list_writer(self, units: UnitSystem) -> Convert:
        """What writes a list of such objects, given the list and its holder."""
        write = self.writer(units)
        listed = [(name, field) for name, field in self.dump_fields.items() if isinstance(field, ListedOutput)]

        def write_all(items: Any, holder: Any) -> list[dict[str, Any]]:
            rows = list(map(write, items))
            for name, field in listed:
                for row, value in zip(rows, field.values_of(holder, items), strict=True):
                    row[name] = value
            return rows

        return write_all

    def planned_writer(self, units: UnitSystem) -> Write:
        """What writes one object, less its `ListedOutput` fields."""
        plan = []
        for name, field in self.dump_fields.items():
            assert isinstance(field, Output), f"{name} must be one of this module's fields"
            if isinstance(field, ListedOutput):
                continue
            read: Callable[[Any], Any] = _itself if field.source == "." else attrgetter(field.source or name)
            plan.append((name, read, field.converter(units), field.required))

        def write(holder: Any) -> dict[str, Any]:
            written = {}
            for name, read, convert, required in plan:
                value = read(holder)
                if value is not None:
                    written[name] = convert(value, holder) if convert else value
                elif required:
                    written[name] = None
            return written

        if self.recurs:
            remembered = lru_cache(maxsize=_MOST_REMEMBERED)(write)
            return lambda holder: remembered(holder).copy()
        return write

    def write(self, holder: Any, units: UnitSystem) -> dict[str, Any]:
        return self.writer(units)(holder)

    def _serialize(self, obj: Any, *, many: bool = False) -> Any:
        write = self.writer(CONTEXT.get().units)
        return [write(item) for item in obj] if many else write(obj)


def _itself(holder: Any) -> Any:
    return holder
