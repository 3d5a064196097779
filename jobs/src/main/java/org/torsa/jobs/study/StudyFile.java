package org.torsa.jobs.study;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.torsa.jobs.io.input.Encoding;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.cases.Catalog;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads a study file as far as YAML goes. It builds no objects, so a tag in the file cannot run anything. */
public final class StudyFile {
    private static final int MOST_MEGABYTES = 2;
    private static final int DEEPEST_NESTING = 20;
    private static final int MOST_ALIASES = 200;
    private static final String ENCODING = "encoding";
    private static final List<String> EXTENSIONS = List.of(".yaml", ".yml", ".json");

    private StudyFile() {}

    /** Whether the file's name says that it is a study, and not a table. */
    public static boolean isStudy(Location file) {
        return EXTENSIONS.stream().anyMatch(Names.normal(file.name())::endsWith);
    }

    /** The file's name without its extension. */
    public static String name(Location file) {
        return file.name().replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** The top of the file, less the key {@code encoding}, which acts on the tables of every kind of study alike. */
    public static StudyNode read(InputFile file, Catalog catalog) throws IOException {
        file.requireAtMost(MOST_MEGABYTES, "a study");
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(MOST_MEGABYTES * 1_000_000);
        options.setNestingDepthLimit(DEEPEST_NESTING);
        options.setMaxAliasesForCollections(MOST_ALIASES);
        options.setMergeOnCompose(true);
        Node root;
        try (Reader text = Encoding.open(file, Encoding.of(file).charset())) {
            ParserImpl parser = new ParserImpl(new StreamReader(withPlainSpaces(IOUtils.toString(text))), options);
            root = new Composer(parser, new Resolver(), options).getSingleNode();
        } catch (MarkedYAMLException e) {
            throw new InputException(
                    file + ", line " + (e.getProblemMark().getLine() + 1),
                    "not valid YAML: " + InputException.printable(e.getProblem()));
        } catch (YAMLException e) {
            throw new InputException(file.toString(), "not valid YAML, or past a limit: " + e.getMessage());
        }
        if (root == null) {
            throw new InputException(file.toString(), "the file is empty; expected a study");
        }
        return new StudyNode(takeEncoding(file, catalog, root), catalog, root, "", "", StudyNode.lineOf(root));
    }

    private static InputFile takeEncoding(InputFile file, Catalog catalog, Node root) {
        if (!(root instanceof MappingNode keys)) {
            return file;
        }
        Optional<StudyNode> stated = new StudyNode(file, catalog, root, "", "", StudyNode.lineOf(root)).find(ENCODING);
        keys.getValue()
                .removeIf(entry -> entry.getKeyNode() instanceof ScalarNode key
                        && Names.normal(key.getValue()).equals(ENCODING));
        return stated.map(node ->
                        Encoding.named(node.text()).orElseThrow(() -> node.error(Encoding.unknown(node.text()))))
                .map(charset -> new InputFile(file.location(), charset))
                .orElse(file);
    }

    /** YAML takes neither the no-break spaces of pasted text nor tabs, whose depth is plain if nothing else indents. */
    private static String withPlainSpaces(String text) {
        String spaced = text.replace('\u00A0', ' ');
        boolean mixed = Pattern.compile("(?m)^\\t*+ ++[^\\s#]").matcher(spaced).find();
        return mixed
                ? spaced
                : Pattern.compile("(?m)^\\t++")
                        .matcher(spaced)
                        .replaceAll(tabs -> "  ".repeat(tabs.group().length()));
    }
}
