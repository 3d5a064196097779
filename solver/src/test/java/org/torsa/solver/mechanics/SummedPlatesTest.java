package org.torsa.solver.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.torsa.solver.section.Outline;

/** J = β·p·q³, with Timoshenko and Goodier's β for each ratio of the sides. */
class SummedPlatesTest {
    private static final double TWO_TO_ONE = 0.22868;
    private static final double THREE_TO_ONE = 0.26332;
    private static final double FOUR_TO_ONE = 0.28081;

    @Test
    void aBoxCutThroughItsWebsIsAFlangeAndTwoPlates() {
        SummedPlates box = new SummedPlates(Outline.box(600, 1000, 100, 150, 150));
        double flange = FOUR_TO_ONE * 600 * Math.pow(150, 3);
        double constant = flange + 2 * THREE_TO_ONE * 300 * Math.pow(100, 3);
        double flangeModulus = 600.0 * 600 * 150 * 150 / (3 * 600 + 1.8 * 150);

        assertThat(box.constantAbove(450)).isCloseTo(constant, withinPercentage(0.005));
        assertThat(box.modulusAbove(450)).isCloseTo(flangeModulus * constant / flange, withinPercentage(0.005));
    }

    @Test
    void theThickestPlateHasTheGreatestStress() {
        SummedPlates box = new SummedPlates(Outline.box(600, 1000, 250, 150, 150));
        double web = TWO_TO_ONE * 500 * Math.pow(250, 3);
        double constant = FOUR_TO_ONE * 600 * Math.pow(150, 3) + 2 * web;
        double webModulus = 500.0 * 500 * 250 * 250 / (3 * 500 + 1.8 * 250);

        assertThat(box.modulusAbove(650)).isCloseTo(webModulus * constant / web, withinPercentage(0.005));
    }

    @Test
    void aFlangeAsWideAsTheWebIsNoPlateOfItsOwn() {
        assertThat(new SummedPlates(Outline.tee(300, 600, 300, 100)).constantAbove(600))
                .isCloseTo(TWO_TO_ONE * 600 * Math.pow(300, 3), withinPercentage(0.005));
    }
}
