package org.torsa.solver.codes;

/** Which chords need bars for the pull of shear. The default comes first. */
public enum ShearChords {
    /** As the codes have it. At the other chord the pull only uses up the moment's compression. */
    TENSION,
    /** As the truss has it, which matters where the moment changes sign nearby. */
    BOTH;

    /** The most that the opposite chord's bars must hold, out of the pulls of torque and shear. */
    public double oppositePull(double ofTorque, double ofShear) {
        return this == BOTH ? ofTorque + ofShear : ofTorque;
    }
}
