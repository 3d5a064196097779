package org.torsa.solver.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.solver.RandomCases;
import org.torsa.solver.RandomOutlines;
import org.torsa.solver.geometry.Profile;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.section.BarRow;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Layer;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

class SectionIntegratorTest {
    private static final int FIBRES = 2000;

    @Test
    void aRectangleMatchesTheClosedForms() {
        Section section = Section.builder(Outline.rectangle(300, 500), Concrete.ofClass("C30/37"))
                .cover(42)
                .bottomBars(Bars.ofArea(1000))
                .build();
        double axis = 435_000 / (17.0 / 21 * 20 * 300);

        assertThat(SectionIntegrator.bending(section, ConcreteLaw.Parabola.ofClass(30, 20), 435, 435)
                        .moment())
                .isCloseTo(435_000 * (450 - 99.0 / 238 * axis), withinPercentage(1e-9));
        assertThat(SectionIntegrator.bending(section, new ConcreteLaw.Block(25, 0.8, 0.003), 435, 435)
                        .moment())
                .isCloseTo(435_000 * (450 - 435_000 / (25.0 * 300) / 2), withinPercentage(1e-9));
    }

    /** EN 1992-1-1, Table 3.1, whose strains in ‰ and exponents are rounded. */
    @ParameterizedTest
    @CsvSource({
        "50, 2.0, 3.5, 2.0",
        "55, 2.2, 3.1, 1.75",
        "60, 2.3, 2.9, 1.6",
        "70, 2.4, 2.7, 1.45",
        "100, 2.6, 2.6, 1.4"
    })
    void strongConcreteHasTheTabulatedParabola(double fck, double peak, double ultimate, double exponent) {
        ConcreteLaw block = ConcreteLaw.Parabola.ofClass(fck, 1);

        assertThat(1000 * block.ultimateStrain()).isCloseTo(ultimate, within(0.05));
        for (double strain : new double[] {0, 0.5, 1, 2}) {
            assertThat(block.stress(strain / 1000)).isCloseTo(1 - Math.pow(1 - strain / peak, exponent), within(0.01));
        }
    }

    @Test
    void noBarsResistNothing() {
        Section plain = Section.builder(Outline.rectangle(300, 500), Concrete.ofClass("C30/37"))
                .build();
        assertThat(SectionIntegrator.bending(plain, ConcreteLaw.Parabola.ofClass(30, 20), 435, 435))
                .isEqualTo(new SectionIntegrator.Ultimate(0, 0));
    }

    @Test
    void everyShapeAgreesWithASumOverFibres() {
        RandomCases cases = new RandomCases(11);
        for (int i = 0; i < 150; i++) {
            Section section = i % 2 == 0 ? cases.section() : cases.section().turnedOver();
            assertAgreesWithFibres(
                    section,
                    new ConcreteLaw.Parabola(12, 0.0023, 0.0029, 1.6),
                    strain -> 12 * (1 - Math.pow(Math.max(0, 1 - strain / 0.0023), 1.6)));
            assertAgreesWithFibres(section, new ConcreteLaw.Block(12, 0.8, 0.003), strain -> strain > 0.0006 ? 12 : 0);
        }
    }

    /** From an even strain, through planes that bend it either way, to one that stretches all of it. */
    @ParameterizedTest
    @CsvSource({
        "-0.001, -0.001",
        "-0.001, -0.00100001",
        "-0.001, -0.001001",
        "-0.003, 0.01",
        "0.004, -0.002",
        "-0.0028, -0.0005",
        "0.001, 0.006",
        "0, 0"
    })
    void anyPlaneOfStrainAgreesWithASumOverFibres(double top, double bottom) {
        RandomCases cases = new RandomCases(12);
        RandomOutlines outlines = new RandomOutlines(12);
        for (int i = 0; i < 40; i++) {
            Section section = i % 2 == 0 ? cases.section() : outlines.section();
            double curvature = (bottom - top) / section.outline().height();
            double force = 0;
            double moment = 0;
            for (Profile.Slice layer : Figures.profile(section.outline()).slices()) {
                double thickness = (layer.bottom() - layer.top()) / FIBRES;
                for (int fibre = 0; fibre < FIBRES; fibre++) {
                    double depth = layer.top() + (fibre + 0.5) * thickness;
                    double share = Math.min(1, Math.max(0, -(top + curvature * depth) / 0.0023));
                    double push = layer.widthAt(depth) * thickness * 12 * (1 - Math.pow(1 - share, 1.6));
                    force -= push;
                    moment -= push * depth;
                }
            }
            for (BarRow row : section.barRows()) {
                double elastic = 200_000 * (top + curvature * row.depth());
                double pull = row.area() * (0.99 * Math.max(-400, Math.min(435, elastic)) + 0.01 * elastic);
                force += pull;
                moment += pull * row.depth();
            }
            double scale = 1e-6 * 12 * section.outline().area();

            SectionIntegrator.Resultant result = SectionIntegrator.of(section)
                    .under(
                            top,
                            curvature,
                            new ConcreteLaw.Parabola(12, 0.0023, 0.0029, 1.6),
                            new SteelLaw(200_000, 435, 400, 0.01));

            assertThat(result.force()).as("%s", section).isCloseTo(force, within(scale));
            assertThat(result.moment())
                    .as("%s", section)
                    .isCloseTo(moment, within(scale * section.outline().height()));
        }
    }

    private static void assertAgreesWithFibres(Section section, ConcreteLaw block, DoubleUnaryOperator law) {
        SectionIntegrator.Ultimate result = SectionIntegrator.bending(section, block, 435, 400);
        double axis = result.axisDepth();
        double compression = 0;
        double moment = 0;
        for (Layer layer : section.outline().layers()) {
            double thickness = Math.max(0, Math.min(axis, layer.bottom()) - layer.top()) / FIBRES;
            for (int fibre = 0; fibre < FIBRES && thickness > 0; fibre++) {
                double depth = layer.top() + (fibre + 0.5) * thickness;
                double force =
                        layer.width() * thickness * law.applyAsDouble(block.ultimateStrain() * (1 - depth / axis));
                compression += force;
                moment -= force * depth;
            }
        }
        double tension = 0;
        for (BarRow row : section.barRows()) {
            double strain = block.ultimateStrain() * (row.depth() / axis - 1);
            double force = row.area() * Math.max(-400, Math.min(435, 200_000 * strain));
            tension += force;
            moment += force * row.depth();
        }
        assertThat(tension / compression).as("%s", section).isCloseTo(1, within(1e-3));
        assertThat(result.moment()).as("%s", section).isCloseTo(moment, withinPercentage(0.3));
    }
}
