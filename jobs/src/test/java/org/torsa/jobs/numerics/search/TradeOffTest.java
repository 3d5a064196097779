package org.torsa.jobs.numerics.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.ext.moea.Vec;
import io.jenetics.util.ISeq;
import java.util.List;
import org.junit.jupiter.api.Test;

class TradeOffTest {
    @Test
    void theEndsOfAFrontSurviveAndThenItsLoneliestMember() {
        Genotype<DoubleGene> genes = Genotype.of(DoubleChromosome.of(0, 1));
        ISeq<Phenotype<DoubleGene, Vec<double[]>>> front = ISeq.of(0.0, 0.1, 0.2, 5.0, 9.8, 9.9, 10.0)
                .map(cost -> Phenotype.of(genes, 1, Vec.of(cost, 10 - cost)));

        assertThat(TradeOff.survivors()
                        .select(front, 3, Optimize.MINIMUM)
                        .map(kept -> kept.fitness().data()[0]))
                .containsExactlyInAnyOrder(0.0, 5.0, 10.0);
    }

    @Test
    void theLargestPopulationThatAStudyMayAskForFindsTheFront() {
        // The first variable trades cost for second objective; the second only costs.
        Problem problem = new Problem() {
            @Override
            public int[] variables() {
                return new int[] {30, 100};
            }

            @Override
            public Score score(int[] levels, double toBeat) {
                return new Score(levels[0] + levels[1], 0, 30 - levels[0], 1);
            }
        };
        ScoreCache cache = new ScoreCache(problem);

        List<Candidate> front =
                new TradeOff(cache.candidate(new int[2]), Effort.ofSection(problem, 256, 1000), 1).front(cache);

        assertThat(front).hasSize(30).allMatch(member -> member.levels()[1] == 0);
    }
}
