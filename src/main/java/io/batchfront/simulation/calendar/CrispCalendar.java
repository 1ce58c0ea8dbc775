package io.batchfront.simulation.calendar;

import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import java.util.stream.IntStream;

/** Weekly periods with their cumulative working time, and an index by hour to find the present one. */
public final class CrispCalendar extends WorkCalendar {
    /** These three end with the next week's first period. */
    private final int[] begin;

    private final int[] end;
    private final int[] openBefore;

    private final int[] periodOfSlot = new int[Week.SLOTS];
    private final int periods;
    private final int openPerWeek;
    /** How long the last period runs on into the next week. */
    private final int overhang;

    private final int longestWindow;

    public CrispCalendar(WeeklyCalendar calendar) {
        periods = calendar.periods().size();
        begin = new int[periods + 1];
        end = new int[periods + 1];
        openBefore = new int[periods + 1];
        for (int p = 0; p < periods; p++) {
            begin[p] = calendar.periods().get(p).begin();
            end[p] = calendar.periods().get(p).end();
            openBefore[p + 1] = openBefore[p] + end[p] - begin[p];
        }
        begin[periods] = begin[0] + Week.LENGTH;
        end[periods] = end[0] + Week.LENGTH;
        openPerWeek = openBefore[periods];
        for (int slot = 0, p = 0; slot < Week.SLOTS; slot++) {
            while (end[p] <= slot * Week.HOUR) {
                p++;
            }
            periodOfSlot[slot] = p;
        }
        overhang = end[periods - 1] == begin[periods] ? end[0] : 0;
        longestWindow = IntStream.range(0, periods)
                .map(p -> closing(p) - begin[p])
                .max()
                .orElseThrow();
    }

    @Override
    public long firstChance(long time) {
        int offset = (int) (time % Week.LENGTH);
        return time + Math.max(0, begin[periodAt(offset)] - offset);
    }

    /** The end of the period in which the {@link #firstChance} from this time on lies. */
    public long nextClosing(long time) {
        int offset = (int) (time % Week.LENGTH);
        return time + (end[periodAt(offset)] - offset);
    }

    @Override
    public long start(long time, long randomKey) {
        return firstChance(time);
    }

    @Override
    public long resume(long time, long randomKey) {
        return firstChance(time);
    }

    @Override
    public long finish(long start, long work, long randomKey) {
        int offset = (int) (start % Week.LENGTH);
        int period = periodAt(offset);
        if (work <= end[period] - offset) {
            return start + work;
        }
        long done = openBefore[period] + (offset - begin[period]) + work;
        long week = start - offset;
        if (done > openPerWeek) {
            long weeks = (done - 1) / openPerWeek;
            if (weeks > HORIZON / Week.LENGTH) {
                return start + HORIZON;
            }
            week += weeks * Week.LENGTH;
            done -= weeks * openPerWeek;
            period = 0;
        }
        while (openBefore[period + 1] < done) {
            period++;
        }
        return week + begin[period] + (done - openBefore[period]);
    }

    @Override
    public double openTimeUntil(long time) {
        long weeks = time / Week.LENGTH;
        int offset = (int) (time % Week.LENGTH);
        int period = periodAt(offset);
        return (double) (weeks * openPerWeek + openBefore[period] + Math.max(0, offset - begin[period]));
    }

    @Override
    public CrispCalendar usualHours() {
        return this;
    }

    /** How long it stays open from {@code time} on, up to a week; 0 if it is closed then. */
    public int openFor(long time) {
        int offset = (int) (time % Week.LENGTH);
        int period = periodAt(offset);
        return offset < begin[period] ? 0 : Math.min(Week.LENGTH, closing(period) - offset);
    }

    /** How long after {@code time} the work can be done without a pause, or else the longest window opens. */
    public long waitForWindow(long time, long work) {
        long needed = Math.min(work, longestWindow);
        int offset = (int) (time % Week.LENGTH);
        long from = offset;
        for (int period = periodAt(offset); ; period++) {
            if (period == periods) {
                period = 0;
                from -= Week.LENGTH;
            }
            long opening = Math.max(from, begin[period]);
            if (closing(period) - opening >= needed || openPerWeek == Week.LENGTH) {
                return opening - from;
            }
        }
    }

    private int closing(int period) {
        return period == periods - 1 ? end[period] + overhang : end[period];
    }

    /** The first period that ends after this offset into the week. */
    private int periodAt(int offset) {
        int period = periodOfSlot[offset / Week.HOUR];
        while (end[period] <= offset) {
            period++;
        }
        return period;
    }
}
