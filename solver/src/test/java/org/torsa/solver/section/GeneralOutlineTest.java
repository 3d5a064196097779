package org.torsa.solver.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneralOutlineTest {
    private static final Outline BOX = Outline.box(6000, 2250, 400, 250, 200).withFlangeWidths(10_000, 6000);

    private static double secondMoment(Outline outline) {
        double height = outline.height();
        return outline.secondMomentAbove(height, outline.firstMomentAbove(height) / outline.area());
    }

    /** The webs fall 2000 and move in 750, so a web 400 thick is 400·√(1 + 0.375²) = 427.2 wide. */
    @Test
    void aGirderHasTheAreaOfItsParts() {
        Outline girder = BoxGirder.from(BOX)
                .cells(3, 300)
                .soffitWidth(4500)
                .haunches(300, 100)
                .overhangTip(150)
                .build();
        double web = 400 * Math.sqrt(1 + 0.375 * 0.375);
        double deck = 6000 * 250 + 2 * 2000 * (250 + 150) / 2.0;
        double soffit = 200 * (4500 + 4650) / 2.0;

        assertThat(girder.area())
                .isCloseTo(deck + soffit + 1800 * (2 * web + 2 * 300) + 12 * 300 * 100 / 2.0, withinPercentage(1e-9));
        assertThat(girder.shearWidth()).isCloseTo(1400, within(1e-6));
        assertThat(girder.edges()).hasSize(4);
        assertThat(girder.bottomWidth()).isEqualTo(4500);
        assertThat(girder.isPlain()).isFalse();
        assertThat(BoxGirder.from(BOX).cells(1, 300).soffitWidth(6000).build()).isSameAs(BOX);
    }

    @Test
    void aCircleAndARingHaveTheirExactProperties() {
        assertThat(Outline.circle(800).area()).isCloseTo(Math.PI * 400 * 400, withinPercentage(1e-9));
        assertThat(Outline.circle(800).height()).isEqualTo(800);
        assertThat(secondMoment(Outline.circle(800))).isCloseTo(Math.PI * Math.pow(400, 4) / 4, withinPercentage(2e-3));
        assertThat(secondMoment(Outline.ring(2000, 300)))
                .isCloseTo(Math.PI * (1e12 - Math.pow(700, 4)) / 4, withinPercentage(2e-3));
        assertThat(Outline.ring(2000, 300).shearWidth()).isCloseTo(600, within(0.5));
    }

    @Test
    void anEllBendsAsItsTee() {
        assertThat(secondMoment(Outline.ell(300, 700, 900, 150))).isCloseTo(1.3508125e10, withinPercentage(1e-9));
    }

    /** A triangle 600 wide and 900 high has I = b·h³/36, and its centroid lies at two thirds of its depth. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "POLYGON ((0 0, 600 0, 300 900, 0 0))",
                "polygon((300 900,600 0,0 0))",
                " POLYGON ((5000000 -7000, 5000600 -7000, 5000600 -7000, 5000300 -6100))\n",
                "POLYGON Z ((0 0 1, 600 0 1, 300 900 1, 0 0 1))",
                "MULTIPOLYGON (((0 0, 300 0, 6e2 0, 300 900, 0 0)))"
            })
    void anyWindingOriginOrClosureIsAccepted(String wkt) {
        Outline triangle = Outline.polygon(wkt);

        assertThat(secondMoment(triangle)).isCloseTo(600 * Math.pow(900, 3) / 36, withinPercentage(1e-9));
        assertThat(triangle.firstMomentAbove(900) / triangle.area()).isCloseTo(600, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POLYGON ((0 0, 400 600, 400 0, 0 600))                                   | crosses or touches itself at (200, 300)
            POLYGON ((0 0, 400 0, 400 600, 0 600), (500 100, 600 100, 600 200))      | a hole lies outside the polygon at (500, 100)
            POLYGON ((0 0, 400 0, 400 600, 0 600), (0 300, 200 200, 200 400))        | a hole touches another edge at (0, 300)
            POLYGON ((0 0, 400 0, 400 600, 0 600)), (100 100, 200 100, 200 200)      | more follows the bracket
            POLYGON ((0 0, 400 0, NaN 600, 0 600))                                   | not a number
            POLYGON ((0 0, 400 0, 800 0))                                            | itself at
            POLYGON ((0 0, 400 0, 400 x))                                            | not valid WKT
            MULTIPOLYGON (((0 0, 9 0, 9 9)), ((20 0, 29 0, 29 9)))                   | 2 separate polygons
            LINESTRING (0 0, 1 1)                                                    | expected WKT such as
            """)
    void aFaultyPolygonIsRefusedWithThePlace(String wkt, String message) {
        assertThatThrownBy(() -> Outline.polygon(wkt))
                .isInstanceOf(InvalidSectionException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aPolygonMayHaveAThousandVertices() {
        assertThat(Outline.polygon(circle(1000)).area()).isCloseTo(Math.PI * 1e6, withinPercentage(1e-3));
        assertThatThrownBy(() -> Outline.polygon(circle(1001))).hasMessageContaining("limit of 1000 vertices");
    }

    private static String circle(int vertices) {
        return IntStream.range(0, vertices)
                .mapToObj(i ->
                        1000 * Math.cos(2 * Math.PI * i / vertices) + " " + 1000 * Math.sin(2 * Math.PI * i / vertices))
                .collect(Collectors.joining(", ", "POLYGON ((", "))"));
    }

    @Test
    void aGirderThatCannotBeDrawnIsRefused() {
        assertThatThrownBy(() -> BoxGirder.from(BOX).cells(15, 400).build())
                .hasMessageContaining("leave cell 1 no width");
        assertThatThrownBy(() -> BoxGirder.from(BOX).haunches(2700, 100).build())
                .hasMessageContaining("and haunches leave");
        assertThatThrownBy(() -> BoxGirder.from(BOX).haunches(100, 950).build()).hasMessageContaining("1800 mm high");
        assertThatThrownBy(() -> BoxGirder.from(BOX).soffitWidth(1500).build()).hasMessageContaining("45°");
        assertThatThrownBy(() -> BoxGirder.from(Outline.box(900, 900, 200))
                        .overhangTip(100)
                        .build())
                .hasMessageContaining("does not overhang");
    }
}
