package org.torsa.solver.codes.mc2010;

import static org.assertj.core.api.Assertions.assertThat;
import static org.torsa.solver.codes.Beams.load;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.solver.Steps;
import org.torsa.solver.codes.Beams;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;

/**
 * Worked cases. Expected values: the rules of the manual written out apart from the solver, with a
 * numerical search for the angle and the load.
 */
class Mc2010WorkedTest {
    private static final Settings SETTINGS = Settings.DEFAULT
            .with(Mc2010.ALPHA_CC, 0.85)
            .with(Mc2010.STRUT_FACTOR, 0.9)
            .with(Mc2010.SHEAR_PULL, 0.8)
            .with(Mc2010.SHEAR_CHORDS, "both")
            .with(Mc2010.AGGREGATE, 22);

    @ParameterizedTest
    @CsvSource({
        "ii, 135, 0.9, , 400, 0, 0, 0.7179226, , bending, 7.3.2",
        "ii, 0, 0.9, , 50, 0, 90, 0.5331775, , concrete_alone, 7.3.3.2",
        "i, 0, 0.9, , 50, 0, 90, 1.082583, , concrete_alone, 7.3.3.2",
        "ii, 0, 0.9, , 400, 0, 30, 0.732159, , tension_bars, 7.3.3.2",
        "ii, 60, 0.9, , 400, 0, 300, 0.8476915, 45.0000, tension_bars, 7.3.3.3",
        "ii, 300, 0.9, , 150, 0, 500, 1.813498, 25.5895, stirrups, 7.3.3.3",
        "i, 300, 0.9, , 150, 40, 300, 2.100143, 30.0000, stirrups, 7.3.3.3 and 7.3.4",
        "ii, 135, 0.9, , 5, 60, 50, 0.7640975, 34.9792, stirrups_and_bars, 7.3.3.3 and 7.3.4",
        "ii, 60, 0.4, , 150, 90, 200, 1.881827, 45.0000, struts, 7.3.3.3 and 7.3.4",
        "ii, 135, 0.6, , 150, 90, 200, 1.363833, 33.4537, stirrups_and_struts, 7.3.3.3 and 7.3.4",
        "ii, 60, 0.4, 33, 150, 90, 200, 2.059916, 33.0000, struts, 7.3.3.3 and 7.3.4",
        "iii, 135, 0.9, , 150, 0, 500, 0.9182522, 31.0390, stirrups, 7.3.3.3",
        "iii, 135, 0.9, , 400, 0, 300, 0.8476915, 45.0000, tension_bars, 7.3.3.3",
        "iii, 135, 0.9, , 5, 0, 400, 0.7815729, 33.4520, stirrups_and_bars, 7.3.3.3",
        "iii, 300, 0.9, , 400, 50, 100, 1.012352, 30.6732, stirrups_and_bars, 7.3.3.3 and 7.3.4",
        "iii, 300, 0.7, , 150, 70, 200, 1.366856, 29.7703, struts, 7.3.3.3 and 7.3.4",
        "iii, 135, 0.9, 36, 150, 20, 400, 1.0097, 36.0000, stirrups, 7.3.3.3 and 7.3.4",
        "iii, 200, 0.9, 23, 150, 10, 400, 0.8770565, 23.0000, stirrups, 7.3.3.3 and 7.3.4",
        "iii, 200, 0.9, 27, 400, 10, 400, 1.109072, 27.0000, tension_bars, 7.3.3.3 and 7.3.4",
        "iii, 135, 0.9, 33, 5, 10, 400, 0.9207024, 33.0000, opposite_bars, 7.3.3.3 and 7.3.4"
    })
    void eachCheckCanGovern(
            String level,
            double spacing,
            double strutFactor,
            @Nullable Double fixedAngle,
            double moment,
            double torque,
            double shear,
            double utilization,
            @Nullable Double angle,
            String mode,
            String clause) {
        Settings settings = SETTINGS.with(Mc2010.LEVEL, level).with(Mc2010.STRUT_FACTOR, strutFactor);
        if (fixedAngle != null) {
            settings = settings.with(Mc2010.THETA, fixedAngle);
        }

        steps(Beams.uneven().stirrups(Beams.threeLegs(spacing)), settings, load(moment, torque, shear))
                .endIn(utilization, angle, mode, clause);
    }

