"""What a route says of its own sheet."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from service.report.chapters import Chapter
from service.report.sheet import Block, Fact, Table, Verdict
from service.report.sheets.tables import Values, Written
from service.report.svg import Figure
from service.schemas.call import Call
from service.schemas.results import ResultSchema

Result = TypeVar("Result")


@dataclass(frozen=True, kw_only=True)
class Contents(Generic[Result]):
    """The parts of a sheet that differ between routes. Its inputs, warnings, doubts and working never do.

    Every field of the response is shown among the results, unless it is named here.
    """

    figure: Callable[[Result, Call], Figure]
    verdict: Callable[[Values], Verdict]
    headlines: Sequence[str]  # the fields to show beside the verdict, where they have a value
    checks: Callable[[Written], Sequence[Table]] = lambda _: ()
    checked: Callable[[Values], Values] = lambda values: values  # the part that has `checks` and `not_checked`
    left_out: Sequence[str] = ()  # fields, at any depth, that the checks or the figure show instead
    own_results: Mapping[str, Callable[[Written], Sequence[Block]]] = field(default_factory=dict)  # by field
    figures: Callable[[Result, Call], Sequence[Figure]] | None = None  # on the sheet, if not `figure` alone
    more_headlines: Callable[[Result, Call], Sequence[Fact]] = lambda *_: ()  # that the response does not hold
    properties: Callable[[Result, Call], Sequence[Block]] = lambda *_: ()  # of the sections, before the results
    chapters: Callable[[Result, Call], Sequence[Chapter]] = lambda _, call: [Chapter(call.trace.steps)]
    most_pages: int | None = None  # on A4. A longer working is set more briefly.
    # Makes the usual sheet's contents from these, which are then those of `detail=full`.
    shortened: Callable[["Contents[Result]", Result, Call], "Contents[Result]"] = lambda full, *_: full

    def require_fields_of(self, schema: ResultSchema) -> None:
        """A misspelt name would otherwise be left off the sheet in silence."""
        unknown = [name for name in (*self.headlines, *self.own_results) if name not in schema.fields]
        if unknown:
            raise ValueError(f"{type(schema).__name__} has no field {', '.join(unknown)}.")
