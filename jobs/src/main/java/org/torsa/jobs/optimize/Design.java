package org.torsa.jobs.optimize;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.numerics.search.Found;
import org.torsa.jobs.optimize.girder.Schedule;
import org.torsa.jobs.optimize.limits.Demand;
import org.torsa.jobs.optimize.limits.Finding;
import org.torsa.jobs.optimize.limits.Verdict;
import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.rows.Caution;
import org.torsa.solver.model.Unit;

/**
 * What one search came to, checked anew.
 *
 * @param fixed what the case states
 * @param pieces the section, or the zones of a girder; none if nothing could be built
 * @param steel in kg/m; NaN with no pieces
 * @param impossible why there are no pieces
 * @param uniform the search for one layout under all loads; null if the loads themselves are impossible
 * @param zoned a girder's search by zones
 * @param front the sections of a trade-off
 */
record Design(
        CaseValues fixed,
        List<Piece> pieces,
        double steel,
        @Nullable String impossible,
        @Nullable Schedule schedule,
        @Nullable Found uniform,
        @Nullable Found zoned,
        List<Piece> front) {

    /** A layout with all its findings. Only a zone has a place, in m; a section's is NaN. */
    record Piece(double from, double to, Case built, Verdict verdict) {
        double severity() {
            return verdict.governing().map(Finding::severity).orElse(0.0);
        }
    }

    static Design impossible(CaseValues fixed, String reason, @Nullable Found uniform) {
        return new Design(fixed, List.of(), Double.NaN, reason, null, uniform, null, List.of());
    }

    boolean isFeasible() {
        return !pieces.isEmpty() && verdict().passes();
    }

    String status() {
        return pieces.isEmpty() ? "invalid" : isFeasible() ? "ok" : "infeasible";
    }

    /** The findings of all pieces. */
    Verdict verdict() {
        return new Verdict(pieces.stream()
                .flatMap(piece -> piece.verdict().findings().stream())
                .toList());
    }

    /** Those that it was checked under. */
    List<Demand> loads() {
        return verdict().findings().stream().map(Finding::demand).distinct().toList();
    }

    /** The piece that holds the governing finding. */
    Optional<Piece> governing() {
        return pieces.stream().max(Comparator.comparingDouble(Piece::severity));
    }

    /** Why it is not feasible. */
    Optional<String> fault() {
        return Optional.ofNullable(impossible)
                .or(() -> verdict().governing().filter(worst -> !worst.passes()).map(Finding::describe));
    }

    /** Its notes, to be counted with those of other searches. */
    List<Caution> cautions(long caseId) {
        return verdict().notes().stream()
                .map(note -> new Caution(note.model(), note.text(), 1, List.of(caseId)))
                .toList();
    }

    long evaluations() {
        return (uniform == null ? 0 : uniform.evaluations()) + (zoned == null ? 0 : zoned.evaluations());
    }

    /** In kg/m, beside {@link #steel}; NaN with no pieces. */
    double tendonSteel() {
        return pieces.isEmpty()
                ? Double.NaN
                : Unit.KG_PER_M.fromSolver(pieces.get(0).built().section().tendonMassPerLength());
    }

    /** The steel of the best single layout for a whole girder, in kg/m; NaN if none passes. */
    double uniformSteel() {
        return uniform != null && uniform.best().score().passes()
                ? uniform.best().score().cost()
                : Double.NaN;
    }

    /** The per cent that zoning saves; NaN if there is nothing to compare with. */
    double saving() {
        return 100 * (1 - steel / uniformSteel());
    }
}
