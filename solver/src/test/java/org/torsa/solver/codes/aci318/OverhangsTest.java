package org.torsa.solver.codes.aci318;

import static org.assertj.core.api.Assertions.assertThat;
import static org.torsa.solver.codes.Beams.load;

import org.junit.jupiter.api.Test;
import org.torsa.solver.Steps;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;

/** 9.2.4.4, with f'c = 25, so that φTth = 0.75 · 0.083 · 5 · Ag²/pcp. */
class OverhangsTest {
    @Test
    void anOverhangCountsUpToFourThicknessesOrTheBeamsProjection() {
        // 4 · 140 = 560 to each side.
        steps(Outline.tee(350, 800, 2000, 140)).show("Acp = 436800; pcp = 4540; φTth = 13.08033");
        // 500 − 200 = 300 to each side.
        steps(Outline.tee(350, 500, 2000, 200)).show("Acp = 295000; pcp = 2900; φTth = 9.340183");
        // All of 200 above and 100 below.
        steps(Outline.ibeam(300, 900, 700, 150, 500, 200)).show("Acp = 370000; pcp = 3600; φTth = 11.83615");
    }

    /** With 240 to each side Acp²/pcp would be 45.0e6, against 54.0e6 with none. */
    @Test
    void overhangsThatWouldLowerTheThresholdAreLeftOut() {
        steps(Outline.tee(600, 600, 2000, 60)).show("Acp = 360000; pcp = 2400; φTth = 16.8075");
    }

    /** Ag = 1200 · 1000 − 800 · 550 + 2 · 400 · 250. */
    @Test
    void aBoxCountsThemInItsConcrete() {
        steps(Outline.box(1200, 1000, 200, 250, 200).withFlangeWidths(2000, 1200))
                .show("Acp = 1400000; pcp = 6000; φTth = 47.808");
    }

    /**
     * The hoop is 280 × 730, and At·fyt/s = 15e6/(0.75 · 1.7 · 204400) = 57.6 N/mm is below 0.175 · 350. So Al,min = (0.42 ·
     * 5 · 436800 − 61.25 · 2020)/420. Of fourteen Ø12 at the top, four stand inside the stirrup.
     */
    @Test
    void theMinimumTorsionBarsGrowWithThemAndMustLieInsideTheStirrup() {
        Section tee = section(Outline.tee(350, 800, 2000, 140))
                .topBars(Bars.ofCount(14, 12))
                .build();
        Steps steps = Steps.of(new Aci318(), tee, Settings.DEFAULT, load(0, 15, 0));

        steps.show("Al,min", 1889.417).show("Al,prov", 2 * 314.1593 + 4 * 113.0973);
        assertThat(steps.result().text("detailing").orElseThrow()).contains("minimum torsion bars");
    }

    /** The moment is past the resistance, so it takes both bottom bars, and the four Ø12 inside the stirrup are left. */
    @Test
    void barsInACompressedOverhangDoNotStandInForThoseThatTheMomentTakes() {
        Section tee = section(Outline.tee(350, 800, 2000, 140))
                .topBars(Bars.ofCount(14, 12))
                .build();

        Steps.of(new Aci318(), tee, Settings.DEFAULT, load(400, 15, 0)).show("Al,prov", 4 * 113.0973);
    }

    private static Section.Builder section(Outline outline) {
        return Section.builder(outline, Concrete.ofCharacteristicStrength(25))
                .bottomBars(Bars.ofCount(2, 20))
                .stirrups(Stirrups.ofDiameter(10, 150));
    }

    private static Steps steps(Outline outline) {
        return Steps.of(new Aci318(), section(outline).build(), Settings.DEFAULT, load(0, 15, 0));
    }
}
