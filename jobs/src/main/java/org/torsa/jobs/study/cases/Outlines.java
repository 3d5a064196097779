package org.torsa.jobs.study.cases;

import static org.torsa.jobs.study.cases.Fields.BOTTOM_FLANGE;
import static org.torsa.jobs.study.cases.Fields.BOTTOM_FLANGE_WIDTH;
import static org.torsa.jobs.study.cases.Fields.BOTTOM_WIDTH;
import static org.torsa.jobs.study.cases.Fields.CELLS;
import static org.torsa.jobs.study.cases.Fields.HAUNCH_HEIGHT;
import static org.torsa.jobs.study.cases.Fields.HAUNCH_WIDTH;
import static org.torsa.jobs.study.cases.Fields.HEIGHT;
import static org.torsa.jobs.study.cases.Fields.INNER_COVER;
import static org.torsa.jobs.study.cases.Fields.INNER_WALL;
import static org.torsa.jobs.study.cases.Fields.OUTLINE_WKT;
import static org.torsa.jobs.study.cases.Fields.OVERHANG_TIP;
import static org.torsa.jobs.study.cases.Fields.SHAPE;
import static org.torsa.jobs.study.cases.Fields.TOP_FLANGE;
import static org.torsa.jobs.study.cases.Fields.TOP_FLANGE_WIDTH;
import static org.torsa.jobs.study.cases.Fields.WALL;
import static org.torsa.jobs.study.cases.Fields.WIDTH;
import static org.torsa.jobs.study.cases.InvalidCaseException.require;

import java.util.List;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.solver.section.BoxGirder;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Shape;

/** The outline that a case's fields describe. */
public final class Outlines {
    /** The fields that only some shapes have. Tables often hold 0 for a part that a shape lacks. */
    static final List<Field> PARTS = List.of(
            WALL,
            TOP_FLANGE,
            TOP_FLANGE_WIDTH,
            BOTTOM_FLANGE,
            BOTTOM_FLANGE_WIDTH,
            CELLS,
            INNER_WALL,
            BOTTOM_WIDTH,
            HAUNCH_WIDTH,
            HAUNCH_HEIGHT,
            OVERHANG_TIP,
            OUTLINE_WKT,
            INNER_COVER);

    private static final List<Shape> SHAPES = List.of(Shape.values());

    private Outlines() {}

    /** The fields that give the overall size of a shape, which is a value of {@link Fields#SHAPE}. */
    public static List<Field> sizesOf(double shape) {
        return switch (SHAPES.get((int) shape)) {
            case POLYGON -> List.of(OUTLINE_WKT);
            case CIRCLE -> List.of(WIDTH);
            case RECTANGLE, BOX, TEE, IBEAM, ELL -> List.of(WIDTH, HEIGHT);
        };
    }

    static Outline of(CaseValues values) throws InvalidCaseException {
        for (Field size : sizesOf(require(values, SHAPE, ""))) {
            require(values, size, "");
        }
        for (Field part : PARTS) {
            boolean isGiven = part.isNumeric() ? values.get(part) > 0 : values.has(part);
            if (isGiven && !hasPart(values, part)) {
                throw new InvalidCaseException(
                        part + " is given, but the shape " + shapeName(values) + " has no such part");
            }
        }
        double width = values.get(WIDTH);
        double height = values.get(HEIGHT);
        return switch (shape(values)) {
            case RECTANGLE -> Outline.rectangle(width, height);
            case BOX -> box(values);
            case TEE -> Outline.tee(width, height, part(values, TOP_FLANGE_WIDTH), part(values, TOP_FLANGE));
            case ELL -> Outline.ell(width, height, part(values, TOP_FLANGE_WIDTH), part(values, TOP_FLANGE));
            case IBEAM ->
                Outline.ibeam(
                        width,
                        height,
                        part(values, TOP_FLANGE_WIDTH),
                        part(values, TOP_FLANGE),
                        part(values, BOTTOM_FLANGE_WIDTH),
                        part(values, BOTTOM_FLANGE));
            case CIRCLE -> values.get(WALL) > 0 ? Outline.ring(width, values.get(WALL)) : Outline.circle(width);
            case POLYGON -> RecentPolygons.outline(values.format(OUTLINE_WKT));
        };
    }

    /** Whether the case's shape, which it must state, has one of the {@link #PARTS}. */
    static boolean hasPart(CaseValues values, Field part) {
        return switch (shape(values)) {
            case RECTANGLE -> false;
            case BOX -> !is(part, OUTLINE_WKT);
            case TEE, ELL -> is(part, TOP_FLANGE) || is(part, TOP_FLANGE_WIDTH);
            case IBEAM ->
                is(part, TOP_FLANGE)
                        || is(part, TOP_FLANGE_WIDTH)
                        || is(part, BOTTOM_FLANGE)
                        || is(part, BOTTOM_FLANGE_WIDTH);
            case CIRCLE -> is(part, WALL) || (is(part, INNER_COVER) && values.get(WALL) > 0);
            case POLYGON -> is(part, OUTLINE_WKT) || is(part, INNER_COVER);
        };
    }

