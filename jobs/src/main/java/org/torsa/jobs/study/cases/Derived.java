package org.torsa.jobs.study.cases;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.input.Names;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.BarGroup;
import org.torsa.solver.section.Hoop;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Point;
import org.torsa.solver.section.Section;

/** The sizes and ratios that follow from a section, and that a formula can name though no case states them. */
public enum Derived implements Reading {
    GROSS_AREA_MM2("area of the concrete, with no deduction for steel or ducts", Outline::area),
    OUTER_AREA_MM2(
            "area within the outer edge, voids included",
            outline -> area(outline.edges().get(0))),
    OUTER_PERIMETER_MM(
            "length of the outer edge", outline -> length(outline.edges().get(0))),
    WEB_WIDTH_MM("width that carries shear, bw: all the webs together", Outline::shearWidth),
    CENTROID_DEPTH_MM("distance from the top face to the centroid of the concrete", Outline::centroidDepth),
    SECOND_MOMENT_MM4(
            "second moment of the concrete about its horizontal axis",
            outline -> outline.secondMomentAbove(outline.height(), outline.centroidDepth())),
    CONCRETE_M3_PER_M("volume of the concrete", outline -> outline.area() / 1e6),

    EFFECTIVE_DEPTH_MM(ofSteel(section -> depth(section.bottomBars())), "depth of the bottom bars' centroid, d"),
    HOOP_AREA_MM2(ofHoop(Derived::area), "area within the centre line of the outer hoop, Aoh"),
    HOOP_PERIMETER_MM(ofHoop(Derived::length), "length of that line, ph"),
    BAR_AREA_MM2(ofSteel(Section::barArea), "area of all longitudinal bars"),
    BAR_RATIO(ofSteel(section -> section.barArea() / section.outline().area()), "that area ÷ gross area"),
    BOTTOM_RATIO(
            ofSteel(section -> section.bottomBars().area()
                    / section.outline().shearWidth()
                    / section.bottomBars().depth()),
            "area of the bottom bars ÷ (bw·d)"),
    STIRRUP_RATIO(
            ofSteel(section -> section.stirrups().legs()
                    * section.stirrups().legAreaPerLength()
                    / section.outline().shearWidth()),
            "area of all vertical legs ÷ (bw·s)"),
    HOOP_RATIO(
            ofSteel(Derived::hoopRatio),
            "volume of the outer hoop ÷ that of the concrete: one leg's area · ph ÷ (gross area · s)"),
    PRESTRESS_KN(ofSteel(Derived::prestress), "force of all the tendons along the member, after losses"),
    STEEL_KG_PER_M(
            ofSteel(section -> Unit.KG_PER_M.fromSolver(section.steelMassPerLength())),
            "mass of the bars and stirrups"),
    TENDON_KG_PER_M(ofSteel(section -> Unit.KG_PER_M.fromSolver(section.tendonMassPerLength())), "mass of the tendons");

    private final String help;

    @SuppressWarnings("ImmutableEnumChecker") // It is a pure function.
    private final Source source;

    /** What the outline alone gives is known before the steel is, and so may size it. */
    private record Source(
            ToDoubleFunction<Section> ofSection, @Nullable ToDoubleFunction<Outline> ofOutline) {}

    Derived(String help, ToDoubleFunction<Outline> ofOutline) {
        this(new Source(section -> ofOutline.applyAsDouble(section.outline()), ofOutline), help);
    }

    Derived(Source source, String help) {
        this.source = source;
        this.help = help;
    }

    /** As formulas write it. */
    public String word() {
        return Names.word(this);
    }

    public String help() {
        return help;
    }

    @Override
    public ToDoubleBiFunction<Section, Settings> inModel(Catalog catalog) {
        return (section, settings) -> source.ofSection.applyAsDouble(section);
    }

    @Override
    public double in(Draft draft) throws InvalidCaseException {
        return source.ofOutline == null
                ? source.ofSection.applyAsDouble(draft.built().section())
                : source.ofOutline.applyAsDouble(draft.outline());
    }

    @Override
    public List<Field> sources() {
        return source.ofOutline == null ? Draft.OF_THE_SECTION : Draft.OF_THE_OUTLINE;
    }

    static double depth(BarGroup bars) {
        return bars.isEmpty() ? Double.NaN : bars.depth();
    }

    private static Source ofSteel(ToDoubleFunction<Section> reader) {
        return new Source(reader, null);
    }

    private static Source ofHoop(ToDoubleFunction<List<Point>> measure) {
        return ofSteel(section -> outerHoop(section).map(measure::applyAsDouble).orElse(Double.NaN));
    }

    /** In a tee or an I it is that of the web, as it is for the models. */
    private static Optional<List<Point>> outerHoop(Section section) {
        if (section.outline().isPlain() && section.stirrups().isPresent()) {
            Hoop hoop = section.hoop();
            Point corner = new Point(0, hoop.top());
            return Optional.of(List.of(
                    corner,
                    new Point(hoop.width(), hoop.top()),
                    new Point(hoop.width(), hoop.bottom()),
                    new Point(0, hoop.bottom()),
                    corner));
        }
        return section.stirrupLines().stream()
                .filter(line -> line.get(0).equals(line.get(line.size() - 1)))
                .max(Comparator.comparingDouble(Derived::area));
    }

    private static double prestress(Section section) {
        return Unit.KN.fromSolver(section.tendons().stream()
                .mapToDouble(tendon -> tendon.areaAlongAxis() * tendon.stress())
                .sum());
    }

    private static double hoopRatio(Section section) {
        return outerHoop(section).map(Derived::length).orElse(0.0)
                * section.stirrups().legAreaPerLength()
                / section.outline().area();
    }

    private static double area(List<Point> closed) {
        double twice = 0;
        for (int i = 1; i < closed.size(); i++) {
            twice += closed.get(i - 1).x() * closed.get(i).depth()
                    - closed.get(i).x() * closed.get(i - 1).depth();
        }
        return Math.abs(twice) / 2;
    }

    private static double length(List<Point> line) {
        double length = 0;
        for (int i = 1; i < line.size(); i++) {
            double across = line.get(i).x() - line.get(i - 1).x();
            double down = line.get(i).depth() - line.get(i - 1).depth();
            length += Math.sqrt(across * across + down * down);
        }
        return length;
    }
}
