package org.torsa.jobs.report.sweep;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.torsa.jobs.io.results.Json;

/**
 * First-order indices, S = Var(E[Y | X]) ÷ Var(Y), or the reason why there are none. The formula needs inputs that are
 * independent. The swept keys are, until cases with no value are left out; the columns of a table need not be.
 */
record SobolIndices(CaseNumbering design, Layout layout, Scan scan) {
    private static final int FEWEST_SAMPLES = 1000;
    /** Chance alone gives an index of about one over this. */
    private static final int SAMPLES_IN_A_GROUP = 200;

    private static final int FEWEST_GROUPS = 10;

    ObjectNode ofValue(NumberCells output) {
        double lacking = scan.cases()[Layout.ALL] - output.get(Layout.ALL, NumberCells.FINITE);
        if (lacking > 0) {
            return none(String.format(
                    Locale.ROOT,
                    "it has no finite value in %,.0f of the cases, and among the others the inputs are no longer"
                            + " independent",
                    lacking));
        }
        // Values that differ by rounding alone have no variance worth sharing out.
        double lowest = output.get(Layout.ALL, NumberCells.MIN);
        boolean constant = output.get(Layout.ALL, NumberCells.MAX) - lowest <= 1e-9 * Math.abs(lowest);
        return of(cell -> output.get(cell, NumberCells.SUM), constant ? 0 : output.variance());
    }

    /** Of whether a utilization is at most 1, which every case answers: one with no value does not pass. */
    ObjectNode ofPassing(NumberCells utilization) {
        double share = utilization.get(Layout.ALL, NumberCells.AT_MOST_ONE) / scan.cases()[Layout.ALL];
        return of(cell -> utilization.get(cell, NumberCells.AT_MOST_ONE), share * (1 - share));
    }

    private ObjectNode of(IntToDoubleFunction sum, double variance) {
        if (design.swept().isEmpty()) {
            return none("no key of the study is swept, and the columns of a table need not be independent");
        }
        if (design.sampling() != null && design.casesPerRow() < FEWEST_SAMPLES) {
            return none("a sample of fewer than 1,000 cases is too small to estimate them");
        }
        if (variance == 0) {
            return none("it is the same in every case");
        }
        ObjectNode json = Json.MAPPER.createObjectNode();
        ArrayNode indices = json.putArray("indices");
        for (int input = 0; input < layout.inputs().size(); input++) {
            if (layout.inputs().get(input).key() < 0) {
                indices.addNull();
            } else {
                indices.add(varianceOfMeans(input, sum) / variance);
            }
        }
        return json;
    }

    private double varianceOfMeans(int input, IntToDoubleFunction sum) {
        int levels = layout.inputs().get(input).levels();
        int groups = design.sampling() == null
                ? levels
                : (int) Math.min(levels, Math.max(FEWEST_GROUPS, design.casesPerRow() / SAMPLES_IN_A_GROUP));
        double[] sums = new double[groups];
        double[] counts = new double[groups];
        for (int level = 0; level < levels; level++) {
            int cell = layout.levelCell(input, level);
            sums[level * groups / levels] += sum.applyAsDouble(cell);
            counts[level * groups / levels] += scan.cases()[cell];
        }
        double cases = scan.cases()[Layout.ALL];
        double mean = sum.applyAsDouble(Layout.ALL) / cases;
        double variance = 0;
        for (int group = 0; group < groups; group++) {
            if (counts[group] > 0) {
                double shift = sums[group] / counts[group] - mean;
                variance += counts[group] / cases * shift * shift;
            }
        }
        return variance;
    }

    private static ObjectNode none(String reason) {
        return Json.MAPPER.createObjectNode().put("whyNot", reason);
    }
}
