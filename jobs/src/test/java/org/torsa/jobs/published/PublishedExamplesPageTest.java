package org.torsa.jobs.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.ManualPage;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.published.Example.Figure;

/** Torsa against figures that others have published, and their table in {@code docs/validation.md}. */
class PublishedExamplesPageTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicNode> torsaMeetsEachPublishedFigure() throws IOException {
        return Example.all().stream()
                .map(example -> dynamicContainer(
                        example.source(), example.figures().stream().map(figure -> meets(example, figure))));
    }

    private DynamicNode meets(Example example, Figure figure) {
        String claim = figure.name() + " is " + figure.published() + " within " + percent(figure.within());
        return dynamicTest(
                claim,
                () -> assertThat(example.computed(figure, folder))
                        .as("%s: %s", example.source(), claim)
                        .isCloseTo(figure.published(), withinPercentage(100 * figure.within())));
    }

    @Test
    void thePageListsThem() throws IOException {
        StringJoiner table = new StringJoiner("\n")
                .add("| Source | Model | Figure | Published | Torsa | Difference | Allowed |")
                .add("| --- | --- | --- | --- | --- | --- | --- |");
        for (Example example : Example.all()) {
            String heading = example.source() + " | `" + example.model() + "`";
            for (Figure figure : example.figures()) {
                table.add("| " + heading + " | " + cells(example, figure) + " |");
                heading = " | ";
            }
        }
        ManualPage page = new ManualPage("validation.md");
        page.fill("published", table.toString());

        assertThat(page.staleFiles()).as("run scripts/refresh-docs").isEmpty();
    }

    private String cells(Example example, Figure figure) throws IOException {
        double computed = example.computed(figure, folder);
        double difference = Math.round(1000 * (computed / figure.published() - 1)) / 10.0;
        return String.join(
                " | ",
                figure.column() == null ? figure.name() : "`" + figure.name().replace(example.model() + "_", "") + "`",
                Decimals.rounded(figure.published(), 4),
                Decimals.rounded(computed, 4),
                difference == 0
                        ? "0.0 %"
                        : String.format(Locale.ROOT, "%+.1f %%", difference).replace('-', '−'),
                percent(figure.within()));
    }

    private static String percent(double share) {
        return Decimals.rounded(100 * share, 2) + " %";
    }
}
