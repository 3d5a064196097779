package org.torsa.jobs.report.sweep;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Serializable;
import java.util.List;
import org.torsa.jobs.io.parquet.ParquetColumns;
import org.torsa.jobs.io.results.Json;

/** The models' utilizations side by side: how each is spread, and where two of them disagree on a case. */
final class Verdicts implements Serializable {
    private static final long serialVersionUID = 1;
    /** A power of two, so that a utilization is scaled without rounding. */
    private static final int STEPS_TO_ONE = 16;

    private static final int STEPS = 3 * STEPS_TO_ONE;

    private final List<String> columns;
    /** By model, the cases above step n − 1 and up to step n; the last holds all that are higher. */
    private final double[][] spread;

    private final double[][] both;
    /** The cases that the first model passes and the second does not. */
    private final double[][] onlyFirst;

    Verdicts(List<String> columns) {
        this.columns = columns;
        spread = new double[columns.size()][STEPS + 2];
        both = new double[columns.size()][columns.size()];
        onlyFirst = new double[columns.size()][columns.size()];
    }

    void add(ParquetColumns batch, int rows) {
        for (int first = 0; first < columns.size(); first++) {
            double[] own = batch.values(columns.get(first));
            for (int row = 0; row < rows; row++) {
                if (!Double.isNaN(own[row])) {
                    spread[first][(int) Math.max(0, Math.min(STEPS + 1, Math.ceil(own[row] * STEPS_TO_ONE)))]++;
                }
            }
            for (int second = 0; second < columns.size(); second++) {
                double[] other = batch.values(columns.get(second));
                int assessed = 0;
                int disputed = 0;
                for (int row = 0; row < rows; row++) {
                    assessed += Double.isNaN(own[row] + other[row]) ? 0 : 1;
                    disputed += own[row] <= 1 && other[row] > 1 ? 1 : 0;
                }
                both[first][second] += assessed;
                onlyFirst[first][second] += disputed;
            }
        }
    }

    void merge(Verdicts other) {
        for (int model = 0; model < columns.size(); model++) {
            WordCells.addAll(other.spread[model], spread[model]);
            WordCells.addAll(other.both[model], both[model]);
            WordCells.addAll(other.onlyFirst[model], onlyFirst[model]);
        }
    }

    ObjectNode toJson() {
        ObjectNode json = Json.MAPPER.createObjectNode().put("stepsToOne", STEPS_TO_ONE);
        json.putPOJO("columns", columns).putPOJO("spread", spread);
        return json.putPOJO("both", both).putPOJO("onlyFirst", onlyFirst);
    }
}
