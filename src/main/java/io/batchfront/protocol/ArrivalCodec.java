package io.batchfront.protocol;

import io.batchfront.model.Arrivals;
import io.batchfront.model.arrival.ArrivalSource;
import io.batchfront.model.arrival.GroupSizes;
import io.batchfront.model.arrival.Timing;
import io.batchfront.model.calendar.WeeklyCalendar;

/** A model's arrivals as bytes. */
final class ArrivalCodec {
    private ArrivalCodec() {}

    static void write(BinaryWriter out, Arrivals arrivals) {
        out.list(arrivals.sources(), (o, source) -> {
            writeTiming(o, source.timing());
            o.list(source.sizes().shares(), (s, share) -> s.number(share.size()).real(share.probability()));
        });
    }

    static Arrivals read(BinaryReader in) {
        return new Arrivals(in.list(source -> new ArrivalSource(
                readTiming(source),
                new GroupSizes(source.list(share -> new GroupSizes.SizeShare(share.integer(), share.real()))))));
    }

    private static void writeTiming(BinaryWriter out, Timing timing) {
        if (timing instanceof Timing.Gaps gaps) {
            DistributionCodec.write(out.number(0), gaps.gap());
            ModelCodec.writeWeek(out, gaps.calendar());
            out.real(gaps.pace());
        } else if (timing instanceof Timing.Rates rates) {
            out.number(1)
                    .list(
                            rates.rates(),
                            (o, rate) -> o.number(rate.period().begin())
                                    .number(rate.period().end())
                                    .real(rate.groupsPerHour()));
            DistributionCodec.write(out, rates.spacing());
        } else {
            Timing.Timetable timetable = (Timing.Timetable) timing;
            out.number(2).list(timetable.times(), (o, time) -> o.number(time));
            DistributionCodec.write(out, timetable.lateness());
        }
    }

    private static Timing readTiming(BinaryReader in) {
        return switch (in.integer()) {
            case 0 -> new Timing.Gaps(DistributionCodec.read(in), ModelCodec.readWeek(in), in.real());
            case 1 ->
                new Timing.Rates(
                        in.list(rate -> new Timing.Rate(
                                new WeeklyCalendar.Period(rate.integer(), rate.integer()), rate.real())),
                        DistributionCodec.read(in));
            case 2 -> new Timing.Timetable(in.list(BinaryReader::integer), DistributionCodec.read(in));
            default -> throw MalformedEventException.unknown("timing of arrivals");
        };
    }
}
