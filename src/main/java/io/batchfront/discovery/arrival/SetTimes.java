package io.batchfront.discovery.arrival;

import io.batchfront.discovery.distribution.FittedDistribution;
import io.batchfront.discovery.log.Sample;
import io.batchfront.model.Distribution;
import io.batchfront.model.arrival.ArrivalSource;
import io.batchfront.model.arrival.Timing;
import io.batchfront.model.calendar.Week;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the times of day at which a group arrives on most days, such as a van's, and takes those groups out. */
final class SetTimes {
    private static final int MINUTES = Week.DAY / Week.MINUTE;
    /** By how many minutes a group's time may vary. */
    private static final int[] WIDTHS = {1, 5, 15, 30, 60, 120, 240};
    /** A wider window must catch this share more than the one before. */
    private static final double PRICE_OF_WIDTH = 0.02;

    private static final double LEAST_SHARE_OF_DATES = 0.6;
    private static final int LEAST_DATES = 3;
    /** With a source for each weekday, these stay within what a parameters file may list. */
    private static final int MOST_SET_TIMES = 24;
    /** A set time brings this many times as much as the time beside it. */
    private static final int PROMINENCE = 4;

    private static final int STANDARD_ERRORS = 4;
    private static final double PUNCTUAL = 0.7;
    /** Single cases follow a timetable only if nearly all do: some always come at opening time. */
    private static final double NEARLY_ALL = 0.9;

    /**
     * @param caught the largest group of each date, on the weekdays on which one usually comes
     * @param dates by weekday: how often the log covers the window; 0 where none usually comes
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Window(int begin, int width, List<SeenGroup> caught, int[] dates, double score) {
        boolean overlaps(Window other) {
            return Math.floorMod(other.begin - begin, MINUTES) < width
                    || Math.floorMod(begin - other.begin, MINUTES) < other.width;
        }

        long opening(SeenGroup group) {
            return date(group, begin) * Week.DAY + (long) begin * Week.MINUTE;
        }
    }

    private final List<SeenGroup> groups;
    private final int leastSize;
    private final List<List<SeenGroup>> byMinute = IntStream.range(0, MINUTES)
            .<List<SeenGroup>>mapToObj(minute -> new ArrayList<>())
            .toList();
    private final List<Window> windows = new ArrayList<>();

    private SetTimes(List<SeenGroup> groups, int leastSize, int[] widths) {
        this.groups = groups;
        this.leastSize = leastSize;
        groups.stream()
                .filter(group -> group.size() >= leastSize)
                .forEach(group -> byMinute.get(Math.floorMod(group.time(), Week.DAY) / Week.MINUTE)
                        .add(group));
        List<Window> found = new ArrayList<>();
        for (int rank = 0; rank < widths.length; rank++) {
            for (int begin = 0; begin < MINUTES; begin += Math.max(1, widths[rank] / 5)) {
                window(begin, widths[rank], 1 - PRICE_OF_WIDTH * rank).ifPresent(found::add);
            }
        }
        found.sort(Comparator.comparingDouble(window -> -window.score()));
        for (Window window : found) {
            if (windows.size() < MOST_SET_TIMES
                    && windows.stream().noneMatch(window::overlaps)
                    && isBeyondChance(window)) {
                windows.add(window);
            }
        }
        windows.sort(Comparator.comparingInt(Window::begin));
    }

    /** @param groups in order */
    static SetTimes of(List<SeenGroup> groups) {
        SetTimes ofGroups = new SetTimes(groups, 2, WIDTHS);
        if (!ofGroups.windows.isEmpty()) {
            return ofGroups;
        }
        SetTimes ofSingles = new SetTimes(groups, 1, new int[] {1});
        return ofSingles.others().size() <= (1 - NEARLY_ALL) * groups.size() ? ofSingles : ofGroups;
    }

    /** The groups that come at no set time, in order. */
    List<SeenGroup> others() {
        Set<Long> caught = windows.stream()
                .flatMap(window -> window.caught().stream())
                .map(SeenGroup::time)
                .collect(Collectors.toSet());
        return groups.stream().filter(group -> !caught.contains(group.time())).toList();
    }

    List<ArrivalSource> sources() {
        return windows.stream().flatMap(SetTimes::sources).toList();
    }

    private Optional<Window> window(int begin, int width, double discount) {
        List<SeenGroup> within = within(begin, width);
        if (within.size() < LEAST_DATES) {
            return Optional.empty();
        }
        List<SeenGroup> largest = largestOfEachDate(within, begin);
        int[] dates = datesCovering(begin, width);
        int[] hits = new int[7];
        largest.forEach(group -> hits[weekday(group, begin)]++);
        Arrays.setAll(
                dates, day -> hits[day] >= LEAST_SHARE_OF_DATES * dates[day] ? Math.max(dates[day], hits[day]) : 0);
        List<SeenGroup> caught = largest.stream()
                .filter(group -> dates[weekday(group, begin)] > 0)
                .toList();
        double weight = weight(caught);
        if (caught.size() < LEAST_DATES || weight < PROMINENCE * (weight(within) - weight) / 2) {
            return Optional.empty();
        }
        double beside = Math.max(
                weight(largestOfEachDate(within(begin - width, width), begin - width)),
                weight(largestOfEachDate(within(begin + width, width), begin + width)));
        return weight < PROMINENCE * beside
                ? Optional.empty()
                : Optional.of(new Window(begin, width, caught, dates, discount * weight));
    }

