package org.torsa.jobs.command.validate;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.torsa.jobs.study.cases.CaseSpace;

/**
 * A table of laboratory tests, in memory and on the nominal basis.
 *
 * @param specimens the rows that describe a possible beam under a load
 * @param rejected the other rows
 * @param seriesColumn the column that groups the rows, if there is one
 * @param warnings what the user should be told about how the table was read
 */
public record TestTable(
        List<Specimen> specimens, List<Omission> rejected, Optional<String> seriesColumn, List<String> warnings) {

    /**
     * Reads every row, and leaves the space open.
     *
     * @param groupBy the column that names a beam's series; by default {@code series}, or else {@code source}
     * @throws org.torsa.jobs.io.input.InputException if that column is missing, a measurement is not a number, or no row
     *     can be used
     */
    public static TestTable read(CaseSpace space, Optional<String> groupBy) throws IOException {
        return new TestTableReader(space, groupBy).read();
    }

    /** The specimens whose load is the measured failure load. */
    List<Specimen> failures() {
        return specimens.stream().filter(Specimen::atFailure).toList();
    }

    /** The specimens on which this was measured. */
    List<Specimen> measuring(Deformation deformation) {
        return specimens.stream()
                .filter(specimen -> specimen.measured().containsKey(deformation))
                .toList();
    }

    /** The number of rows, rejected ones included. */
    int size() {
        return specimens.size() + rejected.size();
    }
}
