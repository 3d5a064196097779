package org.torsa.solver.spi;

import java.util.List;
import java.util.OptionalDouble;
import org.torsa.solver.model.Coefficient;

record DeclaredCoefficient(
        String name, Kind kind, OptionalDouble defaultValue, double min, double max, List<String> choices, String help)
        implements Coefficient {
    /** Settings look a coefficient up for every section, and the name's hash is kept. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DeclaredCoefficient coefficient && coefficient.name.equals(name);
    }

    @Override
    public String toString() {
        return name;
    }
}
