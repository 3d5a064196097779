package org.torsa.solver.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.torsa.solver.material.Concrete;

/** The least size that holds a layout, summed by hand. Cover and stirrup take 40 mm, and a gap is 25 mm or a diameter. */
class BarFitTest {
    private static Section.Builder with(Outline outline, int legs) {
        return Section.builder(outline, Concrete.ofClass("C30/37"))
                .stirrups(Stirrups.ofDiameter(10, 100).withLegs(legs));
    }

    private static Section.Builder beam(double width, double height) {
        return with(Outline.rectangle(width, height), 2);
    }

    private static void assertLeast(double size, String reason, DoubleFunction<Section.Builder> ofSize) {
        assertThat(ofSize.apply(size).build()).isNotNull();
        assertThatThrownBy(() -> ofSize.apply(size - 0.01).build())
                .isInstanceOf(InvalidSectionException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void theHeightHoldsBothChords() {
        Bars thick = Bars.ofCount(2, 32);
        assertLeast(
                80 + 16 + 32 + 32,
                "rows of top and bottom",
                height -> beam(300, height).topBars(Bars.ofCount(2, 16)).bottomBars(thick));
        assertLeast(
                80 + 32, "rows of top and bottom", height -> beam(300, height).bottomBars(thick));
        assertLeast(
                80 + 32, "rows of top and bottom", height -> beam(300, height).topBars(thick));
    }

    @Test
    void theHeightHoldsTheSideBars() {
        Bars chord = Bars.ofCount(4, 20);
        double pitch = (12 + 20) / 2.0 + 25;
        assertLeast(
                100 + 4 * pitch,
                "3 side bars",
                height -> beam(300, height).topBars(chord).bottomBars(chord).sideBars(Bars.ofCount(3, 12)));
        // Two of the four stand at each face, between the inner rows of the flanges.
        assertLeast(
                2 * 110 + 3 * pitch,
                "4 side bars",
                height -> with(Outline.box(900, height, 160), 4)
                        .topBars(chord)
                        .bottomBars(chord)
                        .sideBars(Bars.ofCount(4, 12)));
    }

    @Test
    void theWidthHoldsTiesAndSideBars() {
        assertLeast(80 + 3 * (10 + 25), "5 stirrup legs", width -> with(Outline.rectangle(width, 600), 5));
        assertLeast(80 + 3 * 32, "need a web 176 mm", width -> beam(width, 600).sideBars(Bars.ofCount(1, 32)));
    }

    @Test
    void aBoxsWallHoldsItsSideBars() {
        assertLeast(
                40 + 20 + 10,
                "need a web 70 mm",
                wall -> with(Outline.box(900, 900, wall), 2).sideBars(Bars.ofCount(2, 20)));
        assertLeast(
                80 + 20,
                "need a web 100 mm",
                wall -> with(Outline.box(900, 900, wall), 4).sideBars(Bars.ofCount(1, 20)));
        assertLeast(
                80 + 40 + 25,
                "need a web 145 mm",
                wall -> with(Outline.box(900, 900, wall), 4).sideBars(Bars.ofCount(2, 20)));
    }

    @Test
    void aBoxsFlangeHoldsItsRows() {
        Bars chord = Bars.ofCount(4, 20);
        assertLeast(
                40 + 20 + 10,
                "in a flange",
                flange -> with(Outline.box(900, 900, flange), 2).bottomBars(chord));
        assertLeast(
                80 + 40 + 25,
                "both faces",
                flange -> with(Outline.box(900, 900, flange), 4).bottomBars(chord));
        // Twelve bars take two rows at each face.
        assertLeast(
                80 + 4 * 20 + 3 * 25,
                "both faces",
                flange -> with(Outline.box(240, 900, 100, 100, flange), 4).bottomBars(Bars.ofCount(12, 20)));
    }

    @Test
    void twoBarsStayInTheOuterCornersOfABoxWithTwoHoops() {
        Section box = with(Outline.box(900, 900, 160), 4)
                .topBars(Bars.ofCount(2, 20))
                .sideBars(Bars.ofCount(2, 20))
                .build();

        assertThat(box.topBars().rows()).singleElement().satisfies(row -> {
            assertThat(row.offset(0)).isEqualTo(-400);
            assertThat(row.offset(1)).isEqualTo(400);
        });
        assertThat(box.sideBars().rows()).map(BarRow::span).containsExactly(800.0, 900.0 - 2 * (160 - 50));
    }

    @Test
    void anAreaStandsForTheBarsThatWouldGiveIt() {
        Section section = beam(300, 100)
                .stirrups(Stirrups.ofLegArea(25 * Math.PI, 100))
                .topBars(Bars.ofArea(10, 32))
                .sideBars(Bars.ofArea(6 * 64 * Math.PI))
                .build();

        assertThat(section.stirrups().diameter()).isCloseTo(10, within(1e-12));
        assertThat(section.stirrups().legArea()).isEqualTo(25 * Math.PI);
        assertThat(section.sideBars().rows()).hasSize(3);
        assertThat(section.topBars().rows()).singleElement().satisfies(row -> {
            assertThat(row.count()).isEqualTo(2);
            assertThat(row.depth()).isStrictlyBetween(40.0, 50.0);
        });
        assertThat(beam(300, 600).sideBars(Bars.ofArea(10)).build().sideBars().rows())
                .hasSize(1);
    }
}
