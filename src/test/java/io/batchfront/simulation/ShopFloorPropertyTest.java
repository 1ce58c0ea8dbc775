package io.batchfront.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.model.Arrivals;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.arrival.GroupSizes;
import io.batchfront.model.arrival.Timing;
import io.batchfront.model.attribute.Attribute;
import io.batchfront.model.attribute.CaseFilter;
import io.batchfront.model.attribute.Value;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.BatchOption;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Condition;
import io.batchfront.policy.ConditionGroup;
import io.batchfront.policy.ConditionKind;
import io.batchfront.policy.Execution;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import io.batchfront.simulation.PlainSimulator.Booking;
import io.batchfront.simulation.PlainSimulator.Station;
import io.batchfront.simulation.PlainSimulator.Visitor;
import io.batchfront.testing.Processes;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random rows of activities with shared staff, under random rules of every kind. */
class ShopFloorPropertyTest {
    private static final int CASES = 24;
    private static final int TICK = PlainSimulator.TICK;

    @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
    void theEngineBooksWhatThePlainSimulatorDoes(@ForAll long seed) {
        Random random = new Random(seed);
        List<WeeklyCalendar> calendars = Stream.generate(() -> random.nextInt(3) == 0
                        ? WeeklyCalendar.ALWAYS
                        : Processes.weekdays(random.nextInt(9), 10 + random.nextInt(12)))
                .limit(3)
                .toList();
        List<Station> stations = Stream.generate(() -> station(random))
                .limit(1 + random.nextInt(3))
                .toList();
        Allocation allocation = Allocation.values()[random.nextInt(2)];
        Scenario scenario = new Scenario(
                        model(random, calendars, stations),
                        stations.stream().map(Station::options).toList(),
                        SimulationSettings.DEFAULT
                                .withSize(CASES, 1)
                                .withSeed(seed)
                                .withAllocation(allocation))
                .withUrgent(new CaseFilter(Map.of(
                        "service",
                        List.of(new Value.Text("v0")),
                        "depot",
                        List.of(new Value.Text("v0"), new Value.Text("v1"), new Value.Text("v2")))));

        List<ActivityInstance> rows = Logs.of(
                scenario, new Policy(stations.stream().map(Station::rule).toList()));

        List<Booking> booked = rows.stream()
                .map(row -> new Booking(
                        row.caseId(),
                        row.activity().index(),
                        Integer.parseInt(row.resource().id()),
                        minute(row.enabled()),
                        minute(row.started()),
                        minute(row.ended()),
                        (int) row.batchId() + 1))
                .toList();
        List<Visitor> cases = rows.stream()
                .filter(row -> row.activity().index() == 0)
                .sorted(Comparator.comparingInt(ActivityInstance::caseId))
                .map(row -> {
                    String depot =
                            row.attributes().get(scenario.namedAttributes().indexOf("depot"));
                    return new Visitor(
                            minute(row.enabled()),
                            depot,
                            row.attributes()
                                            .get(scenario.namedAttributes().indexOf("service"))
                                            .equals("v0")
                                    && !depot.equals("v3"));
                })
                .toList();
        assertThat(booked.stream().map(row -> List.of(row.caseId(), row.activity())))
                .as("no case is lost")
                .doesNotHaveDuplicates()
                .hasSize(CASES * stations.size());
        assertBatchesAreSound(booked, cases, stations);
        assertThat(booked)
                .isEqualTo(
                        new PlainSimulator(cases, stations, calendars, allocation == Allocation.EARLIEST_START).run());
    }

    private static void assertBatchesAreSound(List<Booking> booked, List<Visitor> cases, List<Station> stations) {
        Map<Integer, Integer> busyUntil = new HashMap<>();
        for (List<Booking> batch : booked.stream()
                .collect(Collectors.groupingBy(Booking::batch, TreeMap::new, Collectors.toList()))
                .values()) {
            Booking first = batch.get(0);
            BatchOptions options = stations.get(first.activity()).options();
            assertThat(batch).hasSizeLessThanOrEqualTo(options.maxSize());
            if (!options.groupBy().isEmpty()) {
                assertThat(batch.stream()
                                .map(member -> cases.get(member.caseId()).group())
                                .distinct())
                        .hasSize(1);
            }
            assertThat(first.start())
                    .as("one thing at a time")
                    .isGreaterThanOrEqualTo(busyUntil.getOrDefault(first.resource(), 0));
            busyUntil.put(
                    first.resource(),
                    batch.get(batch.size() - 1).end()
                            + (int) options.teardownTime().toMinutes());
        }
    }

