package io.batchfront.simulation.arrival;

import io.batchfront.model.InputException;
import io.batchfront.model.arrival.ArrivalSource;
import io.batchfront.model.arrival.GroupSizes.SizeShare;
import io.batchfront.model.arrival.Timing;
import io.batchfront.simulation.calendar.CrispCalendar;
import io.batchfront.simulation.random.Sampler;
import io.batchfront.simulation.random.Samplers;
import io.batchfront.simulation.random.Weights;
import java.util.List;
import java.util.function.Supplier;

/** The tables of one source of arrivals, which all threads share. */
public final class CompiledSource {
    private final Supplier<ArrivalTimes> times;
    private final int[] sizes;
    private final Weights weights;

    public CompiledSource(ArrivalSource source, Samplers samplers) {
        if (source.timing().calendar().periods().isEmpty()) {
            throw new InputException(
                    "arrival calendar", "expected open hours, but found none, so no case would arrive");
        }
        times = compile(source.timing(), samplers);
        List<SizeShare> shares = source.sizes().shares();
        sizes = shares.stream().mapToInt(SizeShare::size).toArray();
        weights =
                new Weights(shares.stream().mapToDouble(SizeShare::probability).toArray());
    }

    private static Supplier<ArrivalTimes> compile(Timing timing, Samplers samplers) {
        if (timing instanceof Timing.Gaps gaps) {
            Sampler gap = samplers.of(gaps.gap());
            CrispCalendar hours = new CrispCalendar(gaps.calendar());
            return () -> new GapTimes(gap, hours, gaps.pace());
        }
        if (timing instanceof Timing.Rates rates) {
            Sampler spacing = samplers.of(rates.spacing());
            return () -> new RateTimes(rates.rates(), spacing);
        }
        Timing.Timetable timetable = (Timing.Timetable) timing;
        Sampler lateness = samplers.of(timetable.lateness());
        return () -> new TimetableTimes(timetable.times(), lateness);
    }

    public Groups newGroups() {
        return new Groups(times.get(), sizes, weights);
    }
}
