package org.torsa.jobs.study.cases;

import java.util.Arrays;
import java.util.Optional;
import org.torsa.jobs.io.input.Names;
import org.torsa.solver.Models;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Result;
import org.torsa.solver.section.Section;

/**
 * The greatest multiple of a load's M, T and V that a section resists while the axial force and the prestress are held.
 * It is not always 1 ÷ utilization: that may be set by the axial force, or by a load too small for the prestress, and a
 * user's Java model need not grow in proportion to the load.
 *
 * @param ratio load ÷ resistance: infinite if no multiple is resisted, 0 if all are, NaN if the model does not say
 * @param result the solve that names the mode of failure; where there is no resistance, the one that says why
 * @param reason why there is no positive, finite resistance; otherwise empty
 */
public record Resistance(double ratio, Result result, String reason) {
    /** Begins the caution of a model that leaves out a part of the load. */
    public static final String IGNORES = "the formulas take no account of ";

    /** How far inside a limit a load is tried, to be clear of the tolerances of the model's own searches. */
    private static final double INSIDE = 1e-9;

    private static final double TOLERANCE = 1e-13;
    private static final double BOUNDLESS = 1e30;
    /** The range of multiples that is scanned for one that stands, as a power of two either way. */
    private static final int OCTAVES = 30;

    /** One solve for a built-in model or a formula with nothing held, and a few otherwise. */
    public static Resistance of(Model model, Analysis analysis, Section section, Load load) {
        return of(model, analysis, section, load, analysis.solve(load));
    }

    /** Likewise, for a load that has been solved already. */
    public static Resistance of(Model model, Analysis analysis, Section section, Load load, Result solved) {
        Search search = new Search(model, analysis, load);
        Trial given = search.trial(1, solved);
        if (Double.isNaN(given.utilization)) {
            return given.asProportional();
        }
        if (!load.hasRay()) {
            return new Resistance(
                    given.stands() ? 0 : Double.POSITIVE_INFINITY, solved, "there is no M, T or V to scale");
        }
        return isProportional(model, section, load) ? given.asProportional() : search.from(given);
    }

    /** Whether the utilization is known to grow in proportion to the load. */
    public static boolean isProportional(Model model, Section section, Load load) {
        return load.axial() == 0
                && section.tendons().isEmpty()
                && (model instanceof Catalog.FieldReader || Models.all().contains(model));
    }

    /** What a note says of a part of the load that the model leaves out. A resistance along that ray would be no such thing. */
    public static Optional<String> ignoredIn(String note) {
        return Arrays.stream(note.split(" \\| ", -1))
                .filter(caution -> caution.startsWith(IGNORES))
                .findFirst();
    }

    /** The same, of this resistance. */
    public Optional<String> ignored() {
        return result.note().flatMap(Resistance::ignoredIn);
    }

    /** Whether there is a positive, finite resistance. */
    public boolean exists() {
        return reason.isEmpty();
    }

    /** The load factor at failure: 0 if no multiple is resisted, infinite if all are, NaN if the model does not say. */
    public double factor() {
        return 1 / ratio;
    }

    private static Resistance ofRatio(double ratio, Result result) {
        String reason = "";
        if (Double.isNaN(ratio)) {
            reason = result.note()
                    .map(note -> Names.word(result.status()) + ": " + note)
                    .orElse("the model gives no resistance at this load");
        } else if (Double.isInfinite(ratio)) {
            reason = "the model finds no resistance at all";
        } else if (ratio <= 0) {
            reason = "the model sets no limit to this load";
        }
        return new Resistance(ratio, result, reason);
    }

    private record Trial(double multiple, double utilization, Result result) {
        boolean stands() {
            return utilization <= 1;
        }

        Resistance asProportional() {
            return ofRatio(utilization / multiple, result);
        }
    }

    private record Search(Model model, Analysis analysis, Load load) {
        Resistance from(Trial given) {
            if (!given.stands() && pointsToTheLimit(given)) {
                return given.asProportional();
            }
            return standing(given).map(this::above).orElseGet(() -> ofRatio(Double.POSITIVE_INFINITY, given.result));
        }

        /** Past its resistance a model is mostly proportional again, which one more solve confirms. */
        private boolean pointsToTheLimit(Trial failing) {
            if (!Double.isFinite(failing.utilization)) {
                return false;
            }
            double utilization = at((1 - INSIDE) * failing.multiple / failing.utilization).utilization;
            return Math.abs(utilization - (1 - INSIDE)) < INSIDE / 2;
        }

        private Optional<Trial> standing(Trial given) {
            // Under a load too small for the prestress, the utilization is the least multiple that stands.
            Trial trial =
                    given.stands() || given.utilization > BOUNDLESS ? given : at((1 + INSIDE) * given.utilization);
            for (int step = 1; !trial.stands() && step <= 2 * OCTAVES; step++) {
                trial = at(Math.scalb(1.0, step % 2 == 0 ? step / 2 : -(step + 1) / 2));
            }
            return Optional.of(trial).filter(Trial::stands);
        }

        private Resistance above(Trial standing) {
            Trial last = standing;
            while (last.multiple < BOUNDLESS) {
                // A power of two scales a load without rounding.
                double reach = last.multiple / Math.max(last.utilization, 1e-3);
                Trial next = at(Math.scalb(2.0, Math.getExponent(reach)));
                if (!next.stands()) {
                    return pointsToTheLimit(next) ? next.asProportional() : between(last, next);
                }
                last = next;
            }
            return ofRatio(0, last.result);
        }

        /** By halving, since the utilization may step, or be absent. */
        private Resistance between(Trial standing, Trial failing) {
            Trial low = standing;
            Trial high = failing;
            while (high.multiple - low.multiple > TOLERANCE * high.multiple) {
                Trial middle = at((low.multiple + high.multiple) / 2);
                if (middle.stands()) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            // Where the model's domain ends first, the resistance lies somewhere beyond it.
            boolean isUnknown = Double.isNaN(high.utilization) && low.utilization < 1 - INSIDE;
            return isUnknown ? high.asProportional() : ofRatio(1 / low.multiple, low.result);
        }

        private Trial at(double multiple) {
            return trial(multiple, analysis.solve(load.times(multiple)));
        }

        Trial trial(double multiple, Result result) {
            return new Trial(
                    multiple, Quantity.UTILIZATION.numberIn(model, result).orElse(Double.NaN), result);
        }
    }
}
