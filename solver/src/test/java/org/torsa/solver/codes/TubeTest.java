package org.torsa.solver.codes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.torsa.solver.section.Outline;

class TubeTest {
    @Test
    void aWallIsNoThickerThanTheConcrete() {
        assertThat(Tube.of(Outline.rectangle(120, 500), 80, 70)).isEqualTo(new Tube(60, 60, 60 * 440, 2 * (60 + 440)));
        assertThat(Tube.of(Outline.box(1100, 1400, 190, 230, 170), 300, 210))
                .isEqualTo(new Tube(190, 170, 910 * 1210, 2 * (910 + 1210)));
    }

    /** The centre of a Ø28 bar lies 35 + 12 + 14 from a side, and 25 + 12 + 14 from the top or the bottom. */
    @Test
    void eachWallReachesRoundTheLargestBar() {
        assertThat(Tube.aroundBars(Beams.unevenBox().build(), 50))
                .isEqualTo(new Tube(122, 102, 978 * 1298, 2 * (978 + 1298)));
    }
}
