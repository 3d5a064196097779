package org.torsa.jobs.calibrate.safety;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.io.input.TypedNumber;
import org.torsa.jobs.study.StudyNode;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Fields;

/** The cases of a reliability study, each at every load ratio, with their weights. */
record DesignSpace(
        CaseSpace space,
        List<Double> loadRatios,
        List<Double> ratioWeights,
        Optional<String> weightColumn,
        List<Situation> situations) {
    private static final int MOST_SITUATIONS = 20_000;
    private static final List<Double> USUAL_RATIOS = List.of(0.1, 0.3, 0.5, 0.7);
    private static final double MOST_WEIGHT = 1e9;

    static DesignSpace read(StudyNode node, CaseSpace space, CaseValues inherited) throws IOException {
        List<Double> ratios =
                node.find("load_ratios").map(list -> numbers(list, 1)).orElse(USUAL_RATIOS);
        List<Double> weights = node.find("load_ratio_weights")
                .map(list -> numbers(list, MOST_WEIGHT))
                .orElse(Collections.nCopies(ratios.size(), 1.0));
        if (weights.size() != ratios.size()) {
            throw node.get("load_ratio_weights")
                    .error("found " + weights.size() + " weights for " + ratios.size() + " load ratios");
        }
        if (space.size() * ratios.size() > MOST_SITUATIONS) {
            throw node.error("found " + Decimals.grouped(space.size()) + " cases at " + ratios.size()
                    + " load ratios, past the limit of " + Decimals.grouped(MOST_SITUATIONS)
                    + " in all; take a sample");
        }
        Optional<StudyNode> weightBy = node.find("weight_by");
        int weightColumn = weightBy.map(name -> column(name, space)).orElse(-1);
        List<Situation> situations = new ArrayList<>();
        try (CaseSpace.Cursor cursor = space.cursor()) {
            for (long caseId = 0; caseId < space.size(); caseId++) {
                CaseValues values = space.newCase();
                cursor.read(caseId, values);
                if (values.get(Fields.BASIS) == Fields.NOMINAL) {
                    throw node.error("found basis: nominal, but sections are loaded to their design resistance");
                }
                values.follow(inherited.coefficientFormulas().stream()
                        .filter(formula -> formula.field().isOwnNumber() || !values.has(formula.field()))
                        .toList());
                inherited.stated().stream()
                        .filter(field -> !values.has(field))
                        .forEach(field -> values.set(field, inherited.get(field)));
                double weight = weightBy.isPresent() ? weight(weightBy.get(), cursor.carried(weightColumn), caseId) : 1;
                for (int i = 0; i < ratios.size(); i++) {
                    situations.add(new Situation(caseId, values, ratios.get(i), weight * weights.get(i)));
                }
            }
        }
        return new DesignSpace(space, ratios, weights, weightBy.map(name -> Names.normal(name.text())), situations);
    }

    /** The situations with some coefficients set. */
    List<Situation> with(Map<Field, Double> coefficients) {
        return situations.stream()
                .map(situation -> {
                    CaseValues values = situation.values().copy();
                    coefficients.forEach(values::set);
                    return new Situation(situation.caseId(), values, situation.loadRatio(), situation.weight());
                })
                .toList();
    }

    Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>(space.toJson());
        weightColumn.ifPresent(name -> json.put("weight_by", name));
        json.put("load_ratios", loadRatios);
        json.put("load_ratio_weights", ratioWeights);
        return json;
    }

    private static List<Double> numbers(StudyNode list, double most) {
        return list.items().stream().map(item -> item.number(0, most)).toList();
    }

    private static int column(StudyNode name, CaseSpace space) {
        List<String> known = space.carried().stream()
                .map(column -> Names.normal(column.name()))
                .toList();
        if (known.isEmpty()) {
            throw name.error("weights are a column of the table, and there is no such column");
        }
        return known.indexOf(name.word(known));
    }

    private static double weight(StudyNode weightBy, String cell, long caseId) {
        TypedNumber number = TypedNumber.of(cell);
        if (number.isAmbiguous() && cell.contains(",")) {
            throw weightBy.error("case " + caseId + ": " + number.ambiguity(cell));
        }
        double weight = number.value(TypedNumber.Mark.POINT).orElse(Double.NaN);
        if (!(weight >= 0 && weight <= MOST_WEIGHT)) {
            throw weightBy.error(
                    "case " + caseId + ": found " + InputException.quote(cell) + ", expected a weight of 0 or more");
        }
        return weight;
    }
}
