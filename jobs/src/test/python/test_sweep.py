"""The charts of a sweep against DuckDB on the same rows."""

import math

from pytest import approx

from reports import HOSTILE, torsa

SEVEN_DIGITS = 2e-7
BARS = "bottom_bar_count || 'Ø' || bottom_bar_mm::int"


def by_cell(opened, across, up, figure, where="true"):
    rows = opened.sql(f"select ({across})::text, ({up})::text, {figure} from cases where {where} group by 1, 2")
    return {(x, y): value for x, y, value in rows}


def figures(opened):
    """A grey cell has no value, and a black one is infinite."""
    special = {"#d5d8dc": math.nan, "#000": math.inf}
    cells = opened.cells("map-chart")
    return {at: special.get(cell.get("itemStyle", {}).get("color"), cell["value"][2]) for at, cell in cells.items()}


def nearly(cells):
    return approx(
        {at: math.nan if value is None else value for at, value in cells.items()}, rel=SEVEN_DIGITS, nan_ok=True
    )


def first_order(opened, output, column):
    return opened.value(
        f"""select var_pop(mean) / var_pop(y) from
            (select ({output})::double as y, avg(({output})::double) over (partition by {column}) as mean from cases)"""
    )


def test_the_answer_comes_first(report):
    opened = report("grid")
    share = opened.value("select 100 * count_if(ec2_utilization <= 1) / count_if(status = 'ok') from cases")
    assert f"{share:.1f} % by ec2" in opened.text("header")


def test_a_map_holds_its_statistic(report):
    opened = report("grid")
    used = "karpenko_utilization"
    assert opened.value(f"select count_if(isinf({used})) * count_if(status = 'invalid') from cases") > 0
    statistics = {
        "mean": f"coalesce(avg({used}) filter (isfinite({used})), max({used}))",
        "highest": f"max({used})",
        "lowest": f"min({used})",
        "share at most 1": f"100 * count(*) filter ({used} <= 1) / count(*)",
        "share with no value": f"100 - 100 * count({used}) / count(*)",
    }
    for (across, across_sql), (up, up_sql) in [
        (("moment (kN·m)", "moment_knm::int"), ("top bar count", "top_bar_count")),
        (("torque (kN·m)", "torque_knm::int"), ("width (mm)", "width_mm::int")),
        (("concrete", "concrete"), ("bottom bars", BARS)),
    ]:
        opened.choose("map", output="karpenko utilization", across=across, up=up)
        assert opened.option("map-chart")["xAxis"][0]["name"] == across
        for statistic, figure in statistics.items():
            opened.choose("map", statistic=statistic)
            assert figures(opened) == nearly(by_cell(opened, across_sql, up_sql, figure)), statistic


def test_a_map_owns_up_to_the_cases_that_it_leaves_out(report):
    opened = report("grid")
    opened.choose("map", output="response twist (rad/m)", across="width (mm)", up="bottom bars")
    lacking = opened.value("select count(*) - count(response_twist_rad_per_m) from cases")
    assert f"left out: {lacking:,} of 2,772" in opened.text("#map")
    partial = by_cell(opened, "width_mm::int", BARS, "count(response_twist_rad_per_m) between 1 and count(*) - 1")
    assert opened.page.locator("#map-chart text", has_text="*").count() == sum(partial.values()) > 0
    assert opened.option("map-chart")["xAxis"][0]["data"] == ["250", "300", "400"]


def test_a_plane_shows_one_section_case_by_case(report):
    opened = report("grid")
    opened.choose("plane", which="the middle values, but width 400 mm, bottom bars 4Ø20, top bar count 3")
    where = "width_mm = 400 and concrete = 'C40/50' and bottom_bar_count = 4 and top_bar_count = 3"
    for column in ["response_stage", "ec2_mode"]:
        word = f"coalesce(replace(first({column}), '_', ' '), 'no value')"
        assert opened.words(f"plane-{column}") == by_cell(opened, "moment_knm::int", "torque_knm::int", word, where)
    pale = {at: cell["itemStyle"]["opacity"] < 1 for at, cell in opened.cells("plane-ec2_mode").items()}
    assert pale == by_cell(opened, "moment_knm::int", "torque_knm::int", "max(ec2_utilization) > 1", where)


def test_all_sections_together_show_the_commonest_stage(report):
    opened = report("grid")
    opened.choose("plane", which="all cases: the commonest in each cell")
    word = "histogram(coalesce(replace(response_stage, '_', ' '), 'no value'))"
    counts = by_cell(opened, "moment_knm::int", "torque_knm::int", word)
    shown = opened.words("plane-response_stage")
    assert {at: counts[at][shown[at]] for at in counts} == {at: max(each.values()) for at, each in counts.items()}


def test_the_models_side_by_side(report):
    opened = report("grid")
    for limit, share in opened.series("spread-chart", "aci318")[::8]:
        query = f"select 100 * count_if(aci318_utilization <= {limit}) / count(aci318_utilization) from cases"
        assert share == approx(opened.value(query))
    disputed = opened.value(
        """select 100 * count_if(ec2_utilization <= 1 and karpenko_utilization > 1)
            / count(ec2_utilization + karpenko_utilization) from cases"""
    )
    assert opened.table("disputes")[1][:2] == ["ec2", f"{disputed:.1f} %"]


