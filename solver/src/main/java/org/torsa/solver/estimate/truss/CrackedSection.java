package org.torsa.solver.estimate.truss;

import java.util.function.DoubleUnaryOperator;
import org.torsa.solver.mechanics.BarRun;
import org.torsa.solver.mechanics.SectionIntegrator.Resultant;
import org.torsa.solver.model.Settings;
import org.torsa.solver.numerics.NotConverged;
import org.torsa.solver.numerics.RootSearch;
import org.torsa.solver.section.BarGroup;

/**
 * A cracked section on one ray, driven by its <em>stretch</em>: the strain of its more stretched chord, plus any
 * shortening of the other. That goes on rising when yield or crushing has stopped the load. The section holds its last
 * state and starts from there, so it serves one solve only.
 */
final class CrackedSection {
    /** The stretch at which bars are taken to break: the least elongation of EN 1992's class C. */
    static final double GREATEST_STRETCH = 0.075;

    /** What may be out of balance in a state that is reported, as a share of the bars' tension. */
    static final double BALANCE = 1e-6;

    private static final double TINY = 1e-100;

    final Beam beam;
    final Materials materials;
    final Ray ray;
    final Mechanism mechanism;
    final Walls walls;

    private final RootSearch tiltSearch = new RootSearch(1e-9, 1, 0.25);
    private final RootSearch levelSearch = new RootSearch(1e-10, 1.2, 4);
    private final DoubleUnaryOperator tiltError = this::tiltError;
    private final DoubleUnaryOperator levelError = this::levelError;

    private final double topChord;
    private final double chordSpacing;

    /** The forces of the bars and the bending concrete. */
    Resultant plane = new Resultant(0, 0);

    private double stretch;
    /** 0 for an even strain, 1 when the top chord has none, 2 when the bottom has none; negative the other way up. */
    private double tilt;

    private double level;
    private double logLevel;
    private double logMoment;

    CrackedSection(Beam beam, Materials materials, Settings settings, Ray ray, Mechanism mechanism) {
        this.beam = beam;
        this.materials = materials;
        this.ray = ray;
        this.mechanism = mechanism;
        // The chords only gauge the plane of strain; those of a very shallow section are held apart.
        topChord = Math.min(beam.section.topBars().depth(), 0.4 * beam.height);
        chordSpacing = Math.max(beam.section.bottomBars().depth(), 0.6 * beam.height) - topChord;
        walls = new Walls(beam, materials, settings, ray, mechanism);
        tilt = 1.25 * ray.moment() / (ray.moment() + ray.torque() + ray.shear() * beam.height / 2);
    }

    /** Finds the plane of strain and the load that balance at this stretch. */
    void stretchTo(double stretch) {
        this.stretch = stretch;
        tiltSearch.find(tiltError, tilt, -2, 2);
    }

    /** Takes the load from the moments about the top face, and returns what is left about mid-height. */
    private double tiltError(double tilt) {
        this.tilt = tilt;
        plane = beam.integrator.under(strainAt(0), curvature(), materials.bending, materials.bars);
        walls.strain(strainAt(0), curvature());
        if (plane.moment() > TINY) {
            double logResisted = Math.log(plane.moment());
            double guess = logMoment == 0 ? logResisted : logLevel + (logResisted - logMoment) / levelSearch.slope();
            logMoment = logResisted;
            logLevel = levelSearch.find(levelError, guess, logResisted - 60, logResisted + 20);
        } else {
            level = 0;
            walls.load(0);
        }
        double scale = beam.section.barArea() * Math.min(materials.steelModulus * stretch, materials.barYield);
        return (momentError() / beam.height - forceError() / 2) / scale;
    }

    private double levelError(double logLevel) {
        level = Math.exp(logLevel);
        walls.load(level);
        return Math.log(Math.max(TINY, level * ray.moment() + walls.thrustMoment)) - logMoment;
    }

    private double forceError() {
        return plane.force() - walls.thrust;
    }

    private double momentError() {
        return plane.moment() - walls.thrustMoment - level * ray.moment();
    }

    /** Refuses a state whose axial forces or moments do not balance. */
    void requireBalance() {
        double error = Math.max(Math.abs(forceError()), Math.abs(momentError()) / beam.height);
        double tension = 0;
        for (BarRun bars : beam.bars) {
            tension += bars.area() * Math.max(0, materials.bars.stress(strainAt(bars.first())));
        }
        if (!(error <= BALANCE * tension)) {
            throw new NotConverged("the forces in the cracked section do not balance");
        }
    }

    double stretch() {
        return stretch;
    }

    double level() {
        return level;
    }

    double curvature() {
        return stretch * Math.max(-1, Math.min(1, tilt)) / chordSpacing;
    }

    double strainAt(double depth) {
        return stretch * (tilt > 0 ? 1 - tilt : Math.min(1, 2 + tilt)) + curvature() * (depth - topChord);
    }

    /** Strain ÷ ultimate strain of the face that bending compresses. */
    double faceExhaustion() {
        return -Math.min(strainAt(0), strainAt(beam.height)) / materials.bending.ultimateStrain();
    }

    /** Reaches 1 when the concrete fails anywhere. */
    double exhaustion() {
        return Math.max(faceExhaustion(), walls.exhaustion());
    }

    /** Strain ÷ yield strain in a chord's outer row, or in the side bars nearest to a face that has none. */
    double yieldRatio(BarGroup chord) {
        double depth = chord.isEmpty()
                ? nearestBars(chord.depth())
                : chord.rows().get(0).depth();
        return strainAt(depth) * materials.steelModulus / materials.barYield;
    }

    /** Strain ÷ yield strain of the most stretched stirrup. */
    double stirrupYieldRatio() {
        return mechanism == Mechanism.STIRRUPS
                ? walls.stirrupStrain() * materials.steelModulus / materials.stirrupYield
                : 0;
    }

    private double nearestBars(double depth) {
        double nearest = beam.bars.get(0).first();
        for (BarRun bars : beam.bars) {
            nearest = Math.abs(bars.first() - depth) < Math.abs(nearest - depth) ? bars.first() : nearest;
        }
        return nearest;
    }
}
