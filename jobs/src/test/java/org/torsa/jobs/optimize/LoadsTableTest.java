package org.torsa.jobs.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadsTableTest {
    @TempDir
    Path folder;

    private OptimizeStudy read(String rows) throws IOException {
        Files.writeString(folder.resolve("forces.csv"), rows.replace('/', '\n'));
        return Studied.read(folder, """
                kind: optimize
                case: {shape: rectangle, width_mm: 300, height_mm: 600, concrete: C30/37, bottom_bar_mm: 20}
                choose: {bottom_bar_count: [2, 3, 4]}
                loads: forces.csv
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Station (ft),moment_knm/0,1/25,2        | 7.62
            station_mm,moment_knm/0,1/7620,2        | 7.62
            Station,Moment/cm,kNm/0,1/762,2         | 7.62
            Station,moment_knm/0,1/7620 mm,2        | 7.62
            station_m,moment_knm/0,1/300 in,2       | 7.62
            """)
    void aStationIsReadInAnyUnitOfLength(String rows, double end) throws IOException {
        assertThat(read(rows).girder().stations()).containsExactly(0.0, end);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Member,station_m,moment_knm/A,0,1/A,5,2/B,0,2/B,4,1           | 'A' begins at 0 m, before 'B' ends at 4 m
            Story,Beam,station_m,moment_knm/2,B1,0,1/2,B1,5,2/3,B1,0,1/3,B1,5,2 | in column 'Story'
            Elem No,station_m,moment_knm/1,0,1/1,5,2/2,4.5,2/2,9,1        | '2' begins at 4.5 m, before '1' ends at 5 m
            P,moment_knm,torque_knm,shear_kn/0,1,1,1/-450,1,1,1           | line 3: column 'P' holds a force
            Beam mark,station_m,moment_knm/A,0,1/A,5,2/B,0,2/B,5,1 | before 'A' ends at 5 m; measure
            Mt,moment_knm/12,1                                            | column 'Mt' holds a force
            x (ft),moment_knm/0,1/5,2                                     | did you mean station_ft?
            Station (yd),moment_knm/0,1/5,2                               | station, with a unit of length
            """)
    void whatWouldGiveAnotherGirderIsRefused(String rows, String message) {
        assertThatThrownBy(() -> read(rows)).hasMessageContaining(message);
    }

    @Test
    void membersThatFollowOneAnotherAreOneGirder() throws IOException {
        OptimizeStudy study = read("Frame,Load case,station_m,moment_knm/2,1,5,2/2,1,9,1/1,1,0,1/1,1,5,2/1,2,0,3");

        assertThat(study.girder().stations()).containsExactly(0.0, 5.0, 9.0);
        assertThat(study.warnings()).isEmpty();
        assertThat(read("user_frame,station_m,moment_knm/1,0,1/1,5,2/2,0,1/2,5,3")
                        .loads())
                .hasSize(4);
    }

    @Test
    void aLabelThatMayNameMembersOrADurationDrawsAWarning() throws IOException {
        assertThat(read("Label,station_m,moment_knm/B1,0,1/B1,6,2/B2,0,2/B2,6,1")
                        .warnings())
                .singleElement()
                .asString()
                .contains("'Label'", "taken as loads on the same length of girder");
        assertThat(read("Duration,moment_knm/long,90").warnings())
                .singleElement()
                .asString()
                .contains("load_duration");
    }

    @Test
    void roundOffIsNoOverlapAndNoForce() throws IOException {
        assertThat(read("Frame,P,station_m,moment_knm/1,1.2E-13,0,1/1,0,3.3000000000000003,2/2,0,3.3,2/2,0,6,1")
                        .loads())
                .hasSize(4);
    }

    @Test
    void serviceLoadsThatAreTakenAsUltimateDrawAWarning() throws IOException {
        assertThat(read("Combination,moment_knm/ULS 1,90/SLS 1,60").warnings())
                .singleElement()
                .asString()
                .contains("'Combination' speaks of service loads", "every load is ultimate");
    }
}
