package org.torsa.jobs.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.torsa.jobs.io.input.Conversion;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.io.input.NumberWithUnit;
import org.torsa.jobs.io.input.WrittenUnit;

/**
 * The cells of a header, each with its unit: from a row of units below it, as frame programs export, or from its values.
 *
 * @param unitInCells the columns whose unit stands nowhere but in their values
 * @param disagreement a unit in the row of units that is not the one in the name above it
 */
record ColumnNames(List<String> names, boolean hasUnitsRow, BitSet unitInCells, Optional<String> disagreement) {
    private static final Set<String> NO_UNIT = Set.of("", "text", "unitless", "pcs", "шт");

    static ColumnNames of(Grid.Line header, List<Grid.Line> below, Predicate<String> isKnown) {
        Optional<ColumnNames> joined =
                below.stream().findFirst().flatMap(units -> withUnitsRow(header, units, isKnown));
        List<String> names = new ArrayList<>(joined.map(ColumnNames::names).orElse(header.cells()));
        List<Grid.Line> values = below.subList(joined.isPresent() ? 1 : 0, below.size());
        BitSet unitInCells = new BitSet();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            Optional<String> withUnit = firstUnit(values, i)
                    .map(unit -> name + " (" + unit + ")")
                    .filter(longer -> !isKnown.test(name) && isKnown.test(longer));
            names.set(i, withUnit.orElse(name));
            unitInCells.set(i, withUnit.isPresent());
        }
        return new ColumnNames(names, joined.isPresent(), unitInCells, joined.flatMap(ColumnNames::disagreement));
    }

    /** Of the column's first value, passing over blanks, dashes and zeros, which need no unit. */
    private static Optional<String> firstUnit(List<Grid.Line> values, int position) {
        return values.stream()
                .map(row -> row.cell(position))
                .filter(cell -> cell.length() > 1)
                .findFirst()
                .flatMap(NumberWithUnit::of)
                .map(NumberWithUnit::unit);
    }

    private static Optional<ColumnNames> withUnitsRow(Grid.Line header, Grid.Line units, Predicate<String> isKnown) {
        List<String> names = new ArrayList<>();
        String disagreement = null;
        boolean servesAKnownName = false;
        boolean anyKnown = false;
        int unitCount = 0;
        for (int i = 0; i < header.cells().size(); i++) {
            String name = header.cell(i);
            String unit = units.cell(i).replaceAll("^[(\\[]|[)\\]]$", "");
            boolean isUnit = WrittenUnit.of(unit).isPresent() || unit.startsWith("1/");
            if (!isUnit && unit.matches(".?\\d.*")) {
                return Optional.empty();
            }
            boolean known = isKnown.test(name);
            anyKnown |= known;
            unitCount += isUnit ? 1 : 0;
            String joined = name + " (" + unit + ")";
            // A name that is merged with the cell below it stands in both rows.
            if (name.isEmpty()
                    || NO_UNIT.contains(Names.words(unit))
                    || units.cell(i).equals(name)) {
                names.add(name);
            } else if (endsInUnit(name, unit)) {
                names.add(name);
                servesAKnownName |= known;
            } else if (known && !isKnown.test(joined)) {
                names.add(name);
                disagreement = InputException.quote(unit) + " under " + InputException.quote(name);
            } else {
                names.add(joined);
                servesAKnownName |= isKnown.test(joined);
            }
        }
        // A table with no known name is refused, and its units let the message say what its columns are.
        return servesAKnownName || (!anyKnown && unitCount > 1)
                ? Optional.of(new ColumnNames(names, true, new BitSet(), Optional.ofNullable(disagreement)))
                : Optional.empty();
    }

    /** The whole unit must be there: "m" under width_mm is another unit. */
    private static boolean endsInUnit(String name, String unit) {
        String words = Names.words(name);
        for (int cut = words.indexOf('_'); cut > 0; cut = words.indexOf('_', cut + 1)) {
            String ending = words.substring(cut + 1);
            if (ending.equals(Names.words(unit))
                    || Conversion.between(ending, unit).equals(Optional.of(Conversion.NONE))) {
                return true;
            }
        }
        return false;
    }
}
