package org.torsa.solver.papers.demyanov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.solver.RandomCases;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.mechanics.RectangleTorsion;
import org.torsa.solver.mechanics.SaintVenant;
import org.torsa.solver.mechanics.TransformedSection;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Status;
import org.torsa.solver.section.BarRow;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Layer;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Shape;

class DemyanovPropertiesTest {
    private static final Demyanov MODEL = new Demyanov();
    private static final Settings STRAIN = Settings.DEFAULT.with(Demyanov.CRITERION, "strain");
    private static final List<Settings> OPTIONS =
            List.of(Settings.DEFAULT, STRAIN, Settings.DEFAULT.with(Demyanov.FIELD, "circles"));

    @Test
    void signsScaleAndTurningOverChangeNothing() {
        RandomCases cases = new RandomCases(1);
        for (int i = 0; i < 6000; i++) {
            Section drawn = cases.section();
            Load load = cases.load(drawn);
            Section section = i % 10 > 0 ? drawn : RandomCases.plain(drawn);
            Settings settings = OPTIONS.get(i % (section.outline().isHollow() ? 2 : 3));
            Analysis analysis = MODEL.prepare(section, settings);
            Result result = analysis.solve(load);
            assertThat(result.status()).isEqualTo(Status.OK);
            assertThat(analysis.solve(Load.of(load.moment(), -load.torque(), -load.shear())))
                    .hasToString(result.toString());
            expectSame(analysis.solve(load.times(3)), result, 3);
            Load mirrored = Load.of(-load.moment(), load.torque(), load.shear());
            expectSame(MODEL.prepare(section.turnedOver(), settings).solve(mirrored), result, 1);
        }
    }

    @Test
    void theLoadGoesWithTheStrengthAndTheCubeOfTheSize() {
        RandomCases cases = new RandomCases(2);
        for (int i = 0; i < 200; i++) {
            Load load = cases.load(scaledIbeam(1, 2));
            Result result = MODEL.prepare(scaledIbeam(1, 2), Settings.DEFAULT).solve(load);
            expectSame(MODEL.prepare(scaledIbeam(1, 4), Settings.DEFAULT).solve(load), result, 0.5);
            Load larger = Load.of(27 * load.moment(), 27 * load.torque(), 9 * load.shear());
            expectSame(MODEL.prepare(scaledIbeam(3, 2), Settings.DEFAULT).solve(larger), result, 1);
        }
    }

    @Test
    void theSearchFindsWhatADenseScanFinds() {
        RandomCases cases = new RandomCases(3);
        DoubleSummaryStatistics error = new DoubleSummaryStatistics();
        for (int i = 0; i < Integer.getInteger("scans", 600); i++) {
            Section section = cases.section(
                    List.of(Shape.RECTANGLE, Shape.TEE, Shape.IBEAM).get(i % 3));
            Load drawn = cases.load(section);
            // A smaller moment leaves more of the cracks to the side faces.
            Load load = Load.of(drawn.moment() / (1 + i % 7), drawn.torque(), drawn.shear());
            if (load.torque() == 0 && load.shear() == 0) {
                continue;
            }
            Settings settings = i % 2 == 0 ? Settings.DEFAULT : STRAIN;
            Criterion criterion = Criterion.of(section.concrete(), settings);
            FirstCrack search = new FirstCrack(section, settings, SaintVenant.of(section.outline()));
            error.accept(
                    criterion.strength() / search.at(load).factor() / scan(section, load, criterion.poisson()) - 1);
            error.accept(
                    1 / search.shearFactor(load, 1) / scan(section, Load.of(0, load.torque(), load.shear()), 0) - 1);
        }
        assertThat(error.getMin()).as("%s", error).isGreaterThan(-1e-5);
        assertThat(error.getMax()).as("%s", error).isLessThan(1e-4);
    }

