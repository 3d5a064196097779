package org.torsa.solver.mechanics;

/**
 * Steel that is elastic up to its strength, with no limit on its strain. Stress and strain are positive in tension.
 *
 * @param tension the strength in tension
 * @param compression the strength in compression, as a positive number
 * @param hardening the slope past yield, as a share of the modulus
 */
public record SteelLaw(double modulus, double tension, double compression, double hardening) {
    /** Steel that never yields. */
    public static SteelLaw linear(double modulus) {
        return level(modulus, Double.MAX_VALUE, Double.MAX_VALUE);
    }

    /** Steel whose stress stays level past yield. */
    public static SteelLaw level(double modulus, double tension, double compression) {
        return new SteelLaw(modulus, tension, compression, 0);
    }

    public double stress(double strain) {
        double elastic = modulus * strain;
        double level = elastic > tension ? tension : elastic < -compression ? -compression : elastic;
        return level + hardening * (elastic - level);
    }

    /** The slope of the stress. */
    public double tangent(double strain) {
        double elastic = modulus * strain;
        return elastic > tension || elastic < -compression ? hardening * modulus : modulus;
    }
}
