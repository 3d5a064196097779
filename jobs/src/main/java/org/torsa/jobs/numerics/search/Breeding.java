package org.torsa.jobs.numerics.search;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.LineCrossover;
import io.jenetics.Mutator;
import io.jenetics.Selector;
import io.jenetics.UniformCrossover;
import io.jenetics.engine.Engine;
import io.jenetics.util.RandomRegistry;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Generations of layouts, by Jenetics. A gene is a height on its variable, from 0 to 1. */
final class Breeding<C extends Comparable<? super C>> {
    private static final double OFFSPRING = 0.7;
    private static final double SWAPS = 0.4;
    private static final double BLENDS = 0.3;
    private static final double STEPS = 0.35;
    private static final double JUMPS = 0.05;

    static {
        // Jenetics' own default is in a module that Spark's userClassPathFirst hides. Every draw is seeded below.
        System.getProperties().putIfAbsent("io.jenetics.util.defaultRandomGenerator", "Random");
    }

    private final int[] variables;
    private final Engine<DoubleGene, C> engine;

    Breeding(
            int[] variables,
            int population,
            Function<int[], C> fitness,
            Selector<DoubleGene, C> survivors,
            Selector<DoubleGene, C> parents) {
        this.variables = variables;
        // With any other executor, Jenetics draws its random numbers in an order that no seed fixes.
        this.engine = Engine.builder(
                        (Genotype<DoubleGene> genes) -> fitness.apply(levels(variables, genes)),
                        Genotype.of(DoubleChromosome.of(0, 1, variables.length)))
                .minimizing()
                .executor(Runnable::run)
                .populationSize(population)
                .offspringFraction(OFFSPRING)
                .maximalPhenotypeAge(Long.MAX_VALUE)
                .survivorsSelector(survivors)
                .offspringSelector(parents)
                .alterers(
                        new UniformCrossover<>(SWAPS, 0.5),
                        new LineCrossover<>(BLENDS),
                        new Step<>(),
                        new Mutator<>(JUMPS))
                .build();
    }

    /** The population after some generations. Random layouts make up a start that is too small. */
    List<int[]> evolve(List<int[]> start, int generations, long seed) {
        List<Genotype<DoubleGene>> genotypes = start.stream().map(this::genes).toList();
        return RandomRegistry.with(
                new Random(seed),
                random -> engine.stream(genotypes)
                        .limit(generations)
                        .reduce((earlier, later) -> later)
                        .orElseThrow()
                        .genotypes()
                        .map(genes -> levels(variables, genes))
                        .asList());
    }

    private Genotype<DoubleGene> genes(int[] levels) {
        return Genotype.of(DoubleChromosome.of(IntStream.range(0, levels.length)
                .mapToObj(i -> DoubleGene.of((levels[i] + 0.5) / variables[i], 0, 1))
                .toList()));
    }

    private static int[] levels(int[] variables, Genotype<DoubleGene> genes) {
        int[] levels = new int[variables.length];
        for (int i = 0; i < levels.length; i++) {
            levels[i] =
                    Math.min(variables[i] - 1, (int) (genes.chromosome().get(i).doubleValue() * variables[i]));
        }
        return levels;
    }

    /** A short move up or down; Jenetics' own Gaussian step is a quarter of the variable, too long near an optimum. */
    private static final class Step<C extends Comparable<? super C>> extends Mutator<DoubleGene, C> {
        private static final double SPREAD = 0.1;

        Step() {
            super(STEPS);
        }

        @Override
        protected DoubleGene mutate(DoubleGene gene, RandomGenerator random) {
            double height = gene.doubleValue() + SPREAD * random.nextGaussian();
            return gene.newInstance(Math.max(0, Math.min(Math.nextDown(1.0), height)));
        }
    }
}
