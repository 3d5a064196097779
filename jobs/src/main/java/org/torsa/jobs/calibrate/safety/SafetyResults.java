package org.torsa.jobs.calibrate.safety;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.torsa.jobs.io.parquet.ListedCases;
import org.torsa.jobs.io.print.Listing;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.numerics.fit.Estimate;
import org.torsa.jobs.study.cases.CaseSpace;

/** The partial factors, and the safety of every situation before and after. */
public final class SafetyResults {
    private final CaseSpace space;
    private final Assessor assessor;
    private final double target;
    private final boolean tellsModes;
    private final List<Estimate> factors;
    private final SafetyReached before;
    private final SafetyReached after;

    /** With {@code tellsModes}, for two models or for errors by mode, the results say more of each mode. */
    SafetyResults(
            CaseSpace space,
            Assessor assessor,
            double target,
            boolean tellsModes,
            List<Estimate> factors,
            List<Safety> before,
            List<Safety> after) {
        this.space = space;
        this.assessor = assessor;
        this.target = target;
        this.tellsModes = tellsModes;
        this.factors = factors;
        this.before = new SafetyReached("before", assessor.situations(), before, target);
        this.after = new SafetyReached("after", assessor.situations(), after, target);
    }

    public List<Estimate> factors() {
        return factors;
    }

    /** For the manifest. */
    public Map<String, Object> counts() {
        Map<String, Object> counts = new LinkedHashMap<>();
        counts.put("situations", assessor.situations().size());
        counts.put("model_error", assessor.errors().otherwise().scatter().toJson());
        if (tellsModes) {
            counts.put(StatedErrors.BY_MODE, assessor.errors().toJson());
            counts.put("by_mode", modes().toJson());
        }
        stages().forEach(stage -> counts.put(stage.name(), stage.toJson()));
        return counts;
    }

    /** Lines for the user. */
    public List<String> summary() throws IOException {
        List<String> lines = new SafetySummary(space, stages()).lines(target, assessor);
        if (tellsModes) {
            lines.addAll(modes().lines());
        }
        return lines;
    }

    /** Writes {@code reliability.parquet}: a row for each situation. */
    public void write(Location file) throws IOException {
        List<Situation> situations = assessor.situations();
        Listing<Integer> listing = new Listing<Integer>()
                .whole("case_id", i -> situations.get(i).caseId())
                .number("load_ratio", i -> situations.get(i).loadRatio())
                .number("weight", i -> situations.get(i).weight());
        for (SafetyReached stage : List.of(before, after)) {
            String suffix = "_" + stage.name();
            listing.text("status" + suffix, i -> stage.of(i).status())
                    .text("reason" + suffix, i -> stage.of(i).reason())
                    .number("beta" + suffix, i -> stage.of(i).index())
                    .number("beta_sampled" + suffix, i -> stage.of(i).sampledIndex())
                    .number("beta_sampled_error" + suffix, i -> stage.of(i).samplingError())
                    .number("design_load_factor" + suffix, i -> stage.of(i).resistance())
                    .text("design_mode" + suffix, i -> stage.of(i).designMode())
                    .text("failure_mode" + suffix, i -> stage.of(i).failureMode())
                    .whole(
                            "design_points" + suffix,
                            i -> stage.of(i).isOk() ? stage.of(i).designPoints() : Double.NaN);
            if (tellsModes) {
                listing.text("error_mode" + suffix, i -> stage.of(i).errorMode())
                        .number("reserve" + suffix, i -> stage.of(i).reserve());
            }
            for (Variable variable : Variable.shownWith(space.statedFields())) {
                listing.number(
                        "alpha_" + variable.key() + suffix, i -> stage.of(i).sensitivity(variable));
            }
        }
        new ListedCases<>(
                        listing,
                        space,
                        i -> situations.get(i).caseId(),
                        i -> situations.get(i).values())
                .write(IntStream.range(0, situations.size()).boxed().toList(), file);
    }

    private List<SafetyReached> stages() {
        return factors.isEmpty() ? List.of(before) : List.of(before, after);
    }

    private SafetyByMode modes() {
        return new SafetyByMode(stages(), assessor.errors());
    }
}
