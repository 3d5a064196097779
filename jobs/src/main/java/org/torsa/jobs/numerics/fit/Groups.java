package org.torsa.jobs.numerics.fit;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** Observations that err together, and so are resampled together and left out together. */
public final class Groups implements Serializable {
    private static final long serialVersionUID = 1;

    private final int[] groupOf;
    private final int count;

    private Groups(int[] groupOf, int count) {
        this.groupOf = groupOf;
        this.count = count;
    }

    /** One group for each distinct label. */
    public static Groups of(List<?> labels) {
        Map<Object, Integer> numbers = new HashMap<>();
        int[] groupOf = labels.stream()
                .mapToInt(label -> numbers.computeIfAbsent(label, key -> numbers.size()))
                .toArray();
        return new Groups(groupOf, numbers.size());
    }

    public int count() {
        return count;
    }

    /** These groups dealt at random into larger ones, if there are more than {@code most}. */
    public Groups dealtInto(int most, long seed) {
        if (count <= most) {
            return this;
        }
        int[] order = IntStream.range(0, count).toArray();
        MathArrays.shuffle(order, Seeds.stream(seed, "folds", 0));
        return new Groups(
                Arrays.stream(groupOf).map(group -> order[group] % most).toArray(), most);
    }

    int of(int observation) {
        return groupOf[observation];
    }

    /** A weight for each observation, from one for each group. */
    double[] spread(double[] byGroup) {
        return Arrays.stream(groupOf).mapToDouble(group -> byGroup[group]).toArray();
    }
}
