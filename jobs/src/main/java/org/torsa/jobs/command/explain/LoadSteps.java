package org.torsa.jobs.command.explain;

import java.util.List;
import java.util.stream.IntStream;
import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/** From the forces and the tendons of a case to the load that the models take. */
final class LoadSteps {
    private LoadSteps() {}

    static void record(Case subject, Load load, Recorder recorder) {
        CaseValues values = subject.filledIn();
        Section section = subject.section();
        boolean hasTendons = !section.tendons().isEmpty();
        List<Integer> groups = IntStream.range(0, Fields.TENDONS.size())
                .filter(group -> values.get(Fields.TENDONS.get(group).area) > 0)
                .boxed()
                .toList();
        for (int i = 0; i < groups.size(); i++) {
            recorder.heading("Tendon group " + (groups.get(i) + 1));
            tendon(section.tendons().get(i), section.outline().centroidDepth(), recorder);
        }
        if (hasTendons && values.get(Fields.FORCES_INCLUDE_PRESTRESS) == 1) {
            recorder.heading("Forces as given, with the tendons' primary effects");
            if (values.has(Fields.AXIAL)) {
                recorder.step("N₀", Unit.KN.toSolver(values.get(Fields.AXIAL)), Unit.KN, "N = N₀ + ΣP·cos α", "");
            }
            recorder.step(
                    "M₀", Unit.KNM.toSolver(values.getOrDefault(Fields.MOMENT)), Unit.KNM, "M = M₀ + ΣP·cos α·e", "");
            recorder.step("V₀", Unit.KN.toSolver(values.getOrDefault(Fields.SHEAR)), Unit.KN, "V = V₀ + ΣP·sin α", "");
        }
        recorder.heading(hasTendons ? "Load, without the tendons' primary effects, which each model adds" : "Load");
        if (hasTendons || load.axial() != 0) {
            recorder.step(
                    "N",
                    load.axial(),
                    Unit.KN,
                    "axial force; positive in tension, and held while M, T and V scale",
                    "");
        }
        recorder.step("M", load.moment(), Unit.KNM, "moment; positive stretches the bottom", "");
        recorder.step("T", load.torque(), Unit.KNM, "torque", "");
        recorder.step("V", load.shear(), Unit.KN, "shear force", "");
    }

    private static void tendon(Tendon tendon, double centroid, Recorder recorder) {
        recorder.step(
                "P",
                tendon.area() * tendon.stress(),
                Unit.KN,
                (tendon.isBonded() ? "bonded" : "unbonded") + "; force after losses",
                "");
        double lever = recorder.step("e", tendon.depth() - centroid, Unit.MM, "below the centroid of the outline", "");
        double force = recorder.step(
                "P·cos α", tendon.areaAlongAxis() * tendon.stress(), Unit.KN, "compresses the section", "");
        recorder.step(
                "P·cos α·e", force * lever, Unit.KNM, "primary moment; a positive one relieves a sagging moment", "");
        recorder.step("P·sin α", tendon.shearRelief(), Unit.KN, "a positive one relieves a positive shear force", "");
    }
}
