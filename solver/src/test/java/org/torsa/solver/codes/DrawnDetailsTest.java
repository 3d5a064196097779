package org.torsa.solver.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.torsa.solver.codes.Beams.load;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.torsa.solver.Models;
import org.torsa.solver.Steps;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.mechanics.Figures;
import org.torsa.solver.mechanics.Webs;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Status;
import org.torsa.solver.section.Bar;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;

/** What a drawing has beside the structure: kerbs, crossfall, ducts and rounded vertices. Expected values are from the sizes. */
class DrawnDetailsTest {
    /** From a face to the centre of a bar: 40 of cover, a stirrup of 12 and half a bar of 20. */
    private static final double INSET = 62;

    private static final String CELL = "(-1700 250, 1700 250, 2030 1350, -2030 1350)";
    private static final String LEVEL_DECK = "4500 1600, -4500 1600";
    private static final String KERBS = "4500 2200, 4100 2200, 4100 1600, -4100 1600, -4100 2200, -4500 2200";
    private static final String TWO_RIBS =
            "-3500 1000, -1800 950, -1800 0, -1300 0, -1300 950, 1300 950, 1300 0, 1800 0, 1800 950, 3500 1000";

    @ParameterizedTest
    @ValueSource(
            strings = {
                KERBS,
                "4500 1600, 300 1600, 300 1800, -300 1800, -300 1600, -4500 1600",
                "4500 1800, 2300 1800, 2280 1600, -4500 1600"
            })
    void anUpstandGivesTheWebsNoDepth(String deck) {
        Section girder = box("", deck);

        assertThat(webs(girder).depth()).isCloseTo(1600 - INSET, within(1e-6));
        assertThat(Figures.core(girder.outline()).orElseThrow().shell().area())
                .isCloseTo((4000 + 400 * 1600 / 1300.0) * 1600, withinPercentage(1e-6));
    }

    @Test
    void aSlabKeepsItsWidthAndDepthUnderKerbsOrACrossfall() {
        Webs kerbed = webs(section("(-5000 0, 5000 0, 5000 700, 7000 750, 7000 1200, 6500 1200, 6500 950, -5000 950)"));
        Webs sloping = webs(section("(-5000 -125, 5000 125, 5000 1075, -5000 825)"));

        for (Webs webs : List.of(kerbed, sloping)) {
            assertThat(webs.width()).isCloseTo(10_000, within(1e-6));
            assertThat(webs.depth()).isCloseTo(950 - INSET, within(0.1));
        }
    }

