package org.torsa.solver.estimate.truss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.torsa.solver.RandomCases;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.Curve;
import org.torsa.solver.model.CurvePoint;
import org.torsa.solver.model.CurvePoint.Event;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Status;
import org.torsa.solver.numerics.NotConverged;
import org.torsa.solver.section.BarRow;
import org.torsa.solver.section.Layer;
import org.torsa.solver.section.Section;

/** The way from no load to failure. */
class TrussCurveTest {
    private static final Truss TRUSS = new Truss();
    private static final Settings NOMINAL = Settings.DEFAULT.withBasis(Basis.NOMINAL);
    private static final int FIBRES = 3000;

    @Test
    void aCurveRisesThroughItsLandmarksToTheNominalResistance() {
        RandomCases cases = new RandomCases(4);
        for (int i = 0; i < 300; i++) {
            Section section = cases.section();
            Load ray = cases.load(section);
            Curve curve = TRUSS.curve(section, Settings.DEFAULT, ray);
            assertThat(curve.status()).isEqualTo(ray.isZero() ? Status.NOT_APPLICABLE : Status.OK);
            if (ray.isZero()) {
                continue;
            }
            List<CurvePoint> points = curve.points();
            Analysis analysis = TRUSS.prepare(section, NOMINAL);
            Result result = analysis.solve(ray);
            boolean yields = result.text("mode").orElseThrow().matches(".*(bars|stirrups)");

            assertThat(points.get(0)).isEqualTo(new CurvePoint(0, 0, 0, Event.NONE));
            assertThat(points.stream().map(CurvePoint::event).filter(event -> event != Event.NONE))
                    .containsExactlyElementsOf(
                            yields
                                    ? List.of(Event.CRACKING, Event.YIELD, Event.FAILURE)
                                    : List.of(Event.CRACKING, Event.FAILURE));
            assertThat(points.get(points.size() - 1).loadFactor())
                    .isCloseTo(1 / result.number("utilization").orElseThrow(), withinPercentage(1e-6));
            for (int j = 1; j < points.size(); j++) {
                assertThat(points.get(j).loadFactor())
                        .isGreaterThanOrEqualTo(points.get(j - 1).loadFactor() * (1 - 1e-6));
            }
            CurvePoint point = points.get(points.size() / 4);
            Result there = analysis.solve(ray.times(point.loadFactor()));
            assertThat(there.number("twist").orElseThrow()).isCloseTo(point.twist(), withinPercentage(0.01));
            assertThat(there.number("curvature").orElseThrow()).isCloseTo(point.curvature(), within(1e-9));
        }
    }

    @Test
    void theBoxOfBernardoAndLopesYieldsNearTheMeasuredLoad() {
        Specimen firstYield = Specimen.read("deformations.csv").stream()
                .filter(point -> point.id().equals("A2@stirrups yield"))
                .findFirst()
                .orElseThrow();

        assertThat(TRUSS.curve(firstYield.section(), NOMINAL, firstYield.load()).points())
                .filteredOn(point -> point.event() == Event.YIELD)
                .singleElement()
                .satisfies(point -> assertThat(point.loadFactor()).isCloseTo(1, withinPercentage(10)));
    }

    @Test
    void aStateOutOfBalanceIsRefused() {
        Specimen beam = Specimen.read("combined_tests.csv").get(0);
        CrackedSection state = cracked(beam.section(), beam.load());
        state.stretchTo(0.001);
        state.requireBalance();
        state.walls.load(1.001 * state.level());

        assertThatThrownBy(state::requireBalance).isInstanceOf(NotConverged.class);
    }

    /** Rebuilds every force from the strains and angles alone, with sums over fibres in place of the model's integrals. */
    @Test
    void statesAlongThePathAreInEquilibriumAndCompatible() {
        RandomCases cases = new RandomCases(6);
        int checked = 0;
        for (int i = 0; i < 150; i++) {
            Section section = cases.section();
            Load load = cases.load(section);
            if (load.isZero()
                    || section.stirrups().legs() != 2
                    || !section.stirrups().isPresent()) {
                continue;
            }
            CrackedSection state = cracked(section, load);
            for (double stretch = 1e-4; stretch < 0.05 && state.exhaustion() < 1; stretch *= 2) {
                state.stretchTo(stretch);
                if (state.exhaustion() < 1) {
                    assertBalanced(section, state);
                    checked++;
                }
            }
        }
        assertThat(checked).isGreaterThan(400);
    }

