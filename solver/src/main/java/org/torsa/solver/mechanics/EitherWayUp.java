package org.torsa.solver.mechanics;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/**
 * Work done once for a section upright and once for it turned over, each when first needed, so that a model is written
 * for a sagging moment alone. Two threads may both do the work; they get equal values.
 */
public final class EitherWayUp<T> {
    private final Section section;
    private final Function<Section, T> work;
    private final boolean restsTurnedOver;
    private volatile @Nullable T upright;
    private volatile @Nullable T turnedOver;

    /** Holds {@code work} back until a moment asks for it. */
    public EitherWayUp(Section section, Function<Section, T> work) {
        this.section = section;
        this.work = work;
        this.restsTurnedOver = isTopHeavy(section);
    }

    /**
     * Whether this moment is solved on the section turned over. With no moment the heavier chord goes to the bottom, so
     * that a section and its mirror image give the same result.
     */
    public boolean turnsOver(double moment) {
        return moment < 0 || (moment == 0 && restsTurnedOver);
    }

    /** The work for the section with the face that this moment stretches at the bottom. */
    public T under(double moment) {
        if (turnsOver(moment)) {
            T done = turnedOver;
            if (done == null) {
                done = work.apply(section.turnedOver());
                turnedOver = done;
            }
            return done;
        }
        T done = upright;
        if (done == null) {
            done = work.apply(section);
            upright = done;
        }
        return done;
    }

    private static boolean isTopHeavy(Section section) {
        double aboveMiddle = 0;
        for (Tendon tendon : section.tendons()) {
            aboveMiddle += tendon.area()
                    * tendon.yieldStrength()
                    / section.steel().barYield()
                    * Math.signum(section.outline().height() / 2 - tendon.depth());
        }
        double[] top = {
            section.topBars().area() + aboveMiddle,
            section.topBars().diameter(),
            -section.outline().topWidth(),
            -section.outline().topFlange()
        };
        double[] bottom = {
            section.bottomBars().area(),
            section.bottomBars().diameter(),
            -section.outline().bottomWidth(),
            -section.outline().bottomFlange()
        };
        return Arrays.compare(top, bottom) > 0;
    }
}
