"""The report, the SVG and the ledger in Chromium."""

import hashlib
import json

import pytest
from playwright.sync_api import sync_playwright

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture(scope="module")
def tab(program):
    chromium = program("chromium")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=QUIET)
        yield browser.new_page(offline=True, viewport={"width": 1100, "height": 2000})
        browser.close()


@pytest.fixture
def opened(tab, certify, case, tmp_path):
    """Open what a command writes. It must load nothing else, and raise no error or dialog."""
    events = []
    kinds = ("request", "pageerror", "dialog", "console")

    def record(event):
        events.append(getattr(event, "url", event))

    path = tmp_path / "shown.html"

    def show(name, *flags, command="report"):
        nonlocal path
        path = path.with_suffix(".html" if command == "report" else ".svg")
        certify(command, case(name), "-o", path, *flags)
        tab.mouse.move(0, 0)
        tab.goto(path.as_uri())
        return tab

    for kind in kinds:
        tab.on(kind, record)
    yield show
    for kind in kinds:
        tab.remove_listener(kind, record)
    assert events == [path.as_uri()]


def lit(page):
    return page.evaluate(
        """[...document.querySelectorAll("[data-wavelength]")]
            .filter(level => getComputedStyle(level).opacity == 1)
            .map(level => +level.dataset.wavelength)"""
    )


def point_at_request(page, title):
    x, y = page.evaluate(
        """title => {
            const titles = [...document.querySelectorAll("svg title")];
            const found = titles.find(each => each.textContent == title);
            const line = found.parentNode.querySelector("path");
            const point = line.getPointAtLength(0.3 * line.getTotalLength());
            const {x, y} = point.matrixTransform(line.getScreenCTM());
            return [x, y + 3];
        }""",
        title,
    )
    page.mouse.move(x, y)


def test_the_page_tells_the_whole_story(opened, case):
    page, content = opened("N7"), case("N7").read_bytes()
    assert page.inner_text("#verdict").startswith("optimal: path, 7 nodes, ratio 2, all-to-all")
    assert page.inner_text("#sha256") == hashlib.sha256(content).hexdigest()
    assert "21 demands" in page.inner_text("#instance")
    assert "For 21 units, that is 14 ADMs" in page.inner_text("#argument")
    counts = page.locator("#equipment tbody .number").all_inner_texts()
    assert (len(counts), sum(map(int, counts))) == (7, 20)


def test_pointing_at_a_node_highlights_its_wavelengths(opened, case):
    page, wavelengths = opened("cities"), json.loads(case("cities").read_bytes())["wavelengths"]

    def at(node):
        return [number for number, each in enumerate(wavelengths) if node in each["adms"]]

    page.locator("#picture text", has_text="Le Mans").hover()
    assert lit(page) == at(2) == [2]
    assert page.inner_text("#pointed") == "Le Mans: λ2"
    page.locator("#picture circle").first.hover()
    assert lit(page) == at(0)
    page.locator("#equipment tr", has_text="Rennes").hover()
    assert lit(page) == at(1)
    page.hover("h1")
    assert lit(page) == [0, 1, 2, 3, 4]
    assert page.is_hidden("#pointed")
    page.locator("#equipment tr", has_text="Brest").focus()
    assert lit(page) == at(0)


def test_pointing_at_a_request_highlights_every_wavelength_of_its_demand(opened):
    page = opened("two-way")
    point_at_request(page, "D to E, 3 units")
    assert lit(page) == [0, 2]
    point_at_request(page, "D to A, 1 unit")
    assert lit(page) == [1]


def test_a_part_of_the_picture_is_not_passed_off_as_the_whole(opened):
    page = opened("two-way", "--wavelengths", "2")
    point_at_request(page, "D to E, 3 units")
    assert page.inner_text("#pointed") == "D to E, 3 units, among those drawn: λ2"


def test_names_stay_text(opened, awkward_names):
    page = opened("awkward")
    shown = page.locator("#equipment tbody th").all_inner_texts()
    assert (shown[:5], shown[6:]) == ([*awkward_names[:5]], [*awkward_names[6:]])
    page.locator("#picture text", has_text="<script>").hover()
    assert page.inner_text("#pointed").startswith("<script>alert(1)</script>: λ0")
    assert page.locator("script").count() == 1


def test_the_page_fits_a_phone(opened):
    page = opened("cities")
    wide = page.viewport_size
    page.set_viewport_size({"width": 375, "height": 700})
    width = page.evaluate("document.documentElement.scrollWidth")
    page.set_viewport_size(wide)
    assert width <= 375


@pytest.mark.parametrize("name", ["N30", "N101", "ring", "two-way", "cities", "awkward", "faulty"])
def test_no_text_leaves_the_picture_or_covers_other_text(opened, name):
    clashes = opened(name, command="draw").evaluate(
        """() => {
            const frame = document.documentElement.getBoundingClientRect();
            const texts = [...document.querySelectorAll("text")].map(text =>
                [text.textContent, text.getBoundingClientRect(), text.hasAttribute("transform")]);
            const outside = texts.filter(([, box]) => box.left < 0 || box.top < 0
                || box.right > frame.right || box.bottom > frame.bottom);
            const level = texts.filter(([, , slanted]) => !slanted);
            const covered = level.filter(([, a]) => level.some(([, b]) => a != b
                && a.left < b.right && b.left < a.right
                && a.top + 2 < b.bottom && b.top + 2 < a.bottom));
            return [...outside, ...covered].map(([words]) => words);
        }"""
    )
    assert clashes == []


def test_the_ledger_fits_a_phone_and_stacks_its_fractions(tab, certify, tmp_path):
    path = tmp_path / "ledger.html"
    certify("prove", "--only", "Equation 19", "--only", "Corollary 3.2", "--html", path)
    phone = tab.context.browser.new_page(offline=True, viewport={"width": 360, "height": 700})
    phone.goto(path.as_uri())
    top, bottom = (phone.locator("mfrac > *").nth(n).bounding_box() for n in (0, 1))
    assert top["y"] + top["height"] <= bottom["y"]
    assert phone.evaluate("document.documentElement.scrollWidth") == 360
    phone.close()