    @Test
    void theEffectiveTensionAreaStartsAtTheDeckAndTakesInTheKerbs() {
        Section girder =
                builder(boxRings("", KERBS)).topBars(Bars.ofArea(30_000, 20)).build();

        Steps.of(Models.named("ec2"), girder, Settings.DEFAULT, load(-13_000, 0, 0))
                .show("hc,ef", 2.5 * INSET)
                .show("ρp,eff", 30_000 / (9000 * 2.5 * INSET + 2 * 400 * 600));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2307.69 1000, ", "2307.70 1000, ", "2133 433, 2267 867, "})
    void aRoundedVertexOnAWebChangesNoWall(String vertices) {
        assertThat(Figures.core(box(vertices, LEVEL_DECK).outline())
                        .orElseThrow()
                        .faces())
                .isEqualTo(Figures.core(box("", LEVEL_DECK).outline())
                        .orElseThrow()
                        .faces());
    }

    @Test
    void aWebMayTurnUprightBelowTheDeck() {
        double right = 400 * 1600 - 400 * 1000 / 2.0;
        double left = 400 * 1600 / 1300.0 * 1600 / 2;

        assertThat(Figures.core(box("2400 1000, ", LEVEL_DECK).outline())
                        .orElseThrow()
                        .shell()
                        .area())
                .isCloseTo(4000 * 1600 + right + left, withinPercentage(1e-6));
    }

    @Test
    void aGrooveInAWebCutsNoCornerOffTheCore() {
        assertThat(Figures.core(
                        box("2180 585, 2165 610, 2195 634, ", LEVEL_DECK).outline()))
                .isEmpty();
    }

    @Test
    void ductsAreNoCellsAndAddNoLegs() {
        Section beam = section("(-300 0, 300 0, 300 1200, -300 1200), (-140 300, -60 300, -60 380, -140 380), "
                + "(60 300, 140 300, 140 380, 60 380)");

        assertThat(beam.stirrups().legs()).isEqualTo(2);
        assertThat(webs(beam).width()).isCloseTo(600 - 2 * 80, within(1e-6));
        assertThat(Models.named("ec2")
                        .prepare(beam, Settings.DEFAULT)
                        .solve(load(400, 100, 0))
                        .status())
                .isEqualTo(Status.NOT_APPLICABLE);
    }

    @Test
    void theStirrupOfAWebThatWidensFromANeckReachesTheTop() {
        Section beam = builder(
                        "(375 0, 370 200, 110 380, 100 450, 200 1400, -200 1400, -100 450, -110 380, -370 200, -375 0)")
                .cover(30)
                .bottomBars(Bars.ofCount(5, 25))
                .topBars(Bars.ofCount(2, 20))
                .build();

        assertThat(beam.topBars().depth()).isCloseTo(30 + 12 + 10, within(1e-6));
    }

    @Test
    void withNoCoreTheTopBarsLieInTheDeckAndNotInItsKerbs() {
        Section unit =
                section("(" + TWO_RIBS + ", 3500 1450, 3100 1450, 3100 1200, -3100 1200, -3100 1450, -3500 1450)");

        assertThat(unit.topBars().bars())
                .allSatisfy(bar -> assertThat(bar.depth()).isCloseTo(250 + INSET, within(1e-6)));
        assertThat(webs(unit).depth()).isCloseTo(1200 - INSET, within(1e-6));
    }

    @Test
    void withNoCoreEachRibHasItsBarsUnderACrossfall() {
        Section unit = section("(-3500 825, -1800 860, -1800 0, -1300 0, -1300 885, 1300 1015, 1300 155, 1800 155, "
                + "1800 1040, 3500 1175, 3500 1375, -3500 1025)");

        List<Bar> bars = unit.bottomBars().bars();
        assertThat(bars).filteredOn(bar -> bar.x() > 0).hasSize(4);
        assertThat(bars)
                .allSatisfy(bar ->
                        assertThat(bar.depth()).isCloseTo(1375 - INSET - (bar.x() > 0 ? 155 : 0), within(1e-6)));
        assertThat(unit.topBars().bars())
                .allSatisfy(bar -> assertThat(bar.depth()).isCloseTo(175 - 0.05 * bar.x() + INSET, within(0.1)));
    }

    private static Webs webs(Section section) {
        return Webs.of(section, Figures.core(section.outline()).orElse(null));
    }

    private static Section box(String onTheRightWeb, String deck) {
        return section(boxRings(onTheRightWeb, deck));
    }

    /** 1600 deep, with webs that lean out by 400 in 1300. */
    private static String boxRings(String onTheRightWeb, String deck) {
        return "(-2000 0, 2000 0, " + onTheRightWeb + "2400 1300, 4500 1400, " + deck + ", -4500 1400, -2400 1300), "
                + CELL;
    }

    private static Section section(String rings) {
        return builder(rings).build();
    }

    private static Section.Builder builder(String rings) {
        return Section.builder(Outline.polygon("POLYGON (" + rings + ")"), Concrete.ofClass("C40/50"))
                .cover(40)
                .stirrups(Stirrups.ofDiameter(12, 150))
                .bottomBars(Bars.ofCount(8, 20))
                .topBars(Bars.ofCount(8, 20));
    }
}
