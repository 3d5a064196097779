package org.torsa.jobs.command.validate;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.torsa.jobs.io.print.Format;
import org.torsa.jobs.io.results.Manifest;
import org.torsa.jobs.io.results.ReadyResults;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.report.Report;
import org.torsa.jobs.study.SweepStudy;
import org.torsa.jobs.study.rows.Caution;

/** The work of {@code torsa validate}. */
public final class Validate {
    private final SweepStudy study;
    private final Validation validation;

    /** Puts the study's table through its models. The study stays open until the results are written. */
    public Validate(SweepStudy study, Optional<String> groupBy) throws IOException {
        this.study = study;
        this.validation = Validation.of(
                TestTable.read(study.space(), groupBy),
                study.models().stream().map(study.space().catalog()::model).toList());
    }

    /** What is allowed, but may not be meant. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(study.warnings(/* allNominal= */ true));
        warnings.addAll(validation.tests().warnings());
        return warnings;
    }

    /** Prints the results, and returns what the format has no place for. */
    public List<String> print(Format format, Writer out) throws IOException {
        List<String> remarks = new ArrayList<>();
        switch (format) {
            case TABLE -> ValidationText.print(validation, out);
            case JSON -> out.write(ValidationData.json(validation));
            case CSV -> {
                ValidationData.printCsv(validation, out);
                remarks.addAll(ValidationText.omitted(validation.strength()));
                validation
                        .deformations()
                        .forEach((deformation, comparisons) -> ValidationText.omitted(comparisons)
                                .forEach(line -> remarks.add(deformation.output() + " by " + line)));
            }
        }
        remarks.addAll(
                Caution.lines(Caution.merged(validation.strength().stream().flatMap(Validate::cautions))));
        return remarks;
    }

    private static Stream<Caution> cautions(Comparison comparison) {
        return comparison.assessed().stream()
                .flatMap(prediction -> Caution.onStrengthIn(Caution.withoutSizes(prediction.note()))
                        .map(text -> new Caution(
                                comparison.model().name(),
                                text,
                                1,
                                List.of(prediction.specimen().caseId()))));
    }

    /** Writes a results folder. */
    public void write(Location out, boolean overwrite) throws IOException {
        ReadyResults files = new ReadyResults();
        files.add("predictions.parquet", file -> PredictionsFile.write(validation, study.space(), file));
        files.addText("validation.json", ValidationData.json(validation));
        ValidationPictures.of(validation).forEach((name, picture) -> files.addText(name, picture.svg()));
        TestTable tests = validation.tests();
        Map<String, Integer> counts = new LinkedHashMap<>();
        counts.put("tests", tests.size());
        counts.put("failure_loads", tests.failures().size());
        counts.put("rejected", tests.rejected().size());
        files.write(out, manifest(), counts, overwrite, folder -> Report.publish(folder, counts, null));
    }

    private Manifest manifest() {
        Map<String, Object> resolved = study.toJson("validate");
        resolved.put("basis", "nominal");
        validation.tests().seriesColumn().ifPresent(column -> resolved.put("group_by", column));

        return new Manifest(resolved, study.space().catalog().withUsed(study.models()), null)
                .withFiles(List.of(Report.FILE));
    }
}
