package org.torsa.solver.model;

/** One value that a model gives. */
public interface Output {
    /** What kind of value an output holds. */
    enum Type {
        NUMBER,
        TEXT,
        FLAG
    }

    /** Its name within the model, with no unit: {@code twist}. */
    String name();

    /** Its name in results: {@code karpenko_twist_rad_per_m}. */
    String column();

    /** The kind of value. */
    Type type();

    /** The unit of its column. A {@link Result} holds the value in N, mm and MPa. */
    Unit unit();

    /** One line that says what it is. */
    String help();
}
