package org.torsa.solver.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;

class SpacingsTest {
    /** The legs stand 35 + 6 from each face of a web of 190. Two of the four side bars go to the inner face. */
    @Test
    void aSecondHoopClosesUpTheLegsAndTakesHalfTheBars() {
        Section twoHoops = Beams.unevenBox()
                .stirrups(Stirrups.ofDiameter(12, 140).withLegs(4))
                .build();

        assertThat(Spacings.ofLegs(Beams.unevenBox().build())).isEqualTo(190 - 41);
        assertThat(Spacings.ofLegs(twoHoops)).isEqualTo(190 - 2 * 41);
        // The inner rows lie at depths of 230 − 45 and 1230 + 51.
        assertThat(Spacings.ofBarsRoundHoop(twoHoops)).isCloseTo((1281 - 185) / 3.0, within(1e-9));
    }

    /** The stirrup is 340 − 2·27 − 9 wide. */
    @Test
    void aLoneBarFillsNoCornerAndLeavesTheWholeWidthOpen() {
        Section loneAbove = Beams.uneven().topBars(Bars.ofCount(1, 14)).build();
        Section loneBelow = Beams.uneven()
                .bottomBars(Bars.ofCount(1, 22))
                .topBars(Bars.ofCount(2, 14))
                .build();
        Section pairBelow = Beams.uneven()
                .bottomBars(Bars.ofCount(2, 22))
                .topBars(Bars.NONE)
                .build();

        assertThat(Spacings.ofBarsRoundHoop(loneAbove)).isEqualTo(277);
        assertThat(Spacings.across(pairBelow, pairBelow.bottomBars())).isEqualTo(277 - 9 - 22);
        assertThat(Spacings.cornerBars(loneAbove)).isEqualTo(2);
        assertThat(Spacings.cornerBars(loneBelow)).isEqualTo(2);
        assertThat(Spacings.cornerBars(pairBelow)).isEqualTo(2);
    }
}
