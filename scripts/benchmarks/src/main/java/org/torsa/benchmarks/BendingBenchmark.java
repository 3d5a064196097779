package org.torsa.benchmarks;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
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
import org.torsa.solver.material.Concrete;
import org.torsa.solver.mechanics.ConcreteLaw;
import org.torsa.solver.mechanics.SectionIntegrator;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;

/**
 * The EN 1992-1-1 bending resistance of twelve sections. Writes the sections, their resistances and the rates to the JSON
 * file in its argument, for {@code peers/bending.py} to set structuralcodes beside them.
 */
@State(Scope.Thread)
public class BendingBenchmark {
    private static final int SECTIONS = 12;

    private final Model ec2 = Models.named("ec2");
    private final Model truss = Models.named("truss");
    private final Settings nominal = Settings.DEFAULT.withBasis(Basis.NOMINAL);
    private final List<Section> sections = sections();
    private final List<Analysis> prepared = sections.stream()
            .map(section -> ec2.prepare(section, Settings.DEFAULT))
            .toList();
    private final Load moment = Load.of(200e6, 0, 0);
    private final Load combined = Load.of(200e6, 30e6, 150e3);

    /** The bending resistance and nothing else, as the peer gives it. */
    @Benchmark
    @OperationsPerInvocation(SECTIONS)
    public void bending(Blackhole sink) {
        for (Section section : sections) {
            double fck = section.concrete().strength();
            sink.consume(SectionIntegrator.bending(
                    section,
                    ConcreteLaw.Parabola.ofClass(fck, fck / 1.5),
                    section.steel().barYield() / 1.15,
                    section.steel().barYield() / 1.15));
        }
    }

    /** All that the model gives for a section that it has not met: three resistances, crack width and detailing. */
    @Benchmark
    @OperationsPerInvocation(SECTIONS)
    public void wholeModel(Blackhole sink) {
        for (Section section : sections) {
            sink.consume(ec2.prepare(section, Settings.DEFAULT).solve(moment));
        }
    }

    /** One more load, of M, T and V, on a section that is prepared. */
    @Benchmark
    @OperationsPerInvocation(SECTIONS)
    public void furtherLoad(Blackhole sink) {
        for (Analysis analysis : prepared) {
            sink.consume(analysis.solve(combined));
        }
    }

    /** The best estimate of strength, twist and curvature under M, T and V, for a section that it has not met. */
    @Benchmark
    @OperationsPerInvocation(SECTIONS)
    public void trussNominal(Blackhole sink) {
        solveTruss(nominal, sink);
    }

    /** The same on the design basis, where the nominal failure is found as well, for the deformations. */
    @Benchmark
    @OperationsPerInvocation(SECTIONS)
    public void trussDesign(Blackhole sink) {
        solveTruss(Settings.DEFAULT, sink);
    }

    private void solveTruss(Settings settings, Blackhole sink) {
        for (Section section : sections) {
            sink.consume(truss.prepare(section, settings)
                    .solve(combined)
                    .number("utilization")
                    .orElseThrow());
        }
    }

    public static void main(String[] args) throws IOException, RunnerException {

        List<Map<String, Object>> sections =
                sections().stream().map(section -> PeerSection.of(section, 0)).toList();
        Json.MAPPER.writeValue(
                new File(args[0]), Map.of("sections", sections, "rates", Jmh.rates(BendingBenchmark.class)));
    }

    /** Four shapes, each lightly, ordinarily and heavily reinforced, the second time in high-strength concrete. */
    private static List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        for (Outline outline : List.of(
                Outline.rectangle(300, 600),
                Outline.tee(300, 700, 900, 120),
                Outline.ibeam(200, 900, 600, 120, 500, 220),
                Outline.box(1200, 1500, 200))) {
            sections.add(section(outline, "C30/37", 0.004));
            sections.add(section(outline, "C70/85", 0.015));
            sections.add(section(outline, "C25/30", 0.025));
        }
        return sections;
    }

    private static Section section(Outline outline, String concrete, double barRatio) {
        int bars = (int) Math.ceil(barRatio * outline.area() / (Math.PI * 25 * 25 / 4));
        return Section.builder(outline, Concrete.ofClass(concrete))
                .bottomBars(Bars.ofCount(bars, 25))
                .topBars(Bars.ofCount(2, 16))
                .stirrups(Stirrups.ofDiameter(10, 150))
                .build();
    }
}
