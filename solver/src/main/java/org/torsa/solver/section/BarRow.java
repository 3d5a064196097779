package org.torsa.solver.section;

/**
 * Equal bars at one depth, symmetric about the vertical axis. A row of side bars is a pair. The inner bars are evenly
 * spaced. They are all the bars, unless the row spreads from the corners of the stirrup into a flange: then the others
 * stand evenly beyond them, half to each side.
 *
 * @param depth depth of their centres
 * @param count how many there are
 * @param diameter their diameter, for bond and dowel action
 * @param area the area of the whole row
 * @param span distance between the centres of the outermost two; 0 for a lone bar
 * @param innerCount how many inner bars there are
 * @param innerSpan distance between the centres of the outermost two of those
 */
public record BarRow(
        double depth, int count, double diameter, double area, double span, int innerCount, double innerSpan) {

    /** A row that is evenly spaced throughout. */
    public BarRow(double depth, int count, double diameter, double area, double span) {
        this(depth, count, diameter, area, span, count, span);
    }

    /** The greatest distance between neighbouring centres; 0 for a lone bar. */
    public double spacing() {
        return Math.max(innerSpacing(), outerSpacing());
    }

    /** The horizontal position of a bar, counted from 0 at the left; positive to the right of the axis. */
    public double offset(int bar) {
        int inner = bar - (count - innerCount) / 2;
        if (inner < 0) {
            return bar * outerSpacing() - span / 2;
        }
        return inner < innerCount ? inner * innerSpacing() - innerSpan / 2 : -offset(count - 1 - bar);
    }

    BarRow turnedOver(double sectionHeight) {
        return new BarRow(sectionHeight - depth, count, diameter, area, span, innerCount, innerSpan);
    }

    private double innerSpacing() {
        return innerCount > 1 ? innerSpan / (innerCount - 1) : 0;
    }

    private double outerSpacing() {
        return count > innerCount ? (span - innerSpan) / (count - innerCount) : 0;
    }
}
