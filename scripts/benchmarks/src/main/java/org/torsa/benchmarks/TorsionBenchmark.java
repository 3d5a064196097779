package org.torsa.benchmarks;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.torsa.jobs.io.results.Json;
import org.torsa.solver.geometry.Polygons;
import org.torsa.solver.geometry.Region;
import org.torsa.solver.geometry.Ring;
import org.torsa.solver.mechanics.warping.Warping;

/**
 * Saint-Venant torsion of the outlines in the table of its first argument. Writes J and the processor time of each to
 * the JSON file of its second, for {@code peers/torsion.py} to set sectionproperties beside them.
 */
public final class TorsionBenchmark {
    /** The first rounds warm the JVM up, and the best counts, as it does for the peer. */
    private static final int ROUNDS = 10;

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    record Timing(double constant, double seconds, double secondsWithStresses) {
        Timing best(Timing other) {
            return new Timing(
                    constant,
                    Math.min(seconds, other.seconds),
                    Math.min(secondsWithStresses, other.secondsWithStresses));
        }
    }

    /** Each solve is of the outline at a new offset, so that the cache never answers. */
    private int offset;

    private TorsionBenchmark() {}

    public static void main(String[] args) throws IOException {
        TorsionBenchmark benchmark = new TorsionBenchmark();
        List<String> lines = Files.readAllLines(Path.of(args[0]));
        Map<String, Timing> timings = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (String line : lines.subList(1, lines.size())) {
                Region region = Polygons.ofWkt(line.substring(line.indexOf('"') + 1, line.lastIndexOf('"')));
                Timing timing = new Timing(
                        Warping.of(region).constant(),
                        benchmark.seconds(region, 200, Warping::constant),
                        benchmark.seconds(region, 3, Warping::greatestFaceStress));
                timings.merge(line.substring(0, line.indexOf(',')), timing, Timing::best);
            }
        }
        Json.MAPPER.writeValue(new File(args[1]), timings);
    }

    private double seconds(Region region, int solves, ToDoubleFunction<Warping> result) {
        long start = THREADS.getCurrentThreadCpuTime();
        for (int i = 0; i < solves; i++) {
            offset++;
            Region moved = new Region(
                    moved(region.shell()),
                    region.holes().stream().map(this::moved).toList());
            if (!(result.applyAsDouble(Warping.of(moved)) > 0)) {
                throw new IllegalStateException("a result is not positive");
            }
        }
        return (THREADS.getCurrentThreadCpuTime() - start) / 1e9 / solves;
    }

    private Ring moved(Ring ring) {
        double[] coordinates = new double[2 * ring.size()];
        for (int i = 0; i < ring.size(); i++) {
            coordinates[2 * i] = ring.x(i) + offset;
            coordinates[2 * i + 1] = ring.depth(i);
        }
        return Ring.of(coordinates);
    }
}
