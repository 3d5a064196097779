package org.torsa.solver.papers.demyanov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.solver.PrestressedCases;
import org.torsa.solver.RandomCases;
import org.torsa.solver.Steps;
import org.torsa.solver.estimate.elastic.Elastic;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.mechanics.SaintVenant;
import org.torsa.solver.mechanics.StandIn;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Duct;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/** The rectangle has A = 180 000 mm², W = 18e6 mm³ and Wt = 13.27743e6 mm³. */
class DemyanovPrestressTest {
    private static final Demyanov MODEL = new Demyanov();
    private static final Concrete CONCRETE = Concrete.ofClass("C40/50").withTensileStrength(3);
    private static final Section PLAIN =
            Section.builder(Outline.rectangle(300, 600), CONCRETE).build();

    /** From a separate implementation, with 400 kN at 120 mm below the centroid of concrete and bars. */
    @ParameterizedTest
    @CsvSource({"saint_venant, 1.245, 289.2, 34.7", "circles, 2.4085, 263.8, 37.1"})
    void thePrestressedTee(String field, double factor, double height, double angle) {
        Section tee = Section.builder(
                        Outline.tee(200, 600, 600, 120),
                        CONCRETE.withModulus(36_000).withTensileStrength(2.1))
                .cover(42)
                .bottomBars(Bars.ofArea(982))
                .tendon(Tendon.builder(400, 600 - 358.55 + 120, 1000)
                        .bonded(false)
                        .build())
                .build();
        Result result = Steps.of(MODEL, tee, Settings.DEFAULT.with(Demyanov.FIELD, field), Load.of(40e6, 10e6, 80e3))
                .result();
        assertThat(1 / number(result, "utilization")).isCloseTo(factor, withinPercentage(0.01));
        assertThat(number(result, "crack_type")).isEqualTo(2);
        assertThat(number(result, "crack_origin_height")).isCloseTo(height, within(2.0));
        assertThat(number(result, "crack_angle")).isCloseTo(angle, within(0.2));
    }

    @Test
    void compressionRaisesTheCrackingTorqueAndFlattensTheCrack() {
        // σ = −9 gives τ = 3·√(1 + 9/3) = 6 and cot θ = 2.
        Result result = solve(PLAIN, Load.of(0, 50e6, 0).withAxial(-9 * 180e3));
        expect(result, "cracking_torque", 6 * 13.27743e6);
        expect(result, "crack_angle", Math.toDegrees(Math.atan(0.5)));
    }

    @Test
    void aTopThatThePrestressCracksIsClosedByTheMoment() {
        // P/A = 5 and P·e/W = 10: the top needs M/W = 2, and the bottom takes M/W = 18.
        Section section = with(Tendon.builder(900, 500, 1000).bonded(false));
        for (double stress : new double[] {1, 2.5, 9, 20}) {
            Result result = solve(section, Load.of(stress * 18e6, 0, 0));
            expect(result, "utilization", Math.max(2 / stress, stress / 18));
            expect(result, "cracking_moment", 18 * 18e6);
            assertThat(result.text("mode")).contains(stress < 6 ? "held_loads" : "flat_face");
        }
        for (Load load : List.of(Load.of(-1e6, 0, 0), Load.of(0, 0, 0), Load.of(0, 1e6, 0))) {
            assertThat(number(solve(section, load), "utilization")).isInfinite();
            assertThat(solve(section, load).note().orElseThrow()).contains("every multiple");
        }
    }

    @Test
    void theTendonsShearIsHeldAndItsDuctNarrowsTheWeb() {
        Section section = with(Tendon.builder(200, 300, 1000).slope(30).duct(new Duct(Duct.Kind.UNBONDED, 100, 0)));
        double ofConcrete = 3 * Math.sqrt(1 + 200e3 * Math.sqrt(0.75) / 180e3 / 3) * 200 * 600 / 1.5;
        expect(solve(section, Load.of(0, 0, 1e3)), "cracking_shear", ofConcrete + 100e3);
        expect(solve(section, Load.of(0, 0, -1e3)), "cracking_shear", ofConcrete - 100e3);
    }

