package org.torsa.solver.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.model.Load;

class TendonTest {
    private static Section with(Tendon.Builder tendon) {
        return Section.builder(Outline.box(1000, 1200, 200), Concrete.ofClass("C40/50"))
                .tendon(tendon.build())
                .build();
    }

    private static void assertRefused(Tendon.Builder tendon, String reason) {
        assertThatThrownBy(() -> with(tendon))
                .isInstanceOf(InvalidSectionException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void whatCannotBeBuiltIsRefusedWithItsReason() {
        assertRefused(Tendon.builder(1000, 1250, 1100), "if it is meant to be external");
        assertRefused(Tendon.builder(1000, -5, 1100), "outside concrete 1200 mm high");
        assertRefused(Tendon.builder(1000, 1170, 1100).duct(new Duct(Duct.Kind.GROUTED_METAL, 80, 2)), "break out");
        assertRefused(
                Tendon.builder(1000, 600, 1100).duct(new Duct(Duct.Kind.GROUTED_METAL, 100, 4)),
                "in 400 mm of concrete");
        assertRefused(
                Tendon.builder(1000, 600, 1100).duct(new Duct(Duct.Kind.GROUTED_METAL, 110, 3)), "a web of 200 mm");
        assertRefused(Tendon.builder(1000, 0.65, 1100), "its depth is in mm");
        assertRefused(Tendon.builder(1000, 600, 1700), "above its yield strength of 1640 MPa");
        assertRefused(Tendon.builder(1000, 600, 900).tensileStrength(1030), "above its tensile strength");
        assertRefused(
                Tendon.builder(1000, 600, 900).bonded(true).duct(new Duct(Duct.Kind.UNBONDED, 20, 0)),
                "said to be bonded");
    }

    @Test
    void anExternalTendonMayLieBelowTheSoffitAndIsUnbonded() {
        Section section = with(Tendon.builder(1000, 1500, 1100).duct(new Duct(Duct.Kind.EXTERNAL, 0, 0)));

        assertThat(section.tendons().get(0).isBonded()).isFalse();
        assertThat(section.turnedOver().tendons().get(0).depth()).isEqualTo(-300);
    }

    @Test
    void aTendonKeepsItsValuesWhenItsBuilderGoesOn() {
        Tendon.Builder builder = Tendon.builder(1000, 600, 1100);
        Tendon level = builder.build();
        builder.slope(5).modulus(200_000);

        assertThat(level.slope()).isZero();
        assertThat(level.modulus()).isEqualTo(195_000);
    }

    @Test
    void thePrimaryEffectsComeOffALoadThatIncludesThem() {
        // P = 1000 kN at 30°, 400 mm below the centroid: 866.025 kN along the axis and 500 kN upwards.
        Section section = with(Tendon.builder(1000, 1000, 1000).slope(30));
        Load load = Load.of(100e6, 7e6, 200e3).withAxial(-900e3).withoutPrestressOf(section);

        assertThat(load.moment()).isCloseTo(100e6 + 866_025.4 * 400, within(10.0));
        assertThat(load.torque()).isEqualTo(7e6);
        assertThat(load.shear()).isCloseTo(700e3, within(1e-6));
        assertThat(load.axial()).isCloseTo(-33_974.6, within(0.1));
        assertThat(section.tendonMassPerLength()).isCloseTo(7.85e-3 / 0.8660254, within(1e-9));
    }
}
