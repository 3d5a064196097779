package org.torsa.solver.mechanics.warping;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A mesh halved again and again across its longer direction, so that each cut meets few unknowns (George, 1973). */
final class Dissection {
    private static final int LEAF_TRIANGLES = 6;

    /** The triangles from one rank up to another, and their two halves unless they are few. */
    record Part(
            int from, int to, @Nullable Part low, @Nullable Part high) {}

    private final int[] order;
    private final double[] x;
    private final double[] y;
    private final Part whole;

    Dissection(Mesh mesh) {
        order = new int[mesh.triangles()];
        Arrays.setAll(order, triangle -> triangle);
        x = new double[order.length];
        y = new double[order.length];
        for (int side = 0; side < 3 * order.length; side++) {
            x[side / 3] += mesh.x(mesh.start(side));
            y[side / 3] += mesh.y(mesh.start(side));
        }
        whole = divide(0, order.length);
    }

    Part whole() {
        return whole;
    }

    int triangle(int rank) {
        return order[rank];
    }

    private Part divide(int from, int to) {
        if (to - from <= LEAF_TRIANGLES) {
            return new Part(from, to, null, null);
        }
        double meanX = 0;
        double meanY = 0;
        for (int rank = from; rank < to; rank++) {
            meanX += x[order[rank]];
            meanY += y[order[rank]];
        }
        meanX /= to - from;
        meanY /= to - from;
        double wider = 0;
        for (int rank = from; rank < to; rank++) {
            wider += Math.abs(x[order[rank]] - meanX) - Math.abs(y[order[rank]] - meanY);
        }
        int cut = wider > 0 ? partition(from, to, x, meanX) : partition(from, to, y, meanY);
        return new Part(from, to, divide(from, cut), divide(cut, to));
    }

    private int partition(int from, int to, double[] coordinate, double mean) {
        int cut = from;
        for (int rank = from; rank < to; rank++) {
            int triangle = order[rank];
            if (coordinate[triangle] < mean) {
                order[rank] = order[cut];
                order[cut++] = triangle;
            }
        }
        return Math.max(from + 1, Math.min(to - 1, cut));
    }
}
