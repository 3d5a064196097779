package org.torsa.solver.codes;

/** Whether a code may leave a small torque to the concrete, and charge no steel for it. The default comes first. */
public enum ConcreteTorsion {
    ALLOWED,
    NEVER
}
