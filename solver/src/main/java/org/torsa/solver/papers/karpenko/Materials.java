package org.torsa.solver.papers.karpenko;

import static org.torsa.solver.model.Unit.MPA;
import static org.torsa.solver.model.Unit.NONE;

import org.torsa.solver.codes.tables.Sp63Concrete;
import org.torsa.solver.model.LoadDuration;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.section.Section;

/** The paper's secant laws: concrete in compression, and steel stiffened by the concrete between cracks. */
final class Materials {
    private static final double POISSON = 0.175;
    private static final double WEAKEST = 7.5;
    private static final double STRONGEST = 71;

    /** Rb,ser. */
    final double strength;

    /** Rbt,ser. */
    final double tensileStrength;

    final double modularRatio;

    private final double modulus;
    private final double steelModulus;
    private final double strutModulus;
    private final double peakSecant;
    private final double peakPoisson;
    private final double stiffening;
    private final double leastStrainShare;

    Materials(Section section, Settings settings, Trace trace) {
        strength = section.concrete().strength();
        tensileStrength = section.concrete().tensileStrength();
        modulus = section.concrete().modulus();
        steelModulus = section.steel().modulus();
        modularRatio = trace.step("n", steelModulus / modulus, NONE, "Es ÷ Eb", "[46]");
        strutModulus = settings.value(Karpenko.STRUT_MODULUS) * modulus;
        // [71] is a fit to the tabulated classes; far above them it gives a secant steeper than the tangent.
        Sp63Concrete tabulated = Sp63Concrete.ofStrength(Math.max(WEAKEST, Math.min(STRONGEST, strength)));
        peakSecant = trace.step(
                "ν̂",
                tabulated.normativeStrength() / peakStrainTimesModulus(tabulated.classNumber()),
                NONE,
                "secant ÷ initial modulus at the peak stress",
                "[70], [71]");
        peakPoisson = POISSON + 1 - StrictMath.cbrt(peakSecant);
        double crackingStress = trace.step(
                "σcrc",
                settings.value(Karpenko.CRACKING_STRESS) * tensileStrength * modularRatio,
                MPA,
                "steel stress at cracking",
                "[58]");
        double bond = settings.duration() == LoadDuration.LONG ? settings.value(Karpenko.LONG_TERM_BOND) : 1;
        stiffening = settings.value(Karpenko.BOND) * bond * crackingStress;
        leastStrainShare = settings.value(Karpenko.LEAST_STRAIN_SHARE);
    }

    /** ε̂·Eb [71] for the class B. */
    static double peakStrainTimesModulus(double b) {
        return b * (1 + (0.8 - 0.15 * b * b / 1e4) * b / 60 + 0.2 / b) / (0.12 + 1.03 * b / 60);
    }

    /** σ·ψ/Es [56], [57]. */
    double meanSteelStrain(double stress) {
        return Math.max(stress - stiffening, leastStrainShare * stress) / steelModulus;
    }

    /** Eb·ν [68] under a principal compression; past the peak it stays at the peak's value. */
    double secantModulus(double compression) {
        return modulus * secantFactor(compression);
    }

    /** μb [80]. */
    double poisson(double compression) {
        return peakPoisson + (POISSON - peakPoisson) * Math.sqrt(1 - level(compression));
    }

    /** The part of a cracked wall's shear strain that comes from its struts, [61] to [66]. */
    double strutShearStrain(double shearStress, CornerBarTube.Wall wall) {
        return 2 * shearStress / (strutModulus * secantFactor(2 * shearStress / wall.strutFactor()));
    }

    private double secantFactor(double compression) {
        double level = level(compression);
        double omega = 2 - 2.5 * peakSecant;
        // 1 − ω·η − (1 − ω)·η² in factors, which cannot round below zero at the peak.
        return peakSecant + (1 - peakSecant) * Math.sqrt((1 - level) * (1 + (1 - omega) * level));
    }

    private double level(double compression) {
        return Math.min(1, compression / strength);
    }
}