    private static SimulationModel model(Random random, List<WeeklyCalendar> calendars, List<Station> stations) {
        Processes process = Processes.process()
                .arrivals(new Arrivals(
                        new Timing.Timetable(
                                random.ints(12, 0, 1 + random.nextInt(300))
                                        .map(tick -> tick * TICK * Week.MINUTE)
                                        .distinct()
                                        .sorted()
                                        .boxed()
                                        .toList(),
                                Timing.Timetable.PUNCTUAL),
                        GroupSizes.uniform(1, 4)))
                .caseAttribute("depot", evenly(4))
                .caseAttribute("service", evenly(3));
        IntStream.range(0, calendars.size())
                .forEach(resource -> process.resource("" + resource, calendars.get(resource)));
        String before = "start";
        for (int activity = 0; activity < stations.size(); activity++) {
            Station station = stations.get(activity);
            process.task(
                            "A" + activity,
                            Logs.minutes(station.work()),
                            station.staff().stream().map(String::valueOf).toArray(String[]::new))
                    .path(before, "A" + activity);
            before = "A" + activity;
        }
        return process.path(before, "end").build();
    }

    private static Attribute.Source evenly(int values) {
        return new Attribute.Discrete(IntStream.range(0, values)
                .mapToObj(value -> new Attribute.Outcome(new Value.Text("v" + value), 1.0 / values))
                .toList());
    }

    private static Station station(Random random) {
        BatchOptions options = BatchOptions.DEFAULT
                .withMaxSize(1 + random.nextInt(6))
                .withExecution(random.nextBoolean() ? Execution.PARALLEL : Execution.SEQUENTIAL)
                .withSetupTime(ticks(random, 2))
                .with(BatchOption.TEARDOWN_TIME, ticks(random, 4))
                .with(BatchOption.INTERRUPTIBLE, random.nextBoolean())
                .with(BatchOption.GROUP_BY, random.nextBoolean() ? List.of("depot") : List.<String>of());
        return new Station(
                TICK * (1 + random.nextInt(9)),
                random.ints(1 + random.nextInt(3), 0, 3).distinct().boxed().toList(),
                options,
                new Rule(Stream.generate(() -> group(random))
                        .limit(random.nextInt(4))
                        .toList()));
    }

    private static ConditionGroup group(Random random) {
        List<Condition> conditions = new ArrayList<>();
        for (ConditionKind kind : ConditionKind.ALL) {
            if (random.nextInt(kind == ConditionKind.RESOURCE_FREE ? 2 : 4) == 0) {
                conditions.add(
                        switch (kind) {
                            case MIN_SIZE -> kind.of(2 + random.nextInt(5));
                            case SINCE_FIRST, SINCE_LAST, SINCE_URGENT ->
                                kind.of(ticks(random, 12).toMillis());
                            case HOURS -> kind.of(1 + random.nextInt(ConditionGroup.ANY_HOUR));
                            case DAYS -> kind.of(1 + random.nextInt(ConditionGroup.ANY_DAY));
                            case RESOURCE_FREE -> kind.of();
                            case AT ->
                                kind.of(random.longs(1 + random.nextInt(3), 0, 24 * 60 / TICK)
                                        .map(tick -> tick * TICK)
                                        .toArray());
                        });
            }
        }
        return ConditionGroup.of(conditions);
    }

    private static Duration ticks(Random random, int bound) {
        return Duration.ofMinutes((long) TICK * random.nextInt(bound));
    }

    private static int minute(OffsetDateTime time) {
        return (int) Duration.between(SimulationSettings.DEFAULT.start(), time).toMinutes();
    }
}
