package org.torsa.jobs.command.validate;

import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.study.cases.Polylines;
import org.torsa.solver.section.Hoop;
import org.torsa.solver.section.Section;

/** What a model's error is searched against for a trend. */
public enum Property {
    CONCRETE_STRENGTH("Concrete strength", "MPa"),
    STEEL_RATIO("Steel ratio", "%"),
    SIZE("Size √(b·h)", "mm");

    private final String title;
    private final String unit;

    Property(String title, String unit) {
        this.title = title;
        this.unit = unit;
    }

    String key() {
        return Names.word(this);
    }

    String title() {
        return title;
    }

    String unit() {
        return unit;
    }

    /** Its value, in MPa, per cent or mm. */
    public double of(Specimen specimen) {
        Section section = specimen.built().section();
        return switch (this) {
            case CONCRETE_STRENGTH -> section.concrete().strength();
            case STEEL_RATIO -> 100 * steelVolume(section) / grossArea(section);
            case SIZE -> Math.sqrt(section.outline().width() * section.outline().height());
        };
    }

    /** Bars and closed hoops, per unit of length. */
    private static double steelVolume(Section section) {
        double hoops = section.outline().isPlain()
                ? section.hoops().stream().mapToDouble(Hoop::perimeter).sum()
                : section.stirrupLines().stream()
                        .filter(Polylines::isClosed)
                        .mapToDouble(Polylines::length)
                        .sum();
        return section.barArea() + hoops * section.stirrups().legAreaPerLength();
    }

    /** A void counts as concrete, so that a box compares with the solid beam that carries torque alike. */
    private static double grossArea(Section section) {
        var outline = section.outline();
        if (!outline.isPlain()) {
            return Polylines.enclosedArea(outline.edges().get(0));
        }
        double webHeight = outline.height() - outline.topFlange() - outline.bottomFlange();
        return outline.area() + (outline.width() - outline.shearWidth()) * webHeight;
    }
}
