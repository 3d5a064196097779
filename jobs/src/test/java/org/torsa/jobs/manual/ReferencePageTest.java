package org.torsa.jobs.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.jobs.Cli;
import org.torsa.jobs.ManualPage;
import org.torsa.jobs.Studies;

/** The reference page and the schema say what the declarations say; {@code scripts/refresh-docs} rewrites them. */
class ReferencePageTest {
    private static Schema schema() throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(StudySchema.text());
    }

    @Test
    void thePageAndTheSchemaAreCurrent() throws IOException {
        ManualPage page = new ManualPage("reference.md");
        page.fill("declarations", ReferencePage.text());
        page.companion(Cli.ROOT.resolve("configs/study.schema.json"), StudySchema.text());

        assertThat(page.staleFiles()).isEmpty();
    }

    @Test
    void everyExampleStudyMeetsTheSchema() throws IOException {
        Schema schema = schema();
        try (Stream<Path> files = Files.list(Cli.ROOT.resolve("configs"))) {
            List<Path> studies =
                    files.filter(file -> file.toString().endsWith(".yaml")).toList();
            assertThat(studies).hasSizeGreaterThan(4);
            for (Path study : studies) {
                assertThat(schema.validate(new YAMLMapper().readTree(study.toFile())))
                        .as("%s", study)
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cover_in: 1.5                         | true
            karpenko.beta_xy: [1, 2]              | true
            covr_mm: 30                           | false
            cover_mm: -1                          | false
            cover_mm: []                          | false
            cover_mm: {from: 1, to: 2, step: 0}   | false
            basis: [design, mean]                 | false
            tendon_2_bonded: [true, false]        | true
            forces_include_prestress: true        | true
            tendon_bonded: grouted                | false
            tendon_7_area_mm2: 100                | false
            """)
    void theSchemaTellsSoundFieldsFromMistakes(String field, boolean sound) throws IOException {
        assertThat(schema().validate(new YAMLMapper().readTree(Studies.BEAM + "  " + field))
                        .isEmpty())
                .isEqualTo(sound);
    }
}
