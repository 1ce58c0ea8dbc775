package io.batchfront.format.log;

import static io.batchfront.format.log.LogSamples.CSV;
import static io.batchfront.format.log.LogSamples.XES;
import static io.batchfront.format.log.LogSamples.gzip;
import static io.batchfront.format.log.LogSamples.read;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.batchfront.format.ConfiguredLimits;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogLimitsTest {
    private static final String ROW = "1,Ship,Bob,2024-01-15 10:00,2024-01-15 10:15\n";

    private static void refuses(byte[] log, String limit, long value, String message) {
        Limits limits = ConfiguredLimits.from(name -> name.equals(limit) ? Long.toString(value) : null);
        assertThatThrownBy(() -> read(log, limits))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("log")
                .hasMessageContaining(message);
    }

    @Test
    void eachLimitIsNamed() {
        refuses(gzip(CSV, "\n".repeat(1000), 300), "log-bytes", 200_000, "when unzipped");
        refuses(gzip("<log>", "<trace/>", 30_000), "log-bytes", 200_000, "when unzipped");
        refuses(gzip(CSV, ROW, 20), "events", 10, "BATCHFRONT_LIMITS_EVENTS");
        refuses(gzip(XES, "", 0), "events", 3, "BATCHFRONT_LIMITS_EVENTS");
        refuses(gzip("<log>", "<a>", 200), "nesting", 100, "BATCHFRONT_LIMITS_NESTING");
        refuses(gzip(CSV, "", 0), "nodes", 20, "different activities");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", CSV, CSV + "\"", "<log><!--", "<log><a", "<log a='"})
    void aRecordWithoutEndIsNotHeld(String head) {
        refuses(gzip(head, "x".repeat(1 << 16), 20), "", 0, "expected");
    }
}
