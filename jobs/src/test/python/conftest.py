"""Runs every study once, and opens its report in headless Chromium."""

import csv
import json
import os
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

from reports import HOSTILE, ROOT, Report, torsa

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


def write_beams(file):
    """The shipped tests under names that are markup, and one more that is impossible. The shear is left to a study."""
    with (ROOT / "data" / "torsion_tests.csv").open(encoding="utf-8") as source:
        rows = list(csv.DictReader(source))
    rows.append(rows[0] | {"wall_mm": "900"})
    with file.open("w", encoding="utf-8", newline="") as target:
        writer = csv.DictWriter(target, [name for name in rows[0] if name != "shear_kn"], extrasaction="ignore")
        writer.writeheader()
        for number, row in enumerate(rows):
            writer.writerow(row | {"id": f"{HOSTILE} {number}", "source": f"{HOSTILE} {row['source']}"})


@pytest.fixture(scope="session")
def results(tmp_path_factory):
    """The folder of all results. The watcher runs the studies, so that Spark starts only once."""
    inbox = shutil.copytree(Path(__file__).parent / "studies", tmp_path_factory.mktemp("studies") / "inbox")
    out = tmp_path_factory.mktemp("results")
    (inbox / "tables").mkdir()
    shutil.copy(ROOT / "configs" / "box-girder-forces.csv", inbox / "tables")
    write_beams(inbox / "tables" / "beams.csv")
    outlines = (ROOT / "configs" / "outlines.csv").read_text(encoding="utf-8").splitlines()
    without_loads = "\n".join(line.rsplit(",", 3)[0] for line in outlines)
    (inbox / "tables" / "outlines.csv").write_text(without_loads, encoding="utf-8")
    marks = f"Mark,width_mm,height_mm\nB9,300,600\nB10,400,600\n{HOSTILE[:30]},400,800\n"
    (inbox / "tables" / "marks.csv").write_text(marks, encoding="utf-8")
    lever = "my_lever: {utilization: {bars: moment_knm * 2500 / bottom_area_mm2 / height_mm, hoops: torque_knm / 40}}"
    (inbox / "tables" / "lever.yaml").write_text(lever, encoding="utf-8")
    torsa("watch", inbox, "--out", out, "--once", "--settle", "0")
    events = [json.loads(line) for line in (out / "events.jsonl").read_text(encoding="utf-8").splitlines()]
    assert [event for event in events if event["event"] == "failed"] == []
    torsa("validate", inbox / "tables" / "beams.csv", "--models", "ec2,aci318", "--out", out / "validation")
    torsa("validate", ROOT / "data" / "deformations.csv", "--out", out / "deformations")
    return out


@pytest.fixture(scope="session")
def browser():
    chromium = shutil.which(os.environ.get("CHROMIUM", "chromium"))
    assert chromium, "put chromium on the PATH, or name it in CHROMIUM"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET)


@pytest.fixture
def report(browser, results):
    """Opens a report by its study's name. Any error, dialog or request of the page fails the test."""
    context = browser.new_context(viewport={"width": 1100, "height": 900}, offline=True)
    faults = []

    def open_report(name):
        address = (results / name / "report.html").as_uri()
        page = context.new_page()
        page.on("console", lambda message: faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        page.on("request", lambda request: request.url == address or faults.append(request.url))
        page.goto(address)
        return Report(page, results / name)

    yield open_report
    context.close()
    assert faults == []
