package org.torsa.solver.codes.ec2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.torsa.solver.codes.Beams.load;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.solver.RandomCases;
import org.torsa.solver.codes.Beams;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.material.Steel;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Status;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;

class Ec2Test {
    private static final Ec2 EC2 = new Ec2();
    private static final Concrete C30 = Concrete.ofClass("C30/37");
    private static final Settings BOTH_CHORDS = Settings.DEFAULT.with(Ec2.SHEAR_CHORDS, "both");

    /** Expected values: the four checks written out apart from the solver, and searched over 1.5 million angles. */
    @ParameterizedTest
    @CsvSource({
        "beam, 0, 40, 0, 0.862707, 43.467, stirrups_and_bars",
        "beam, 200, 40, 150, 0.916523, 30.137, stirrups_and_bars",
        "beam, 300, 30, 0, 0.840675, 45, tension_bars",
        "beam, 400, 0, 100, 1.011998, 45, tension_bars",
        "beam, 0, 0, 300, 1.071092, 38.695, stirrups_and_bars",
        "beam, 150, 60, 0, 0.791071, 30.089, stirrups_and_bars",
        "box, 2000, 800, 600, 1.062331, 32.901, stirrups_and_bars",
        "box, 0, 800, 0, 0.838301, 41.769, stirrups_and_bars",
        "box, 1000, 300, 1500, 1.153069, 28.649, stirrups_and_bars"
    })
    void combinedActions(
            String shape, double moment, double torque, double shear, double utilization, double angle, String mode) {
        Section section = (shape.equals("box") ? Beams.box() : Beams.ordinary()).build();
        Result result = EC2.prepare(section, BOTH_CHORDS).solve(load(moment, torque, shear));

        assertThat(result.number("utilization").orElseThrow()).isCloseTo(utilization, within(1e-5));
        assertThat(result.number("strut_angle").orElseThrow()).isCloseTo(angle, within(1e-3));
        assertThat(result.text("mode")).contains(mode);
    }

    @Test
    void noFixedAngleBeatsTheBestOne() {
        RandomCases cases = new RandomCases(21);
        for (int i = 0; i < 150; i++) {
            Section section = cases.section();
            Load load = cases.load(section);
            double grid = Double.POSITIVE_INFINITY;
            for (int step = 0; step <= 150; step++) {
                grid = Math.min(
                        grid, utilization(section, Settings.DEFAULT.with(Ec2.COT_THETA, 1 + step / 100.0), load));
            }
            assertThat(utilization(section, Settings.DEFAULT, load)).isBetween(grid / 1.01, grid * (1 + 1e-9));
        }
    }

    @Test
    void withNoStirrupsOnlyASolidSectionCarriesTorque() {
        Section.Builder beam = Beams.ordinary().stirrups(Stirrups.NONE);
        Result solid = solve(beam, load(0, 10, 0));
        Result hollow = solve(Beams.box().stirrups(Stirrups.NONE), load(0, 10, 0));
        Settings trussOnly = Settings.DEFAULT.with(Ec2.CONCRETE_TORSION, "never");

        // 2 · (200 · 500) · 100 · 1.351685
        assertThat(solid.number("torque_resistance").orElseThrow()).isCloseTo(27.0337e6, withinPercentage(1e-3));
        assertThat(solid.text("mode")).contains("concrete_alone");
        assertThat(solid.text("clause")).contains("6.3.2(5)");
        assertThat(solid.flag("detailing_ok")).contains(false);
        assertThat(hollow.status()).isEqualTo(Status.OK);
        assertThat(hollow.number("utilization")).hasValue(Double.POSITIVE_INFINITY);
        assertThat(utilization(beam.build(), trussOnly, load(0, 10, 0))).isInfinite();
    }

    @Test
    void withNoTopBarsTheMomentMustHoldTheTopChordShut() {
        Section.Builder box = Beams.box().topBars(Bars.NONE).sideBars(Bars.NONE);

        assertThat(solve(box, load(100, 500, 0)).text("mode")).contains("opposite_bars");
        assertThat(solve(box, load(100, 500, 0)).number("utilization")).hasValue(Double.POSITIVE_INFINITY);
        assertThat(solve(box, load(1500, 500, 0)).number("utilization").orElseThrow())
                .isLessThan(1);
    }

