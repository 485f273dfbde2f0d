"""Errors, limits, look-ups and the OpenAPI document."""

import io
import json
import re

import pytest

from service.api.openapi import openapi_yaml
from service.app import create_app
from service.codes.base.checks import Check
from service.config import Settings
from service.limits import Limits
from service.schemas.common_results import CheckSchema
from service.schemas.results import ResultSchema
from service.units import MOMENT, UNIT_SYSTEMS
from tests.support.api import APP, OPENAPI, post, refusal, warning_codes
from tests.support.servers import ROOT

PLATE = {"case": "internal", "width": 600, "thickness": 6, "material": "S355"}
COLUMN = {"code": "classical", "section": "HSS 152x152x4.8", "material": "350W", "length": 3000}


def assert_problem(response, status, code):
    assert (response.status_code, response.content_type) == (status, "application/problem+json")
    assert (response.json["status"], response.json["code"]) == (status, code)


def test_openapi_yaml_is_current():
    assert (ROOT / "openapi.yaml").read_text(encoding="utf-8") == openapi_yaml(APP), "run `make openapi`"


def test_every_field_in_the_spec_is_described():
    schemas = OPENAPI["components"]["schemas"]
    assert [
        f"{name}.{key}"
        for name in schemas
        for key, field in schemas[name].get("properties", {}).items()
        if not field.get("description")
    ] == []


def test_docs_page_loads_only_its_own_files(client):
    page = client.get("/docs").text
    assets = re.findall(r'(?:src|href)="([^"]+)"', page)
    assert assets and all(asset.startswith("docs/") for asset in assets)
    assert '"validatorUrl": null' in page


def test_index_lists_the_routes(client):
    assert {"method": "POST", "path": "/member/check", "summary": "Check a member"} in client.get("/").json["routes"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("content_type", [None, "application/x-www-form-urlencoded", "text/plain"])
def test_json_is_read_whatever_its_label_or_encoding(client, encoding, content_type):
    response = client.post("/plate/critical-stress", data=json.dumps(PLATE).encode(encoding), content_type=content_type)
    assert response.json["k"] == 4


@pytest.mark.parametrize(
    "body",
    [b"", b"{", b"\xff\xfe\xfd", b"case=internal", b'{"width": ' + b"9" * 5000 + b"}"],
    ids=lambda body: body[:8].hex(),
)
def test_unreadable_body_is_400(client, body):
    assert_problem(client.post("/plate/critical-stress", data=body), 400, "unreadable_body")


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ("[]", "body"),
        ("null", "body"),
        ('{"width": 1, "width": 2}', "width"),
        (json.dumps({**PLATE, "title": "\ud800"}), "title"),
        (json.dumps({**PLATE, "psi": None}), "psi"),
    ],
)
def test_readable_but_wrong_body_is_422(client, body, field):
    response = client.post("/plate/critical-stress", data=body)
    assert_problem(response, 422, "invalid_input")
    assert response.json["errors"][0]["field"] == field


@pytest.mark.parametrize(
    ("accept", "answer"),
    [("text/html", "text/html"), ("image/svg+xml", "image/svg+xml"), ("text/html, */*", "application/json")],
)
def test_an_accept_header_with_one_type_picks_the_format(client, accept, answer):
    assert client.post("/plate/critical-stress", json=PLATE, headers={"Accept": accept}).mimetype == answer


def test_unknown_route_and_method(client):
    assert_problem(client.get("/members"), 404, "not_found")
    response = client.get("/member/check")
    assert_problem(response, 405, "method_not_allowed")
    assert response.headers["Allow"] == "OPTIONS, POST"


def test_units_in_the_query_are_refused_rather_than_ignored(client):
    assert client.post("/plate/critical-stress?units=US", json=PLATE).json["errors"][0]["field"] == "units"


def test_a_missing_or_wrong_choice_lists_the_choices():
    assert "aisc-360-22" in refusal("/member/check", **{**COLUMN, "code": "aisc"})["message"]
    assert "outstand" in refusal("/plate/critical-stress", width=600, thickness=6, material="S355")["message"]


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"loads": {"compression": 1, "tension": 1}}, "loads"),
        ({"loads": {"moment": 1}}, "loads.moment"),
        ({"loads": {"moment_diagram": [1, "x"]}}, "loads.moment_diagram[1]"),
        ({"loads": {"moment_major": 5, "moment_diagram": [-1, -2]}}, "loads.moment_diagram"),
        ({"options": {"gamma_m0": 1.1}}, "options.gamma_m0"),
        ({"method": "asd"}, "method"),
        ({"material": "S999"}, "material"),
        ({"material": {"elastic_modulus": 200000}}, "material.yield_strength"),
        ({"material": {"yield_strength": 350, "elastic_modulus": 200}}, "material.yield_strength"),
        ({"material": {"yield_strength": 350, "ultimate_strength": 65}}, "material.ultimate_strength"),
        ({"section": {"shape": "hexagon"}}, "section.shape"),
        ({"section": {"depth": 100}}, "section.shape"),
        ({"section": {"shape": "chs", "diameter": 100, "thickness": 60}}, "section.thickness"),
    ],
)
def test_the_field_at_fault_is_named(change, field):
    assert refusal("/member/check", **{**COLUMN, **change})["field"] == field


