package org.torsa.jobs.optimize;

import static org.torsa.jobs.input.InputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.torsa.jobs.cases.Case;
import org.torsa.jobs.cases.CaseTable;
import org.torsa.jobs.cases.CaseValues;
import org.torsa.jobs.cases.Field;
import org.torsa.jobs.cases.Fields;
import org.torsa.jobs.cases.InvalidCaseException;
import org.torsa.jobs.cases.Spelling;
import org.torsa.jobs.input.Decimals;
import org.torsa.jobs.input.InputException;
import org.torsa.jobs.input.Names;
import org.torsa.jobs.limits.Demand.State;
import org.torsa.jobs.storage.Location;
import org.torsa.jobs.study.Axes;
import org.torsa.jobs.study.StudyNode;

/** Reads the key {@code loads}: a list, or the name of a table. */
final class LoadsBlock {
    static final String STATION = "station_m";
    static final String STATE = "limit_state";
    static final String NAME = "name";

    private static final int MOST_LOADS = 20_000;
    private static final double FURTHEST_STATION = 1e7;
    private static final Map<String, State> STATES =
            Map.of("ultimate", State.ULTIMATE, "uls", State.ULTIMATE, "service", State.SERVICE, "sls", State.SERVICE);

    /** Carried as a note, one of these would turn a girder into a section, or service loads into ultimate ones. */
    private static final Pattern LIKE_STATION = Pattern.compile("(station|chainage|position|distance|x)(_[a-z]{1,2})?");

    private static final Pattern LIKE_STATE = Pattern.compile("state|limit|ls");
    private static final Pattern A_LABEL = Pattern.compile("id|name|note|source|user_.*");
    private static final Pattern A_NUMBER = Pattern.compile("[-−+]?\\d[\\d.,eE+-]*");

    private final Collection<Field> ofTheCase;
    private final List<String> warnings;
    private final List<StatedLoad> loads = new ArrayList<>();

    private LoadsBlock(Collection<Field> ofTheCase, List<String> warnings) {
        this.ofTheCase = ofTheCase;
        this.warnings = warnings;
    }

    /** With no such key, the case's own load is the one ultimate load. Adds to {@code warnings}. */
    static List<StatedLoad> read(StudyNode root, Collection<Field> ofTheCase, List<String> warnings)
            throws IOException {
        if (root.find("loads").isEmpty() && Fields.LOADS.stream().anyMatch(ofTheCase::contains)) {
            return List.of(StatedLoad.of(1, "", State.ULTIMATE, Double.NaN, new CaseValues()));
        }
        StudyNode node = root.get("loads");
        LoadsBlock block = new LoadsBlock(ofTheCase, warnings);
        if (node.isMap() && node.find("table").isPresent()) {
            block.readTable(node.withKeys("table").get("table"));
        } else if (node.isMap() || node.isList()) {
            node.items().forEach(block::readItem);
        } else {
            block.readTable(node);
        }
        return List.copyOf(block.loads);
    }

    private void readItem(StudyNode item) {
        CaseValues values = new CaseValues();
        List<String> known = new ArrayList<>(List.of(STATE, STATION, NAME));
        StatedLoad.FIELDS.forEach(field -> known.add(field.name()));
        item.entries()
                .forEach((key, node) -> Spelling.of(key)
                        .map(Spelling::field)
                        .filter(StatedLoad.FIELDS::contains)
                        .ifPresent(field -> {
                            if (values.has(field)) {
                                throw node.error("repeated key: an earlier one gives " + field + " too");
                            }
                            values.set(field, Axes.single(field, node));
                            known.add(key);
                        }));
        item.withKeys(known.stream().distinct().toArray(String[]::new));
        add(
                item.find(NAME).map(StudyNode::text).orElse(""),
                item.find(STATE).map(StudyNode::text).orElse("ultimate"),
                item.find(STATION).map(StudyNode::number).orElse(Double.NaN),
                values,
                item::error);
    }

