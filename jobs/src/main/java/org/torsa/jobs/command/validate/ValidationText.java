package org.torsa.jobs.command.validate;

import static org.torsa.jobs.io.input.InputException.printable;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.torsa.jobs.io.print.Format;
import org.torsa.jobs.io.print.Listing;

/** A validation for a reader: the headline first, then where the error lies. */
final class ValidationText {
    /** Below this count the 5 % fractile lies between the two least ratios. */
    private static final int ENOUGH_FOR_FRACTILE = 21;

    private record Group(String model, String name, RatioStatistics statistics) {}

    private record Reading(String model, Prediction prediction) {}

    private final Writer out;

    private ValidationText(Writer out) {
        this.out = out;
    }

    static void print(Validation validation, Writer out) throws IOException {
        ValidationText text = new ValidationText(out);
        if (validation.tests().failures().isEmpty()) {
            out.write("Strength: no row is a failure load.\n");
            text.omissions(validation.strength());
        } else {
            text.strength(validation);
        }
        for (Map.Entry<Deformation, List<Comparison>> entry :
                validation.deformations().entrySet()) {
            text.deformation(entry.getKey(), entry.getValue());
        }
        out.flush();
    }

    /** A line for each model and reason, with every name. */
    static List<String> omitted(List<Comparison> comparisons) {
        List<String> lines = new ArrayList<>();
        for (Comparison comparison : comparisons) {
            Map<String, List<String>> byReason = comparison.omittedByReason();
            byReason.forEach((reason, names) -> {
                boolean all = comparison.assessed().isEmpty() && byReason.size() == 1 && names.size() > 10;
                lines.add(printable(comparison.model() + ", " + names.size() + " not assessed (" + reason + "): "
                        + (all ? "all of them" : String.join(", ", names))));
            });
        }
        return lines;
    }

    private void strength(Validation validation) throws IOException {
        List<Comparison> comparisons = validation.strength();
        out.write("Strength: test ÷ predicted on the nominal basis; below 1 is unsafe\n");
        withStatistics(new Listing<Comparison>().text("model", ValidationText::name), Comparison::statistics, true)
                .whole("not assessed", comparison -> comparison.omitted().size())
                .print(comparisons, Format.TABLE, out);
        if (comparisons.stream()
                .map(comparison -> comparison.assessed().size())
                .anyMatch(count -> count > 1 && count < ENOUGH_FOR_FRACTILE)) {
            out.write("A 5 % fractile of " + (ENOUGH_FOR_FRACTILE - 1)
                    + " tests or fewer says little more than their minimum.\n");
        }
        omissions(comparisons);
        for (Grouping grouping : Grouping.values()) {
            groups(grouping, comparisons);
        }
        trends(comparisons);
    }

    private void omissions(List<Comparison> comparisons) throws IOException {
        for (String line : omitted(comparisons)) {
            out.write(line + "\n");
        }
    }

    private void groups(Grouping grouping, List<Comparison> comparisons) throws IOException {
        List<Group> groups = new ArrayList<>();
        for (Comparison comparison : comparisons) {
            comparison
                    .by(grouping)
                    .forEach((name, statistics) -> groups.add(new Group(name(comparison), name, statistics)));
        }
        if (!groups.isEmpty()) {
            out.write("\nBy " + grouping.title() + "\n");
            Listing<Group> listing =
                    new Listing<Group>().text("model", Group::model).text(grouping.title(), Group::name);
            withStatistics(listing, group -> Optional.of(group.statistics()), false)
                    .print(groups, Format.TABLE, out);
        }
    }

    private void trends(List<Comparison> comparisons) throws IOException {
        List<Comparison> assessing = comparisons.stream()
                .filter(comparison -> !comparison.assessed().isEmpty())
                .toList();
        if (assessing.isEmpty()) {
            return;
        }
        out.write(
                "\nTrends: change of test ÷ predicted when the property doubles (95 % interval; * if it excludes 0)\n");
        Listing<Comparison> listing = new Listing<Comparison>().text("model", ValidationText::name);
        for (Property property : Property.values()) {
            listing.text(
                    property.key().replace('_', ' '),
                    comparison -> comparison
                            .trend(property)
                            .map(ValidationText::words)
                            .orElse("too few or too alike"));
        }
        listing.print(assessing, Format.TABLE, out);
    }

    private void deformation(Deformation deformation, List<Comparison> comparisons) throws IOException {
        out.write("\nMeasured ÷ predicted " + deformation.output() + "; above 1 the model is too stiff\n");
        if (comparisons.isEmpty()) {
            out.write("None of the chosen models predicts it.\n");
            return;
        }
        withStatistics(new Listing<Comparison>().text("model", ValidationText::name), Comparison::statistics, false)
                .fixed(
                        "median error %",
                        0, comparison -> 100 * comparison.medianError().orElse(Double.NaN))
                .whole("not assessed", comparison -> comparison.omitted().size())
                .print(comparisons, Format.TABLE, out);
        omissions(comparisons);
        List<Reading> readings = comparisons.stream()
                .flatMap(comparison ->
                        comparison.assessed().stream().map(prediction -> new Reading(name(comparison), prediction)))
                .toList();
        if (!readings.isEmpty()) {
            String unit = " (" + deformation.unit().symbol() + ")";
            ToDoubleFunction<Reading> measured =
                    reading -> deformation.measuredOn(reading.prediction().specimen());
            ToDoubleFunction<Reading> ratio =
                    reading -> reading.prediction().ratio().orElseThrow();
            out.write("\n");
            new Listing<Reading>()
                    .text("model", Reading::model)
                    .text("test", reading -> reading.prediction().specimen().name())
                    .fixed("measured" + unit, 5, measured)
                    .fixed(
                            "predicted" + unit,
                            5,
                            reading -> measured.applyAsDouble(reading) / ratio.applyAsDouble(reading))
                    .fixed("ratio", 2, ratio)
                    .print(readings, Format.TABLE, out);
        }
    }

    private static <T> Listing<T> withStatistics(
            Listing<T> listing, Function<T, Optional<RatioStatistics>> source, boolean withFractile) {
        listing.whole(
                        "count",
                        item -> source.apply(item).map(RatioStatistics::count).orElse(0))
                .fixed("mean", 3, item -> Figure.MEAN.of(source.apply(item)))
                .fixed("CoV %", 1, item -> 100 * Figure.COV.of(source.apply(item)));
        if (withFractile) {
            listing.fixed("5 % fractile", 3, item -> Figure.FRACTILE_5.of(source.apply(item)));
        }
        return listing.fixed("% below 1", 0, item -> 100 * Figure.SHARE_BELOW_1.of(source.apply(item)))
                .fixed("min", 2, item -> Figure.MIN.of(source.apply(item)))
                .fixed("max", 2, item -> Figure.MAX.of(source.apply(item)));
    }

    static String words(Trend trend) {
        return percent(trend.perDoubling()) + " %"
                + trend.interval()
                        .map(bounds -> " (" + percent(bounds.low()) + " to " + percent(bounds.high()) + ")"
                                + (bounds.excludesZero() ? " *" : ""))
                        .orElse("");
    }

    private static String percent(double change) {
        long percent = Math.round(100 * change);
        return (percent > 0 ? "+" : "") + percent;
    }

    private static String name(Comparison comparison) {
        return comparison.model().name();
    }
}
