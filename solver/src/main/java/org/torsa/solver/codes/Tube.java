package org.torsa.solver.codes;

import org.torsa.solver.section.BarGroup;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

/**
 * The thin-walled tube that stands for a section in torsion. It lies in the rectangle that the closed stirrup binds: the
 * web of a tee or an I over the full height, or the cell of a box without its overhangs.
 *
 * @param web effective thickness of each web
 * @param thinnest the least effective thickness of the four walls
 * @param area Ak, inside the centre line
 * @param perimeter uk, of the centre line
 */
public record Tube(double web, double thinnest, double area, double perimeter) {

    /** Walls of the wanted thickness, or of all the concrete that there is if that is less. */
    public static Tube of(Outline outline, double wantedWeb, double wantedFlange) {
        double solid = Math.min(outline.width(), outline.height()) / 2;
        boolean hollow = outline.isHollow();
        double web = Math.min(wantedWeb, hollow ? outline.wall() : solid);
        double top = Math.min(wantedFlange, hollow ? outline.topFlange() : solid);
        double bottom = Math.min(wantedFlange, hollow ? outline.bottomFlange() : solid);
        double width = outline.width() - web;
        double height = outline.height() - (top + bottom) / 2;
        return new Tube(web, Math.min(web, Math.min(top, bottom)), width * height, 2 * (width + height));
    }

    /**
     * The same, with no wall wanted thinner than twice the distance from its face to the largest bar's centre. The steel
     * of a box with a hoop at each face is centred in the wall, so the whole wall is the tube: a thinner one would lend
     * the inner hoop a lever that it does not have.
     */
    public static Tube aroundBars(Section section, double wanted) {
        if (section.hoops().size() > 1) {
            return of(section.outline(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        BarGroup bottom = section.bottomBars();
        double bar = Math.max(
                bottom.diameter(),
                Math.max(section.topBars().diameter(), section.sideBars().diameter()));
        double steel = 2 * section.stirrups().diameter() + bar;
        return of(
                section.outline(),
                Math.max(wanted, 2 * section.sideCover() + steel),
                Math.max(wanted, 2 * section.faceCover() + steel));
    }

    /** The shear flow of a torque. */
    public double shearFlow(double torque) {
        return torque / (2 * area);
    }
}
