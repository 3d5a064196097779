package org.torsa.jobs.optimize.limits;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.cases.Quantity;
import org.torsa.jobs.study.rows.Caution;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.LoadDuration;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Status;
import org.torsa.solver.section.Section;

/** Checks one section against limits. Each model is prepared when a limit first needs it. For one thread. */
public final class Inspection {
    /** Utilizations are capped at this, so that a limit with no value at all can rank as worse than any that has one. */
    private static final double HOPELESS = 1000;

    /** Past yield there is no crack width or twist. This utilization then tells the search which layouts are less bad. */
    private static final Limit FIRST_YIELD = new Limit(Limit.Kind.STRENGTH, "karpenko", 1);

    /** That model takes no axial force or tendons. */
    private static final Limit FIRST_YIELD_IF_HELD = new Limit(Limit.Kind.STRENGTH, "ec2", 1);

    private final Case built;
    private final Map<Prepared, Solver> solvers = new HashMap<>(4);

    public Inspection(Case built) {
        this.built = built;
    }

    public Case built() {
        return built;
    }

    /** Holds the section to a limit. What a model could not or would not work out is never met. */
    Finding check(Limit limit, Demand demand) {
        Solver solver = solvers.computeIfAbsent(new Prepared(limit.model(), demand.duration()), Solver::new);
        Model model = solver.model;
        Result result = solver.solve(demand);
        Limit.Kind kind = limit.kind();
        boolean isHeld =
                demand.acting().axial() != 0 || !built.section().tendons().isEmpty();
        OptionalDouble number = kind.quantity().numberIn(model, result);
        boolean yielded =
                kind.isOfService() && Quantity.YIELDED.numberIn(model, result).orElse(0) != 0;
        // Past their strength some models are out of range, and their utilization still holds.
        boolean counts =
                result.status() == Status.OK || (result.status() == Status.OUT_OF_RANGE && kind == Limit.Kind.STRENGTH);
        String detail = kind.detail()
                .textIn(model, result)
                .filter(text -> !text.equals("ok"))
                .orElse("");
        if (number.isPresent() && counts && !yielded) {
            double value = kind.unit().fromSolver(Math.abs(number.getAsDouble()));
            double severity = isHeld && Double.isInfinite(value)
                    ? HOPELESS + wantOfBars()
                    : Math.min(HOPELESS, value / limit.bound());
            return new Finding(limit, demand, value, severity, detail, cautions(kind, result));
        }
        double slope = kind.isOfService()
                ? check(isHeld ? FIRST_YIELD_IF_HELD : FIRST_YIELD, demand).severity()
                : 0;
        String note = result.status() == Status.OK ? cautions(kind, result) : "";
        return new Finding(limit, demand, Double.NaN, HOPELESS + 1 + slope, whyNot(result, yielded, detail), note);
    }

    /**
     * Where the axial force or the prestress alone breaks a section, its utilization is infinite however near it is to
     * standing. This falls from 1 towards 0 as either chord gains bars, and so leads the search out.
     */
    private double wantOfBars() {
        Section section = built.section();
        double typical = section.outline().area() / 100;
        return (typical / (typical + section.bottomBars().area())
                        + typical / (typical + section.topBars().area()))
                / 2;
    }

    private static String cautions(Limit.Kind kind, Result result) {
        String note = result.note().orElse("");
        return kind.isOfService() || note.isEmpty()
                ? note
                : Caution.onStrengthIn(note).collect(Collectors.joining(Caution.JOINT));
    }

    private static String whyNot(Result result, boolean yielded, String stage) {
        if (stage.equals("failed")) {
            return "the section fails under it";
        }
        if (yielded) {
            return "the steel yields under it";
        }
        String verdict = result.status() == Status.OK ? "gives no value" : "is " + Names.word(result.status());
        return "the model " + verdict + result.note().map(note -> ": " + note).orElse("");
    }

    private record Prepared(String model, LoadDuration duration) {}

    /** Keeps its last result, since strength and detailing, or crack width and twist, come from one solve. */
    private final class Solver {
        private final Model model;
        private final Analysis analysis;
        private int solvedFor;
        private @Nullable Result result;

        Solver(Prepared wanted) {
            model = built.filledIn().catalog().model(wanted.model());
            analysis = model.prepare(built.section(), built.settings().withDuration(wanted.duration()));
        }

        Result solve(Demand demand) {
            if (result == null || solvedFor != demand.number()) {
                result = analysis.solve(demand.load());
                solvedFor = demand.number();
            }
            return result;
        }
    }
}
