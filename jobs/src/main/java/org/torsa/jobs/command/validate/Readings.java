package org.torsa.jobs.command.validate;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.solver.model.Load;

/** A beam fails once, so one that was measured at several levels of the same loading was read on the way. */
final class Readings {
    private Readings() {}

    /** The {@code case_id} of each such reading. */
    static Set<Long> among(List<Specimen> undecided) {
        Set<Long> readings = new HashSet<>();
        for (List<Specimen> alike : undecided.stream()
                .collect(Collectors.groupingBy(Readings::beam))
                .values()) {
            for (Specimen specimen : alike) {
                if (alike.stream().anyMatch(other -> isOtherLevel(specimen.load(), other.load()))) {
                    readings.add(specimen.caseId());
                }
            }
        }
        return readings;
    }

    /** All that a row says of the beam itself. */
    private static List<String> beam(Specimen specimen) {
        CaseValues unloaded = specimen.values().copy();
        Fields.LOADS.forEach(field -> unloaded.set(field, Double.NaN));
        return List.of(specimen.series(), unloaded.toString());
    }

    /** Whether two loads differ in size but lie on one ray, to within the rounding of a table. */
    private static boolean isOtherLevel(Load one, Load other) {
        LoadPart lead = LoadPart.leading(one);
        double factor = lead.of(other) / lead.of(one);
        // The axial force may have been held, or raised with the rest.
        boolean isSameAxial = DoubleStream.of(1, factor)
                .anyMatch(times -> Math.abs(other.axial() - times * one.axial()) <= 0.02 * Math.abs(other.axial()));
        return factor != 1
                && isSameAxial
                && one.moment() * other.moment() >= 0
                && Arrays.stream(LoadPart.values())
                        .allMatch(part -> Math.abs(part.of(other) - factor * part.of(one)) <= 0.02 * part.of(other));
    }
}
