package org.torsa.solver.papers.orlova;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.torsa.solver.material.Concrete;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

/** What the tests of both stepped-bar models share. */
public final class CrackedBeams {
    /** G = 10 000 MPa. */
    public static final Concrete CONCRETE =
            Concrete.ofClass("C20/25").withModulus(25_000).withTensileStrength(2.2);

    /** 300 × 500 with three 20 mm bars at a depth of 450, 100 mm apart. */
    public static final Section BEAM = Section.builder(
                    Outline.rectangle(300, 500), CONCRETE.withModulus(33_000).withTensileStrength(2.9))
            .cover(40)
            .bottomBars(Bars.ofCount(3, 20))
            .build();

    private CrackedBeams() {}

    public static Section plain(Outline outline) {
        return Section.builder(outline, CONCRETE).build();
    }

    public static Settings cracks(Model model, double height, double spacing, double projection) {
        return Settings.DEFAULT
                .with(model.coefficient("crack_height_mm"), height)
                .with(model.coefficient("crack_spacing_mm"), spacing)
                .with(model.coefficient("crack_projection_mm"), projection);
    }

    public static double number(Result result, String name) {
        return result.number(name).orElseThrow(() -> new AssertionError("no " + name + " in " + result));
    }

    /** To the five digits that reference values are good for. */
    public static void expect(Result result, String name, double value) {
        assertThat(number(result, name)).as(name).isCloseTo(value, within(1e-5 * Math.abs(value)));
    }
}
