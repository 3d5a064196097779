package org.torsa.solver.spi;

import org.torsa.solver.model.Output;
import org.torsa.solver.model.Unit;

/** An output, with its place among the numbers or the texts of its owner's results. */
record DeclaredOutput(Declarations owner, int slot, String name, Type type, Unit unit, String help) implements Output {
    @Override
    public String column() {
        return owner.modelName() + "_" + name + unit.suffix();
    }

    @Override
    public String toString() {
        return column();
    }
}
