"""The reports of a validation and of a calibration against their result files."""

from pytest import approx

from reports import torsa


def flat(points):
    return [number for point in points for number in point]


def test_each_model_against_the_tests(report):
    opened = report("validation")
    for row, model in zip(opened.table("strength-table"), ["ec2", "aci318"], strict=True):
        assessed = f"from predictions where model = '{model}' and ratio is not null"
        [(count, mean, cov)] = opened.sql(f"select count(*), avg(ratio), 100 * stddev(ratio) / avg(ratio) {assessed}")
        assert row[:4] == [model, str(count), f"{mean:.3f}", f"{cov:.1f} %"]
        opened.choose("model", found=model)
        for chart, columns in [("parity-chart", "predicted, test"), ("trend-concrete_strength", "fc_mpa, ratio")]:
            assert flat(opened.series(chart, "torque (kN·m)")) == flat(opened.sql(f"select {columns} {assessed}"))
        omitted = opened.value(f"select count(*) from predictions where model = '{model}' and ratio is null")
        assert sum(int(row[0]) for row in opened.table("omitted")) == omitted > 0


def test_measured_twist_has_its_own_unit(report):
    opened = report("deformations")
    opened.choose("model", comparison="twist", found="response")
    twists = "from predictions where model = 'response' and quantity = 'twist' and ratio is not null"
    assert flat(opened.series("parity-chart", "twist (rad/m)")) == flat(opened.sql(f"select predicted, test {twists}"))
    assert opened.option("parity-chart")["yAxis"][0]["name"] == "test twist (rad/m)"


def test_a_thinned_page_keeps_the_outliers_and_says_so(report, results, tmp_path):
    lines = ["id,shape,width_mm,height_mm,fc_mpa,bottom_bars,top_bars,stirrups,torque_knm"]
    for number in range(12_000):
        torque = 2 + number / 1000 if number % 600 == 0 else 50 + number / 400
        lines.append(f"B{number},rectangle,300,500,{25 + number % 20},3Ø20,3Ø20,Ø10@100,{torque}")
    (tmp_path / "many.csv").write_text("\n".join(lines), encoding="utf-8")
    torsa("validate", tmp_path / "many.csv", "--models", "ec2,aci318", "--out", results / "many")

    opened = report("many")
    opened.choose("model", found="ec2")
    drawn = {test for _, test in opened.series("parity-chart", "torque (kN·m)")}
    weak = {test for (test,) in opened.sql("select test from predictions where test < 20")}
    assert len(weak) == 20 and weak <= drawn and len(drawn) < 6000
    assert "points are thinned" in opened.text("#parity-chart ~ figcaption")
    assert "points are thinned" in opened.text("#trend-size ~ figcaption")
    # The outliers that were added do not weigh on the distribution.
    assert len(opened.series("ratio-chart", "ec2")) < len(drawn)


def test_the_page_says_what_cross_validation_left_out(report):
    assert "left out each of the 11 groups in turn" in report("calibration").text()
    assert "dealt the 100 groups at random into 20 folds" in report("folds").text()


def test_a_fit_before_and_after(report):
    opened = report("calibration")
    value = opened.value("select value from coefficients where name = 'ec2.nu_factor'")
    assert f"ec2.nu_factor = {value:.4g}" in opened.text(".answer")
    assert "ec2.c_rd_c is not determined" in opened.text(".answer")
    for stage, column in [("before", "predicted_before"), ("after", "predicted")]:
        points = opened.sql(f"select {column}, test from predictions where {column} is not null")
        assert flat(opened.series("parity-chart", stage)) == approx(flat(points))
    bins = opened.option("resamples-ec2_nu_factor")["series"][0]["data"]
    assert sum(count for _, count in bins) == opened.value("select count(ec2_nu_factor) from resamples")
    [marks] = opened.sql("select low, value, high, before from coefficients where name = 'ec2.nu_factor'")
    assert opened.upright_rules("resamples-ec2_nu_factor") == approx(marks, abs=0.001)


def test_the_reliability_index_before_and_after(report):
    opened = report("calibration")
    opened.choose("beta", across="stirrup (mm)")
    labels = opened.option("beta-chart")["xAxis"][0]["data"]
    for stage in ["before", "after"]:
        points = [(float(labels[x]), beta) for x, beta in opened.series("beta-chart", stage)]
        assert points == opened.sql(f"select stirrup_mm, beta_{stage} from reliability")
        least = opened.value(f"select min(beta_{stage}) from reliability")
        assert opened.table(f"least-safe-{stage}")[0][2] == f"{least:.2f}"
    alpha = opened.value("select sum(weight * alpha_model_error_after) / sum(weight) from reliability")
    assert opened.bars("alpha-chart")["model error"] == approx(alpha)


def test_where_a_code_is_least_safe(report):
    opened = report("two-models")
    assert opened.text("h1") == "The safety of aci318, as ec2 predicts it"
    opened.choose("least", across="concrete", up="stirrup (mm)")
    least = opened.sql("select concrete, stirrup_mm::int::text, min(beta_before) from reliability group by all")
    drawn = {place: cell["value"][2] for place, cell in opened.cells("beta-map").items()}
    assert drawn == {(concrete, stirrup): beta for concrete, stirrup, beta in least} and len(drawn) == 4
    modes = opened.sql("select error_mode_before, count(*), min(beta_before) from reliability group by 1 order by 3")
    assert len(modes) > 1
    assert [(row[1], row[2], row[4]) for row in opened.table("mode-table")] == [
        (mode.replace("_", " "), str(count), f"{beta:.2f}") for mode, count, beta in modes
    ]