    @Test
    void aMissingChordIsNamedBesideTheOtherNotes() {
        Analysis open = EC2.prepare(Beams.ordinary().topBars(Bars.NONE).build(), BOTH_CHORDS);
        Result result = open.solve(load(0, 0, 200));

        assertThat(result.text("mode")).contains("concrete_alone");
        assertThat(result.note().orElseThrow()).contains("opposite face has no bars");
        assertThat(open.solve(load(600, 0, 200)).note().orElseThrow())
                .contains("opposite face has no bars", "no crack width");
        assertThat(solve(Beams.ordinary(), load(0, 0, 200)).note()).isEmpty();
    }

    @Test
    void aTorqueThatCostsNothingIsNoted() {
        // TRd,c is 27 kN·m.
        Result waived = solve(Beams.ordinary(), load(350, 15, 0));

        assertThat(waived.text("mode")).contains("bending");
        assertThat(waived.note().orElseThrow()).contains("(6.31)", "moment alone");
        assertThat(solve(Beams.ordinary(), load(350, 40, 0)).note().orElseThrow())
                .doesNotContain("(6.31)");
    }

    @Test
    void twoHoopsWorkAtTheMiddleOfTheWall() {
        Result result = EC2.prepare(Beams.thickBox().build(), Settings.DEFAULT.with(Ec2.COT_THETA, 2))
                .solve(load(0, 100, 0));

        // 2 · 440² · (2 · 78.54/200) · 434.78 · 2; the hoops on their own centre lines could give 313.7.
        assertThat(result.number("torque_resistance").orElseThrow()).isCloseTo(264.44e6, withinPercentage(0.01));
    }

    @Test
    void mildStirrupsAreRefusedUntilTheyAreAdmitted() {
        Section mild =
                Beams.ordinary().steel(Steel.of(500).withStirrupYield(240)).build();
        Result refused = EC2.prepare(mild, Settings.DEFAULT).solve(load(200, 0, 100));
        Result admitted = EC2.prepare(
                        mild, Settings.DEFAULT.with(Ec2.FY_MIN, 240).with(Ec2.COT_THETA, 1))
                .solve(load(200, 0, 100));

        assertThat(refused.status()).isEqualTo(Status.OUT_OF_RANGE);
        assertThat(refused.note().orElseThrow()).contains("ec2.fy_min_mpa");
        // 157.08/150 · 492.75 · 240/1.15
        assertThat(admitted.number("shear_resistance").orElseThrow()).isCloseTo(107.69e3, withinPercentage(0.01));
    }

    @Test
    void shiftedMomentsLeaveTheShearResistanceOfTheClause() {
        Result result = EC2.prepare(Beams.ordinary().build(), Settings.DEFAULT.with(Ec2.SHEAR_PULL, 0))
                .solve(load(0, 0, 100));

        // (6.8) meets (6.9) at cot²θ = 300 · 10.56 / 455.30 − 1, where it gives 455.30 · 492.75 · 2.44090.
        assertThat(result.number("shear_resistance").orElseThrow()).isCloseTo(547.618e3, withinPercentage(1e-3));
        assertThat(result.text("mode")).contains("stirrups_and_struts");
    }

    @Test
    void heavyStirrupsLeaveTheStrutsToGovern() {
        Section.Builder heavy = Beams.ordinary()
                .bottomBars(Bars.ofArea(4000, 20))
                .topBars(Bars.ofArea(4000, 20))
                .stirrups(Stirrups.ofDiameter(10, 30));
        Result result = solve(heavy, load(0, 100, 0));

        // 0.528 · 20 · (200 · 500) · 100
        assertThat(result.number("torque_resistance").orElseThrow()).isCloseTo(105.6e6, withinPercentage(1e-6));
        assertThat(result.text("mode")).contains("struts");
        assertThat(result.text("clause")).contains("6.3.2(4)");
    }

