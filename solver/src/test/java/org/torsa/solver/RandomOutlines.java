package org.torsa.solver;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.BoxGirder;
import org.torsa.solver.section.InvalidSectionException;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Point;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;

/** Seeded buildable sections whose outlines are not plain. */
public final class RandomOutlines {
    public static final String DOUBLE_TEE = "POLYGON ((-1200 700, 1200 700, 1200 600, 720 600, 690 0, 510 0, 480 600, "
            + "-480 600, -510 0, -690 0, -720 600, -1200 600))";

    /** A deck with a crossfall of 2.5 % to each side, over one cell with leaning webs. */
    public static final String CROSSFALL =
            "POLYGON ((-2000 0, 2000 0, 2500 1900, 5000 2075, 5000 2275, 0 2400, -5000 2275, "
                    + "-5000 2075, -2500 1900), (-1650 250, 1650 250, 2100 1950, 1500 2080, 0 2120, -1500 2080, -2100 1950))";

    private static final List<String> POLYGONS = List.of(
            DOUBLE_TEE,
            CROSSFALL,
            "POLYGON ((-150 0, 150 0, 300 800, -300 800))",
            "POLYGON ((-300 0, 300 0, 300 180, 100 380, 100 1200, 500 1300, 500 1400, -500 1400, -500 1300, -100 1200, "
                    + "-100 380, -300 180))",
            "POLYGON ((0 0, 3000 0, 3000 1400, 2650 1400, 2650 300, 350 300, 350 1400, 0 1400))");

    private final SplittableRandom random;

    public RandomOutlines(long seed) {
        random = new SplittableRandom(seed);
    }

    /** The same figure as a polygon, after moving each point. */
    public static Outline asPolygon(Outline outline, UnaryOperator<Point> move) {
        return Outline.polygon(outline.edges().stream()
                .map(line -> line.stream()
                        .map(move)
                        .map(point -> point.x() + " " + -point.depth())
                        .collect(Collectors.joining(", ", "(", ")")))
                .collect(Collectors.joining(", ", "POLYGON (", ")")));
    }

    public Section section() {
        while (true) {
            try {
                return reinforced(outline());
            } catch (InvalidSectionException doesNotFit) {
                // Draw again.
            }
        }
    }

    private Outline outline() {
        double height = random.nextDouble(500, 1200);
        return switch (random.nextInt(8)) {
            case 0 -> Outline.ell(0.45 * height, height, height * random.nextDouble(0.8, 2), 0.2 * height);
            case 1 -> Outline.circle(height);
            case 2 -> Outline.ring(2 * height, random.nextDouble(200, 350));
            case 3, 4 -> Outline.polygon(POLYGONS.get(random.nextInt(POLYGONS.size())));
            default -> girder(2.5 * height);
        };
    }

    private Outline girder(double height) {
        int cells = random.nextInt(1, 4);
        double width = height * cells * random.nextDouble(1, 1.8);
        double deck = random.nextDouble(220, 350);
        Outline box = Outline.box(width, height, random.nextDouble(250, 500), deck, random.nextDouble(200, 350))
                .withFlangeWidths(width + random.nextDouble(1000, 5000), width);
        double haunch = random.nextBoolean() ? 0 : random.nextDouble(100, 200);
        return BoxGirder.from(box)
                .cells(cells, random.nextDouble(250, 400))
                .soffitWidth(width - height * random.nextDouble(-0.1, 0.8))
                .haunches(2 * haunch, haunch)
                .overhangTip(deck * random.nextDouble(0.6, 1))
                .build();
    }

    private Section reinforced(Outline outline) {
        int webs = outline.edges().size();
        return Section.builder(outline, Concrete.ofCharacteristicStrength(random.nextDouble(25, 65)))
                .cover(random.nextDouble(20, 45))
                .stirrups(Stirrups.ofDiameter(random.nextInt(4, 9) * 2, random.nextDouble(80, 250))
                        .withLegs(webs > 1 && random.nextBoolean() ? 2 * webs : 2))
                .bottomBars(bars(outline.area() * random.nextDouble(0.002, 0.015), 1))
                .topBars(bars(outline.area() * random.nextDouble(0.001, 0.01), 1))
                .sideBars(random.nextBoolean() ? Bars.NONE : bars(outline.area() * random.nextDouble(0.001, 0.003), 2))
                .build();
    }

    private Bars bars(double area, int faces) {
        double diameter = new double[] {16, 20, 25, 32}[random.nextInt(4)];
        int count = (int) Math.max(2 / faces, Math.round(area / faces / (Math.PI * diameter * diameter / 4)));
        return random.nextInt(4) == 0 ? Bars.ofArea(area, diameter) : Bars.ofCount(count, diameter);
    }
}
