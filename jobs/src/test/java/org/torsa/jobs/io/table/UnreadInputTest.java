package org.torsa.jobs.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.torsa.jobs.Cli;

/** What a table holds and Torsa does not read is named, whatever the table is for. */
class UnreadInputTest {
    private static final String BEAM = "shape: rectangle, width_mm: 350, height_mm: 650, fc_mpa: 35, stirrups: 10/125, "
            + "top_bars: 3d16, bottom_bar_mm: 20";
    private static final String FORCES = "moment_knm,torque_knm\n120,15\n140,25\n90,35\n";

    @TempDir
    Path folder;

    private enum Use {
        CASES("check", "{kind: sweep, table: t.csv, models: ec2, case: {" + BEAM + ", bottom_bar_count: 4}}"),
        TESTS("validate", "{kind: sweep, table: t.csv, models: ec2, case: {" + BEAM + ", bottom_bar_count: 4}}"),
        CALIBRATION("run", "{kind: calibrate, tests: t.csv, model: ec2, case: {" + BEAM + ", bottom_bar_count: 4}}"),
        LOADS("run", "{kind: optimize, loads: t.csv, choose: {bottom_bar_count: [3, 4]}, case: {" + BEAM + "}}");

        final String command;
        final String study;

        Use(String command, String study) {
            this.command = command;
            this.study = study;
        }
    }

    private Cli read(Use use, String table) throws IOException {
        Files.writeString(folder.resolve("t.csv"), table);
        Path study = Files.writeString(folder.resolve("study.yaml"), use.study);
        return Cli.run(use.command, study, use.command.equals("run") ? "--dry-run" : "--format=json");
    }

    @Test
    void aHeaderIsFoundTogetherWithItsUnitsBelowATitle() throws IOException {
        String table = "Edge beam, level 2\nMoment,Torque,Shear\nkN-m,kN-m,tonf\n-75,12,10\n130,8,0\n";

        assertThat(read(Use.CASES, table).jsonRows())
                .extracting("moment_knm", "torque_knm", "shear_kn")
                .containsExactly(tuple(-75.0, 12.0, 98.0665), tuple(130.0, 8.0, 0.0));
        assertThat(read(Use.LOADS, table).assertDone().out()).contains("moment_knm 130, torque_knm 12, shear_kn 98.06");
    }

    @ParameterizedTest
    @EnumSource
    void aTableOfWhichNoColumnIsReadIsRefused(Use use) throws IOException {
        read(use, "Schnittgrößen\nFall;Biegung;Querkraft\nLF1;120,5;40\nLF2;80;55\n")
                .assertRefused("t.csv, line 2", "no column of the table is read", "'Biegung', 'Querkraft'");
        read(use, "120,15\n140,25\n").assertRefused("no column of the table is read");
    }

    @ParameterizedTest
    @EnumSource
    void anExportOfAFrameProgramIsRefusedByItsForces(Use use) throws IOException {
        read(use, """
                        TABLE:  Element Forces - Beams
                        Beam,Output Case,Station,P,V2,T,M3
                        ,,m,tonf,tonf,tonf-m,tonf-m
                        B4,C1,0,2,-8,1.5,-12
                        """)
                .assertRefused("line 2", "'P (tonf)': if this is the axial force, name it axial_tonf", "moment_tonf_m");
    }

    @ParameterizedTest
    @EnumSource
    void aColumnOfNumbersThatNothingUsesIsNamed(Use use) throws IOException {
        String table = "moment_knm,torque_knm,shear_kn,Normalkraft\n120,15,9,700 kN\n140,25,9,700 kN\n90,35,9,700 kN\n";

        assertThat(read(use, table).assertDone().err()).contains("warning: ", "'Normalkraft'");
        assertThat(read(use, table.replace(" kN", "")).assertDone().err()).contains("'Normalkraft'");
        assertThat(read(use, table.replace("Normal", "user_")).assertDone().err())
                .doesNotContain("kraft");
    }

    @ParameterizedTest
    @EnumSource
    void aFieldSetAboveTheHeaderIsNamed(Use use) throws IOException {
        assertThat(read(use, "Job 2291\nCover (mm),45\n" + FORCES).assertDone().err())
                .contains("t.csv, line 2: 'Cover (mm) 45' is outside the table and not read")
                .doesNotContain("Job");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "All beams have a cover of 45 mm",
                "fy = 420 MPa",
                "fyk: 420",
                "Cover to all bars: 50 mm",
                "50 mm cover",
                "Concrete cover (all faces),50,mm",
                "Steel yield strength = 400 MPa",
                "Reinforcement: A400",
                "Cover (mm),fy (MPa)\n50,400",
                "Torque (kNm)\n40",
                ",,Stirrups",
                "Steel grade: B400",
                "Concrete class C25/30",
                "Basis:,nominal",
                "ec2.gamma_c,1.3",
                "Cover (mm),45,fy (MPa),420,fyw (MPa),240"
            })
    void howeverItIsWorded(String title) throws IOException {
        Cli run = read(
                Use.CASES,
                title + "\nid,a,b,c,d,e,f,g,h,i,j,moment_knm,shear_kn,torque_to_moment\n" + "1,".repeat(11)
                        + "120,0,0\n");

        assertThat(run.jsonRows()).extracting("moment_knm").containsExactly(120.0);
        assertThat(run.err()).contains("line 1: ", "outside the table and not read");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Reinforced concrete beams of block 2",
                "Shear and moment in beam B12",
                "Date:,2026-03-04",
                "Span 12 m"
            })
    void anOrdinaryTitleDrawsNoWarning(String title) throws IOException {
        assertThat(read(Use.CASES, title + "\n" + FORCES).assertDone().err()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aRowOfSumsIsNamed(Use use) throws IOException {
        assertThat(read(use, "id,moment_knm\nB1,120\nB2,90\nTotal,210\n")
                        .assertDone()
                        .err())
                .contains("t.csv, line 4: the row 'Total' is read like any other");
    }

    @Test
    void aFootnoteDoesNotPassForAnUnloadedBeamInSilence() throws IOException {
        assertThat(read(Use.CASES, "id,moment_knm\nB1,120\nChecked by AB,\n")
                        .assertDone()
                        .err())
                .contains("t.csv, line 3: the row gives no field");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "A title\n"})
    void tooManyColumnsAreRefusedAsSuch(String title) throws IOException {
        String more = IntStream.range(0, 2003).mapToObj(i -> ",user_" + i).collect(Collectors.joining());

        read(Use.CASES, title + "moment_knm" + more + "\n120" + ",0".repeat(2003) + "\n")
                .assertRefused("past the limit of 2000 columns");
    }
}
