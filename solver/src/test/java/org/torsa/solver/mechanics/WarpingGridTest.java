package org.torsa.solver.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.torsa.solver.geometry.Region;
import org.torsa.solver.geometry.Ring;
import org.torsa.solver.mechanics.warping.Warping;
import org.torsa.solver.section.Outline;

/** Boxes, tees and I-beams against finite differences. */
class WarpingGridTest {
    /** Outlines of each family; the manual's figures are for -Doutlines=200, which also prints them. */
    private static final int OUTLINES = Integer.getInteger("outlines", 8);

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void boxes() {
        compare("boxes", () -> {
            double width = between(400, 4000);
            double wall = Math.min(width, 1000) * between(0.03, 0.25);
            return Outline.box(
                            width,
                            1000,
                            wall,
                            Math.min(300, wall * between(0.5, 2)),
                            Math.min(300, wall * between(0.5, 2)))
                    .withFlangeWidths(width * (random.nextBoolean() ? 1 : 1 + between(0.01, 2)), width);
        });
    }

    @Test
    void tees() {
        compare("tees", () -> {
            double web = between(100, 800);
            return Outline.tee(web, 1000, web * between(1.2, 10), between(80, 400));
        });
    }

    @Test
    void ibeams() {
        compare("I-beams", () -> {
            double web = between(80, 400);
            return Outline.ibeam(
                    web, 1000, web * between(1.2, 8), between(80, 300), web * between(1.2, 8), between(80, 300));
        });
    }

    @Test
    void theSideOfADeepFlangeGoverns() {
        Warping warping = Warping.of(region(Outline.tee(20, 1000, 200, 800)));
        double flangeAlone = RectangleTorsion.faceStress(800, 200, 0) / RectangleTorsion.constant(200, 800);
        assertThat(warping.greatestFaceStress()).isCloseTo(flangeAlone, withinPercentage(1));
    }

    private static void compare(String family, Supplier<Outline> outlines) {
        DoubleSummaryStatistics constant = new DoubleSummaryStatistics();
        DoubleSummaryStatistics stress = new DoubleSummaryStatistics();
        DoubleSummaryStatistics greatest = new DoubleSummaryStatistics();
        for (int i = 0; i < OUTLINES; i++) {
            Outline outline = outlines.get();
            SaintVenant grid = PrandtlGrid.solve(outline, 16);
            Warping warping = Warping.of(region(outline));
            double midWeb = (outline.topFlange() + outline.height() - outline.bottomFlange()) / 2;
            constant.accept(100 * (warping.constant() / grid.constant() - 1));
            stress.accept(100 * (warping.stressAt(0, 0) / grid.topStress() - 1));
            stress.accept(100 * (warping.stressAt(0, outline.height()) / grid.bottomStress() - 1));
            stress.accept(100 * (warping.stressAt(outline.width() / 2, midWeb) / grid.webStress() - 1));
            // In a flange less than twice as wide as deep the side face may govern, and the grid does not report it.
            if (outline.topWidth() >= 2 * outline.topFlange() && outline.bottomWidth() >= 2 * outline.bottomFlange()) {
                greatest.accept(100 * (warping.greatestFaceStress() * grid.modulus() - 1));
            }
            assertThat(warping.greatestFaceStress() * grid.modulus()).isGreaterThan(0.99);
        }
        String errors = String.format(
                "%s: J %.2f to %.2f %%, stresses %.2f to %.2f %%, greatest over mid-face %.1f to %.1f %%, mean %.1f %%",
                family,
                constant.getMin(),
                constant.getMax(),
                stress.getMin(),
                stress.getMax(),
                greatest.getMin(),
                greatest.getMax(),
                greatest.getAverage());
        if (System.getProperty("outlines") != null) {
            System.out.println(errors);
        }
        assertThat(Math.max(-constant.getMin(), constant.getMax())).as(errors).isLessThan(0.2);
        assertThat(Math.max(-stress.getMin(), stress.getMax())).as(errors).isLessThan(1);
        assertThat(greatest.getMax()).as(errors).isBetween(-1.0, 2.0);
    }

    private static Region region(Outline outline) {
        double web = outline.width() / 2;
        double top = outline.topWidth() / 2;
        double bottom = outline.bottomFlange() > 0 ? outline.bottomWidth() / 2 : web;
        double upper = outline.topFlange();
        double lower = outline.height() - outline.bottomFlange();
        Ring shell = mirrored(top, 0, top, upper, web, upper, web, lower, bottom, lower, bottom, outline.height());
        double inner = web - outline.wall();
        return new Region(shell, outline.isHollow() ? List.of(mirrored(inner, upper, inner, lower)) : List.of());
    }

    private static Ring mirrored(double... right) {
        double[] both = new double[2 * right.length];
        for (int i = 0; i < right.length; i += 2) {
            both[i] = right[i];
            both[i + 1] = right[i + 1];
            both[both.length - 2 - i] = -right[i];
            both[both.length - 1 - i] = right[i + 1];
        }
        return Ring.of(both);
    }

    private double between(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
