package io.batchfront.discovery.arrival;

import io.batchfront.discovery.calendar.OpenHours;
import io.batchfront.discovery.calendar.WorkObservations;
import io.batchfront.discovery.distribution.FittedDistribution;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.discovery.log.Sample;
import io.batchfront.discovery.staff.Idleness;
import io.batchfront.model.Arrivals;
import io.batchfront.model.Distribution;
import io.batchfront.model.arrival.ArrivalSource;
import io.batchfront.model.arrival.GroupSizes;
import io.batchfront.model.arrival.Timing;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * When cases arrive, and how many together.
 *
 * @param fromQueues whether cases that were begun back to back are taken to have arrived together
 */
public record DiscoveredArrivals(Arrivals arrivals, boolean fromQueues) {
    /** With fewer arrivals, the days of all work fill in the calendar. */
    private static final int ENOUGH = 30;
    /** Groups may add no more than this share of the mean span as waiting that the log does not show. */
    private static final double MOST_HIDDEN_WAIT = 0.5;
    /** Mean sizes from which cases count as arriving in groups. */
    private static final double SEEN_TOGETHER = 1.1;

    private static final double QUEUED_TOGETHER = 1.4;
    private static final double MOST_LOAD = 0.9;
    /** Cases come at random if this many of those that chance would make queue do so. */
    private static final double AS_BY_CHANCE = 0.7;

    public static DiscoveredArrivals of(EventLog log, OpenHours anyWork) {
        List<SeenGroup> queued = SeenGroup.of(log);
        if (log.traces().size() == 1) {
            double alone = Math.max(log.traces().get(0).span(), Week.HOUR) / 1000.0;
            return new DiscoveredArrivals(
                    new Arrivals(
                            new Distribution.Fixed(alone),
                            hours(times(queued), anyWork).calendar()),
                    false);
        }
        boolean plausible = Sample.of(queued, SeenGroup::hiddenWait).sum() / 1000
                <= MOST_HIDDEN_WAIT * log.spans().sum();
        List<SeenGroup> groups = plausible ? queued : SeenGroup.simultaneous(queued);
        SetTimes setTimes = SetTimes.of(groups);
        List<SeenGroup> others = setTimes.others();
        if (others.size() == groups.size() || isEven(groups)) {
            return atAnyTime(groups, anyWork, true);
        }
        boolean fromQueues = Sample.of(groups, SeenGroup::hiddenWait).sum()
                > Sample.of(others, SeenGroup::hiddenWait).sum();
        List<ArrivalSource> sources = new ArrayList<>(setTimes.sources());
        if (others.size() > 2) {
            DiscoveredArrivals rest = atAnyTime(others, anyWork, false);
            sources.addAll(rest.arrivals.sources());
            fromQueues |= rest.fromQueues;
        }
        return new DiscoveredArrivals(new Arrivals(sources), fromQueues);
    }

