package org.torsa.solver.codes.clauses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.solver.Models;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.material.Steel;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.spi.Declarations;

class Sp63FactorsTest {
    /** B30 has Rb = 17, and A240, A400 and A500 have Rs = 210, 350 and 435. Twice the factors give half of each. */
    @ParameterizedTest
    @CsvSource({
        "1, 240, 17, 210, 210, 170",
        "1, 120, 17, 105, 105, 85",
        "1, 320, 17, 280, 280, 225",
        "1, 600, 17, 522, 400, 300",
        "2, 500, 8.5, 217.5, 200, 150"
    })
    void aFactorScalesTheTabulatedStrength(
            double scale, double yield, double concrete, double bars, double compressed, double stirrups) {
        Model code = Models.named("sp63");
        Settings settings = Settings.DEFAULT
                .with(code.coefficient("gamma_b"), 1.3 * scale)
                .with(code.coefficient("gamma_s"), 1.15 * scale);
        Section section = Section.builder(Outline.rectangle(300, 600), Concrete.ofClass("B30"))
                .steel(Steel.of(yield))
                .build();

        var strengths = new Sp63Factors(new Declarations("sp63", "its factors alone")).strengths(section, settings);

        assertThat(new double[] {
                    strengths.concrete(), strengths.bars(), strengths.compressedBars(), strengths.stirrups()
                })
                .containsExactly(new double[] {concrete, bars, compressed, stirrups}, within(1e-9));
    }
}
