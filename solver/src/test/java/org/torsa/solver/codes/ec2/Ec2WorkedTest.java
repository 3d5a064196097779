package org.torsa.solver.codes.ec2;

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
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

/**
 * Worked cases. Expected values: the rules of the manual written out apart from the solver, with a
 * numerical search for the angle.
 */
class Ec2WorkedTest {
    private static final Settings SETTINGS = Settings.DEFAULT
            .with(Ec2.ALPHA_CC, 0.85)
            .with(Ec2.ALPHA_CT, 0.9)
            .with(Ec2.ALPHA_CW, 1.1)
            .with(Ec2.SHEAR_PULL, 0.8)
            .with(Ec2.SHEAR_CHORDS, "both");

    @ParameterizedTest
    @CsvSource({
        "135, 1.1, 400, 0, 0, 0.7179226, , bending, 6.1",
        "60, 1.1, 400, 0, 300, 0.8476915, 45.0000, tension_bars, 6.2.3(7)",
        "60, 1.1, 400, 50, 100, 0.9267435, 45.0000, tension_bars, 6.3.2(3)",
        "40, 1.1, 5, 0, 400, 0.5068646, 45.0000, opposite_bars, 6.2.3(7)",
        "40, 1.1, 5, 60, 50, 0.6530239, 45.0000, opposite_bars, 6.3.2(3)",
        "300, 1.1, 150, 0, 500, 1.514736, 21.8014, stirrups, 6.2.3(3)",
        "300, 1.1, 150, 90, 200, 2.428239, 21.8014, stirrups, 6.3.2(2)",
        "60, 0.4, 150, 0, 500, 1.204092, 45.0000, struts, 6.2.3(3)",
        "60, 0.4, 150, 90, 200, 1.90985, 45.0000, struts, 6.3.2(4)",
        "135, 1.1, 5, 0, 400, 0.8400276, 31.6409, stirrups_and_bars, 6.2.3(3) and (7)",
        "135, 1.1, 400, 50, 100, 1.020673, 34.5958, stirrups_and_bars, 6.3.2(2) and (3)",
        "135, 0.6, 150, 0, 500, 0.9458758, 29.0332, stirrups_and_struts, 6.2.3(3)",
        "135, 0.55, 150, 90, 200, 1.594968, 30.2789, stirrups_and_struts, 6.3.2(2) and (4)",
        "0, 1.1, 50, 0, 90, 0.6903825, , concrete_alone, 6.2.2(1)",
        "0, 1.1, 150, 15, 40, 0.6682198, , concrete_alone, 6.3.2(5)",
        "0, 1.1, 400, 0, 30, 0.7346794, , tension_bars, 6.2.2(5)"
    })
    void eachCheckCanGovern(
            double spacing,
            double alphaCw,
            double moment,
            double torque,
            double shear,
            double utilization,
            @Nullable Double angle,
            String mode,
            String clause) {
        steps(
                        Beams.uneven().stirrups(Beams.threeLegs(spacing)),
                        SETTINGS.with(Ec2.ALPHA_CW, alphaCw),
                        load(moment, torque, shear))
                .endIn(utilization, angle, mode, clause);
    }

    @Test
    void aBeam() {
        steps(Beams.uneven(), load(230, 47, 160))
                .show("""
                        fcd = 19.83333; fctd = 1.348184; fyd = 434.7826; fywd = 347.8261; ν = 0.516
                        x = 150.631; MRd = 557.1631; z = 596.7; VRd,c = 129.5044
                        tef = 114.9524; Ak = 133914; uk = 1640.19; TRd,c = 41.50719
                        cot θ = 1.915681; VRd,s = 562.0874; VRd,max = 936.9033; ΔFtd = 122.6036
                        q = 175.4857; TRd,s = 84.09743; TRd,max = 142.1785; ΣAsl = 1268.198
                        F = 398.2989; Ft = 924.721; Fo = 299.1343; C = 385.4533
                        u,w = 0.8435288; u,max = 0.5013457; u,t = 0.8435288; u,o = 0.04294244; u,c = 2.367813; u,M = 0.5651199
                        Mcr = 106.3078; xII = 177.8034; σs = 190.4736; hc,ef = 117.5; sr,max = 201.011; wk = 0.1432544
                        As,min = 376.2667; As,max = 9656; ρw = 0.00415799; ρw,min = 0.001183216
                        sl,max = 497.25; st = 138.5; st,max = 497.25; s,max = 262.5; sb = 206.6667
                        """)
                .say("cot θ", "best strut angle")
                .cite("u,c", "(6.31)")
                .cite("sr,max", "(7.11)")
                .detail("ok", 0.5904762);
    }

