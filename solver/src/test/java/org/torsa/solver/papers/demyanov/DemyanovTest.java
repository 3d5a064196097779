package org.torsa.solver.papers.demyanov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.solver.Steps;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.mechanics.SaintVenant;
import org.torsa.solver.mechanics.SummedPlates;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Status;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Layer;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

/** Values from a separate implementation that sums 500 terms and scans 401 points, and from closed forms. */
class DemyanovTest {
    private static final Demyanov MODEL = new Demyanov();
    private static final Settings CIRCLES = Settings.DEFAULT.with(Demyanov.FIELD, "circles");
    private static final Settings STRAIN = Settings.DEFAULT.with(Demyanov.CRITERION, "strain");

    private static final Section BEAM_A = Section.builder(Outline.rectangle(200, 200), concrete(43_000, 2.2))
            .cover(25)
            .bottomBars(Bars.ofArea(84.78, 6))
            .topBars(Bars.ofArea(84.78, 6))
            .sideBars(Bars.ofArea(56.52, 6))
            .build();
    private static final Section BEAM_B = Section.builder(Outline.rectangle(300, 600), concrete(32_500, 1.75))
            .cover(42)
            .bottomBars(Bars.ofArea(1473))
            .topBars(Bars.ofArea(402))
            .build();

    @ParameterizedTest
    @CsvSource({
        "A, saint_venant, stress, 9.15, 15.25, 6.25, 0.2636, 0.2636, 1, 0, 65.8",
        "A, circles, stress, 9.15, 15.25, 6.25, 0.2583, 0.2583, 1, 0, 65.0",
        "B, saint_venant, stress, 10, 40, 15, 1.4984, 1.1884, 2, 246.0, 45.7",
        "B, circles, stress, 10, 40, 15, 3.226, 1.541, 2, 151.5, 48.2",
        "B, saint_venant, strain, 10, 40, 15, 2.1151, 1.5744, 2, 262.5, 45.5",
        "B, saint_venant, stress, 10, 0, 0, 3.6676, 3.6676, 1, 0, 90",
        "B, saint_venant, stress, 1e-9, 0, 15, 1.9484, 1.549, 3, 300, 45"
    })
    void referenceBeams(
            String beam,
            String field,
            String criterion,
            double moment,
            double shear,
            double torque,
            double onFlat,
            double factor,
            int type,
            double height,
            double angle) {
        Section section = beam.equals("A") ? BEAM_A : BEAM_B;
        Settings settings = Settings.DEFAULT.with(Demyanov.FIELD, field).with(Demyanov.CRITERION, criterion);
        Load load = Load.of(moment * 1e6, torque * 1e6, shear * 1e3);
        Result result = MODEL.prepare(section, settings).solve(load);
        assertThat(1 / number(result, "utilization")).isCloseTo(factor, withinPercentage(0.01));
        assertThat(number(result, "cracking_torque"))
                .isCloseTo(factor * load.torque(), within(1e-4 * factor * load.torque()));
        assertThat(number(result, "crack_type")).isEqualTo(type);
        assertThat(number(result, "crack_origin_height")).isCloseTo(height, within(2.0));
        assertThat(number(result, "crack_angle")).isCloseTo(angle, within(0.2));
        assertThat(search(section, settings).stretchedFaceFactor(load)).isCloseTo(onFlat, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.14058, 4.8039, 0.09817, 1.060",
        "1.5, 0.29364, 2.8864, 0.27754, 0.864",
        "2, 0.45736, 2.0335, 0.58905, 0.668",
        "3, 0.78995, 1.2475, 1.86532, 0.387",
        "5, 1.45658, 0.6861, 8.34486, 0.168"
    })
    void pureTorsionOfRectangles(double aspect, double constant, double peak, double circles, double circlesPeak) {
        Section tall = plain(Outline.rectangle(100, 100 * aspect));
        Load torque = Load.of(0, 2e6, 0);
        assertThat(new SummedPlates(tall.outline()).constantAbove(100 * aspect) / 1e8)
                .isCloseTo(constant, withinPercentage(0.01));
        assertThat(new InscribedCircles(tall.outline().layers(), 50 * aspect).constant() / 1e8)
                .isCloseTo(circles, withinPercentage(0.01));

        Result result = solve(tall, Settings.DEFAULT, torque);
        assertThat(number(result, "utilization")).isCloseTo(peak, withinPercentage(0.01));
        assertThat(result.text("mode")).contains(aspect > 1 ? "side_face_torsion" : "flat_face");
        assertThat(number(result, "crack_angle")).isEqualTo(45);
        Result flat = solve(plain(Outline.rectangle(100 * aspect, 100)), Settings.DEFAULT, torque);
        assertThat(number(flat, "utilization")).isCloseTo(peak, withinPercentage(0.01));
        assertThat(flat.text("mode")).contains("flat_face");

        Result byCircles = solve(tall, CIRCLES, torque);
        assertThat(number(byCircles, "utilization") / peak).isCloseTo(circlesPeak, within(0.001));
        assertThat(byCircles.note().isPresent()).isEqualTo(aspect > 1.2);
        Settings sameLimit = STRAIN.with(Demyanov.LIMIT_STRAIN, 2 / (0.85 * 30_000));
        assertThat(number(solve(tall, sameLimit, torque), "utilization")).isCloseTo(1.2 * peak, withinPercentage(0.01));
    }

