package org.torsa.solver.spi;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.model.Load;

/** The outlines and the loads that a model covers. {@link DeclaredModel} refuses the rest, and the model never sees them. */
public final class Coverage {
    /** The four plain shapes. */
    public static final Coverage PLAIN_OUTLINES = new Coverage(Outlines.PLAIN, null, Map.of());

    /** Those, and any outline for which one of them can stand. The model is given that one, and the note says so. */
    public static final Coverage BY_PLAIN_EQUIVALENT = new Coverage(Outlines.BY_EQUIVALENT, null, Map.of());

    public static final Coverage ANY_OUTLINE = new Coverage(Outlines.ANY, null, Map.of());

    final Outlines outlines;
    final @Nullable String whyNoVoid;
    private final Map<Action, String> whyNot;

    enum Outlines {
        PLAIN,
        BY_EQUIVALENT,
        ANY
    }

    /** A part of a load. */
    public enum Action {
        MOMENT,
        TORQUE,
        SHEAR;

        private double in(Load load) {
            return switch (this) {
                case MOMENT -> load.moment();
                case TORQUE -> load.torque();
                case SHEAR -> load.shear();
            };
        }
    }

    private Coverage(Outlines outlines, @Nullable String whyNoVoid, Map<Action, String> whyNot) {
        this.outlines = outlines;
        this.whyNoVoid = whyNoVoid;
        this.whyNot = whyNot;
    }

    /** Less every outline that has a void. The reason becomes the note. */
    public Coverage solidOnly(String reason) {
        return new Coverage(outlines, reason, whyNot);
    }

    /** Less every load that has this part. */
    public Coverage without(Action action, String reason) {
        Map<Action, String> reasons = new EnumMap<>(Map.of(action, reason));
        reasons.putAll(whyNot);
        return new Coverage(outlines, whyNoVoid, reasons);
    }

    public boolean covers(Action action) {
        return !whyNot.containsKey(action);
    }

    /** Why a load is not covered; null if it is. */
    @Nullable
    String objectionTo(Load load) {
        if (!whyNot.isEmpty()) {
            for (Map.Entry<Action, String> refused : whyNot.entrySet()) {
                if (refused.getKey().in(load) != 0) {
                    return refused.getValue();
                }
            }
        }
        return null;
    }
}
