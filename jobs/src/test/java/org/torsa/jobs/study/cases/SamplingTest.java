package org.torsa.jobs.study.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.torsa.jobs.study.cases.Sampling.Method;

class SamplingTest {
    private static double[] coordinate(Sampling sampling, int dimension) {
        LongFunction<double[]> points = sampling.points(4);
        return LongStream.range(0, sampling.count())
                .mapToDouble(index -> points.apply(index)[dimension])
                .toArray();
    }

    @ParameterizedTest
    @EnumSource
    void aPointFollowsFromItsIndexAndTheSeedAlone(Method method) {
        Sampling sampling = new Sampling(method, 1000, 7);
        double[] inOrder = coordinate(sampling, 2);
        LongFunction<double[]> jumping = sampling.points(4);

        for (int index : new int[] {999, 0, 512, 511, 1, 1, 2, 640}) {
            assertThat(jumping.apply(index)[2]).isEqualTo(inOrder[index]);
        }
        assertThat(coordinate(new Sampling(method, 1000, 8), 2)).doesNotContain(inOrder[0], inOrder[500]);
    }

    @ParameterizedTest
    @EnumSource
    void coordinatesAreUniformAndUnrelated(Method method) {
        Sampling sampling = new Sampling(method, 5000, 1);
        double[] first = coordinate(sampling, 0);
        double[] last = coordinate(sampling, 3);

        // The 1 % critical value of the statistic, and three standard errors of a correlation.
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new UniformRealDistribution(), last))
                .isLessThan(1.63 / Math.sqrt(5000));
        assertThat(Math.abs(new PearsonsCorrelation().correlation(first, last))).isLessThan(3 / Math.sqrt(5000));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 64, 1025})
    void aLatinHypercubeHasOnePointInEveryStratum(int count) {
        boolean[] taken = new boolean[count];
        for (double position : coordinate(new Sampling(Method.LHS, count, 3), 1)) {
            taken[(int) (position * count)] = true;
        }
        assertThat(taken).containsOnly(true);
    }

    @Test
    void shiftedSobolPointsStillFillEveryCellOfASquareGrid() {
        Sampling sampling = new Sampling(Method.SOBOL, 256, 11);
        double[] x = coordinate(sampling, 0);
        double[] y = coordinate(sampling, 1);
        boolean[] taken = new boolean[256];
        for (int i = 0; i < 256; i++) {
            taken[16 * (int) (16 * x[i]) + (int) (16 * y[i])] = true;
        }
        assertThat(taken).containsOnly(true);
    }
}
