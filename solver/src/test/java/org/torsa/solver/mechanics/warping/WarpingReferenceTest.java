package org.torsa.solver.mechanics.warping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.torsa.solver.ReferenceTable;
import org.torsa.solver.ReferenceTable.Row;
import org.torsa.solver.geometry.Polygons;
import org.torsa.solver.geometry.Profile;
import org.torsa.solver.geometry.Region;

/** Against sectionproperties on fine meshes. */
class WarpingReferenceTest {
    @ParameterizedTest
    @MethodSource({"general", "hard"})
    void theConstantMatches(Row row) {
        assertThat(Warping.of(region(row)).constant())
                .isCloseTo(row.number("elastic_torsion_constant_mm4"), withinPercentage(0.2));
    }

    @ParameterizedTest
    @MethodSource("general")
    void closeBoundsFallBetweenThoseOfTheTable(Row row) {
        double constant = new Refinement(new Boundary(region(row)), 100_000)
                .narrowTo(1e-5)
                .constant();
        assertThat(constant)
                .isBetween(
                        row.number("torsion_constant_lower_bound_mm4") * (1 - 1e-5),
                        row.number("elastic_torsion_constant_mm4") * (1 + 1e-5));
    }

    @ParameterizedTest
    @MethodSource("general")
    void areaCentroidAndSecondMomentsMatch(Row row) {
        Region region = region(row);
        Profile profile = region.profile();
        double height = profile.height();
        double area = profile.areaAbove(height);
        double depth = profile.firstMomentAbove(height) / area;
        assertThat(area).isCloseTo(row.number("elastic_area_mm2"), withinPercentage(1e-4));
        assertThat(depth).isCloseTo(row.number("elastic_centroid_depth_mm"), withinPercentage(1e-4));
        assertThat(profile.secondMomentAbove(height, depth))
                .isCloseTo(row.number("elastic_second_moment_mm4"), withinPercentage(1e-4));

        Region.Lateral lateral = region.lateral();
        // The region is centred on its width. The table keeps the origin of the text.
        double shift =
                Stream.of(row.text("outline_wkt").replaceAll("[^-\\d., ]", "").split(",", -1))
                                .mapToDouble(point ->
                                        Double.parseDouble(point.strip().split(" ", -1)[0]))
                                .max()
                                .orElseThrow()
                        - region.shell().right();
        assertThat(lateral.centroidX() + shift).isCloseTo(row.number("centroid_x_mm"), within(1e-6 * height));
        assertThat(lateral.secondMoment()).isCloseTo(row.number("lateral_second_moment_mm4"), withinPercentage(1e-4));
        assertThat(lateral.productMoment())
                .isCloseTo(row.number("product_moment_mm4"), within(1e-6 * row.number("elastic_second_moment_mm4")));
    }

    static Stream<Named<Row>> general() throws IOException {
        return rows("general_saint_venant.csv");
    }

    static Stream<Named<Row>> hard() throws IOException {
        return rows("hard_saint_venant.csv");
    }

    /** The outline is the one cell in quotes, and holds commas. */
    private static Stream<Named<Row>> rows(String table) throws IOException {
        List<String> lines;
        try (InputStream in = ReferenceTable.class.getResourceAsStream("/reference/" + table)) {
            lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        }
        String[] header = lines.get(0).split(",", -1);
        return lines.stream().skip(1).map(line -> {
            String[] parts = line.split("\"", -1);
            String[] values = (parts[0] + parts[2]).split(",", -1);
            Map<String, String> cells = new HashMap<>();
            for (int i = 0; i < header.length; i++) {
                cells.put(header[i], values[i]);
            }
            cells.put("outline_wkt", parts[1]);
            return Named.of(values[0], new Row(cells));
        });
    }

    private static Region region(Row row) {
        return Polygons.ofWkt(row.text("outline_wkt"));
    }
}
