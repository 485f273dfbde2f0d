"""A long working is set several steps to a row, and a checker can still redo each step from the sheet alone."""

import random

import pytest

from tests.report.samples import page, text_in
from tests.report.test_mathml import FUNCTIONS, read
from tests.report.test_short_sheets import EN_BEAM, SLENDER_COLUMNS
from tests.support.api import send
from tests.support.random_members import random_request


def has_class(element, name):
    return name in element.get("class", "").split()


def number_in(span):
    return eval(read(span[0]).split("\xa0")[0].removeprefix("="))


def with_names(element, names):
    """The formula as Python, each symbol being looked up in `names` by the way that it is printed."""
    if element.tag in ("mi", "msub") and read(element) not in FUNCTIONS:
        copy = element.makeelement("mn", {})
        copy.text = f"({names[read(element)]!r})"
        return copy
    copy = element.makeelement(element.tag, {})
    copy.text = element.text
    copy.extend(with_names(child, names) for child in element)
    return copy


def redone_steps(sheet):
    """Reads down the working by the rule in its note. Gives each brief step as (recomputed, printed)."""
    values, formulas, pairs = {}, {}, []
    for row in sheet.iter("div"):
        if not (has_class(row, "step") or has_class(row, "brief")):
            continue
        for item in row.iter("div"):
            if not (has_class(item, "equation") or has_class(item, "input")):
                continue
            first, *_, last = item.findall("span")
            symbol = read(first[0])
            if len(first) > 1:
                formulas[symbol] = first.makeelement("span", {})
                formulas[symbol].extend(first[1:])
            is_given = item.find("small") is not None
            if has_class(row, "brief") and has_class(item, "equation") and not is_given:
                formula = read(with_names(formulas[symbol], values)).removeprefix("=")
                pairs.append((eval(formula, dict(FUNCTIONS)), number_in(last), symbol, formula))
            values[symbol] = number_in(last)
    return pairs


def assert_can_be_redone(pairs):
    for recomputed, printed, symbol, formula in pairs:
        # Five figures in, and a difference of two inputs keeps fewer.
        slack = 0.05 if "-" in formula else 0
        assert recomputed == pytest.approx(printed, rel=2e-3, abs=slack), (symbol, formula)


@pytest.mark.parametrize("body", SLENDER_COLUMNS.values(), ids=SLENDER_COLUMNS)
def test_brief_steps_can_be_redone_from_the_sheet(body):
    pairs = redone_steps(page("/member/check", body))
    assert len(pairs) > 5
    assert_can_be_redone(pairs)


@pytest.mark.parametrize("code", ["en-1993-2005", "aisc-360-22"])
def test_brief_steps_of_random_members_can_be_redone(code):
    rng = random.Random(f"{code} brief")
    bodies = [random_request(rng, code) for _ in range(25)]
    answered = [body for body in bodies if send("/member/check", body).status_code == 200]
    pairs = [pair for body in answered for pair in redone_steps(page("/member/check", body))]
    assert len(pairs) > 50
    assert_can_be_redone(pairs)


@pytest.mark.parametrize("body", SLENDER_COLUMNS.values(), ids=SLENDER_COLUMNS)
def test_the_governing_check_ends_in_full(body):
    rows = list(page("/member/check", body).find(".//*[@id='working']"))
    end = next(place for place, row in enumerate(rows) if has_class(row, "conclusion"))
    assert "(governs)" in text_in(rows[end])
    assert has_class(rows[end - 1], "step")


def test_a_working_that_fits_and_a_full_sheet_have_no_brief_rows():
    assert not redone_steps(page("/member/check", EN_BEAM))
    assert not redone_steps(page("/member/check", SLENDER_COLUMNS["EN, class 4 in compression"], full=True))
