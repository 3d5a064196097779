package org.torsa.jobs.numerics.fit;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.torsa.jobs.compute.phases.Phases;

/** A fit repeated on groups drawn with replacement. */
public final class Bootstrap implements Serializable {
    private static final long serialVersionUID = 1;

    private final List<Unknown> unknowns;
    private final Groups groups;
    private final List<Resample> resamples;

    /** {@code flat} marks the unknowns of which this resample says nothing. */
    private record Resample(List<Double> positions, List<Boolean> flat, boolean converged) implements Serializable {
        static Resample of(LevenbergMarquardt descent) {
            double[] positions = descent.best().positions;
            return new Resample(
                    Arrays.stream(positions).boxed().toList(),
                    IntStream.range(0, positions.length)
                            .mapToObj(j -> descent.isFlat(j) || !descent.converged())
                            .toList(),
                    descent.converged());
        }
    }

    private Bootstrap(List<Unknown> unknowns, Groups groups, List<Resample> resamples) {
        this.unknowns = unknowns;
        this.groups = groups;
        this.resamples = resamples;
    }

    public static Bootstrap of(Fit fit, Groups groups, int count, long seed, Phases phases) throws IOException {
        return new Bootstrap(fit.problem.unknowns, groups, phases.run(count, "resamples", Resample.class, number -> {
            RandomGenerator random = Seeds.stream(seed, "resample", number);
            double[] draws = new double[groups.count()];
            for (int draw = 0; draw < draws.length; draw++) {
                draws[random.nextInt(draws.length)]++;
            }
            return Resample.of(fit.refit(groups.spread(draws)));
        }));
    }

    public int size() {
        return resamples.size();
    }

    /** What one resample makes of an unknown; absent if it says nothing of it. */
    public OptionalDouble value(int resample, int unknown) {
        Resample drawn = resamples.get(resample);
        return drawn.flat.get(unknown)
                ? OptionalDouble.empty()
                : OptionalDouble.of(unknowns.get(unknown).value(drawn.positions.get(unknown)));
    }

    /** Pearson's, over the resamples that give both unknowns a value; absent if either never varies there. */
    public OptionalDouble correlation(int one, int other) {
        int[] both = IntStream.range(0, size())
                .filter(i -> value(i, one).isPresent() && value(i, other).isPresent())
                .toArray();
        double correlation = both.length < 2
                ? Double.NaN
                : new PearsonsCorrelation().correlation(values(both, one), values(both, other));
        return Double.isNaN(correlation) ? OptionalDouble.empty() : OptionalDouble.of(correlation);
    }

    /** The position that this share of the resamples falls below: the (n + 1)·share-th, as is the library's default. */
    double position(int unknown, double share) {
        double[] positions = resamples.stream()
                .mapToDouble(resample -> resample.positions.get(unknown))
                .toArray();
        return new Percentile().evaluate(positions, 100 * share);
    }

    double shareFlat(int unknown) {
        return share(resample -> resample.flat.get(unknown));
    }

    double shareUnsettled() {
        return share(resample -> !resample.converged);
    }

    /** Kish's count: how many equal groups would hold this influence as evenly as the real ones do. */
    double effectiveGroups(RealVector influence) {
        RealVector shares = new ArrayRealVector(groups.count());
        for (int i = 0; i < influence.getDimension(); i++) {
            shares.addToEntry(groups.of(i), influence.getEntry(i) * influence.getEntry(i));
        }
        return Math.pow(shares.getL1Norm() / shares.getNorm(), 2);
    }

    private double share(Predicate<Resample> which) {
        return (double) resamples.stream().filter(which).count() / size();
    }

    private double[] values(int[] numbers, int unknown) {
        return Arrays.stream(numbers)
                .mapToDouble(i -> value(i, unknown).orElseThrow())
                .toArray();
    }
}
