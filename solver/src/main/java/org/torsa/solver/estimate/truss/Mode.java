package org.torsa.solver.estimate.truss;

import java.util.Locale;

/** How a section fails. Chords are named by what the moment does to them, so that either way up reads the same. */
enum Mode {
    /** The bars that the moment stretches yield; with no moment, the heavier chord. */
    TENSION_BARS,
    /** The other chord yields, and that one does not. */
    OPPOSITE_BARS,
    /** The bars of both chords yield. */
    ALL_BARS,
    /** The bars and stirrups yield on the side where torque and shear add. */
    SIDE_BARS,
    STIRRUPS,
    BARS_AND_STIRRUPS,
    /** The struts crush before any steel yields. */
    STRUT_CRUSHING,
    /** The compressed face crushes before any steel yields. */
    FLEXURAL_CRUSHING,
    /** An inclined crack slides, with too few stirrups to hold it. */
    CRACK_SLIDING,
    /** The cracked section is weaker than the uncracked one. */
    CRACKING;

    private final String word = name().toLowerCase(Locale.ROOT);

    /** Names the failure of a section that has reached it. */
    static Mode of(CrackedSection failed) {
        boolean tension = failed.yieldRatio(failed.beam.section.bottomBars()) >= 1;
        boolean opposite = failed.yieldRatio(failed.beam.section.topBars()) >= 1;
        if (failed.stirrupYieldRatio() >= 1) {
            return tension || opposite ? BARS_AND_STIRRUPS : STIRRUPS;
        }
        if (tension || opposite) {
            return !opposite ? TENSION_BARS : tension ? ALL_BARS : OPPOSITE_BARS;
        }
        if (failed.faceExhaustion() >= failed.walls.exhaustion()) {
            return FLEXURAL_CRUSHING;
        }
        return failed.mechanism == Mechanism.STIRRUPS ? STRUT_CRUSHING : CRACK_SLIDING;
    }

    String word() {
        return word;
    }
}
