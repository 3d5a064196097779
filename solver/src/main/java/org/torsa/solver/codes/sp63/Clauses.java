package org.torsa.solver.codes.sp63;

/** The expressions of SP 63.13330 for bending, shear and crack width. */
final class Clauses {
    private Clauses() {}

    /** The numerator of ξR (8.1.6): 0.8 up to B60, 0.7 from B70, and linear between. */
    static double blockDepthFactor(double classNumber) {
        return 0.8 - 0.01 * within(classNumber - 60, 0, 10);
    }

    /** εb2 (6.1.20): 0.0035 up to B60, then 0.0033 at B70 to 0.0028 at B100. */
    static double ultimateStrain(double classNumber) {
        return 0.0035 - 0.0002 * within(classNumber - 60, 0, 10) / 10 - 0.0005 * within(classNumber - 70, 0, 30) / 30;
    }

    /** ξR (8.1.6). */
    static double limitingZone(double depthFactor, double yieldStrain, double ultimateStrain) {
        return depthFactor / (1 + yieldStrain / ultimateStrain);
    }

    /** The torque that crushes the concrete between spatial sections (8.1.37). */
    static double strutTorque(double factor, double rb, double width, double height) {
        return factor * rb * Math.min(width, height) * width * height;
    }

    /** ls (8.2.17). */
    static double crackSpacing(double tensionArea, double barArea, double diameter) {
        return within(
                0.5 * tensionArea / barArea * diameter, Math.max(10 * diameter, 100), Math.min(40 * diameter, 400));
    }

    /** ψs (8.2.18). */
    static double strainAveraging(double crackingMoment, double moment) {
        return 1 - 0.8 * crackingMoment / moment;
    }

    /** Where the two limits cross, the upper one holds. */
    static double within(double value, double least, double most) {
        return Math.min(Math.max(value, least), most);
    }
}
