package org.torsa.solver.estimate.elastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.torsa.solver.RandomCases;
import org.torsa.solver.Steps;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Output;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Status;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

class ElasticTest {
    private static final Elastic MODEL = new Elastic();
    private static final Concrete CONCRETE =
            Concrete.ofClass("C30/37").withModulus(30_000).withTensileStrength(3);
    private static final Section PLAIN =
            Section.builder(Outline.rectangle(300, 600), CONCRETE).build();

    @Test
    void aPlainRectangleGivesTheTextbookValues() {
        Result result = solve(PLAIN, Load.of(36e6, -10e6, -120e3));
        expect(result, "area", 180_000);
        expect(result, "second_moment", 5.4e9);
        expect(result, "torsion_constant", 3.704643e9);
        expect(result, "torsional_stiffness", 12_000 * 3.704643e9);
        expect(result, "cracking_torque", 3e6 / 0.07531578);
        expect(result, "top_stress", -2);
        expect(result, "bottom_stress", 2);
        expect(result, "torsion_stress", 0.7531578);
        expect(result, "shear_stress", 1);
        expect(result, "twist", 10e6 / (12_000 * 3.704643e9));
        expect(result, "curvature", 36e6 / (30_000 * 5.4e9));
        assertThat(result.note()).isEmpty();
    }

    @Test
    void theExplanationGivesEachFacesModulus() {
        // The middle of a short side has 0.79504 of the long side's stress.
        double modulus = 1e6 / 0.07531578;
        Steps.of(MODEL, PLAIN, Settings.DEFAULT, Load.of(0, 10e6, 0))
                .show("Wt,web", modulus)
                .show("Wt,top", modulus / 0.79504)
                .show("Wt,bottom", modulus / 0.79504)
                .show("Tcr", 3 * modulus / 1e6);
    }

    @Test
    void barsMoveTheAxisButNotTheOutlinesProperties() {
        // αe·As = 20 000 mm² at a depth of 550: y = 325, I = 5.4e9 + 180 000·25² + 20 000·225².
        Section section = Section.builder(PLAIN.outline(), CONCRETE)
                .cover(42)
                .bottomBars(Bars.ofArea(3000))
                .build();
        Result result = solve(section, Load.of(-10e6, 0, 100e3));
        expect(result, "centroid_depth", 300);
        expect(result, "neutral_axis_depth", 325);
        expect(result, "transformed_second_moment", 6.525e9);
        expect(result, "top_stress", 10e6 * 325 / 6.525e9);
        expect(result, "shear_stress", 100e3 * 325 * 325 / 2 / 6.525e9);
    }

    @Test
    void theShearStressOfATeeWithItsAxisInTheFlangePeaksAtTheTopOfTheWeb() {
        // The axis lies at y = 130, and the web below the flange has S = 20 000·(300 − 130).
        Section tee = Section.builder(Outline.tee(100, 400, 566.6666667, 200), CONCRETE)
                .build();
        double inertia = 566.6666667 * 200 * (200 * 200 / 12.0 + 30 * 30) + 20_000 * (200 * 200 / 12.0 + 170 * 170);
        expect(solve(tee, Load.of(0, 0, 1e4)), "shear_stress", 1e4 * 20_000 * 170 / inertia / 100);
    }

    @Test
    void warnsPastCracking() {
        Result result = solve(PLAIN, Load.of(-55e6, 0, 0));
        assertThat(result.status()).isEqualTo(Status.OK);
        assertThat(result.note().orElseThrow()).contains("tensile strength");
    }

    @Test
    void theShearModulusCanBeSet() {
        Settings settings = Settings.DEFAULT.with(MODEL.coefficient("shear_modulus_ratio"), 0.25);
        expect(MODEL.prepare(PLAIN, settings).solve(Load.of(0, 0, 0)), "torsional_stiffness", 7500 * 3.704643e9);
    }

    @Test
    void anySectionGivesEveryValueAndTheSameTurnedOver() {
        RandomCases cases = new RandomCases(1);
        for (int i = 0; i < 2000; i++) {
            Section section = cases.section();
            Load load = cases.load(section);
            Result result = solve(section, load);
            for (Output output : MODEL.outputs()) {
                assertThat(result.number(output).orElseThrow()).isFinite();
            }
            Result turned = solve(section.turnedOver(), Load.of(-load.moment(), -load.torque(), -load.shear()));
            for (String name : new String[] {"torsion_constant", "torsion_stress", "shear_stress", "twist"}) {
                expect(turned, name, result.number(name).orElseThrow());
            }
            expect(turned, "top_stress", result.number("bottom_stress").orElseThrow());
            expect(turned, "curvature", -result.number("curvature").orElseThrow());
        }
    }

    private static Result solve(Section section, Load load) {
        return MODEL.prepare(section, Settings.DEFAULT).solve(load);
    }

    private static void expect(Result result, String name, double value) {
        assertThat(result.number(name).orElseThrow() - value).as(name).isCloseTo(0, within(1e-6 * Math.abs(value)));
    }
}
