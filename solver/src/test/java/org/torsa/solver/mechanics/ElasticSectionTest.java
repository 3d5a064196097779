package org.torsa.solver.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.torsa.solver.PrestressedCases;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.mechanics.ElasticSection.Plane;
import org.torsa.solver.model.Load;
import org.torsa.solver.section.BarRow;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

class ElasticSectionTest {
    private static final double MODULUS = 25_000;
    private static final int FIBRES = 4000;

    @Test
    void withNoBondedSteelTheCompressionIsATriangleOnTheLineOfThrust() {
        // 900 kN at a depth of 450, raised 350 mm by the moment: a zone of 300 mm and 2·900 000/(300·300) = 20 MPa.
        Section section = rectangle()
                .tendon(Tendon.builder(900, 450, 1000).bonded(false).build())
                .build();
        Plane plane = new ElasticSection(section, MODULUS).cracked(0, 315e6);
        assertThat(plane.top()).isCloseTo(-20, within(1e-6));
        assertThat(plane.axisDepth()).isCloseTo(300, within(1e-5));
    }

    @Test
    void aTieLeavesItsForceToTheBars() {
        Section section = rectangle()
                .bottomBars(Bars.ofArea(1000))
                .topBars(Bars.ofArea(1000))
                .build();
        Plane plane = new ElasticSection(section, MODULUS).cracked(400e3, 0);
        assertThat(8 * plane.top()).isCloseTo(200, within(1e-6));
        assertThat(8 * plane.at(600)).isCloseTo(200, within(1e-6));
    }

    @Test
    void noLoadGivesNoStrain() {
        Plane plane = new ElasticSection(rectangle().build(), MODULUS).cracked(0, 0);
        assertThat(plane.top() + plane.at(600)).isZero();
    }

    @Test
    void aTendonHasItsStatedStressUnderNoLoad() {
        PrestressedCases cases = new PrestressedCases(2);
        for (int i = 0; i < 50; i++) {
            Section section = cases.section();
            ElasticSection planes = new ElasticSection(section, MODULUS);
            assertThat(planes.stressIn(section.tendons().get(0), planes.uncracked(0, 0)))
                    .isCloseTo(1100, within(1e-8));
        }
    }

    @Test
    void bothPlanesBalanceTheLoadWhenSummedOverFibres() {
        PrestressedCases cases = new PrestressedCases(3);
        for (int i = 0; i < 200; i++) {
            Section section = cases.section();
            Load load = cases.load(section);
            ElasticSection planes = new ElasticSection(section, MODULUS);
            assertBalance(section, planes, load, planes.uncracked(load.axial(), load.moment()), true);
            if (section.barArea() > 0) {
                assertBalance(section, planes, load, planes.cracked(load.axial(), load.moment()), false);
            }
        }
    }

    private static void assertBalance(Section section, ElasticSection planes, Load load, Plane plane, boolean whole) {
        Outline outline = section.outline();
        double step = outline.height() / FIBRES;
        double centroid = outline.centroidDepth();
        double force = 0;
        double moment = 0;
        for (int fibre = 0; fibre < FIBRES; fibre++) {
            double depth = (fibre + 0.5) * step;
            double area = outline.areaAbove(depth + step / 2) - outline.areaAbove(depth - step / 2);
            double own = area * (whole ? plane.at(depth) : Math.min(0, plane.at(depth)));
            force += own;
            moment += own * (depth - centroid);
        }
        for (BarRow row : section.barRows()) {
            double own = row.area() * 8 * plane.at(row.depth());
            force += own;
            moment += own * (row.depth() - centroid);
        }
        for (Tendon tendon : section.tendons()) {
            double own = tendon.areaAlongAxis() * planes.stressIn(tendon, plane);
            force += own;
            moment += own * (tendon.depth() - centroid);
        }
        assertThat(force).isCloseTo(load.axial(), within(1e-3 * outline.area()));
        assertThat(moment).isCloseTo(load.moment(), within(1e-3 * outline.area() * outline.height()));
    }

    private static Section.Builder rectangle() {
        return Section.builder(Outline.rectangle(300, 600), Concrete.ofClass("C30/37"));
    }
}
