package org.torsa.jobs.cases;

import static org.torsa.jobs.input.InputException.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.torsa.jobs.input.Decimals;
import org.torsa.jobs.input.Names;
import org.torsa.jobs.table.TableReader;

/** What each column of a table of cases is, and how its cells are read. */
final class TableColumns {
    private static final Set<String> DASHES = Set.of("-", "–", "—");
    private static final Set<String> NOT_AVAILABLE = Set.of("na", "n/a", "null");

    private final TableReader reader;
    private final Set<String> ownNumbers;
    private final Map<String, String> headersByName = new HashMap<>();
    private final List<Field> fields = new ArrayList<>();
    private final List<Source> sources = new ArrayList<>();
    private final List<CaseTable.Carried> carried = new ArrayList<>();
    private final List<Integer> carriedPositions = new ArrayList<>();

    /** Where a field's value comes from: a column, or one part of a column in a {@link Notation}. */
    private record Source(int position, Spelling spelling, int part) {}

    /** {@code ownNumbers} are columns that the caller knows: they are carried under that name, and must hold numbers. */
    TableColumns(TableReader reader, Set<String> ownNumbers) {
        this.reader = reader;
        this.ownNumbers = ownNumbers;
        refuseObjectionable();
        for (int position = 0; position < reader.header().size(); position++) {
            String header = reader.header().get(position);
            Optional<Spelling> spelling = Spelling.of(header);
            if (spelling.isPresent()) {
                List<Field> parts = spelling.get().field().parts();
                for (int part = 0; part < parts.size(); part++) {
                    claim(parts.get(part).name(), header);
                    fields.add(parts.get(part));
                    sources.add(new Source(position, spelling.get(), part));
                }
            } else {
                carry(position, header);
            }
        }
    }

    /** Whether a cell, were it a header, would name something that is read. */
    static boolean isKnown(String cell, Set<String> ownNumbers) {
        boolean hasLetters = cell.chars().anyMatch(Character::isLetter);
        return hasLetters && (Spelling.of(cell).isPresent() || ownNumbers.contains(Spelling.words(cell)));
    }

    /** All in one message, so that one round of editing mends the header. */
    private void refuseObjectionable() {
        List<String> objections = new ArrayList<>();
        for (String header : reader.header()) {
            if (Spelling.of(header).isEmpty() && !ownNumbers.contains(Spelling.words(header))) {
                Headers.objection(header).ifPresent(why -> objections.add("column " + quote(header) + ": " + why));
            }
        }
        if (!objections.isEmpty()) {
            throw reader.error(String.join("\n  ", objections));
        }
    }

    private void carry(int position, String header) {
        String words = Spelling.words(header);
        boolean own = ownNumbers.contains(words);

        String name = own ? words : header;
        claim(Names.normal(name), header);
        carried.add(new CaseTable.Carried(name, own || words.startsWith(Headers.MEASURED)));
        carriedPositions.add(position);
    }

    private void claim(String name, String header) {
        String earlier = headersByName.put(name, header);
        if (earlier != null) {
            throw reader.error("column " + quote(header) + " is repeated: " + quote(earlier) + " gives it too");
        }
    }

    List<Field> fields() {
        return fields;
    }

    /** The carried columns. One stops being numeric at its first cell that is not a number. */
    List<CaseTable.Carried> carried() {
        return carried;
    }

    /** The current row's value of the n-th field; NaN if blank. */
    double value(int n) {
        Source source = sources.get(n);
        Field field = source.spelling().field();
        String text = reader.text(source.position());
        if (text.isEmpty()) {
            return Double.NaN;
        }
        OptionalDouble value = field.isNumeric() ? field.ofNumber(reader.number(source.position())) : field.parse(text);
        if (value.isEmpty()) {
            if (meansNoSuchPart(Names.normal(text), field)) {
                return Double.NaN;
            }
            throw reader.error(field + ": " + field.wrongType(text));
        }
        return field.notation() == null
                ? source.spelling().conversion().apply(value.getAsDouble())
                : Notation.part(value.getAsDouble(), source.part());
    }

    /** Anywhere else such a mark may be a value that is not known, for which a default must not stand in. */
    private static boolean meansNoSuchPart(String mark, Field field) {
        boolean ofSteel = field.name().matches("(bottom|top|side)_(bar|area).*|stirrup.*");
        return Outlines.PARTS.contains(field)
                ? DASHES.contains(mark) || NOT_AVAILABLE.contains(mark)
                : ofSteel && DASHES.contains(mark);
    }

    /** The current row's cell of the n-th carried column; numbers of a numeric column with a decimal point. */
    String carriedText(int n) {
        CaseTable.Carried column = carried.get(n);
        int position = carriedPositions.get(n);
        String text = reader.text(position);
        if (!column.numeric() || text.isEmpty()) {
            return text;
        }
        OptionalDouble number = reader.number(position);
        if (number.isPresent()) {
            return number.equals(Decimals.parse(text)) ? text : Decimals.exact(number.getAsDouble());
        }
        if (ownNumbers.contains(column.name())) {
            throw reader.error(column.name() + ": found " + quote(text) + ", expected a number");
        }
        carried.set(n, new CaseTable.Carried(column.name(), false));
        return text;
    }
}
