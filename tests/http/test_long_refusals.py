"""A long list of faulty items is read only as far as a refusal lists its faults."""

import pytest

from service.schemas.fields import Quantity
from tests.support.api import send

BASIS = {"code": "classical", "material": "S355", "catalogue": "en-shs-hot"}
LOAD = {"joint": "A", "y": "heavy"}


@pytest.fixture
def readings(monkeypatch):
    """Each value that a quantity was asked to read."""
    values = []
    read = Quantity._deserialize

    def counted(self, value, *args, **kwargs):
        values.append(value)
        return read(self, value, *args, **kwargs)

    monkeypatch.setattr(Quantity, "_deserialize", counted)
    return values


def fields_refused(route, body):
    response = send(route, body)
    assert response.status_code == 422
    return [error["field"] for error in response.json["errors"]]


@pytest.mark.parametrize(
    ("route", "given", "last"),
    [
        ("/truss/design", {"loads": [LOAD] * 5000}, "loads[99].y"),
        ("/truss/design", {"load_cases": [{"loads": [LOAD] * 60}] * 200}, "load_cases[1].loads[39].y"),
        ("/truss/design", {"joints": {f"J{i:04}": ["far", "far"] for i in range(5000)}}, "joints.J0049[1]"),
        ("/member/select", {"length": 1, "load_cases": [{"tension": "heavy"}] * 200}, "load_cases[99].tension"),
    ],
)
def test_reading_stops_at_the_faults_that_are_listed(readings, route, given, last):
    fields = fields_refused(route, BASIS | given)
    assert (len(fields), fields[-1]) == (100, last)
    assert len(readings) <= 120


def test_a_late_fault_does_not_have_the_list_read_again(readings):
    loads = [{"joint": "A", "y": -1}] * 300 + [LOAD]
    assert fields_refused("/truss/design", BASIS | {"load_cases": [{"loads": loads}]}) == ["load_cases[0].loads[300].y"]
    assert len(readings) == 301


def test_the_first_of_very_many_unknown_fields_are_listed():
    names = [f"x{index:04}" for index in range(5000)]
    assert fields_refused("/truss/design", BASIS | dict.fromkeys(reversed(names), 1)) == names[:100]


def test_a_full_refusal_reads_no_later_field(readings):
    given = {"members": [{"strat": "A", "ends": "B"}] * 100, "load_cases": [{"loads": [{"joint": "A", "y": -1}]}]}
    assert len(fields_refused("/truss/design", BASIS | given)) == 100
    assert not readings
