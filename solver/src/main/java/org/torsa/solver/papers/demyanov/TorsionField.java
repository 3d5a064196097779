package org.torsa.solver.papers.demyanov;

import org.torsa.solver.mechanics.RectangleTorsion;
import org.torsa.solver.mechanics.SaintVenant;
import org.torsa.solver.section.Layer;

/** The shear stress that a unit torque causes on the faces of a section's plates. */
interface TorsionField {
    enum Kind {
        SAINT_VENANT,
        CIRCLES
    }

    /** The torsion constant that goes with the stresses. */
    double constant();

    /** At the middle of a horizontal face. */
    double onFlat(Layer plate);

    /** On a side face, at an offset from the plate's mid-height. It never rises with the offset. */
    double onSide(Layer plate, double offset);

    /** The greatest offset at which the field is defined. */
    default double sideReach(Layer plate) {
        return plate.thickness() / 2;
    }

    /** Each rectangle has Saint-Venant's stresses, and all have one twist: J = ΣJi (2), (3). */
    record Rectangles(double constant) implements TorsionField {
        @Override
        public double onFlat(Layer plate) {
            return RectangleTorsion.faceStress(plate.width(), plate.thickness(), 0) / constant;
        }

        @Override
        public double onSide(Layer plate, double offset) {
            return RectangleTorsion.faceStress(plate.thickness(), plate.width(), offset) / constant;
        }
    }

    /** The outer faces of a box: the cell's shear flow with the wall's own stress, each as at the middle of the wall. */
    record Cell(SaintVenant torsion) implements TorsionField {
        @Override
        public double constant() {
            return torsion.constant();
        }

        @Override
        public double onFlat(Layer plate) {
            return plate.top() == 0 ? torsion.topStress() : torsion.bottomStress();
        }

        @Override
        public double onSide(Layer plate, double offset) {
            return torsion.webStress();
        }
    }
}
