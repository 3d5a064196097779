package org.torsa.jobs.command.validate;

import java.util.Optional;
import org.torsa.jobs.io.input.Names;

/** The statistics that follow {@code count}, under their names in CSV and JSON. */
enum Figure {
    MEAN,
    COV,
    FRACTILE_5,
    SHARE_BELOW_1,
    MIN,
    MAX;

    String key() {
        return Names.word(this);
    }

    /** NaN, which a row takes for null, where there is none. */
    double of(Optional<RatioStatistics> statistics) {
        return statistics.map(this::of).orElse(Double.NaN);
    }

    private double of(RatioStatistics statistics) {
        return switch (this) {
            case MEAN -> statistics.mean();
            case COV -> statistics.cov().orElse(Double.NaN);
            case FRACTILE_5 -> statistics.fractile5().orElse(Double.NaN);
            case SHARE_BELOW_1 -> statistics.shareBelowOne();
            case MIN -> statistics.min();
            case MAX -> statistics.max();
        };
    }
}