    private void readTable(StudyNode node) throws IOException {
        Location file = node.location();
        if (!file.exists()) {
            throw node.error("no such file: " + InputException.printable(file.toString()));
        }
        try (CaseTable table = CaseTable.read(file, Set.of(STATION));
                CaseTable.Cursor rows = table.cursor()) {
            List<String> carried = columns(table);
            Set<Integer> numeric = new TreeSet<>();
            CaseValues values = new CaseValues();
            for (long row = 0; row < table.size(); row++) {
                rows.read(row, values);
                StringJoiner name = new StringJoiner(" ");
                String state = "ultimate";
                double station = Double.NaN;
                for (int i = 0; i < carried.size(); i++) {
                    String cell = rows.carried(i);
                    if (carried.get(i).equals(STATE)) {
                        state = cell;
                    } else if (carried.get(i).equals(STATION)) {
                        station = Decimals.parse(cell)
                                .orElseThrow(() -> new InputException(rows.place(), STATION + " is blank"));
                    } else if (!cell.isEmpty()) {
                        name.add(cell);
                        if (A_NUMBER.matcher(cell).matches()
                                && !A_LABEL.matcher(carried.get(i)).matches()) {
                            numeric.add(i);
                        }
                    }
                }
                add(name.toString(), state, station, values, message -> new InputException(rows.place(), message));
            }
            numeric.forEach(column -> warnOfUnreadForce(table, column));
        }
    }

    /** A force may be left out, so nothing else would show that its column has a name that Torsa does not know. */
    private void warnOfUnreadForce(CaseTable table, int column) {
        Set<Field> stated = new HashSet<>(table.fields());
        stated.addAll(ofTheCase);
        if (stated.contains(Fields.TORQUE_TO_MOMENT)) {
            stated.add(Fields.TORQUE);
        }
        List<String> missing = Stream.of(Fields.MOMENT, Fields.TORQUE, Fields.SHEAR)
                .filter(force -> !stated.contains(force))
                .map(Field::name)
                .toList();
        if (!missing.isEmpty()) {
            warnings.add(table.source() + ": the numbers in column "
                    + quote(table.carried().get(column).name()) + " only name the loads, which have no "
                    + String.join(" and no ", missing)
                    + "; if it is a force, rename it, and if not, begin its name with user_");
        }
    }

    /** The names of the columns that are not fields, after refusing any that would be ignored to ill effect. */
    private static List<String> columns(CaseTable table) {
        String place = table.source() + ", header";
        for (Field field : table.fields()) {
            if (!StatedLoad.FIELDS.contains(field)) {
                throw new InputException(
                        place,
                        field + " is not a load; the section is stated under case, and is the same for all loads");
            }
        }
        List<String> names = table.carried().stream()
                .map(column -> Spelling.words(column.name()))
                .toList();
        for (String name : names) {
            Optional<String> meant = LIKE_STATION.matcher(name).matches()
                    ? Optional.of(STATION)
                    : LIKE_STATE.matcher(name).matches()
                            ? Optional.of(STATE)
                            : Names.nearMiss(name, List.of(STATION, STATE));
            if (meant.isPresent() && !names.contains(meant.get())) {
                throw new InputException(
                        place,
                        "column " + quote(name) + ": did you mean " + meant.get()
                                + "? If not, begin its name with user_");
            }
        }
        return names;
    }

    private void add(
            String name, String word, double station, CaseValues values, Function<String, InputException> error) {
        State state = STATES.get(Names.normal(word));
        if (state == null) {
            throw error.apply(STATE + ": found " + quote(word) + ", expected ultimate or service");
        }
        if (loads.size() == MOST_LOADS) {
            throw error.apply("a study may have " + Decimals.grouped(MOST_LOADS) + " loads at most; give envelopes");
        }
        if (!loads.isEmpty()
                && Double.isNaN(station) != Double.isNaN(loads.get(0).station())) {
            throw error.apply("only some loads have a " + STATION + "; give it for all or for none");
        }
        if (Math.abs(station) > FURTHEST_STATION) {
            throw error.apply(STATION + ": found " + Decimals.exact(station) + ", expected a distance in metres");
        }
        for (Field field : Fields.LOADS) {
            if (values.has(field) && ofTheCase.contains(field)) {
                throw error.apply(field + " is also stated for the case; state it in one place");
            }
        }
        if (Fields.LOADS.stream().noneMatch(field -> values.has(field) || ofTheCase.contains(field))) {
            throw error.apply("the load has no " + Fields.MOMENT + ", " + Fields.TORQUE + " or " + Fields.SHEAR);
        }
        try {
            Case.load(values);
        } catch (InvalidCaseException e) {
            throw error.apply(String.valueOf(e.getMessage()));
        }
        loads.add(StatedLoad.of(loads.size() + 1, name, state, station + 0.0, values));
    }
}
