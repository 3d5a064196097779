package org.torsa.jobs.study.cases;

import java.io.Serializable;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/** Points in the unit cube. Each follows from the seed and its own index alone, so any executor can make any of them. */
public record Sampling(Method method, long count, long seed) implements Serializable {
    /** The Sobol generator counts its points in an int. */
    public static final long MOST_POINTS = 2_000_000_000L;

    private static final double SOBOL_SCALE = 0x1p52;
    private static final int FEISTEL_ROUNDS = 6;

    public enum Method {
        SOBOL,
        LHS,
        RANDOM
    }

    /** The point of each index. For one thread; fastest when indices come in order. */
    public LongFunction<double[]> points(int dimensions) {
        long[] keys = new SplittableRandom(seed).longs(dimensions).toArray();
        if (method == Method.SOBOL && dimensions > 0) {
            return shiftedSobol(keys);
        }
        return index -> {
            double[] point = new double[dimensions];
            for (int i = 0; i < dimensions; i++) {
                double uniform = (hash(keys[i], index) >>> 11) * 0x1p-53;
                point[i] = method == Method.LHS ? (stratum(keys[i], index) + uniform) / count : uniform;
            }
            return point;
        };
    }

    /** The seed flips binary digits, which keeps the sequence's balance and moves its first point off the corner. */
    private static LongFunction<double[]> shiftedSobol(long[] keys) {
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(keys.length);
        return index -> {
            double[] point = index == sequence.getNextIndex() ? sequence.nextVector() : sequence.skipTo((int) index);
            for (int i = 0; i < point.length; i++) {
                point[i] = ((long) (point[i] * SOBOL_SCALE) ^ (keys[i] >>> 12)) / SOBOL_SCALE;
            }
            return point;
        };
    }

    /**
     * A shuffle of 0 to count − 1 that is never held in memory: a Feistel network permutes the next power of four, and is
     * applied again until it lands in range.
     */
    private long stratum(long key, long index) {
        int halfBits = Math.max(1, (Long.SIZE - Long.numberOfLeadingZeros(count - 1) + 1) / 2);
        long mask = (1L << halfBits) - 1;
        long value = index;
        do {
            long left = value >>> halfBits;
            long right = value & mask;
            for (int round = 1; round <= FEISTEL_ROUNDS; round++) {
                long mixed = left ^ (hash(hash(key, -round), right) & mask);
                left = right;
                right = mixed;
            }
            value = left << halfBits | right;
        } while (value >= count);
        return value;
    }

    /** The counter-th number of the SplitMix64 stream with this key. */
    private static long hash(long key, long counter) {
        return new SplittableRandom(key + counter * 0x9e3779b97f4a7c15L).nextLong();
    }
}
