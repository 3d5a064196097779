package org.torsa.jobs.command.curve;

import static org.torsa.jobs.io.input.InputException.printable;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.io.results.Manifest;
import org.torsa.jobs.io.results.ReadyResults;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.SweepStudy;
import org.torsa.jobs.study.cases.Axis;
import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.jobs.study.cases.InvalidCaseException;
import org.torsa.jobs.study.cases.Quantity;
import org.torsa.solver.model.Model;

/** The work of {@code torsa curve}. */
public final class Curves {
    /** Each case makes three or four pictures, for a person to look at. */
    private static final int MOST_CASES = 200;

    private final SweepStudy study;
    private final List<Model> models;
    private final List<CaseCurves> cases = new ArrayList<>();
    private final List<Invalid> invalid = new ArrayList<>();

    private record Invalid(String heading, String reason) {}

    /**
     * Traces every possible case of the study, which the messages call {@code file}.
     *
     * @throws InputException if there is none, or the models have nothing to draw
     */
    public Curves(SweepStudy study, String file) throws IOException {
        this.study = study;
        this.models =
                study.models().stream().map(study.space().catalog()::model).toList();
        CaseSpace space = study.space();
        if (space.size() > MOST_CASES) {
            throw new InputException(
                    file,
                    "found " + Decimals.grouped(space.size()) + " cases, past the limit of " + MOST_CASES
                            + " for curve; a case needs only one load, since its curves run from no load to failure");
        }
        try (CaseSpace.Cursor cursor = space.cursor()) {
            for (long caseId = 0; caseId < space.size(); caseId++) {
                CaseValues values = space.newCase();
                cursor.read(caseId, values);
                String name = name(cursor, values);
                try {
                    cases.add(CaseCurves.of(caseId, name, Case.of(values), Case.load(values), models));
                } catch (InvalidCaseException e) {
                    invalid.add(new Invalid(heading(caseId, name), String.valueOf(e.getMessage())));
                }
            }
        }
        if (cases.isEmpty()) {
            throw new InputException(
                    file + ", " + invalid.get(0).heading(), invalid.get(0).reason());
        }
        if (cases.stream().allMatch(CaseCurves::isBeyondTheModels)) {
            throw new InputException("nothing to draw: no curve and no resistance comes from "
                    + String.join(", ", study.models()) + "; choose other --models, such as truss");
        }
    }

    /** The cases that were skipped, and all that the models left out, each said once. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        invalid.forEach(skipped -> remarks.add(skipped.heading() + " is invalid and was skipped: " + skipped.reason()));
        models.stream()
                .filter(model -> !Quantity.UTILIZATION.isGivenBy(model))
                .forEach(model -> remarks.add(model + " has no interaction diagram, as it gives no utilization"));
        Map<String, List<String>> casesByNote = new LinkedHashMap<>();
        for (CaseCurves of : cases) {
            List<String> notes = new ArrayList<>(CaseCurves.notes(of.paths()));
            Set<String> said = new HashSet<>();
            for (Plane plane : Plane.values()) {
                notes.addAll(of.gaps(plane));
                for (InteractionDiagram diagram : of.diagrams(plane)) {
                    diagram.cautions().stream()
                            .filter(caution -> said.add(diagram.model() + caution))
                            .forEach(caution ->
                                    notes.add("on " + diagram.model() + "'s " + plane.noun + ": " + caution));
                }
            }
            if (of.hasTendons() && of.built().filledIn().get(Fields.FORCES_INCLUDE_PRESTRESS) == 1) {
                notes.add(
                        "the forces of the tables and pictures leave out the tendons' primary effects, which the case's include");
            }
            if (!Plot.TORQUE_TWIST.follows(of.load())
                    && !of.drawn(Plot.TORQUE_TWIST).isEmpty()) {
                notes.add("the case has no torque, so torque–twist is drawn for pure torsion");
            }
            if (!Plot.MOMENT_CURVATURE.follows(of.load())
                    && !of.drawn(Plot.MOMENT_CURVATURE).isEmpty()) {
                notes.add("the case has no moment, so moment–curvature is drawn for pure sagging");
            }
            notes.forEach(note ->
                    casesByNote.computeIfAbsent(note, key -> new ArrayList<>()).add(Long.toString(of.caseId())));
        }
        casesByNote.forEach((note, ids) ->
                remarks.add(ids.size() == cases.size() ? note : "case " + String.join(", ", ids) + ": " + note));
        return remarks;
    }

    /** Prints the landmarks of each case. */
    public void print(Writer out) throws IOException {
        for (CaseCurves of : cases) {
            if (isOneOfSeveral()) {
                out.write("== " + heading(of.caseId(), of.name()) + "\n");
            }
            CurveTables.printLandmarks(of, out);
            out.write("\n");
        }
    }

    /** Writes a results folder. */
    public void write(Location out, boolean overwrite) throws IOException {
        ReadyResults files = new ReadyResults();
        for (Plot plot : Plot.values()) {
            files.addText(plot.fileName() + ".csv", CurveTables.csv(cases, plot));
        }
        for (Plane plane : Plane.values()) {
            if (cases.stream().anyMatch(of -> of.has(plane))) {
                files.addText(plane.fileName + ".csv", CurveTables.csv(cases, plane));
            }
        }
        for (CaseCurves of : cases) {
            String place = isOneOfSeveral() ? "case_pictures/" + of.caseId() + "_" : "";
            CurvePictures.of(of, models).forEach((name, picture) -> files.addText(place + name, picture.svg()));
        }
        Map<String, Integer> counts = new LinkedHashMap<>();
        counts.put("cases", cases.size() + invalid.size());
        counts.put("invalid", invalid.size());
        Manifest manifest = new Manifest(study.toJson("curve"), study.actingModels(), study.seed());
        files.write(out, manifest, counts, overwrite);
    }

    private boolean isOneOfSeveral() {
        return cases.size() + invalid.size() > 1;
    }

    /** The row's {@code id}, and the values that are swept. */
    private String name(CaseSpace.Cursor cursor, CaseValues values) {
        CaseSpace space = study.space();
        StringJoiner name = new StringJoiner(", ");
        for (int i = 0; i < space.carried().size(); i++) {
            if (Names.normal(space.carried().get(i).name()).equals("id")
                    && !cursor.carried(i).isEmpty()) {
                name.add(cursor.carried(i));
            }
        }
        for (Axis axis : space.varyingAxes()) {
            if (values.has(axis.field())) {
                name.add(axis.field() + " " + values.brief(axis.field()));
            }
        }
        return name.toString();
    }

    private static String heading(long caseId, String name) {
        return "case " + caseId + (name.isEmpty() ? "" : " (" + printable(name) + ")");
    }
}
