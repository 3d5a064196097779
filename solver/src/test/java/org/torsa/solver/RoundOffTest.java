package org.torsa.solver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.torsa.solver.codes.Beams;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Status;
import org.torsa.solver.section.Section;

/** What a frame program writes in place of zero gives the results of zero. */
class RoundOffTest {
    @ParameterizedTest
    @MethodSource("org.torsa.solver.Models#all")
    void eachPartOfALoadAndAllOfItMayBeRoundOff(Model model) {
        RandomCases cases = new RandomCases(51);
        for (int i = 0; i < 40; i++) {
            Section section = cases.section();
            Load load = cases.load(section);
            Analysis analysis = model.prepare(section, Settings.DEFAULT);
            for (int kept = 0; kept < 7; kept++) {
                double moment = (kept & 1) == 0 ? 0 : load.moment();
                double torque = (kept & 2) == 0 ? 0 : load.torque();
                double shear = (kept & 4) == 0 ? 0 : load.shear();
                Load noisy =
                        Load.of(moment == 0 ? -3e-5 : moment, torque == 0 ? 7e-7 : torque, shear == 0 ? -2e-9 : shear);

                assertThat(analysis.solve(noisy))
                        .as("%s, %s", section, noisy)
                        .hasToString(
                                analysis.solve(Load.of(moment, torque, shear)).toString());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"response", "truss"})
    void aCurveDropsItTooButKeepsATinyDirection(String name) {
        Model model = Models.named(name);
        Section beam = Beams.ordinary().build();

        assertThat(model.curve(beam, Settings.DEFAULT, Load.of(-1e-6, 30e6, 1e-9)))
                .isEqualTo(model.curve(beam, Settings.DEFAULT, Load.of(0, 30e6, 0)));
        assertThat(model.curve(beam, Settings.DEFAULT, Load.of(0, 0.01, 0)).points())
                .isNotEmpty();
    }

    /** SP 63 has no rule for a box under torque, so its status tells whether the torque was seen. */
    @Test
    void aSmallTorqueThatIsMeantIsKept() {
        Analysis box = Models.named("sp63").prepare(Beams.box().build(), Settings.DEFAULT);

        assertThat(box.solve(Beams.load(3000, 2e-6, 0)).status()).isEqualTo(Status.OK);
        assertThat(box.solve(Beams.load(3000, 4e-6, 0)).status()).isEqualTo(Status.NOT_APPLICABLE);
        assertThat(box.solve(Load.of(0, 1, 0)).status()).isEqualTo(Status.NOT_APPLICABLE);
    }

    @Test
    void theStepsShowWhatWasDropped() {
        Model ec2 = Models.named("ec2");
        Section beam = Beams.ordinary().build();

        Steps.of(ec2, beam, Settings.DEFAULT, Beams.load(90, 4e-12, 20)).showInOrder("M = 90; T = 0; V = 20");
        Steps.of(ec2, beam, Settings.DEFAULT, Beams.load(90, 0, 20)).omit("T");
    }
}
