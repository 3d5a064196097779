package org.torsa.jobs.command.validate;

import static org.torsa.jobs.io.input.Names.word;

import java.util.Optional;
import java.util.OptionalDouble;
import org.torsa.jobs.study.cases.Quantity;
import org.torsa.jobs.study.cases.Resistance;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Curve;
import org.torsa.solver.model.CurvePoint;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Status;

/**
 * What a model makes of one measurement.
 *
 * @param ratio test ÷ predicted, positive and finite; absent if the model could not assess the beam
 * @param reason why it could not; otherwise empty
 * @param mode what governs the predicted strength, if the model says
 * @param note what the model remarks of a predicted strength; may be empty
 */
public record Prediction(Specimen specimen, OptionalDouble ratio, String reason, Optional<String> mode, String note) {
    private static final String NO_RESISTANCE = "the model gives no resistance";

    /**
     * The failure load against the model's resistance, at the test's own axial force and prestress. It counts whatever the
     * status: a model that the beam outlasted calls the load out of range, and to drop such beams would hide the model's
     * whole safe side.
     */
    public static Prediction ofStrength(Model model, Specimen specimen, Analysis analysis) {
        if (!Quantity.UTILIZATION.isGivenBy(model)) {
            return none(specimen, NO_RESISTANCE);
        }
        Resistance resistance = Resistance.of(model, analysis, specimen.built().section(), specimen.load());
        Result result = resistance.result();
        if (!resistance.exists()) {
            return none(
                    specimen,
                    Double.isNaN(resistance.ratio()) ? whyAbsent(model, result, "resistance") : resistance.reason());
        }
        return new Prediction(
                specimen,
                OptionalDouble.of(resistance.ratio()),
                "",
                Quantity.MODE.textIn(model, result),
                result.status() == Status.OK ? result.note().orElse("") : "");
    }

    /** This, unless the model left out a part of the load. A coefficient must not be fitted to make up for that. */
    public Prediction ofTheWholeLoad() {
        return Resistance.ignoredIn(note)
                .map(caution -> none(specimen, caution))
                .orElse(this);
    }

    /** For a model with no utilization: the failure load against that at which the model's curve fails, if it has one. */
    static Prediction ofCurve(Model model, Specimen specimen) {
        Curve curve = model.curve(specimen.built().section(), specimen.built().settings(), specimen.load());
        if (curve.status() == Status.NOT_APPLICABLE) {
            return none(specimen, NO_RESISTANCE);
        }
        return curve.points().stream()
                .filter(point -> point.event() == CurvePoint.Event.FAILURE && point.loadFactor() > 0)
                .findFirst()
                .map(failure ->
                        new Prediction(specimen, OptionalDouble.of(1 / failure.loadFactor()), "", Optional.empty(), ""))
                .orElseGet(() -> none(specimen, word(curve.status()) + ": " + curve.note()));
    }

    /** A measured deformation against the model's, both by size, since laboratories differ in their signs. */
    public static Prediction ofDeformation(Model model, Specimen specimen, Result result, Deformation deformation) {
        Double measured = specimen.measured().get(deformation);
        if (measured == null || measured == 0) {
            return none(specimen, "no " + deformation.output() + " was measured");
        }
        if (!deformation.quantity().isGivenBy(model)) {
            return none(specimen, "the model gives no " + deformation.output());
        }
        OptionalDouble predicted = deformation.quantity().numberIn(model, result);
        if (predicted.isEmpty()) {
            return none(specimen, whyAbsent(model, result, deformation.output()));
        }
        double ratio = Math.abs(measured / predicted.getAsDouble());
        return ratio > 0 && Double.isFinite(ratio)
                ? new Prediction(specimen, OptionalDouble.of(ratio), "", Optional.empty(), "")
                : none(specimen, "the model's " + deformation.output() + " is " + (ratio > 0 ? "zero" : "infinite"));
    }

    private static Prediction none(Specimen specimen, String reason) {
        return new Prediction(specimen, OptionalDouble.empty(), reason, Optional.empty(), "");
    }

    private static String whyAbsent(Model model, Result result, String quantity) {
        String stage = Quantity.STAGE
                .textIn(model, result)
                .map(word -> "; its stage is " + word)
                .orElse("");
        return result.note()
                .map(note -> word(result.status()) + ": " + note)
                .orElse("the model gives no " + quantity + " at this load" + stage);
    }
}
