package org.torsa.solver.mechanics;

import org.torsa.solver.section.Layer;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Shape;

/**
 * Elastic torsion of an outline that is free to warp. Stresses are per unit torque, at the middle of an outer face; the
 * peak at a sharp re-entrant corner is unbounded and left out.
 *
 * @param constant the torsion constant J
 * @param cellFlow the shear flow round a box's cell; 0 for other shapes
 * @param webStress on the side face, halfway between the flanges
 * @param topStress on the top face
 * @param bottomStress on the bottom face
 */
public record SaintVenant(double constant, double cellFlow, double webStress, double topStress, double bottomStress) {

    /** Solves a plain outline in closed form. A rectangle is exact. */
    public static SaintVenant of(Outline outline) {
        if (!outline.isPlain()) {
            throw new IllegalArgumentException("the closed forms are for plain outlines");
        }
        double width = outline.width();
        double height = outline.height();
        if (outline.shape() == Shape.RECTANGLE) {
            double constant = RectangleTorsion.constant(width, height);
            double flat = RectangleTorsion.faceStress(width, height, 0) / constant;
            return new SaintVenant(constant, 0, RectangleTorsion.faceStress(height, width, 0) / constant, flat, flat);
        }
        JoinedPlates joints = new JoinedPlates(outline);
        double webHeight = height - outline.topFlange() - outline.bottomFlange();
        double constant = joints.addedConstant()
                + (outline.isHollow()
                        ? 2 * RectangleTorsion.constant(outline.wall(), webHeight)
                        : RectangleTorsion.constant(width, webHeight));
        if (outline.topFlange() > 0) {
            constant += RectangleTorsion.constant(outline.topWidth(), outline.topFlange());
        }
        if (outline.bottomFlange() > 0) {
            constant += RectangleTorsion.constant(outline.bottomWidth(), outline.bottomFlange());
        }
        Layer top = outline.layers().get(0);
        Layer bottom = outline.layers().get(outline.layers().size() - 1);
        return new SaintVenant(
                constant,
                joints.cellFlow() / constant,
                joints.webStress() / constant,
                (RectangleTorsion.faceStress(top.width(), top.thickness(), 0) + joints.addedTopStress()) / constant,
                (RectangleTorsion.faceStress(bottom.width(), bottom.thickness(), 0) + joints.addedBottomStress())
                        / constant);
    }

    /** The section modulus Wt: the torque per unit of the greatest face stress. Times fct, the cracking torque. */
    public double modulus() {
        return 1 / Math.max(webStress, Math.max(topStress, bottomStress));
    }
}
