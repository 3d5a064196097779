package org.torsa.jobs.study.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.section.Duct;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

class DrawnTendonTest {
    /** The box's webs lie from 700 to 1000 mm either side of its axis, and its slabs are 300 mm thick. */
    @ParameterizedTest
    @CsvSource({
        "GROUTED_METAL, 0, 800, -850 850",
        "GROUTED_METAL, 4, 800, -925 -775 775 925",
        "GROUTED_METAL, 4, 1350, -750 -250 250 750",
        "EXTERNAL, 0, 800, -350 350",
        "EXTERNAL, 0, 1700, -850 850"
    })
    void aGroupIsSpreadOverTheWebsTheSlabOrTheCell(Duct.Kind kind, int count, double depth, String places) {
        Section box = Section.builder(Outline.box(2000, 1500, 300), Concrete.ofClass("C40/50"))
                .tendon(Tendon.builder(4000, depth, 1100)
                        .duct(new Duct(kind, 90, count))
                        .build())
                .build();

        List<DrawnTendon> drawn = DrawnTendon.of(box);

        assertThat(drawn)
                .extracting(tendon -> Long.toString(Math.round(tendon.x())))
                .containsExactly(places.split(" ", -1));
        assertThat(drawn).allMatch(tendon -> tendon.depth() == depth && tendon.duct() == 90);
        assertThat(drawn.stream()
                        .mapToDouble(tendon -> Math.PI * tendon.steel() * tendon.steel() / 4)
                        .sum())
                .isCloseTo(4000, within(1e-6));
    }
}
