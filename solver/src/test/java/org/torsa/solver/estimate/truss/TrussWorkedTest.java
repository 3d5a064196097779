package org.torsa.solver.estimate.truss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.torsa.solver.codes.Beams.load;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.torsa.solver.Steps;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.CurvePoint;
import org.torsa.solver.model.CurvePoint.Event;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;

/** The state that a search ends in must obey the manual's equations, which are written out here. */
class TrussWorkedTest {
    private static final Model MODEL = new Truss();
    private static final Settings NOMINAL = Settings.DEFAULT.withBasis(Basis.NOMINAL);
    private static final double CRACKING_STRESS = 0.65 * 3;
    private static final double SPALLED = 1.6 * 30;
    private static final double HOOP_PER_MM = Math.PI / 4;
    private static final Section BEAM = caged(Outline.rectangle(300, 600)).build();
    private static final Section HOOPED = caged(Outline.rectangle(300, 600))
            .stirrups(Stirrups.ofDiameter(16, 50))
            .build();
    private static final Section BOX = caged(Outline.box(600, 600, 150)).build();

    private static Section.Builder caged(Outline outline) {
        return Section.builder(
                        outline,
                        Concrete.ofClass("C30/37").withTensileStrength(3).withModulus(30_000))
                .stirrups(Stirrups.ofDiameter(10, 100))
                .bottomBars(Bars.ofCount(4, 20))
                .topBars(Bars.ofCount(4, 20));
    }

    private static Steps solve(Section section, double moment, double torque, double shear) {
        return Steps.of(MODEL, section, NOMINAL, load(moment, torque, shear));
    }

    @Test
    void aBoxsWebCracksWhenTheSharesOfTorqueAndShearAddUpToOne() {
        double torque = CRACKING_STRESS * (Math.pow(600, 3) - Math.pow(300, 3)) / 3 / 1e6;
        double firstMoment = (Math.pow(600, 3) - Math.pow(300, 3)) / 8;
        double shear = CRACKING_STRESS * (Math.pow(600, 4) - Math.pow(300, 4)) / 12 * 300 / firstMoment / 1e3;
        Steps steps = solve(BOX, 0, 100, 400).show("Tcr", torque);

        steps.show("λcr/λu", steps.value("η") / (100 / torque + 400 / shear));
    }

    @Test
    void aTeesOutstandsAddToItsCrackingTorque() {
        double heap = 300 * 300 * (600 - 100) / 2.0 + 600 * 150 * 150 / 2.0;

        solve(caged(Outline.tee(300, 600, 900, 150)).build(), 0, 10, 0).show("Tcr", CRACKING_STRESS * heap / 1e6);
    }

    @Test
    void theWallsCarryTheLoadAtFailure() {
        Steps steps = solve(BOX, 300, 400, 600);
        double factor = 1 / steps.value("η");
        double residual = 0.425 * 400 * factor * steps.value("λcr/λu");
        double ofTorque = 1e6 * (400 * factor - residual) / (2 * steps.value("A0"));
        double ofShear = 1e3 * 600 * factor / (2 * 0.9 * 550);

        steps.show("Mu", 300 * factor)
                .show("Tu", 400 * factor)
                .show("Vu", 600 * factor)
                .show("z", 0.9 * 550)
                .show("Tc", residual)
                .show("H", steps.value("N"))
                .showInOrder("q=%s q=%s q=%s q=%s"
                        .formatted(ofTorque + ofShear, Math.abs(ofTorque - ofShear), ofTorque, ofTorque))
                .show("σsw", ofTorque * Math.tan(Math.toRadians(steps.value("θ"))) / HOOP_PER_MM);
    }

    @Test
    void elasticStirrupsAndStrutsStrainOnOneMohrsCircle() {
        Steps steps = solve(HOOPED, 0, 1000, 0).omit("z");
        double along = steps.value("εl");
        double across = steps.value("σsw") / 200_000;
        double strut = steps.value("ε1") - along - across;

        assertThat(steps.value("σsw")).isLessThan(500);
        steps.show("θ", Math.toDegrees(Math.atan(Math.sqrt((along + strut) / (across + strut)))));
    }

