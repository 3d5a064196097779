"""Users' formulas against Python's arithmetic, and in the report."""

import csv
import json
import statistics
import subprocess

from pytest import approx

from reports import LAUNCHER, ROOT

TESTS = ROOT / "data" / "torsion_tests.csv"


def power_law(beam):
    """The torques at which the steel yields and the struts crush, in kN·m."""
    width, height, fc = (float(beam[name]) for name in ("width_mm", "height_mm", "fc_mpa"))
    bars = sum(float(beam[f"{face}_area_mm2"]) for face in ("bottom", "top", "side")) * float(beam["fy_mpa"])
    hoops = float(beam["stirrup_area_mm2"]) * float(beam["fyw_mpa"]) / float(beam["stirrup_spacing_mm"])
    yielding = 0.33 * fc**0.16 * width * height * (bars * hoops) ** 0.35
    crushing = 2.5 * fc**0.3 * (width * height) ** 2 / (2 * width + 2 * height)
    return yielding / 1e6, crushing / 1e6


def test_the_power_law_is_pythons(tmp_path):
    study = tmp_path / "study.json"
    formulas = ROOT / "configs" / "power-law.yaml"
    keys = {"formulas": str(formulas), "models": "power_law", "table": str(TESTS), "case": {"basis": "nominal"}}
    study.write_text(json.dumps({"kind": "sweep", **keys}), encoding="utf-8")
    rows = json.loads(subprocess.check_output([LAUNCHER, "check", study, "--format", "json"]))
    with TESTS.open(encoding="utf-8") as source:
        beams = list(csv.DictReader(source))

    ratios = [float(beam["torque_knm"]) / min(power_law(beam)) for beam in beams]
    assert [row["power_law_yielding_knm"] for row in rows] == approx([power_law(beam)[0] for beam in beams], rel=1e-12)
    assert [row["power_law_utilization"] for row in rows] == approx(ratios, rel=1e-12)
    assert statistics.mean(ratios) == approx(1.05, abs=0.005)
    assert statistics.stdev(ratios) / statistics.mean(ratios) == approx(0.15, abs=0.005)


def test_variables_and_columns_are_axes_and_outputs(report):
    opened = report("formulas")
    opened.choose("map", output="gain", statistic="mean", across="rho", up="slenderness")
    rows = opened.sql("select rho, slenderness, avg(gain) from cases group by 1, 2")
    cells = {at: cell["value"][2] for at, cell in opened.cells("map-chart").items()}
    assert cells == approx({(f"{rho:g}", f"{slenderness:g}"): gain for rho, slenderness, gain in rows}, rel=2e-7)


def test_a_formula_model_stands_beside_the_others(report):
    opened = report("formulas")
    share = opened.value("select 100 * count_if(my_lever_utilization <= 1) / count(*) from cases")
    assert f"{share:.1f} % by my_lever" in opened.text("header")
    assert set(opened.words("plane-my_lever_mode").values()) == {"bars", "hoops"}
    assert "moment_knm * 2500" in opened.text("#study")