    /** Among the many windows of a week, some get a group on most dates by chance. */
    private boolean isBeyondChance(Window window) {
        double half = SeenGroup.cases(window.caught()) / 2.0 / window.caught().size();
        Sample alike = Sample.of(groups.stream()
                .filter(group -> group.size() >= half)
                .mapToDouble(group -> Math.floorMod(group.time(), Week.DAY) / (double) Week.MINUTE));
        long dates = groups.stream().map(group -> date(group, 0)).distinct().count();
        double openMinutes = Math.max(window.width(), alike.quantile(1) - alike.quantile(0));
        double expected = (double) Math.max(0, alike.size() - window.caught().size())
                / dates
                / openMinutes
                * window.width()
                * Arrays.stream(window.dates()).sum();
        return window.caught().size() >= expected + STANDARD_ERRORS * Math.sqrt(expected) + LEAST_DATES - 1;
    }

    /** Weekdays share their sizes, except one whose groups are clearly larger or smaller. */
    private static Stream<ArrivalSource> sources(Window window) {
        Sample offsets = Sample.of(window.caught(), group -> (double) (group.time() - window.opening(group)));
        boolean punctual = window.caught().stream()
                        .filter(group ->
                                Math.abs(group.time() - window.opening(group) - offsets.median()) < Week.MINUTE)
                        .count()
                >= PUNCTUAL * offsets.size();
        long offset = (long) (punctual ? offsets.median() : offsets.quantile(0)) / Week.MINUTE * Week.MINUTE;
        Distribution lateness = punctual
                ? Timing.Timetable.PUNCTUAL
                : FittedDistribution.of(Sample.of(
                                window.caught(), group -> (group.time() - window.opening(group) - offset) / 1000.0))
                        .distribution();
        Function<List<Integer>, IntStream> sizes = days -> {
            int[] seen = window.caught().stream()
                    .filter(group -> days.contains(weekday(group, window.begin())))
                    .mapToInt(SeenGroup::size)
                    .toArray();
            return Arrays.stream(Arrays.copyOf(
                    seen, days.stream().mapToInt(day -> window.dates()[day]).sum()));
        };
        List<Integer> days = IntStream.range(0, 7)
                .filter(day -> window.dates()[day] > 0)
                .boxed()
                .toList();
        Sample all = Sample.of(sizes.apply(days).asDoubleStream());
        IntPredicate differs =
                day -> Math.abs(sizes.apply(List.of(day)).average().orElse(0) - all.mean())
                        > (STANDARD_ERRORS - 1) * all.deviation() / Math.sqrt(window.dates()[day]);
        return days.stream()
                .collect(Collectors.groupingBy(day -> differs.test(day) ? day : -1, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> new ArrivalSource(
                        new Timing.Timetable(
                                alike.stream()
                                        .map(day -> Math.floorMod(
                                                (long) day * Week.DAY + (long) window.begin() * Week.MINUTE + offset,
                                                Week.LENGTH))
                                        .toList(),
                                lateness),
                        SeenGroup.sizes(sizes.apply(alike))));
    }

    private List<SeenGroup> within(int begin, int width) {
        List<SeenGroup> within = new ArrayList<>();
        for (int minute = begin; minute < begin + width; minute++) {
            within.addAll(byMinute.get(Math.floorMod(minute, MINUTES)));
        }
        return within;
    }

    private int[] datesCovering(int begin, int width) {
        long opening = (long) begin * Week.MINUTE;
        long first = Math.floorDiv(groups.get(0).time() - opening - (long) width * Week.MINUTE, Week.DAY) + 1;
        long last = Math.floorDiv(groups.get(groups.size() - 1).time() - opening, Week.DAY);
        return IntStream.range(0, 7)
                .map(day -> (int) (Math.floorDiv(last - day, 7) - Math.floorDiv(first - 1 - day, 7)))
                .toArray();
    }

    /** Where groups are sought, a case that comes alone counts for nothing. */
    private double weight(List<SeenGroup> some) {
        return SeenGroup.cases(some) - (leastSize - 1.0) * some.size();
    }

    private static List<SeenGroup> largestOfEachDate(List<SeenGroup> some, int begin) {
        Map<Long, SeenGroup> largest = new LinkedHashMap<>();
        some.forEach(group ->
                largest.merge(date(group, begin), group, (one, other) -> other.size() > one.size() ? other : one));
        return List.copyOf(largest.values());
    }

    /** Days are counted from the window's beginning, so that one may span midnight. */
    private static long date(SeenGroup group, int begin) {
        return Math.floorDiv(group.time() - (long) begin * Week.MINUTE, Week.DAY);
    }

    private static int weekday(SeenGroup group, int begin) {
        return Math.floorMod(date(group, begin), 7);
    }
}
