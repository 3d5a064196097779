package org.torsa.jobs.command.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.torsa.jobs.FormulaModel;
import org.torsa.jobs.command.curve.InteractionDiagram.Limit;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

class InteractionDiagramTest {
    private static final Section SECTION = Section.builder(Outline.rectangle(300, 600), Concrete.ofClass("C30/37"))
            .build();
    private static final double SAGGING = 400e6;
    private static final double HOGGING = 100e6;
    private static final double TORSION = 60e6;
    private static final double SHEAR = 500e3;

    @Test
    void anEllipseRunsFromSaggingOverPureTorsionToHogging() {
        List<Load> loads = onlyArc(diagram(InteractionDiagramTest::ellipsoid, 0));

        assertThat(loads).allSatisfy(load -> assertThat(ellipsoid(load)).isCloseTo(1, within(1e-12)));
        assertThat(loads.get(0).moment()).isCloseTo(SAGGING, within(1.0));
        assertThat(loads.get(0).torque()).isZero();
        assertThat(loads.get(loads.size() - 1).moment()).isCloseTo(-HOGGING, within(1.0));
        assertThat(loads.get(loads.size() - 1).torque()).isZero();
        assertThat(loads).filteredOn(load -> load.moment() == 0).hasSize(1);
    }

    @Test
    void theShearIsHeldAndShrinksTheDiagram() {
        List<Load> loads = onlyArc(diagram(InteractionDiagramTest::ellipsoid, 0.6 * SHEAR));

        assertThat(loads).allSatisfy(load -> {
            assertThat(load.shear()).isEqualTo(0.6 * SHEAR);
            assertThat(ellipsoid(load)).isCloseTo(1, within(1e-7));
        });
        assertThat(loads.get(0).moment() / SAGGING).isCloseTo(0.8, within(1e-7));
    }

    @Test
    void aShearBeyondTheResistanceLeavesNoDiagram() {
        InteractionDiagram diagram = diagram(InteractionDiagramTest::ellipsoid, 1.1 * SHEAR);

        assertThat(diagram.arcs()).isEmpty();
        assertThat(diagram.gaps()).containsExactly("the shear force exhausts the section under any moment");
    }

    @Test
    void aShearThatNeedsSomeSaggingGivesADiagramBesideTheOrigin() {
        // Each chord carries its share of the moment, and tension from shear and torque.
        ToDoubleFunction<Load> chords = load -> {
            double tension = 200e6 * (load.shear() / SHEAR + load.torque() / TORSION);
            return Math.max((tension + load.moment()) / SAGGING, (tension - load.moment()) / HOGGING);
        };

        InteractionDiagram diagram = diagram(chords, SHEAR);

        assertThat(onlyArc(diagram))
                .allSatisfy(load -> assertThat(chords.applyAsDouble(load)).isCloseTo(1, within(1e-7)));
        assertThat(landmark(diagram, "sagging_end_knm")).isCloseTo(200, within(1e-5));
        assertThat(landmark(diagram, "hogging_end_knm")).isCloseTo(100, within(1e-5));
        assertThat(landmark(diagram, "torque_at_no_moment_knm")).isNaN();
    }

    @Test
    void aCornerBetweenTwoStepsIsFound() {
        // Two lines that cross at M = 0.3 × SAGGING, T = 1.12 × TORSION.
        ToDoubleFunction<Load> peaked = load -> Math.max(
                load.torque() / TORSION - 0.4 * load.moment() / SAGGING,
                0.625 * load.torque() / TORSION + load.moment() / SAGGING);

        double peak = onlyArc(diagram(peaked, 0)).stream()
                .mapToDouble(Load::torque)
                .max()
                .orElseThrow();
        assertThat(peak / TORSION).isCloseTo(1.12, within(1e-3));
    }

    @Test
    void whereTheModelIsSilentTheLineIsBroken() {
        InteractionDiagram diagram =
                diagram(load -> Math.abs(load.moment()) < load.torque() ? Double.NaN : ellipsoid(load), 0);

        assertThat(diagram.arcs()).hasSize(2);
        assertThat(diagram.gaps()).containsExactly("not this load");
    }

    @Test
    void noResistanceIsTheOriginWithOrWithoutShear() {
        for (double shear : new double[] {0, 0.6 * SHEAR}) {
            List<Load> loads =
                    onlyArc(diagram(load -> load.moment() < 0 ? Double.POSITIVE_INFINITY : ellipsoid(load), shear));

            assertThat(loads.get(loads.size() - 1).moment()).isCloseTo(0, within(1.0));
        }
    }

