package io.batchfront.coordinator.security;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.batchfront.coordinator.http.Problem;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/** A token bucket per client: a minute's allowance may be used at once, and comes back evenly. */
final class RateLimit {

    private static final long MINUTE = Duration.ofMinutes(1).toNanos();
    private static final int MAX_CLIENTS = 100_000;

    private final String variable;
    private final long perMinute;
    private final LongSupplier nanoClock;

    /** For each client, the time at which its bucket is full again. */
    private final Cache<String, AtomicLong> fullAt = Caffeine.newBuilder()
            .maximumSize(MAX_CLIENTS)
            .expireAfterAccess(Duration.ofMinutes(2))
            .build();

    RateLimit(String variable, long perMinute, LongSupplier nanoClock) {
        this.variable = variable;
        this.perMinute = perMinute;
        this.nanoClock = nanoClock;
    }

    void admit(String client) {
        long now = nanoClock.getAsLong();
        long cost = MINUTE / perMinute;
        long before = fullAt.get(client, key -> new AtomicLong(now)).getAndUpdate(full -> {
            long debt = Math.max(full - now, 0) + cost;
            return debt > MINUTE ? full : now + debt;
        });
        long wait = before - now + cost - MINUTE;
        if (wait > 0) {
            throw new Problem(
                            429,
                            "expected at most " + perMinute + " such requests a minute, but found more; " + variable
                                    + " raises the limit")
                    .with(
                            "Retry-After",
                            Long.toString(Duration.ofNanos(wait - 1).toSeconds() + 1));
        }
    }
}
