package org.torsa.solver.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.solver.RandomCases;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.section.BarRow;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Layer;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

class PlaneSectionTest {
    private static final int FIBRES = 2000;

    @Test
    void aRectangleMatchesTheClosedForms() {
        Section section = Section.builder(Outline.rectangle(300, 500), Concrete.ofClass("C30/37"))
                .cover(42)
                .bottomBars(Bars.ofArea(1000))
                .build();
        double axis = 435_000 / (17.0 / 21 * 20 * 300);

        assertThat(PlaneSection.of(section, StressBlock.parabolaRectangle(30, 20), 435)
                        .moment())
                .isCloseTo(435_000 * (450 - 99.0 / 238 * axis), withinPercentage(1e-9));
        assertThat(PlaneSection.of(section, StressBlock.rectangle(25, 0.8, 0.003), 435)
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
        StressBlock block = StressBlock.parabolaRectangle(fck, 1);

        assertThat(1000 * block.ultimateStrain()).isCloseTo(ultimate, within(0.05));
        for (double strain : new double[] {0, 0.5, 1, 2}) {
            assertThat(block.stressAt(1 - strain / (1000 * block.ultimateStrain())))
                    .isCloseTo(1 - Math.pow(1 - strain / peak, exponent), within(0.01));
        }
    }

    @Test
    void noBarsResistNothing() {
        Section plain = Section.builder(Outline.rectangle(300, 500), Concrete.ofClass("C30/37"))
                .build();
        assertThat(PlaneSection.of(plain, StressBlock.parabolaRectangle(30, 20), 435))
                .isEqualTo(new PlaneSection(0, 0));
    }

    @Test
    void everyShapeAgreesWithASumOverFibres() {
        RandomCases cases = new RandomCases(11);
        for (int i = 0; i < 150; i++) {
            Section section = i % 2 == 0 ? cases.section() : cases.section().turnedOver();
            assertAgreesWithFibres(
                    section,
                    StressBlock.parabolaRectangle(12, 0.0023, 0.0029, 1.6),
                    strain -> 12 * (1 - Math.pow(Math.max(0, 1 - strain / 0.0023), 1.6)));
            assertAgreesWithFibres(section, StressBlock.rectangle(12, 0.8, 0.003), strain -> strain > 0.0006 ? 12 : 0);
        }
    }

    private static void assertAgreesWithFibres(Section section, StressBlock block, DoubleUnaryOperator law) {
        PlaneSection result = PlaneSection.of(section, block, 435, 400);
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
