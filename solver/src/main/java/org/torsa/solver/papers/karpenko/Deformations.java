package org.torsa.solver.papers.karpenko;

import static org.torsa.solver.model.Unit.NONE;
import static org.torsa.solver.model.Unit.PER_M;
import static org.torsa.solver.model.Unit.RAD_PER_M;

import org.torsa.solver.model.Trace;

/**
 * What the strains of the four walls add up to.
 *
 * @param curvature positive when the bottom stretches
 * @param twist its magnitude
 */
record Deformations(double curvature, double twist) {

    static Deformations of(CornerBarTube tube, WallForces walls, Trace trace) {
        Materials materials = tube.materials;
        double bottomStrain = trace.step(
                "εsy", materials.meanSteelStrain(walls.bottomBars()), NONE, "bottom bars' mean strain", "[56]");
        double topStrain;
        double top;
        if (walls.isTopCracked()) {
            topStrain = materials.meanSteelStrain(walls.topBars());
            top = shearStrain(
                    materials,
                    tube.top,
                    materials.meanSteelStrain(walls.topStirrups()),
                    topStrain,
                    walls.flow() / tube.top.thickness());
        } else {
            topStrain = -walls.strip().axial()
                    / materials.secantModulus(walls.strip().compression());
            top = stripShearStrain(tube, walls);
        }
        trace.step("εb", topStrain, NONE, "strain of the strip, or of the bars of a cracked top wall", "[79], [56]");
        trace.step("γ'xy", top, NONE, "shear strain of the top wall", "[79], [66]");
        double bottom = shearStrain(
                materials,
                tube.bottom,
                materials.meanSteelStrain(walls.bottomStirrups()),
                bottomStrain,
                walls.flow() / tube.bottom.thickness());
        trace.step("γxy", bottom, NONE, "shear strain of the bottom wall", "[66]");

        double webStrain = (bottomStrain + topStrain) / 2;
        double firstWeb = shearStrain(
                materials,
                tube.firstWeb,
                materials.meanSteelStrain(walls.firstWebStirrups()),
                webStrain,
                walls.firstWebShearStress());
        double secondWeb = shearStrain(
                materials,
                tube.secondWeb,
                materials.meanSteelStrain(walls.secondWebStirrups()),
                webStrain,
                walls.secondWebShearStress());
        if (walls.secondWebFlow() < 0) {
            secondWeb = -secondWeb;
        }
        trace.step("γyz1", firstWeb, NONE, "shear strain of the web where T and V add", "[86]");
        trace.step("γyz2", secondWeb, NONE, "shear strain of the other web, with the sign of its flow", "[89]");

        return new Deformations(
                trace.step("1/ρ", (bottomStrain - topStrain) / walls.leverArm(), PER_M, "curvature", "[82]"),
                trace.step(
                        "φ",
                        Math.abs(twist(tube, walls, bottom + top, firstWeb + secondWeb)),
                        RAD_PER_M,
                        "twist",
                        "[90]"));
    }

    /** [66], [86]: the shear strain of a cracked wall, from the mean strains of its steel and from its struts. */
    static double shearStrain(
            Materials materials,
            CornerBarTube.Wall wall,
            double stirrupStrain,
            double axialStrain,
            double shearStress) {
        return stirrupStrain / wall.slope()
                + axialStrain * wall.slope()
                + materials.strutShearStrain(shearStress, wall);
    }

    /** [79], on no more than the real wall. */
    static double stripShearStrain(CornerBarTube tube, WallForces walls) {
        Strip strip = walls.strip();
        double thickness = tube.outline.isHollow() ? Math.min(strip.depth(), tube.outline.topFlange()) : strip.depth();
        return 2
                * walls.flow()
                * (1 + tube.materials.poisson(strip.compression()))
                / (thickness * tube.materials.secantModulus(strip.compression()));
    }

    /** [90], from the summed shear strains of the two flanges and of the two webs. */
    static double twist(CornerBarTube tube, WallForces walls, double flanges, double webs) {
        return (flanges / walls.leverArm() + webs / tube.width) / 2;
    }
}
