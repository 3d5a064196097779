package org.torsa.jobs.study.cases;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import org.torsa.jobs.optimize.limits.Limit.Kind;
import org.torsa.solver.model.Coefficient;

/** A number of the study's own: a variable, or a table's column that a formula reads. Models get it as they do a coefficient. */
public record OwnNumber(String name) implements Coefficient, Serializable {
    /** Begins the name of a table's column that is the user's own. */
    public static final String OF_A_TABLE = "user_";

    /** The range of a number whose user gave it none is from minus this to this. */
    public static final double UNBOUNDED = Double.MAX_VALUE;

    @Override
    public Kind kind() {
        return Kind.NUMBER;
    }

    @Override
    public OptionalDouble defaultValue() {
        return OptionalDouble.empty();
    }

    @Override
    public double min() {
        return -UNBOUNDED;
    }

    @Override
    public double max() {
        return UNBOUNDED;
    }

    @Override
    public List<String> choices() {
        return List.of();
    }

    @Override
    public String help() {
        return "a number of the study's own";
    }

    @Override
    public String toString() {
        return name;
    }
}
