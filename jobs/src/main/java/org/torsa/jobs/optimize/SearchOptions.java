package org.torsa.jobs.optimize;

import java.io.Serializable;
import java.util.Optional;
import org.torsa.jobs.numerics.search.Effort;
import org.torsa.jobs.study.StudyNode;

/** The key {@code search}, with its defaults filled in. */
record SearchOptions(long seed, int islands, int population, boolean pareto) implements Serializable {
    static SearchOptions read(StudyNode root) {
        Optional<StudyNode> node =
                root.find("search").map(map -> map.withKeys("seed", "islands", "population", "pareto"));
        return new SearchOptions(
                node.flatMap(map -> map.find("seed")).map(StudyNode::seed).orElse(1L),
                node.flatMap(map -> map.find("islands"))
                        .map(islands -> (int) islands.whole(1, 256))
                        .orElse(Effort.DEFAULT_ISLANDS),
                node.flatMap(map -> map.find("population"))
                        .map(population -> (int) population.whole(4, 1000))
                        .orElse(Effort.DEFAULT_POPULATION),
                node.flatMap(map -> map.find("pareto")).map(StudyNode::flag).orElse(false));
    }
}
