package org.torsa.solver.papers.kolchunov;

import java.util.ArrayList;
import java.util.List;
import org.torsa.solver.mechanics.BarRun;
import org.torsa.solver.mechanics.ConcreteLaw;
import org.torsa.solver.mechanics.SectionIntegrator;
import org.torsa.solver.mechanics.SteelLaw;
import org.torsa.solver.section.BarRow;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

/** The section with its compressed zone at one face, (16) to (18). Depths are measured from that face. */
final class BentSection {
    private final Outline outline;
    private final SectionIntegrator integrator;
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

    private BentSection(Outline outline, List<BarRun> bars, SteelLaw steel, double ultimateStrain, double centre) {
        this.outline = outline;
        this.integrator = new SectionIntegrator(outline, bars);
        this.steel = steel;
        this.ultimateStrain = ultimateStrain;
        this.centre = centre;
        this.shallowArea = outline.areaAbove(centre / (1 + steel.tension() / (steel.modulus() * ultimateStrain)));
    }

    /** With the top face compressed, and the middle of the tube at the depth {@code centre}. */
    static BentSection atTop(Section section, SteelLaw steel, double ultimateStrain, double centre) {
        return new BentSection(section.outline(), BarRun.of(section.barRows()), steel, ultimateStrain, centre);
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
        return new BentSection(onItsSide, runs, steel, ultimateStrain, depth / 2);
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
     */
    Zone resist(double pull, double pullMoment, double concreteStress) {
        Zone zone = balance(pull, concreteStress);
        if (pull > 0 && outline.areaAbove(zone.depth) + pull / concreteStress > shallowArea) {
            Zone unpulled = balance(0, concreteStress);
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
}
