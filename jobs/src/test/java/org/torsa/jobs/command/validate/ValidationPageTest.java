package org.torsa.jobs.command.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.torsa.jobs.Cli;
import org.torsa.jobs.ManualPage;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.CaseBlock;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.solver.Models;
import org.torsa.solver.model.Model;

/** Holds the figures and pictures of {@code docs/validation.md} to what the models give today. */
class ValidationPageTest {
    /** A group is called unsafe when its tests fall this far short on average. */
    private static final double UNSAFE_MEAN = 0.9;

    /** The models that give a failure load. The utilization of demyanov is that of the first crack. */
    private static final List<Model> MODELS = Models.all().stream()
            .filter(model ->
                    model.output("utilization").isPresent() || model.name().equals("response"))
            .filter(model -> !model.name().equals("demyanov"))
            .toList();

    @Test
    void thePageIsCurrent() throws IOException {
        Validation torsion = validate("torsion_tests.csv");
        Validation combined = validate("combined_tests.csv");
        Validation readings = validate("deformations.csv");

        ManualPage page = new ManualPage("validation.md");
        page.fill(
                "command",
                "```\nscripts/torsa validate data/torsion_tests.csv --out results/validation \\\n  --models "
                        + MODELS.stream().map(Model::name).collect(Collectors.joining(",")) + "\n```");
        page.fill("torsion", headline(torsion));
        page.fill("unsafe", unsafe(torsion));
        page.fill("trends", trends(torsion));
        page.fill("combined", beamByBeam(combined.tests().failures(), combined.strength(), "Test ÷ predicted"));
        Validation prestressed = validate("prestressed_bending.csv");
        page.fill(
                "prestressed",
                beamByBeam(
                        prestressed.tests().failures(),
                        prestressed.strength().stream()
                                .filter(comparison -> !comparison.assessed().isEmpty())
                                .toList(),
                        "Test ÷ predicted"));
        for (Deformation deformation : Deformation.values()) {
            page.fill(
                    deformation.output(),
                    beamByBeam(
                            readings.tests().measuring(deformation),
                            readings.deformations().get(deformation),
                            "Measured ÷ predicted " + deformation.output()));
        }
        page.picture(
                "test_against_predicted.svg",
                ValidationPictures.of(torsion).get("test_against_predicted.svg").svg());

        assertThat(page.staleFiles())
                .as("run scripts/refresh-docs, and read what the text says of the new figures")
                .isEmpty();
    }

    private static Validation validate(String table) throws IOException {
        Path file = Cli.ROOT.resolve("data").resolve(table);
        try (CaseSpace space = CaseBlock.ofTable(InputFile.of(Location.of(file.toString())), Catalog.DEFAULT)) {
            return Validation.of(TestTable.read(space, Optional.empty()), MODELS);
        }
    }

    private static String headline(Validation validation) {
        List<Long> omitted = validation.strength().stream()
                .flatMap(comparison -> comparison.omitted().stream())
                .map(Omission::caseId)
                .distinct()
                .toList();
        String shared = "Mean and CoV on the " + (validation.tests().size() - omitted.size()) + " that all assess";
        String table = table(
                List.of("Model", "Beams", "Mean", "CoV", "5 % fractile", "Below 1", shared),
                validation.strength(),
                comparison -> {
                    RatioStatistics all = comparison.statistics().orElseThrow();
                    RatioStatistics common = RatioStatistics.of(comparison.assessed().stream()
                                    .filter(prediction -> !omitted.contains(
                                            prediction.specimen().caseId()))
                                    .mapToDouble(
                                            prediction -> prediction.ratio().orElseThrow())
                                    .toArray())
                            .orElseThrow();
                    return List.of(
                            name(comparison),
                            Integer.toString(all.count()),
                            ratio(all.mean()),
                            percent(all.cov().orElseThrow(), 1),
                            ratio(all.fractile5().orElseThrow()),
                            percent(all.shareBelowOne(), 0),
                            ratio(common.mean()) + ", " + percent(common.cov().orElseThrow(), 1));
                });
        return table + "\n"
                + ValidationText.omitted(validation.strength()).stream()
                        .map(line -> "\n- " + line)
                        .collect(Collectors.joining());
    }

    private static String unsafe(Validation validation) {
        return table(
                List.of("Model", "Worst beam", "Worst box", "Series", "Predicted modes"),
                validation.strength(),
                comparison -> {
                    Prediction worst = comparison.assessed().stream()
                            .min(Comparator.comparingDouble(
                                    prediction -> prediction.ratio().orElseThrow()))
                            .orElseThrow();
                    return List.of(
                            name(comparison),
                            ratio(worst.ratio().orElseThrow()) + " ("
                                    + worst.specimen().name() + ")",
                            Optional.ofNullable(comparison.by(Grouping.SHAPE).get("box"))
                                    .map(boxes -> ratio(boxes.min()))
                                    .orElse("–"),
                            unsafeGroups(comparison.by(Grouping.SERIES)),
                            unsafeGroups(comparison.by(Grouping.MODE)));
                });
    }

    private static String unsafeGroups(Map<String, RatioStatistics> groups) {
        String unsafe = groups.entrySet().stream()
                .filter(group -> group.getValue().mean() < UNSAFE_MEAN)
                .sorted(Comparator.comparingDouble(group -> group.getValue().mean()))
                .map(group -> group.getKey() + ": " + ratio(group.getValue().mean()) + " ("
                        + group.getValue().count() + ")")
                .collect(Collectors.joining("; "));
        return groups.isEmpty() ? "–" : unsafe.isEmpty() ? "none" : unsafe;
    }

    private static String trends(Validation validation) {
        List<String> header = Stream.concat(
                        Stream.of("Model"), Stream.of(Property.values()).map(Property::title))
                .toList();
        return table(
                header,
                validation.strength(),
                comparison -> Stream.concat(
                                Stream.of(name(comparison)),
                                Stream.of(Property.values())
                                        .map(property -> ValidationText.words(
                                                comparison.trend(property).orElseThrow()))
                                        .map(words -> words.replace('-', '−').replaceAll("(.*) \\*", "**$1**")))
                        .toList());
    }

    private static String beamByBeam(List<Specimen> specimens, List<Comparison> comparisons, String corner) {
        List<String> header = Stream.concat(
                        Stream.of(corner), comparisons.stream().map(ValidationPageTest::name))
                .toList();
        return table(
                header,
                specimens,
                specimen -> Stream.concat(
                                Stream.of(specimen.name()),
                                comparisons.stream()
                                        .map(comparison -> comparison.assessed().stream()
                                                .filter(prediction ->
                                                        prediction.specimen().caseId() == specimen.caseId())
                                                .map(prediction ->
                                                        ratio(prediction.ratio().orElseThrow()))
                                                .findFirst()
                                                .orElse("–")))
                        .toList());
    }

    private static <T> String table(List<String> header, List<T> items, Function<T, List<String>> cells) {
        List<List<String>> rows = new ArrayList<>(
                List.of(header, header.stream().map(title -> "---").toList()));
        items.forEach(item -> rows.add(cells.apply(item)));
        return rows.stream().map(row -> "| " + String.join(" | ", row) + " |").collect(Collectors.joining("\n"));
    }

    private static String name(Comparison comparison) {
        return "`" + comparison.model() + "`";
    }

    private static String ratio(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    private static String percent(double share, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f %%", 100 * share);
    }
}
