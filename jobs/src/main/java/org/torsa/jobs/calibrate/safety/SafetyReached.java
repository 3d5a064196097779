package org.torsa.jobs.calibrate.safety;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The safety of all situations with one set of factors. A figure that no situation gives is NaN.
 *
 * @param found in the order of the situations; empty if this stage was not asked for
 */
record SafetyReached(String name, List<Situation> situations, List<Safety> found, double target) {
    private static final Safety NOT_ASKED = Safety.failed("", "");

    Safety of(int situation) {
        return found.isEmpty() ? NOT_ASKED : found.get(situation);
    }

    /** The assessed situations, the least safe first. Those that print alike keep their order, which rounding would shuffle. */
    List<Integer> ranked() {
        return IntStream.range(0, found.size())
                .filter(i -> of(i).isOk())
                .boxed()
                .sorted(Comparator.comparingLong(i -> Math.round(100 * of(i).index())))
                .toList();
    }

    /** The situations whose index rests on the model error of one mode. */
    SafetyReached ofMode(String mode) {
        List<Integer> kept =
                ranked().stream().filter(i -> of(i).errorMode().equals(mode)).toList();
        return new SafetyReached(
                name,
                kept.stream().map(situations::get).toList(),
                kept.stream().map(this::of).toList(),
                target);
    }

    long count(Predicate<Safety> which) {
        return found.stream().filter(which).count();
    }

    /** Weighted, over the situations that have the figure. */
    double mean(ToDoubleFunction<Safety> figure) {
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < found.size(); i++) {
            double value = figure.applyAsDouble(of(i));
            if (!Double.isNaN(value)) {
                sum += situations.get(i).weight() * value;
                weights += situations.get(i).weight();
            }
        }
        return sum / weights;
    }

    double least() {
        return found.stream()
                .filter(Safety::isOk)
                .mapToDouble(Safety::index)
                .min()
                .orElse(Double.NaN);
    }

    double greatest() {
        return found.stream()
                .filter(Safety::isOk)
                .mapToDouble(Safety::index)
                .max()
                .orElse(Double.NaN);
    }

    /** The root of the weighted mean of (β − target)²: what the search makes least. */
    double miss() {
        return Math.sqrt(mean(safety -> Math.pow(safety.index() - target, 2)));
    }

    Map<String, Object> toJson() {
        Map<String, Long> statuses = new TreeMap<>();
        found.forEach(safety -> statuses.merge(safety.status(), 1L, Long::sum));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("statuses", statuses);
        json.put("beta_mean", mean(Safety::index));
        json.put("beta_min", least());
        json.put("beta_max", greatest());
        json.put("rms_from_target", miss());
        json.put("beta_sampled_mean", mean(Safety::sampledIndex));
        json.put("sampling_disagrees", count(Safety::samplingDisagrees));
        json.values().removeIf(value -> value instanceof Double number && number.isNaN());
        return json;
    }
}