    @Test
    void theConstantsOfTheReferenceTee() {
        // Its cracking loads are for a prestressed beam, which a case cannot describe.
        List<Layer> plates = Outline.tee(200, 600, 600, 120).layers();
        assertThat(new SummedPlates(Outline.tee(200, 600, 600, 120)).constantAbove(600))
                .isCloseTo(1.2463e9, withinPercentage(0.01));
        assertThat(new InscribedCircles(plates, 600 - 358.55).constant()).isCloseTo(6.3804e9, withinPercentage(0.01));
    }

    @Test
    void pureBendingAndPureShearOfARectangle() {
        Section section = plain(Outline.rectangle(300, 600));
        Result hogging = solve(section, Settings.DEFAULT, Load.of(-1e6, 0, 0));
        assertThat(number(hogging, "cracking_moment")).isCloseTo(-2 * 300 * 600 * 600 / 6.0, withinPercentage(1e-9));
        assertThat(number(hogging, "crack_origin_height")).isEqualTo(600);
        assertThat(number(hogging, "crack_angle")).isEqualTo(90);
        Result shear = solve(section, Settings.DEFAULT, Load.of(0, 0, -1e3));
        assertThat(number(shear, "cracking_shear")).isCloseTo(2 * 300 * 600 / 1.5, withinPercentage(1e-9));
        assertThat(number(shear, "crack_origin_height")).isEqualTo(300);
        assertThat(shear.text("mode")).contains("side_face_shear");
    }

    @Test
    void theStepsShowTheSectionAndTheCrack() {
        Steps.of(MODEL, BEAM_B, Settings.DEFAULT, Load.of(10e6, 0, 0))
                .showInOrder(
                        "A=191538.5 zc=291.398 I=6.10698e9 J=3.70464e9 m=0 R=1.75 z=0 σx=1.75 σeq=1.75 θ=90 type=1");
        // Bredt's 4·A²/Σ(s/t).
        Steps box = Steps.of(MODEL, plain(Outline.box(2010, 1020, 10, 20, 20)), Settings.DEFAULT, Load.of(0, 1e6, 0));
        assertThat(box.value("J")).isCloseTo(4 * 2e6 * 2e6 / 400, withinPercentage(1));
    }

    @Test
    void aThickFlangeCracksOnItsLessCompressedFace() {
        Section tee = plain(Outline.tee(100, 600, 600, 250));
        Steps.of(MODEL, tee, Settings.DEFAULT, Load.of(1e6, 20e6, 0)).give("mode=flat_face crack_origin_height=350");
        Steps.of(MODEL, tee.turnedOver(), Settings.DEFAULT, Load.of(-1e6, 20e6, 0))
                .give("mode=flat_face crack_origin_height=250");
    }

