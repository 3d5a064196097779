package org.torsa.jobs.calibrate;

import static org.torsa.jobs.io.input.Decimals.grouped;
import static org.torsa.jobs.io.input.Decimals.rounded;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.print.Format;
import org.torsa.jobs.io.print.Listing;
import org.torsa.jobs.numerics.fit.AnnexD;
import org.torsa.jobs.numerics.fit.Estimate;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Tie;
import org.torsa.jobs.study.rows.Tally;

/** What the user is told of a fit. */
final class FitSummary {
    private static final int NAMES_SHOWN = 10;
    private static final double NOTABLE_RISE = 1.05;

    private FitSummary() {}

    static List<String> of(FitStudy study, Fitted fitted) throws IOException {
        List<String> lines = new ArrayList<>();
        int count = fitted.compared().size();
        lines.add(study.model() + " against " + study.against().orElse("the tests") + ": "
                + grouped(count - fitted.omitted().size()) + " of " + grouped(count) + " assessed");
        lines.addAll(omissions(fitted));
        if (!fitted.estimates().isEmpty()) {
            lines.add("");
            lines.add("Coefficients, with 95 % intervals from " + grouped(study.resamples()) + " resamples of "
                    + grouped(fitted.groups()) + " " + study.thingsResampled());
            fitted.estimates().forEach(estimate -> lines.add("  " + describe(estimate)));
            fitted.correlations().stream()
                    .filter(pair -> !Double.isNaN(pair.value()))
                    .forEach(pair -> lines.add(String.format(
                            Locale.ROOT,
                            "  correlation of %s and %s: %.2f",
                            pair.first(),
                            pair.second(),
                            pair.value())));
        }
        lines.add("");
        lines.add(study.against().orElse("Test")
                + " ÷ predicted, with the values of EN 1990 Annex D as factors on the prediction");
        StringWriter table = new StringWriter();
        new Listing<Accuracy>()
                .text("", row -> row.quantity().word() + ", " + row.stage().replace('_', '-'))
                .whole("count", Accuracy::count)
                .fixed("mean", 3, Accuracy::mean)
                .fixed("CoV", 3, Accuracy::cov)
                .fixed("b", 3, row -> row.figure(AnnexD::slope))
                .fixed("Vδ", 3, row -> row.figure(AnnexD::scatter))
                .fixed("characteristic", 3, Accuracy::characteristic)
                .fixed("design", 3, Accuracy::design)
                .fixed("design of ratios", 3, Accuracy::designOfRatios)
                .print(fitted.accuracy(), Format.TABLE, table);
        lines.addAll(table.toString().lines().toList());
        if (fitted.folds() > 0) {
            lines.add(leftOut(study, fitted));
        }
        int lost = fitted.accuracy().stream().mapToInt(Accuracy::lost).sum();
        if (lost > 0) {
            lines.add(lost + " have no ratio when left out of the fit, so the cross-validated figures flatter it");
        }
        lines.addAll(scatterRaised(fitted.accuracy()));
        return lines;
    }

    private static String leftOut(FitStudy study, Fitted fitted) {
        String groups = grouped(fitted.groups()) + " " + study.thingsResampled();
        return fitted.folds() == fitted.groups()
                ? "Cross-validation left out each of the " + groups + " in turn"
                : "Cross-validation dealt the " + groups + " at random into " + fitted.folds()
                        + " folds, and left out each fold in turn";
    }

    /** The fit weighs bias and scatter alike, so it may use a coefficient of one mode to take up a bias of all. */
    private static List<String> scatterRaised(List<Accuracy> rows) {
        List<String> lines = new ArrayList<>();
        for (int i = 1; i < rows.size(); i++) {
            Accuracy before = rows.get(i - 1);
            Accuracy after = rows.get(i);
            if (after.stage().equals("after") && after.cov() > NOTABLE_RISE * before.cov()) {
                lines.add(String.format(
                        Locale.ROOT,
                        "The fit raises the CoV of %s from %.3f to %.3f; it may be taking up a bias that has another cause",
                        after.quantity().word(),
                        before.cov(),
                        after.cov()));
            }
        }
        return lines;
    }

