package io.batchfront.discovery.calendar;

import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import java.util.BitSet;

/** A weekly calendar in half hours, which converts between a log's clock and working time. */
public final class OpenHours {
    public static final int GRANULE = 30 * Week.MINUTE;
    public static final int PER_DAY = Week.DAY / GRANULE;
    public static final int PER_WEEK = 7 * PER_DAY;

    private final BitSet open;
    private final int[] openGranules;
    private final int[] openBefore = new int[PER_WEEK];

    /** At least one granule must be open. */
    public OpenHours(BitSet open) {
        this.open = open;
        openGranules = open.stream().toArray();
        for (int granule = 1; granule < PER_WEEK; granule++) {
            openBefore[granule] = openBefore[granule - 1] + (open.get(granule - 1) ? 1 : 0);
        }
    }

    public OpenHours or(OpenHours other) {
        BitSet either = (BitSet) open.clone();
        either.or(other.open);
        return new OpenHours(either);
    }

    /** The open half hours of the week. */
    public BitSet granules() {
        return (BitSet) open.clone();
    }

    /** The half hours of the day that are open on any day. */
    public BitSet timesOfDay() {
        BitSet times = new BitSet();
        open.stream().forEach(granule -> times.set(granule % PER_DAY));
        return times;
    }

    public boolean isOpen(long time) {
        return open.get(Math.floorMod(time, Week.LENGTH) / GRANULE);
    }

    /** The working time that has passed at this time, since an origin of no meaning. */
    public long workingTimeAt(long time) {
        int inWeek = Math.floorMod(time, Week.LENGTH);
        long granules = Math.floorDiv(time, Week.LENGTH) * openGranules.length + openBefore[inWeek / GRANULE];
        return granules * GRANULE + (isOpen(time) ? inWeek % GRANULE : 0);
    }

    public long between(long from, long to) {
        return workingTimeAt(to) - workingTimeAt(from);
    }

    /** The first time at which this much working time has passed: a closing, not the next opening. */
    public long reaching(long workingTime) {
        return openAt(workingTime - 1) + 1;
    }

    /** The time itself if it is open, else the next opening. */
    public long nextOpen(long time) {
        return openAt(workingTimeAt(time));
    }

    private long openAt(long workingTime) {
        long granules = Math.floorDiv(workingTime, GRANULE);
        return Math.floorDiv(granules, openGranules.length) * Week.LENGTH
                + (long) openGranules[Math.floorMod(granules, openGranules.length)] * GRANULE
                + Math.floorMod(workingTime, GRANULE);
    }

    public int daysPerWeek() {
        return (int) open.stream().map(granule -> granule / PER_DAY).distinct().count();
    }

    public WeeklyCalendar calendar() {
        return new WeeklyCalendar(open.stream()
                .mapToObj(granule -> new WeeklyCalendar.Period(granule * GRANULE, (granule + 1) * GRANULE))
                .toList());
    }
}
