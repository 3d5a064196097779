package org.torsa.jobs.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class PictureTest {
    private static final ChartAxis TWIST = ChartAxis.linear("Twist", "rad/m");
    private static final ChartAxis TORQUE = ChartAxis.linear("Torque", "kN·m");
    private static final List<DataPoint> CURVE =
            List.of(new DataPoint(0, 0), new DataPoint(0.01, 300), new DataPoint(0.03, 500));

    @Test
    void aPointLiesWhereTheTicksSay() throws Exception {
        SvgFile svg = draw(Chart.builder("Beam", TWIST, TORQUE).line("truss", 0, CURVE));

        double[] line = coordinates(svg, "#0072b2");
        assertThat(line[2]).isCloseTo(place(svg, "0.01", "x"), within(0.11));
        assertThat(line[4]).isCloseTo(place(svg, "0.03", "x"), within(0.11));
        // A tick's baseline is 4 px below its grid line.
        assertThat(line[3]).isCloseTo(place(svg, "300", "y") - 4, within(0.11));
        assertThat(line[5]).as("greater values lie higher").isLessThan(line[3]);
        assertThat(svg.texts()).contains("Beam", "Twist (rad/m)", "Torque (kN·m)", "truss");
    }

    @Test
    void aProportionIsCutAtTheFrame() throws Exception {
        ChartAxis predicted = ChartAxis.logarithmic("Predicted", "").including(1, 10);
        ChartAxis test = ChartAxis.logarithmic("Test", "").including(20, 200);
        SvgFile svg = draw(Chart.builder("", predicted, test).proportion("", 100));

        double[] ends = {
            place(svg, "1", "x"), place(svg, "100", "y") - 4, place(svg, "2", "x"), place(svg, "200", "y") - 4
        };
        assertThat(coordinates(svg, "#777777")).containsExactly(ends, within(0.11));
    }

    @Test
    void usersTextStaysText() throws Exception {
        String name = "<script>&\"Бетон\"</script>";
        String broken = "bell" + (char) 7 + "half" + (char) 0xD800;
        Chart chart = Chart.builder(name, TWIST, TORQUE)
                .markers(name, 0, CURVE)
                .label(name, 0, CURVE.get(1))
                .build();
        SvgFile svg = SvgFile.parse(Picture.of(chart).withCaption(broken).svg());

        assertThat(svg.elements("*"))
                .extracting(Element::getTagName)
                .containsOnly("svg", "title", "rect", "path", "text");
        assertThat(svg.texts()).filteredOn(name::equals).hasSize(3);
        assertThat(svg.texts()).contains("bell half ");
    }

    @Test
    void labelsOfOnePointDoNotCoverEachOther() throws Exception {
        SvgFile svg = draw(Chart.builder("", TWIST, TORQUE)
                .line("truss", 0, CURVE)
                .label("yield", 0, CURVE.get(1))
                .label("failure", 0, CURVE.get(1)));

        assertThat(Math.abs(place(svg, "yield", "y") - place(svg, "failure", "y")))
                .isGreaterThan(11);
    }

    @Test
    void panelsShareOneLegendInWhichLongNamesAreCut() throws Exception {
        Chart chart = Chart.builder("", TWIST, TORQUE)
                .markers("Hsu 1968", 0, CURVE)
                .markers("long ".repeat(100), 1, CURVE)
                .build();
        SvgFile svg =
                SvgFile.parse(Picture.grid("", List.of(chart, chart, chart), 2).svg());

        assertThat(svg.texts()).containsOnlyOnce("Hsu 1968");
        assertThat(svg.texts()).filteredOn("Twist (rad/m)"::equals).hasSize(3);
        assertThat(svg.texts())
                .filteredOn(text -> text.endsWith("…"))
                .singleElement()
                .asString()
                .hasSizeLessThan(60);
    }

    @Test
    void aCrowdIsThinnedAndEveryPointThatLiesApartIsDrawn() throws Exception {
        Random random = new Random(1);
        List<DataPoint> ring = IntStream.range(0, 40)
                .mapToObj(i -> new DataPoint(20 * Math.cos(i * Math.PI / 20), 20 * Math.sin(i * Math.PI / 20)))
                .toList();
        List<DataPoint> crowd = new ArrayList<>(ring);
        for (int i = 0; i < 100_000; i++) {
            crowd.add(new DataPoint(16 * random.nextDouble() - 8, 16 * random.nextDouble() - 8));
        }
        Chart chart = Chart.builder("Beams", TWIST, TORQUE)
                .markers("", 0, crowd)
                .markers("", 1, List.of(new DataPoint(0, 0)))
                .build();
        Chart ringAlone =
                Chart.builder("Beams", TWIST, TORQUE).markers("", 0, ring).build();

        String svg = Picture.grid("All", Collections.nCopies(12, chart), 3).svg();

        SvgFile thinned = SvgFile.parse(svg);
        SvgFile whole = SvgFile.parse(
                Picture.grid("All", Collections.nCopies(12, ringAlone), 3).svg());
        assertThat(svg.length()).isLessThan(2_000_000);
        assertThat(markers(thinned, "#0072b2")).containsAll(markers(whole, "#0072b2"));
        assertThat(markers(whole, "#0072b2")).hasSize(12 * 40);
        assertThat(markers(thinned, "#d55e00")).as("a series within the crowd").hasSize(12);
        int drawn = markers(thinned, "#0072b2").size() + 12;
        assertThat(String.join(" ", thinned.texts()))
                .contains(String.format(Locale.ROOT, "Thinned: %,d of 1,200,492 points are drawn", drawn));
        assertThat(whole.texts()).noneMatch(text -> text.contains("Thinned"));
    }

    @Test
    void whatIsNotANumberIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> new DataPoint(0, Double.NaN));
    }

    private static SvgFile draw(Chart.Builder chart) throws Exception {
        return SvgFile.parse(Picture.of(chart.build()).svg());
    }

    private static double place(SvgFile svg, String text, String coordinate) {
        return svg.elements("text").stream()
                .filter(element -> element.getTextContent().equals(text))
                .mapToDouble(element -> Double.parseDouble(element.getAttribute(coordinate)))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> markers(SvgFile svg, String colour) {
        return svg.elements("path").stream()
                .filter(element -> element.getAttribute("stroke").equals(colour))
                .flatMap(element ->
                        Arrays.stream(element.getAttribute("d").substring(1).split("M", -1)))
                .toList();
    }

    private static double[] coordinates(SvgFile svg, String colour) {
        Element path = svg.elements("path").stream()
                .filter(element -> element.getAttribute("stroke").equals(colour))
                .findFirst()
                .orElseThrow();
        return Arrays.stream(path.getAttribute("d").substring(1).split("[ L]"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
