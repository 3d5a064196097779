package org.torsa.benchmarks;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.RunnerException;
import org.torsa.jobs.io.results.Json;
import org.torsa.solver.Models;
import org.torsa.solver.codes.Bending;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;
import org.torsa.solver.section.Tendon;

/** As {@link BendingBenchmark}, for four prestressed polygons with no axial force and with a compression. */
@State(Scope.Thread)
public class PrestressBenchmark {
    private static final int CASES = 8;
    private static final List<String> OUTLINES = List.of(
            "POLYGON ((330 0, 330 180, 100 330, 100 1150, 300 1250, 300 1400, -300 1400, -300 1250, -100 1150, -100 330, -330 180, -330 0))",
            "POLYGON ((1000 0, 1400 1600, -1400 1600, -1000 0), (800 200, -800 200, -1100 1400, 1100 1400))",
            "POLYGON ((2000 0, 2550 2200, 5000 2200, 5000 2450, -5000 2450, -5000 2200, -2550 2200, -2000 0),"
                    + " (1655 220, -1655 220, -2150 2200, 2150 2200))",
            "POLYGON ((4600 0, 5250 1650, 7500 1800, 7500 2000, -7500 2000, -7500 1800, -5250 1650, -4600 0),"
                    + " (2200 220, 2200 1750, 4900 1750, 4300 220), (-2200 220, -4300 220, -4900 1750, -2200 1750),"
                    + " (-1850 220, -1850 1750, 1850 1750, 1850 220))");

    private final Model ec2 = Models.named("ec2");
    private final List<Case> cases = OUTLINES.stream()
            .map(PrestressBenchmark::section)
            .flatMap(section ->
                    List.of(
                            new Case(section, 0),
                            new Case(section, -3 * section.outline().area()))
                            .stream())
            .toList();
    private final List<Analysis> prepared = cases.stream()
            .map(one -> ec2.prepare(one.section, Settings.DEFAULT))
            .toList();

    private record Case(Section section, double axial) {
        /** Well within the resistance, and in proportion to the section. */
        Load load() {
            double force = section.outline().area();
            double height = section.outline().height();
            return Load.of(2 * force * height, 0.1 * force * height, 0.5 * force)
                    .withAxial(axial);
        }
    }

    /** The bending resistance, with the axial resistance beside it. */
    @Benchmark
    @OperationsPerInvocation(CASES)
    public void bending(Blackhole sink) {
        for (Case one : cases) {
            double fcd = one.section.concrete().strength() / 1.5;
            sink.consume(Bending.byParabola(one.section, one.axial, fcd, 1.15, Tendon::stress, Settings.DEFAULT));
        }
    }

    /** All that the model gives for a section that it has not met, for both faces. */
    @Benchmark
    @OperationsPerInvocation(CASES)
    public void wholeModel(Blackhole sink) {
        for (Case one : cases) {
            sink.consume(ec2.prepare(one.section, Settings.DEFAULT).solve(one.load()));
        }
    }

    /** One more load with the same axial force, on a section that is prepared. */
    @Benchmark
    @OperationsPerInvocation(CASES)
    public void furtherLoad(Blackhole sink) {
        for (int i = 0; i < CASES; i++) {
            sink.consume(prepared.get(i).solve(cases.get(i).load()));
        }
    }

    public static void main(String[] args) throws IOException, RunnerException {
        List<Map<String, Object>> sections = new PrestressBenchmark()
                .cases.stream()
                        .map(one -> PeerSection.of(one.section, one.axial))
                        .toList();
        Json.MAPPER.writeValue(
                new File(args[0]), Map.of("sections", sections, "rates", Jmh.rates(PrestressBenchmark.class)));
    }

    private static Section section(String wkt) {
        Outline outline = Outline.polygon(wkt);
        double area = outline.area();
        return Section.builder(outline, Concrete.ofClass("C45/55"))
                .bottomBars(Bars.ofArea(0.002 * area, 25))
                .topBars(Bars.ofArea(0.001 * area, 25))
                .stirrups(Stirrups.ofDiameter(16, 150))
                .tendon(Tendon.builder(0.004 * area, 0.88 * outline.height(), 1100)
                        .build())
                .build();
    }
}
