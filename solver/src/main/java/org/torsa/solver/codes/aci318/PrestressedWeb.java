package org.torsa.solver.codes.aci318;

import org.torsa.solver.mechanics.Prestress;
import org.torsa.solver.mechanics.Webs;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/**
 * Vc of a prestressed member: the lesser of Vci and Vcw (22.5.6.3). A case does not tell its dead load from the rest, so
 * both are taken to have the same V/M, as under a uniform load.
 */
final class PrestressedWeb {
    /** Whether Aps·fse ≥ 0.4·(Aps·fpu + As·fy). */
    final boolean isMostlyPrestressed;

    /** Aps·fpu. */
    final double breakingForce;

    private final double root;
    private final double tendonArea;
    private final double leastFlexureShear;
    private final double webShear;
    private final double sectionModulus;

    /** fpe: the compression of the prestress and the axial force at the tension face. */
    private final double precompression;

    /** {@code root} is λ·√f'c, and the webs have d ≥ 0.8h. */
    PrestressedWeb(Section section, double axial, Webs webs, double leastDepth, double root) {
        Outline outline = section.outline();
        Prestress prestress = Prestress.of(section);
        this.root = root;
        double breaking = 0;
        for (Tendon tendon : section.tendons()) {
            breaking += tendon.area() * tendon.tensileStrength();
        }
        breakingForce = breaking;
        isMostlyPrestressed = prestress.force()
                >= 0.4
                        * (breaking
                                + section.bottomBars().area() * section.steel().barYield());

        double height = outline.height();
        double centroid = outline.centroidDepth();
        double compression = (prestress.force() - axial) / outline.area();
        double tendonDepth = Math.min(prestress.firstMoment() / prestress.force(), height);
        // The least depth is short of 0.8h by whatever stands above the webs.
        tendonArea = webs.width() * Math.max(leastDepth, tendonDepth - (height - leastDepth / 0.8));
        leastFlexureShear = (isMostlyPrestressed ? 0.17 : 0.14) * root * webs.width() * webs.depth();
        webShear = Math.max(0, 0.29 * root + 0.3 * compression) * tendonArea;
        sectionModulus = outline.secondMomentAbove(height, centroid) / (height - centroid);
        precompression = compression + prestress.momentAbout(centroid) / sectionModulus;
    }

    /** The moment that brings the tension face to this multiple of λ·√f'c. */
    double crackingMoment(double factor) {
        return sectionModulus * (factor * root + precompression);
    }

    /** Vc, with this Vp in Vcw. */
    double concreteShear(double moment, double shear, double relief, Trace trace) {
        double cracking = trace.step(
                "Mcre", Math.max(0, crackingMoment(0.5)), Unit.KNM, "moment that cracks the face", "(22.5.6.3.1d)");
        double added = cracking == 0 ? 0 : moment == 0 ? Double.POSITIVE_INFINITY : shear * cracking / moment;
        double flexureShear = Math.max(0.05 * root * tendonArea + added, leastFlexureShear);
        trace.step("Vci", flexureShear, Unit.KN, "shear at a crack that begins in flexure", "22.5.6.3.1");
        trace.step("Vcw", webShear + relief, Unit.KN, "shear at a crack that begins in the web, with Vp", "22.5.6.3.2");
        return trace.step("Vc", Math.min(flexureShear, webShear + relief), Unit.KN, "the lesser", "22.5.6.3");
    }
}
