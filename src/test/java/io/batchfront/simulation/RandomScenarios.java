package io.batchfront.simulation;

import io.batchfront.model.Distribution;
import io.batchfront.model.NodeKind;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.attribute.Attribute;
import io.batchfront.model.attribute.AttributeTest;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.Execution;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.testing.Processes;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Random block-structured processes, with random calendars, batch options and policies. Times are whole minutes. */
final class RandomScenarios {
    private final Random random;
    private final Processes process = Processes.process();
    private final List<String> resources = new ArrayList<>();
    private int nodes;

    final Scenario scenario;

    RandomScenarios(long seed) {
        random = new Random(seed);
        for (int count = 1 + random.nextInt(6); resources.size() < count; ) {
            resources.add("r" + resources.size());
            process.resource(resources.get(resources.size() - 1), calendar());
        }
        process.arrivals(duration(), calendar());
        process.path(block(task("start"), 3), "end");
        if (random.nextInt(4) == 0) {
            process.caseAttribute("x", new Attribute.Continuous(new Distribution.Uniform(0, 1)))
                    .priority(1, new AttributeTest(List.of(List.of(new AttributeTest.Range("x", 0, 0.3)))));
        }
        SimulationModel model = process.build();
        OffsetDateTime start = OffsetDateTime.of(
                2024, 3, 1 + random.nextInt(7), random.nextInt(24), 0, 0, 0, ZoneOffset.ofHours(random.nextInt(-8, 9)));
        scenario = new Scenario(
                model,
                model.activities().stream().map(activity -> options()).toList(),
                new SimulationSettings(1 + random.nextInt(40), 3, seed, start, oneOf(Allocation.values())));
    }

    Policy policy() {
        return new Policy(scenario.batching().stream()
                .map(options -> new Rule(
                        Stream.generate(this::group).limit(random.nextInt(3)).toList()))
                .toList());
    }

    private String block(String from, int depth) {
        int shape = depth == 0 ? 0 : random.nextInt(7);
        if (shape == 0) {
            return task(from);
        }
        if (shape == 1) {
            return block(block(from, depth - 1), depth - 1);
        }
        String entry = "n" + nodes++;
        String exit = "n" + nodes++;
        process.path(from, entry);
        if (shape == 2) {
            process.timer(entry, duration());
            return entry;
        }
        if (shape == 3) {
            String after = "n" + nodes++;
            process.node(entry, NodeKind.EXCLUSIVE_GATEWAY)
                    .node(exit, NodeKind.EXCLUSIVE_GATEWAY)
                    .node(after, NodeKind.PASS_THROUGH)
                    .path(block(entry, depth - 1), exit)
                    .branch(exit, entry, 0.3)
                    .branch(exit, after, 0.7);
            return after;
        }
        NodeKind kind = List.of(NodeKind.EXCLUSIVE_GATEWAY, NodeKind.PARALLEL_GATEWAY, NodeKind.INCLUSIVE_GATEWAY)
                .get(shape - 4);
        process.node(entry, kind)
                .node(exit, kind)
                .path(block(entry, depth - 1), exit)
                .path(block(entry, depth - 1), exit);
        return exit;
    }

    private String task(String from) {
        String id = "n" + nodes++;
        Collections.shuffle(resources, random);
        process.task(
                        id,
                        duration(),
                        resources
                                .subList(0, 1 + random.nextInt(resources.size()))
                                .toArray(String[]::new))
                .path(from, id);
        return id;
    }

    /** Round values, so that many events fall on the same instant. */
    private Distribution duration() {
        return random.nextBoolean()
                ? Logs.minutes(30 * random.nextInt(4))
                : new Distribution.Histogram(
                        List.of(0.2, 0.6, 0.9, 1.0), List.of(0.0, 600.0, 3600.0, 60.0 * random.nextInt(2000)));
    }

    private WeeklyCalendar calendar() {
        if (random.nextInt(4) == 0) {
            return WeeklyCalendar.ALWAYS;
        }
        return new WeeklyCalendar(random.ints(1 + random.nextInt(12), 0, 2 * Week.SLOTS)
                .map(halfHours -> halfHours * 30 * Week.MINUTE)
                .mapToObj(
                        begin -> new WeeklyCalendar.Period(begin, begin + (1 + random.nextInt(40)) * 20 * Week.MINUTE))
                .toList());
    }

    private BatchOptions options() {
        return BatchOptions.DEFAULT
                .withExecution(oneOf(Execution.values()))
                .withMaxSize(1 + random.nextInt(8))
                .withSetupTime(Duration.ofMinutes(10L * random.nextInt(2)));
    }

    private ConditionGroup group() {
        return new ConditionGroup(
                random.nextBoolean() ? 1 : 1 + random.nextInt(9),
                Duration.ofMinutes(random.nextBoolean() ? 0 : 30L * random.nextInt(20)),
                Duration.ofMinutes(random.nextBoolean() ? 0 : 30L * random.nextInt(6)),
                random.nextInt(3) > 0 ? ConditionGroup.ANY_HOUR : oneOrTwoHours(),
                random.nextInt(3) > 0 ? ConditionGroup.ANY_DAY : 1 + random.nextInt(ConditionGroup.ANY_DAY));
    }

    private int oneOrTwoHours() {
        int first = random.nextInt(24);
        int second = random.nextInt(24);
        return 1 << first | 1 << second;
    }

    private <T> T oneOf(T[] values) {
        return values[random.nextInt(values.length)];
    }
}
