package io.batchfront.simulation.observer;

import io.batchfront.model.calendar.Week;
import io.batchfront.simulation.Staffing;
import io.batchfront.simulation.calendar.WorkCalendar;
import io.batchfront.simulation.engine.Clock;
import io.batchfront.simulation.engine.KpiAccumulator;
import io.batchfront.simulation.resource.Workforce;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The {@link Staffing} of every activity. */
public final class StaffingTable {
    private final List<Staffing> staffing;
    private final double[][] relative;

    public StaffingTable(Workforce workforce) {
        staffing = IntStream.range(0, workforce.activities())
                .mapToObj(activity -> staffing(workforce, activity))
                .toList();
        relative = staffing.stream().map(StaffingTable::relativeToBest).toArray(double[][]::new);
    }

    public Staffing staffing(int activity) {
        return staffing.get(activity);
    }

    /** Its resources on duty in this slot, as a share of those in its best-staffed one. */
    double relativeStaffing(int activity, int slot) {
        return relative[activity][slot];
    }

    private static Staffing staffing(Workforce workforce, int activity) {
        Map<WorkCalendar, Integer> heads = new LinkedHashMap<>();
        for (int resource : workforce.candidates(activity)) {
            heads.merge(workforce.calendar(resource), 1, Integer::sum);
        }
        List<Double> onDuty = new ArrayList<>();
        List<Double> openSeconds = new ArrayList<>();
        for (long begin = 0; begin < Week.LENGTH; begin += Week.HOUR) {
            double open = 0;
            double windows = 0;
            int present = 0;
            for (Map.Entry<WorkCalendar, Integer> shift : heads.entrySet()) {
                WorkCalendar calendar = shift.getKey();
                int window = calendar.usualHours().openFor(begin);
                open += shift.getValue() * (calendar.openTimeUntil(begin + Week.HOUR) - calendar.openTimeUntil(begin));
                windows += (double) shift.getValue() * window;
                present += window > 0 ? shift.getValue() : 0;
            }
            onDuty.add(open / Week.HOUR);
            openSeconds.add(Clock.meanSeconds(windows, present));
        }
        return new Staffing(List.copyOf(onDuty), List.copyOf(openSeconds));
    }

    private static double[] relativeToBest(Staffing staffing) {
        double best = Collections.max(staffing.onDuty());
        return staffing.onDuty().stream()
                .mapToDouble(onDuty -> KpiAccumulator.ratio(onDuty, best))
                .toArray();
    }
}
