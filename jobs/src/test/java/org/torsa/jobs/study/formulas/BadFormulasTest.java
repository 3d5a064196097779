package org.torsa.jobs.study.formulas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.jobs.Cli;
import org.torsa.jobs.Studies;

/** Each study has the nine lines of {@link Beam} first. A semicolon stands for the end of a line. */
class BadFormulasTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `  top_area_mm2: {formula: 2 * widht_mm}`                       | line 10, column 31 | case.top_area_mm2.formula: unknown name 'widht_mm'; did you mean width_mm?
            `  top_area_mm2: {formula: "2 * widht_mm"}`                     | line 10, column 32 | unknown name
            columns:;  a: >;    1 +;      2 * ec2_utilisation               | line 13, column 11 | did you mean ec2_utilization?
            `  top_area_mm2: {formula: min(1, 2)}`                          | line 10, column 32 | unless that is in quotes
            `  top_area_mm2: {formula: side_area_mm2};  side_area_mm2: {formula: top_area_mm2}` | line 10, column 27 | a cycle: top_area_mm2 needs side_area_mm2 needs top_area_mm2
            `  top_area_mm2: {formula: 1e4 * bar_ratio}`                    | line 10, column 33 | since bar_ratio follows from it
            `  top_area_mm2: {formula: 2 * shape}`                          | line 10, column 31 | shape is a text, where a number belongs
            `  top_area_mm2: {formula: ec2_utilization}`                    | line 10, column 27 | is a result
            `  top_area_mm2: {formula: user_a}`                             | line 10, column 27 | unknown name 'user_a'
            `  top_area_cm2: {formula: 4}`                                  | line 10, column 27 | in its own unit
            `  basis: {formula: 1}`                                         | line 10, column 20 | this field takes a text
            `  ec2.nu_factor: {formula: torque_knm}`                        | line 10, column 28 | cannot follow torque_knm
            `  load_share: 0.5;  top_area_mm2: {formula: moment_knm}`       | line 11, column 27 | the load follows the section
            `  load_share: 0.5;  axial_kn: {formula: -2 * moment_knm}`      | line 11, column 23 | the load follows the section
            `  load_share: 0.5;  top_area_mm2: {of: moment_knm, times: 5}`  | line 11            | the load follows the section
            variables: {bar_ratio: 0.01};formulas: {f: {steps: {a: bar_ratio}}} | line 11, column 27 | give the variable another name
            `  load_share_of: ec2`                                          | line 2             | is given without load_share
            `  load_share: 0.5;  load_share_of: response`                   | line 11            | expected one of
            columns: {a: b, b: a}                                           | line 10, column 14 | cannot form a cycle
            columns: {a: ec2_mode + 1}                                      | line 10, column 14 | ec2_mode is a text
            columns: {a: shape == 'bx'}                                     | line 10, column 14 | did you mean box?
            columns: {width_mm: 1}                                          | line 10, column 21 | another column has this name
            columns: {a.b: 1}                                               | line 10            | a name is a letter and then
            variables: {fy_mpa: 1}                                          | line 10            | a field or a result has this name
            variables: {x: {from: 0, to: 1, count: 3, scale: log}}          | line 10            | must begin above 0
            variables: {x: {from: 1, to: 9, step: 3, scale: log}}           | line 10            | takes a count and no step
            formulas: {f: {steps: {a: b, b: a}}}                            | line 10, column 27 | cannot form a cycle
            formulas: {f: {utilization: g_a}, g: {steps: {a: f_utilization}}} | line 10, column 29 | a cycle: f needs g needs f
            formulas: {f: {coefficients: {gain: 1}, utilization: gian}}     | line 10, column 54 | did you mean gain?
            formulas: {f: {coefficients: {k: high}, utilization: k}}        | line 10            | expected a number
            formulas: {f: {coefficients: {k: 1}, steps: {k: 2}}}            | line 10            | of this name too
            formulas: {f: {coefficients: {k: {value: 3, to: 2}}, utilization: k}} | line 10      | outside its bounds
            formulas: {f: {steps: {twist: 1}}}                              | line 10            | as twist_rad_per_m
            formulas: {f: {steps: {status: 1}}}                             | line 10            | is kept for a result
            formulas: {f: {applies: true}}                                  | line 10            | it gives nothing
            formulas: {f: {utilization: user_span}}                         | line 10, column 29 | unknown name 'user_span'
            formulas: {ec2: {utilization: 1}}                               | line 10            | a model named ec2 already
            formulas: {top: {steps: {flange_mm: 1}}}                        | line 10            | top_flange_mm has the name of another
            formulas: {a: {steps: {x: 1}}, b: {steps: {x: a_x}}, c: {steps: {x: b_x}}, d: {steps: {x: c_x}}} | line 10 | at most 3 formulas
            formulas: nowhere.yaml                                          | line 10            | no such file
            """)
    void aMistakeIsNamedWithItsPlaceBeforeAnythingRuns(String lines, String place, String message) throws IOException {
        new Beam(folder).check(lines.replace(';', '\n') + "\n").assertRefused("study.yaml, " + place, message);
    }

    @Test
    void aTablesTextIsNoNumber() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "moment_knm,user_span\n1,4000\n2,long\n");

        new Beam(folder)
                .check("table: t.csv\ncolumns: {a: user_span}")
                .assertRefused("t.csv, line 3", "user_span: found 'long', expected a number");
        new Beam(folder)
                .check("table: t.csv\ncolumns: {a: user_spam}")
                .assertRefused("line 11, column 14", "did you mean user_span?");
    }

    @Test
    void aMeasuredLoadAndALayoutsLoadAreNoShares() throws IOException {
        Path tests = Files.writeString(
                folder.resolve("t.csv"),
                "shape,width_mm,height_mm,fc_mpa,torque_knm,load_share\nrectangle,200,400,25,10,0.5\n");
        String search =
                "{kind: optimize, choose: {bottom_area_mm2: [500, 900]}, case: {shape: rectangle, width_mm: 200, height_mm: 400, fc_mpa: 25, ";

        Cli.run("validate", tests).assertRefused("cannot be a load_share");
        Cli.run("run", Studies.write(folder, search + "moment_knm: 1, load_share: 0.5}}"), "--dry-run")
                .assertRefused("would make the load follow the layout");
        Cli.run(
                        "run",
                        Studies.write(
                                folder, search + "top_area_mm2: {formula: moment_knm}}, loads: [{moment_knm: 9}]}"),
                        "--dry-run")
                .assertRefused("cannot follow those under loads");
    }
}
