package io.batchfront.simulation.engine;

import io.batchfront.model.calendar.Week;
import java.util.List;

/** What is paid by the day, busy or not. */
final class DayCosts {
    private DayCosts() {}

    /** For every calendar day that a run touches. */
    static double ofDays(List<Double> byWeekday, long from, long to) {
        long firstDay = from / Week.DAY;
        long days = Math.max(from, to - 1) / Week.DAY - firstDay + 1;
        double cost = 0;
        for (int day = 0; day < 7; day++) {
            long times = (days - day + 6) / 7;
            cost += times * byWeekday.get((int) ((firstDay + day) % 7));
        }
        return cost;
    }

    /** A stretch of a long run bears its share of the week's cost. */
    static double ofStretch(List<Double> byWeekday, long millis) {
        return ofDays(byWeekday, 0, Week.LENGTH) * millis / Week.LENGTH;
    }
}
