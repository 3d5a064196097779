package org.torsa.jobs.optimize.girder;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.torsa.jobs.numerics.search.Problem;
import org.torsa.jobs.numerics.search.Score;
import org.torsa.jobs.optimize.layout.Choices;
import org.torsa.jobs.optimize.layout.Layouts;
import org.torsa.jobs.optimize.limits.Checklist;
import org.torsa.jobs.optimize.limits.Demand;
import org.torsa.jobs.optimize.limits.Limit;
import org.torsa.jobs.study.cases.CaseValues;

/** The choice of what stays the same along a girder, such as diameters. Each is scored by its best division into zones. */
public final class GirderProblem implements Problem {
    private static final long serialVersionUID = 1;

    private final Girder girder;
    private final Layouts sections;
    private final Choices common;
    private final Choices zoned;
    private final List<Checklist> stations;

    public GirderProblem(Girder girder, Layouts sections, List<Limit> limits, List<Demand> demands) {
        this.girder = girder;
        this.sections = sections;
        this.common = sections.choices().only(field -> !Girder.ZONE_FIELDS.contains(field));
        this.zoned = sections.choices().only(Girder.ZONE_FIELDS::contains);
        Map<Double, List<Demand>> byStation =
                demands.stream().collect(Collectors.groupingBy(Demand::station, TreeMap::new, Collectors.toList()));
        this.stations = byStation.values().stream()
                .map(here -> new Checklist(limits, here))
                .toList();
    }

    @Override
    public int[] variables() {
        return common.variables();
    }

    @Override
    public Score score(int[] levels, double toBeat) {
        Stretches stretches = stretches(levels);
        double steel = new Zoning(girder, stretches).best().map(girder::steel).orElse(Double.POSITIVE_INFINITY);
        double violation = Double.isFinite(steel) ? 0 : Math.max(Double.MIN_NORMAL, stretches.shortfall());
        return new Score(steel, violation, 0, stretches.evaluations());
    }

    /** The zones behind a score that passes. */
    public List<Zone> zones(int[] levels) {
        return new Zoning(girder, stretches(levels)).best().orElseThrow();
    }

    /** The choice that a section has made. */
    public int[] levelsOf(CaseValues section) {
        return common.levelsOf(section);
    }

    private Stretches stretches(int[] levels) {
        return new Stretches(
                girder, new Layouts(common.apply(levels, sections.fixed()), zoned, sections.ties()), stations);
    }
}
