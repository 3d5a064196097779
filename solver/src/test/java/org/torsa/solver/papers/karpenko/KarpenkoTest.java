package org.torsa.solver.papers.karpenko;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.solver.Steps;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.LoadDuration;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Status;
import org.torsa.solver.model.Trace;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;

/** Values worked out apart from this code, most of them for one box. */
class KarpenkoTest {
    private static final Model MODEL = new Karpenko();
    private static final Settings NOMINAL = Settings.DEFAULT.withBasis(Basis.NOMINAL);
    private static final Section BOX = beam(Outline.box(400, 600, 130)).build();

    private static Section.Builder beam(Outline outline) {
        return Section.builder(outline, Concrete.ofClass("B40"))
                .stirrups(Stirrups.ofDiameter(10, 100))
                .bottomBars(Bars.ofCount(4, 25))
                .topBars(Bars.ofCount(2, 16));
    }

    private static Result solve(Section section, Settings settings, double moment, double torque, double shear) {
        return MODEL.prepare(section, settings).solve(Load.of(moment * 1e6, torque * 1e6, shear * 1e3));
    }

    private static void assertValue(Result result, String name, double expected) {
        assertClose(result.number(name).orElseThrow(), expected);
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(0.002 * Math.abs(expected)));
    }

    @ParameterizedTest
    @CsvSource({
        "200,  0, 487.1, 120.7,     0,     0, 8.009, 209.1,     0,     0, 0.002426, 0.002131",
        "200, 40, 489.1, 116.8, 138.6, 7.154, 6.972, 263.6, 160.9, 106.2, 0.002896, 0.006220",
        "150, 70, 488.7, 117.6, 242.8, 19.49, 4.304, 253.2, 281.7, 185.9, 0.002592, 0.009075"
    })
    void referenceValuesWithACompressedTopWall(
            double moment,
            double torque,
            double leverArm,
            double depth,
            double flow,
            double angle,
            double concrete,
            double bars,
            double webStirrups,
            double bottomStirrups,
            double curvature,
            double twist) {
        Result result = solve(BOX, Settings.DEFAULT, moment, torque, 0);
        assertThat(result.flag("opposite_wall_cracked")).contains(false);
        assertValue(result, "lever_arm", leverArm);
        assertValue(result, "concrete_stress", concrete);
        assertValue(result, "bar_stress", bars);
        assertValue(result, "web_stirrup_stress", webStirrups);
        assertValue(result, "flange_stirrup_stress", bottomStirrups);
        assertValue(result, "curvature", curvature / 1e3);
        assertValue(result, "twist", twist / 1e3);

        WallForces walls = WallForces.under(
                new CornerBarTube(BOX, NOMINAL, Trace.NONE), Load.of(moment * 1e6, torque * 1e6, 0), Trace.NONE);
        assertClose(walls.strip().depth(), depth);
        assertClose(walls.flow(), flow);
        assertClose(Math.toDegrees(Math.atan(Math.sqrt(walls.strip().tension() / concrete))), angle);
    }

    @Test
    void referenceValuesInPureTorsion() {
        Result result = solve(BOX, Settings.DEFAULT, 0, 50, 0);
        assertThat(result.flag("opposite_wall_cracked")).contains(true);
        assertValue(result, "lever_arm", 499.5);
        assertValue(result, "bar_stress", 68.65);
        assertValue(result, "opposite_bar_stress", 335.2);
        assertValue(result, "web_stirrup_stress", 199.6);
        assertValue(result, "curvature", -0.002668e-3);
        assertValue(result, "twist", 0.009833e-3);
        WallForces walls =
                WallForces.under(new CornerBarTube(BOX, NOMINAL, Trace.NONE), Load.of(0, 50e6, 0), Trace.NONE);
        assertClose(walls.flow(), 169.7);
        assertClose(walls.bottomStirrups(), 131.1);
    }

    @Test
    void withNoMomentTheBarStressIsThatOfTheBottom() {
        Result result = solve(BOX.turnedOver(), Settings.DEFAULT, 0, 50, 0);
        assertValue(result, "bar_stress", 335.2);
        assertValue(result, "opposite_bar_stress", 68.65);
        assertValue(result, "curvature", 0.002668e-3);
    }

    @Test
    void pureTorsionEndsWhenTheWeakerChordYields() {
        assertValue(solve(BOX, NOMINAL, 0, 50, 0), "utilization", 335.2 / 500);
        assertValue(solve(BOX, Settings.DEFAULT, 0, 50, 0), "utilization", 335.2 / 435);
        assertThat(solve(BOX, NOMINAL, 0, 50, 0).text("mode")).contains("bars");
    }

    @Test
    void stressesEndAtTheNominalResistanceOnEitherBasis() {
        Result beyondDesign = solve(BOX, Settings.DEFAULT, 0, 70, 0);
        assertThat(beyondDesign.number("utilization").orElseThrow()).isGreaterThan(1);
        assertValue(beyondDesign, "opposite_bar_stress", 335.2 * 70 / 50);

        Result yielded = solve(BOX, Settings.DEFAULT, 0, 80, 0);
        assertThat(yielded.status()).isEqualTo(Status.OUT_OF_RANGE);
        assertThat(yielded.number("twist")).isEmpty();
        assertThat(yielded.number("bar_stress")).isEmpty();
        assertValue(yielded, "utilization", 335.2 * 80 / 50 / 435);
    }

    @Test
    void shearAloneStressesTheWebsAndBothChords() {
        Result result = solve(BOX, NOMINAL, 0, 0, 100);
        double stirrups = 78.54 * (330 + 530) / (295 + 499.5) / 100;
        assertValue(result, "web_stirrup_stress", 100e3 / (2 * 499.5) / stirrups);
        assertValue(result, "bar_stress", 50e3 / 1963.5);
        assertValue(result, "opposite_bar_stress", 50e3 / 402.1);
    }

    @Test
    void innerLegsOfASolidSectionCarryShearButNoTorque() {
        Section two = beam(Outline.rectangle(400, 600)).build();
        Section four = beam(Outline.rectangle(400, 600))
                .stirrups(Stirrups.ofDiameter(10, 100).withLegs(4))
                .build();
        assertValue(solve(four, NOMINAL, 0, 0, 100), "web_stirrup_stress", stirrupStress(two, 0, 100) / 2);
        assertValue(solve(four, NOMINAL, 0, 50, 0), "web_stirrup_stress", stirrupStress(two, 50, 0));
    }

    @Test
    void bothHoopsOfABoxCarryTorque() {
        Section box = beam(Outline.box(1200, 1200, 250))
                .stirrups(Stirrups.ofDiameter(10, 100).withLegs(4))
                .bottomBars(Bars.ofCount(8, 20))
                .topBars(Bars.ofCount(8, 20))
                .build();
        // The hoops are 1130 and 770 square, and the flow runs between them on a square of 950.
        assertClose(stirrupStress(box, 300, 0), 300e6 / (2 * 950 * 950) / (2 * 0.7854));
    }

    private static double stirrupStress(Section section, double torque, double shear) {
        return solve(section, NOMINAL, 0, torque, shear)
                .number("web_stirrup_stress")
                .orElseThrow();
    }

    @Test
    void aSolidCoreKeepsAFadingShareOfTheTorque() {
        Section solid = beam(Outline.rectangle(400, 600)).build();
        double cracking = 2.1 * 400 * 400 * 600 / 4.2 / 1e6;
        assertClose(stirrupStress(solid, 40, 0), 199.6 * 40 / 50 * 0.7);
        assertClose(stirrupStress(solid, 70, 0), 199.6 * 70 / 50 * (1 - 0.3 * Math.pow(cracking / 70, 4)));
    }

    @Test
    void aThinTopWallHasOnlyItsRealArea() {
        Section thin = beam(Outline.box(400, 600, 130, 70, 130)).build();
        double topBars = 402.1 * 200 / 36 / 0.75;
        double area = 400 * 70 + 260 * (120.7 - 70);
        assertValue(solve(thin, NOMINAL, 200, 0, 0), "concrete_stress", 200e6 / 487.1 / (area + topBars));
    }

    @Test
    void sideBarsCountHalfToEachChord() {
        Section section =
                beam(Outline.box(400, 600, 130)).sideBars(Bars.ofArea(800)).build();
        Result result = solve(section, NOMINAL, 0, 50, 0);
        assertValue(result, "bar_stress", 68.65 * 1963.5 / 2363.5);
        assertValue(result, "opposite_bar_stress", 335.2 * 402.1 / 802.1);
    }

    @Test
    void anOverhangHelpsInCompressionButCarriesNoFlow() {
        Section plain = beam(Outline.box(400, 600, 130)).build();
        Section wide =
                beam(Outline.box(400, 600, 130).withFlangeWidths(1000, 400)).build();
        assertThat(solve(wide, NOMINAL, 200, 0, 0).number("concrete_stress").orElseThrow())
                .isLessThan(8.009 / 1.5);
        assertClose(stirrupStress(wide, 50, 0), stirrupStress(plain, 50, 0));
    }

    @Test
    void thinWallsCrushBetweenTheCracks() {
        Section heavy = beam(Outline.box(400, 600, 80))
                .stirrups(Stirrups.ofDiameter(10, 25))
                .bottomBars(Bars.ofArea(6000, 25))
                .topBars(Bars.ofArea(6000, 25))
                .build();
        Result result = solve(heavy, NOMINAL, 0, 100, 0);
        assertThat(result.text("mode")).contains("struts");
        assertValue(result, "utilization", 100e6 / (295 * 495) / 80 / (0.6 * (1 - 29 / 250.0) * 29));
    }

    /** In pure torsion q = T/(2·b1·h1), and the wall whose cracks lie at 25° has the struts q/(t·sin 25°·cos 25°). */
    @ParameterizedTest
    @CsvSource({"alpha_1_deg, 90", "alpha_2_deg, 90", "alpha_3_deg, 70"})
    void theStrutsOfEachWallCanGovern(String angle, double wall) {
        Section section = beam(Outline.box(400, 600, 90, 95, 70))
                .bottomBars(Bars.ofArea(2000, 25))
                .build();
        Result result = solve(section, NOMINAL.with(MODEL.coefficient(angle), 25), 0, 20, 0);
        assertValue(result, "strut_stress", 20e6 / (2 * 295 * 499.5) / (wall * 0.38302));
    }

    @Test
    void onlyTheWebOfAnIShearsWithTheCell() {
        CornerBarTube tube = new CornerBarTube(
                beam(Outline.ibeam(300, 600, 900, 100, 500, 380)).build(), NOMINAL, Trace.NONE);
        for (double depth : new double[] {60, 170, 290}) {
            assertClose(tube.cellAreaAbove(depth), 300 * depth);
        }
    }

    @Test
    void aTopInTensionHasNoStripToShow() {
        assertThat(Steps.of(MODEL, BOX, NOMINAL, Load.of(0, 50e6, 0)).symbols())
                .contains("σ'sx")
                .doesNotContain("X", "σb", "λcr");
    }

    @Test
    void concreteBeyondTheTableIsNoted() {
        assertThat(solve(BOX, NOMINAL, 0, 0, 0).note()).isEmpty();
        Section strong =
                Section.builder(BOX.outline(), Concrete.ofClass("C80/95")).build();
        assertThat(solve(strong, NOMINAL, 0, 0, 0).note().orElseThrow()).contains("B10 to B100");
    }

    @Test
    void missingSteelLeavesNoResistanceToWhatNeedsIt() {
        Section noStirrups =
                beam(Outline.rectangle(400, 600)).stirrups(Stirrups.NONE).build();
        assertThat(solve(noStirrups, NOMINAL, 200, 0, 0).status()).isEqualTo(Status.OK);
        assertThat(solve(noStirrups, NOMINAL, 200, 1, 0).number("utilization")).hasValue(Double.POSITIVE_INFINITY);
        assertThat(solve(noStirrups, NOMINAL, 200, 1, 0).text("mode")).contains("web_stirrups");

        Section noTopBars = beam(Outline.rectangle(400, 600)).topBars(Bars.NONE).build();
        assertThat(solve(noTopBars, NOMINAL, 200, 20, 0).status()).isEqualTo(Status.OK);
        assertThat(solve(noTopBars, NOMINAL, 0, 20, 0).number("utilization")).hasValue(Double.POSITIVE_INFINITY);
        assertThat(solve(noTopBars, NOMINAL, -20, 0, 0).number("utilization")).hasValue(Double.POSITIVE_INFINITY);
    }

    @Test
    void aSectionWithNoCoverAndOnlySideBarsIsAssessed() {
        Section bare = Section.builder(Outline.rectangle(400, 600), Concrete.ofClass("B40"))
                .cover(0)
                .sideBars(Bars.ofArea(800))
                .build();
        assertThat(solve(bare, NOMINAL, 0, 0, 0).number("twist")).hasValue(0);
        assertThat(solve(bare, NOMINAL, 0, 0, 1).number("utilization")).hasValue(Double.POSITIVE_INFINITY);
    }

    @Test
    void aLongLoadWeakensTheBond() {
        double lostStiffening = 0.2 * 0.75 * 2.5 * 2.1 / 36_000;
        Result result = solve(BOX, NOMINAL.withDuration(LoadDuration.LONG), 200, 0, 0);
        assertThat(result.number("curvature").orElseThrow())
                .isCloseTo(0.002426e-3 + lostStiffening / 487.1, withinPercentage(0.05));
    }

    @Test
    void flatterCracksMoveForceFromTheStirrupsToTheBars() {
        Settings flat = NOMINAL;
        for (String angle : new String[] {"alpha_1_deg", "alpha_2_deg", "alpha_3_deg"}) {
            flat = flat.with(MODEL.coefficient(angle), Math.toDegrees(Math.atan(1.25)));
        }
        Result result = solve(BOX, flat, 0, 50, 0);
        assertValue(result, "web_stirrup_stress", 199.6 / 1.25);
        assertValue(result, "bar_stress", 68.65 * 1.25);
        assertValue(result, "opposite_bar_stress", 335.2 * 1.25);
    }

    @Test
    void thePeakStrainRisesWithTheClass() {
        assertThat(Materials.peakStrainTimesModulus(30) / 32_500).isCloseTo(0.00204, within(5e-6));
        assertThat(Materials.peakStrainTimesModulus(100) / 43_000).isCloseTo(0.00264, within(5e-6));
    }
}
