package org.torsa.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.torsa.jobs.compute.workers.Workers;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.numerics.search.Effort;
import org.torsa.jobs.numerics.search.Found;
import org.torsa.jobs.numerics.search.Problem;
import org.torsa.jobs.numerics.search.Score;
import org.torsa.jobs.numerics.search.Search;
import org.torsa.jobs.optimize.Optimization;
import org.torsa.jobs.optimize.layout.SectionProblem;
import org.torsa.jobs.study.StudyFile;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.InvalidCaseException;

/** Seeded studies of all four shapes, with 10⁵ to 10⁶ layouts each, and their optima by enumeration. */
final class DesignProblems {
    static final int SEEDS = 5;

    private static final List<String> SHAPES = List.of("rectangle", "box", "tee", "ibeam");
    private static final List<String> CONCRETES = List.of("C25/30", "C30/37", "C40/50", "C50/60");
    private static final List<String> STRENGTHS = List.of("ec2", "ec2", "karpenko", "ec2", "[ec2, karpenko]");

    private DesignProblems() {}

    /** A problem, and the steel of its lightest layout that passes. */
    record Solved(String name, SectionProblem problem, double optimum) {
        /** Torsa's search, with its defaults. */
        Found search(long seed) throws IOException {
            Effort effort = Effort.ofSection(problem, Effort.DEFAULT_ISLANDS, Effort.DEFAULT_POPULATION);
            return new Search(problem, effort, seed, Workers.HERE).run(List.of());
        }
    }

    /** Draws studies into a folder, and keeps those in which something passes. */
    static List<Solved> draw(int count, long seed, Path folder) throws IOException, InvalidCaseException {
        SplittableRandom random = new SplittableRandom(seed);
        List<Solved> solved = new ArrayList<>();
        while (solved.size() < count) {
            String name = SHAPES.get(solved.size() % SHAPES.size()) + "-" + (solved.size() + 1);
            Path file = Files.writeString(folder.resolve(name + ".yaml"), study(solved.size(), random));
            try (Optimization study =
                    Optimization.read(StudyFile.read(InputFile.of(Location.of(file.toString())), Catalog.DEFAULT))) {
                SectionProblem problem = study.firstSection();
                boolean rightSize = problem.layouts() >= 100_000 && problem.layouts() <= 1_000_000;
                double optimum = rightSize ? enumerate(problem) : Double.NaN;
                if (optimum < Double.MAX_VALUE) {
                    solved.add(new Solved(name, problem, optimum));
                }
            }
        }
        return solved;
    }

    /** Weighs every layout, and checks each that is no heavier than the best so far. */
    private static double enumerate(Problem problem) {
        double least = Double.MAX_VALUE;
        long layouts = problem.layouts();
        // A prime stride visits every layout once, and meets light ones that pass sooner than counting up does.
        for (long visit = 0; visit < layouts; visit++) {
            Score score = problem.score(problem.layout(visit * 1_000_003 % layouts), least);
            least = score.passes() ? Math.min(least, score.cost()) : least;
        }
        return least;
    }

    private static String study(int number, SplittableRandom random) {
        String shape = SHAPES.get(number % SHAPES.size());
        boolean box = shape.equals("box");
        int width = box ? 100 * random.nextInt(8, 15) : 50 * random.nextInt(6, 11);
        int height = box ? 100 * random.nextInt(9, 16) : 50 * random.nextInt(12, 21);
        String parts = switch (shape) {
            case "box" -> ", wall_mm: " + 20 * random.nextInt(9, 13);
            case "tee" -> ", top_flange_mm: 160, top_flange_width_mm: " + 3 * width;
            case "ibeam" ->
                ", top_flange_mm: 160, bottom_flange_mm: 200, top_flange_width_mm: " + 3 * width
                        + ", bottom_flange_width_mm: " + 2 * width;
            default -> "";
        };
        boolean choosesHeight = number % 7 == 6;
        // Loads as stresses in MPa on the gross section, so that they suit its size.
        double moment = random.nextDouble(0.8, box ? 2 : 3) * width * height * height / 1e6;
        double torque = random.nextDouble(0.1, box ? 0.5 : 0.7) * width * width * height / 1e6;
        double shear = random.nextDouble(0.1, box ? 0.4 : 1) * width * height / 1e3;
        StringBuilder loads = new StringBuilder(load("ultimate", moment, torque, shear));
        if (random.nextBoolean()) {
            loads.append(load("ultimate", -random.nextDouble(0.2, 0.6) * moment, 0.6 * torque, 1.2 * shear));
        }
        boolean cracks = number % 3 != 0;
        if (cracks) {
            loads.append(load("service", 0.6 * moment, 0.5 * torque, 0.6 * shear));
        }
        return String.format(
                Locale.ROOT,
                """
                kind: optimize
                case: {shape: %s, width_mm: %d, concrete: %s%s%s%s}
                choose:
                  bottom_bar_count: {from: 2, to: %d, step: 1}
                  bottom_bar_mm: [16, 20, 25, 32]
                  top_bar_count: {from: 2, to: %d, step: 1}
                  top_bar_mm: [12, 16, 20]
                  side_bar_count: {from: 1, to: %d, step: 1}
                  %s
                  stirrup_mm: [8, 10, 12, 14]
                  stirrup_spacing_mm: {from: 75, to: 300, step: 25}
                loads:
                %slimits: {strength: %s, detailing: %s%s}
                """,
                shape,
                width,
                CONCRETES.get(random.nextInt(CONCRETES.size())),
                parts,
                choosesHeight ? ", side_bar_mm: 12" : ", height_mm: ",
                choosesHeight ? "" : height,
                box ? random.nextInt(16, 23) : random.nextInt(8, 14),
                box ? random.nextInt(8, 12) : random.nextInt(6, 10),
                box ? 5 : random.nextInt(3, 5),
                choosesHeight
                        ? "height_mm: [" + (height - 100) + ", " + (height - 50) + ", " + height + "]"
                        : "side_bar_mm: [10, 14]",
                loads,
                STRENGTHS.get(number % STRENGTHS.size()),
                number % 6 == 5 ? "none" : "ec2",
                cracks ? ", crack_width_mm: " + (random.nextBoolean() ? 0.2 : 0.3) : "");
    }

    private static String load(String state, double moment, double torque, double shear) {
        return String.format(
                Locale.ROOT,
                "  - {limit_state: %s, moment_knm: %.0f, torque_knm: %.0f, shear_kn: %.0f}\n",
                state,
                moment,
                torque,
                shear);
    }
}