    @Test
    void aBeamAtLevelTwo() {
        steps(Beams.uneven(), load(130, 67, 160))
                .show("""
                        fcd = 19.83333; ηfc = 0.9499143; x = 150.631; MRd = 557.1631
                        tef = 42.5; Ak = 198581.2; uk = 1930
                        λ = 1.185036; εx = 0.0006040852; θmin = 26.04085; θ = 28.18897; kε = 0.5774175
                        VRd,s = 547.4676; VRd,max = 972.9518; TRd,s = 121.4645; TRd,max = 80.94938
                        F = 501.4616; C = 258.1777; u,w = 0.9999999; u,max = 1; u,t = 0.8187825; u,o = 0.8132931
                        As,min = 376.2667; ρw = 0.00415799; ρw,min = 0.001183216; s,max = 497.25; st = 138.5; st,max = 497.25
                        """)
                .show("n", 4)
                .omit("VRd,c", "VRd,c0")
                .detail("ok", 0.2845644);
    }

    @Test
    void aBeamAtLevelThree() {
        steps(Beams.uneven(), SETTINGS.with(Mc2010.LEVEL, "iii"), load(130, 27, 360))
                .show("""
                        λ = 1.225424; εx = 0.0009553071; θmin = 29.55307; θ = 29.55307; kε = 0.5687831
                        VRd,s = 517.4882; VRd,c = 72.79268; VRd,max = 987.6506; TRd,max = 82.17232
                        F = 453.0057; u,w = 1; u,max = 0.6013634; u,t = 0.7758056; u,o = 0.6218902
                        """);
    }

    @Test
    void aBeamAtLevelOneWithNoTorque() {
        steps(Beams.uneven(), SETTINGS.with(Mc2010.LEVEL, "i"), load(130, 0, 360))
                .show("""
                        λ = 1.411688; θmin = 30; kε = 0.55; VRd,max = 963.8334; VRd,c0 = 82.4968; u,M = 0.5447701
                        """)
                .omit("εx", "TRd,s", "n");
    }

    /** Under shear the webs govern the struts; under torque nearly alone, the floor, which is thinner than dk/8. */
    @Test
    void aBoxIsCheckedWallByWall() {
        Section.Builder thinFloor = Beams.uneven(Outline.box(1100, 1400, 190, 230, 120), Concrete.ofClass("C45/55"))
                .stirrups(Stirrups.ofDiameter(12, 140));

        steps(Beams.unevenBox(), load(2100, 430, 900)).show("""
                        tef = 137.5; Ak = 1215156; λ = 0.9198031; θ = 29.15659; u,max = 0.5239264
                        As,min = 1404.956; ρw = 0.00425178; s,max = 500; st = 149; st,max = 800
                        """);
        steps(thinFloor, load(300, 400, 20)).show("""
                        tef = 120; Ak = 1223578; λ = 1.546431; θ = 45; u,max = 0.2747879
                        """);
    }

    /** ρw,min is reached at a spacing of 474. */
    @Test
    void levelThreeNeedsTheMinimumStirrups() {
        Settings three = SETTINGS.with(Mc2010.LEVEL, "iii");

        steps(Beams.uneven().stirrups(Beams.threeLegs(470)), three, load(130, 0, 360))
                .show("u", 1.267359);
        steps(Beams.uneven().stirrups(Beams.threeLegs(480)), three, load(130, 0, 360))
                .show("u", 1.943334)
                .omit("VRd,c");
    }

    @ParameterizedTest
    @CsvSource({"70, 208.7175", "80, 159.422"})
    void aboveC70TheAggregateGivesNoInterlock(double fck, double resistance) {
        Section.Builder beam = Beams.uneven(Outline.rectangle(340, 710), Concrete.ofCharacteristicStrength(fck))
                .stirrups(Stirrups.NONE);

        steps(beam, load(50, 0, 90)).show("VRd,c0", resistance).omit("λ", "s,max");
    }

    /** At the resistance θmin is 31.9° with struts at 28°, and 30.2° with struts at 32°. At level I it is 30°. */
    @ParameterizedTest
    @CsvSource({"ii, 28, true", "ii, 32, false", "i, 29.9, true", "i, 30, false"})
    void aFixedAngleBelowTheLeastIsNoted(String level, double angle, boolean noted) {
        Steps steps =
                steps(Beams.uneven(), SETTINGS.with(Mc2010.LEVEL, level).with(Mc2010.THETA, angle), load(130, 0, 360));

        assertThat(steps.result().note().orElse(""))
                .isEqualTo(noted ? "the fixed strut angle is below θmin at the resistance" : "");
    }

    private static Steps steps(Section.Builder section, Load load) {
        return steps(section, SETTINGS, load);
    }

    private static Steps steps(Section.Builder section, Settings settings, Load load) {
        return Steps.of(new Mc2010(), section.build(), settings, load);
    }
}
