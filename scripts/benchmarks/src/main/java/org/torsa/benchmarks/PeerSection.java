package org.torsa.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.torsa.solver.Models;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Section;

/** A section as {@code peers/bending.py} reads it. */
final class PeerSection {
    private PeerSection() {}

    /** With its resistance by {@code ec2} to a sagging moment at an axial force. */
    static Map<String, Object> of(Section section, double axial) {
        return Map.of(
                "rings", section.outline().edges(),
                "centroid", section.outline().centroidDepth(),
                "bars",
                        Stream.of(section.bottomBars(), section.topBars(), section.sideBars())
                                .flatMap(group -> group.bars().stream())
                                .toList(),
                "tendons",
                        section.tendons().stream()
                                .map(tendon -> List.of(tendon.area(), tendon.depth(), tendon.stress()))
                                .toList(),
                "fck", section.concrete().strength(),
                "fyk", section.steel().barYield(),
                "axial", axial,
                "moment",
                        Models.named("ec2")
                                .prepare(section, Settings.DEFAULT)
                                .solve(Load.of(1e6, 0, 0).withAxial(axial))
                                .number("moment_resistance")
                                .orElseThrow());
    }
}