    /** A coefficient's value, or why it has none. */
    static String describe(Estimate estimate) {
        double start = estimate.unknown().start();
        String value = estimate.value().isPresent() ? " = " + rounded(estimate.used(), 4) : "";
        return estimate.unknown().name()
                + value
                + (Double.isNaN(start) ? "" : " (before: " + rounded(start, 4) + ")")
                + (remark(estimate).isEmpty() ? "" : "; " + remark(estimate));
    }

    /** The values as a study states them, with those that the study itself gave the model. */
    static String snippet(CaseValues stated, List<Estimate> estimates) {
        Map<Field, String> lines = new LinkedHashMap<>();
        stated.stated().forEach(field -> lines.put(field, field + ": " + field.format(stated.get(field))));
        for (Tie.ByFormula formula : stated.coefficientFormulas()) {
            lines.put(
                    formula.field(),
                    formula.field() + ": {formula: "
                            + TextNode.valueOf(formula.expression().formula().text()) + "}");
        }
        List<String> comments = new ArrayList<>();
        for (Estimate estimate : estimates) {
            Field field = Unknowns.field(estimate.unknown(), stated.catalog());
            String remark = remark(estimate);
            if (estimate.value().isEmpty()
                    && estimate.used() == estimate.unknown().start()) {
                comments.add("  # " + field + " is " + remark + "\n");
            } else {
                // An undetermined value that has moved stays: the others were fitted beside it.
                lines.put(
                        field, field + ": " + rounded(estimate.used(), 5) + (remark.isEmpty() ? "" : "  # " + remark));
            }
        }
        String variables = linesOf(lines, true);
        String fields = linesOf(lines, false);
        return (variables.isEmpty() ? "" : "variables:\n" + variables)
                + (fields.isEmpty() ? "case: {}\n" : "case:\n" + fields)
                + String.join("", comments);
    }

    private static String linesOf(Map<Field, String> lines, boolean ofVariables) {
        return lines.entrySet().stream()
                .filter(line -> line.getKey().isOwnNumber() == ofVariables)
                .map(line -> "  " + line.getValue() + "\n")
                .collect(Collectors.joining());
    }

    private static String remark(Estimate estimate) {
        List<String> parts = new ArrayList<>();
        if (estimate.hasInterval()) {
            parts.add(end(estimate.low()) + " to " + end(estimate.high()));
        }
        if (estimate.status() != Estimate.Status.FITTED) {
            parts.add(estimate.status().word().replace('_', ' ') + ": " + estimate.note());
        }
        return String.join("; ", parts);
    }

    private static String end(OptionalDouble end) {
        return end.isPresent() ? rounded(end.getAsDouble(), 4) : "unknown";
    }

    private static List<String> omissions(Fitted fitted) {
        Map<String, List<Compared>> byReason = new LinkedHashMap<>();
        for (Compared each : fitted.omitted()) {
            String kind =
                    each.observation().quantity() + Tally.kind(each.before().reason());
            byReason.computeIfAbsent(kind, key -> new ArrayList<>()).add(each);
        }
        List<String> lines = new ArrayList<>();
        for (List<Compared> alike : byReason.values()) {
            List<String> names = alike.stream()
                    .limit(NAMES_SHOWN)
                    .map(each -> each.observation().name())
                    .toList();
            lines.add(InputException.printable("  " + grouped(alike.size()) + " not assessed in "
                    + alike.get(0).observation().quantity().word() + " ("
                    + alike.get(0).before().reason() + "): "
                    + String.join(", ", names)
                    + (alike.size() > NAMES_SHOWN ? " and more, in predictions.parquet" : "")));
        }
        return lines;
    }
}
