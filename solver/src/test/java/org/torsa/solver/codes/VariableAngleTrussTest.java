package org.torsa.solver.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class VariableAngleTrussTest {
    @Test
    void theBestAngleIsTheLeastOfAFineGrid() {
        SplittableRandom random = new SplittableRandom(3);
        Set<Mode> met = EnumSet.noneOf(Mode.class);
        for (int i = 0; i < 2000; i++) {
            boolean withStruts = random.nextBoolean();
            Chords chords = new Chords(random.nextDouble(0.5, 2), random.nextDouble(0.5, 2), sometimes(random), 1, 0);
            double pull = sometimes(random) / 2;
            double above = random.nextBoolean() ? pull : pull * random.nextDouble(0.5, 1.5);
            VariableAngleTruss truss = new VariableAngleTruss(
                    chords,
                    sometimes(random),
                    pull,
                    above,
                    random.nextBoolean() ? above : above * sometimes(random),
                    random.nextDouble(0.01, 2),
                    withStruts ? 0 : sometimes(random),
                    withStruts ? random.nextDouble() : 0);
            double leastCot = withStruts ? 1 : 0.6;
            double grid = Double.POSITIVE_INFINITY;
            for (int step = 0; step <= 1000; step++) {
                grid = Math.min(
                        grid,
                        truss.at(leastCot + (2.5 - leastCot) * step / 1000).utilization());
            }
            Check best = truss.best(leastCot, 2.5);
            met.add(best.mode());

            assertThat(best.utilization()).as("%s", truss).isBetween(grid * 0.996, grid * (1 + 1e-12));
            assertThat(truss.at(best.cotTheta()).utilization()).isCloseTo(best.utilization(), withinPercentage(1e-6));
        }
        assertThat(met).hasSize(6);
    }

    private static double sometimes(SplittableRandom random) {
        return random.nextInt(5) == 0 ? 0 : random.nextDouble();
    }
}
