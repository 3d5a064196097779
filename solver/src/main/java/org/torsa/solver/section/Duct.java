package org.torsa.solver.section;

import static org.torsa.solver.section.InvalidSectionException.requireNotNegative;

/**
 * The ducts of a group of tendons.
 *
 * @param diameter outside; 0 where the tendons have none, or it is not known
 * @param count how many stand side by side at one level, in all webs together; 0 for one in each web
 */
public record Duct(Kind kind, double diameter, int count) {
    /** That of a pretensioned strand. */
    public static final Duct NONE = new Duct(Kind.GROUTED_METAL, 0, 0);

    /** What a duct is made of and filled with. A grouted one round an unbonded tendon counts as not yet grouted. */
    public enum Kind {
        GROUTED_METAL,
        GROUTED_PLASTIC,
        UNBONDED,
        /** Outside the concrete, where it weakens no web. */
        EXTERNAL
    }

    /** Refuses a negative size or count. */
    public Duct {
        requireNotNegative("duct diameter", diameter);
        requireNotNegative("duct count", count);
    }

    boolean allowsBond() {
        return kind == Kind.GROUTED_METAL || kind == Kind.GROUTED_PLASTIC;
    }
}
