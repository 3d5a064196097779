package org.torsa.solver.mechanics.warping;

import static org.torsa.solver.mechanics.warping.Elements.SHAPES;
import static org.torsa.solver.mechanics.warping.FrontalSolver.FIXED;

import java.util.Arrays;
import org.torsa.solver.mechanics.warping.Elements.Field;

/**
 * Two solutions on one mesh, for a unit twist and shear modulus. The warping function gives compatible stresses, whose
 * energy is at least J. Prandtl's stress function gives stresses in equilibrium, and J is at least that energy less the
 * energy of the difference between the two (Prager and Synge, 1947). This holds however well the equations were solved.
 */
final class Bounds {
    private final Field compatible;
    private final Field difference;
    private final double[] gaps;
    private final double upper;
    private final double gap;

    Bounds(Boundary boundary, Mesh mesh) {
        int sides = 3 * mesh.triangles();
        // The stresses of a section that does not warp are (-y, x). Each function is fitted to them by least squares.
        Field backwards = new Field(sides);
        Field inwards = new Field(sides);
        for (int side = 0; side < sides; side++) {
            double x = mesh.x(mesh.start(side)) - mesh.x(0);
            double y = mesh.y(mesh.start(side)) - mesh.y(0);
            backwards.x[side] = y;
            backwards.y[side] = -x;
            inwards.x[side] = -x;
            inwards.y[side] = -y;
        }
        Elements elements = new Elements(mesh);
        Dissection dissection = new Dissection(mesh);
        double[] stiffness = elements.stiffness();
        int count = mesh.vertices() + sides;
        compatible = elements.gradient(
                FrontalSolver.solve(dissection, stiffness, elements.load(backwards), warpingUnknowns(mesh), count));
        Field slope = elements.gradient(FrontalSolver.solve(
                dissection, stiffness, elements.load(inwards), prandtlUnknowns(boundary, mesh), count));
        difference = new Field(sides);
        for (int side = 0; side < sides; side++) {
            compatible.x[side] -= backwards.x[side];
            compatible.y[side] -= backwards.y[side];
            difference.x[side] = slope.y[side] - compatible.x[side];
            difference.y[side] = -slope.x[side] - compatible.y[side];
        }
        gaps = new double[mesh.triangles()];
        double energy = 0;
        double sum = 0;
        for (int triangle = 0; triangle < gaps.length; triangle++) {
            gaps[triangle] = elements.energy(difference, triangle);
            energy += elements.energy(compatible, triangle);
            sum += gaps[triangle];
        }
        upper = energy;
        gap = sum;
    }

    /** Halfway between the bounds. */
    double constant() {
        return upper - gap / 2;
    }

    /** Whether {@link #constant} is certain to be within this share of J. */
    boolean within(double share) {
        return gap / 2 < share * (upper - gap);
    }

    /** A triangle's part of the gap between the bounds. */
    double gap(int triangle) {
        return gaps[triangle];
    }

    /** The stresses from the warping function. */
    Field compatible() {
        return compatible;
    }

    /** The stresses from Prandtl's function less those from the warping function. */
    Field difference() {
        return difference;
    }

    /**
     * How often to halve each triangle. The fewest that hold a share of the gap between the bounds are halved (Dörfler,
     * 1996), and the worst of them twice, which saves rounds.
     */
    int[] halvings(double share) {
        double[] sorted = gaps.clone();
        Arrays.sort(sorted);
        int least = sorted.length - 1;
        for (double held = sorted[least]; held < share * gap && least > 0; held += sorted[least]) {
            least--;
        }
        int[] halvings = new int[gaps.length];
        for (int triangle = 0; triangle < gaps.length; triangle++) {
            halvings[triangle] = gaps[triangle] > 8 * sorted[least] ? 2 : gaps[triangle] >= sorted[least] ? 1 : 0;
        }
        return halvings;
    }

    /** Warping is known only up to a constant, so it is held at one vertex. */
    private static int[] warpingUnknowns(Mesh mesh) {
        int[] unknowns = new int[SHAPES * mesh.triangles()];
        for (int side = 0; side < 3 * mesh.triangles(); side++) {
            int shape = SHAPES * (side / 3) + side % 3;
            unknowns[shape] = mesh.start(side) == 0 ? FIXED : mesh.start(side);
            unknowns[shape + 3] = sideUnknown(mesh, side);
        }
        return unknowns;
    }

    /** Prandtl's function is 0 on the shell, and has one unknown value all round each hole. */
    private static int[] prandtlUnknowns(Boundary boundary, Mesh mesh) {
        int[] ofRing = new int[boundary.rings()];
        for (int edge = 0; edge < boundary.size(); edge++) {
            ofRing[boundary.edge(edge).ring()] = edge;
        }
        ofRing[0] = FIXED;
        int[] ofVertex = new int[mesh.vertices()];
        Arrays.setAll(ofVertex, vertex -> vertex);
        for (int side = 0; side < 3 * mesh.triangles(); side++) {
            if (mesh.edge(side) >= 0) {
                ofVertex[mesh.start(side)] =
                        ofRing[boundary.edge(mesh.edge(side)).ring()];
            }
        }
        int[] unknowns = new int[SHAPES * mesh.triangles()];
        for (int side = 0; side < 3 * mesh.triangles(); side++) {
            int shape = SHAPES * (side / 3) + side % 3;
            unknowns[shape] = ofVertex[mesh.start(side)];
            unknowns[shape + 3] = mesh.edge(side) >= 0 ? FIXED : sideUnknown(mesh, side);
        }
        return unknowns;
    }

    private static int sideUnknown(Mesh mesh, int side) {
        return mesh.vertices() + Math.max(side, mesh.twin(side));
    }
}
