package org.torsa.solver.codes;

import org.torsa.solver.material.Concrete;
import org.torsa.solver.material.Steel;
import org.torsa.solver.model.Load;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;

/** Sections and loads that the codes' tests share. */
public final class Beams {
    private static final Steel UNEVEN_STEEL =
            Steel.of(500).withStirrupYield(400).withModulus(195_000);

    private Beams() {}

    /** 300 × 600 in C30/37 with 4 Ø25 below (d = 547.5), 2 Ø16 above and Ø10 stirrups at 150. */
    public static Section.Builder ordinary() {
        return ordinary(Concrete.ofClass("C30/37"));
    }

    public static Section.Builder ordinary(Concrete concrete) {
        return Section.builder(Outline.rectangle(300, 600), concrete)
                .bottomBars(Bars.ofCount(4, 25))
                .topBars(Bars.ofCount(2, 16))
                .stirrups(Stirrups.ofDiameter(10, 150));
    }

    /** 1200 × 1500 with 200 walls in C40/50, 12 Ø25 below (d = 1445.5), 8 Ø16 above, 5 Ø12 a side, Ø12 at 150. */
    public static Section.Builder box() {
        return Section.builder(Outline.box(1200, 1500, 200), Concrete.ofClass("C40/50"))
                .bottomBars(Bars.ofCount(12, 25))
                .topBars(Bars.ofCount(8, 16))
                .sideBars(Bars.ofCount(5, 12))
                .stirrups(Stirrups.ofDiameter(12, 150));
    }

    /** 700 × 700 with 260 walls and heavy bars. Its two hoops, Ø10 at 200, are 630 and 250 square. */
    public static Section.Builder thickBox() {
        return Section.builder(Outline.box(700, 700, 260), Concrete.ofClass("C40/50"))
                .bottomBars(Bars.ofArea(6000))
                .topBars(Bars.ofArea(6000))
                .stirrups(Stirrups.ofDiameter(10, 200).withLegs(4));
    }

    /**
     * 340 × 710 in C35/45 with 27 of cover, 5 Ø22 below (d = 663), 3 Ø14 above, 2 Ø12 a side and three legs of Ø9 at 135.
     * No two of its figures are alike, so that no slip in a formula cancels.
     */
    public static Section.Builder uneven() {
        return uneven(Outline.rectangle(340, 710), Concrete.ofClass("C35/45"));
    }

    /** The same steel in another outline or concrete. */
    public static Section.Builder uneven(Outline outline, Concrete concrete) {
        return Section.builder(outline, concrete)
                .steel(UNEVEN_STEEL)
                .cover(27)
                .bottomBars(Bars.ofCount(5, 22))
                .topBars(Bars.ofCount(3, 14))
                .sideBars(Bars.ofCount(2, 12))
                .stirrups(threeLegs(135));
    }

    /** The stirrups of {@link #uneven()} at another spacing; none at 0. */
    public static Stirrups threeLegs(double spacing) {
        return spacing == 0 ? Stirrups.NONE : Stirrups.ofDiameter(9, spacing).withLegs(3);
    }

    /**
     * 1100 × 1400 in C45/55 with webs of 190, a deck of 1900 × 230 and a floor of 170. 11 Ø28 below (d = 1349), 7 Ø16
     * above, 4 Ø14 a side, Ø12 at 140; the cover is 35 at the sides and 25 above and below.
     */
    public static Section.Builder unevenBox() {
        Outline outline = Outline.box(1100, 1400, 190, 230, 170).withFlangeWidths(1900, 1100);
        return Section.builder(outline, Concrete.ofClass("C45/55"))
                .steel(UNEVEN_STEEL)
                .hoopWidth(1018)
                .hoopHeight(1338)
                .bottomBars(Bars.ofCount(11, 28))
                .topBars(Bars.ofCount(7, 16))
                .sideBars(Bars.ofCount(4, 14))
                .stirrups(Stirrups.ofDiameter(12, 140));
    }

    /** One row of this area with its centre {@code distance} inside the stirrup. */
    public static Bars row(double area, double distance) {
        return Bars.ofArea(area, 2 * distance);
    }

    /** A load in kN·m and kN. */
    public static Load load(double moment, double torque, double shear) {
        return Load.of(moment * 1e6, torque * 1e6, shear * 1e3);
    }
}