    @Test
    void aWideBeamWithTwoLegsFailsDetailing() {
        Section.Builder wide = Section.builder(Outline.rectangle(800, 300), C30)
                .bottomBars(Bars.ofCount(6, 20))
                .topBars(Bars.ofCount(4, 12));
        Result twoLegs = solve(wide.stirrups(Stirrups.ofDiameter(10, 150)), load(100, 0, 100));
        Result fiveLegs = solve(wide.stirrups(Stirrups.ofDiameter(10, 150).withLegs(5)), load(100, 0, 100));

        assertThat(twoLegs.text("detailing")).contains("leg spacing across the web [9.2.2(8)]");
        assertThat(twoLegs.number("detailing_utilization").orElseThrow()).isCloseTo(730 / 187.5, within(1e-9));
        assertThat(fiveLegs.text("detailing")).contains("ok");
        assertThat(fiveLegs.flag("detailing_ok")).contains(true);
    }

    @Test
    void eachDetailingRuleCanBreakAlone() {
        assertBreaks(Beams.ordinary().bottomBars(Bars.ofCount(2, 12)), 0, "minimum tension bars [9.2.1.1(1)]");
        assertBreaks(Beams.ordinary().topBars(Bars.ofArea(7300)), 0, "maximum bars [9.2.1.1(3)]");
        assertBreaks(Beams.ordinary().stirrups(Stirrups.ofDiameter(6, 220)), 0, "minimum stirrups [9.2.2(5)]");
        assertBreaks(Beams.ordinary().stirrups(Stirrups.ofDiameter(10, 415)), 0, "stirrup spacing [9.2.2(6)]");
        assertBreaks(Beams.ordinary(), 10, "torsion bar spacing [9.2.3(4)]");
        Bars side = Bars.ofCount(1, 12);
        assertBreaks(Beams.ordinary().sideBars(side).stirrups(Stirrups.ofDiameter(10, 225)), 10, "ok");
        assertBreaks(
                Beams.ordinary().sideBars(side).stirrups(Stirrups.ofDiameter(10, 226)),
                10,
                "torsion stirrup spacing [9.2.3(3)]");
        assertBreaks(Beams.ordinary().sideBars(side).topBars(Bars.NONE), 10, "a bar in each corner [9.2.3(4)]");
    }

    @Test
    void cornerBarsCountInTheDetailingUtilizationOnlyWhenMissing() {
        Section.Builder beam = Beams.ordinary().sideBars(Bars.ofCount(1, 12));

        // The bars down a side stand (547.5 − 48)/2 apart, against 350.
        assertThat(solve(beam, load(50, 10, 0)).number("detailing_utilization").orElseThrow())
                .isCloseTo(0.71357, within(1e-5));
        assertThat(solve(beam.topBars(Bars.NONE), load(50, 10, 0)).number("detailing_utilization"))
                .hasValue(1.5);
    }

    @Test
    void theCrackWidthIsAbsentWhereTheClauseDoesNotHold() {
        assertThat(solve(Beams.ordinary(), load(40, 0, 0)).number("crack_width"))
                .hasValue(0);
        assertThat(solve(Beams.ordinary(), load(600, 0, 0)).number("crack_width"))
                .isEmpty();
        assertThat(solve(Beams.ordinary(), load(0, 60, 0)).number("crack_width"))
                .isEmpty();
        assertThat(solve(Beams.ordinary(), load(200, 60, 0)).note().orElseThrow())
                .contains("moment alone");
    }

    private static void assertBreaks(Section.Builder section, double torque, String rules) {
        assertThat(solve(section, load(50, torque, 0)).text("detailing")).contains(rules);
    }

    private static Result solve(Section.Builder section, Load load) {
        return EC2.prepare(section.build(), Settings.DEFAULT).solve(load);
    }

    private static double utilization(Section section, Settings settings, Load load) {
        return EC2.prepare(section, settings).solve(load).number("utilization").orElseThrow();
    }
}