def test_a_bare_length_that_looks_like_metres_is_warned_of():
    assert "length_looks_short" in warning_codes(post("/member/check", **{**COLUMN, "length": 3}))
    assert "length_looks_short" in warning_codes(post("/member/check", **COLUMN, buckling_length={"minor": 1.5}))
    assert "length_looks_short" not in warning_codes(post("/member/check", **{**COLUMN, "length": "300 mm"}))


@pytest.fixture(scope="module")
def small():
    return create_app(
        Settings(limits=Limits(body_bytes=300, json_depth=3, string_length=20, load_cases=1))
    ).test_client()


def test_body_limit_holds_with_and_without_a_length(small):
    fits = json.dumps(PLATE).encode().ljust(300)
    assert small.post("/plate/critical-stress", data=fits).status_code == 200
    assert_problem(small.post("/plate/critical-stress", data=fits + b" "), 413, "body_too_large")
    streamed = {"wsgi.input_terminated": True, "CONTENT_LENGTH": ""}
    response = small.post(
        "/plate/critical-stress", input_stream=io.BytesIO(fits + b" " * 50), environ_overrides=streamed
    )
    assert_problem(response, 413, "body_too_large")
    assert "PLATEWISE_MAX_BODY_BYTES" in response.json["detail"]


def test_nesting_counts_brackets_outside_text_only(small, client):
    assert small.post("/plate/critical-stress", json={**PLATE, "title": '\\"[[[[{{\\'}).status_code == 200
    assert_problem(small.post("/plate/critical-stress", json={"title": [[[1]]]}), 422, "limit_exceeded")
    assert_problem(client.post("/plate/critical-stress", data="[" * 1_000_000), 422, "limit_exceeded")


def test_string_and_list_limits_name_their_settings(small):
    assert "PLATEWISE_MAX_STRING_LENGTH" in small.post("/plate/critical-stress", json={**PLATE, "title": "x" * 21}).text
    assert "PLATEWISE_MAX_LOAD_CASES" in small.post("/member/select", json={"load_cases": [{}, {}]}).text


def test_sections_page_through_a_table(client):
    first = client.get("/sections?catalogue=aisc-hss-rect&limit=500").json
    last = client.get(f"/sections?catalogue=aisc-hss-rect&limit=500&offset={first['next_offset']}").json
    assert (first["total"], len(last["sections"]), last["next_offset"]) == (525, 25, None)
    assert client.get("/sections?limit=0").status_code == 422


def test_sections_are_searched_by_name_or_fragment(client):
    assert client.get("/sections?q=HE 300 B").json["sections"][0]["designation"] == "HEB 300"
    assert [row["designation"] for row in client.get("/sections?q=w14x9&catalogue=aisc-w").json["sections"]] == [
        "W14X99",
        "W14X90",
    ]


def test_one_section_by_a_name_with_a_slash(client):
    assert client.get("/sections/HSS6X6X1/4?units=US").json["area"] == 5.24  # AISC Shapes Database v16.0
    missing = client.get("/sections/W14X91")
    assert_problem(missing, 404, "unknown_section")
    assert "W14X90" in missing.json["detail"]


def test_materials_and_codes(client):
    grades = {grade["name"]: grade for grade in client.get("/materials?units=US").json["materials"]}
    assert grades["A992"]["strengths"] == [{"max_thickness": None, "yield_strength": 50, "ultimate_strength": 65}]
    codes = {code["id"]: code for code in client.get("/codes").json["codes"]}
    assert codes["aisc-lrfd-1999"]["routes"] == ["/web/moment-capacity", "/member/buckling"]
    assert "gamma_m1" in [option["name"] for option in codes["en-1993-2005"]["options"]]


@pytest.mark.parametrize("units", UNIT_SYSTEMS.values(), ids=UNIT_SYSTEMS)
def test_a_check_is_written_as_its_fields_declare(units):
    schema = CheckSchema()
    declared = ResultSchema.planned_writer(schema, units)
    for check in (Check.of("bending", "F2", -3e8, 2e8, MOMENT), Check.of_sum("interaction", "H1", 1 / 3)):
        assert list(schema.write(check, units).items()) == list(declared(check).items())
