package org.torsa.jobs.report.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.study.cases.Sampling;

/** How a {@code case_id} stands for a table's row and a value of each swept key, as the manifest tells it. */
record CaseNumbering(
        List<Swept> swept, long tableRows, @Nullable Sampling sampling) implements Serializable {
    static CaseNumbering of(JsonNode study) {
        JsonNode sample = study.path("sample");
        Sampling sampling = sample.isObject()
                ? new Sampling(
                        Sampling.Method.valueOf(sample.path("method").asText().toUpperCase(Locale.ROOT)),
                        sample.path("count").asLong(),
                        sample.path("seed").asLong())
                : null;
        return new CaseNumbering(
                Swept.of(study), study.path("table").path("rows").asLong(1), sampling);
    }

    long casesPerRow() {
        return sampling == null ? stride(-1) : sampling.count();
    }

    long cases() {
        return tableRows * casesPerRow();
    }

    /** In a grid, how many neighbouring cases share the value of a key. */
    long stride(int key) {
        return swept.stream().skip(key + 1L).mapToLong(Swept::size).reduce(1, Math::multiplyExact);
    }
}
