package org.torsa.solver.mechanics.warping;

import static org.torsa.solver.mechanics.warping.Elements.ENTRIES;
import static org.torsa.solver.mechanics.warping.Elements.SHAPES;

import java.util.ArrayList;
import java.util.List;

/**
 * Solves the equations of a mesh by multifrontal elimination (Duff and Reid, 1983): each part of a dissection removes
 * the unknowns that no other part shares. Commons Math has no sparse direct solver, and iteration stalls on thin walls.
 */
final class FrontalSolver {
    /** In place of an unknown, for a shape whose amplitude is 0. */
    static final int FIXED = -1;

    /** The dense equations of one part. The unknowns that it shares come first. */
    private static final class Front {
        final int[] unknowns;
        final int shared;

        /** Row by row up to the diagonal. */
        final double[] matrix;

        final double[] load;

        Front(int[] unknowns, int shared) {
            this.unknowns = unknowns;
            this.shared = shared;
            matrix = new double[rowStart(unknowns.length)];
            load = new double[unknowns.length];
        }
    }

    private final Dissection dissection;
    private final double[] stiffness;
    private final double[] load;
    private final int[] unknownOfShape;
    private final List<Front> fronts = new ArrayList<>();

    /** For each unknown, how many shapes and fronts that hold it are still to be assembled. */
    private final int[] holders;

    /** For each unknown, the number of the last front that took it in, and its row there. */
    private final int[] lastFront;

    private final int[] rowOf;
    private final int[] gathered;
    private int gatheredCount;

    private FrontalSolver(Dissection dissection, double[] stiffness, double[] load, int[] unknownOfShape, int count) {
        this.dissection = dissection;
        this.stiffness = stiffness;
        this.load = load;
        this.unknownOfShape = unknownOfShape;
        holders = new int[count];
        lastFront = new int[count];
        rowOf = new int[count];
        gathered = new int[count];
        for (int unknown : unknownOfShape) {
            if (unknown != FIXED) {
                holders[unknown]++;
            }
        }
    }

    /** The amplitude of each shape of each triangle. The unknowns are numbered below {@code count}. */
    static double[] solve(Dissection dissection, double[] stiffness, double[] load, int[] unknownOfShape, int count) {
        FrontalSolver solver = new FrontalSolver(dissection, stiffness, load, unknownOfShape, count);
        solver.reduce(dissection.whole());
        double[] values = solver.substituteBack();
        double[] amplitudes = new double[unknownOfShape.length];
        for (int shape = 0; shape < amplitudes.length; shape++) {
            amplitudes[shape] = unknownOfShape[shape] == FIXED ? 0 : values[unknownOfShape[shape]];
        }
        return amplitudes;
    }

    private Front reduce(Dissection.Part part) {
        Dissection.Part low = part.low();
        Dissection.Part high = part.high();
        Front front = low == null || high == null ? assemble(part) : merge(reduce(low), reduce(high));
        eliminate(front);
        fronts.add(front);
        return front;
    }

    private Front assemble(Dissection.Part part) {
        for (int rank = part.from(); rank < part.to(); rank++) {
            gather(unknownOfShape, SHAPES * dissection.triangle(rank), SHAPES);
        }
        Front front = open();
        for (int rank = part.from(); rank < part.to(); rank++) {
            int triangle = dissection.triangle(rank);
            add(front, unknownOfShape, load, SHAPES * triangle, SHAPES, stiffness, ENTRIES * triangle);
        }
        return front;
    }

    private Front merge(Front low, Front high) {
        gather(low.unknowns, 0, low.shared);
        gather(high.unknowns, 0, high.shared);
        Front front = open();
        add(front, low.unknowns, low.load, 0, low.shared, low.matrix, 0);
        add(front, high.unknowns, high.load, 0, high.shared, high.matrix, 0);
        return front;
    }

    private void gather(int[] unknowns, int first, int count) {
        int number = fronts.size() + 1;
        for (int i = first; i < first + count; i++) {
            int unknown = unknowns[i];
            if (unknown != FIXED) {
                holders[unknown]--;
                if (lastFront[unknown] != number) {
                    lastFront[unknown] = number;
                    gathered[gatheredCount++] = unknown;
                }
            }
        }
    }

    /** An empty front for the unknowns that were gathered. */
    private Front open() {
        int[] unknowns = new int[gatheredCount];
        int shared = 0;
        int own = gatheredCount;
        for (int i = 0; i < gatheredCount; i++) {
            int unknown = gathered[i];
            if (holders[unknown] > 0) {
                holders[unknown]++;
                rowOf[unknown] = shared++;
            } else {
                rowOf[unknown] = --own;
            }
            unknowns[rowOf[unknown]] = unknown;
        }
        gatheredCount = 0;
        return new Front(unknowns, shared);
    }

    private void add(Front front, int[] unknowns, double[] loads, int first, int count, double[] matrix, int offset) {
        for (int i = 0; i < count; i++) {
            if (unknowns[first + i] == FIXED) {
                continue;
            }
            int row = rowOf[unknowns[first + i]];
            int source = offset + rowStart(i);
            front.load[row] += loads[first + i];
            front.matrix[rowStart(row) + row] += matrix[source + i];
            for (int j = 0; j < i; j++) {
                if (unknowns[first + j] != FIXED) {
                    int column = rowOf[unknowns[first + j]];
                    // Where two shapes share an unknown, the entry and its mirror image both fall on the diagonal.
                    front.matrix[rowStart(Math.max(row, column)) + Math.min(row, column)] +=
                            row == column ? 2 * matrix[source + j] : matrix[source + j];
                }
            }
        }
    }

    /** From the last row up, which leaves the equations of the shared unknowns at the head of the arrays. */
    private static void eliminate(Front front) {
        double[] matrix = front.matrix;
        for (int pivot = front.unknowns.length - 1; pivot >= front.shared; pivot--) {
            int pivotRow = rowStart(pivot);
            double inverse = 1 / matrix[pivotRow + pivot];
            for (int i = 0; i < pivot; i++) {
                double factor = matrix[pivotRow + i] * inverse;
                if (factor != 0) {
                    int row = rowStart(i);
                    for (int j = 0; j <= i; j++) {
                        matrix[row + j] -= factor * matrix[pivotRow + j];
                    }
                    front.load[i] -= factor * front.load[pivot];
                }
            }
        }
    }

    private double[] substituteBack() {
        double[] values = new double[holders.length];
        for (int index = fronts.size() - 1; index >= 0; index--) {
            Front front = fronts.get(index);
            for (int i = front.shared; i < front.unknowns.length; i++) {
                int row = rowStart(i);
                double rest = front.load[i];
                for (int j = 0; j < i; j++) {
                    rest -= front.matrix[row + j] * values[front.unknowns[j]];
                }
                values[front.unknowns[i]] = rest / front.matrix[row + i];
            }
        }
        return values;
    }

    private static int rowStart(int row) {
        return (row * (row + 1)) >> 1;
    }
}
