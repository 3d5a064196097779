package org.torsa.jobs.study.cases;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;

/** A field that is a multiple of another. A count is rounded to the nearest whole number. */
public record Tie(Field field, Field source, double times) implements Serializable {
    void apply(CaseValues values) {
        double value = values.getOrDefault(source) * times;
        values.set(field, field.type() == Field.Type.WHOLE ? Math.floor(value + 0.5) : value);
    }

    Object toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("of", source.name());
        json.put("times", times);
        return json;
    }
}
