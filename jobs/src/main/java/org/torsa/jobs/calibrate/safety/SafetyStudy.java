package org.torsa.jobs.calibrate.safety;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.compute.phases.Phases;
import org.torsa.jobs.numerics.fit.AnnexD;
import org.torsa.jobs.numerics.fit.Estimate;
import org.torsa.jobs.numerics.fit.Unknown;
import org.torsa.jobs.numerics.reliability.Distribution;
import org.torsa.jobs.study.StudyNode;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;

/** The {@code reliability} block of a calibration. */
public final class SafetyStudy {
    /** The keys of the block. */
    public static final List<String> KEYS = List.of(
            "target",
            "find",
            "case",
            "table",
            "sample",
            "weight_by",
            "load_ratios",
            "load_ratio_weights",
            "load_factors",
            "variables",
            "samples");

    private final Catalog catalog;
    private final String model;
    private final DesignSpace designs;
    private final List<Unknown> unknowns;
    private final double target;
    private final int samples;
    private final LoadFactors loadFactors;
    private final Map<Variable, Scatter> scatters = new EnumMap<>(Variable.class);
    private final boolean statesModelError;
    private final List<Variable> idle;

    /**
     * Reads the block, and checks that the model can assess at least one case.
     *
     * @param space from the block's own {@code case}, {@code table} and {@code sample}
     * @param inherited coefficients that hold for every case that does not state them
     */
    public SafetyStudy(StudyNode node, String model, CaseSpace space, CaseValues inherited, List<Unknown> unknowns)
            throws IOException {
        this.catalog = inherited.catalog();
        this.model = model;
        this.unknowns = unknowns;
        this.target = node.find("target").map(value -> value.number(0.5, 8)).orElse(3.8);
        this.samples = node.find("samples")
                .map(value -> value.whole(0, 10_000_000))
                .orElse(2000L)
                .intValue();
        this.loadFactors = node.find("load_factors").map(LoadFactors::read).orElse(LoadFactors.EUROCODE);
        if (samples > 0 && samples < 100) {
            throw node.get("samples").error("found " + samples + ", expected at least 100, or 0 for no check");
        }
        Optional<StudyNode> variables = node.find("variables")
                .map(map -> map.withKeys(
                        Arrays.stream(Variable.values()).map(Variable::key).toArray(String[]::new)));
        for (Variable variable : Variable.values()) {
            Scatter usual = variable.defaultScatter();
            scatters.put(
                    variable,
                    variables
                            .flatMap(map -> map.find(variable.key()))
                            .map(usual::changedBy)
                            .orElse(usual));
        }
        Optional<StudyNode> modelError = variables.flatMap(map -> map.find(Variable.MODEL_ERROR.key()));
        modelError.filter(StudyNode::isMap).ifPresent(SafetyStudy::requireWhole);
        this.statesModelError = modelError.isPresent();
        if (statesModelError && scatters.values().stream().allMatch(Scatter::isFixed)) {
            throw node.get("variables").error("every variable is fixed; at least one must be random");
        }
        this.designs = DesignSpace.read(node, space, inherited);
        requireOneUsable(node);
        this.idle = Arrays.stream(Variable.values())
                .filter(variable -> variables
                        .flatMap(map -> map.find(variable.key()))
                        .filter(StudyNode::isMap)
                        .isPresent())
                .filter(variable -> designs.situations().stream().noneMatch(situation -> situation.has(variable)))
                .toList();
    }

    /** Whether the study gives the model error itself, and so needs none from tests. */
    public boolean statesModelError() {
        return statesModelError;
    }

    /** The number of cases times that of load ratios. */
    public int size() {
        return designs.situations().size();
    }

    /** What is allowed, but probably not meant. */
    public List<String> warnings() {
        boolean foreign = List.of("aci318", "sp63").contains(model) && loadFactors.equals(LoadFactors.EUROCODE);
        List<String> warnings = new ArrayList<>();
        if (foreign) {
            warnings.add("the load factors are EN 1990's 1.35 and 1.5; " + model + " has its own, for load_factors");
        }
        idle.forEach(
                variable -> warnings.add("the variable " + variable.key() + " does nothing, since no case has it"));
        return warnings;
    }

