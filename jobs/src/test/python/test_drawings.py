"""Outlines that are not made of rectangles, as the reports draw them."""

from math import hypot

from pytest import approx


def is_concrete(opened, *places):
    inside = "(path, places) => places.map(([x, depth]) => path.isPointInFill(new DOMPoint(x, depth)))"
    return opened.page.locator("#drawing > path").evaluate(inside, places)


def bar_places(opened):
    centres = "nodes => nodes.map(node => [node.cx.baseVal.value, node.cy.baseVal.value])"
    return opened.page.eval_on_selector_all("#drawing circle", centres)


def choose_plane(opened, *words):
    labels = opened.page.locator("#plane-which option").all_text_contents()
    [label] = [label for label in labels if all(word in label for word in words)]
    opened.choose("plane", which=label)


def test_a_grid_draws_each_polygon_or_says_why_not(report):
    opened = report("polygons")
    choose_plane(opened, "1: POLYGON", "20 mm")
    assert is_concrete(opened, [0, 100], [0, 500], [350, 500], [450, 900]) == [True, False, True, False]
    assert len(bar_places(opened)) == 4 + 2
    assert "top bars 2 Ø20" in opened.text("#plane")
    choose_plane(opened, "3: POLYGON", "20 mm")
    assert "crosses or touches itself at (200, 200)" in opened.text("#plane")


def test_a_table_draws_each_row(report):
    opened = report("outlines")
    choose_plane(opened, "edge beam")
    assert is_concrete(opened, [600, 100], [-600, 100], [600, 300]) == [True, False, False]
    choose_plane(opened, "hollow pier")
    radii = [hypot(x, depth - 1000) for x, depth in bar_places(opened)]
    assert radii == approx([1000 - 30 - 16 - 25 / 2] * 38, abs=1)
    choose_plane(opened, "trapezoid")
    assert is_concrete(opened, [0, 100], [0, 500]) == [True, False]


def test_a_chosen_polygon_is_drawn_from_its_whole_text(report):
    opened = report("chosen-polygon")
    assert opened.sql("select feasible, width_mm, height_mm from designs") == [(True, 800, 1000)]
    assert is_concrete(opened, [390, 500], [390, 100]) == [True, False]
    assert all(is_concrete(opened, *bar_places(opened)))


def test_a_girder_of_two_cells_has_its_inner_leg_drawn_and_scheduled(report):
    opened = report("cells")
    assert is_concrete(opened, [0, 750], [600, 750], [2400, 100], [2400, 200]) == [True, False, True, False]
    assert all(is_concrete(opened, *bar_places(opened)))
    lengths = opened.page.eval_on_selector_all(".stirrups path", "paths => paths.map(path => path.getTotalLength())")
    assert len(lengths) == 2
    assert min(lengths) == approx(1500 - 2 * 36)
    scheduled = opened.value("select distinct length_m from schedule where face = 'stirrups'")
    assert 1000 * scheduled == approx(sum(lengths) + 2 * 20 * 12, abs=0.1)


def test_tendons_are_drawn_in_the_webs_and_an_external_one_below_the_soffit(report):
    opened = report("tendons")
    choose_plane(opened, "false")
    ducts = "nodes => nodes.map(node => [node.cx, node.cy, node.rx].map(length => length.baseVal.value))"
    drawn = opened.page.eval_on_selector_all(".tendon :first-child", ducts)
    assert drawn == [[-850, 1100, 45], [850, 1100, 45], [-850, 1800, 0], [850, 1800, 0]]
    bottom = "svg => svg.viewBox.baseVal.y + svg.viewBox.baseVal.height"
    assert opened.page.locator("#drawing").evaluate(bottom) > 1800
    assert "tendons, spread evenly across" in opened.text("#plane")
