package org.torsa.solver.papers.karpenko;

import java.util.Locale;
import org.torsa.solver.codes.clauses.Sp63Factors.Strengths;

/** A stress that ends the model's range when it reaches its strength. */
enum StrengthLimit {
    BARS,
    WEB_STIRRUPS,
    FLANGE_STIRRUPS,
    COMPRESSED_ZONE,
    STRUTS;

    private static final StrengthLimit[] ALL = values();

    private final String word = name().toLowerCase(Locale.ROOT);

    /** Its name as a mode. */
    String word() {
        return word;
    }

    /** Stress ÷ strength. */
    double ratio(CornerBarTube tube, WallForces walls, Strengths strengths) {
        return switch (this) {
            case BARS -> Math.max(walls.bottomBars(), walls.topBars()) / strengths.bars();
            case WEB_STIRRUPS -> walls.webStirrups() / strengths.stirrups();
            case FLANGE_STIRRUPS -> Math.max(walls.bottomStirrups(), walls.topStirrups()) / strengths.stirrups();
            case COMPRESSED_ZONE -> walls.strip().compression() / strengths.concrete();
            case STRUTS -> walls.struts() / (tube.softening * strengths.concrete());
        };
    }

    /** The limit that is nearest, or furthest passed. */
    static StrengthLimit governing(CornerBarTube tube, WallForces walls, Strengths strengths) {
        StrengthLimit governing = BARS;
        double greatest = 0;
        for (StrengthLimit limit : ALL) {
            double ratio = limit.ratio(tube, walls, strengths);
            if (ratio > greatest) {
                greatest = ratio;
                governing = limit;
            }
        }
        return governing;
    }

    /** The greatest stress ÷ strength. */
    static double greatestRatio(CornerBarTube tube, WallForces walls, Strengths strengths) {
        double greatest = 0;
        for (StrengthLimit limit : ALL) {
            greatest = Math.max(greatest, limit.ratio(tube, walls, strengths));
        }
        return greatest;
    }
}
