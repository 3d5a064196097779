package org.torsa.jobs.calibrate.safety;

import java.util.Map;
import org.torsa.jobs.numerics.fit.AnnexD;

/** A model's error on all the tests of strength, and on those of each mode that it predicts. */
public record TestedErrors(AnnexD all, Map<String, AnnexD> byMode) {
    /** With fewer, the doubt of Annex D would widen a mode's scatter by more than half. */
    public static final int FEWEST_OF_A_MODE = 10;
}