    @Test
    void theFlowLiesBehindTheSpalledLayer() {
        Steps box = solve(BOX, 0, 1000, 0);
        double zone = 0.0017 / (box.value("ψII") / 1000);
        assertThat(zone).isLessThan(150 - SPALLED);
        assertThat(box.value("A0")).isCloseTo(Math.pow(600 - 2 * SPALLED - zone, 2), withinPercentage(0.01));

        double width = 300 - 2 * SPALLED;
        double height = 600 - 2 * SPALLED;
        double deepest = width * height / (2 * (width + height));
        Steps solid = Steps.of(MODEL, HOOPED, NOMINAL.with(Truss.STRUT_STRAIN, 0.005), load(0, 1000, 0));
        assertThat(0.005 / (solid.value("ψII") / 1000)).isGreaterThan(deepest);
        solid.show("A0", (width - deepest) * (height - deepest));
    }

    @Test
    void spallingLeavesHalfOfWhatLiesBehindTheCover() {
        // 65 mm of a 100 mm wall go, and the flow takes the middle of the rest.
        Steps.of(MODEL, caged(Outline.box(600, 600, 100)).build(), NOMINAL.with(Truss.SPALLING, 3), load(0, 1000, 0))
                .show("A0", Math.pow(600 - 2 * 65 - 35, 2));
    }

    @Test
    void twoHoopsHoldTheFlowInTheMiddleOfTheWall() {
        Section box = caged(Outline.box(900, 900, 300))
                .stirrups(Stirrups.ofDiameter(10, 100).withLegs(4))
                .bottomBars(Bars.ofCount(12, 25))
                .topBars(Bars.ofCount(12, 25))
                .build();

        solve(box, 0, 5000, 0).show("A0", 600 * 600);
    }

    @Test
    void theTwistIsABlendOfTheTrussAndOfBendingCracks() {
        Steps steps = solve(BEAM, 80, 50, 0);
        double share = 1 - steps.value("Tcr") / 50;

        assertThat(steps.value("ψN")).isStrictlyBetween(steps.value("ψI"), steps.value("ψII"));
        steps.show("ζT", share).show("ψ", share * steps.value("ψII") + (1 - share) * steps.value("ψN"));
    }

    @Test
    void aCrackBendsAsTheCrackedElasticSectionDoes() {
        double bars = 200_000 / 30_000.0 * 400 * Math.PI;
        double axis = bars / 300 * (Math.sqrt(1 + 600 * 550 / bars) - 1);
        double stiffness = 30_000 * (100 * Math.pow(axis, 3) + bars * Math.pow(550 - axis, 2));
        Section beam = caged(Outline.rectangle(300, 600)).topBars(Bars.NONE).build();

        assertThat(solve(beam, 100, 0, 0).value("κII")).isCloseTo(1000 * 100e6 / stiffness, withinPercentage(2));
    }

    @Test
    void aCurveMarksWhereTheBarsYield() {
        // With the bars at 2.5 ‰ and the face at 1 ‰, the parabola's mean stress is 5/12 of fc, at 0.35 of its depth.
        double axis = 550 / 3.5;
        double force = 5 / 12.0 * 30 * 300 * axis;
        Section beam = caged(Outline.rectangle(300, 600))
                .bottomBars(Bars.ofArea(force / 500, 20))
                .topBars(Bars.NONE)
                .build();

        assertThat(MODEL.curve(beam, NOMINAL, load(1, 0, 0)).points())
                .filteredOn(point -> point.event() == Event.YIELD)
                .singleElement()
                .satisfies(point -> assertThat(point.loadFactor())
                        .isCloseTo(force * (550 - 0.35 * axis) / 1e6, withinPercentage(0.01)));
    }

    @Test
    void everyPointOfACurveIsWhatASolveGivesForItsLoad() {
        Load ray = load(100, 30, 60);
        List<CurvePoint> points = MODEL.curve(BEAM, NOMINAL, ray).points();

        assertThat(points).hasSize(82).map(CurvePoint::loadFactor).isSorted().doesNotHaveDuplicates();
        assertThat(points.get(41).event()).isEqualTo(Event.YIELD);
        for (CurvePoint point : points.subList(2, points.size())) {
            Result result = MODEL.prepare(BEAM, NOMINAL).solve(ray.times(point.loadFactor()));
            assertThat(result.number("twist").orElseThrow()).isCloseTo(point.twist(), withinPercentage(0.01));
            assertThat(result.number("curvature").orElseThrow()).isCloseTo(point.curvature(), withinPercentage(0.01));
        }
    }
}
