package org.torsa.jobs.study.cases;

import static org.torsa.jobs.study.cases.Fields.BOTTOM_FLANGE;
import static org.torsa.jobs.study.cases.Fields.BOTTOM_FLANGE_WIDTH;
import static org.torsa.jobs.study.cases.Fields.HEIGHT;
import static org.torsa.jobs.study.cases.Fields.SHAPE;
import static org.torsa.jobs.study.cases.Fields.TOP_FLANGE;
import static org.torsa.jobs.study.cases.Fields.TOP_FLANGE_WIDTH;
import static org.torsa.jobs.study.cases.Fields.WALL;
import static org.torsa.jobs.study.cases.Fields.WIDTH;
import static org.torsa.jobs.study.cases.InvalidCaseException.require;

import java.util.List;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Shape;

/** The outline that a case's fields describe. */
final class Outlines {
    /** The sizes that only some shapes have. Tables often hold 0 for a part that a shape lacks. */
    static final List<Field> PARTS = List.of(WALL, TOP_FLANGE, TOP_FLANGE_WIDTH, BOTTOM_FLANGE, BOTTOM_FLANGE_WIDTH);

    private static final List<Shape> SHAPES = List.of(Shape.values());

    private Outlines() {}

    static Outline of(CaseValues values) throws InvalidCaseException {
        require(values, SHAPE, "");
        double width = require(values, WIDTH, "");
        double height = require(values, HEIGHT, "");
        for (Field part : PARTS) {
            if (values.get(part) > 0 && !hasPart(values, part)) {
                throw new InvalidCaseException(
                        part + " is given, but the shape " + shapeName(values) + " has no such part");
            }
        }
        return switch (shape(values)) {
            case ELL, CIRCLE, POLYGON -> throw new InvalidCaseException("not wired yet");
            case RECTANGLE -> Outline.rectangle(width, height);
            case BOX -> {
                double wall = part(values, WALL);
                yield Outline.box(
                                width,
                                height,
                                wall,
                                partOr(values, TOP_FLANGE, wall),
                                partOr(values, BOTTOM_FLANGE, wall))
                        .withFlangeWidths(
                                partOr(values, TOP_FLANGE_WIDTH, width), partOr(values, BOTTOM_FLANGE_WIDTH, width));
            }
            case TEE -> Outline.tee(width, height, part(values, TOP_FLANGE_WIDTH), part(values, TOP_FLANGE));
            case IBEAM ->
                Outline.ibeam(
                        width,
                        height,
                        part(values, TOP_FLANGE_WIDTH),
                        part(values, TOP_FLANGE),
                        part(values, BOTTOM_FLANGE_WIDTH),
                        part(values, BOTTOM_FLANGE));
        };
    }

    /** Whether the case's shape, which it must state, has one of the {@link #PARTS}. */
    static boolean hasPart(CaseValues values, Field part) {
        return switch (shape(values)) {
            case RECTANGLE, ELL, CIRCLE, POLYGON -> false;
            case BOX -> true;
            case TEE -> part.slot() == TOP_FLANGE.slot() || part.slot() == TOP_FLANGE_WIDTH.slot();
            case IBEAM -> part.slot() != WALL.slot();
        };
    }

    /** Writes the flanges that a box takes from its wall and width. */
    static void fillIn(CaseValues values, Outline outline) {
        if (outline.isHollow()) {
            values.set(TOP_FLANGE, outline.topFlange())
                    .set(BOTTOM_FLANGE, outline.bottomFlange())
                    .set(TOP_FLANGE_WIDTH, outline.topWidth())
                    .set(BOTTOM_FLANGE_WIDTH, outline.bottomWidth());
        }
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
