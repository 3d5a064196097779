package org.torsa.solver.papers.kolchunov;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.torsa.solver.mechanics.BarRun;
import org.torsa.solver.mechanics.ConcreteLaw;
import org.torsa.solver.mechanics.SectionIntegrator;
import org.torsa.solver.mechanics.SteelLaw;
import org.torsa.solver.numerics.RootSearch;
import org.torsa.solver.section.BarRow;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

/** The section with its compressed zone at one face, (16) to (18). Depths are measured from that face. */
final class BentSection {
    /** The range in which the depth of the axis is sought, as shares of the height. */
    private static final double SHALLOWEST = 1e-9;

    private static final double DEEPEST = 100;
    private static final double TOLERANCE = 1e-12;

    private final Outline outline;
    private final SectionIntegrator integrator;
    private final List<Strands> tendons;
    private final SteelLaw steel;
    private final double ultimateStrain;
    private final double centre;

    /** While the zone is smaller than this, every bar beyond the middle yields. */
    private final double shallowArea;

    /**
     * The state at the ultimate strain.
     *
     * @param depth x
     * @param moment Mres, about the middle of the tube; it may be negative
     */
    record Zone(double depth, double moment) {}

    private BentSection(
            Outline outline,
            List<BarRun> bars,
            List<Strands> tendons,
            SteelLaw steel,
            double ultimateStrain,
            double centre) {
        this.outline = outline;
        this.integrator = new SectionIntegrator(outline, bars);
        this.tendons = tendons;
        this.steel = steel;
        this.ultimateStrain = ultimateStrain;
        this.centre = centre;
        this.shallowArea = outline.areaAbove(centre / (1 + steel.tension() / (steel.modulus() * ultimateStrain)));
    }

    /** With the top face compressed, and the middle of the tube at the depth {@code centre}. */
    static BentSection atTop(Section section, SteelLaw steel, double ultimateStrain, double centre) {
        return new BentSection(
                section.outline(),
                BarRun.of(section.barRows()),
                Strands.fromTop(section),
                steel,
                ultimateStrain,
                centre);
    }

    /** With a side face compressed. Only the cell works: flanges beyond it have no stirrups to tie them in. */
    static BentSection atSide(Section section, SteelLaw steel, double ultimateStrain) {
        Outline upright = section.outline();
        double face = upright.height();
        double depth = upright.width();
        List<BarRun> runs = new ArrayList<>();
        for (BarRow row : section.barRows()) {
            double span = spanInCell(section, row);
            double first = (depth - span) / 2;
            double area = row.area() / row.count();
            BarRun last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
            if (last != null && last.first() == first && last.count() == row.count()) {
                runs.set(runs.size() - 1, new BarRun(first, last.step(), last.count(), last.area() + area));
            } else {
                runs.add(new BarRun(first, span / Math.max(1, row.count() - 1), row.count(), area));
            }
        }
        double flange = (upright.topFlange() + upright.bottomFlange()) / 2;
        Outline onItsSide = upright.isHollow()
                ? Outline.box(face, depth, flange, upright.wall(), upright.wall())
                : Outline.rectangle(face, depth);
        return new BentSection(onItsSide, runs, Strands.fromSide(section), steel, ultimateStrain, depth / 2);
    }

    /** The span of a row, drawn in to the stirrup if it spreads beyond. */
    static double spanInCell(Section section, BarRow row) {
        double inside = section.hoop().width() - section.stirrups().diameter() - row.diameter();
        return Math.min(row.span(), Math.max(0, inside));
    }

    /**
     * The zone under the struts' pull, with what it has left for the moment. A pull would relieve a zone so deep that
     * the bars stay elastic, and so let a torque, or weaker stirrups, raise the bending resistance; that is not counted.
     *
     * @param pullMoment the pull's own moment about the middle, compressing this face
     * @param axial a further tension, at the centroid
     */
    Zone resist(double pull, double pullMoment, double axial, double concreteStress) {
        Zone zone = balance(pull, axial, concreteStress);
        if (pull > 0 && outline.areaAbove(zone.depth) + pull / concreteStress > shallowArea) {
            Zone unpulled = balance(0, axial, concreteStress);
            if (unpulled.moment < zone.moment - pullMoment) {
                return unpulled;
            }
        }
        return new Zone(zone.depth, zone.moment - pullMoment);
    }

    /**
     * The zone that balances a pull with concrete at a uniform stress. Past the yield force of all the bars the moment
     * goes on falling at the same rate, so that a search can cross that point.
     */
    Zone balance(double pull, double concreteStress) {
        SectionIntegrator.Ultimate state =
                integrator.ultimate(new ConcreteLaw.Block(concreteStress, 1, ultimateStrain), steel, pull);
        return new Zone(state.axisDepth(), state.moment() - pull * centre);
    }

    /** The same with an axial force and the tendons. The moment is −∞ if the whole section cannot bear the compression. */
    private Zone balance(double pull, double axial, double concreteStress) {
        if (axial == 0 && tendons.isEmpty()) {
            return balance(pull, concreteStress);
        }
        ConcreteLaw concrete = new ConcreteLaw.Block(concreteStress, 1, ultimateStrain);
        DoubleUnaryOperator excess = depth -> forces(depth, concrete).force() - pull - axial;
        double depth = SHALLOWEST * outline.height();
        double deepest = DEEPEST * outline.height();
        if (excess.applyAsDouble(deepest) >= 0) {
            return new Zone(outline.height(), Double.NEGATIVE_INFINITY);
        }
        if (excess.applyAsDouble(depth) > 0) {
            boolean isWithin = excess.applyAsDouble(outline.height()) <= 0;
            depth = RootSearch.between(excess, depth, isWithin ? outline.height() : deepest, TOLERANCE, 0);
        }
        return new Zone(depth, forces(depth, concrete).moment() - pull * centre - axial * outline.centroidDepth());
    }

    private SectionIntegrator.Resultant forces(double axisDepth, ConcreteLaw concrete) {
        double curvature = ultimateStrain / axisDepth;
        SectionIntegrator.Resultant sum = integrator.under(-ultimateStrain, curvature, concrete, steel);
        double force = sum.force();
        double moment = sum.moment();
        for (Strands strands : tendons) {
            double own = strands.force(curvature * strands.depth() - ultimateStrain);
            force += own;
            moment += own * strands.depth();
        }
        return new SectionIntegrator.Resultant(force, moment);
    }

    /** The area of its concrete. */
    double area() {
        return outline.area();
    }
}
