package org.torsa.solver.estimate.truss;

import org.jspecify.annotations.Nullable;
import org.torsa.solver.model.Settings;
import org.torsa.solver.numerics.NotConverged;
import org.torsa.solver.numerics.RootSearch;

/**
 * The end of a ray: the greatest load that the section carries uncracked, by its stirrups or by interlock.
 *
 * @param level the resistance
 * @param mode how it fails
 * @param cracking where it cracks
 * @param state the cracked section at failure; null if it fails on cracking
 */
record Failure(
        double level,
        Mode mode,
        Cracking cracking,
        @Nullable CrackedSection state) {
    private static final double LOG_LEAST_STRETCH = Math.log(1e-8);
    private static final double LOG_GREATEST_STRETCH = Math.log(CrackedSection.GREATEST_STRETCH);

    /** The flow zone is sought down to this share of its greatest depth. */
    private static final double THINNEST_ZONE = 1e-3;

    static Failure along(Beam beam, Materials materials, Settings settings, Ray ray) {
        Cracking cracking = Cracking.along(beam, materials, ray);
        Failure strongest = new Failure(cracking.first(), Mode.CRACKING, cracking, null);
        if (beam.bars.isEmpty()) {
            return strongest;
        }
        boolean hasStirrups = beam.section.stirrups().isPresent();
        if (hasStirrups) {
            CrackedSection truss = new CrackedSection(beam, materials, settings, ray, Mechanism.STIRRUPS);
            strongest = strongest.orStronger(truss, failTruss(truss, settings.value(Truss.STRUT_STRAIN)));
        }
        if (!hasStirrups || ray.torque() > 0 || ray.shear() > 0) {
            CrackedSection plain = new CrackedSection(beam, materials, settings, ray, Mechanism.INTERLOCK);
            // Unstrained walls are the strongest, so if even they fail under the load reached, the search is spared.
            plain.walls.load(strongest.level);
            if (plain.walls.exhaustion() < 1) {
                Exhaust exhaust = new Exhaust(plain);
                exhaust.run();
                strongest = strongest.orStronger(plain, exhaust.mode());
            }
        }
        return strongest;
    }

    /** Moves a section along its path to a load that is no greater than the one it has at {@code greatestStretch}. */
    static void unloadTo(CrackedSection section, double level, double greatestStretch) {
        double logGreatest = Math.log(greatestStretch);
        double elastic = Math.min(section.stretch(), section.materials.barYield / section.materials.steelModulus);
        new RootSearch(1e-9, 1, 1)
                .find(
                        logStretch -> {
                            section.stretchTo(Math.exp(logStretch));
                            return Math.log(Math.max(section.level() / level, 1e-9));
                        },
                        Math.log(elastic * level / section.level()),
                        Math.min(LOG_LEAST_STRETCH, logGreatest),
                        logGreatest);
    }

    private Failure orStronger(CrackedSection failed, Mode how) {
        failed.requireBalance();
        return failed.level() > level ? new Failure(failed.level(), how, cracking, failed) : this;
    }

    /** Twist bends the struts, so their strain falls to nothing within a depth that the twist at failure sets. */
    private static Mode failTruss(CrackedSection truss, double strutStrain) {
        Exhaust exhaust = new Exhaust(truss);
        if (truss.ray.torque() == 0) {
            exhaust.run();
            return exhaust.mode();
        }
        double deepest = truss.walls.deepestZone();
        new RootSearch(1e-7, 1.5, 1)
                .find(
                        logShare -> {
                            double depth = deepest * Math.exp(logShare);
                            truss.walls.setZoneDepth(depth);
                            exhaust.run();
                            return Math.log(Math.max(depth * truss.walls.twist() / strutStrain, 1e-9));
                        },
                        -0.8,
                        Math.log(THINNEST_ZONE),
                        0);
        Mode mode = exhaust.mode();
        return truss.ray.shear() > 0 && yieldsOnOneSide(truss) ? Mode.SIDE_BARS : mode;
    }

    /** Moves the section back to the load at which the bars beside the heavy web yield, if it has passed that. */
    private static boolean yieldsOnOneSide(CrackedSection truss) {
        double bars = truss.beam.section.barArea() * truss.materials.barYield;
        double level = truss.level();
        if (truss.walls.leastSideThrust(level) <= bars) {
            return false;
        }
        double share =
                new RootSearch(1e-10, 2, 1).find(x -> truss.walls.leastSideThrust(x * level) / bars - 1, 1, 0, 1);
        unloadTo(truss, share * level, truss.stretch());
        return true;
    }

    /** Stretches a section until its concrete fails or its bars break. */
    private static final class Exhaust {
        private final CrackedSection section;
        private final RootSearch search = new RootSearch(1e-8, 1, 1.5);
        private double logStretch = Math.log(0.004);

        Exhaust(CrackedSection section) {
            this.section = section;
        }

        void run() {
            logStretch = search.find(this::logExhaustion, logStretch, LOG_LEAST_STRETCH, LOG_GREATEST_STRETCH);
        }

        /** A bracket closes on a jump as readily as on a root, so the state is checked before it is named. */
        Mode mode() {
            if (logStretch < LOG_GREATEST_STRETCH && Math.abs(section.exhaustion() - 1) > 1e-3) {
                throw new NotConverged("the section snaps from one plane of strain to another before it fails");
            }
            return Mode.of(section);
        }

        private double logExhaustion(double logStretch) {
            section.stretchTo(Math.exp(logStretch));
            return Math.log(Math.max(section.exhaustion(), 1e-9));
        }
    }
}
