package org.torsa.jobs.command.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.torsa.jobs.Cli;
import org.torsa.solver.model.Model;

/** A user's jar with one model, {@code lever}. */
final class ModelJar {
    /** The model resists 400 kN·m here. */
    static final String STUDY = """
            kind: sweep
            models: [lever, doubled]
            formulas: {doubled: {utilization: 2 * lever_utilization}}
            case: {shape: rectangle, width_mm: 300, height_mm: 1000, fc_mpa: 30, bottom_area_mm2: 1000, moment_knm: [100, 200]}
            """;

    private ModelJar() {}

    static Path build(Path folder, double share) throws IOException {
        Path source = Files.writeString(folder.resolve("Lever.java"), """
                package my;

                import org.torsa.solver.model.*;
                import org.torsa.solver.section.Section;
                import org.torsa.solver.spi.*;

                public final class Lever extends DeclaredModel {
                    private static final Declarations MODEL = new Declarations("lever", "bars on a lever");
                    private static final Output UTILIZATION = MODEL.utilization();

                    public Lever() {
                        super(MODEL);
                    }

                    @Override
                    protected Analysis analyse(Section section, Settings settings, Trace trace) {
                        double resistance = 500 * section.bottomBars().area() * %s * section.outline().height();
                        return load -> MODEL.result().set(UTILIZATION, load.moment() / resistance).ok();
                    }
                }
                """.formatted(share));
        Path classes = folder.resolve("classes");
        Path jar = folder.resolve("my models.jar");
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve(Model.class.getName()),
                "my.Lever\n");
        tool("javac", "-cp", Cli.ROOT.resolve("jobs/target/torsa.jar"), "-d", classes, source);
        tool("jar", "--create", "--file", jar, "-C", classes, ".");
        return jar;
    }

    private static void tool(String name, Object... args) {
        String[] words = Stream.of(args).map(Object::toString).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
                .isZero();
    }
}
