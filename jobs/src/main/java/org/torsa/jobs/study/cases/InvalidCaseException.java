package org.torsa.jobs.study.cases;

/** A case that is impossible. In a sweep or a table it becomes an {@code invalid} row with this message. */
public final class InvalidCaseException extends Exception {
    private static final long serialVersionUID = 1;

    private final boolean contradiction;

    InvalidCaseException(String reason) {
        this(reason, false);
    }

    InvalidCaseException(String reason, boolean contradiction) {
        super(reason, null, false, false);
        this.contradiction = contradiction;
    }

    /** Whether the case states one thing in two ways that disagree. */
    public boolean isContradiction() {
        return contradiction;
    }

    /** The value of a field that the case must state. */
    static double require(CaseValues values, Field field, String why) throws InvalidCaseException {
        if (!values.has(field)) {
            throw new InvalidCaseException(field + " is missing" + why);
        }
        return values.get(field);
    }

    /** Refuses a value out of range, and a formula that gave none. */
    static void requireSound(CaseValues values, Field field) throws InvalidCaseException {
        values.requireNoFault(field::equals);
        requireInRange(values, field);
    }

    static void requireInRange(CaseValues values, Field field) throws InvalidCaseException {
        if (values.has(field) && !field.isInRange(values.get(field))) {
            throw new InvalidCaseException(field + ": " + field.outOfRange(values.get(field)));
        }
    }
}
