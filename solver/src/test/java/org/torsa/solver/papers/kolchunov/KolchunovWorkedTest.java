package org.torsa.solver.papers.kolchunov;

import org.junit.jupiter.api.Test;
import org.torsa.solver.Steps;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;

/**
 * Lopsided sections under M, T and V, on the design basis. The figures are from a separate script of the manual's six
 * steps, which takes the bars one by one and bisects for the zone and for the load.
 */
class KolchunovWorkedTest {
    private static final Settings SETTINGS = Settings.DEFAULT.with(Kolchunov.STRAIN_FACTOR, 0.85);
    private static final Concrete CONCRETE = Concrete.ofClass("B40");

    /** The struts of its thin top flange need a flatter crack than the bottom has, which lifts the pull. */
    private static final Section BOX = Section.builder(
                    Outline.box(900, 700, 130, 75, 110).withFlangeWidths(1300, 900), CONCRETE)
            .cover(25)
            .stirrups(Stirrups.ofDiameter(14, 50))
            .bottomBars(Bars.ofCount(5, 28))
            .topBars(Bars.ofCount(4, 16))
            .sideBars(Bars.ofCount(2, 12))
            .build();

    /** Its top bars spread into the flange, and are the nearest to a face. */
    private static final Section TEE = Section.builder(Outline.tee(260, 520, 700, 90), CONCRETE)
            .cover(25)
            .hoopWidth(170)
            .stirrups(Stirrups.ofDiameter(10, 80))
            .bottomBars(Bars.ofCount(3, 20))
            .topBars(Bars.ofCount(7, 12))
            .build();

    /** Over-reinforced, with its bars nearest to the sides. */
    private static final Section HEAVY = Section.builder(Outline.rectangle(320, 420), CONCRETE)
            .cover(45)
            .hoopWidth(250)
            .stirrups(Stirrups.ofDiameter(10, 90))
            .bottomBars(Bars.ofCount(4, 32))
            .topBars(Bars.ofCount(2, 12))
            .build();

    @Test
    void aBoxWithUnequalFlangesInBending() {
        solve(BOX, 720, 400, 150).showInOrder("""
                εu=0.002975  a=45  tw=130  bk=770  hk=607.5  λ=0.982252  vF=419.968  vR=541.234  vL=298.702
                τR=4.16334  τL=2.29771  τF=3.81789  τ'F=5.59957  kR=0.585986  kL=0.5  kF=0.5  k'F=0.680611
                N=665.183  Mz=39.2474  σb=15.8185  x=43.9589  Mres=707.222  Mact=707.222
                """).give("""
                utilization=1.01807  mode=bending  zone_depth=43.9589
                """);
    }

    @Test
    void theSameBoxWhenItsTopBarsAreTooWeak() {
        solve(BOX, 1, 400, 150).showInOrder("""
                εu=0.002975  a=45  tw=130  bk=770  hk=607.5  λ=1.05102  vF=449.368  vR=579.123  vL=319.613
                τR=4.4548  τL=2.45856  τF=4.08517  τ'F=5.99158  kR=0.627009  kL=0.5  kF=0.5  k'F=0.908477  N=805.028
                Mz=47.5515  σb=16.6518  x=36.7599  Mres=-1.05102  Mact=-1.05102
                """).give("""
                utilization=0.95146  mode=reverse_bending  zone_depth=36.7599
                """);
    }

    @Test
    void barsInAFlangeResistSidewaysFromInsideTheStirrup() {
        solve(TEE, 30, 12, 130).showInOrder("""
                εu=0.002975  a=41  tw=86.6667  bk=173.333  hk=433.333  λ=2.27567  vF=181.784  vR=523.135  vL=159.566
                τR=4.72329  τL=0.528262  τF=2.09751  τ'F=2.09751  kR=1.7762  kL=0.541776  kF=0.617213  k'F=0.617213
                N=479.008  Mz=31.6498  σb=17.5841  x=30.1136  Mres=31.6498  Mact=31.6498
                """).give("""
                utilization=0.439431  mode=lateral_bending  zone_depth=30.1136
                """);
    }

    @Test
    void aTeeUnderAHoggingMoment() {
        solve(TEE, -90, -14, 30).showInOrder("""
                εu=0.002975  a=41  tw=86.6667  bk=173.333  hk=433.333  λ=1.48307  vF=138.215  vR=189.552  vL=86.878
                τR=1.98969  τL=1.19989  τF=1.59479  τ'F=1.59479  kR=0.643587  kL=0.5  kF=0.5  k'F=0.5  N=95.6445
                Mz=2.95014  σb=17.4555  x=47.7328  Mres=133.476  Mact=133.476
                """).give("""
                utilization=0.674278  mode=bending  zone_depth=47.7328
                """);
    }

    @Test
    void thePullDoesNotRelieveADeepZone() {
        solve(HEAVY, 200, 22, 60).showInOrder("""
                εu=0.002975  a=46  tw=92  bk=228  hk=328  λ=1.54786  vF=227.675  vR=369.248  vL=86.1026  τR=3.35956
                τL=1.5899  τF=2.47473  τ'F=2.47473  kR=1.41042  kL=0.5  kF=0.869655  k'F=0.869655  N=275.229
                Mz=17.8638  σb=17.252  x=210.832  Mres=309.572  Mact=309.572
                """).give("""
                utilization=0.646053  mode=bending  zone_depth=210.832
                """);
    }

    private static Steps solve(Section section, double moment, double torque, double shear) {
        return Steps.of(new Kolchunov(), section, SETTINGS, Load.of(moment * 1e6, torque * 1e6, shear * 1e3));
    }
}
