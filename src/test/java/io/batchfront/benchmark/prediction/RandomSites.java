package io.batchfront.benchmark.prediction;

import static io.batchfront.benchmark.prediction.Sites.minutes;
import static io.batchfront.testing.Processes.exponential;
import static io.batchfront.testing.Processes.fixed;
import static io.batchfront.testing.Processes.weekdays;

import io.batchfront.model.Arrivals;
import io.batchfront.model.Distribution;
import io.batchfront.model.NodeKind;
import io.batchfront.model.arrival.GroupSizes;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.search.space.RandomStream;
import io.batchfront.testing.Processes;
import java.util.ArrayList;
import java.util.List;

/** Sites put together at random from the kinds of arrivals, staff, machines, delays and rules, at loads up to about 70%. */
public final class RandomSites {
    private final int seed;
    private final RandomStream random;
    private final Processes process = Processes.process();
    private final List<String> path = new ArrayList<>(List.of("start", "Register"));
    private final List<String> options = new ArrayList<>();
    private final List<String> rules = new ArrayList<>();
    private final int opens;
    private final int closes;
    private final double perHour;

    private RandomSites(int seed) {
        this.seed = seed;
        random = new RandomStream(seed);
        opens = 6 + random.below(4);
        closes = opens + 8 + random.below(6);
        perHour = 2 + random.below(5);
    }

    public static Site of(int seed) {
        return new RandomSites(seed).build("random " + seed);
    }

    private Site build(String name) {
        process.arrivals(arrivals())
                .resource("Clerk", weekdays(opens, closes))
                .task("Register", minutes(1.5, 0.5), "Clerk");
        int batched = 1 + random.below(2);
        for (int step = 1; step <= batched; step++) {
            if (random.chance(0.6)) {
                manual("Prepare " + step);
            }
            if (random.chance(0.25)) {
                double mean = random.logUniform(30, 600);
                process.timer("delay " + step, random.chance(0.5) ? fixed(60 * mean) : minutes(mean, mean / 2));
                path.add("delay " + step);
            }
            batch("Run " + step);
        }
        if (random.chance(0.7)) {
            manual("Finish");
        }
        if (random.chance(0.3)) {
            path.add(2, "again");
            path.add("good");
            process.node("again", NodeKind.EXCLUSIVE_GATEWAY)
                    .node("good", NodeKind.EXCLUSIVE_GATEWAY)
                    .branch("good", "again", 0.12)
                    .branch("good", "end", 0.88);
        } else {
            path.add("end");
        }
        process.path(path.toArray(String[]::new));
        return Site.of(
                name,
                process,
                random.chance(0.7) ? "earliestStart" : "longestIdle",
                String.join(", ", options),
                String.join(", ", rules));
    }

    private Arrivals arrivals() {
        WeeklyCalendar hours = weekdays(opens, closes - random.below(2));
        int half = (int) (perHour * (closes - opens) / 2);
        return switch (random.below(5)) {
            case 0 -> new Arrivals(exponential(3600 / perHour), hours);
            case 1 -> Arrivals.poisson(perHour, hours, GroupSizes.ONE);
            case 2 -> Arrivals.poisson(perHour, hours, GroupSizes.uniform(2, 6));
            case 3 ->
                new Arrivals(List.of(
                        Arrivals.poisson(perHour / 2, hours, GroupSizes.ONE)
                                .sources()
                                .get(0),
                        Arrivals.poisson(perHour * 1.5, weekdays(opens, opens + 3), GroupSizes.ONE)
                                .sources()
                                .get(0)));
            default ->
                new Arrivals(List.of(
                        Sites.van(opens + 1, new Distribution.Uniform(0, 1800), GroupSizes.uniform(half - 4, half + 4)),
                        Sites.van(opens + 5, fixed(0), GroupSizes.uniform(half - 4, half))));
        };
    }

    private void manual(String name) {
        double mean = 60 / perHour * (0.25 + 0.3 * random.uniform());
        int noon = (opens + closes) / 2;
        switch (random.below(3)) {
            case 0 -> process.task(name, minutes(mean / 3, mean / 8), "Clerk");
            case 1 ->
                process.resource(name + " staff", weekdays(opens, closes))
                        .task(name, minutes(mean, mean / 2), name + " staff");
            default ->
                process.resource(name + " early", weekdays(opens, noon + 1))
                        .resource(name + " late", weekdays(noon - 1, closes))
                        .task(name, minutes(mean, mean / 2), name + " early", name + " late");
        }
        path.add(name);
    }

    private void batch(String name) {
        int size = 4 + random.below(8);
        double fills = 60 * size / perHour;
        boolean byHand = random.chance(0.25);
        WeeklyCalendar hours =
                !byHand && random.chance(0.5) ? WeeklyCalendar.ALWAYS : weekdays(opens, closes + random.below(2));
        double mean = byHand ? 0.35 * fills / size : fills * (0.2 + 0.3 * random.uniform());
        process.resource(name + " unit", hours).task(name, minutes(mean, mean * (byHand ? 0.3 : 0.05)), name + " unit");
        String own = byHand
                ? ", execution: sequential, setupTime: PT%dM".formatted((int) (fills / 8))
                : random.chance(0.4) ? ", maxSize: " + size * (3 + seed % 4) / 2 : "";
        options.add("%s: {fixedCost: %d%s}".formatted(name, 20 + random.below(60), own));
        rules.add(name + ": "
                + random.oneOf(List.of(
                        "[{minSize: %d}]".formatted(size),
                        "[{sinceFirst: PT%dM}]".formatted((int) fills),
                        "[{minSize: %d}, {sinceFirst: PT%dM}]".formatted(size, (int) (1.5 * fills)),
                        "[{resourceFree: true, minSize: %d}]".formatted(byHand ? size : 1 + random.below(size)),
                        "[{at: ['%02d:00', '%02d:30']}]".formatted(opens + 2, closes - 3))));
        path.add(name);
    }
}
