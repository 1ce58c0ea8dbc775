package io.batchfront.policy;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Days and times of day, in the words of a process manager. */
public final class ScheduleWords {
    private static final int MOST_LISTED = 4;

    private ScheduleWords() {}

    static String days(int mask) {
        List<String> parts = new ArrayList<>();
        for (Stretch stretch : stretches(mask)) {
            if (stretch.end() - stretch.begin() > 2) {
                parts.add(day(stretch.begin()) + " to " + day(stretch.end() - 1));
            } else {
                IntStream.range(stretch.begin(), stretch.end()).forEach(day -> parts.add(day(day)));
            }
        }
        return listed(parts);
    }

    private static String day(int index) {
        return DayOfWeek.of(index + 1).getDisplayName(TextStyle.FULL, Locale.ENGLISH) + "s";
    }

    static String hours(int mask) {
        List<Stretch> stretches = stretches(mask);
        Stretch last = stretches.get(stretches.size() - 1);
        if (stretches.get(0).begin() == 0 && last.end() == 24) {
            // One stretch across midnight reads better than two.
            stretches.set(
                    stretches.size() - 1,
                    new Stretch(last.begin(), stretches.get(0).end()));
            stretches.remove(0);
        }
        return listed(stretches.stream()
                .map(stretch -> "from " + clock(stretch.begin()) + " to " + clock(stretch.end()))
                .toList());
    }

    /** Many evenly spaced departures are a rhythm, and not a list. */
    static String departures(List<Integer> minutes) {
        int last = minutes.size() - 1;
        if (minutes.size() > MOST_LISTED) {
            int gap = minutes.get(1) - minutes.get(0);
            if (IntStream.range(0, last).allMatch(i -> minutes.get(i + 1) - minutes.get(i) == gap)) {
                return "every " + PolicyWords.duration(Duration.ofMinutes(gap)) + " from " + timeOfDay(minutes.get(0))
                        + " to " + timeOfDay(minutes.get(last));
            }
        }
        return "at " + listed(minutes.stream().map(ScheduleWords::timeOfDay).toList());
    }

    /** Such as {@code 08:30}. */
    public static String timeOfDay(int minute) {
        return String.format(Locale.ROOT, "%02d:%02d", minute / 60, minute % 60);
    }

    private static String clock(int hour) {
        return timeOfDay(60 * hour);
    }

    private record Stretch(int begin, int end) {}

    private static List<Stretch> stretches(int mask) {
        BitSet bits = BitSet.valueOf(new long[] {mask});
        List<Stretch> stretches = new ArrayList<>();
        for (int begin = bits.nextSetBit(0); begin >= 0; begin = bits.nextSetBit(bits.nextClearBit(begin))) {
            stretches.add(new Stretch(begin, bits.nextClearBit(begin)));
        }
        return stretches;
    }

    private static String listed(List<String> parts) {
        int last = parts.size() - 1;
        return last == 0 ? parts.get(0) : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
    }
}
