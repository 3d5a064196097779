package org.torsa.solver.codes.tables;

import java.util.List;

/**
 * A column of the heavy-concrete tables of SP 63.13330 (6.7, 6.8, 6.11), in MPa.
 *
 * @param classNumber B
 * @param normativeStrength Rbn, which is also Rb,ser
 * @param normativeTensileStrength Rbtn, which is also Rbt,ser
 * @param designStrength Rb
 * @param designTensileStrength Rbt
 * @param modulus Eb
 */
public record Sp63Concrete(
        double classNumber,
        double normativeStrength,
        double normativeTensileStrength,
        double designStrength,
        double designTensileStrength,
        double modulus) {

    /** From B10 to B100. */
    public static final List<Sp63Concrete> TABLE = List.of(
            new Sp63Concrete(10, 7.5, 0.85, 6, 0.56, 19_000),
            new Sp63Concrete(12.5, 9.5, 1.0, 7.5, 0.66, 21_500),
            new Sp63Concrete(15, 11, 1.1, 8.5, 0.75, 24_000),
            new Sp63Concrete(20, 15, 1.35, 11.5, 0.9, 27_500),
            new Sp63Concrete(25, 18.5, 1.55, 14.5, 1.05, 30_000),
            new Sp63Concrete(30, 22, 1.75, 17, 1.15, 32_500),
            new Sp63Concrete(35, 25.5, 1.95, 19.5, 1.3, 34_500),
            new Sp63Concrete(40, 29, 2.1, 22, 1.4, 36_000),
            new Sp63Concrete(45, 32, 2.25, 25, 1.5, 37_000),
            new Sp63Concrete(50, 36, 2.45, 27.5, 1.6, 38_000),
            new Sp63Concrete(55, 39.5, 2.6, 30, 1.7, 39_000),
            new Sp63Concrete(60, 43, 2.75, 33, 1.8, 39_500),
            new Sp63Concrete(70, 50, 3.0, 37, 1.9, 41_000),
            new Sp63Concrete(80, 57, 3.3, 41, 2.1, 42_000),
            new Sp63Concrete(90, 64, 3.6, 44, 2.15, 42_500),
            new Sp63Concrete(100, 71, 3.8, 47.5, 2.2, 43_000));

    /**
     * The column whose Rbn is {@code strength}, interpolated between classes. Outside B10 to B100 the class number
     * and the compressive strengths go on in proportion, and the rest stays at the end of the table.
     */
    public static Sp63Concrete ofStrength(double strength) {
        Sp63Concrete below = TABLE.get(0);
        if (strength <= below.normativeStrength) {
            return below.scaledTo(strength);
        }
        for (Sp63Concrete above : TABLE) {
            if (strength <= above.normativeStrength) {
                double share =
                        (strength - below.normativeStrength) / (above.normativeStrength - below.normativeStrength);
                return new Sp63Concrete(
                        blend(below.classNumber, above.classNumber, share),
                        strength,
                        blend(below.normativeTensileStrength, above.normativeTensileStrength, share),
                        blend(below.designStrength, above.designStrength, share),
                        blend(below.designTensileStrength, above.designTensileStrength, share),
                        blend(below.modulus, above.modulus, share));
            }
            below = above;
        }
        return below.scaledTo(strength);
    }

    /** Whether the strength lies within B10 to B100. */
    public boolean isTabulated() {
        return classNumber >= TABLE.get(0).classNumber && classNumber <= TABLE.get(TABLE.size() - 1).classNumber;
    }

    private Sp63Concrete scaledTo(double strength) {
        double scale = strength / normativeStrength;
        return new Sp63Concrete(
                classNumber * scale,
                strength,
                normativeTensileStrength,
                designStrength * scale,
                designTensileStrength,
                modulus);
    }

    private static double blend(double from, double to, double share) {
        return from * (1 - share) + to * share;
    }
}
