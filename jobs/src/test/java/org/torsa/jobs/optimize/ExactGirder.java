package org.torsa.jobs.optimize;

import java.util.ArrayList;
import java.util.List;
import org.torsa.solver.Models;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;

/**
 * The lightest zones of a small girder by branch and bound over every division and every layout, straight from the
 * solver and with a bar-by-bar mass of its own. It shares no code with the optimization.
 */
final class ExactGirder {
    /** The study that it solves, but for its loads. */
    static final String STUDY = """
            kind: optimize
            case:
              {shape: box, width_mm: 900, height_mm: 1100, wall_mm: 200, concrete: C35/45, side_bar_count: 3,
               side_bar_mm: 12, stirrup_mm: 12}
            choose:
              bottom_bar_count: {from: 4, to: 14, step: 1}
              bottom_bar_mm: [20, 25]
              top_bar_count: {from: 4, to: 14, step: 1}
              top_bar_mm: [20, 25]
              stirrup_spacing_mm: [100, 150, 200, 300]
            girder: {max_zones: 3, anchorage_diameters: 40, lap_diameters: 60}
            """;

    private static final int ZONES = 3;

    private final double bay;
    private final List<Load> loads;
    private double least = Double.POSITIVE_INFINITY;

    private record Layout(
            List<Integer> counts, List<Integer> diameters, int spacing, int passedStations, double bare) {}

    private ExactGirder(double bay, List<Load> loads) {
        this.bay = bay;
        this.loads = loads;
    }

    /** In kg, for one load at each of some evenly spaced stations. */
    static double leastSteel(double bay, List<Load> loads) {
        ExactGirder girder = new ExactGirder(bay, loads);
        for (int bottom : new int[] {20, 25}) {
            for (int top : new int[] {20, 25}) {
                girder.branch(girder.layouts(bottom, top), new ArrayList<>(), new ArrayList<>(List.of(0)));
            }
        }
        return girder.least;
    }

    private List<Layout> layouts(int bottomDiameter, int topDiameter) {
        List<Layout> layouts = new ArrayList<>();
        for (int bottom = 4; bottom <= 14; bottom++) {
            for (int top = 4; top <= 14; top++) {
                for (int spacing : new int[] {300, 200, 150, 100}) {
                    Section section = Section.builder(Outline.box(900, 1100, 200), Concrete.ofClass("C35/45"))
                            .bottomBars(Bars.ofCount(bottom, bottomDiameter))
                            .topBars(Bars.ofCount(top, topDiameter))
                            .sideBars(Bars.ofCount(3, 12))
                            .stirrups(Stirrups.ofDiameter(12, spacing))
                            .build();
                    layouts.add(new Layout(
                            List.of(bottom, top, 6),
                            List.of(bottomDiameter, topDiameter, 12),
                            spacing,
                            passedStations(section),
                            1000 * section.steelMassPerLength()));
                }
            }
        }
        layouts.sort((one, other) -> Double.compare(one.bare(), other.bare()));
        return layouts;
    }

    private int passedStations(Section section) {
        Model code = Models.named("ec2");
        Settings ofGirder = Settings.DEFAULT
                .with(code.coefficient("concrete_torsion"), "never")
                .with(code.coefficient("shear_chords"), "both");
        Analysis ec2 = code.prepare(section, ofGirder);
        int passed = 0;
        for (int station = 0; station < loads.size(); station++) {
            Result result = ec2.solve(loads.get(station));
            if (result.number("utilization").orElseThrow() <= 1
                    && result.flag("detailing_ok").orElseThrow()) {
                passed |= 1 << station;
            }
        }
        return passed;
    }

    /** The zones so far, with the barest steel that each later bay could have, weigh no more than any whole girder. */
    private void branch(List<Layout> layouts, List<Layout> zones, List<Integer> cuts) {
        int from = cuts.get(cuts.size() - 1);
        int end = loads.size() - 1;
        double bound = mass(zones, cuts);
        if (from == end) {
            least = Math.min(least, bound + stirrup());
            return;
        }
        for (int to = zones.size() == ZONES - 1 ? end : from + 1; to <= end; to++) {
            double rest = 0;
            for (int later = to; later < end; later++) {
                rest += bay * barest(layouts, stations(later, later + 1));
            }
            for (Layout layout : layouts) {
                if (bound + layout.bare() * bay * (to - from) + rest >= least) {
                    break;
                }
                if ((layout.passedStations() & stations(from, to)) == stations(from, to)) {
                    zones.add(layout);
                    cuts.add(to);
                    branch(layouts, zones, cuts);
                    zones.remove(zones.size() - 1);
                    cuts.remove(cuts.size() - 1);
                }
            }
        }
    }

    private static int stations(int from, int to) {
        return (2 << to) - (1 << from);
    }

    private static double barest(List<Layout> layouts, int stations) {
        for (Layout layout : layouts) {
            if ((layout.passedStations() & stations) == stations) {
                return layout.bare();
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Bays are longer than two anchorages, so no bar runs on through a gap. */
    private double mass(List<Layout> zones, List<Integer> cuts) {
        double mass = 0;
        for (int zone = 0; zone < zones.size(); zone++) {
            Layout layout = zones.get(zone);
            double length = bay * (cuts.get(zone + 1) - cuts.get(zone));
            mass += Math.ceil(1000 * length / layout.spacing() - 1e-9) * stirrup();
            for (int face = 0; face < 3; face++) {
                int begun = zone == 0 ? 0 : zones.get(zone - 1).counts().get(face);
                for (int bar = begun + 1; bar <= layout.counts().get(face); bar++) {
                    int past = zone;
                    while (past < zones.size() && zones.get(past).counts().get(face) >= bar) {
                        past++;
                    }
                    mass += bar(
                            bay * (cuts.get(past) - cuts.get(zone)),
                            layout.diameters().get(face));
                }
            }
        }
        return mass;
    }

    private static double bar(double needed, int diameter) {
        double length = needed + 2 * 0.040 * diameter;
        for (int pieces = 1; length > 12 * pieces + 1e-9; pieces++) {
            length += 0.060 * diameter;
        }
        return length * kgPerMetre(diameter);
    }

    private static double stirrup() {
        return (2 * (0.828 + 1.028) + 20 * 0.012) * kgPerMetre(12);
    }

    private static double kgPerMetre(int diameter) {
        return 7850e-6 * Math.PI * diameter * diameter / 4;
    }
}