    @Test
    void aSectionThatNeedsItsDeadLoadHasADiagramBesideTheOrigin() {
        // Only 30 to 50 kN·m stand, and fewer as the torque grows; elsewhere no multiple of the load may stand.
        ToDoubleFunction<Load> narrow = load -> {
            double distance = Math.hypot((load.moment() - 40e6) / 10e6, load.torque() / TORSION);
            return load.axial() != -800e3 || distance > 1.5 ? Double.POSITIVE_INFINITY : Math.max(0.7, distance);
        };

        InteractionDiagram diagram =
                diagram(Plane.TORQUE_MOMENT, narrow, Load.of(0, 0, 0).withAxial(-800e3));

        assertThat(onlyArc(diagram))
                .allSatisfy(load -> assertThat(narrow.applyAsDouble(load)).isCloseTo(1, within(1e-7)));
        assertThat(landmark(diagram, "sagging_end_knm")).isCloseTo(50, within(1e-5));
        assertThat(landmark(diagram, "hogging_end_knm")).isCloseTo(30, within(1e-5));
        assertThat(landmark(diagram, "torque_at_no_moment_knm")).isNaN();
    }

    @Test
    void anAxialForceBeyondTheResistanceLeavesNoTorqueMomentDiagram() {
        assertThat(diagram(
                                Plane.TORQUE_MOMENT,
                                InteractionDiagramTest::column,
                                Load.of(0, 0, 0).withAxial(-5000e3))
                        .gaps())
                .containsExactly("the held loads exhaust the section under any moment");
    }

    /** At 0.6 of the pure torque, the radii shrink to √(1 − 0.6²) = 0.8 of 2500 kN and of 400 kN·m. */
    @Test
    void theAxialMomentDiagramIsClosedAndHoldsTheTorque() {
        InteractionDiagram diagram =
                diagram(Plane.AXIAL_MOMENT, InteractionDiagramTest::column, Load.of(0, 0.6 * TORSION, 0));

        List<Load> loads = onlyArc(diagram);
        assertThat(loads).allSatisfy(load -> assertThat(column(load)).isCloseTo(1, within(1e-7)));
        assertThat(loads.get(0)).hasToString(loads.get(loads.size() - 1).toString());
        assertThat(landmark(diagram, "tension_end_kn")).isCloseTo(-1500 + 2000, within(0.01));
        assertThat(landmark(diagram, "compression_end_kn")).isCloseTo(-1500 - 2000, within(0.01));
        assertThat(landmark(diagram, "sagging_end_knm")).isCloseTo(320, within(0.01));
    }

    @Test
    void aModelThatTakesNoTensionHasALineThatEndsAtNoAxialForce() {
        InteractionDiagram diagram =
                diagram(Plane.AXIAL_MOMENT, load -> load.axial() > 0 ? Double.NaN : column(load), Load.of(0, 0, 0));

        assertThat(onlyArc(diagram).stream().mapToDouble(Load::axial).max().orElseThrow())
                .isBetween(-10e3, 0.0);
        assertThat(onlyArc(diagram)).allSatisfy(load -> assertThat(column(load)).isCloseTo(1, within(1e-6)));
        assertThat(landmark(diagram, "tension_end_kn")).isNaN();
        assertThat(diagram.gaps()).containsExactly("not this load");
    }

    @Test
    void aModelThatTakesNoAxialForceHasNoSuchDiagram() {
        InteractionDiagram diagram =
                diagram(Plane.AXIAL_MOMENT, load -> load.axial() != 0 ? Double.NaN : ellipsoid(load), Load.of(0, 0, 0));

        assertThat(diagram.arcs()).isEmpty();
        assertThat(diagram.gaps()).containsExactly("not this load");
    }

    private static double column(Load load) {
        return Math.hypot(
                Math.hypot((load.axial() + 1500e3) / 2500e3, load.moment() / SAGGING), load.torque() / TORSION);
    }

    private static double ellipsoid(Load load) {
        double bending = load.moment() / (load.moment() > 0 ? SAGGING : HOGGING);
        return Math.hypot(Math.hypot(bending, load.torque() / TORSION), load.shear() / SHEAR);
    }

    private static InteractionDiagram diagram(ToDoubleFunction<Load> utilization, double shear) {
        return diagram(Plane.TORQUE_MOMENT, utilization, Load.of(0, 0, shear));
    }

    private static InteractionDiagram diagram(Plane plane, ToDoubleFunction<Load> utilization, Load load) {
        return plane.diagram(FormulaModel.of(utilization), SECTION, Settings.DEFAULT, load);
    }

    private static double landmark(InteractionDiagram diagram, String column) {
        return diagram.landmarks().stream()
                .filter(landmark -> landmark.column().equals(column))
                .findAny()
                .orElseThrow()
                .value();
    }

    private static List<Load> onlyArc(InteractionDiagram diagram) {
        assertThat(diagram.arcs()).hasSize(1);
        return diagram.arcs().get(0).stream().map(Limit::load).toList();
    }
}
