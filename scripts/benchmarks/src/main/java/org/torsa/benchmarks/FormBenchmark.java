package org.torsa.benchmarks;

import static org.torsa.jobs.numerics.reliability.Distribution.GUMBEL;
import static org.torsa.jobs.numerics.reliability.Distribution.LOGNORMAL;
import static org.torsa.jobs.numerics.reliability.Distribution.NORMAL;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.runner.RunnerException;
import org.torsa.jobs.numerics.reliability.Form;
import org.torsa.jobs.numerics.reliability.LimitState;

/** FORM beside OpenTURNS, on the limit state of {@code peers/form.py}. Arguments: the peer's index and its rate. */
public class FormBenchmark {
    /** One whole analysis, with the probes for further modes that the peer does not make. */
    @Benchmark
    public double analysis() {
        LimitState bending = new LimitState(
                List.of(
                        LOGNORMAL.of(38, 7.6),
                        LOGNORMAL.of(550, 25),
                        NORMAL.of(300, 6),
                        LOGNORMAL.of(1.1, 0.11),
                        NORMAL.of(120, 12),
                        GUMBEL.of(72, 18)),
                x -> x[3] * 1500 * x[1] * (450 - 1500 * x[1] / (1.7 * x[0] * x[2])) / 1e6 - x[4] - x[5]);
        return Form.designPoints(bending).get(0).index();
    }

    public static void main(String[] args) throws RunnerException {
        double peerIndex = Double.parseDouble(args[0]);
        double peerRate = Double.parseDouble(args[1]);
        double index = new FormBenchmark().analysis();
        if (Math.abs(index - peerIndex) > 1e-3) {
            throw new IllegalStateException("the two solve different problems: " + index + " and " + peerIndex);
        }
        double rate = Objects.requireNonNull(Jmh.rates(FormBenchmark.class).get("analysis"));
        System.out.printf(Locale.ROOT, "FORM: %,.0f analyses/s, index %.4f%n", rate, index);
        System.out.printf(Locale.ROOT, "OpenTURNS: %,.0f analyses/s, index %.4f%n", peerRate, peerIndex);
        System.out.printf(Locale.ROOT, "FORM / OpenTURNS: %.0f%n", rate / peerRate);
    }
}
