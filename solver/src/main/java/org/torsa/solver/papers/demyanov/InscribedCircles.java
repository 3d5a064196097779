package org.torsa.solver.papers.demyanov;

import java.util.List;
import org.torsa.solver.mechanics.SummedPlates;
import org.torsa.solver.section.Layer;
import org.torsa.solver.section.Outline;

/** The paper's torsion field: each rectangle is filled with a row of overlapping circles. */
final class InscribedCircles implements TorsionField {
    /** Up to this ratio of sides the circles give the exact peak stress or more. */
    private static final double NEARLY_SQUARE = 1.2;

    private final double constant;

    InscribedCircles(List<Layer> plates, double axisDepth) {
        double sum = 0;
        for (Layer plate : plates) {
            sum += polarMoment(plate, (plate.top() + plate.bottom()) / 2 - axisDepth);
        }
        constant = sum;
    }

    static boolean understate(Outline outline) {
        double width = outline.width();
        double height = outline.height();
        return new SummedPlates(outline).plates().size() > 1
                || Math.max(width, height) > NEARLY_SQUARE * Math.min(width, height);
    }

    @Override
    public double constant() {
        return constant;
    }

    @Override
    public double onFlat(Layer plate) {
        return onFace(plate.width(), plate.thickness());
    }

    @Override
    public double onSide(Layer plate, double offset) {
        return onFace(plate.thickness(), plate.width());
    }

    /** The field is defined between the points at which the outermost circles touch the face. */
    @Override
    public double sideReach(Layer plate) {
        return Math.max(0, plate.thickness() - plate.width()) / 2;
    }

    /** The circle's own stress (1), (4), (5) with that of warping (7)–(9), (14), (15). */
    private double onFace(double face, double otherSide) {
        return Math.min(face, otherSide) * face * face / (face * face + otherSide * otherSide) / constant;
    }

    /** Of the union of a plate's circles, about a point at {@code eccentricity} from its centre (2). */
    private static double polarMoment(Layer plate, double eccentricity) {
        double diameter = Math.min(plate.width(), plate.thickness());
        double length = Math.max(plate.width(), plate.thickness());
        double circles = Math.ceil(length / diameter - 1e-9);
        double pitch = circles > 1 ? (length - diameter) / (circles - 1) : diameter;
        double radius = diameter / 2;
        double squared = radius * radius;
        double cosine = Math.min(1, pitch / diameter);
        double angle = Math.acos(cosine);
        double sine = Math.sin(angle);
        double circleArea = Math.PI * squared;
        double lensArea = 2 * squared * (angle - sine * cosine);
        double lensMoment = squared * squared * (angle - sine * cosine * (cosine * cosine + sine * sine / 3))
                - 4 * pitch * squared * radius * sine * sine * sine / 3
                + lensArea * pitch * pitch / 4;
        return circleArea * (circles * squared / 2 + spread(circles, pitch))
                - (circles - 1) * lensMoment
                - lensArea * spread(circles - 1, pitch)
                + (circles * circleArea - (circles - 1) * lensArea) * eccentricity * eccentricity;
    }

    /** Σx² of evenly spaced points about their middle. */
    private static double spread(double points, double pitch) {
        return pitch * pitch * points * (points * points - 1) / 12;
    }
}