    @Test
    void aBoxWithUnequalWalls() {
        steps(Beams.unevenBox(), load(2100, 430, 900)).show("""
                        x = 78.31687; MRd = 4227.416; VRd,c = 332.541
                        tef = 170; Ak = 1092000; uk = 4220; TRd,c = 591.8529
                        cot θ = 2.041286; u,w = 0.9894628; u,max = 0.5702079; u,t = 0.9894628; u,o = 0; u = 0.9894628
                        Mcr = 1236.483; σs = 231.2467; ρp,eff = 0.04829429; sr,max = 224.3624; wk = 0.1977309
                        As,min = 1404.956; As,max = 40160; ρw = 0.00425178; st = 149; st,max = 600; s,max = 625; sb = 260.8
                        """).omit("u,c");
    }

    @Test
    void aTeeUnderAMomentAlone() {
        Section.Builder tee = Beams.uneven(Outline.tee(260, 820, 900, 130), Concrete.ofClass("C35/45"))
                .bottomBars(Bars.ofCount(4, 22));

        steps(tee, load(310, 0, 0)).show("""
                        x = 54.69787; MRd = 570.3988; As,min = 335.4719; As,max = 11856
                        Mcr = 137.6138; xII = 117.8822; σs = 258.4377; wk = 0.2114423
                        """).omit("cot θ", "s,max");
    }

    @Test
    void barsFarApartDoNotControlTheCrackSpacing() {
        Section.Builder wide = Beams.uneven(Outline.rectangle(900, 710), Concrete.ofClass("C35/45"))
                .bottomBars(Bars.ofCount(3, 25));

        steps(wide, load(290, 0, 0)).show("""
                        xII = 106.8759; sr,max = 784.0613; wk = 0.7043273
                        """).cite("sr,max", "(7.14)");
    }

    @Test
    void onlyTheActionsThatArePresentAreShown() {
        steps(Beams.uneven(), load(230, 0, 160)).omit("q", "TRd,s").cite("u,c", "6.2.1(3)");
        steps(Beams.uneven(), load(230, 47, 0)).omit("VRd,s", "ΔFtd");
    }

    /** 2·Ak·tef·fctm is 98.83 kN·m. */
    @Test
    void aWidthOfZeroHoldsUntilTheTorqueCracksTheSection() {
        assertThat(steps(Beams.uneven(), load(10, 98, 0)).result().number("crack_width"))
                .hasValue(0);
        assertThat(steps(Beams.uneven(), load(10, 99, 0)).result().note())
                .contains("no crack width: only the torque cracks the section");
    }

    /** The limits of (6.7N) are allowed themselves. */
    @ParameterizedTest
    @CsvSource({"0.99, true", "1, false", "2.5, false", "2.51, true"})
    void aFixedAngleIsNotedOnlyOutsideItsLimits(double cotTheta, boolean noted) {
        Steps steps = steps(Beams.uneven(), SETTINGS.with(Ec2.COT_THETA, cotTheta), load(230, 0, 400))
                .show("cot θ", cotTheta)
                .say("cot θ", "as set");

        assertThat(steps.result().note().orElse(""))
                .isEqualTo(noted ? "the fixed cot θ lies outside the limits of (6.7N)" : "");
    }

    private static Steps steps(Section.Builder section, Load load) {
        return steps(section, SETTINGS, load);
    }

    private static Steps steps(Section.Builder section, Settings settings, Load load) {
        return Steps.of(new Ec2(), section.build(), settings, load);
    }
}
