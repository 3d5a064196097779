package org.torsa.jobs.optimize.limits;

import java.io.Serializable;
import org.torsa.jobs.io.input.Names;
import org.torsa.solver.model.Unit;

/**
 * One output of one model, which may not exceed a bound.
 *
 * @param bound in the unit of its kind
 */
public record Limit(Kind kind, String model, double bound) implements Serializable {
    /** What is limited. */
    public enum Kind {
        STRENGTH("utilization", Unit.NONE),
        CRACK_WIDTH("crack_width", Unit.MM),
        TWIST("twist", Unit.RAD_PER_M),
        DETAILING("detailing_utilization", Unit.NONE);

        private final String output;
        private final Unit unit;

        Kind(String output, Unit unit) {
            this.output = output;
            this.unit = unit;
        }

        /** The name of the model's output. */
        public String output() {
            return output;
        }

        Unit unit() {
            return unit;
        }

        /** As results spell it. */
        public String word() {
            return Names.word(this);
        }

        /** Its key among a study's limits, and the column of its value. */
        public String key() {
            return word() + unit.suffix();
        }

        /** Whether service loads are held to it. */
        public boolean isOfService() {
            return this == CRACK_WIDTH || this == TWIST;
        }
    }

    /** How a message names it. */
    public String label() {
        return kind.word().replace('_', ' ') + " by " + model;
    }
}
