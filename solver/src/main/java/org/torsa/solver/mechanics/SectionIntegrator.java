package org.torsa.solver.mechanics;

import java.util.List;
import org.torsa.solver.geometry.Profile;
import org.torsa.solver.numerics.RootSearch;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

/**
 * Takes a plane of strain to an axial force and a moment, and back, integrating exactly. It holds geometry alone, and is
 * given the laws with each question. Bars are points that displace no concrete. Depths run from the top face, and
 * forces, strains and curvatures are positive where they stretch the bottom.
 */
public final class SectionIntegrator {
    private static final double TOLERANCE = 1e-13;

    /** The sums over edges divide by the curvature, and lose their digits where the strain varies by less than this share. */
    private static final double NEARLY_EVEN = 3e-3;

    private static final double SLIVER = 1e-5;

    private final Outline outline;
    private final BarRun[] bars;
    private final double barArea;

    /** The depths at which the width of the concrete changes, both faces among them, and by how much it grows there. */
    private final double[] edges;

    private final double[] widenings;

    /** By how much the growth of the width with depth grows there. */
    private final double[] flarings;

    /** An axial force, and its moment about the top face. */
    public record Resultant(double force, double moment) {}

    /**
     * A section whose top face is at the concrete's ultimate strain.
     *
     * @param axisDepth the depth of the neutral axis
     * @param moment about the top face; with no axial force, the bending resistance
     */
    public record Ultimate(double axisDepth, double moment) {}

    public SectionIntegrator(Outline outline, List<BarRun> bars) {
        this.outline = outline;
        this.bars = bars.toArray(new BarRun[0]);
        double area = 0;
        for (BarRun run : this.bars) {
            area += run.area() * run.count();
        }
        barArea = area;
        List<Profile.Slice> slices = Figures.profile(outline).slices();
        edges = new double[slices.size() + 1];
        widenings = new double[edges.length];
        flarings = new double[edges.length];
        for (int i = 0; i < slices.size(); i++) {
            Profile.Slice slice = slices.get(i);
            edges[i] = slice.top();
            // The sums would lose their digits to the steep sides of a sliver, which is as good as a rectangle.
            boolean isSliver = slice.bottom() - slice.top() < SLIVER * outline.height();
            double mean = (slice.topWidth() + slice.bottomWidth()) / 2;
            widenings[i] += isSliver ? mean : slice.topWidth();
            widenings[i + 1] -= isSliver ? mean : slice.bottomWidth();
            flarings[i] += isSliver ? 0 : slice.flare();
            flarings[i + 1] -= isSliver ? 0 : slice.flare();
        }
        edges[slices.size()] = outline.height();
    }

    /** Of a section's concrete and all its bars. */
    public static SectionIntegrator of(Section section) {
        return new SectionIntegrator(section.outline(), BarRun.of(section.barRows()));
    }

    /** The sagging resistance with no axial force, with bars that stay level past their strengths. */
    public static Ultimate bending(Section section, ConcreteLaw concrete, double tension, double compression) {
        return of(section).ultimate(concrete, SteelLaw.level(section.steel().modulus(), tension, compression), 0);
    }

    /** The forces under a plane of strain. */
    public Resultant under(double topStrain, double curvature, ConcreteLaw concrete, SteelLaw steel) {
        Sums sums = new Sums(concrete, steel).under(topStrain, curvature);
        return new Resultant(sums.force, sums.moment);
    }

    /**
     * The state at the ultimate strain under a tension that is not negative. If the bars cannot hold that tension, as
     * when there are none, no concrete is compressed and the moment is that of all the bars at their strength.
     */
    public Ultimate ultimate(ConcreteLaw concrete, SteelLaw steel, double tension) {
        double spare = barArea * steel.tension() - tension;
        if (spare <= 0) {
            double firstMoment = 0;
            for (BarRun run : bars) {
                firstMoment += run.firstMoment();
            }
            return new Ultimate(0, steel.tension() * firstMoment);
        }
        double strain = concrete.ultimateStrain();
        double height = outline.height();
        double guess = Math.min(spare * strain / (Math.max(0, widenings[0]) * concrete.integral(strain)), height / 2);
        Sums sums = new Sums(concrete, steel);
        // Each such step is exact on its own branch of the laws, so a few nearly always end the search.
        for (int step = 0; step < 4 && guess > TOLERANCE * height; step++) {
            double next = sums.axisNear(guess, tension);
            if (Math.abs(next - guess) <= TOLERANCE * height) {
                return new Ultimate(guess, sums.moment);
            }
            guess = next > 0 && next <= height ? next : guess;
        }
        double axis = new RootSearch(TOLERANCE * height, 1, height)
                .find(depth -> depth - sums.axisNear(depth, tension), guess, TOLERANCE * height, height);
        return new Ultimate(axis, sums.moment);
    }

    /** The sums of the last plane of strain, kept in place so that a search allocates nothing. */
    private final class Sums {
        private final ConcreteLaw concrete;
        private final SteelLaw steel;
        private final double yieldShortening;
        private final double yieldStretch;
        private double force;
        private double moment;

