package io.batchfront.coordinator.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.batchfront.coordinator.http.Problem;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class RateLimitTest {

    private final AtomicLong now = new AtomicLong(-5);
    private final RateLimit limit = new RateLimit("LIMIT", 6, now::get);

    private int admitted(String client) {
        for (int count = 0; count < 100; count++) {
            try {
                limit.admit(client);
            } catch (Problem refusal) {
                return count;
            }
        }
        throw new AssertionError("never refused");
    }

    @Test
    void eachClientMayUseAMinutesAllowanceAtOnce() {
        assertThat(admitted("a")).isEqualTo(6);
        assertThat(admitted("b")).isEqualTo(6);
    }

    @Test
    void theAllowanceComesBackEvenlyAndDoesNotPileUp() {
        admitted("a");
        now.addAndGet(Duration.ofSeconds(25).toNanos());
        assertThat(admitted("a")).isEqualTo(2);
        now.addAndGet(Duration.ofHours(1).toNanos());
        assertThat(admitted("a")).isEqualTo(6);
    }

    @Test
    void aRefusalSaysWhenToComeBack() {
        admitted("a");
        now.addAndGet(Duration.ofMillis(2500).toNanos());

        assertThatThrownBy(() -> limit.admit("a")).isInstanceOfSatisfying(Problem.class, refusal -> {
            assertThat(refusal.status()).isEqualTo(429);
            assertThat(refusal.headers()).containsEntry("Retry-After", "8");
        });
    }
}
