package io.batchfront.simulation.calendar;

import io.batchfront.model.calendar.FuzzyCalendar;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.simulation.random.RandomKey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A fuzzy calendar. A granule's draw is keyed by the batch's random key and the granule's time, so every batch draws afresh,
 * while the members of a sequential batch agree on which granules are worked.
 */
final class GranuleCalendar extends WorkCalendar {
    private static final long FIRST_TRY = -2;
    private static final long STARTING = -3;

    /** Beyond this many expected weeks of work, chance has averaged out, and whole weeks are skipped. */
    private static final int WEEKS_DRAWN = 520;

    private final int granuleMillis;
    private final int perDay;
    private final int[] length;
    /** A granule is open when a 32-bit draw lies below this. */
    private final long[] threshold;

    private final double[] openBefore;
    private final CrispCalendar usualHours;

    GranuleCalendar(FuzzyCalendar calendar) {
        granuleMillis = calendar.granuleMillis();
        perDay = FuzzyCalendar.granulesPerDay(granuleMillis);
        int granules = 7 * perDay;
        length = new int[granules];
        threshold = new long[granules];
        openBefore = new double[granules + 1];
        double usual = Math.min(0.5, Collections.max(calendar.openProbability()));
        List<WeeklyCalendar.Period> usualPeriods = new ArrayList<>();
        for (int g = 0, begin = 0; g < granules; begin += length[g++]) {
            double probability = calendar.openProbability().get(g);
            length[g] = lengthOf(g, granuleMillis);
            threshold[g] = (long) Math.ceil(probability * 0x1p32);
            openBefore[g + 1] = openBefore[g] + probability * length[g];
            if (probability >= usual) {
                usualPeriods.add(new WeeklyCalendar.Period(begin, begin + length[g]));
            }
        }
        usualHours = new CrispCalendar(new WeeklyCalendar(usualPeriods));
    }

    static double expectedOpenTime(FuzzyCalendar calendar) {
        double open = 0;
        for (int g = 0; g < calendar.openProbability().size(); g++) {
            open += calendar.openProbability().get(g) * lengthOf(g, calendar.granuleMillis());
        }
        return open;
    }

    @Override
    public long firstChance(long time) {
        long begin = time - intoGranule(time);
        for (int granule = granuleAt(time); threshold[granule] == 0; granule = following(granule)) {
            begin += length[granule];
        }
        return Math.max(time, begin);
    }

    @Override
    public long start(long time, long randomKey) {
        boolean firstTry = RandomKey.of(randomKey, FIRST_TRY) >>> 32 < threshold[granuleAt(time)];
        return firstTry ? time : resume(time, RandomKey.of(randomKey, STARTING));
    }

    @Override
    public long resume(long time, long randomKey) {
        int granule = granuleAt(time);
        long begin = time - intoGranule(time);
        while (openMask(granule, begin, randomKey) == 0) {
            begin += length[granule];
            granule = following(granule);
        }
        return Math.max(time, begin);
    }

    @Override
    public long finish(long start, long work, long randomKey) {
        if (work == 0) {
            return start;
        }
        double perWeek = openBefore[length.length];
        long skipped = work > WEEKS_DRAWN * perWeek ? (long) (work / perWeek) - WEEKS_DRAWN : 0;
        if (skipped > HORIZON / Week.LENGTH) {
            return start + HORIZON;
        }
        int granule = granuleAt(start);
        long begin = start - intoGranule(start) + skipped * Week.LENGTH;
        long left = work - (long) (skipped * perWeek) + (intoGranule(start) & openMask(granule, begin, randomKey));
        do {
            left -= length[granule] & openMask(granule, begin, randomKey);
            begin += length[granule];
            granule = following(granule);
        } while (left > 0);
        return begin + left;
    }

    @Override
    public double openTimeUntil(long time) {
        long weeks = time / Week.LENGTH;
        int granule = granuleAt(time);
        double part = (openBefore[granule + 1] - openBefore[granule]) * intoGranule(time) / length[granule];
        return weeks * openBefore[length.length] + openBefore[granule] + part;
    }

    @Override
    public CrispCalendar usualHours() {
        return usualHours;
    }

    /** All ones if the granule is open, else 0: a coin toss is a branch that no processor predicts. */
    private long openMask(int granule, long begin, long randomKey) {
        return ((RandomKey.of(randomKey, begin) >>> 32) - threshold[granule]) >> 63;
    }

    private int following(int granule) {
        return granule + 1 == length.length ? 0 : granule + 1;
    }

    private int granuleAt(long time) {
        int offset = (int) (time % Week.LENGTH);
        return offset / Week.DAY * perDay + offset % Week.DAY / granuleMillis;
    }

    private int intoGranule(long time) {
        return (int) (time % Week.DAY) % granuleMillis;
    }

    private static int lengthOf(int granule, int granuleMillis) {
        return Math.min(
                granuleMillis, Week.DAY - granule % FuzzyCalendar.granulesPerDay(granuleMillis) * granuleMillis);
    }
}
