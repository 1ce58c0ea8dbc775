package io.batchfront.model.arrival;

/** Groups of cases that arrive independently of all others. The cases of a group arrive at one instant. */
public record ArrivalSource(Timing timing, GroupSizes sizes) {

    /** More demand means more groups, except that a timetable stays and its groups grow. */
    public ArrivalSource scaled(double factor) {
        if (timing instanceof Timing.Gaps gaps) {
            return new ArrivalSource(new Timing.Gaps(gaps.gap(), gaps.calendar(), gaps.pace() * factor), sizes);
        }
        if (timing instanceof Timing.Rates rates) {
            return new ArrivalSource(rates.scaled(factor), sizes);
        }
        return new ArrivalSource(timing, sizes.scaled(factor));
    }
}