    /** @param alone whether these are all the log's cases */
    private static DiscoveredArrivals atAnyTime(List<SeenGroup> queued, OpenHours anyWork, boolean alone) {
        int cases = SeenGroup.cases(queued);
        List<SeenGroup> groups = SeenGroup.simultaneous(queued);
        double load = load(queued);
        GroupSizes runs = SeenGroup.sizes(IntStream.concat(
                IntStream.of(queued.get(0).size()),
                queued.stream().skip(1).filter(SeenGroup::foundIdle).mapToInt(SeenGroup::size)));
        // Those who come while a group is being served lengthen its run by this factor.
        boolean fromQueues =
                queued.size() >= ENOUGH && runs.mean() * (1 - load) >= QUEUED_TOGETHER * cases / groups.size();
        GroupSizes sizes = GroupSizes.ONE;
        long[] times = groups.stream()
                .flatMap(group -> group.members().stream())
                .mapToLong(LoggedInstance::firstSeen)
                .toArray();
        if (fromQueues) {
            sizes = runs.scaled(1 - load);
            times = times(queued);
        } else if (cases >= SEEN_TOGETHER * groups.size()) {
            sizes = SeenGroup.sizes(groups.stream().mapToInt(SeenGroup::size));
            times = times(groups);
        }
        // A queue evens out the starts of cases that came at random.
        boolean evenedOut = groups.size() >= ENOUGH
                && groups.size() - queued.size() >= Math.max(ENOUGH, AS_BY_CHANCE * load * groups.size());
        Function<Sample, FittedDistribution> fit = gaps -> evenedOut && gaps.deviation() < gaps.mean()
                ? FittedDistribution.exponential(gaps.mean())
                : FittedDistribution.of(gaps);
        OpenHours hours = hours(times, anyWork);
        if (alone && sizes.equals(GroupSizes.ONE) && isPlain(times, hours)) {
            return new DiscoveredArrivals(PlainGaps.of(times, hours, fit), false);
        }
        RateProfile profile = new RateProfile(times, hours);
        Sample spacings = profile.spacings();
        double later = Math.max(1, cases / sizes.mean() - 1);
        Distribution spacing =
                spacings.mean() > 0 ? fit.apply(spacings).withMean(1).distribution() : Timing.Rates.POISSON;
        return new DiscoveredArrivals(new Arrivals(new Timing.Rates(profile.rates(later), spacing), sizes), fromQueues);
    }

    /** Drawn gaps have one rate, and bring a case at each opening. */
    private static boolean isPlain(long[] times, OpenHours hours) {
        long[] later = Arrays.stream(times)
                .filter(time -> hours.isOpen(time - Week.MINUTE) || !hours.isOpen(time))
                .toArray();
        long dates = Arrays.stream(times)
                .map(time -> Math.floorDiv(time, Week.DAY))
                .distinct()
                .count();
        boolean atOpenings =
                2L * (times.length - later.length) >= dates || hours.calendar().equals(WeeklyCalendar.ALWAYS);
        return times.length < ENOUGH
                || isEven(times)
                || (atOpenings && (later.length < ENOUGH || new RateProfile(later, hours).isFlat()));
    }

    /** The share of the time for which the first step is busy, as arriving cases find it. */
    private static double load(List<SeenGroup> groups) {
        long dates = groups.stream()
                .map(group -> Math.floorDiv(group.time(), Week.DAY))
                .distinct()
                .count();
        List<LoggedInstance> firsts =
                groups.stream().flatMap(group -> group.members().stream()).toList();
        int[] inHour = new int[24];
        firsts.forEach(first -> inHour[Math.floorMod(first.start(), Week.DAY) / Week.HOUR]++);
        double rate = Sample.of(firsts, first -> inHour[Math.floorMod(first.start(), Week.DAY) / Week.HOUR])
                        .mean()
                / dates
                / Week.HOUR;
        double busy = Sample.of(firsts, LoggedInstance::elapsed).median()
                + (double) Idleness.CHANGEOVER * groups.size() / firsts.size();
        return Math.min(MOST_LOAD, rate * busy);
    }

    private static OpenHours hours(long[] times, OpenHours anyWork) {
        WorkObservations observations = new WorkObservations(times[0], times[times.length - 1]);
        Arrays.stream(times).forEach(time -> observations.add(time, time));
        OpenHours seen = observations.hours();
        if (times.length >= ENOUGH) {
            return seen;
        }
        BitSet usual = seen.timesOfDay();
        BitSet open = seen.granules();
        anyWork.granules().stream()
                .filter(granule -> granule % OpenHours.PER_DAY >= usual.nextSetBit(0)
                        && granule % OpenHours.PER_DAY < usual.length())
                .forEach(open::set);
        return new OpenHours(open);
    }

    private static boolean isEven(List<SeenGroup> groups) {
        return SeenGroup.cases(groups) == groups.size() && isEven(times(groups));
    }

    private static boolean isEven(long[] times) {
        return IntStream.range(1, times.length).allMatch(at -> times[at] - times[at - 1] == times[1] - times[0]);
    }

    private static long[] times(List<SeenGroup> groups) {
        return groups.stream().mapToLong(SeenGroup::time).toArray();
    }
}
