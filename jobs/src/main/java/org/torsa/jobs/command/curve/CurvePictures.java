package org.torsa.jobs.command.curve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.report.chart.Chart;
import org.torsa.jobs.report.chart.ChartAxis;
import org.torsa.jobs.report.chart.DataPoint;
import org.torsa.jobs.report.chart.Picture;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.CurvePoint;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Unit;

/** The pictures of a case. A model keeps its colour through all of them. */
final class CurvePictures {
    /** The style that is black. */
    private static final int PLAIN = 6;

    private final CaseCurves curves;
    private final List<Model> models;

    private CurvePictures(CaseCurves curves, List<Model> models) {
        this.curves = curves;
        this.models = models;
    }

    /** By file name. A picture with no line in it is left out. */
    static Map<String, Picture> of(CaseCurves curves, List<Model> models) {
        CurvePictures drawing = new CurvePictures(curves, models);
        Map<String, Picture> pictures = new LinkedHashMap<>();
        for (Plot plot : Plot.values()) {
            if (!curves.drawn(plot).isEmpty()) {
                pictures.put(plot.fileName() + ".svg", drawing.response(plot));
            }
        }
        for (Plane plane : Plane.values()) {
            if (!curves.drawn(plane).isEmpty()) {
                pictures.put(plane.fileName + ".svg", drawing.interaction(plane));
            }
        }
        return pictures;
    }

    private Picture response(Plot plot) {
        Chart.Builder chart = Chart.builder(
                title(plot.title()),
                plot.deformationAxis().including(0),
                plot.loadAxis().including(0));
        for (CaseCurves.Path path : curves.drawn(plot)) {
            int style = models.indexOf(path.model());
            List<DataPoint> line = new ArrayList<>();
            for (CurvePoint point : path.curve().points()) {
                DataPoint place = plot.place(path.ray(), point);
                line.add(place);
                String event = path.event(point);
                // A camber does not show against the twist.
                if (plot == Plot.TORQUE_TWIST ? point.event() != CurvePoint.Event.NONE : !event.isEmpty()) {
                    chart.label(event, style, place);
                }
            }
            chart.line(path.model().name(), style, line);
        }
        return Picture.of(chart.build())
                .withCaption(sentences(
                        loading(plot.ray(curves.load())) + held(curves.load()) + ", with no safety factors",
                        CaseCurves.notes(curves.drawn(plot))));
    }

    private Picture interaction(Plane plane) {
        Chart.Builder chart = Chart.builder(
                title(plane.title),
                ChartAxis.linear("Moment, sagging positive", Unit.KNM.symbol()).including(0),
                plane.upright().including(0));
        for (InteractionDiagram diagram : curves.drawn(plane)) {
            for (List<InteractionDiagram.Limit> arc : diagram.arcs()) {
                List<DataPoint> line =
                        arc.stream().map(limit -> plane.place(limit.load())).toList();
                chart.line(diagram.model().name(), models.indexOf(diagram.model()), line);
            }
        }
        Load load = curves.load();
        if (plane == Plane.TORQUE_MOMENT ? load.hasRay() : !load.isZero()) {
            chart.label("load", PLAIN, plane.place(load));
        }
        String basis = curves.basis() == Basis.DESIGN
                ? "Design resistances, with each model's safety factors"
                : "Nominal resistances, with no safety factors";
        String shear = load.shear() == 0
                ? ", under no shear"
                : ", under a constant shear of " + rounded(Unit.KN, Math.abs(load.shear()));
        Load held = plane.held(load);
        String torque =
                held.torque() == 0 ? "" : " and a constant torque of " + rounded(Unit.KNM, Math.abs(held.torque()));
        return Picture.of(chart.build())
                .withCaption(sentences(basis + shear + torque + held(held), curves.gaps(plane)));
    }

    private String held(Load load) {
        String axial = "an axial force of " + rounded(Unit.KN, load.axial());
        if (curves.hasTendons()) {
            return ", at the case's prestress" + (load.axial() == 0 ? "" : " and " + axial);
        }
        return load.axial() == 0 ? "" : ", at " + axial;
    }

    private String title(String subject) {
        return curves.name().isEmpty() ? subject : subject + ": " + curves.name();
    }

    private static String loading(Load ray) {
        if (ray.shear() == 0 && (ray.moment() == 0 || ray.torque() == 0)) {
            return ray.moment() == 0 ? "Pure torsion" : "Pure bending";
        }
        return "Loads grow in the ratio M : T : V = " + rounded(Unit.KNM, ray.moment()) + " : "
                + rounded(Unit.KNM, ray.torque()) + " : " + rounded(Unit.KN, ray.shear());
    }

    private static String rounded(Unit unit, double value) {
        return Decimals.rounded(unit.fromSolver(value), 4) + " " + unit.symbol();
    }

    private static String sentences(String first, List<String> others) {
        return Stream.concat(Stream.of(first), others.stream()).collect(Collectors.joining(". ", "", "."));
    }
}