    private static void assertBalanced(Section section, CrackedSection state) {
        Walls walls = state.walls;
        FlowZone tube = walls.tube();
        double height = section.outline().height();
        double torque = state.level() * state.ray.torque() - walls.untiedTorque(state.level());
        double shear = state.level() * state.ray.shear();
        double flangeForce = torque / (2 * tube.height());
        double webForce = torque / (2 * tube.width);
        double flow = torque / (2 * tube.area());
        double webFlow = shear / (2 * state.beam.leverArm);
        double webHeight = flow + webFlow == 0 ? 0 : (webForce + shear / 2) / (flow + webFlow);

        Forces forces = new Forces();
        forces.add(-flangeForce * thrustRatio(section, state, walls.top, flow, tube.top), tube.top);
        forces.add(-flangeForce * thrustRatio(section, state, walls.bottom, flow, tube.bottom), tube.bottom);
        for (int side : new int[] {1, -1}) {
            double inWeb = Math.abs(flow + side * webFlow);
            Wall web = side > 0 ? walls.heavyWeb : walls.lightWeb;
            forces.add(-inWeb * webHeight * thrustRatio(section, state, web, inWeb, height / 2), height / 2);
        }
        for (Layer layer : section.outline().layers()) {
            for (int fibre = 0; fibre < FIBRES; fibre++) {
                double depth = layer.top() + (fibre + 0.5) * layer.thickness() / FIBRES;
                double stress = section.concrete().strength() * parabola(section, state.strainAt(depth));
                forces.add(-stress * layer.width() * layer.thickness() / FIBRES, depth);
            }
        }
        double tension = 0;
        for (BarRow row : section.barRows()) {
            double yield = section.steel().barYield();
            double force = row.area() * Math.max(-yield, Math.min(yield, 200_000 * state.strainAt(row.depth())));
            forces.add(force, row.depth());
            tension += Math.max(0, force);
        }
        assertThat(forces.axial).as("%s", section).isCloseTo(0, within(3e-3 * tension));
        assertThat(forces.moment).isCloseTo(state.level() * state.ray.moment(), within(3e-3 * tension * height));
    }

    /** Checks that the stirrups' strain gives the stress that the struts need, and returns the struts' push ÷ shear. */
    private static double thrustRatio(Section section, CrackedSection state, Wall wall, double flow, double depth) {
        if (flow == 0) {
            return 0;
        }
        double tan = wall.slope();
        double strutStrain = wall.strutStress() / (section.concrete().modulus() / 3);
        double stirrupStrain = (Math.max(0, state.strainAt(depth)) + strutStrain) / (tan * tan) - strutStrain;
        double stress = Math.min(section.steel().stirrupYield(), 200_000 * stirrupStrain);
        assertThat(stress * section.stirrups().legAreaPerLength()).isCloseTo(flow * tan, withinPercentage(1e-4));
        return 1 / tan - (tan + 1 / tan) * parabola(section, state.strainAt(depth));
    }

    /** EN 1992-1-1 (3.17) and Table 3.1, as a share of the strength. */
    private static double parabola(Section section, double strain) {
        double fc = section.concrete().strength();
        double peak = fc <= 50 ? 0.002 : 0.002 + 0.085e-3 * Math.pow(fc - 50, 0.53);
        double exponent = fc <= 50 ? 2 : 1.4 + 23.4 * Math.pow((90 - fc) / 100, 4);
        return strain >= 0 ? 0 : 1 - Math.pow(Math.max(0, 1 + strain / peak), exponent);
    }

    private static CrackedSection cracked(Section section, Load load) {
        Ray ray = Ray.through(load, section.outline().height());
        return new CrackedSection(new Beam(section), new Materials(section, NOMINAL), NOMINAL, ray, Mechanism.STIRRUPS);
    }

    private static final class Forces {
        double axial;
        double moment;

        void add(double tension, double depth) {
            axial += tension;
            moment += tension * depth;
        }
    }
}
