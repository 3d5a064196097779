package org.torsa.solver.section;

/** The kinds of outline. */
public enum Shape {
    RECTANGLE,
    BOX,
    TEE,
    IBEAM,
    /** A web with a flange to its right. */
    ELL,
    /** A circle or a ring. */
    CIRCLE,
    POLYGON
}
