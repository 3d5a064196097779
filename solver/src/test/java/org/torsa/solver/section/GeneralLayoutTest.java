package org.torsa.solver.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.torsa.solver.RandomCases;
import org.torsa.solver.RandomOutlines;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.mechanics.ConcreteLaw;
import org.torsa.solver.mechanics.SectionIntegrator;

class GeneralLayoutTest {
    private static final GeometryFactory JTS = new GeometryFactory();
    private static final Concrete CONCRETE = Concrete.ofClass("C35/45");

    private static Section.Builder with(Outline outline, int legs) {
        return Section.builder(outline, CONCRETE)
                .cover(40)
                .stirrups(Stirrups.ofDiameter(10, 200).withLegs(legs));
    }

    private static List<Bar> bars(Section section) {
        List<Bar> bars = new ArrayList<>(section.bottomBars().bars());
        bars.addAll(section.topBars().bars());
        bars.addAll(section.sideBars().bars());
        return bars;
    }

    private static Coordinate[] points(List<Point> line) {
        return line.stream()
                .map(point -> new Coordinate(point.x(), point.depth()))
                .toArray(Coordinate[]::new);
    }

    private static Geometry concrete(Outline outline) {
        List<LinearRing> rings = outline.edges().stream()
                .map(line -> JTS.createLinearRing(points(line)))
                .toList();
        return JTS.createPolygon(rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
    }

    /** Measured by JTS, and not by the distances that placed the steel. */
    @Test
    void allSteelLiesInTheConcreteWithItsCover() {
        RandomOutlines outlines = new RandomOutlines(1);
        for (int i = 0; i < 300; i++) {
            Section section =
                    i % 2 == 0 ? outlines.section() : outlines.section().turnedOver();
            Geometry concrete = concrete(section.outline());
            Geometry faces =
                    JTS.createLinearRing(points(section.outline().edges().get(0)));
            for (List<Point> line : section.stirrupLines()) {
                Geometry leg = JTS.createLineString(points(line));
                assertThat(concrete.contains(leg)).as("%s", section).isTrue();
                assertThat(faces.distance(leg))
                        .as("%s", section)
                        .isGreaterThan(section.sideCover() + section.stirrups().diameter() / 2 - 0.01);
            }
            for (Bar bar : bars(section)) {
                Geometry centre = JTS.createPoint(new Coordinate(bar.x(), bar.depth()));
                assertThat(concrete.contains(centre))
                        .as("%s in %s", bar, section)
                        .isTrue();
                assertThat(faces.distance(centre))
                        .as("%s in %s", bar, section)
                        .isGreaterThan(bar.diameter() / 2 + 9.99);
            }
            assertThat(bars(section).stream().mapToDouble(Bar::area).sum())
                    .isCloseTo(section.barArea(), withinPercentage(1e-9));
        }
    }

    @Test
    void aPlainShapeGivenAsAPolygonBendsTheSameAndIsItsOwnEquivalent() {
        RandomCases cases = new RandomCases(2);
        ConcreteLaw law = ConcreteLaw.Parabola.ofClass(30, 20);
        for (int i = 0; i < 1000; i++) {
            Section plain = cases.section();
            if (hasCornerBarsNearerTheVoidThanItsHoop(plain)) {
                continue;
            }
            Section polygon = Section.builder(
                            RandomOutlines.asPolygon(
                                    plain.outline(), point -> new Point(point.x() + 512, point.depth())),
                            plain.concrete())
                    .cover(plain.faceCover())
                    .stirrups(plain.stirrups())
                    .bottomBars(plain.bottomBars().asked())
                    .topBars(plain.topBars().asked())
                    .sideBars(plain.sideBars().asked())
                    .build();

            for (boolean hogging : new boolean[] {false, true}) {
                assertThat(SectionIntegrator.bending(hogging ? polygon.turnedOver() : polygon, law, 435, 435)
                                .moment())
                        .as("%s", plain)
                        .isCloseTo(
                                SectionIntegrator.bending(hogging ? plain.turnedOver() : plain, law, 435, 435)
                                        .moment(),
                                withinPercentage(1e-6));
            }
            assertThat(polygon.steelMassPerLength()).isCloseTo(plain.steelMassPerLength(), withinPercentage(1e-6));
            Outline equivalent = polygon.plainEquivalent().orElseThrow().outline();
            assertThat(equivalent.width()).isCloseTo(plain.outline().width(), within(1e-6));
            assertThat(equivalent.area()).isCloseTo(plain.outline().area(), withinPercentage(1e-6));
        }
    }

    /** A plain box keeps the outer row only 10 mm from the void, where a polygon keeps it behind the inner hoop. */
    private static boolean hasCornerBarsNearerTheVoidThanItsHoop(Section box) {
        double needed = 2 * box.barCover()
                + Math.max(box.bottomBars().diameter(), box.topBars().diameter());
        return box.hoops().size() == 2
                && needed > Math.min(box.outline().topFlange(), box.outline().bottomFlange());
    }

    @Test
    void barsStandEvenlyRoundACircle() {
        Section pile = with(Outline.circle(800), 2)
                .bottomBars(Bars.ofCount(4, 20))
                .topBars(Bars.ofCount(4, 20))
                .sideBars(Bars.ofCount(2, 20))
                .build();

        assertThat(bars(pile))
                .allSatisfy(bar ->
                        assertThat(Math.hypot(bar.x(), bar.depth() - 400)).isCloseTo(340, within(0.2)));
        double[] angles = bars(pile).stream()
                .mapToDouble(bar -> Math.toDegrees(Math.atan2(bar.x(), bar.depth() - 400)))
                .sorted()
                .toArray();
        for (int i = 0; i < 12; i++) {
            assertThat(angles[i]).isCloseTo(30 * i - 165, within(0.1));
        }
        assertThat(pile.steelMassPerLength())
                .isCloseTo(7850e-9 * (12 * 100 * Math.PI + 710 * Math.PI * 25 * Math.PI / 200), withinPercentage(0.01));
    }

    @Test
    void theTopRowFollowsACrossfallIntoTheOverhangs() {
        Section deck = with(Outline.polygon(RandomOutlines.CROSSFALL), 2)
                .topBars(Bars.ofCount(150, 20))
                .build();

        assertThat(deck.topBars().outerRow())
                .hasSize(150)
                .allSatisfy(bar -> assertThat(bar.depth()).isCloseTo(0.025 * Math.abs(bar.x()) + 60, within(0.1)));
        assertThat(deck.topBars().outerRow().get(0).x()).isCloseTo(-4940, within(0.5));
    }

    @Test
    void eachWebOfSeveralCellsHasItsLegs() {
        Outline girder = BoxGirder.from(Outline.box(5000, 1500, 300, 250, 250))
                .cells(2, 300)
                .build();
        double outer = 2 * (4910 + 1410);
        double perLength = 7850e-9 * 25 * Math.PI / 200;

        Section unstated =
                with(girder, 2).stirrups(Stirrups.ofDiameter(10, 200)).build();
        assertThat(unstated.stirrups().legs()).isEqualTo(3);
        assertThatThrownBy(() -> with(girder, 2).build()).hasMessageEndingWith("not 2");
        assertThat(unstated.steelMassPerLength()).isCloseTo(perLength * (outer + 1410), withinPercentage(1e-6));
        assertThat(with(girder, 6).innerCover(25).build().steelMassPerLength())
                .isCloseTo(perLength * (outer + 4 * (2050 + 60 + 1000 + 60)), withinPercentage(1e-6));
        assertThatThrownBy(() -> with(girder, 4).build()).hasMessageContaining("3 webs takes 3 stirrup legs, or 6");
    }

    @Test
    void theRibsOfADoubleTeeShareTheirBars() {
        Section unit = with(Outline.polygon(RandomOutlines.DOUBLE_TEE), 4)
                .bottomBars(Bars.ofCount(8, 20))
                .build();

        assertThat(unit.bottomBars().bars())
                .filteredOn(bar -> bar.x() > 0)
                .extracting(Bar::depth)
                .containsExactly(640.0, 640.0, 595.0, 595.0);
        assertThat(unit.plainEquivalent()).isEmpty();
    }

    @Test
    void aWallTooThinForItsSteelIsNamed() {
        Outline thinSoffit = BoxGirder.from(Outline.box(3000, 1500, 300, 250, 70))
                .soffitWidth(2600)
                .build();

        assertThatThrownBy(() ->
                        with(thinSoffit, 2).bottomBars(Bars.ofCount(9, 20)).build())
                .hasMessageContaining("too thin for its steel")
                .hasMessageContaining("1440 mm below the top");
        assertThatThrownBy(() -> with(thinSoffit, 4).build())
                .hasMessageContaining("70 mm of the wall whose face is 0 mm");
    }

    @Test
    void barsCanBePlacedByTheirDepth() {
        for (Outline outline :
                List.of(Outline.rectangle(300, 600), Outline.circle(600), Outline.ell(300, 600, 900, 150))) {
            Section section = with(outline, 2)
                    .bottomBars(Bars.ofCount(3, 20))
                    .bottomDepth(480)
                    .topBars(Bars.ofArea(400))
                    .topDepth(140)
                    .build();

            assertThat(section.bottomBars().depth()).isCloseTo(480, within(1e-5));
            assertThat(section.topBars().depth()).isCloseTo(140, within(1e-5));
        }
        Section.Builder beam =
                Section.builder(Outline.rectangle(300, 600), CONCRETE).bottomBars(Bars.ofCount(3, 20));

        assertThat(beam.bottomDepth(500).build().barCover()).isCloseTo(90, within(1e-9));
        assertThat(beam.bottomDepth(575).build().faceCover())
                .as("the default cover gives way")
                .isCloseTo(15, within(1e-9));
        assertThatThrownBy(() -> beam.cover(30).build()).hasMessageContaining("a cover of 30 mm puts them at 560 mm");
        assertThatThrownBy(() -> beam.bottomDepth(600).build()).hasMessageContaining("outside a height of 600 mm");
    }

    @Test
    void aStatedInnerCoverIsKept() {
        Section.Builder box = with(Outline.box(1200, 1200, 200, 200, 90), 2).bottomBars(Bars.ofCount(6, 25));

        assertThat(box.build().bottomBars().rows()).hasSize(1);
        assertThatThrownBy(() -> box.innerCover(25).build()).hasMessageContaining("do not fit in a flange 90 mm thick");
        assertThat(with(Outline.box(1200, 1200, 200), 4)
                        .innerCover(20)
                        .build()
                        .hoops()
                        .get(1)
                        .width())
                .isEqualTo(850);
    }
}
