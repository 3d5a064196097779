package org.torsa.jobs.study;

import java.util.Optional;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.study.cases.Catalog;
import org.yaml.snakeyaml.nodes.Node;

/**
 * What all the nodes of one YAML file share.
 *
 * @param variables the study's variables, which every one of its spaces of cases has
 */
record Document(InputFile file, String text, Catalog catalog, Optional<Node> variables) {
    /** The text from a node's start to its end. YAML counts in code points. */
    String written(Node node) {
        int start = text.offsetByCodePoints(0, node.getStartMark().getIndex());
        return text.substring(
                start,
                text.offsetByCodePoints(
                        start,
                        node.getEndMark().getIndex() - node.getStartMark().getIndex()));
    }
}