def test_no_sobol_index_where_cases_lack_a_value(report):
    opened = report("grid")
    opened.choose("influence", output="ec2 utilization")
    lacking = opened.value("select count(*) - count_if(isfinite(ec2_utilization)) from cases")
    assert f"No Sobol indices: it has no finite value in {lacking:,} of" in opened.text("#sobol-chart")
    passing = opened.bars("sobol-passing")
    for name, column in [("moment", "moment_knm"), ("bottom bars", BARS), ("width", "width_mm")]:
        assert passing[name] == approx(first_order(opened, "coalesce(ec2_utilization <= 1, false)", column))


def test_invalid_cases_by_reason(report):
    opened = report("grid")
    reasons = opened.table("reasons")
    assert sum(int(row[0]) for row in reasons) == opened.value("select count(error) from cases") > 0
    assert {row[2] for row in reasons} <= {error for (error,) in opened.sql("select distinct error from cases")}


def test_a_sample_finds_the_known_indices_of_a_sum(report):
    opened = report("sample")
    opened.choose("influence", output="steel (kg/m)")
    known = {"bottom area": 0.8, "top area": 0.2, "concrete": 0, "moment": 0, "torque": 0}
    assert opened.bars("sobol-chart") == approx(known, abs=0.005)


def test_a_sample_is_mapped_in_equal_ranges(report):
    opened = report("sample")
    opened.choose("map", output="ec2 utilization", across="moment (kN·m)", up="concrete")
    labels = opened.option("map-chart")["xAxis"][0]["data"]
    expected = by_cell(opened, f"floor(moment_knm / 400 * {len(labels)})::int", "concrete", "avg(ec2_utilization)")
    assert figures(opened) == approx({(labels[int(x)], y): mean for (x, y), mean in expected.items()}, rel=SEVEN_DIGITS)
    assert labels[0] == f"0 to {400 / len(labels):.4g}"


def test_a_tables_columns_are_mapped_but_get_no_index(report):
    opened = report("crossed")
    opened.choose("map", output="ec2 utilization", statistic="highest", across="shape", up="shear (kN)")
    expected = by_cell(opened, "shape", "shear_kn::int", "max(ec2_utilization)")
    assert figures(opened) == nearly(expected)
    opened.choose("map", across="fc (MPa)")
    highest = max(value for value in figures(opened).values() if not math.isnan(value))
    assert highest == approx(opened.value("select max(ec2_utilization) from cases"), rel=SEVEN_DIGITS)
    index = first_order(opened, "coalesce(ec2_utilization <= 1, false)", "shear_kn")
    assert opened.bars("sobol-passing") == approx({"shear": index})


def test_the_rows_of_a_table_go_by_their_names(report):
    opened = report("named")
    opened.choose("plane", which="table row 2 (B10)")
    word = "coalesce(replace(first(ec2_mode), '_', ' '), 'no value')"
    assert opened.words("plane-ec2_mode") == by_cell(opened, "moment_knm::int", "torque_knm::int", word, "Mark = 'B10'")
    opened.choose("map", output="ec2 utilization", statistic="highest", across="Mark", up="torque (kN·m)")
    assert opened.option("map-chart")["xAxis"][0]["data"] == ["B9", "B10", HOSTILE[:30]]
    assert figures(opened) == nearly(by_cell(opened, "Mark", "torque_knm::int", "max(ec2_utilization)"))


def test_a_mode_has_one_colour_of_its_own_in_every_map(report):
    opened = report("named")
    pairs = {
        (word, opened.cells(chart)[at]["itemStyle"]["color"])
        for chart in ["plane-ec2_mode", "plane-aci318_mode", "plane-kolchunov_mode"]
        for at, word in opened.words(chart).items()
    }
    assert len(pairs) == len({word for word, _ in pairs}) == len({colour for _, colour in pairs}) > 4


def test_many_tasks_and_grouped_values_give_the_exact_figures(report):
    opened = report("large")
    output = "elastic_twist_rad_per_m"
    opened.choose("map", output="elastic twist (rad/m)", across="torque (kN·m)", up="height (mm)")
    shown = figures(opened)
    each = by_cell(opened, "torque_knm::int", "height_mm::int", f"avg({output})")
    covered = 0
    for (torques, height), mean in shown.items():
        ends = [int(end) for end in torques.split(" to ")]
        means = [each[str(torque), height] for torque in range(ends[0], ends[-1] + 1)]
        assert mean == approx(sum(means) / len(means), rel=SEVEN_DIGITS)
        covered += len(means)
    assert len(shown) < covered == len(each)

    opened.choose("influence", output="elastic twist (rad/m)")
    indices = opened.bars("sobol-chart")
    assert indices["width"] == approx(first_order(opened, output, "width_mm"), rel=1e-9)
    assert indices["torque"] == approx(first_order(opened, output, "torque_knm"), rel=1e-4)
    means = opened.sql(f"select avg({output}) from cases group by width_mm order by width_mm")
    assert opened.series("effect-width_mm", "mean") == approx([mean for (mean,) in means], rel=SEVEN_DIGITS)


def test_threads_write_the_page_that_spark_did(results):
    page = results / "large" / "report.html"
    by_spark = page.read_bytes()
    page.unlink()
    torsa("report", page.parent)
    assert page.read_bytes() == by_spark


def test_the_models_notes_are_counted(report):
    opened = report("grid")
    counted = opened.sql(
        """select text, count(*), min(case_id)
            from (select unnest(string_split(ec2_note, ' | ')) as text, case_id from cases) group by text"""
    )
    shown = [row[1:] for row in opened.table("note-table") if row[0] == "ec2"]
    assert counted
    assert {text: (int("".join(filter(str.isdigit, cases))), int(first)) for cases, first, text in shown} == {
        text: (cases, first) for text, cases, first in counted
    }
