"""The pages in Chromium, as people use them. Each page that is reached is also checked by axe-core."""

import shutil

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

PHONE = {"width": 360, "height": 740}
WCAG = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"], "resultTypes": ["violations"]}

expect.set_options(timeout=15_000)


@pytest.fixture(scope="module")
def browser():
    chromium = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    assert chromium, "install Chromium, or run 'make test'"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def visit(browser):
    """Opens a page in a browser of its own, and fails on a script's error or a breach of the policy."""
    contexts, errors = [], []

    def open_page(address, **options):
        contexts.append(browser.new_context(viewport=PHONE, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: errors.append(str(error)))
        page.on("console", lambda line: "Content Security Policy" in line.text and errors.append(line.text))
        page.on("dialog", lambda dialog: dialog.accept())
        page.goto(address)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not errors


def check_access(page):
    found = Axe().run(page, options=WCAG)
    assert not found.violations_count, found.generate_report()
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


def box(page, label):
    return page.locator(f"#answer-{label}")


def test_a_student_submits_by_keyboard_and_sees_marks_after_release(exam, serve, visit):
    server = serve(exam.path)
    staff = visit(server.instructor_link)
    check_access(staff)
    staff.get_by_role("button", name="Open now").click()
    expect(staff.get_by_role("status")).to_contain_text("Open for submissions")

    page = visit(server.address)
    check_access(page)
    page.keyboard.type(exam.code().lower() + "\n")
    expect(page.locator("#progress")).to_have_text("0 of 5 answered")
    page.keyboard.press("Tab")
    page.keyboard.type("1,710")
    expect(page.locator("#echo-1a")).to_contain_text("Do you mean 1.71, or 1710?")
    check_access(page)
    page.keyboard.press("Tab")
    page.keyboard.press("Space")
    page.keyboard.type("\n765.4 cm\n")
    expect(page.locator("#echo-1b")).to_have_text("Read as 7654 mm.")
    page.keyboard.press("Space")
    expect(page.locator("#summary")).to_have_text("Not answered: 2b, 3.")
    assert exam.result() is None
    page.get_by_role("button", name="Submit answers").dblclick()
    expect(page.locator("#receipt")).to_contain_text("Receipt")
    check_access(page)
    result = exam.result()
    assert (result.attempts, result.answers["1a"], result.answers["2a"]) == (1, "1.710", "A")

    staff.get_by_role("button", name="Release now").click()
    expect(staff.get_by_role("status")).to_contain_text("released")
    page.reload()
    expect(page.locator(".score")).to_have_text(f"{result.points} / 7")
    expect(page.get_by_text("The worked solution uses moments.")).to_be_visible()
    check_access(page)


def test_drafts_survive_a_reload_a_lost_connection_and_the_deadline(exam, serve, visit):
    address = serve(exam.path, "--open").address + exam.page()
    page = visit(address)
    box(page, "1a").fill("12")
    page.get_by_label("A slider").check()
    expect(page.locator("#saving")).to_have_text("Draft saved")
    expect(box(visit(address), "1a")).to_have_value("12")

    page.route("**/draft", lambda route: route.abort())
    box(page, "1a").fill("13")
    box(page, "3").fill("Typed in a tunnel")
    expect(page.locator("#saving")).to_contain_text("kept on this device")
    page.reload()
    expect(box(page, "1a")).to_have_value("13")
    expect(page.get_by_label("A slider")).to_be_checked()
    page.unroute("**/draft")
    expect(page.locator("#saving")).to_have_text("Draft saved")
    expect(box(visit(address), "3")).to_have_value("Typed in a tunnel")

    exam.settle(closes=2)
    page.reload()
    expect(page.get_by_role("timer")).to_contain_text("Submit within 1:")
    exam.settle(closes=-1)
    box(page, "1b").fill("4321")
    page.get_by_role("button", name="Submit answers").click()
    expect(page.get_by_role("alert")).to_contain_text("This exam closed")
    expect(page.locator("#unsent")).to_contain_text("4321")
    check_access(page)
    assert exam.result() is None


def test_without_javascript_the_form_saves_asks_and_submits(exam, serve, visit):
    page = visit(serve(exam.path, "--open").address + exam.page(), java_script_enabled=False)
    box(page, "1b").fill("7,654")
    box(page, "1a").fill("1.71")
    box(page, "1a").press("Enter")
    page.get_by_role("button", name="Save a draft").click()
    expect(page.get_by_text("Your draft of")).to_be_visible()
    page.get_by_role("button", name="Submit answers").click()
    expect(page.get_by_role("alert")).to_contain_text("two ways")
    page.get_by_label("7654 mm", exact=True).check()
    page.get_by_role("button", name="Submit answers").click()
    expect(page.locator("#receipt")).to_be_visible()
    assert (exam.result().points, exam.result().attempts) == (3, 1)


def test_a_pile_of_papers_is_entered_and_reviewed_by_keyboard(exam, serve, visit):
    page = visit(serve(exam.path, "--prefix", "/exams/quiz").instructor_link)
    page.get_by_role("link", name="Paper").click()
    for typed, answers in ((exam.code(), ["1.71", "7654"]), ("002", ["two or 3"])):
        expect(page.locator("[name=code]")).to_be_focused()
        check_access(page)
        page.keyboard.type(typed + "\n")
        expect(box(page, "1a")).to_be_focused()
        check_access(page)
        for answer in answers:
            page.keyboard.type(answer)
            page.keyboard.press("Tab")
        page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_contain_text("Could not read: 1a")

    page.get_by_role("link", name="Review").click()
    check_access(page)
    for left, points in ((3, "0.5"), (2, "2"), (1, "1")):
        expect(page.get_by_text(f"await your mark: {left}.")).to_be_visible()
        expect(page.locator("[name=points]").first).to_be_focused()
        page.keyboard.type(points + "\n")
    expect(page.get_by_text("No answer awaits")).to_be_visible()
    assert [exam.result(student).points for student in ("001", "002")] == [5, 1.5]

    page.get_by_role("link", name="Files").click()
    check_access(page)
    page.get_by_role("button", name="Make the gradebook").click()
    check_access(page)
    with page.expect_download() as download:
        page.get_by_role("link", name="Download").click()
    assert "002" in download.value.path().read_text()
    page.get_by_role("link", name="Overview").click()
    page.get_by_role("link", name="Student One").click()
    page.get_by_text("Override 1a").click()
    check_access(page)


def test_practice_marks_at_once_and_the_mechanism_moves(serve, visit):
    server = serve()
    page = visit(server.address, reduced_motion="reduce")
    check_access(page)
    page.goto(f"{server.address}/practice/new?of=quick-return/slotted-lever")
    first = page.url
    check_access(page)
    box(page, "1c").fill("1")
    box(page, "1c").press("Enter")
    expect(page.get_by_text("Wrong.")).to_be_visible()
    expect(page.locator("#caption")).to_contain_text("Cutting stroke")
    check_access(page)
    start = page.locator("#stage").inner_html()
    page.get_by_role("slider").press("End")
    expect(page.locator("#caption")).to_contain_text("Return stroke")
    assert page.locator("#stage").inner_html() != start
    page.get_by_role("button", name="Play").click()
    expect(page.locator("#caption")).to_contain_text("Cutting stroke")
    page.get_by_role("link", name="Next problem").first.click()
    expect(box(page, "1a")).to_be_empty()
    assert page.url != first
