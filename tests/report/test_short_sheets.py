"""The usual sheet is short, and can still be redone by hand."""

import re
import shutil
import subprocess

import pytest

from service.codes.base.checks import Check
from service.report.chapters import chapters_of
from service.trace import Term, Trace
from service.units import FORCE, RATIO
from tests.http.test_every_shape import SAMPLES as SECTIONS
from tests.report.samples import document, page, part, text_in
from tests.support.api import post, send

HEADING = {"project": "Harbour Street", "title": "Item 7"}
EN = {**HEADING, "code": "en-1993-2005", "material": "S355"}
AISC = {**HEADING, "code": "aisc-360-22", "material": "A992", "units": "US"}
EN_BEAM = {
    **EN,
    "section": "IPE 400",
    "length": "7 m",
    "unbraced_length": 0,
    "loads": {"moment_major": 300, "shear_major": 170},
}
AISC_BEAM = {**EN_BEAM, **AISC, "section": "W18X50", "loads": {"moment_major": 266, "shear_major": 30}}
BIAXIAL = {"compression": 400, "moment_major": 80, "moment_minor": 10, "shear_major": 25}
EN_COLUMN = {**EN, "section": "HE 240 B", "length": "5 m", "loads": BIAXIAL, "moment_diagram": [80, 20, -40]}
AISC_COLUMN = {**EN_COLUMN, **AISC, "section": "W14X99"}
GIRDER = {"shape": "i", "depth": 900, "web_thickness": 8, "flange_width": 300, "flange_thickness": 20}
SLENDER_COLUMNS = {
    "EN, class 4 in compression": {**EN_COLUMN, "section": "IPE 500"},
    "EN, high shear": {**EN_COLUMN, "section": "UB 406x140x39", "loads": {**BIAXIAL, "shear_major": 400}},
    "EN girder": {**EN_COLUMN, "section": GIRDER, "loads": {**BIAXIAL, "compression": 900}},
    "AISC, amplified": {**AISC_COLUMN, "section": "W21X48", "options": {"amplify_moments": True}}
    | {"loads": {**BIAXIAL, "compression": 30}},
    "AISC thin tube": {**AISC_COLUMN, "section": "HSS12X8X3/16", "material": "A500-C"},
}
FLOOR = {"span": "7.5 m", "uniform_load": {"dead": "12 kN/m", "live": "15 kN/m"}, "top_flange": "held"}
TRUSS = {
    "generator": {"type": "pratt", "span": "24 m", "depth": "2.4 m", "panels": 8},
    "load_cases": [
        {"name": "Snow", "line_loads": [{"group": "bottom_chord", "y": "-15 kN/m"}]},
        {"name": "Uplift", "line_loads": [{"group": "bottom_chord", "y": "5 kN/m"}]},
    ],
}
EN_TRUSS = {**EN, **TRUSS, "catalogue": "en-shs-hot"}
MOST_PAGES = {
    "EN beam": ("/member/check", EN_BEAM, 3),
    "AISC beam": ("/member/check", AISC_BEAM, 3),
    "EN beam-column": ("/member/check", EN_COLUMN, 4),
    "AISC beam-column": ("/member/check", AISC_COLUMN, 4),
    **{name: ("/member/check", body, 4) for name, body in SLENDER_COLUMNS.items()},
    "EN floor beam": ("/beam/design", {**EN, **FLOOR, "catalogue": "uk-ub"}, 4),
    "AISC floor beam": ("/beam/design", {**AISC, **FLOOR, "catalogue": "aisc-w"}, 4),
    "EN truss": ("/truss/design", EN_TRUSS, 10),
    "AISC truss": ("/truss/design", {**AISC, **TRUSS, "material": "A500-C", "catalogue": "aisc-hss-rect"}, 10),
}


def conclusions(sheet):
    return [text_in(line) for line in sheet.iter("div") if line.get("class", "").startswith("conclusion")]


@pytest.mark.parametrize(("route", "body", "most"), MOST_PAGES.values(), ids=MOST_PAGES)
def test_pages_on_a4(browser, tmp_path, route, body, most):
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not on PATH. Install poppler-utils.")
    tab = browser.new_page()
    tab.set_content(document(route, body))
    tab.pdf(path=tmp_path / "sheet.pdf", format="A4")
    tab.close()
    command = ["pdftotext", "-layout", tmp_path / "sheet.pdf", "-"]
    pages = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout.split("\f")[:-1]
    assert 2 <= len(pages) <= most
    assert all(re.match(r"\s*Harbour Street\s+Item 7\n", text) for text in pages)


def test_a_beam_is_not_worked_as_a_column():
    short = part(page("/member/check", EN_BEAM), "working")
    full = part(page("/member/check", EN_BEAM, full=True), "working")
    for unloaded in ("Class = 4", "Flexural buckling", "Tension", "minor"):
        assert unloaded in full
        assert unloaded not in short
    assert short.index("web in bending") < short.index("Class = 1") < short.index("Bending, major axis (governs)")


def test_what_a_code_works_out_on_its_way_is_left_out():
    angle = {**EN, "section": "L 100x100x10", "length": "2 m", "loads": {"compression": 100}}
    assert "Moment resistance" not in part(page("/member/check", angle), "working")
    assert "Shear, minor" not in part(page("/member/check", EN_COLUMN), "working")


