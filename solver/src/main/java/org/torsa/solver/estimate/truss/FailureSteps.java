package org.torsa.solver.estimate.truss;

import static org.torsa.solver.model.Unit.DEG;
import static org.torsa.solver.model.Unit.KN;
import static org.torsa.solver.model.Unit.KNM;
import static org.torsa.solver.model.Unit.KN_PER_M;
import static org.torsa.solver.model.Unit.MM;
import static org.torsa.solver.model.Unit.MM2;
import static org.torsa.solver.model.Unit.MPA;
import static org.torsa.solver.model.Unit.NONE;
import static org.torsa.solver.model.Unit.RAD_PER_M;

import org.torsa.solver.model.Trace;

/** Shows the state in which the search for failure ended. It reads that state and computes nothing anew. */
final class FailureSteps {
    private static final String OWN = "Torsa";

    private FailureSteps() {}

    static void show(Beam beam, Materials materials, Ray ray, Failure failure, Trace trace) {
        trace.heading("Materials and cracking");
        trace.step("fc", materials.bending.strength(), MPA, "concrete strength in bending", "EN 1992-1-1 (3.15)");
        trace.step("fy", materials.barYield, MPA, "yield strength of the bars", "EN 1992-1-1 3.2.7");
        trace.step("fyw", materials.stirrupYield, MPA, "yield strength of the stirrups", "EN 1992-1-1 3.2.7");
        trace.step("fct", materials.tensileStrength, MPA, "tensile strength", "EN 1992-1-1 (3.16)");
        trace.step("Tcr", Cracking.torque(beam, materials), KNM, "cracking torque with no other load", OWN);
        trace.step("λcr/λu", failure.cracking().first() / failure.level(), NONE, "first crack ÷ resistance", OWN);
        CrackedSection state = failure.state();
        if (state != null) {
            show(state, trace);
        }
        trace.heading("Resistance along the ray");
        trace.step("Mu", failure.level() * ray.moment(), KNM, "moment at failure", OWN);
        trace.step("Tu", failure.level() * ray.torque(), KNM, "torque at failure", OWN);
        trace.step("Vu", failure.level() * ray.shear(), KN, "shear at failure", OWN);
    }

    private static void show(CrackedSection state, Trace trace) {
        Walls walls = state.walls;
        boolean hooped = state.mechanism == Mechanism.STIRRUPS;
        trace.heading(hooped ? "Truss at failure" : "Section at failure, with shear carried by interlock");
        trace.step("ε,tension", state.strainAt(state.beam.height), NONE, "face that M stretches", "plane section");
        trace.step("ε,opposite", state.strainAt(0), NONE, "opposite face, tension positive", "plane section");
        trace.step("N", state.plane.force(), KN, "net tension of bars and bending concrete", "plane section");
        trace.step("H", walls.thrust, KN, "thrust of the struts, Σ q·l·cot θ, which equals N", "equilibrium");
        if (state.ray.shear() > 0) {
            trace.step("z", state.beam.leverArm, MM, "lever arm for shear", OWN);
        }
        if (state.ray.torque() > 0) {
            trace.step("A0", walls.tube().area(), MM2, "area within the shear flow", OWN);
            if (hooped) {
                trace.step("ψII", walls.twist(), RAD_PER_M, "twist, which sets the depth of the flow zone", "Bredt");
                trace.step("Tc", walls.untiedTorque(state.level()), KNM, "torque that needs no steel", OWN);
            }
        }
        show("Web where T and V add", walls.heavyWeb, state, trace);
        show("Other web", walls.lightWeb, state, trace);
        show("Wall that M stretches", walls.bottom, state, trace);
        show("Opposite wall", walls.top, state, trace);
    }

    private static void show(String title, Wall wall, CrackedSection state, Trace trace) {
        if (wall.flow() == 0) {
            return;
        }
        trace.heading(title);
        trace.step("q", wall.flow(), KN_PER_M, "shear flow, (T − Tc)/2A0 and in a web ± V/2z", "equilibrium");
        trace.step("εl", wall.axialStrain(), NONE, "axial stretch", "plane section");
        double exhaustion = state.walls.exhaustion(wall);
        if (state.mechanism == Mechanism.INTERLOCK) {
            trace.step("τ/τR", exhaustion, NONE, "shear stress ÷ interlock", "Model Code 2010, level II");
            return;
        }
        trace.step("θ", Math.toDegrees(Math.atan(wall.slope())), DEG, "angle of the struts to the axis", "Mohr");
        trace.step("σsw", wall.stirrupStress(), MPA, "stress in the stirrups", "equilibrium");
        double crossing = trace.step("ε1", wall.crossingStrain(), NONE, "strain across the struts", "Mohr");
        trace.step("fce", state.materials.strutStrength(crossing), MPA, "softened strength", "Kaufmann and Marti");
        trace.step("σ2/fce", exhaustion, NONE, "stress ÷ strength of the struts", OWN);
    }
}
