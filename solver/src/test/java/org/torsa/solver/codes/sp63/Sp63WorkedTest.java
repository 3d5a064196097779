package org.torsa.solver.codes.sp63;

import static org.assertj.core.api.Assertions.assertThat;
import static org.torsa.solver.codes.Beams.load;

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
import org.torsa.solver.section.Stirrups;

/**
 * Worked cases. Expected values: the rules of the manual written out apart from the solver, with a
 * numerical search for each projection and for the load.
 */
class Sp63WorkedTest {
    private static final Settings SETTINGS = Settings.DEFAULT.with(Sp63.GAMMA_B1, 0.9);
    private static final Concrete B35 = Concrete.ofClass("B35");

    @ParameterizedTest
    @CsvSource({
        "135, 14, 400, 0, 60, 0.7401936, bending, 8.1.8",
        "135, 14, 150, 0, 500, 0.9514128, inclined_section, 8.1.33",
        "20, 14, 150, 0, 500, 0.4212881, struts, 8.1.32",
        "20, 14, 150, 20, 500, 0.5601352, struts, 8.1.37 and 8.1.41",
        "135, 14, 400, 50, 20, 1.586299, spatial_tension_face, 8.1.38 and 8.1.40",
        "135, 14, 100, 40, 300, 1.261071, spatial_side_face, 8.1.38 and 8.1.42",
        "135, 8, 9, 47, 0, 1.724483, spatial_opposite_face, 8.1.38"
    })
    void eachCheckCanGovern(
            double spacing,
            double topBars,
            double moment,
            double torque,
            double shear,
            double utilization,
            String mode,
            String clause) {
        steps(beam().stirrups(Beams.threeLegs(spacing)).topBars(Bars.ofCount(2, topBars)), load(moment, torque, shear))
                .show("u", utilization)
                .endIn(mode, clause);
    }

    @Test
    void aBeam() {
        Steps steps = steps(beam(), load(230, 47, 160))
                .show("""
                        Rb = 17.55; Rbt = 1.17; x = 136.1692; ξR·h0 = 323.9356; M0 = 547.7902
                        Q0,b = 1186.836; qsw = 395.8407; C = 1989; Qb = 131.8707; Qsw = 393.6636
                        T0,b = 144.0434; c,t = 1093.984; T0,t = 35.63749; T0,o = 35.63749
                        As1,s = 760.2654; c,s = 1390; T0,s = 57.95227
                        u,b = 0.4611028; u,t = 1.384059; u,s = 1.115464
                        Mcrc = 83.81283; yc = 230.8571; σs = 197.0578; Abt = 117410.7; ls = 400; acrc = 0.1431907
                        """)
                .cite("u,b", "8.1.41")
                .omit("u,o")
                .detail("ok", 0.6666667);

        assertThat(steps.result().note().orElseThrow()).contains("moment alone");
    }

    @Test
    void theOppositeFaceIsShownWhereItGoverns() {
        steps(beam().topBars(Bars.ofCount(2, 8)), load(9, 47, 0)).show("u,o", 1.724483);
    }

    /** A lone bar stands mid-face. Two bars that share less than their own area count half each. */
    @Test
    void onlyTheOutermostBarsOfARowStandAtTheSideFace() {
        steps(beam().topBars(Bars.ofCount(1, 14)), load(0, 47, 0)).show("As1,s", 380.1327 + 226.1947);
        steps(beam().topBars(Bars.ofArea(300, 16)), load(0, 47, 0)).show("As1,s", 380.1327 + 226.1947 + 150);
    }

    /** In B80 the block is 0.7 of the zone and εb2 is 0.003133; the plane section would give 1113 kN·m. */
    @Test
    void anOverReinforcedBeamOfAHighClass() {
        Section.Builder heavy = Beams.uneven(Outline.rectangle(440, 500), Concrete.ofClass("B80"))
                .bottomBars(Bars.ofCount(4, 50))
                .sideBars(Bars.NONE);

        steps(heavy, load(300, 0, 0)).show("""
                        x = 184.7306; ξR·h0 = 179.5032; M0 = 1091.006; Abt = 99029.25; ls = 400; acrc = 0.07414285
                        """).cite("u,b", "8.1.32");
    }

