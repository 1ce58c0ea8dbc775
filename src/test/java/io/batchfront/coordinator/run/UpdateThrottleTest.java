package io.batchfront.coordinator.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.search.Member;
import io.batchfront.simulation.Estimate;
import io.batchfront.simulation.Evaluation;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpdateThrottleTest {
    @ParameterizedTest
    @CsvSource({"0, 1000", "30, 1000", "60, 2000", "100, 3333", "1000, 5000"})
    void largeFrontsComeLessOftenUpToALimit(int members, long millis) {
        Policy tenRules =
                new Policy(Collections.nCopies(11, Rule.of(ConditionGroup.ALWAYS.withMinSize(2)))).with(0, Rule.NONE);
        Estimate any = new Estimate(1, null);
        List<Member> front = Collections.nCopies(
                members,
                new Member(
                        tenRules,
                        any,
                        any,
                        Map.of(),
                        List.of(),
                        false,
                        List.of(),
                        new Evaluation(List.of(), List.of(), List.of())));

        assertThat(Duration.ofNanos(new UpdateThrottle(Duration.ofSeconds(1)).nanosAfter(front))
                        .toMillis())
                .isEqualTo(millis);
    }
}
