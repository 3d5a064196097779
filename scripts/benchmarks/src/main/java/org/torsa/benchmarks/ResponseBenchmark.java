package org.torsa.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.RunnerException;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Settings;
import org.torsa.solver.papers.karpenko.Karpenko;
import org.torsa.solver.papers.response.Response;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;

/**
 * The cost of {@code response} beside {@code karpenko}, on a bridge girder and three beams under loads from none to
 * failure: with each section prepared once, as in a grid, and once for every case, as in a sample.
 */
@State(Scope.Benchmark)
public class ResponseBenchmark {
    private static final Model RESPONSE = new Response();
    private static final Model KARPENKO = new Karpenko();
    private static final int STEPS = 10;

    private record Beam(Section section, List<Load> loads) {}

    private final List<Beam> beams = List.of(
            beam(Outline.box(3000, 1800, 300, 250, 250).withFlangeWidths(6000, 3000), 56, 12, 4),
            beam(Outline.box(1200, 1500, 200), 14, 4, 2),
            beam(Outline.rectangle(400, 700), 4, 1, 2),
            beam(Outline.tee(400, 900, 1200, 180), 5, 2, 2));

    private static Beam beam(Outline outline, int bottomBars, int sideBars, int legs) {
        Section section = Section.builder(outline, Concrete.ofClass("C35/45"))
                .bottomBars(Bars.ofCount(bottomBars, 25))
                .topBars(Bars.ofCount(bottomBars, 16))
                .sideBars(Bars.ofCount(sideBars, 16))
                .stirrups(Stirrups.ofDiameter(12, 125).withLegs(legs))
                .build();
        double barForce = section.bottomBars().area() * section.steel().barYield();
        double flow = section.stirrups().legAreaPerLength() * section.steel().stirrupYield() * legs / 2;
        List<Load> loads = new ArrayList<>();
        for (int shear = 0; shear < 3; shear++) {
            for (int moment = 0; moment < STEPS; moment++) {
                for (int torque = 0; torque < STEPS; torque++) {
                    loads.add(Load.of(
                            barForce * outline.height() * moment / STEPS,
                            2 * flow * section.hoop().area() * torque / STEPS,
                            flow * outline.height() * shear / 3));
                }
            }
        }
        return new Beam(section, loads);
    }

    @Benchmark
    public void responseInAGrid(Blackhole results) {
        solve(RESPONSE, true, results);
    }

    @Benchmark
    public void karpenkoInAGrid(Blackhole results) {
        solve(KARPENKO, true, results);
    }

    @Benchmark
    public void responseInASample(Blackhole results) {
        solve(RESPONSE, false, results);
    }

    @Benchmark
    public void karpenkoInASample(Blackhole results) {
        solve(KARPENKO, false, results);
    }

    private void solve(Model model, boolean sharesSection, Blackhole results) {
        for (Beam beam : beams) {
            Analysis shared = model.prepare(beam.section(), Settings.DEFAULT);
            for (Load load : beam.loads()) {
                Analysis analysis = sharesSection ? shared : model.prepare(beam.section(), Settings.DEFAULT);
                results.consume(analysis.solve(load));
            }
        }
    }

    public static void main(String[] args) throws RunnerException {
        Map<String, Double> rates = Jmh.rates(ResponseBenchmark.class);
        int cases = new ResponseBenchmark()
                .beams.stream().mapToInt(beam -> beam.loads().size()).sum();
        for (String kind : List.of("Grid", "Sample")) {
            double response = cases * Objects.requireNonNull(rates.get("responseInA" + kind));
            double karpenko = cases * Objects.requireNonNull(rates.get("karpenkoInA" + kind));
            System.out.printf(
                    Locale.ROOT,
                    "in a %s: response %,.0f cases/s, karpenko %,.0f cases/s; cost of response / karpenko: %.1f%n",
                    kind.toLowerCase(Locale.ROOT),
                    response,
                    karpenko,
                    karpenko / response);
        }
    }
}
