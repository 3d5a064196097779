package org.torsa.jobs.study.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.torsa.jobs.Studies.BEAM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.jobs.Cli;
import org.torsa.jobs.Studies;

/** Whoever takes a hint leaves the numbers as they are, so no hint may lead to another unit. */
class HintsTest {
    @TempDir
    Path folder;

    private Cli table(String header, String cell) throws IOException {
        String text = "shape,width_mm,height_mm,fc_mpa," + header + "\nrectangle,300,600,30," + cell + "\n";
        return Cli.run("check", Files.writeString(folder.resolve("t.csv"), text), "--format=json", "--models=elastic");
    }

    /** By the definitions: 1 in = 25.4 mm, 1 lbf = 4.4482216152605 N, 1 kgf = 9.80665 N. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sheer (tonf)      | shear_tonf     | 10  | shear_kn   | 98.0665
            Sheer (t)         | shear (t)      | 10  | shear_kn   | 98.0665
            Torqe (kip ft)    | torque_kip_ft  | 100 | torque_knm | 135.58179483314004
            moment_max_nm     | moment_nm      | 500 | moment_knm | 0.5
            covr_in           | cover_in       | 1.5 | cover_mm   | 38.1
            Clear cover [cm]  | cover_cm       | 4   | cover_mm   | 40
            fyk (ksi)         | fy_ksi         | 60  | fy_mpa     | 413.68543759010168
            fyk (N/mm²)       | fy_mpa         | 420 | fy_mpa     | 420
            """)
    void aHintKeepsTheWrittenUnit(String wrong, String hint, String cell, String column, double expected)
            throws IOException {
        assertThat(table(wrong, cell).err()).contains("did you mean " + hint + "?");
        assertThat(table(hint, cell).jsonRows().get(0)).containsEntry(column, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shear_ton     | shear_kn   | did you mean shear, with a unit of force
            shear_k       | shear_kn   | did you mean shear (k)?
            moment_kn     | moment_knm | did you mean moment, with a unit of moment
            moment_km     | moment_knm | did you mean moment, with a unit of moment
            Torque (kN/m) | torque_knm | did you mean torque, with a unit of moment
            cover_yd      | cover_mm   | did you mean cover, with a unit of length
            Moment (x10^6 Nmm) | moment_nmm | did you mean moment, with a unit of moment
            Shear (1000 lb) | shear_lb | did you mean shear, with a unit of force
            fcm (MPa)     | fc_mpa?    | characteristic on the design basis
            fyd_mpa       | fy_mpa     | with no safety factor
            Rs (MPa)      | es_mpa     | takes only fc, fct, fy
            Moment        | kN·m, tf   | did you mean moment_knm? Its values must then be in kN·m.
            coverm        | cover_mm   | did you mean cover, with a unit of length
            Mx (т·м)      | moment_knm | its names are moment_т_м, torque_т_м and
            """)
    void aUnitThatIsUnknownOrDoesNotFitIsNotReplaced(String name, String misleading, String message)
            throws IOException {
        for (Cli run :
                new Cli[] {table(name, "1"), Cli.run("check", Studies.write(folder, BEAM + "  " + name + ": 1\n"))}) {
            run.assertRefused(message);
            assertThat(run.err()).doesNotContain(misleading);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            limits: {crack_width_in: 0.012}  | the nearest is crack_width_mm, but its unit differs
            limits: {twist_deg_per_m: 0.2}   | the nearest is twist_rad_per_m, but its unit differs
            girder: {stock_length_ft: 40}    | the nearest is stock_length_m, but its unit differs
            girder: {stock_lenght_m: 12}     | did you mean stock_length_m?
            """)
    void soItIsWithTheOtherKeysOfAStudy(String key, String message) throws IOException {
        Path study = Studies.write(folder, """
                kind: optimize
                case: {shape: rectangle, width_mm: 300, height_mm: 600, fc_mpa: 30, bottom_bar_mm: 20}
                choose: {bottom_bar_count: [2, 3]}
                loads: [{moment_knm: 100}]
                """ + key);

        Cli.run("run", study, "--dry-run").assertRefused(message);
    }
}
