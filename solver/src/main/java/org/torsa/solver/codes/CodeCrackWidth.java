package org.torsa.solver.codes;

import org.jspecify.annotations.Nullable;
import org.torsa.solver.codes.clauses.Ec2Cracking;
import org.torsa.solver.model.Output;
import org.torsa.solver.model.Trace;
import org.torsa.solver.section.Section;
import org.torsa.solver.spi.Cautions;
import org.torsa.solver.spi.ResultBuilder;

/**
 * A code's width of cracks normal to the axis. No code gives a steel stress for torque, so torque does not enter; a
 * width that would mislead for that or another reason is left out, with a note.
 */
public abstract class CodeCrackWidth {
    private static final String MOMENT_ALONE =
            "the crack width is for the moment alone; the model response adds torque";
    private static final String TORQUE_CRACKS = "no crack width: only the torque cracks the section";
    private static final String BARS_YIELD = "no crack width: the moment yields the bars";
    private static final String NO_BARS = "no crack width: the cracked face has no bars";

    private final Output width;
    private final Section section;
    private final @Nullable String bareFlange;

    /** For a sagging moment on a section. */
    protected CodeCrackWidth(Output width, Section section) {
        this.width = width;
        this.section = section;
        bareFlange = Ec2Cracking.bareFlange(section);
    }

    /** The moment up to which the width is 0. */
    protected abstract double crackingMoment(Trace trace);

    /** The torque above which a width of 0 would be untrue. */
    protected abstract double crackingTorque();

    /** The stress in the bottom bars of the cracked section. */
    protected abstract double barStress(double moment, Trace trace);

    /** The width of a crack with elastic bars across it. */
    protected abstract double width(double moment, double barStress, Trace trace);

    /** Sets the width where there is one, and returns what a reader must know about it. */
    public final @Nullable String addTo(ResultBuilder result, double moment, double torque, Trace trace) {
        trace.heading("Crack width");
        String momentAlone = torque > 0 ? MOMENT_ALONE : null;
        if (moment <= crackingMoment(trace)) {
            if (torque > 0 && torque > crackingTorque()) {
                return TORQUE_CRACKS;
            }
            result.set(width, 0);
            return momentAlone;
        }
        if (section.bottomBars().isEmpty()) {
            return NO_BARS;
        }
        double stress = barStress(moment, trace);
        if (stress > section.steel().barYield()) {
            return BARS_YIELD;
        }
        result.set(width, width(moment, stress, trace));
        return Cautions.join(momentAlone, bareFlange);
    }
}
