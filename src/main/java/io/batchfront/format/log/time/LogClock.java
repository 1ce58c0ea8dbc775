package io.batchfront.format.log.time;

import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.format.LogWarnings;
import io.batchfront.format.log.LogOptions;
import io.batchfront.format.log.LogRows;
import io.batchfront.model.Warning;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the times of one log, and learns from them on which wall clock its people work. */
public final class LogClock {
    /** What exports write for a time that is not known. */
    private static final Set<String> BLANKS = Set.of("", "-", "na", "n/a", "#n/a", "nan", "nat", "null", "none", "\\n");

    private final LogRows rows;
    private final @Nullable ZoneId zone;
    private final SortedMap<ZoneOffset, Long> offsets = new TreeMap<>();
    private @Nullable DateOrder order;
    private boolean someWithoutOffset;

    public LogClock(LogRows rows, LogOptions options) {
        this.rows = rows;
        zone = options.timeZone();
        order = options.dateOrder();
    }

    public static boolean isBlank(String text) {
        return text.length() < 5 && BLANKS.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Epoch milliseconds, or {@link LoggedInstance#UNKNOWN} for a blank and for what is no time. */
    public long read(String text) {
        Timestamp time = isBlank(text) ? null : Timestamp.parse(text, this::order);
        if (time == null) {
            return LoggedInstance.UNKNOWN;
        }
        long millis = time.epochMillis(zone == null ? ZoneOffset.UTC : zone);
        ZoneOffset offset = zone == null ? time.offset() : zone.getRules().getOffset(Instant.ofEpochMilli(millis));
        if (offset == null) {
            someWithoutOffset = true;
        } else {
            offsets.merge(offset, 1L, Long::sum);
        }
        return millis;
    }

    private DateOrder order() {
        if (order == null) {
            order = DateOrderEvidence.settle(rows);
        }
        return order;
    }

    public ZoneOffset commonestOffset() {
        return offsets.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(ZoneOffset.UTC);
    }

    public List<Warning> warnings() {
        return someWithoutOffset && offsets.keySet().stream().anyMatch(offset -> offset.getTotalSeconds() != 0)
                ? List.of(LogWarnings.MIXED_OFFSETS.of(
                        "only some times have an offset; the others are read as UTC, unless --time-zone"
                                + " (discovery.timeZone in the settings) names their zone"))
                : List.of();
    }
}
