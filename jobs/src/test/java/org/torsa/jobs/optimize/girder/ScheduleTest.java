package org.torsa.jobs.optimize.girder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.jobs.optimize.girder.Schedule.Mark;
import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.jobs.study.cases.InvalidCaseException;

class ScheduleTest {
    /** For 25 mm bars: anchorage 1 m, laps 1.5 m. */
    private static final Bond BOND = new Bond(40, 60, 12);

    @Test
    void curtailedBarsAreAnchoredAndLongOnesLapped() throws InvalidCaseException {
        Schedule schedule = Schedule.of(List.of(zone(0, 5, 2, 100), zone(5, 15, 5, 300), zone(15, 21, 3, 150)), BOND);

        assertThat(schedule.marks())
                .extracting(Mark::face, Mark::count, Mark::from, Mark::to, Mark::laps, Mark::length)
                .containsExactly(
                        tuple("bottom", 2, -1.0, 22.0, 2, 26.0), // Two stock bars reach 22.5 m, short of 23.
                        tuple("bottom", 1, 4.0, 22.0, 1, 19.5),
                        tuple("bottom", 2, 4.0, 16.0, 0, 12.0),
                        tuple("stirrups", 50, 0.0, 5.0, 0, 2.12), // 2 × (330 + 630) + 20 × 10 mm
                        tuple("stirrups", 34, 5.0, 15.0, 0, 2.12),
                        tuple("stirrups", 41, 15.0, 21.0, 0, 2.12));
        // Bar tables give 3.853 kg/m for 25 mm and 0.6165 for 10 mm.
        assertThat(schedule.mass()).isCloseTo(95.5 * 3.853 + 125 * 2.12 * 0.6165, within(0.1));
    }

    @Test
    void barsRunOnThroughAGapThatTheirEndsWouldClose() throws InvalidCaseException {
        List<Zone> zones = List.of(
                zone(0, 3, 4, 100),
                zone(3, 4.5, 2, 100),
                zone(4.5, 6, 4, 100),
                zone(6, 9, 2, 100),
                zone(9, 10, 4, 100));

        assertThat(Schedule.of(zones, BOND).marks())
                .filteredOn(mark -> mark.face().equals("bottom"))
                .extracting(Mark::count, Mark::from, Mark::to)
                .containsExactly(tuple(2, -1.0, 11.0), tuple(2, -1.0, 7.0), tuple(2, 8.0, 11.0));
    }

    @Test
    void aLapAsLongAsAStockBarJoinsNothing() throws InvalidCaseException {
        assertThat(Schedule.of(List.of(zone(0, 10, 2, 100)), new Bond(40, 160, 4))
                        .mass())
                .isInfinite();
    }

    /** By hand from fbd = 2.25·η1·η2·0.7·fctm/1.5 and fyd = 434.8 MPa. */
    @ParameterizedTest
    @CsvSource({
        "20, 2.9, true, 35.7",
        "20, 2.9, false, 51.0",
        "20, 2.2, true, 47.1",
        "40, 2.9, true, 38.8",
        "20, 5, true, 23.4"
    })
    void anchorageFollowsEurocode2(double diameter, double fctm, boolean goodBond, double diameters) {
        assertThat(Bond.requiredDiameters(diameter, 500, fctm, goodBond)).isCloseTo(diameters, within(0.06));
    }

    private static Zone zone(double from, double to, int bars, double spacing) throws InvalidCaseException {
        return new Zone(
                from,
                to,
                Case.of(new CaseValues(Catalog.DEFAULT)
                        .set(Fields.SHAPE, Fields.SHAPE.parse("rectangle").orElseThrow())
                        .set(Fields.WIDTH, 400)
                        .set(Fields.HEIGHT, 700)
                        .set(Fields.FC, 30)
                        .set(Fields.BOTTOM_BARS.count(), bars)
                        .set(Fields.BOTTOM_BARS.diameter(), 25)
                        .set(Fields.STIRRUP, 10)
                        .set(Fields.STIRRUP_SPACING, spacing)));
    }
}