@pytest.mark.parametrize("body", [EN_BEAM, AISC_BEAM, EN_COLUMN, AISC_COLUMN])
def test_each_loaded_check_ends_in_its_comparison(body):
    result = post("/member/check", **body)
    loaded = [check for check in result["checks"] if check["demand"]]
    loaded.sort(key=lambda check: check["id"] != result["governing"])
    lines = conclusions(page("/member/check", body))
    assert "(governs)" in lines[0]
    for check, line in zip(loaded, lines, strict=True):
        demand, resistance = re.search(r"Demand ([\d.]+).*? ≤ \w+ ([\d.]+)", line).groups()
        assert (float(demand), float(resistance)) == pytest.approx((check["demand"], check["resistance"]), rel=1e-3)
        assert ("†" in line) == (check["evidence"] == "unconfirmed")


@pytest.mark.parametrize("code", ["en-1993-2005", "aisc-360-22"])
def test_no_value_is_used_without_its_step(code):
    """Whatever the full working computes and the short one puts into a formula, the short one computes too."""

    def results(sheet):
        spans = sheet.findall(".//*[@class='result']")
        return {(text_in(span).split()[1]) for span in spans}

    loads = {"compression": 50, "moment_major": 3, "shear_major": 20}
    for name in ("i", "i, unequal flanges", "box", "tee", "rhs", "double_angle"):
        body = {"code": code, "material": "S355", "section": SECTIONS[name], "length": 2100, "loads": loads}
        if name == "double_angle":
            body["options"] = {"connector_spacing": 300}
        short = page("/member/check", body)
        used = {text_in(number) for number in short.iter("mn")}
        # Five figures tell a computed value from a dimension or a constant.
        computed = {
            text for text in results(page("/member/check", body, full=True)) if re.fullmatch(r"0?\.?[\d.]{6}", text)
        }
        assert len(computed & used) > 5
        assert computed & used <= results(short), name


def test_a_torque_without_a_rule_keeps_its_working():
    body = {**EN_BEAM, "loads": {"moment_major": 300, "torsion": 0.01}}
    assert "Torsion" in part(page("/member/check", body), "working")


def test_a_check_takes_the_steps_that_feed_it():
    trace = Trace()
    trace.about("Classification").given("Class", "Class", 1, RATIO, "")
    trace.about("Shear").given("V", "Shear resistance", 70.0, FORCE, "")
    trace.about("Buckling").given("limit", "A limit that picks the curve", 0.2, RATIO, "")
    trace.about("Buckling").given("chi", "Reduction", 0.61, RATIO, "")
    trace.about("Buckling").record("N", "Resistance", "100 * chi", [Term("chi", 0.61)], 61.0, FORCE, "")
    checks = [Check.of("shear", "", 7, 70.0, FORCE), Check.of("buckling", "", 50, 61.0, FORCE)]
    chapters = chapters_of(trace.steps, checks, governing="buckling")
    symbols = [[step.symbol for step in chapter.steps] for chapter in chapters]
    assert symbols == [["Class"], ["limit", "chi", "N"], ["V"]]


@pytest.mark.parametrize(
    ("loads", "side"),
    [
        ({"moment_major": 50}, "top flange (sagging)"),
        ({"moment_major": -50}, "bottom flange (hogging)"),
        ({"moment_diagram": [-50, 30, -50]}, "top and bottom flanges"),
    ],
)
def test_the_compressed_flange_is_named(loads, side):
    assert f"Compressed by bending {side}" in part(page("/member/check", {**EN_BEAM, "loads": loads}), "verdict")


def test_the_section_and_the_elevation():
    sheet = page("/member/check", EN_COLUMN)
    # HE 240 B in the makers' tables: A = 106.0 cm², Wpl,y = 1053 cm³.
    for expected in ("Area 10600 mm²", "Plastic modulus, major 1053000 mm³", "Flange thickness 17 mm"):
        assert expected in part(sheet, "results")
    for expected in ("Held sideways", "5000 mm", "80 kN·m", "−40 kN·m", "400 kN"):
        assert expected in text_in(sheet.find("figure"))


def test_a_truss_works_each_group_once_and_shows_every_case():
    sheet = page("/truss/design", EN_TRUSS)
    for group in post("/truss/design", **EN_TRUSS)["groups"]:
        assert part(sheet, "working").count(f"Member {group['governing_member']} of group") == 1
    table = next(table for table in sheet.iter("table") if text_in(table).startswith("Displacements"))
    assert [text_in(cell) for cell in table.iter("th")] == ["Joint", "Snow: x", "Snow: y", "Uplift: x", "Uplift: y"]
    assert len(table.find("tbody")) == 16


def test_unconfirmed_checks_are_marked_and_explained():
    marked = part(page("/member/check", EN_BEAM), "checks")
    assert "Flange-induced buckling †" in marked
    assert "Bending, major axis †" not in marked
    assert marked.count("† Unconfirmed") == 1
    assert "†" not in part(page("/member/check", AISC_BEAM), "checks")


def test_detail_changes_no_json_and_takes_two_values():
    body = {**EN_BEAM, "steps": True}
    assert send("/member/check?detail=full", body).json == send("/member/check", body).json
    assert send("/member/check?format=html&detail=all", body).json["errors"][0]["field"] == "detail"


def test_the_batch_summary_gives_forces_length_and_grade():
    member = {
        "member": "C1",
        "section": "HE 240 B",
        "length": "5 m",
        "loads": {"compression": 700, "moment_major": -80},
    }
    row = part(page("/member/batch", {**EN, "members": [member]}), "checks")
    for expected in ("S355", "Length (mm)", "5000", "Compression 700 kN", "M major −80 kN·m"):
        assert expected in row