    @Test
    void anAxialForceAloneHasItsOwnRatio() {
        expect(solve(PLAIN, Load.of(0, 0, 0).withAxial(2 * 180e3)), "utilization", 2 / 3.0);
        expect(solve(PLAIN, Load.of(1e3, 0, 0).withAxial(2 * 180e3)), "utilization", 2 / 3.0);
        expect(solve(PLAIN, Load.of(0, 0, 0).withAxial(-10 * 180e3)), "utilization", 10 / CONCRETE.strength());
        assertThat(number(solve(PLAIN, Load.of(0, 0, 0).withAxial(4 * 180e3)), "utilization"))
                .isInfinite();
        assertThat(solve(PLAIN, Load.of(1e6, 0, 0).withAxial(-60 * 180e3))
                        .note()
                        .orElseThrow())
                .contains("crush");
    }

    @Test
    void aGirderOfTwoCellsCracksAtTheMomentOfItsOwnOutline() {
        Section girder = Section.builder(PrestressedCases.GIRDER, CONCRETE)
                .tendon(Tendon.builder(20_000, 1900, 1100)
                        .duct(new Duct(Duct.Kind.GROUTED_METAL, 100, 9))
                        .build())
                .build();
        Load load = Load.of(40e9, 0, 0).withAxial(-3e6);
        Result result = solve(girder, load);
        expect(
                result,
                "cracking_moment",
                number(new Elastic().prepare(girder, Settings.DEFAULT).solve(load), "cracking_moment"));
        assertThat(result.note().orElseThrow()).contains("taken as a plain box");
    }

    @Test
    void aSlightAxialForceOrTendonChangesLittle() {
        PrestressedCases cases = new PrestressedCases(4);
        for (int i = 0; i < 100; i++) {
            Section.Builder builder = cases.reinforced();
            Section section = builder.build();
            Load load = cases.load(section).withAxial(0);
            double utilization = number(solve(section, load), "utilization");
            expect(solve(section, load.withAxial(i % 2 == 0 ? 0.01 : -0.01)), "utilization", utilization);
            builder.tendon(
                    Tendon.builder(1e-6, 0.8 * section.outline().height(), 1000).build());
            expect(solve(builder.build(), load), "utilization", utilization);
        }
    }

    @Test
    void aSlackTendonOfTheBarsSteelIsBars() {
        Section.Builder builder = Section.builder(PLAIN.outline(), CONCRETE).cover(42);
        Section bars = builder.bottomBars(Bars.ofArea(3000)).build();
        Section slack = builder.bottomBars(Bars.NONE)
                .tendon(Tendon.builder(3000, 550, 0).modulus(200_000).build())
                .build();
        RandomCases cases = new RandomCases(5);
        for (int i = 0; i < 50; i++) {
            Load load = cases.load(bars);
            expect(solve(slack, load), "utilization", number(solve(bars, load), "utilization"));
        }
    }

    @Test
    void theUtilizationIsAtMostOneExactlyWhenNoPointCracksEitherWayUp() {
        PrestressedCases cases = new PrestressedCases(6);
        for (int i = 0; i < 300; i++) {
            Section section = cases.section();
            Load load = cases.load(section).times(0.6);
            double utilization = number(solve(section, load), "utilization");
            StandIn standIn = StandIn.of(section).orElseThrow();
            FirstCrack search = new FirstCrack(
                    standIn, Settings.DEFAULT, SaintVenant.of(standIn.plain().outline()));
            assertThat(utilization <= 1).isEqualTo(search.at(load).factor() >= 1);
            Result turned = solve(section.turnedOver(), load.withRay(-load.moment(), -load.torque(), load.shear()));
            assertThat(1 / number(turned, "utilization")).isCloseTo(1 / utilization, within(1e-4 / utilization));
        }
    }

    private static Section with(Tendon.Builder tendon) {
        return Section.builder(PLAIN.outline(), CONCRETE).tendon(tendon.build()).build();
    }

    private static Result solve(Section section, Load load) {
        return MODEL.prepare(section, Settings.DEFAULT).solve(load);
    }

    private static double number(Result result, String name) {
        return result.number(name).orElseThrow();
    }

    private static void expect(Result result, String name, double value) {
        assertThat(number(result, name)).as(name).isCloseTo(value, within(1e-5 * Math.abs(value)));
    }
}
