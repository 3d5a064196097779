package org.torsa.jobs.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.torsa.jobs.Cli;
import org.torsa.jobs.numerics.search.Found;
import org.torsa.jobs.optimize.Design.Piece;
import org.torsa.solver.model.Load;

class GirderTest {
    private static final int BAYS = 8;

    @TempDir
    Path folder;

    /** {@code -Dgirders=100} gives the figure of the manual. */
    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("girders", 8));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void comesWithinOnePercentOfTheExactOptimum(int seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        double bay = 2.25 + 0.25 * random.nextInt(7);
        List<Load> loads = span(bay, random);
        double exact = ExactGirder.leastSteel(bay, loads);

        Design design = Studied.design(folder, ExactGirder.STUDY + yaml(bay, loads));

        double excess = 100 * (design.steel() * BAYS * bay / exact - 1);
        System.out.printf(Locale.ROOT, "girder %d: %.2f %% above the exact optimum%n", seed, excess);
        assertThat(design.isFeasible()).isTrue();
        assertThat(design.pieces()).hasSizeBetween(2, 3);
        assertThat(excess).isBetween(-1e-9, 1.0);
    }

    @Test
    void manySetsOfDiametersEvolveOnIslands() throws IOException {
        List<Load> loads = span(3, new SplittableRandom(1));
        String wider = ExactGirder.STUDY
                .replace("[20, 25]", "[14, 16, 20, 25, 28]")
                .replace(", stirrup_mm: 12}", "}")
                .replace("choose:\n", "choose:\n  stirrup_mm: [10, 12, 14]\n");

        Design design = Studied.design(folder, wider + yaml(3, loads));

        assertThat(design.zoned().stop()).isEqualTo(Found.Stop.CONVERGED);
        assertThat(design.isFeasible()).isTrue();
        assertThat(design.steel() * BAYS * 3).isLessThan(ExactGirder.leastSteel(3, loads));
    }

    @Test
    void zonesKeepTheirLeastLengthAndOneZoneSavesNothing() throws IOException {
        String loads = yaml(3, span(3, new SplittableRandom(2)));

        Design longZones = Studied.design(
                folder, ExactGirder.STUDY.replace("max_zones: 3", "max_zones: 8, min_zone_length_m: 7") + loads);
        Design oneZone = Studied.design(folder, ExactGirder.STUDY.replace("max_zones: 3", "max_zones: 1") + loads);

        assertThat(longZones.pieces()).hasSize(2).allMatch(zone -> zone.to() - zone.from() >= 7);
        assertThat(longZones.saving()).isPositive();
        assertThat(oneZone.pieces()).extracting(Piece::to).containsExactly(24.0);
        assertThat(oneZone.saving()).isCloseTo(0, within(1e-9));
    }

    @Test
    void theSummaryGivesMillimetresAndSaysWhereBarsLeaveTheWeb() throws IOException {
        Design design = Studied.design(folder, """
                kind: optimize
                case: {shape: tee, width_mm: 400, height_mm: 900, top_flange_mm: 180, top_flange_width_mm: 1400,
                       concrete: C35/45, bottom_bars: 3Ø16, top_bar_mm: 16, stirrups: Ø8@150}
                choose: {top_bar_count: [2, 12]}
                girder: {anchorage_diameters: 41}
                loads:
                  - {station_m: 1200, moment_knm: 50}
                  - {station_m: 1205, moment_knm: 50}
                  - {station_m: 1210, moment_knm: -700}
                """);

        // 41 × 16 mm before the first station.
        assertThat(String.join("\n", GirderSummary.of(design)))
                .contains("1199.344", "note: the top bars were checked spread over")
                .doesNotContain("the bottom bars");
    }

    @Test
    void aGirderThatFailsSaysWhere() throws IOException {
        List<Load> loads = span(3, new SplittableRandom(3));
        loads.set(5, Load.of(9000e6, 100e6, 0));

        Design design = Studied.design(folder, ExactGirder.STUDY + yaml(3, loads));

        assertThat(design.status()).isEqualTo("infeasible");
        assertThat(design.fault().orElseThrow()).contains("strength by ec2", "load 6 at 15 m", "% over the limit");
        assertThat(design.saving()).isNaN();
    }

    /** The table was integrated numerically; these are the closed forms that its study states. */
    @Test
    void theExampleForcesFollowFromTheirDerivation() throws IOException {
        List<String> lines = Files.readAllLines(Cli.ROOT.resolve("configs/box-girder-forces.csv"));
        assertThat(lines).hasSize(1 + 2 * 17 * 6);
        for (int row = 1; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",", -1);
            int span = row <= 17 * 6 ? 1 : 2;
            boolean ultimate = cells[2].equals("ultimate");
            double dead = ultimate ? 1.35 * 80 : 80;
            double traffic = ultimate ? 1.35 * 40 : 0.4 * 40;
            double q = cells[1].equals("span " + (3 - span)) ? 0 : traffic;
            double w = dead + q;
            double beside = dead + (cells[1].equals("span " + span) ? 0 : traffic);
            double x = span == 1 ? Double.parseDouble(cells[0]) : 48 - Double.parseDouble(cells[0]);
            double reaction = w * 12 - (w + beside) * 1.5;
            double torque = (reaction * (96 - x * x / 2) - w * (576 - x * x * x / 6)) / 80 + q * 0.8 * (12 - x);
            int sign = span == 1 ? 1 : -1;

            assertThat(Double.parseDouble(cells[4])).isCloseTo(reaction * x - w * x * x / 2, within(0.06));
            assertThat(Double.parseDouble(cells[5])).isCloseTo(sign * torque, within(0.06));
            assertThat(Double.parseDouble(cells[6])).isCloseTo(sign * (reaction - w * x), within(0.06));
        }
    }

    /** One span under a uniform load and torque, with some moment at each end. */
    private static List<Load> span(double bay, SplittableRandom random) {
        double length = BAYS * bay;
        double free = random.nextDouble(1500, 2200);
        double left = random.nextBoolean() ? 0 : -random.nextDouble(0.3, 0.8) * free;
        double right = -random.nextDouble(0.3, 0.9) * free;
        double torque = random.nextDouble(150, 450);
        List<Load> loads = new ArrayList<>();
        for (int station = 0; station <= BAYS; station++) {
            double at = (double) station / BAYS;
            loads.add(Load.of(
                    1e6 * Math.rint(4 * free * at * (1 - at) + left + (right - left) * at),
                    1e6 * Math.rint(torque * (1 - 2 * at)),
                    1e3 * Math.rint((4 * free * (1 - 2 * at) + right - left) / length)));
        }
        return loads;
    }

    private static String yaml(double bay, List<Load> loads) {
        StringBuilder text = new StringBuilder("loads:\n");
        for (int station = 0; station < loads.size(); station++) {
            Load load = loads.get(station);
            text.append("  - {station_m: " + station * bay + ", moment_knm: " + load.moment() / 1e6 + ", torque_knm: "
                    + load.torque() / 1e6 + ", shear_kn: " + load.shear() / 1e3 + "}\n");
        }
        return text.toString();
    }
}
