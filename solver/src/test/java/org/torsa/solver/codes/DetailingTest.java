package org.torsa.solver.codes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.torsa.solver.Steps;
import org.torsa.solver.codes.DetailingRules.Rule;
import org.torsa.solver.model.Unit;

class DetailingTest {
    private static final DetailingRules RULES = new DetailingRules();
    private static final Rule SPACING = RULES.add("spacing", "1.1", "s", "s,max", Unit.MM);
    private static final Rule AREA = RULES.add("area", "1.2", "A", "A,min", Unit.MM2);

    private final Steps steps = new Steps();
    private final Detailing detailing = RULES.start(steps);

    @Test
    void aLayoutAtItsLimitPassesWhateverTheRounding() {
        detailing.atMost(SPACING, 0.1 + 0.2, 0.3);

        assertThat(detailing.passes()).isTrue();
        assertThat(detailing.utilization()).isEqualTo(1);
        steps.say("s", "provided");
    }

    @Test
    void theStepsMarkTheBrokenRule() {
        detailing.atMost(SPACING, 150, 200);
        detailing.atLeast(AREA, 400, 500);

        assertThat(detailing.description()).isEqualTo("area [1.2]");
        assertThat(detailing.utilization()).isEqualTo(1.25);
        steps.say("s", "provided").say("A", "FAILS").show("A = 400; A,min = 500");
    }
}