    /** Withdraws those of these parts that the case's shape does not have. */
    static void dropOthersParts(CaseValues values, List<Field> parts) {
        for (int i = 0; i < parts.size() && values.has(SHAPE); i++) {
            if (!hasPart(values, parts.get(i))) {
                values.setWorkedOut(parts.get(i), Double.NaN);
            }
        }
    }

    /** Writes the sizes that follow from the others, and refuses a stated one that disagrees. */
    static void fillIn(CaseValues values, Outline outline) throws InvalidCaseException {
        switch (outline.shape()) {
            case BOX -> fillInBox(values, outline);
            case CIRCLE -> fillInSize(values, HEIGHT, outline.width(), WIDTH);
            case POLYGON -> {
                fillInSize(values, WIDTH, outline.width(), OUTLINE_WKT);
                fillInSize(values, HEIGHT, outline.height(), OUTLINE_WKT);
            }
            case RECTANGLE, TEE, IBEAM, ELL -> {}
        }
    }

    private static Outline box(CaseValues values) throws InvalidCaseException {
        double width = values.get(WIDTH);
        double wall = part(values, WALL);
        double top = partOr(values, TOP_FLANGE, wall);
        if (values.get(INNER_WALL) > 0 && !values.has(CELLS)) {
            throw new InvalidCaseException(INNER_WALL + " is given without " + CELLS);
        }
        Outline box = Outline.box(width, values.get(HEIGHT), wall, top, partOr(values, BOTTOM_FLANGE, wall))
                .withFlangeWidths(partOr(values, TOP_FLANGE_WIDTH, width), bottomFlangeWidth(values));
        return BoxGirder.from(box)
                .cells(values.has(CELLS) ? (int) values.get(CELLS) : 1, partOr(values, INNER_WALL, wall))
                .soffitWidth(partOr(values, BOTTOM_WIDTH, width))
                .haunches(partOr(values, HAUNCH_WIDTH, 0), partOr(values, HAUNCH_HEIGHT, 0))
                .overhangTip(partOr(values, OVERHANG_TIP, top))
                .build();
    }

    /** To the solver, a bottom flange as wide as the box under its deck is one that ends at the webs, however they lean. */
    private static double bottomFlangeWidth(CaseValues values) throws InvalidCaseException {
        double width = values.get(WIDTH);
        double soffit = partOr(values, BOTTOM_WIDTH, width);
        double flange = partOr(values, BOTTOM_FLANGE_WIDTH, soffit);
        if (soffit != width && flange != soffit && flange <= Math.max(width, soffit)) {
            throw new InvalidCaseException("with leaning webs, " + BOTTOM_FLANGE_WIDTH + " must be left out, equal "
                    + BOTTOM_WIDTH + ", or exceed both that and " + WIDTH + "; draw any other box as a polygon");
        }
        return flange == soffit ? width : flange;
    }

    private static void fillInBox(CaseValues values, Outline outline) {
        double width = outline.width();
        double soffit = partOr(values, BOTTOM_WIDTH, width);
        values.set(TOP_FLANGE, outline.topFlange())
                .set(BOTTOM_FLANGE, outline.bottomFlange())
                .set(TOP_FLANGE_WIDTH, partOr(values, TOP_FLANGE_WIDTH, width))
                .set(BOTTOM_FLANGE_WIDTH, partOr(values, BOTTOM_FLANGE_WIDTH, soffit));
        if (values.get(CELLS) > 1) {
            values.set(INNER_WALL, partOr(values, INNER_WALL, outline.wall()));
        }
    }

    private static void fillInSize(CaseValues values, Field size, double implied, Field source)
            throws InvalidCaseException {
        if (!size.isInRange(implied)) {
            throw new InvalidCaseException("the " + size + " of " + source + ": " + size.outOfRange(implied));
        }
        if (Alternatives.disagree(values.get(size), implied)) {
            throw new InvalidCaseException(size + " is " + values.format(size) + ", but " + source + " makes it "
                    + Decimals.rounded(implied, 5) + "; the shape " + shapeName(values) + " needs no " + size);
        }
        values.set(size, implied);
    }

    /** Quicker than {@code equals}, for what runs once for each case of a sweep. */
    private static boolean is(Field one, Field other) {
        return one.slot() == other.slot();
    }

    private static Shape shape(CaseValues values) {
        return SHAPES.get((int) values.get(SHAPE));
    }

    private static String shapeName(CaseValues values) {
        return SHAPE.format(values.get(SHAPE));
    }

    private static double part(CaseValues values, Field part) throws InvalidCaseException {
        return require(values, part, ", which the shape " + shapeName(values) + " needs");
    }

    private static double partOr(CaseValues values, Field part, double otherwise) {
        return values.get(part) > 0 ? values.get(part) : otherwise;
    }
}