    @Test
    void aThinBoxCracksInItsThinnestWallAtBredtsTorque() {
        Section thinWebs = plain(Outline.box(2010, 1020, 10, 20, 20));
        Result result = solve(thinWebs, Settings.DEFAULT, Load.of(0, 1e6, 0));
        assertThat(number(result, "cracking_torque")).isCloseTo(2 * 2 * 2e6 * 10, withinPercentage(1.5));
        assertThat(number(result, "crack_origin_height")).isEqualTo(510);
        Result thinTop = solve(plain(Outline.box(2020, 1015, 20, 10, 20)), Settings.DEFAULT, Load.of(0, 1e6, 0));
        assertThat(number(thinTop, "cracking_torque")).isCloseTo(2 * 2 * 2e6 * 10, withinPercentage(1.5));
        assertThat(number(thinTop, "crack_origin_height")).isEqualTo(1015);
    }

    @Test
    void theShearForceAddsToTheTorqueInTheWebsAndFlangesOfABox() {
        // Thin-wall theory: I = 2t·h³/12 + 2b·t·(h/2)², and S/t is b·h/4 at a corner and h²/8 more at mid-web.
        Section box = plain(Outline.box(1005, 1005, 5));
        double inertia = 2 * 5 * 1e9 / 12 + 2 * 1000 * 5 * 25e4;
        Load load = Load.of(1, 10e6, 10e3);
        FirstCrack search = search(box, Settings.DEFAULT);
        assertThat(1 / search.shearFactor(load, 1)).isCloseTo(1 + 10e3 * 37.5e4 / inertia, withinPercentage(1));
        assertThat(2 / search.stretchedFaceFactor(load)).isCloseTo(1 + 10e3 * 25e4 / inertia, withinPercentage(1));
    }

    @Test
    void circlesDoNotCoverABox() {
        Result result = solve(plain(Outline.box(600, 600, 100)), CIRCLES, Load.of(0, 1e6, 0));
        assertThat(result.status()).isEqualTo(Status.NOT_APPLICABLE);
        assertThat(result.number("utilization")).isEmpty();
    }

    @Test
    void noLoadGivesNoCrack() {
        Result result = solve(BEAM_B, Settings.DEFAULT, Load.of(0, 0, 0));
        assertThat(number(result, "utilization")).isZero();
        assertThat(result.text("mode")).isEmpty();
        assertThat(search(BEAM_B, Settings.DEFAULT).at(Load.of(0, 0, 0)).factor())
                .isInfinite();
        assertThat(search(BEAM_B, Settings.DEFAULT).shearFactor(Load.of(1e6, 0, 0), 2))
                .isInfinite();
        assertThat(search(BEAM_B, Settings.DEFAULT).stretchedFaceFactor(Load.of(0, 1e6, 0)))
                .isInfinite();
    }

    @Test
    void theBasisChangesNothing() {
        Load load = Load.of(10e6, 15e6, 40e3);
        assertThat(solve(BEAM_B, Settings.DEFAULT.withBasis(Basis.NOMINAL), load))
                .hasToString(solve(BEAM_B, Settings.DEFAULT, load).toString());
    }

    @Test
    void aBendingCrackIsOneThatTheMomentMostlyCauses() {
        FirstCrack wide = search(plain(Outline.rectangle(600, 300)), Settings.DEFAULT);
        assertThat(wide.at(Load.of(10e6, 0, 0)).isBending()).isTrue();
        assertThat(wide.at(Load.of(-10e6, 10e6, 0)).isBending()).isTrue();
        assertThat(wide.at(Load.of(1e6, 10e6, 0)).isBending()).isFalse();
        assertThat(search(BEAM_B, Settings.DEFAULT)
                        .at(Load.of(10e6, 15e6, 40e3))
                        .isBending())
                .isFalse();
    }

    private static FirstCrack search(Section section, Settings settings) {
        return new FirstCrack(section, settings, SaintVenant.of(section.outline()));
    }

    private static Result solve(Section section, Settings settings, Load load) {
        return MODEL.prepare(section, settings).solve(load);
    }

    private static double number(Result result, String name) {
        return result.number(name).orElseThrow();
    }

    private static Section plain(Outline outline) {
        return Section.builder(outline, concrete(30_000, 2)).cover(0).build();
    }

    private static Concrete concrete(double modulus, double tensileStrength) {
        return Concrete.ofClass("B30").withModulus(modulus).withTensileStrength(tensileStrength);
    }
}
