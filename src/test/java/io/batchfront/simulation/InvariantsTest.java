package io.batchfront.simulation;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.batchfront.model.Assignment;
import io.batchfront.model.Resource;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.Warning;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.Policy;
import io.batchfront.policy.Rule;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** What holds for every model, calendar and policy, checked on the event log alone. */
class InvariantsTest {

    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
    void aPolicyChangesNoArrivalAndNoRouteAndLosesNoInstance(@ForAll long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        List<ActivityInstance> plain = Logs.of(random.scenario, Logs.none(random.scenario));
        List<ActivityInstance> batched = Logs.of(random.scenario, random.policy());

        assertThat(visits(batched)).isEqualTo(visits(plain));
        assertThat(arrivals(batched))
                .isEqualTo(arrivals(plain))
                .hasSize(random.scenario.settings().cases());
    }

    @Property(tries = 200, seed = "2", shrinking = ShrinkingMode.OFF)
    void everyCaseEndsAndCountsInTheKpis(@ForAll long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Policy policy = random.policy();
        List<ActivityInstance> log = Logs.of(random.scenario, policy);
        Evaluation result = Simulator.compile(random.scenario).evaluate(new Trial(policy, 0, 1, Trial.Detail.WARNINGS));

        double cycleTime = log.stream().collect(groupingBy(ActivityInstance::caseId)).values().stream()
                .mapToDouble(rows -> seconds(
                        rows.get(0).enabled(),
                        rows.stream()
                                .map(ActivityInstance::ended)
                                .max(Comparator.naturalOrder())
                                .orElseThrow()))
                .average()
                .orElseThrow();
        double waiting = log.stream()
                .mapToDouble(row -> seconds(row.enabled(), row.started()))
                .average()
                .orElseThrow();
        assertThat(result.mean(Kpi.CASE_CYCLE_TIME)).isCloseTo(cycleTime, within(1e-6));
        assertThat(result.mean(Kpi.WAITING_TIME)).isCloseTo(waiting, within(1e-6));
        assertThat(Warning.texts(result.warnings())).noneMatch(warning -> warning.contains("stuck"));
    }

    @Property(tries = 200, seed = "3", shrinking = ShrinkingMode.OFF)
    void resourcesWorkOnDutyAndOnOneBatchAtATime(@ForAll long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Policy policy = random.policy();
        Map<String, OffsetDateTime> freeAt = new HashMap<>();
        double onDuty = 0;
        List<ActivityInstance> log = Logs.of(random.scenario, policy);
        for (List<ActivityInstance> batch : batches(log)) {
            ActivityInstance first = batch.get(0);
            WeeklyCalendar hours = (WeeklyCalendar) first.resource().calendar();
            OffsetDateTime end = batch.get(batch.size() - 1).ended();
            assertThat(batch)
                    .hasSizeLessThanOrEqualTo(random.scenario
                            .batching()
                            .get(first.activity().index())
                            .maxSize());
            for (ActivityInstance row : batch) {
                assertThat(List.of(row.enabled(), row.released(), row.started(), row.ended()))
                        .isSorted();
                assertThat(openSeconds(hours, row.started(), row.started().plusSeconds(1)))
                        .isEqualTo(1);
            }
            assertThat(first.started())
                    .isAfterOrEqualTo(freeAt.getOrDefault(first.resource().id(), OffsetDateTime.MIN));
            freeAt.put(first.resource().id(), end);
            onDuty += openSeconds(hours, first.started(), end);
        }
        Evaluation result = Simulator.compile(random.scenario).evaluate(new Trial(policy, 0, 1, Trial.Detail.KPIS));
        assertThat(result.mean(Kpi.PROCESSING_TIME)).isCloseTo(onDuty / log.size(), within(1e-6));
    }

    @Property(tries = 200, seed = "4", shrinking = ShrinkingMode.OFF)
    void aPoolIsReleasedWhenItsRuleFirstHoldsOrAtTheFinalRelease(@ForAll long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Policy policy = random.policy();
        List<ActivityInstance> log = Logs.of(random.scenario, policy);
        Kpis kpis = Simulator.compile(random.scenario)
                .evaluate(new Trial(policy, 0, 1, Trial.Detail.KPIS))
                .replications()
                .get(0);
        int withoutRule = 0;
        for (List<ActivityInstance> pool : log.stream()
                .collect(groupingBy(row -> List.of(row.activity(), row.released())))
                .values()) {
            Rule rule = policy.rule(pool.get(0).activity().index());
            OffsetDateTime released = pool.get(0).released();
            if (rule.isNone()) {
                assertThat(pool).allMatch(row -> row.enabled().equals(released));
                continue;
            }
            assertThat(instantsOfChange(pool, rule).filter(time -> time.isBefore(released)))
                    .noneMatch(time -> holds(rule, pool, time, true));
            if (!holds(rule, pool, released, true)
                    && !holds(rule, pool, released, false)
                    && pool.stream().allMatch(row -> row.enabled().isBefore(released))) {
                withoutRule += pool.size();
                assertThat(log)
                        .noneMatch(row ->
                                row.released().isBefore(released) && row.ended().isAfter(released));
            }
        }
        assertThat(withoutRule).isLessThanOrEqualTo((int) Math.round(kpis.finalReleaseShare() * log.size()));
    }

