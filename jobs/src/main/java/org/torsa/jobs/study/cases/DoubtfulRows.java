package org.torsa.jobs.study.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.table.TableReader;

/** Notes the rows of a table that are read like any other, and may be a heading, a footnote or a sum. */
final class DoubtfulRows {
    private static final Pattern A_SUM =
            Pattern.compile("(?iu)(grand |sub)?(totals?|sum|summe|average|mean|итого|всего):?");

    private long emptyRows;
    private String firstEmptyRow = "";
    private String sum = "";

    /** Looks at the reader's current row. */
    void add(TableReader reader, boolean givesNoField) {
        if (givesNoField && emptyRows++ == 0) {
            firstEmptyRow = reader.place();
        }
        if (sum.isEmpty() && A_SUM.matcher(reader.text(0)).matches()) {
            sum = reader.place() + ": the row " + InputException.quote(reader.text(0))
                    + " is read like any other; if it sums up the rest, remove it";
        }
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (emptyRows > 0) {
            warnings.add(firstEmptyRow + ": the row gives no field, and is a case all the same"
                    + (emptyRows > 1 ? ", as are " + Decimals.grouped(emptyRows - 1) + " more" : "")
                    + "; if it is a heading or a footnote, remove it");
        }
        if (!sum.isEmpty()) {
            warnings.add(sum);
        }
        return warnings;
    }
}
