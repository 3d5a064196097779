package org.torsa.solver.estimate.elastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.assertj.core.api.AbstractDoubleAssert;
import org.junit.jupiter.api.Test;
import org.torsa.solver.Models;
import org.torsa.solver.RandomCases;
import org.torsa.solver.RandomOutlines;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

class ElasticOutlinesTest {
    private static final double TORQUE = 10e6;
    private static final double SHEAR = 100e3;

    private static Result solve(Outline outline) {
        Section section = Section.builder(outline, Concrete.ofClass("C30/37")).build();
        return Models.named("elastic").prepare(section, Settings.DEFAULT).solve(Load.of(0, TORQUE, SHEAR));
    }

    private static AbstractDoubleAssert<?> assertOutput(Result result, String name) {
        return assertThat(result.number(name).orElseThrow()).as(name);
    }

    @Test
    void aCircleHasTheTextbookStresses() {
        Result pile = solve(Outline.circle(600));

        assertOutput(pile, "torsion_stress")
                .isCloseTo(16 * TORQUE / (Math.PI * 600 * 600 * 600), withinPercentage(1e-9));
        assertOutput(pile, "shear_stress").isCloseTo(4 * SHEAR / (3 * Math.PI * 300 * 300), withinPercentage(0.05));
        assertOutput(solve(Outline.ring(1000, 200)), "torsion_constant")
                .isCloseTo(Math.PI * (1e12 - Math.pow(600, 4)) / 32, withinPercentage(1e-9));
    }

    /** With sides a: J = √3·a⁴/80, τ = 20·T/a³, and the shear stress is 1.5·V/A at half the height. */
    @Test
    void soHasAnEquilateralTriangle() {
        double height = 300 * Math.sqrt(3);
        Result triangle = solve(Outline.polygon("POLYGON ((0 0, 600 0, 300 " + height + "))"));

        assertOutput(triangle, "torsion_constant")
                .isCloseTo(Math.sqrt(3) * Math.pow(600, 4) / 80, withinPercentage(0.5));
        assertOutput(triangle, "torsion_stress").isCloseTo(20 * TORQUE / Math.pow(600, 3), withinPercentage(2));
        assertOutput(triangle, "shear_stress").isCloseTo(1.5 * SHEAR / (300 * height), withinPercentage(0.01));
    }

    @Test
    void anOutlineThatIsNotSymmetricSaysHowItBends() {
        assertThat(solve(Outline.ell(300, 700, 900, 150)).note().orElseThrow())
                .contains("held against bending sideways");
        assertThat(solve(Outline.circle(900)).note()).isEmpty();
    }

    /** The closed forms are within 1.2 % of the exact J, and the numerical solution within 0.2 %. */
    @Test
    void aPlainShapeAsAPolygonHasItsClosedFormsConstant() {
        RandomCases cases = new RandomCases(15);
        for (int i = 0; i < 60; i++) {
            Outline plain = cases.section().outline();
            Result closed = solve(plain);
            Result polygon = solve(RandomOutlines.asPolygon(plain, point -> point));

            assertOutput(polygon, "torsion_constant")
                    .isCloseTo(closed.number("torsion_constant").orElseThrow(), withinPercentage(1.4));
            assertOutput(polygon, "shear_stress")
                    .isCloseTo(closed.number("shear_stress").orElseThrow(), withinPercentage(1e-6));
        }
    }
}
