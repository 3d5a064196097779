package org.torsa.jobs.optimize;

import static org.torsa.jobs.io.input.Decimals.grouped;
import static org.torsa.jobs.io.input.Decimals.rounded;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.torsa.jobs.io.print.Format;
import org.torsa.jobs.io.print.Listing;
import org.torsa.jobs.optimize.Design.Piece;
import org.torsa.jobs.optimize.girder.Girder;
import org.torsa.jobs.optimize.layout.SectionProblem.Scale;
import org.torsa.jobs.optimize.limits.Demand;
import org.torsa.jobs.optimize.limits.Finding;
import org.torsa.jobs.optimize.limits.Limit;
import org.torsa.jobs.optimize.limits.Verdict;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Field;

/** What the user is told of one search. */
final class DesignSummary {
    static final int DIGITS = 5;
    private static final int POINTS_SHOWN = 12;

    private final OptimizeStudy study;
    private final Design design;
    private final List<String> lines = new ArrayList<>();

    private DesignSummary(OptimizeStudy study, Design design) {
        this.study = study;
        this.design = design;
    }

    /** All that an engineer takes away from a study with a single search. */
    static List<String> inFull(OptimizeStudy study, Design design) throws IOException {
        if (design.pieces().isEmpty()) {
            return List.of("No feasible layout: " + design.impossible());
        }
        DesignSummary summary = new DesignSummary(study, design);
        summary.write();
        return summary.lines;
    }

    /** One line among those of other searches. */
    static String inBrief(OptimizeStudy study, long caseId, Design design) {
        List<Field> varying =
                study.space().varyingAxes().stream().map(axis -> axis.field()).toList();
        String which = "case " + caseId + (varying.isEmpty() ? "" : " (" + listed(varying, design.fixed()) + ")");
        return which + ": "
                + design.fault()
                        .map(fault -> design.status() + "; " + fault)
                        .orElseGet(() -> rounded(design.steel(), DIGITS) + " kg/m; "
                                + design.verdict()
                                        .governing()
                                        .orElseThrow()
                                        .limit()
                                        .label() + " governs");
    }

    /** In words, since analysis programs differ in the sign of an axial force. Empty if no load states one. */
    static Optional<String> axialForces(List<Demand> loads) {
        DoubleSummaryStatistics forces = loads.stream()
                .mapToDouble(load -> load.stated().axial())
                .filter(axial -> Math.abs(axial) > 0)
                .summaryStatistics();
        List<String> extremes = new ArrayList<>();
        if (forces.getMax() > 0) {
            extremes.add(rounded(forces.getMax(), DIGITS) + " kN of tension");
        }
        if (forces.getMin() < 0) {
            extremes.add(rounded(-forces.getMin(), DIGITS) + " kN of compression");
        }
        return extremes.isEmpty() ? Optional.empty() : Optional.of("up to " + String.join(" and ", extremes));
    }

    private void write() throws IOException {
        Girder girder = study.girder();
        lines.add((design.isFeasible() ? "Least steel: " : "No feasible layout. The nearest, which is infeasible, has ")
                + rounded(design.steel(), DIGITS) + " kg/m"
                + (girder == null
                        ? ""
                        : ", " + grouped(Math.round(design.steel() * girder.length())) + " kg over "
                                + rounded(girder.length(), DIGITS) + " m, with anchorage, laps and hooks"));
        CaseValues first = design.pieces().get(0).built().filledIn();
        for (Field field : study.choices().fields()) {
            if (girder == null || !Girder.ZONE_FIELDS.contains(field)) {
                lines.add("  " + listed(List.of(field), first));
            }
        }
        if (design.tendonSteel() > 0) {
            lines.add("The given tendons add " + rounded(design.tendonSteel(), DIGITS) + " kg/m");
        }
        axialForces(design.loads()).ifPresent(range -> lines.add("The loads have " + range));
        if (girder != null) {
            lines.addAll(GirderSummary.of(design));
        }
        lines.add("");
        lines.add("Limits, the governing one first:");
        for (Finding finding : design.verdict().byLimit()) {
            lines.add((finding.passes() ? "  ok      " : "  BROKEN  ") + finding.describe());
        }
        for (Verdict.Note note : design.verdict().notes()) {
            int others = note.loads().size() - 1;
            lines.add("  note from " + note.model() + ": " + note.text() + " (under "
                    + note.loads().get(0).label() + (others > 0 ? " and " + grouped(others) + " more)" : ")"));
        }
        if (!design.isFeasible()) {
            writeRemedy();
        }
        if (!design.front().isEmpty()) {
            writeFront();
        }
        lines.add("");
        lines.add(grouped(design.evaluations()) + " evaluations");
    }

    /** A search adds no steel beyond the study's choices, so this says which would do. */
    private void writeRemedy() {
        lines.add("");
        List<String> remedy = Designer.remedy(study, design);
        if (remedy.isEmpty()) {
            lines.add(
                    "No added bars or stirrups were found that make it pass; look at the sizes, the concrete and the limits.");
            return;
        }
        lines.add("It passes with this much more steel, which may not be the least. Offer it under case or choose:");
        remedy.forEach(change -> lines.add("  " + change));
    }

    private void writeFront() throws IOException {
        List<Piece> front = design.front();
        int shown = Math.min(POINTS_SHOWN, front.size());
        List<Piece> points = new ArrayList<>();
        for (int i = 0; i < shown; i++) {
            points.add(front.get(i * (front.size() - 1) / Math.max(1, shown - 1)));
        }
        Listing<Piece> listing = new Listing<Piece>()
                .number("steel_kg_per_m", piece -> Scale.BARE.weigh(piece.built()))
                .number(
                        Limit.Kind.CRACK_WIDTH.key(),
                        piece -> piece.verdict()
                                .worst(Limit.Kind.CRACK_WIDTH)
                                .orElseThrow()
                                .value());
        lines.addAll(
                table("Steel against crack width, " + shown + " of " + front.size() + " layouts:", listing, points));
    }

    static <T> List<String> table(String title, Listing<T> listing, List<T> things) throws IOException {
        StringWriter text = new StringWriter();
        listing.print(things, Format.TABLE, text);
        List<String> lines = new ArrayList<>(List.of("", title));
        text.toString().lines().forEach(line -> lines.add("  " + line));
        return lines;
    }

    private static String listed(List<Field> fields, CaseValues values) {
        return fields.stream()
                .filter(values::has)
                .map(field -> field + ": " + values.brief(field))
                .collect(Collectors.joining(", "));
    }
}
