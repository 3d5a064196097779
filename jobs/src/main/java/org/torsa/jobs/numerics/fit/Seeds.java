package org.torsa.jobs.numerics.fit;

import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/** Random numbers that are the same on any machine and in any order of work. */
public final class Seeds {
    private Seeds() {}

    /** The stream of one piece of work, for a study's seed. */
    public static RandomGenerator stream(long seed, String purpose, int piece) {
        return new MersenneTwister(new int[] {(int) (seed >>> 32), (int) seed, purpose.hashCode(), piece});
    }
}
