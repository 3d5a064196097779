package org.torsa.solver.mechanics.warping;

/**
 * Quadratic shape functions on a mesh. A triangle has six: the area coordinate of each vertex, then for each side four
 * times the product of those at its ends. Vectors that vary linearly are held by their values at the start of each side.
 */
final class Elements {
    static final int SHAPES = 6;

    /** The entries of a stiffness matrix up to its diagonal. */
    static final int ENTRIES = SHAPES * (SHAPES + 1) / 2;

    /** A vector at the start of each side. */
    static final class Field {
        final double[] x;
        final double[] y;

        Field(int sides) {
            x = new double[sides];
            y = new double[sides];
        }
    }

    private final double[] area;
    private final double[] slopeX;
    private final double[] slopeY;

    Elements(Mesh mesh) {
        area = new double[mesh.triangles()];
        slopeX = new double[3 * area.length];
        slopeY = new double[3 * area.length];
        for (int triangle = 0; triangle < area.length; triangle++) {
            int first = 3 * triangle;
            for (int side = first; side < first + 3; side++) {
                int opposite = Mesh.next(side);
                slopeX[side] = mesh.y(mesh.start(opposite)) - mesh.y(mesh.end(opposite));
                slopeY[side] = mesh.x(mesh.end(opposite)) - mesh.x(mesh.start(opposite));
            }
            double twice = slopeX[first] * slopeY[first + 1] - slopeY[first] * slopeX[first + 1];
            if (!(twice > 0)) {
                throw EarClipping.failure();
            }
            area[triangle] = twice / 2;
            for (int side = first; side < first + 3; side++) {
                slopeX[side] /= twice;
                slopeY[side] /= twice;
            }
        }
    }

    /** The integrals of the products of the shapes' gradients, for each triangle row by row up to the diagonal. */
    double[] stiffness() {
        double[] stiffness = new double[ENTRIES * area.length];
        double[][] products = new double[3][3];
        for (int triangle = 0; triangle < area.length; triangle++) {
            int first = 3 * triangle;
            int entry = ENTRIES * triangle;
            for (int row = 0; row < 3; row++) {
                for (int column = 0; column < 3; column++) {
                    products[row][column] = area[triangle] * slopeProduct(first + row, first + column);
                }
                for (int column = 0; column <= row; column++) {
                    stiffness[entry++] = products[row][column];
                }
            }
            double diagonal = -(products[0][1] + products[1][2] + products[2][0]);
            for (int side = 0; side < 3; side++) {
                double[] opposite = products[(side + 2) % 3];
                for (int vertex = 0; vertex < 3; vertex++) {
                    stiffness[entry++] = -4.0 / 3 * opposite[vertex];
                }
                for (int other = 0; other <= side; other++) {
                    stiffness[entry++] = 8.0 / 3 * (other == side ? diagonal : opposite[(other + 2) % 3]);
                }
            }
        }
        return stiffness;
    }

    /** The integral of each shape's gradient times a field. */
    double[] load(Field field) {
        double[] load = new double[SHAPES * area.length];
        double[] x = field.x;
        double[] y = field.y;
        for (int triangle = 0; triangle < area.length; triangle++) {
            int first = 3 * triangle;
            double sumX = x[first] + x[first + 1] + x[first + 2];
            double sumY = y[first] + y[first + 1] + y[first + 2];
            double third = area[triangle] / 3;
            for (int i = 0; i < 3; i++) {
                int from = first + i;
                int to = Mesh.next(from);
                load[SHAPES * triangle + i] = third * (slopeX[from] * sumX + slopeY[from] * sumY);
                load[SHAPES * triangle + 3 + i] = third
                        * (slopeX[to] * (sumX + x[from])
                                + slopeY[to] * (sumY + y[from])
                                + slopeX[from] * (sumX + x[to])
                                + slopeY[from] * (sumY + y[to]));
            }
        }
        return load;
    }

    /** Of the function that has these amplitudes, six to a triangle. */
    Field gradient(double[] amplitudes) {
        Field gradient = new Field(slopeX.length);
        for (int triangle = 0; triangle < area.length; triangle++) {
            int first = 3 * triangle;
            int shape = SHAPES * triangle;
            for (int i = 0; i < 3; i++) {
                int j = i == 2 ? 0 : i + 1;
                int k = 3 - i - j;
                double towardsJ = amplitudes[shape + j] - amplitudes[shape + i] + 4 * amplitudes[shape + 3 + i];
                double towardsK = amplitudes[shape + k] - amplitudes[shape + i] + 4 * amplitudes[shape + 3 + k];
                gradient.x[first + i] = towardsJ * slopeX[first + j] + towardsK * slopeX[first + k];
                gradient.y[first + i] = towardsJ * slopeY[first + j] + towardsK * slopeY[first + k];
            }
        }
        return gradient;
    }

    /** The integral of a field's square over a triangle. */
    double energy(Field field, int triangle) {
        double squares = 0;
        double sumX = 0;
        double sumY = 0;
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            squares += field.x[side] * field.x[side] + field.y[side] * field.y[side];
            sumX += field.x[side];
            sumY += field.y[side];
        }
        return area[triangle] * (squares + sumX * sumX + sumY * sumY) / 12;
    }

    private double slopeProduct(int one, int other) {
        return slopeX[one] * slopeX[other] + slopeY[one] * slopeY[other];
    }
}
