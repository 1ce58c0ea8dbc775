package io.batchfront.format.log.time;

import io.batchfront.format.LogWarnings;
import io.batchfront.model.Warning;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the times of one log, and learns from them on which wall clock its people work. */
public final class LogClock {
    /** What exports write for a time that is not known. */
    private static final Set<String> BLANKS =
            Set.of("", "-", "--", "?", "na", "n/a", "#n/a", "nan", "nat", "null", "none", "<na>", "\\n");

    private final @Nullable ZoneId zone;
    private final Supplier<DateOrder> settle;
    private final Supplier<DateOrder> settledOrder = this::order;
    private final Map<ZoneOffset, long[]> offsets = new HashMap<>();
    private @Nullable DateOrder order;
    private boolean someWithoutOffset;
    private boolean someTimeOfDay;

    /** @param settle asked at most once, and only if a date depends on it */
    public LogClock(@Nullable ZoneId zone, Supplier<DateOrder> settle) {
        this.zone = zone;
        this.settle = settle;
    }

    public static boolean isBlank(String text) {
        return text.length() < 5 && BLANKS.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether it says that there is no time, as a blank or a placeholder does. */
    public static boolean isMissing(String text) {
        return isBlank(text) || Timestamp.isPlaceholder(text);
    }

    /** Whether all that it lacks is the meaning of a name such as CST. */
    public static boolean needsZone(String text) {
        String bare = ZoneNames.withoutAmbiguous(text);
        return !bare.equals(text) && Timestamp.parseInAnyOrder(bare) != null;
    }

    /** Null for a blank, a placeholder and what is no time. */
    public @Nullable Instant read(String text) {
        if (isBlank(text)) {
            return null;
        }
        Timestamp time = Timestamp.parse(text, settledOrder);
        if (time == null && zone != null) {
            time = Timestamp.parse(ZoneNames.withoutAmbiguous(text), settledOrder);
        }
        if (time == null) {
            return null;
        }
        Instant instant = time.instant(zone == null ? ZoneOffset.UTC : zone);
        ZoneOffset offset = zone == null ? time.offset() : zone.getRules().getOffset(instant);
        if (offset == null) {
            someWithoutOffset = true;
        } else {
            offsets.computeIfAbsent(offset, first -> new long[1])[0]++;
        }
        someTimeOfDay |= !time.local().toLocalTime().equals(LocalTime.MIDNIGHT);
        return instant;
    }

    private DateOrder order() {
        if (order == null) {
            order = settle.get();
        }
        return order;
    }

    public boolean hasSeenTimeOfDay() {
        return someTimeOfDay;
    }

    public ZoneOffset commonestOffset() {
        return new TreeMap<>(offsets)
                .entrySet().stream()
                        .max(Comparator.comparingLong(entry -> entry.getValue()[0]))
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