    /** About how long one core will take, from a few of the analyses. */
    public double seconds() {
        Map<Variable, Scatter> typical = withModelError(Scatter.ofBias(Distribution.LOGNORMAL, 1, 0.15));
        Assessor assessor = assessor(designs.situations(), typical, 1);
        int runs = 0;
        long start = System.nanoTime();
        for (; runs < 200 && (runs == 0 || System.nanoTime() - start < 1e9); runs++) {
            // 7919 is prime, so the runs are spread over the space.
            Safety unused = assessor.assess((int) (7919L * runs % size()), starts(), 0);
        }
        double analysis = (System.nanoTime() - start) / 1e9 / runs;
        // An analysis solves the section about 150 times; a search is about four rounds, each as dear as three.
        double sampling = samples / 150.0;
        return size() * analysis * (unknowns.isEmpty() ? 1 + sampling : 13 + 2 * sampling);
    }

    /**
     * Assesses the situations, finds the factors, and assesses them again.
     *
     * @param fitted coefficients that the fit to the tests has set
     * @param tested the model's error on the tests, with those coefficients; may be null if {@link #statesModelError}
     */
    public SafetyResults run(Map<Field, Double> fitted, @Nullable AnnexD tested, long seed, Phases phases)
            throws IOException {
        Map<Variable, Scatter> used = tested == null ? scatters : withModelError(modelError(tested));
        List<Situation> situations = designs.with(fitted);
        Assessor assessor = assessor(situations, used, seed);
        List<Safety> before = assessAll(assessor, starts(), samples, phases);
        List<Estimate> estimates = List.of();
        List<Safety> after = List.of();
        if (!unknowns.isEmpty()) {
            estimates = FactorSearch.run(assessor, unknowns, target, before, phases);
            after = assessAll(
                    assessor,
                    estimates.stream().mapToDouble(Estimate::used).toArray(),
                    samples,
                    phases.within("the check of the factors"));
        }
        return new SafetyResults(designs.space(), assessor, target, !statesModelError, estimates, before, after);
    }

    /** The block with its defaults filled in, but for {@code find}. */
    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("target", target);
        json.putAll(designs.toJson());
        json.put("load_factors", loadFactors);
        Map<String, Object> variables = new LinkedHashMap<>();
        for (Variable variable : Variable.shownWith(designs.space().statedFields())) {
            variables.put(
                    variable.key(),
                    Objects.requireNonNull(scatters.get(variable)).toJson());
        }
        if (!statesModelError) {
            variables.put(Variable.MODEL_ERROR.key(), "tests");
        }
        json.put("variables", variables);
        json.put("samples", samples);
        return json;
    }

    private static List<Safety> assessAll(Assessor assessor, double[] factors, int samples, Phases phases)
            throws IOException {
        return phases.run(
                assessor.situations().size(), "FORM analyses", Safety.class, i -> assessor.assess(i, factors, samples));
    }

    /** Lognormal, with the tests' median, and with the design value of Annex D as its 0.1 % fractile. */
    private static Scatter modelError(AnnexD tested) {
        double variance = Math.pow(tested.predictiveLogDeviation(), 2);
        return Scatter.ofBias(
                Distribution.LOGNORMAL,
                StrictMath.exp(tested.logMean() + variance / 2),
                Math.sqrt(StrictMath.expm1(variance)));
    }

    private Map<Variable, Scatter> withModelError(Scatter unlessStated) {
        Map<Variable, Scatter> all = new EnumMap<>(scatters);
        if (!statesModelError) {
            all.put(Variable.MODEL_ERROR, unlessStated);
        }
        return all;
    }

    private Assessor assessor(List<Situation> situations, Map<Variable, Scatter> used, long seed) {
        List<Field> factors = unknowns.stream()
                .map(unknown -> catalog.field(unknown.name()).orElseThrow())
                .toList();
        return new Assessor(catalog, model, situations, factors, loadFactors, used, seed);
    }

    private double[] starts() {
        return unknowns.stream().mapToDouble(Unknown::start).toArray();
    }

    /** A model error that is half stated would take a bias of 1 or no scatter in silence. */
    private static void requireWhole(StudyNode modelError) {
        boolean spread =
                modelError.find("cov").isPresent() || modelError.find("sd").isPresent();
        if (modelError.find("bias").isEmpty() || !spread) {
            throw modelError.error("give both bias and cov: the model error has no default");
        }
    }

    private void requireOneUsable(StudyNode node) {
        Assessor assessor = assessor(designs.situations(), scatters, 1);
        for (int i = 0; i < size(); i++) {
            double resistance = assessor.designResistance(i, starts());
            if (resistance > 0
                    && Double.isFinite(resistance)
                    && designs.situations().get(i).weight() > 0) {
                return;
            }
        }
        String reason = assessor.assess(0, starts(), 0).reason();
        throw node.error(model + " gives a design resistance to no case that has a weight"
                + (reason.isEmpty() ? "" : "; the first: " + reason));
    }
}
