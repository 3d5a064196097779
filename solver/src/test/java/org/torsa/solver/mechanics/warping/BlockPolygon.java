package org.torsa.solver.mechanics.warping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.torsa.solver.geometry.Region;
import org.torsa.solver.geometry.Ring;

/**
 * A random polygon of square blocks: columns of unequal heights, with holes of one block. Its J comes from finite
 * differences that share nothing with the code under test.
 */
final class BlockPolygon {
    private static final int COLUMNS = 7;
    private static final int ROWS = 6;
    private static final double BLOCK = 100;

    private final int[] heights = new int[COLUMNS];

    /** The row of each column's hole, or -1. */
    private final int[] holes = new int[COLUMNS];

    BlockPolygon(SplittableRandom random) {
        Arrays.setAll(heights, column -> random.nextInt(2, ROWS + 1));
        Arrays.fill(holes, -1);
        for (int column = 1; column < COLUMNS - 1; column += 2) {
            int room = Math.min(heights[column], Math.min(heights[column - 1], heights[column + 1]));
            holes[column] = room > 2 ? random.nextInt(1, room - 1) : -1;
        }
    }

    Region region() {
        double[] shell = new double[4 * COLUMNS + 4];
        List<Ring> voids = new ArrayList<>();
        for (int column = 0; column < COLUMNS; column++) {
            double left = column * BLOCK;
            double right = left + BLOCK;
            double bottom = heights[column] * BLOCK;
            System.arraycopy(new double[] {left, bottom, right, bottom}, 0, shell, 2 + 4 * column, 4);
            if (holes[column] >= 0) {
                double top = holes[column] * BLOCK;
                voids.add(Ring.of(left, top, right, top, right, top + BLOCK, left, top + BLOCK));
            }
        }
        shell[shell.length - 2] = COLUMNS * BLOCK;
        return new Region(Ring.of(shell), voids);
    }

    /** Extrapolated from three grids: re-entrant corners give an error in h^(4/3), and the rest one in h². */
    double constantByFiniteDifferences() {
        double middle = onGrid(8);
        double coarse = (4 * middle - onGrid(4)) / 3;
        double fine = (4 * onGrid(16) - middle) / 3;
        return fine + (fine - coarse) / (Math.pow(2, 4.0 / 3) - 1);
    }

    /** Prandtl's function by over-relaxation. The nodes in and round a hole move together. */
    private double onGrid(int divisions) {
        int stride = ROWS * divisions + 1;
        List<int[]> groups = new ArrayList<>();
        List<List<Integer>> inHole = new ArrayList<>();
        for (int column = 0; column < COLUMNS; column++) {
            inHole.add(new ArrayList<>());
        }
        for (int i = 1; i < COLUMNS * divisions; i++) {
            int left = (i - 1) / divisions;
            int right = i / divisions;
            int column = holes[left] >= 0 ? left : right;
            for (int j = 1; j < Math.min(heights[left], heights[right]) * divisions; j++) {
                if (j >= holes[column] * divisions && j <= (holes[column] + 1) * divisions) {
                    inHole.get(column).add(i * stride + j);
                } else {
                    groups.add(new int[] {i * stride + j});
                }
            }
        }
        inHole.forEach(nodes -> groups.add(nodes.stream().mapToInt(node -> node).toArray()));
        double[] phi = new double[(COLUMNS * divisions + 1) * stride];
        for (int sweep = 0; sweep < 40 * divisions; sweep++) {
            for (int[] group : groups) {
                double residual = 0;
                for (int n : group) {
                    residual += 2 + phi[n - 1] + phi[n + 1] + phi[n - stride] + phi[n + stride] - 4 * phi[n];
                }
                for (int n : group) {
                    phi[n] += 2 / (1 + 1.0 / divisions) * residual / (4 * Math.sqrt(group.length));
                }
            }
        }
        return 2 * Arrays.stream(phi).sum() * Math.pow(BLOCK / divisions, 4);
    }
}
