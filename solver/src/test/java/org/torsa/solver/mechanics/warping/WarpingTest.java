package org.torsa.solver.mechanics.warping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.torsa.solver.geometry.Region;
import org.torsa.solver.geometry.Ring;
import org.torsa.solver.numerics.NotConverged;

class WarpingTest {
    private final SplittableRandom random = new SplittableRandom(1);

    /** Turned by 45 degrees, vertices in a row are so only within rounding, which gives flat triangles. */
    @Test
    void randomPolygonsMatchASquareGridHoweverTheyAreTurned() {
        for (int i = 0; i < 6; i++) {
            BlockPolygon polygon = new BlockPolygon(random);
            double constant = polygon.constantByFiniteDifferences();
            double stress = Warping.of(polygon.region()).greatestFaceStress();
            for (double angle : new double[] {0, Math.PI / 4, random.nextDouble(7)}) {
                Warping warping = Warping.of(moved(polygon.region(), angle, 1));
                assertThat(warping.constant()).isCloseTo(constant, withinPercentage(0.3));
                assertThat(warping.greatestFaceStress()).isCloseTo(stress, withinPercentage(1.5));
            }
        }
    }

    @Test
    void rowsOfVerticesAtAnyAngleCanBeMeshed() {
        for (int i = 0; i < 300; i++) {
            Region region = new BlockPolygon(random).region();
            Boundary turned = new Boundary(moved(region, i % 2 == 0 ? Math.PI / 4 : random.nextDouble(7), 1));
            assertThat(new Refinement(turned, 10_000).narrowTo(0.02).constant())
                    .isCloseTo(
                            new Refinement(new Boundary(region), 10_000)
                                    .narrowTo(0.02)
                                    .constant(),
                            withinPercentage(4));
        }
    }

    @Test
    void jaggedPolygonsGiveTheSameStressOnAFarFinerMesh() {
        for (int i = 0; i < 4; i++) {
            Region region = new Region(star(random.nextInt(8, 20), 400, 1000), List.of(star(5, 50, 250)));
            Refinement fine = new Refinement(new Boundary(region), 100_000);
            assertThat(Warping.of(region).constant())
                    .isCloseTo(fine.narrowTo(2e-5).constant(), withinPercentage(0.2));
            assertThat(Warping.of(region).greatestFaceStress())
                    .isCloseTo(fine.settleStresses().greatest(), withinPercentage(1));
        }
    }

    @Test
    void theUnitOfLengthDoesNotMatter() {
        Warping metres = Warping.of(moved(ell(900), 0, 1e-3));
        assertThat(1e12 * metres.constant()).isCloseTo(5.411e9, withinPercentage(0.2));
        assertThat(1e-9 * metres.greatestFaceStress())
                .isCloseTo(Warping.of(ell(900)).greatestFaceStress(), withinPercentage(1));
    }

    @Test
    void aSolveThatRunsOutOfTrianglesSaysSo() {
        assertThatThrownBy(() -> new Refinement(new Boundary(ell(900)), 20).narrowTo(0.002))
                .isInstanceOf(NotConverged.class)
                .hasMessageContaining("20 triangles");
    }

    @Test
    void aRegionThatIsNotSoundIsRefused() {
        Ring square = Ring.of(0, 0, 100, 0, 100, 100, 0, 100);
        for (Region region : List.of(
                new Region(Ring.of(0, 0, 100, 0, 200, 0), List.of()),
                new Region(Ring.of(0, 0, 100, 0), List.of()),
                new Region(square, List.of(Ring.of(50, 40, 150, 40, 150, 60, 50, 60))))) {
            assertThatThrownBy(() -> Warping.of(region)).isInstanceOf(NotConverged.class);
        }
    }

    @Test
    void equalRegionsShareOneSolveAcrossThreadsUntilOthersDisplaceIt() {
        List<Warping> solved = IntStream.range(0, 16)
                .parallel()
                .mapToObj(i -> Warping.of(ell(777)))
                .distinct()
                .toList();
        assertThat(solved).hasSize(1);
        for (int i = 0; i < Warping.CACHED_REGIONS; i++) {
            Warping.of(ell(1000 + i));
        }
        assertThat(Warping.of(ell(777))).isNotSameAs(solved.get(0));
        assertThat(Warping.of(ell(777)).constant()).isEqualTo(solved.get(0).constant());
    }

    @Test
    void aFailureIsNotSolvedAgain() {
        AtomicInteger solves = new AtomicInteger();
        Once<Double> once = new Once<>(() -> {
            throw new NotConverged("solve " + solves.incrementAndGet());
        });
        assertThatThrownBy(once::get).hasMessage("solve 1");
        assertThatThrownBy(once::get).hasMessage("solve 1");
    }

    private static Region ell(double flange) {
        return new Region(Ring.of(0, 0, flange, 0, flange, 150, 300, 150, 300, 700, 0, 700), List.of());
    }

    private Ring star(int vertices, double least, double most) {
        double[] points = new double[2 * vertices];
        for (int i = 0; i < vertices; i++) {
            double angle = 2 * Math.PI * (i + random.nextDouble(0.8)) / vertices;
            double radius = random.nextDouble(least, most);
            points[2 * i] = radius * Math.cos(angle);
            points[2 * i + 1] = radius * Math.sin(angle);
        }
        return Ring.of(points);
    }

    private static Region moved(Region region, double angle, double scale) {
        List<Ring> rings = new ArrayList<>();
        for (Ring ring : region.rings()) {
            double[] points = new double[2 * ring.size()];
            for (int i = 0; i < ring.size(); i++) {
                points[2 * i] = scale * (ring.x(i) * Math.cos(angle) - ring.depth(i) * Math.sin(angle));
                points[2 * i + 1] = scale * (ring.x(i) * Math.sin(angle) + ring.depth(i) * Math.cos(angle));
            }
            rings.add(Ring.of(points));
        }
        return new Region(rings.get(0), rings.subList(1, rings.size()));
    }
}
