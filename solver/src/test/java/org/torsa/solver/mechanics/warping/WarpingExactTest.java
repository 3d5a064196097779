package org.torsa.solver.mechanics.warping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.torsa.solver.geometry.Region;
import org.torsa.solver.geometry.Ring;
import org.torsa.solver.mechanics.RectangleTorsion;

/** Against the solutions in Timoshenko and Goodier's Theory of Elasticity. */
class WarpingExactTest {
    private static final Percentage ON_CONSTANT = withinPercentage(0.2);
    private static final Percentage ON_STRESS = withinPercentage(1);

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.5, 2, 5, 10, 50, 10_000})
    void rectangles(double ratio) {
        double height = 100 * ratio;
        Warping warping = solid(-50, 0, 50, 0, 50, height, -50, height);
        double constant = RectangleTorsion.constant(100, height);
        double side = RectangleTorsion.faceStress(height, 100, 0) / constant;
        assertThat(warping.constant()).isCloseTo(constant, ON_CONSTANT);
        assertThat(warping.greatestFaceStress()).isCloseTo(side, ON_STRESS);
        assertThat(warping.stressAt(80, height / 2)).isCloseTo(side, ON_STRESS);
        if (ratio <= 50) {
            for (double offset : new double[] {0, 25}) {
                assertThat(warping.stressAt(offset, 0))
                        .isCloseTo(RectangleTorsion.faceStress(100, height, offset) / constant, ON_STRESS);
            }
        }
    }

    @Test
    void anEquilateralTriangle() {
        double side = 600;
        double height = side * Math.sqrt(3) / 2;
        Warping warping = solid(0, 0, side / 2, height, -side / 2, height);
        assertThat(warping.constant()).isCloseTo(Math.sqrt(3) * Math.pow(side, 4) / 80, ON_CONSTANT);
        assertThat(warping.greatestFaceStress()).isCloseTo(20 / Math.pow(side, 3), ON_STRESS);
        assertThat(warping.stressAt(side / 4, height / 2)).isCloseTo(20 / Math.pow(side, 3), ON_STRESS);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 50, 250, 400, 450, 490})
    void circlesAndRings(double inner) {
        Warping warping = Warping.of(
                new Region(Ring.circle(500, 500), inner == 0 ? List.of() : List.of(Ring.circle(500, inner))));
        double constant = Math.PI / 2 * (Math.pow(500, 4) - Math.pow(inner, 4));
        assertThat(warping.constant()).isCloseTo(constant, ON_CONSTANT);
        assertThat(warping.greatestFaceStress()).isCloseTo(500 / constant, ON_STRESS);
        for (double angle : new double[] {0, Math.PI / 128, 1, Math.PI / 2, Math.PI}) {
            assertThat(warping.stressAt(500 * Math.sin(angle), 500 - 500 * Math.cos(angle)))
                    .isCloseTo(500 / constant, ON_STRESS);
        }
    }

    @Test
    void anEllipseOfAThousandVertices() {
        double[] points = new double[2000];
        for (int i = 0; i < 1000; i++) {
            points[2 * i] = 600 * Math.sin(Math.PI * i / 500);
            points[2 * i + 1] = 300 - 300 * Math.cos(Math.PI * i / 500);
        }
        Warping warping = solid(points);
        assertThat(warping.constant())
                .isCloseTo(Math.PI * Math.pow(600 * 300, 3) / (600 * 600 + 300 * 300), ON_CONSTANT);
        assertThat(warping.greatestFaceStress()).isCloseTo(2 / (Math.PI * 600 * 300 * 300), ON_STRESS);
        assertThat(warping.stressAt(600, 300)).isCloseTo(2 / (Math.PI * 600 * 600 * 300), ON_STRESS);
    }

    @Test
    void aThinBoxFollowsBredtAndItsThinnestWallGoverns() {
        Warping warping = Warping.of(new Region(
                Ring.of(0, 0, 4000, 0, 4000, 2000, 0, 2000), List.of(Ring.of(2, 1, 3998, 1, 3998, 1998, 2, 1998))));
        double area = 3998 * 1998.5;
        assertThat(warping.constant()).isCloseTo(4 * area * area / (3998 + 3998 / 2.0 + 1998.5), ON_CONSTANT);
        assertThat(warping.greatestFaceStress()).isCloseTo(1 / (2 * area), ON_STRESS);
        assertThat(warping.stressAt(0, 1000)).isCloseTo(1 / (4 * area), ON_STRESS);
        assertThat(warping.stressAt(2000, 1990)).isCloseTo(1 / (4 * area), ON_STRESS);
    }

    @Test
    void aSharpWedgeIsAStripOfVaryingThickness() {
        // The strip formula leaves out the blunt end, and so is itself a little high.
        assertThat(solid(0, 0, 100_000, 0, 100_000, 10).constant())
                .isCloseTo(100_000 * 1000 / 12.0, withinPercentage(0.25));
    }

    @Test
    void verticesThatChangeNothingLeaveTheRectangle() {
        Warping warping =
                solid(0, 0, 100, 0, 100.001, 0, 300, 0, 300, 1e-10, 300, 300, 300, 600, 1e-5, 600, 0, 600 - 1e-5);
        double constant = RectangleTorsion.constant(300, 600);
        double side = RectangleTorsion.faceStress(600, 300, 0) / constant;
        assertThat(warping.constant()).isCloseTo(constant, ON_CONSTANT);
        assertThat(warping.greatestFaceStress()).isCloseTo(side, ON_STRESS);
        assertThat(warping.stressAt(300, 300)).isCloseTo(side, ON_STRESS);
    }

    @Test
    void smallGroovesNeitherHideNorRaiseTheGreatestStress() {
        Warping warping = solid(
                0, 0, 300, 0, 300, 299, 299, 299, 299, 301, 300, 301, 300, 600, 0, 600, 0, 301, 1, 301, 1, 299, 0, 299);
        double plain = RectangleTorsion.faceStress(600, 300, 0) / RectangleTorsion.constant(300, 600);
        assertThat(warping.greatestFaceStress()).isCloseTo(plain, withinPercentage(2));
    }

    private static Warping solid(double... coordinates) {
        return Warping.of(new Region(Ring.of(coordinates), List.of()));
    }
}
