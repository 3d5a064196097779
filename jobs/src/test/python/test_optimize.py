"""The report of an optimization against its result files."""

from pytest import approx


def drawn_bars(opened):
    circles = "nodes => nodes.map(node => [node.cx, node.cy, node.r].map(length => length.baseVal.value))"
    return [number for bar in opened.page.eval_on_selector_all("#drawing circle", circles) for number in bar]


def bars_of(opened, where):
    rows = opened.sql(f"select offset_mm, depth_mm, diameter_mm / 2 from bars where {where}")
    return approx([number for bar in rows for number in bar], abs=1e-3)


def test_a_section_is_drawn_to_scale_with_its_bars(report):
    opened = report("section")
    assert f"{opened.value('select steel_kg_per_m from designs'):.1f} kg of steel" in opened.text(".answer")
    assert drawn_bars(opened) == bars_of(opened, "true")
    outline = opened.page.locator("#drawing > path")
    assert outline.evaluate(
        "path => path.getBoundingClientRect().width / path.getBoundingClientRect().height"
    ) == approx(1200 / 1500, rel=0.01)
    across_a_wall = "path => [399, 401, 599, 601].map(x => path.isPointInFill(new DOMPoint(x, 750)))"
    assert outline.evaluate(across_a_wall) == [False, True, True, False]


def test_the_front_and_the_convergence(report):
    opened = report("section")
    front = opened.sql("select crack_width_mm, steel_kg_per_m from pareto order by 1")
    assert [tuple(point) for point in opened.option("pareto-chart")["series"][0]["data"]] == front
    rounds = opened.sql("select evaluations, steel_kg_per_m from history where feasible order by round")
    assert [tuple(point) for point in opened.series("history-chart", "uniform")] == rounds


def test_a_girder_zone_by_zone(report):
    opened = report("girder")
    zones = opened.sql("select zone, from_m, to_m from zones order by zone")
    assert len(zones) > 1
    for zone, start, end in zones:
        opened.choose("layout", zone=f"{zone}: {start:g} to {end:g} m")
        assert drawn_bars(opened) == bars_of(opened, f"zone = {zone}")
    envelope = opened.sql(
        """select station_m, max(utilization) from checks where criterion = 'strength'
            group by station_m, zone order by station_m, zone"""
    )
    assert [tuple(point) for point in opened.series("span-chart", "strength by ec2")] == envelope
    schedule = [(row[1], int(row[2]), float(row[-1])) for row in opened.table("schedule-table")]
    assert schedule == opened.sql("select face, count, round(steel_kg) from schedule order by mark")
    worst = opened.value("select max(utilization) from checks")
    assert opened.table("limit-table")[0][1] == f"{worst:.3f}"


def test_an_infeasible_search_is_never_shown_as_an_answer(report):
    opened = report("searches")
    statuses = [status for (status,) in opened.sql("select status from designs order by case_id")]
    assert [row[1] for row in opened.table("search-table")] == statuses
    assert len(set(statuses)) == 3
    for index, (feasible,) in enumerate(opened.sql("select feasible from designs order by case_id")):
        opened.page.select_option("#search-which", index=index)
        assert ("No feasible layout" in opened.text("#search")) != feasible
        assert drawn_bars(opened) == bars_of(opened, f"case_id = {index}")
    points = [tuple(point["value"]) for point in opened.option("searches-chart")["series"][0]["data"]]
    assert points == opened.sql("select height_mm, steel_kg_per_m from designs where feasible order by case_id")


def test_the_models_notes_stand_beside_the_answer(report):
    opened = report("waived")
    noted = opened.sql("select case_id, model_notes from designs where model_notes is not null")
    [(case, notes)] = noted
    text = notes.removeprefix("ec2: ")
    assert opened.table("note-table") == [["ec2", "1", str(case), text]]
    assert text not in opened.text("#search")
    opened.page.select_option("#search-which", index=case)
    assert f"Note from ec2: {text}" in opened.text("#search")
