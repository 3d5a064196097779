package org.torsa.solver.model;

import java.util.Optional;
import java.util.OptionalDouble;

/** What one model says of one section under one load, in N, mm and MPa. What was not computed is absent. */
public interface Result {
    /** How the solve ended. */
    Status status();

    /** Why the status is not {@link Status#OK}, or the cautions that go with the values, joined by {@code " | "}. */
    Optional<String> note();

    /** A number, never NaN; a flag as 1 or 0. */
    OptionalDouble number(Output output);

    /** The number with this {@link Output#name() name}. */
    OptionalDouble number(String name);

    /** A word or a phrase. */
    Optional<String> text(Output output);

    /** The text with this {@link Output#name() name}. */
    Optional<String> text(String name);

    /** The flag with this {@link Output#name() name}. */
    Optional<Boolean> flag(String name);
}
