package org.torsa.solver.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.model.Load;

/**
 * The outlines and the loads that a model covers. {@link DeclaredModel} refuses the rest, and the model never sees them.
 * An axial force and tendons are covered only where a model says so.
 */
public final class Coverage {
    /** The four plain shapes. */
    public static final Coverage PLAIN_OUTLINES = new Coverage(Outlines.PLAIN);

    /** Those, and any outline for which one of them can stand. The model is given that one, and the note says so. */
    public static final Coverage BY_PLAIN_EQUIVALENT = new Coverage(Outlines.BY_EQUIVALENT);

    public static final Coverage ANY_OUTLINE = new Coverage(Outlines.ANY);

    private static final String NO_AXIAL_FORCE = "it does not cover an axial force";

    final Outlines outlines;
    final @Nullable String whyNoVoid;
    final boolean takesTendons;
    private final boolean takesAxialForce;
    private final List<Refusal> refusals;

    enum Outlines {
        PLAIN,
        BY_EQUIVALENT,
        ANY
    }

    /** A part of a load's ray. */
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

    private record Refusal(Predicate<Load> loads, String reason) {}

    private Coverage(Outlines outlines) {
        this(outlines, null, false, false, List.of());
    }

    private Coverage(
            Outlines outlines,
            @Nullable String whyNoVoid,
            boolean takesTendons,
            boolean takesAxialForce,
            List<Refusal> refusals) {
        this.outlines = outlines;
        this.whyNoVoid = whyNoVoid;
        this.takesTendons = takesTendons;
        this.takesAxialForce = takesAxialForce;
        this.refusals = refusals;
    }

    /** And an axial force. */
    public Coverage withAxialForce() {
        return new Coverage(outlines, whyNoVoid, takesTendons, true, refusals);
    }

    /** And sections that have tendons. */
    public Coverage withTendons() {
        return new Coverage(outlines, whyNoVoid, true, takesAxialForce, refusals);
    }

    /** Less every outline that has a void. The reason becomes the note. */
    public Coverage solidOnly(String reason) {
        return new Coverage(outlines, reason, takesTendons, takesAxialForce, refusals);
    }

    /** Less every load that has this part. */
    public Coverage without(Action action, String reason) {
        return without(load -> action.in(load) != 0, reason);
    }

    /** Less these loads. */
    public Coverage without(Predicate<Load> loads, String reason) {
        List<Refusal> all = new ArrayList<>(refusals);
        all.add(new Refusal(loads, reason));
        return new Coverage(outlines, whyNoVoid, takesTendons, takesAxialForce, all);
    }

    public boolean covers(Load load) {
        return objectionTo(load) == null;
    }

    /** Why a load is not covered; null if it is. */
    @Nullable
    String objectionTo(Load load) {
        if (load.axial() != 0 && !takesAxialForce) {
            return NO_AXIAL_FORCE;
        }
        for (int i = 0; i < refusals.size(); i++) {
            if (refusals.get(i).loads.test(load)) {
                return refusals.get(i).reason;
            }
        }
        return null;
    }
}
