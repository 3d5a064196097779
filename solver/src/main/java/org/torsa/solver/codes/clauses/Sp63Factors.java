package org.torsa.solver.codes.clauses;

import org.torsa.solver.codes.tables.Sp63Concrete;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.Coefficient;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Section;
import org.torsa.solver.spi.Declarations;

/**
 * The partial factors of SP 63.13330, as coefficients of a model that designs by them. The code's tables are rounded, and
 * lowered for high classes, so a factor scales the tabulated strength: at its default the table comes back exactly.
 */
public final class Sp63Factors {
    private static final double CONCRETE_DEFAULT = 1.3;
    private static final double STEEL_DEFAULT = 1.15;
    private static final double STIRRUP_SHARE = 0.8;
    private static final double[] BAR_YIELD = {240, 400, 500};
    private static final double[] BAR_DESIGN = {210, 350, 435};
    private static final double[] STIRRUP_DESIGN = {170, 280, STIRRUP_SHARE * 435};

    private final Coefficient concreteFactor;
    private final Coefficient steelFactor;
    private final Coefficient stirrupLimit;
    private final Coefficient compressedBarLimit;

    /** Declares the factors in a model. */
    public Sp63Factors(Declarations model) {
        concreteFactor = model.safetyFactor("gamma_b", CONCRETE_DEFAULT, 0.5, 5, "partial factor of concrete");
        steelFactor = model.safetyFactor("gamma_s", STEEL_DEFAULT, 0.5, 5, "partial factor of bars and stirrups");
        stirrupLimit = model.coefficient("rsw_max_mpa", 300, 100, 2000, "cap on the design strength of stirrups");
        compressedBarLimit =
                model.coefficient("rsc_max_mpa", 400, 100, 2000, "cap on the design strength of compressed bars");
    }

    /**
     * Strengths in MPa.
     *
     * @param concrete Rb
     * @param bars Rs
     * @param compressedBars Rsc
     * @param stirrups Rsw
     */
    public record Strengths(double concrete, double bars, double compressedBars, double stirrups) {
        /** The strengths as given. */
        public static Strengths nominal(Section section) {
            double bars = section.steel().barYield();
            return new Strengths(
                    section.concrete().strength(), bars, bars, section.steel().stirrupYield());
        }
    }

    /** The strengths on the basis of the settings. */
    public Strengths strengths(Section section, Settings settings) {
        if (settings.basis() == Basis.NOMINAL) {
            return Strengths.nominal(section);
        }
        double concrete = Sp63Concrete.ofStrength(section.concrete().strength()).designStrength();
        double steelScale = STEEL_DEFAULT / settings.value(steelFactor);
        double bars = tabulated(section.steel().barYield(), BAR_DESIGN);
        double stirrups = tabulated(section.steel().stirrupYield(), STIRRUP_DESIGN);
        return new Strengths(
                concrete * CONCRETE_DEFAULT / settings.value(concreteFactor),
                bars * steelScale,
                Math.min(bars, settings.value(compressedBarLimit)) * steelScale,
                Math.min(stirrups, settings.value(stirrupLimit)) * steelScale);
    }

    /** Tables 6.13 to 6.15: linear between the grades A240, A400 and A500, and in proportion outside them. */
    private static double tabulated(double yieldStrength, double[] design) {
        if (yieldStrength <= BAR_YIELD[0]) {
            return design[0] * yieldStrength / BAR_YIELD[0];
        }
        for (int i = 1; i < BAR_YIELD.length; i++) {
            if (yieldStrength <= BAR_YIELD[i]) {
                double share = (yieldStrength - BAR_YIELD[i - 1]) / (BAR_YIELD[i] - BAR_YIELD[i - 1]);
                return design[i - 1] + share * (design[i] - design[i - 1]);
            }
        }
        return design[design.length - 1] * yieldStrength / BAR_YIELD[BAR_YIELD.length - 1];
    }
}
