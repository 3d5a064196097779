package org.torsa.jobs.command.validate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.torsa.jobs.io.parquet.ListedCases;
import org.torsa.jobs.io.print.Listing;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.cases.CaseValues;

/** {@code predictions.parquet}: a row for each test, model and quantity, followed by the test's own columns. */
final class PredictionsFile {
    private record Entry(
            long caseId,
            String name,
            Optional<Specimen> specimen,
            String model,
            Optional<Deformation> deformation,
            double ratio,
            String mode,
            String reason) {

        double ofSpecimen(ToDoubleFunction<Specimen> value) {
            return specimen.map(value::applyAsDouble).orElse(Double.NaN);
        }

        double test() {
            return ofSpecimen(beam -> deformation
                    .map(quantity -> quantity.measuredOn(beam))
                    .orElseGet(() -> LoadPart.leading(beam.load()).of(beam.load())));
        }

        String measure() {
            return deformation
                    .map(quantity -> quantity.output() + quantity.unit().suffix())
                    .or(() -> specimen.map(beam -> LoadPart.leading(beam.load()))
                            .map(part -> part.word() + part.unit().suffix()))
                    .orElse("");
        }
    }

    private PredictionsFile() {}

    static void write(Validation validation, CaseSpace space, Location file) throws IOException {
        Map<Long, List<Entry>> entries = entries(validation);
        Map<Long, CaseValues> stated = new HashMap<>();
        try (CaseSpace.Cursor cursor = space.cursor()) {
            for (long caseId : entries.keySet()) {
                CaseValues values = space.newCase();
                cursor.readNominal(caseId, values);
                stated.put(caseId, values);
            }
        }
        new ListedCases<>(listing(), space, Entry::caseId, entry -> Objects.requireNonNull(stated.get(entry.caseId())))
                .write(entries.values().stream().flatMap(List::stream).toList(), file);
    }

    private static Listing<Entry> listing() {
        return new Listing<Entry>()
                .whole("case_id", Entry::caseId)
                .text("test_name", Entry::name)
                .text(
                        "test_series",
                        entry -> entry.specimen().map(Specimen::series).orElse(""))
                .text("model", Entry::model)
                .text(
                        "quantity",
                        entry -> entry.deformation().map(Deformation::output).orElse("strength"))
                .text("measure", Entry::measure)
                .number("test", Entry::test)
                .number("predicted", entry -> entry.test() / entry.ratio())
                .number("ratio", Entry::ratio)
                .text("predicted_mode", Entry::mode)
                .text("reason", Entry::reason)
                .number("steel_ratio_percent", entry -> entry.ofSpecimen(Property.STEEL_RATIO::of))
                .number("size_mm", entry -> entry.ofSpecimen(Property.SIZE::of));
    }

    private static Map<Long, List<Entry>> entries(Validation validation) {
        Map<Long, Specimen> specimens = validation.tests().specimens().stream()
                .collect(Collectors.toMap(Specimen::caseId, specimen -> specimen));
        List<Entry> entries = new ArrayList<>();
        validation.strength().forEach(comparison -> add(comparison, Optional.empty(), specimens, entries));
        validation
                .deformations()
                .forEach((deformation, comparisons) -> comparisons.forEach(
                        comparison -> add(comparison, Optional.of(deformation), specimens, entries)));
        return entries.stream().collect(Collectors.groupingBy(Entry::caseId, TreeMap::new, Collectors.toList()));
    }

    private static void add(
            Comparison comparison,
            Optional<Deformation> deformation,
            Map<Long, Specimen> specimens,
            List<Entry> entries) {
        String model = comparison.model().name();
        for (Prediction prediction : comparison.assessed()) {
            Specimen beam = prediction.specimen();
            double ratio = prediction.ratio().orElseThrow();
            String mode = prediction.mode().orElse("");
            entries.add(new Entry(beam.caseId(), beam.name(), Optional.of(beam), model, deformation, ratio, mode, ""));
        }
        for (Omission omission : comparison.omitted()) {
            Optional<Specimen> beam = Optional.ofNullable(specimens.get(omission.caseId()));
            entries.add(new Entry(
                    omission.caseId(), omission.name(), beam, model, deformation, Double.NaN, "", omission.reason()));
        }
    }
}
