package org.torsa.jobs.optimize.girder;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.torsa.jobs.optimize.limits.Checklist;
import org.torsa.jobs.optimize.limits.Inspection;
import org.torsa.jobs.study.cases.Case;

/** One layout, and what is known so far of the stations at which it passes. */
final class StationVerdicts {
    private final Inspection inspection;
    private final List<Checklist> stations;
    private final double steel;
    private final BitSet passed = new BitSet();
    private final BitSet failed = new BitSet();
    private final Map<Integer, Double> violations = new HashMap<>();

    StationVerdicts(Case built, List<Checklist> stations) {
        this.inspection = new Inspection(built);
        this.stations = stations;
        this.steel = built.section().steelMassPerLength();
    }

    Case built() {
        return inspection.built();
    }

    /** In kg/mm, with no laps or hooks. */
    double steel() {
        return steel;
    }

    /** Whether it passes at these two stations and all between. */
    boolean passes(int first, int last) {
        int failure = failed.nextSetBit(first);
        // The ends first: they are what a stretch has that the shorter ones before it did not.
        if ((failure >= 0 && failure <= last) || !passesAt(first) || !passesAt(last)) {
            return false;
        }
        for (int station = passed.nextClearBit(first); station < last; station = passed.nextClearBit(station)) {
            if (!passesAt(station)) {
                return false;
            }
        }
        return true;
    }

    /** The sum of the stations' violations. */
    double violation(int first, int last) {
        double sum = 0;
        for (int station = first; station <= last; station++) {
            if (!passesAt(station)) {
                sum += violations.computeIfAbsent(
                        station, at -> stations.get(at).verdict(inspection).violation());
            }
        }
        return sum;
    }

    private boolean passesAt(int station) {
        if (!passed.get(station) && !failed.get(station)) {
            (stations.get(station).passes(inspection) ? passed : failed).set(station);
        }
        return passed.get(station);
    }
}