    @Property(tries = 200, seed = "5", shrinking = ShrinkingMode.OFF)
    void longestIdleBooksTheResourceThatCameFreeFirst(@ForAll long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        SimulationModel model = random.scenario.model();
        Scenario scenario = new Scenario(
                model, random.scenario.batching(), random.scenario.settings().withAllocation(Allocation.LONGEST_IDLE));
        Map<String, OffsetDateTime> freeAt = new HashMap<>();
        Map<String, Long> lastBooking = new HashMap<>();
        for (Resource resource : model.resources()) {
            freeAt.put(
                    resource.id(),
                    Stream.iterate(scenario.settings().start(), time -> time.plusMinutes(10))
                            .filter(time ->
                                    openSeconds((WeeklyCalendar) resource.calendar(), time, time.plusSeconds(1)) > 0)
                            .findFirst()
                            .orElseThrow());
        }
        for (List<ActivityInstance> batch : batches(Logs.of(scenario, random.policy()))) {
            ActivityInstance last = batch.get(batch.size() - 1);
            String expected = model.assignments().get(last.activity().id()).stream()
                    .map(Assignment::resourceId)
                    .sorted(Comparator.<String, OffsetDateTime>comparing(freeAt::get)
                            .thenComparing(id -> lastBooking.getOrDefault(id, -1L)))
                    .findFirst()
                    .orElseThrow();
            assertThat(last.resource().id()).isEqualTo(expected);
            freeAt.put(expected, last.ended());
            lastBooking.put(expected, last.batchId());
        }
    }

    @Property(tries = 50, seed = "6", shrinking = ShrinkingMode.OFF)
    void oneThreadAndManyGiveTheSameBitsWhateverRanBefore(@ForAll long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Policy policy = random.policy();
        Simulator used = Simulator.compile(random.scenario);
        ExecutorService threads = Executors.newFixedThreadPool(3);
        try {
            used.report(random.policy(), threads);
            assertThat(used.report(policy, threads)).isEqualTo(Logs.report(random.scenario, policy));
        } finally {
            threads.shutdown();
        }
    }

    /** A rule can begin to hold only at an enablement, at the end of one of its waits, or on the hour. */
    private static Stream<OffsetDateTime> instantsOfChange(List<ActivityInstance> pool, Rule rule) {
        Stream<OffsetDateTime> waits = pool.stream()
                .map(ActivityInstance::enabled)
                .flatMap(time -> rule.groups().stream()
                        .flatMap(
                                group -> Stream.of(time, time.plus(group.sinceFirst()), time.plus(group.sinceLast()))));
        OffsetDateTime hour = pool.get(0).enabled().truncatedTo(ChronoUnit.HOURS);
        return Stream.concat(
                waits,
                Stream.iterate(hour, time -> time.isBefore(pool.get(0).released()), time -> time.plusHours(1))
                        .limit(400));
    }

    /** Instances enabled at the very instant may come in a later round of it, so the caller says whether they count. */
    private static boolean holds(Rule rule, List<ActivityInstance> pool, OffsetDateTime time, boolean includeNewest) {
        List<OffsetDateTime> waiting = pool.stream()
                .map(ActivityInstance::enabled)
                .filter(enabled -> enabled.isBefore(time) || (includeNewest && enabled.equals(time)))
                .sorted()
                .toList();
        return rule.groups().stream()
                .anyMatch(group -> waiting.size() >= group.minSize()
                        && !waiting.get(0).plus(group.sinceFirst()).isAfter(time)
                        && !waiting.get(waiting.size() - 1)
                                .plus(group.sinceLast())
                                .isAfter(time)
                        && group.hourList().contains(time.getHour())
                        && group.dayList().contains(time.getDayOfWeek()));
    }

    private static double openSeconds(WeeklyCalendar hours, OffsetDateTime from, OffsetDateTime to) {
        long begin = Week.offsetOf(from);
        long end = begin + Duration.between(from, to).toMillis();
        long open = 0;
        for (long week = 0; week < end; week += Week.LENGTH) {
            for (WeeklyCalendar.Period period : hours.periods()) {
                open += Math.max(0, Math.min(end, week + period.end()) - Math.max(begin, week + period.begin()));
            }
        }
        return open / 1000.0;
    }

    private static Collection<List<ActivityInstance>> batches(List<ActivityInstance> log) {
        return log.stream()
                .collect(groupingBy(ActivityInstance::batchId, TreeMap::new, Collectors.toList()))
                .values();
    }

    private static Map<String, Long> visits(List<ActivityInstance> log) {
        return log.stream()
                .collect(groupingBy(row -> row.caseId() + " " + row.activity().id(), counting()));
    }

    private static Map<Integer, OffsetDateTime> arrivals(List<ActivityInstance> log) {
        return log.stream()
                .collect(
                        Collectors.toMap(ActivityInstance::caseId, ActivityInstance::enabled, (first, later) -> first));
    }

    private static double seconds(OffsetDateTime from, OffsetDateTime to) {
        return Duration.between(from, to).toMillis() / 1000.0;
    }
}