    /**
     * Rectangles and tees that random ones miss. Four are slender, so that the worst point lies where the torsion stress levels off. In
     * two it is within a millimetre of the flange, and in one it is in compression.
     */
    @ParameterizedTest
    @CsvSource({
        "100,  660,    0,   0, 0.2,  -3.0,  2.2,   0",
        "100,  890,    0,   0,   0,   3.3,  3.0,   0",
        "100, 1090,  300,  80,   0,   5.8,  3.4,   0",
        "100, 2200,    0,   0, 0.2, -24.6,  7.4,   1",
        "350,  350, 1700,  70, 0.2,   -99,    3, 314",
        "330,  400, 1780, 190,   0,   -53,    6, 254",
        "220,  600, 1620, 130, 0.5,   -86,   24,   2"
    })
    void theSearchFindsHiddenPeaks(
            double web,
            double height,
            double width,
            double flange,
            double poisson,
            double moment,
            double torque,
            double shear) {
        Outline outline = flange > 0 ? Outline.tee(web, height, width, flange) : Outline.rectangle(web, height);
        Section upright = Section.builder(outline, Concrete.ofClass("B30")).build();
        Settings settings = STRAIN.with(Demyanov.POISSON, poisson);
        for (int sign : new int[] {1, -1}) {
            Section section = sign > 0 ? upright : upright.turnedOver();
            Load load = Load.of(sign * moment * 1e6, torque * 1e6, shear * 1e3);
            double utilization = MODEL.prepare(section, settings)
                    .solve(load)
                    .number("utilization")
                    .orElseThrow();
            assertThat(utilization * 0.85 * 32_500e-4).isCloseTo(scan(section, load, poisson), withinPercentage(0.01));
        }
    }

    /** The greatest σ1 − m·σ2 at the middle of each flat face, 401 points of each side, and either side of each bar. */
    private static double scan(Section section, Load load, double poisson) {
        Outline outline = section.outline();
        double ratio = section.steel().modulus() / section.concrete().modulus();
        TransformedSection transformed = TransformedSection.uncracked(section, ratio);
        double axis = transformed.axisDepth();
        double gradient = load.moment() / transformed.inertia();
        double twist = Math.abs(load.torque())
                / outline.layers().stream()
                        .mapToDouble(plate -> RectangleTorsion.constant(plate.width(), plate.thickness()))
                        .sum();
        double greatest = 0;
        for (Layer plate : outline.layers()) {
            double onFlat = twist * RectangleTorsion.faceStress(plate.width(), plate.thickness(), 0);
            for (double depth : new double[] {plate.top(), plate.bottom()}) {
                if (depth == 0 || depth == outline.height() || plate.width() > outline.width()) {
                    greatest = Math.max(greatest, principal(gradient * (depth - axis), onFlat, poisson));
                }
            }
            double[] depths = DoubleStream.concat(
                            IntStream.rangeClosed(0, 400).mapToDouble(i -> plate.top() + plate.thickness() * i / 400),
                            section.barRows().stream()
                                    .flatMapToDouble(row -> DoubleStream.of(row.depth() - 1e-6, row.depth() + 1e-6))
                                    .filter(depth -> depth > plate.top() && depth < plate.bottom()))
                    .toArray();
            for (double depth : depths) {
                double moment = axis * outline.areaAbove(depth) - outline.firstMomentAbove(depth);
                for (BarRow row : section.barRows()) {
                    moment += row.depth() < depth ? ratio * row.area() * (axis - row.depth()) : 0;
                }
                double offset = depth - (plate.top() + plate.bottom()) / 2;
                double shear = twist * RectangleTorsion.faceStress(plate.thickness(), plate.width(), offset)
                        + Math.abs(load.shear()) * moment / (transformed.inertia() * plate.width());
                greatest = Math.max(greatest, principal(gradient * (depth - axis), shear, poisson));
            }
        }
        return greatest;
    }

    private static double principal(double normal, double shear, double poisson) {
        double radius = Math.sqrt(normal * normal / 4 + shear * shear);
        return normal / 2 + radius - poisson * (normal / 2 - radius);
    }

    private static Section scaledIbeam(double scale, double tensileStrength) {
        Outline outline = Outline.ibeam(150 * scale, 800 * scale, 600 * scale, 120 * scale, 300 * scale, 160 * scale);
        return Section.builder(outline, Concrete.ofClass("B30").withTensileStrength(tensileStrength))
                .cover(30 * scale)
                .bottomBars(Bars.ofArea(900 * scale * scale, 20 * scale))
                .build();
    }

    private static void expectSame(Result actual, Result expected, double times) {
        double utilization = times * expected.number("utilization").orElseThrow();
        assertThat(actual.number("utilization").orElseThrow()).isCloseTo(utilization, within(1e-9 * utilization));
        assertThat(actual.text("mode")).isEqualTo(expected.text("mode"));
        assertThat(actual.number("crack_angle").orElse(0))
                .isCloseTo(expected.number("crack_angle").orElse(0), within(1e-3));
    }
}