        /** 1 ÷ the curvature, since divisions would otherwise take most of the time. */
        private double radius;

        /** How fast the bars' force grows with the curvature. */
        private double barStiffness;

        /** How fast the concrete's force grows with the depth of the axis, times the shortening of the top face. */
        private double concreteStiffness;

        Sums(ConcreteLaw concrete, SteelLaw steel) {
            this.concrete = concrete;
            this.steel = steel;
            yieldShortening = steel.compression() / steel.modulus();
            yieldStretch = steel.tension() / steel.modulus();
        }

        Sums under(double topStrain, double curvature) {
            force = 0;
            moment = 0;
            barStiffness = 0;
            concreteStiffness = 0;
            radius = 1 / curvature;
            for (BarRun run : bars) {
                if (run.count() > 1 && curvature > 0) {
                    addRun(run, topStrain, curvature);
                } else {
                    addRows(run, topStrain, curvature);
                }
            }
            if (Math.abs(curvature) * outline.height() <= NEARLY_EVEN * Math.abs(topStrain)) {
                addEvenConcrete(topStrain, curvature);
            } else {
                addConcrete(topStrain, curvature);
            }
            return this;
        }

        /**
         * Where the axis would balance if no bar yielded or unloaded on the way, and the concrete's force kept its slope.
         * The balance is then a + b/x − c·x = 0.
         */
        double axisNear(double axis, double tension) {
            double strain = concrete.ultimateStrain();
            double curvature = strain / axis;
            under(-strain, curvature);
            double slope = concreteStiffness / strain;
            double inverse = strain * barStiffness;
            double constant = force - tension - curvature * barStiffness + slope * axis;
            double root = Math.sqrt(constant * constant + 4 * slope * inverse);
            return constant >= 0 ? (constant + root) / (2 * slope) : 2 * inverse / (root - constant);
        }

        private void addRows(BarRun run, double topStrain, double curvature) {
            for (int row = 0; row < run.count(); row++) {
                double depth = run.first() + row * run.step();
                double strain = topStrain + curvature * depth;
                double rowForce = run.area() * steel.stress(strain);
                force += rowForce;
                moment += rowForce * depth;
                barStiffness += run.area() * steel.tangent(strain) * depth;
            }
        }

        /** From the top down, the rows have yielded in compression, are elastic, and have yielded in tension. */
        private void addRun(BarRun run, double topStrain, double curvature) {
            double compressed = run.countAbove((-yieldShortening - topStrain) * radius);
            double unstretched = run.countAbove((yieldStretch - topStrain) * radius);
            addBranch(run, 0, compressed, topStrain, curvature);
            addBranch(run, compressed, unstretched, topStrain, curvature);
            addBranch(run, unstretched, run.count(), topStrain, curvature);
        }

        /** Rows on one straight branch of the law, over which the stress is linear in the depth. */
        private void addBranch(BarRun run, double from, double to, double topStrain, double curvature) {
            if (to > from) {
                double rows = to - from;
                double middle = run.first() + run.step() * (from + to - 1) / 2;
                double strain = topStrain + curvature * middle;
                double rowsForce = rows * run.area() * steel.stress(strain);
                double stiffness = rows * run.area() * steel.tangent(strain);
                force += rowsForce;
                moment += rowsForce * middle + stiffness * curvature * run.step() * run.step() * (rows * rows - 1) / 12;
                barStiffness += stiffness * middle;
            }
        }

        /** Each change of width begins a strip, and each change of flare a wedge, that runs on to the neutral axis. */
        private void addConcrete(double topStrain, double curvature) {
            for (int i = 0; i < edges.length; i++) {
                double shortening = -topStrain - curvature * edges[i];
                if (shortening <= 0) {
                    continue;
                }
                double integral = concrete.integral(shortening);
                double second = concrete.secondIntegral(shortening) * radius;
                double compression = (widenings[i] * integral + flarings[i] * second) * radius;
                force -= compression;
                moment -= compression * edges[i] + widenings[i] * second * radius;
                concreteStiffness += widenings[i] * integral;
                if (i > 0) {
                    concreteStiffness += widenings[i] * concrete.stress(shortening) * edges[i] * curvature;
                }
                if (flarings[i] != 0) {
                    moment -= 2 * flarings[i] * concrete.thirdIntegral(shortening) * radius * radius * radius;
                    concreteStiffness += flarings[i] * (2 * second + integral * edges[i]);
                }
            }
        }

        /** The stress is taken as linear, with its true value at the centroid. */
        private void addEvenConcrete(double topStrain, double curvature) {
            if (topStrain < 0) {
                double height = outline.height();
                double centroid = outline.centroidDepth();
                double gradient =
                        (concrete.stress(-topStrain - curvature * height) - concrete.stress(-topStrain)) / height;
                double compression = outline.area() * concrete.stress(-topStrain - curvature * centroid);
                force -= compression;
                moment -= compression * centroid + gradient * outline.secondMomentAbove(height, centroid);
            }
        }
    }
}
