package org.torsa.jobs.optimize;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.torsa.jobs.compute.workers.Workers;
import org.torsa.jobs.numerics.search.Candidate;
import org.torsa.jobs.numerics.search.Effort;
import org.torsa.jobs.numerics.search.Found;
import org.torsa.jobs.numerics.search.Search;
import org.torsa.jobs.optimize.Design.Piece;
import org.torsa.jobs.optimize.girder.Girder;
import org.torsa.jobs.optimize.girder.GirderProblem;
import org.torsa.jobs.optimize.girder.Schedule;
import org.torsa.jobs.optimize.girder.Zone;
import org.torsa.jobs.optimize.layout.Layouts;
import org.torsa.jobs.optimize.layout.Remedy;
import org.torsa.jobs.optimize.layout.SectionProblem;
import org.torsa.jobs.optimize.layout.SectionProblem.Scale;
import org.torsa.jobs.optimize.limits.Checklist;
import org.torsa.jobs.optimize.limits.Demand;
import org.torsa.jobs.optimize.limits.Inspection;
import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.jobs.study.cases.InvalidCaseException;

/** Takes one case through its search. Every case has the study's seed, so its place in the study has no say. */
final class Designer {
    private final OptimizeStudy study;
    private final CaseValues fixed;
    private final Layouts sections;
    private final List<Demand> demands;
    private final Workers workers;

    private Designer(OptimizeStudy study, CaseValues fixed, Workers workers) throws InvalidCaseException {
        this.study = study;
        this.fixed = fixed;
        this.sections = study.layouts(fixed);
        this.demands = study.demands(fixed);
        this.workers = workers;
    }

    static Design design(OptimizeStudy study, CaseValues fixed, Workers workers) throws IOException {
        Girder girder = study.girder();
        try {
            Designer designer = new Designer(study, fixed, workers);
            return girder == null ? designer.section() : designer.girder(girder);
        } catch (InvalidCaseException e) {
            return Design.impossible(fixed, String.valueOf(e.getMessage()), null);
        }
    }

    /** The fields, with their values, that make an infeasible design's layout pass; none if none are found. */
    static List<String> remedy(OptimizeStudy study, Design design) {
        CaseValues nearest = study.layouts(design.fixed())
                .values(Objects.requireNonNull(design.uniform()).best().levels());

        CaseValues mended = Remedy.of(nearest, study.limits(), design.loads()).orElse(nearest);
        return Fields.OF_A_CASE.stream()
                .filter(field -> mended.has(field) && mended.get(field) != nearest.get(field))
                .map(field -> field + ": " + field.format(mended.get(field)))
                .toList();
    }

    private Design section() throws IOException {
        Search search = uniformSearch(Scale.BARE);
        Found found = study.search().pareto() ? search.runWithTradeOff() : search.run(List.of());
        if (!found.best().score().isBuildable()) {
            return unbuildable(found);
        }
        Piece piece = recheck(found.best());
        List<Piece> front = found.front().stream().map(this::recheck).toList();
        return new Design(fixed, List.of(piece), Scale.BARE.weigh(piece.built()), null, null, found, null, front);
    }

    /** Where no zones pass, the nearest uniform layout shows what is broken, and where. */
    private Design girder(Girder girder) throws IOException {
        Found uniform =
                uniformSearch(built -> girder.steel(girder.uniform(built))).run(List.of());
        if (!uniform.best().score().isBuildable()) {
            return unbuildable(uniform);
        }
        GirderProblem problem = new GirderProblem(girder, sections, study.limits(), demands);
        SearchOptions options = study.search();
        Found zoned = new Search(
                        problem, Effort.ofGirder(options.islands(), options.population()), options.seed(), workers)
                .run(List.of(problem.levelsOf(sections.values(uniform.best().levels()))));
        boolean zonesWin = zoned.best().score().passes()
                && zoned.best().score().compareTo(uniform.best().score()) < 0;
        List<Zone> zones = zonesWin ? problem.zones(zoned.best().levels()) : girder.uniform(build(uniform.best()));
        List<Piece> pieces = zones.stream().map(this::recheck).toList();
        return new Design(
                fixed, pieces, girder.steel(zones), null, Schedule.of(zones, girder.bond()), uniform, zoned, List.of());
    }

    private Search uniformSearch(Scale scale) {
        SectionProblem problem = new SectionProblem(sections, new Checklist(study.limits(), demands), scale);
        SearchOptions options = study.search();
        return new Search(
                problem, Effort.ofSection(problem, options.islands(), options.population()), options.seed(), workers);
    }

    private Design unbuildable(Found found) {
        String reason = "its laps would be longer than a stock bar";
        try {
            Case.of(sections.values(found.best().levels()));
        } catch (InvalidCaseException e) {
            reason = e.getMessage();
        }
        return Design.impossible(fixed, "no layout can be built; with the least of every choice, " + reason, found);
    }

    private Case build(Candidate layout) {
        return sections.build(layout.levels()).orElseThrow();
    }

    /** From scratch: nothing that the search remembered has a part in the findings. */
    private Piece recheck(Candidate layout) {
        return piece(Double.NaN, Double.NaN, build(layout), demands);
    }

    private Piece recheck(Zone zone) {
        List<Demand> within = demands.stream()
                .filter(demand -> demand.station() >= zone.from() && demand.station() <= zone.to())
                .toList();
        return piece(zone.from(), zone.to(), zone.built(), within);
    }

    private Piece piece(double from, double to, Case built, List<Demand> loads) {
        return new Piece(from, to, built, new Checklist(study.limits(), loads).verdict(new Inspection(built)));
    }
}
