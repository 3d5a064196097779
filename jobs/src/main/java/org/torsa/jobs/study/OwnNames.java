package org.torsa.jobs.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.torsa.jobs.formula.Formula;
import org.torsa.jobs.formula.Name;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.study.cases.CaseTable;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Derived;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.OwnNumber;
import org.torsa.jobs.study.formulas.Definition;

/** Gathers what a study adds to its catalog: its variables, its formula models, and the table's columns that formulas read. */
final class OwnNames {
    static final String VARIABLES = "variables";
    static final String FORMULA = "formula";

    private OwnNames() {}

    /** The catalog of the node, with what the study at that node adds. */
    static Catalog addedTo(StudyNode root) throws IOException {
        Catalog catalog = root.catalog();
        List<OwnNumber> variables = new ArrayList<>();
        root.find(VARIABLES)
                .ifPresent(block -> FormulasBlock.named(block).forEach((name, node) -> {
                    if (catalog.hasColumn(name)
                            && catalog.field(name).filter(Field::isOwnNumber).isEmpty()) {
                        throw node.error("a field or a result has this name; a field goes under case");
                    }
                    variables.add(new OwnNumber(name));
                }));
        Optional<StudyNode> block = root.find(FormulasBlock.KEY);
        List<Definition> definitions = block.isPresent() ? FormulasBlock.read(block.get()) : List.of();
        Stream.concat(Definition.in(catalog).stream(), definitions.stream())
                .flatMap(Definition::outerNames)
                .filter(name -> variables.contains(new OwnNumber(name.text()))
                        && Arrays.stream(Derived.values())
                                .anyMatch(each -> each.word().equals(name.text())))
                .findFirst()
                .ifPresent(name -> {
                    throw name.error(
                            name.text()
                                    + " is both a variable of the study and a property of the section; give the variable another name");
                });

        List<Formula> others = new ArrayList<>();
        root.find("columns").map(FormulasBlock::formulas).ifPresent(columns -> others.addAll(columns.values()));
        addFormulasOfFields(root.find(VARIABLES), others);
        addFormulasOfFields(root.find("case"), others);
        addFormulasOfFields(
                root.find("reliability").filter(StudyNode::isMap).flatMap(node -> node.find("case")), others);
        if (variables.isEmpty() && definitions.isEmpty() && others.isEmpty()) {
            return catalog;
        }
        Set<String> columns =
                root.find("columns").map(node -> node.entries().keySet()).orElse(Set.of());
        return with(
                catalog,
                variables,
                definitions,
                others.stream()
                        .flatMap(formula -> formula.names().stream())
                        .filter(name -> !columns.contains(name.text())));
    }

    /** A {@code user_} name that stands for a number makes a table read that column as numbers. */
    static Catalog with(
            Catalog catalog, List<OwnNumber> variables, List<Definition> definitions, Stream<Name> otherNames) {
        Stream<OwnNumber> ofTables = Stream.concat(definitions.stream().flatMap(Definition::outerNames), otherNames)
                .filter(name -> isOfATable(name) && definitions.stream().noneMatch(model -> model.gives(name.text())))
                .map(name -> new OwnNumber(name.text()));
        return catalog.with(Stream.concat(variables.stream(), ofTables).toList(), definitions);
    }

    /** Refuses the first of these names that stands for a table's column which the study does not have. */
    static void requireStated(
            Stream<Name> names, Catalog catalog, Collection<Field> stated, List<CaseTable.Carried> carried) {
        names.filter(OwnNames::isOfATable)
                .filter(name -> catalog.field(name.text())
                        .filter(field -> field.isOwnNumber() && !stated.contains(field))
                        .isPresent())
                .findFirst()
                .ifPresent(name -> {
                    throw name.unknown(Stream.concat(
                                    carried.stream().map(column -> Names.words(column.name())),
                                    stated.stream().filter(Field::isOwnNumber).map(Field::name))
                            .toList());
                });
    }

    private static boolean isOfATable(Name name) {
        return name.word() == null
                && name.text().startsWith(OwnNumber.OF_A_TABLE)
                && !name.text().contains(".");
    }

    private static void addFormulasOfFields(Optional<StudyNode> block, List<Formula> into) {
        if (block.isPresent() && block.get().isMap()) {
            for (StudyNode value : block.get().entries().values()) {
                if (value.isMap() && value.find(FORMULA).isPresent()) {
                    into.add(value.get(FORMULA).formula());
                }
            }
        }
    }
}
