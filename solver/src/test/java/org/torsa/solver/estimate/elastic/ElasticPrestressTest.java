package org.torsa.solver.estimate.elastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.torsa.solver.PrestressedCases;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Duct;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/** The rectangle has A = 180 000 mm², W = 18e6 mm³, I = 5.4e9 mm⁴ and Wt = 13.27743e6 mm³. */
class ElasticPrestressTest {
    private static final Concrete CONCRETE =
            Concrete.ofClass("C30/37").withModulus(30_000).withTensileStrength(3);
    private static final Outline RECTANGLE = Outline.rectangle(300, 600);

    @Test
    void anUnbondedTendonGivesTheTextbookStresses() {
        // P/A = 5, P·e/W = 7.5, N/A = 1 and M/W = 10.
        Section section = with(RECTANGLE, Tendon.builder(900, 450, 1000).bonded(false));
        Result result = solve(section, Load.of(180e6, 0, 0).withAxial(180e3));
        expect(result, "top_stress", -4 + 7.5 - 10);
        expect(result, "bottom_stress", -4 - 7.5 + 10);
        expect(result, "curvature", 45e6 / (30_000 * 5.4e9));
        expect(result, "decompression_moment", 11.5 * 18e6);
        expect(result, "cracking_moment", 14.5 * 18e6);
        expect(result, "cracking_torque", 13.27743e6 * 3 * Math.sqrt(1 + 4 / 3.0));
        assertThat(result.note()).isEmpty();

        Result hogging = solve(section, Load.of(-1e6, 0, 0));
        expect(hogging, "decompression_moment", -2.5 * 18e6);
        expect(hogging, "cracking_moment", 0.5 * 18e6);
    }

    @Test
    void aBondedTendonStiffensTheSectionOnlyForWhatComesAfterIt() {
        Section section = with(RECTANGLE, Tendon.builder(900, 450, 1000));
        Result alone = solve(section, Load.of(0, 0, 0));
        expect(alone, "bottom_stress", -12.5);
        expect(alone, "curvature", -135e6 / (30_000 * 5.4e9));
        // The tendon counts as 6.5·900 = 5850 mm².
        double shift = 5850 * 150 / 185_850.0;
        double inertia = 5.4e9 + 180_000 * shift * shift + 5850 * (150 - shift) * (150 - shift);
        expect(alone, "decompression_moment", 12.5 * inertia / (300 - shift));
    }

    @Test
    void theWebCarriesTheShearLessTheTendonsOnItsWidthLessTheDucts() {
        Section section =
                with(RECTANGLE, Tendon.builder(900, 300, 1000).slope(30).duct(new Duct(Duct.Kind.UNBONDED, 100, 0)));
        Result result = solve(section, Load.of(0, 10e6, 690e3));
        double shear = 1.5 * (690e3 - 450e3) / (200 * 600);
        double torsion = 1.5 * 10 / 13.27743;
        double normal = -5 * Math.sqrt(0.75);
        expect(result, "shear_stress", shear);
        expect(result, "principal_tension", normal / 2 + Math.hypot(normal / 2, shear + torsion));
        assertThat(result.note()).as("τ exceeds fct, but σ1 does not").isEmpty();
    }

    @Test
    void thePrincipalTensionOfABoxCanPeakAtTheFootOfItsWebs() {
        Outline box = Outline.box(1000, 1000, 100);
        double inertia = (1e12 - 0.4096e12) / 12;
        double normal = -1e6 / 360_000 + 800e6 * 400 / inertia;
        double shear = 500e3 * 1e5 * 450 / (inertia * 200);
        Load load = Load.of(800e6, 0, 500e3).withAxial(-1e6);
        expect(
                solve(Section.builder(box, CONCRETE).build(), load),
                "principal_tension",
                normal / 2 + Math.hypot(normal / 2, shear));
    }

    @Test
    void aPolygonHasThePrincipalTensionOfThePlainBoxThatItDraws() {
        Outline drawn = Outline.polygon("POLYGON((0 0,2000 0,2000 1500,0 1500),(200 200,1800 200,1800 1300,200 1300))");
        Load load = Load.of(500e6, 1000e6, 800e3).withAxial(-4e6);
        Result plain =
                solve(Section.builder(Outline.box(2000, 1500, 200), CONCRETE).build(), load);
        assertThat(number(solve(Section.builder(drawn, CONCRETE).build(), load), "principal_tension"))
                .isCloseTo(number(plain, "principal_tension"), withinPercentage(3));
    }

    @Test
    void warnsOfCracksAndOfCrushingUnderTheAxialForceAlone() {
        Section section = Section.builder(RECTANGLE, CONCRETE).build();
        Result pulled = solve(section, Load.of(0, 0, 0).withAxial(4 * 180e3));
        assertThat(pulled.note().orElseThrow()).contains("tensile strength");
        expect(pulled, "cracking_torque", 0);
        assertThat(solve(section, Load.of(0, 0, 0).withAxial(-50 * 180e3))
                        .note()
                        .orElseThrow())
                .contains("compressive strength");
    }

    @Test
    void aSectionTurnedOverGivesTheMirrorImage() {
        PrestressedCases cases = new PrestressedCases(1);
        for (int i = 0; i < 100; i++) {
            Section section = cases.section();
            Load load = cases.load(section);
            Result result = solve(section, load);
            Result turned = solve(section.turnedOver(), load.withRay(-load.moment(), -load.torque(), load.shear()));
            for (String name : new String[] {"shear_stress", "cracking_moment", "decompression_moment"}) {
                expect(turned, name, number(result, name));
            }
            expect(turned, "top_stress", number(result, "bottom_stress"));
            // A drawn outline is meshed anew when it is turned.
            assertThat(number(turned, "principal_tension"))
                    .isCloseTo(
                            number(result, "principal_tension"),
                            within(section.outline().isPlain() ? 1e-9 : 0.02));
        }
    }

    private static Section with(Outline outline, Tendon.Builder tendon) {
        return Section.builder(outline, CONCRETE).tendon(tendon.build()).build();
    }

    private static Result solve(Section section, Load load) {
        return new Elastic().prepare(section, Settings.DEFAULT).solve(load);
    }

    private static double number(Result result, String name) {
        return result.number(name).orElseThrow();
    }

    private static void expect(Result result, String name, double value) {
        assertThat(number(result, name)).as(name).isCloseTo(value, within(1e-6 * Math.abs(value)));
    }
}
