package org.torsa.solver.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.torsa.solver.RandomCases;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Output;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Status;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Section;

class DeclaredModelTest {
    private static final Section SECTION = new RandomCases(1).section();
    private static final Load LOAD = Load.of(1, 2, 3);

    private final Declarations toy = new Declarations("toy", "a toy");
    private final Output twist = toy.number("twist", Unit.RAD_PER_M, "twist");
    private final Output mode = toy.text("mode", "mode");
    private final Output cracked = toy.flag("cracked", "cracked");
    private final Output clause = toy.text("clause", "clause");

    @Test
    void aResultHoldsWhatWasSetAndNothingElse() {
        Result result = toy.result()
                .set(twist, 2.5)
                .set(cracked, false)
                .set(clause, "6.1")
                .finish(Status.OK, "mind");

        assertThat(result.number("twist")).hasValue(2.5);
        assertThat(result.flag("cracked")).contains(false);
        assertThat(result.text("clause")).contains("6.1");
        assertThat(result.text("mode")).isEmpty();
        assertThat(result.note()).contains("mind");
        assertThat(toy.result().set(cracked, true).ok().flag("cracked")).contains(true);
        assertThat(toy.result().ok().flag("cracked")).isEmpty();
        assertThat(toy.result().ok().number(twist)).isEmpty();
    }

    @Test
    void aValueThatIsNotANumberVoidsTheResult() {
        Result result = toy.result().set(twist, Double.NaN).set(cracked, true).ok();

        assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
        assertThat(result.flag("cracked")).isEmpty();
    }

    @Test
    void zeroHasNoSign() {
        assertThat(1 / toy.result().set(twist, -0.0).ok().number(twist).orElseThrow())
                .isPositive();
    }

    @Test
    void aFailureNeedsAReasonAndAResultCannotChange() {
        ResultBuilder builder = toy.result();
        assertThatIllegalArgumentException().isThrownBy(() -> builder.finish(Status.OUT_OF_RANGE, null));
        builder.ok();
        assertThatIllegalStateException().isThrownBy(() -> builder.set(twist, 1));
    }

    @Test
    void anOutputIsReadOnlyFromItsOwnModelAndAsItsOwnType() {
        Result result = toy.result().set(twist, 1).set(mode, "bars").ok();
        Output foreign = new Declarations("other", "another").utilization();

        assertThatIllegalArgumentException().isThrownBy(() -> result.number(foreign));
        assertThatIllegalArgumentException().isThrownBy(() -> result.number(mode));
        assertThatIllegalArgumentException().isThrownBy(() -> result.text(twist));
        assertThatIllegalArgumentException().isThrownBy(() -> result.flag("twist"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> result.number("twist_rad_per_m"))
                .withMessageContaining("it has [twist, mode, cracked, clause]");
    }

    @Test
    void aColumnIsDeclaredOnceAndBeforeTheModelIsMade() {
        assertThat(twist.column()).isEqualTo("toy_twist_rad_per_m");
        assertThatIllegalArgumentException().isThrownBy(() -> toy.text("status", "again"));
        assertThatIllegalArgumentException().isThrownBy(() -> toy.text("note", "again"));
        assertThatIllegalArgumentException().isThrownBy(() -> toy.coefficient("mode", 1, 0, 2, "again"));
        assertThat(model(() -> load -> toy.result().ok()).outputs()).containsExactly(twist, mode, cracked, clause);
        assertThatIllegalStateException().isThrownBy(toy::utilization);
    }

    @Test
    void aDefectBecomesTheStatusOfItsCase() {
        Model inPreparing = model(() -> {
            throw new ArithmeticException("early");
        });
        Model inSolving = model(() -> load -> {
            throw new ArithmeticException("late");
        });

        Result early = inPreparing.prepare(SECTION, Settings.DEFAULT).solve(LOAD);
        Result late = inSolving.prepare(SECTION, Settings.DEFAULT).solve(LOAD);

        assertThat(early.status()).isEqualTo(Status.NOT_CONVERGED);
        assertThat(early.note().orElseThrow()).contains("stopped on an error", "early");
        assertThat(late.status()).isEqualTo(Status.NOT_CONVERGED);
        assertThat(late.note().orElseThrow()).contains("late");
    }

    @Test
    void aModelHasNoCurveUnlessItSaysSo() {
        assertThat(model(() -> load -> toy.result().ok())
                        .curve(SECTION, Settings.DEFAULT, LOAD)
                        .status())
                .isEqualTo(Status.NOT_APPLICABLE);
    }

    private Model model(Supplier<Analysis> analysis) {
        return new DeclaredModel(toy) {
            @Override
            protected Analysis analyse(Section section, Settings settings, Trace trace) {
                return analysis.get();
            }
        };
    }
}