    @Test
    void aFlangeInTensionLosesThePlasticReserve() {
        Bars bars = Bars.ofCount(4, 22);

        steps(Beams.uneven(Outline.tee(260, 820, 900, 130), B35).bottomBars(bars), load(310, 0, 200))
                .show("""
                        M0 = 569.034; Q0 = 569.0174; Mcrc = 108.5219; Abt = 106600; acrc = 0.1949417
                        """);
        steps(Beams.uneven(Outline.ibeam(260, 820, 900, 130, 480, 150), B35).bottomBars(bars), load(310, 0, 200))
                .show("""
                        M0 = 569.034; Q0 = 569.0174; Mcrc = 113.767; Abt = 139600; acrc = 0.1912766
                        """);
    }

    /** The tension zone is the uncracked section's in the first, and twice the distance to the bars in the second. */
    @ParameterizedTest
    @CsvSource({"20, 27139.01, 287.9538, 0.1209663", "37, 28000, 297.0892, 0.1393769"})
    void aShallowBeamHasCloserCracks(double cover, double tensionArea, double spacing, double width) {
        Section.Builder shallow = Beams.uneven(Outline.rectangle(250, 230), B35)
                .cover(cover)
                .bottomBars(Bars.ofCount(3, 20))
                .topBars(Bars.NONE)
                .sideBars(Bars.NONE);

        steps(shallow, load(30, 0, 0))
                .show("Abt", tensionArea)
                .show("ls", spacing)
                .show("acrc", width);
    }

    /** Rbt·b is 397.8, so these stirrups lie on either side of 0.25·Rbt·b, and the last two let Qb reach its floor. */
    @ParameterizedTest
    @CsvSource({
        "300, 1989, 131.8707, 118.0991",
        "400, 1989, 131.8707, 88.5743",
        "540, 1319.469, 131.8707, 65.28743",
        "1300, 663, 131.8707, 13.62682"
    })
    void lightStirrupsLowerTheShareOfTheConcrete(double spacing, double projection, double concrete, double stirrups) {
        steps(beam().stirrups(Stirrups.ofDiameter(9, spacing)), load(100, 0, 100))
                .show("C", projection)
                .show("Qb", concrete)
                .show("Qsw", stirrups);
    }

    /** Rbt,ser·α·b²·h is about 39.7 kN·m, with Saint-Venant's α = 0.248 for sides of 2.09 to 1. */
    @Test
    void aWidthOfZeroHoldsUntilTheTorqueCracksTheSection() {
        assertThat(steps(beam(), load(10, 39, 0)).result().number("crack_width"))
                .hasValue(0);
        assertThat(steps(beam(), load(10, 40.5, 0)).result().number("crack_width"))
                .isEmpty();
    }

    /** h0 is the height less 47. */
    @ParameterizedTest
    @CsvSource({
        "B60, 710, 10, 300",
        "B70, 710, 10, 250",
        "B60, 447, 10, 200",
        "B60, 910, 0, 500",
        "B70, 910, 0, 400",
        "B70, 447, 0, 300"
    })
    void theStirrupSpacingFollowsClassDepthAndLoad(String concrete, double height, double torque, double spacing) {
        steps(Beams.uneven(Outline.rectangle(340, height), Concrete.ofClass(concrete)), load(100, torque, 0))
                .show("sw,max", spacing)
                .omit("sw,Q");
    }

    @Test
    void smallSectionsHaveTheirOwnRules() {
        steps(small(150, 149), load(1, 0, 0)).show("sb,max", 200).omit("n", "sw,max");
        steps(small(151, 150), load(1, 0, 0))
                .show("sb,max", 200)
                .show("n,min", 2)
                .show("sw,max", 0.75 * 121);
        steps(small(151, 151), load(1, 0, 0)).show("sb,max", 1.5 * 151).detail("stirrup diameter [10.3.12]", 6.0 / 5);
    }

    private static Section.Builder small(double width, double height) {
        return Section.builder(Outline.rectangle(width, height), B35)
                .cover(20)
                .bottomBars(Bars.ofCount(2, 8))
                .stirrups(Stirrups.ofDiameter(5, 80));
    }

    private static Section.Builder beam() {
        return Beams.uneven(Outline.rectangle(340, 710), B35);
    }

    private static Steps steps(Section.Builder section, Load load) {
        return Steps.of(new Sp63(), section.build(), SETTINGS, load);
    }
}
