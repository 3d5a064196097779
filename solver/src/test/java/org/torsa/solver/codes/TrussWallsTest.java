package org.torsa.solver.codes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.torsa.solver.geometry.Core;
import org.torsa.solver.geometry.HalfPlane.Side;
import org.torsa.solver.mechanics.Figures;
import org.torsa.solver.mechanics.WallNetwork;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

class TrussWallsTest {
    @Test
    void aWallIsNoThickerThanTheConcrete() {
        assertThat(sizes(WallNetwork.of(core(Outline.rectangle(120, 500)), side -> side.isLevel() ? 70 : 80)))
                .containsExactly(60.0, 60.0, 60.0 * 440, 2.0 * (60 + 440));
        Core box = core(Outline.box(1100, 1400, 190, 230, 170));
        assertThat(sizes(WallNetwork.of(box, side -> side.isLevel() ? 210 : 300)))
                .containsExactly(190.0, 170.0, 910.0 * 1210, 2.0 * (910 + 1210));
    }

    /** The centre of a Ø28 bar lies 35 + 12 + 14 from a side, and 25 + 12 + 14 from the top or the bottom. */
    @Test
    void eachWallReachesRoundTheLargestBar() {
        Section box = Beams.unevenBox().build();
        assertThat(sizes(TrussWalls.tubeAroundBars(box, core(box.outline()), 50)))
                .containsExactly(122.0, 102.0, 978.0 * 1298, 2.0 * (978 + 1298));
    }

    private static Core core(Outline outline) {
        return Figures.core(outline).orElseThrow();
    }

    /** The web, the thinnest wall, Ak and uk. */
    private static List<Double> sizes(WallNetwork tube) {
        return List.of(
                tube.wall(Side.LEFT).thickness(), tube.mostStressed().thickness(), tube.area(), tube.perimeter());
    }
}
