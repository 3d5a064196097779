package org.torsa.solver.estimate.truss;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.material.Steel;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;

/** One row of a laboratory table in the project's data folder. The twist is NaN where none was measured. */
record Specimen(String id, String series, Section section, Load load, double twist) {

    static List<Specimen> read(String table) {
        try {
            List<String> lines = Files.readAllLines(Path.of("..", "data", table));
            String[] header = lines.get(0).split(",", -1);
            List<Specimen> specimens = new ArrayList<>();
            for (String line : lines.subList(1, lines.size())) {
                String[] cells = line.split(",", -1);
                Map<String, String> row = new HashMap<>();
                for (int i = 0; i < header.length; i++) {
                    row.put(header[i], cells[i]);
                }
                specimens.add(of(cells[0], cells[1], row));
            }
            return specimens;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Result solve(Settings settings) {
        return new Truss().prepare(section, settings).solve(load);
    }

    /** Test ÷ predicted, for a row whose load is the one that broke the beam. */
    double ratio(Settings settings) {
        return solve(settings).number("utilization").orElseThrow();
    }

    private static Specimen of(String id, String series, Map<String, String> row) {
        double width = number(row, "width_mm");
        double height = number(row, "height_mm");
        double wall = number(row, "wall_mm");
        Outline outline = Double.isNaN(wall) ? Outline.rectangle(width, height) : Outline.box(width, height, wall);
        Section section = Section.builder(outline, Concrete.ofMeanStrength(number(row, "fc_mpa")))
                .steel(Steel.of(number(row, "fy_mpa")).withStirrupYield(number(row, "fyw_mpa")))
                .hoopWidth(number(row, "hoop_width_mm"))
                .hoopHeight(number(row, "hoop_height_mm"))
                .stirrups(Stirrups.ofLegArea(number(row, "stirrup_area_mm2"), number(row, "stirrup_spacing_mm")))
                .bottomBars(Bars.ofArea(number(row, "bottom_area_mm2"), 16))
                .topBars(Bars.ofArea(number(row, "top_area_mm2"), 16))
                .sideBars(Bars.ofArea(number(row, "side_area_mm2"), 16))
                .build();
        Load load = Load.of(
                number(row, "moment_knm") * 1e6, number(row, "torque_knm") * 1e6, number(row, "shear_kn") * 1e3);
        return new Specimen(id, series, section, load, number(row, "measured_twist_rad_per_m") / 1e3);
    }

    private static double number(Map<String, String> row, String column) {
        String cell = row.getOrDefault(column, "");
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }
}
