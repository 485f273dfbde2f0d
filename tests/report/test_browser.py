"""Sheets and figures as Chromium lays them out and prints them."""

import re
import shutil
import subprocess

import pytest

from tests.report.samples import EXAMPLES, HOSTILE, document, every_sample, truss_named

A4_TEXT_WIDTH = 703  # pixels between the margins. Letter is wider.
# What sticks out of the page, of its column in the working, or of its drawing.
OVERFLOWING = """() => {
  const outside = (inner, outer, tall) => {
    const a = inner.getBoundingClientRect(), b = outer.getBoundingClientRect();
    return a.width && (a.left < b.left - 1 || a.right > b.right + 1 || (tall && (a.top < b.top - 1 || a.bottom > b.bottom + 1)));
  };
  const all = selector => [...document.querySelectorAll(selector)];
  return [
    ...all('table, dd, dt, h1, h3, li, p, pre').filter(e => outside(e, document.body) || e.scrollWidth > e.clientWidth + 1),
    ...all('math').filter(e => outside(e, e.closest('.equations, .brief'))),
    ...all('figure svg *').filter(e => outside(e, e.closest('svg'), true)),
  ].map(e => e.tagName + ': ' + e.textContent.slice(0, 60));
}"""  # noqa: E501


@pytest.fixture(scope="module")
def shared_tab(browser):
    tab = browser.new_page(viewport={"width": A4_TEXT_WIDTH, "height": 1000})
    tab.emulate_media(media="print")
    return tab


@pytest.fixture
def show(shared_tab, tmp_path):
    """Opens a saved document, which has no header to guard it, and returns the tab and all that it asked for."""
    events = []

    def note(event):
        events.append(getattr(event, "url", None) or event.text)

    def open_saved(text, name="sheet.html"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        shared_tab.goto((tmp_path / name).as_uri())
        return shared_tab, [event for event in events if event != (tmp_path / name).as_uri()]

    shared_tab.on("request", note)
    shared_tab.on("console", note)
    yield open_saved
    shared_tab.remove_listener("request", note)
    shared_tab.remove_listener("console", note)


@every_sample
def test_sheet_fits_the_page_and_asks_for_nothing(show, route, body):
    tab, requests_and_complaints = show(document(route, body))
    assert tab.evaluate("getComputedStyle(document.querySelector('header')).borderTopStyle") == "solid"
    assert tab.evaluate(OVERFLOWING) == []
    assert requests_and_complaints == []


@pytest.mark.parametrize("format", ["html", "svg"])
def test_hostile_text_runs_nothing_even_without_the_policy(show, format):
    text = re.sub("<meta http-equiv.*>", "", document("/truss/design", truss_named(HOSTILE), format))
    tab, requests_and_complaints = show(text, f"hostile.{format}")
    assert tab.title() != "ran"
    assert tab.evaluate("document.querySelectorAll('script, img, parsererror').length") == 0
    assert requests_and_complaints == []


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_sheet_prints(show, tmp_path, paper):
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not on PATH. Install poppler-utils.")
    route, body = EXAMPLES["/member/check:aisc_beam_column"]
    tab, _ = show(document(route, {**body, "title": "Column C3"}, full=True))
    tab.pdf(path=tmp_path / "sheet.pdf", format=paper)
    command = ["pdftotext", "-layout", tmp_path / "sheet.pdf", "-"]
    pages = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout.split("\f")[:-1]
    assert 3 <= len(pages) <= 8
    for expected in ("Column C3", "PASS", "Not checked", "14 ft = 168 in", "H1-1a"):
        assert expected in pages[0]
    assert '"section": "W14X99"' in pages[-1]
