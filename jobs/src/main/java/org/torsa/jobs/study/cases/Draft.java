package org.torsa.jobs.study.cases;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.section.InvalidSectionException;
import org.torsa.solver.section.Outline;

/** A case as formulas read it, perhaps before all its fields are set. It builds no more than they ask for. For one thread. */
public final class Draft {
    static final List<Field> OF_THE_OUTLINE = Stream.concat(
                    Stream.of(Fields.SHAPE, Fields.WIDTH, Fields.HEIGHT),
                    Outlines.PARTS.stream().filter(part -> !part.equals(Fields.INNER_COVER)))
            .toList();
    static final List<Field> OF_THE_SECTION = Fields.OF_A_CASE.stream()
            .filter(field -> !Fields.LOADS.contains(field))
            .toList();

    private final List<Field> sharedParts;
    private CaseValues values;
    private @Nullable Outline outline;
    private @Nullable Case built;
    private @Nullable CaseValues builtFrom;

    /** {@code sharedParts} are stated for all cases, and meant for the shapes that have them. */
    Draft(CaseValues values, List<Field> sharedParts) {
        this.values = values;
        this.sharedParts = sharedParts;
    }

    /** Of a case that is whole. */
    public static Draft of(Case whole) {
        Draft draft = new Draft(whole.filledIn(), List.of());
        draft.outline = whole.section().outline();
        draft.built = whole;
        return draft;
    }

    /** Goes on to the next case, which may well have the same section. */
    void turnTo(CaseValues next) {
        values = next;
        outline = null;
    }

    boolean isWhole() {
        return built != null && builtFrom == null;
    }

    CaseValues values() {
        return values;
    }

    Outline outline() throws InvalidCaseException {
        if (outline == null) {
            for (Field field : OF_THE_OUTLINE) {
                InvalidCaseException.requireSound(values, field);
            }
            try {
                outline = Outlines.of(ownValues());
            } catch (InvalidSectionException e) {
                throw new InvalidCaseException(String.valueOf(e.getMessage()));
            }
        }
        return outline;
    }

    /** A size of the outline that follows from the others. */
    double size(Field size) throws InvalidCaseException {
        CaseValues sizes = ownValues();
        Outlines.fillIn(sizes, outline());
        return sizes.get(size);
    }

    /** The section, with no coefficient set. */
    Case built() throws InvalidCaseException {
        if (built == null || (builtFrom != null && !values.sameSection(builtFrom))) {
            built = Case.withoutCoefficients(ownValues());
            builtFrom = values.copy();
        }
        return built;
    }

    private CaseValues ownValues() {
        CaseValues own = values.copy();
        Outlines.dropOthersParts(own, sharedParts);
        return own;
    }
}
