package io.batchfront.simulation;

import static io.batchfront.api.Fixtures.errors;
import static io.batchfront.api.Fixtures.settings;
import static io.batchfront.simulation.Logs.minutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.batchfront.format.LoadedModel;
import io.batchfront.model.Distribution;
import io.batchfront.model.Multitasking;
import io.batchfront.model.Resource;
import io.batchfront.model.Warning;
import io.batchfront.model.attribute.Attribute;
import io.batchfront.model.attribute.AttributeTest;
import io.batchfront.model.attribute.CaseFilter;
import io.batchfront.model.attribute.Value;
import io.batchfront.model.calendar.FuzzyCalendar;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.ScheduleWords;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import io.batchfront.testing.Processes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Free resources, departures, groups and urgency on one activity, whose first case arrives on Monday at 00:00. */
class ShopFloorTest {
    @Test
    void aFreeResourceTakesWhateverWaits() {
        assertThat(batches(oven(10, 35), 8, "maxSize: 3", "{resourceFree: true}", ""))
                .isEqualTo("0 at 00:00; 1 2 3 at 00:35; 4 5 6 at 01:10; 7 at 01:45");
    }

    @Test
    void aControlLimitLetsLatecomersJoin() {
        assertThat(batches(oven(10, 45), 9, "maxSize: 5", "{resourceFree: true, minSize: 2}", ""))
                .isEqualTo("0 1 at 00:10; 2 3 4 5 at 00:55; 6 7 8 at 01:40");
    }

    @Test
    void departuresLeaveOnTheMinute() {
        assertThat(batches(oven(120, 30), 8, "", "{at: ['10:00', '15:00']}", ""))
                .isEqualTo("0 1 2 3 4 5 at 10:00; 6 7 at 15:00");
    }

    @Test
    void aFullVanLeavesTheRestForTheNextDeparture() {
        assertThat(batches(oven(60, 30), 8, "maxSize: 5", "{resourceFree: true, at: ['10:00', '15:00']}", ""))
                .isEqualTo("0 1 2 3 4 at 10:00; 5 6 7 at 15:00");
    }

    @Test
    void eachGroupHasAPoolOfItsOwn() {
        assertThat(batches(marked(oven(10, 15), "N", "S", "N", "N", "S", "S"), 6, "groupBy: mark", "{minSize: 2}", ""))
                .isEqualTo("0 2 at 00:20; 1 4 at 00:40; 3 at 00:55; 5 at 01:10");
    }

    @Test
    void anUrgentInstanceStartsItsBatchAndGoesFirst() {
        assertThat(batches(
                        marked(oven(10, 35), "-", "!", "-", "-", "-", "!", "-"),
                        7,
                        "maxSize: 3",
                        "{resourceFree: true, minSize: 3}, {resourceFree: true, sinceUrgent: PT0S}",
                        "urgent: {mark: '!'},"))
                .isEqualTo("1 0 at 00:10; 2 3 4 at 00:45; 5 6 at 01:20");
    }

    @Test
    void teardownHoldsTheResourceAndNotTheCases() {
        assertThat(batches(oven(20, 30), 6, "teardownTime: 30 min", "{resourceFree: true}", ""))
                .isEqualTo("0 at 00:00; 1 2 3 at 01:00; 4 5 at 02:00");
        Map<Kpi, Estimate> kpis = report(oven(20, 30), 6, "teardownTime: 30 min", "{resourceFree: true}")
                .kpis();
        assertThat(kpis.get(Kpi.PROCESSING_TIME).mean()).isEqualTo(3 * 3600 / 6.0);
        assertThat(kpis.get(Kpi.COST).mean()).isCloseTo(3 * 60 / 6.0, within(1e-9));
        assertThat(kpis.get(Kpi.CASE_CYCLE_TIME).mean()).isEqualTo(60 * (30 + 70 + 50 + 30 + 70 + 50) / 6.0);
    }

    @Test
    void workThatCannotBeInterruptedRunsPastClosingTime() {
        Scenario scenario = Optimizations.scenario(
                LoadedModel.of(dayShift(990, 120).build()), given(2, "interruptible: false", "", ""));
        assertThat(Logs.timeline(scenario, Logs.none(scenario))).containsExactly("0 Bake 540-660", "1 Bake 990-1110");
    }

    @Test
    void aGroupThatCanNeverHoldGetsAWarningAndStrandsNoCase() {
        assertThat(batches(dayShift(60, 10), 3, "", "{resourceFree: true, at: '20:00'}", ""))
                .isEqualTo("0 1 2 at 09:00");
        assertThat(Warning.texts(report(dayShift(60, 10), 3, "", "{resourceFree: true, at: '20:00'}, {sinceUrgent: 1h}")
                        .warnings()))
                .anyMatch(text -> text.contains("'Bake'")
                        && text.contains("at 20:00")
                        && text.contains("none of its resources is on duty"))
                .anyMatch(text -> text.contains("no case is urgent"));
        assertThat(report(dayShift(60, 10), 3, "", "{resourceFree: true, at: ['20:00', '16:59']}")
                        .warnings())
                .isEmpty();
    }

    @Test
    void underAFuzzyCalendarAResourceIsOnDutyInItsUsualHours() {
        List<Double> open = IntStream.range(0, Week.SLOTS)
                .mapToObj(slot -> slot % 24 == 9 ? 1 : 0.4)
                .toList();
        Processes process = Processes.process()
                .resource("Oven", new FuzzyCalendar(Week.HOUR, open))
                .task("Bake", minutes(10), "Oven")
                .path("start", "Bake", "end");
        assertThat(batches(process, 3, "", "{resourceFree: true}", "")).isEqualTo("0 1 2 at 09:00");
    }

    @Test
    void aMultitaskerIsFreeWhileItCanTakeMore() {
        Processes process = Processes.process()
                .arrivals(minutes(10))
                .resource(new Resource(
                        "Oven", "Oven", "Oven", 0, WeeklyCalendar.ALWAYS, new Multitasking(List.of(List.of(1.0, 1.0)))))
                .task("Bake", minutes(35), "Oven")
                .path("start", "Bake", "end");
        assertThat(batches(process, 4, "", "{resourceFree: true}", ""))
                .isEqualTo("0 at 00:00; 1 at 00:10; 2 3 at 00:45");
    }

    @Test
    void withPrioritiesQueuedWorkClaimsAResourceBeforeAPool() {
        Processes process = Processes.process()
                .arrivals(minutes(10))
                .resource("Oven", WeeklyCalendar.ALWAYS)
                .task("Mix", minutes(15), "Oven")
                .task("Bake", minutes(5), "Oven")
                .path("start", "Mix", "Bake", "end")
                .priority(1, new AttributeTest(List.of(List.of())));
        assertThat(batches(process, 2, "", "{resourceFree: true}", ""))
                .isEqualTo("0 at 00:00; 1 at 00:15; 0 1 at 00:30");
    }

    @Test
    void attributesAndValuesAreCheckedAgainstTheModel() {
        Attribute.Discrete services = new Attribute.Discrete(Stream.of("standard", "express")
                .map(name -> new Attribute.Outcome(new Value.Text(name), 0.5))
                .toList());
        Attribute.Discrete many = new Attribute.Discrete(IntStream.range(0, 101)
                .mapToObj(n -> new Attribute.Outcome(new Value.Numeric(n), 1))
                .toList());
        LoadedModel model = LoadedModel.of(oven(10, 10)
                .caseAttribute("service", services)
                .caseAttribute("from", many)
                .caseAttribute("to", many)
                .caseAttribute("weight", new Attribute.Continuous(new Distribution.Uniform(0, 9)))
                .build());
        BiFunction<String, String, String> refusal =
                (options, more) -> errors(() -> Optimizations.scenario(model, given(1, options, "", more)))
                        .toString();

        assertThat(refusal.apply("groupBy: servise", ""))
                .contains("batching.activities[\"Bake\"].groupBy", "did you mean 'service'?");
        assertThat(refusal.apply("", "urgent: {service: expres},"))
                .contains("urgent[\"service\"]", "did you mean 'express'?");
        assertThat(refusal.apply("groupBy: weight", "")).contains("'weight' is continuous");
        assertThat(refusal.apply("groupBy: [from, to]", "")).contains("at most 10,000 groups", "10,201");
        assertThat(Optimizations.scenario(model, given(1, "", "", "urgent: {Service: EXPRESS, to: [7, '8']},"))
                        .urgent()
                        .words())
                .isEqualTo("service: express, to: 7 or 8");
    }

    @Test
    void departuresAreReadAsPeopleWriteThemAndWrittenOneWay() {
        Settings read = given(1, "", "{at: ['3:30 pm', 8, '08:00', '9h15', '24:00']}", "");
        assertThat(read.toJson().at("/policy/Bake/0/at")).hasToString("[\"00:00\",\"08:00\",\"09:15\",\"15:30\"]");
        assertThat(errors(() -> given(1, "", "{at: '10:00', hours: 10}", "")).toString())
                .contains("either at", "or hours");
        assertThat(errors(() -> given(1, "", "{at: '25:00'}", "")).toString()).contains("time of day", "'25:00'");
        String everyMinute = IntStream.range(0, 289)
                .mapToObj(minute -> "'" + ScheduleWords.timeOfDay(minute) + "'")
                .collect(Collectors.joining(","));
        assertThat(errors(() -> given(1, "", "{at: [" + everyMinute + "]}", "")).toString())
                .contains("at most 288 departures");
    }

    private static Processes oven(int gap, int work) {
        return Processes.process()
                .arrivals(minutes(gap))
                .task("Bake", minutes(work))
                .path("start", "Bake", "end");
    }

    private static Processes dayShift(int gap, int work) {
        return Processes.process()
                .arrivals(minutes(gap))
                .resource("Oven", Processes.weekdays(9, 17))
                .task("Bake", minutes(work), "Oven")
                .path("start", "Bake", "end");
    }

    /** Gives the first cases these values of the attribute "mark", by finding a seed under which they draw them. */
    private static Processes marked(Processes process, String... marks) {
        process.caseAttribute(
                "mark",
                new Attribute.Discrete(Arrays.stream(marks)
                        .distinct()
                        .map(mark -> new Attribute.Outcome(new Value.Text(mark), 0.5))
                        .toList()));
        return process.seed(LongStream.range(0, 5000)
                .filter(seed -> {
                    Scenario scenario = process.seed(seed)
                            .scenario(marks.length, 1)
                            .withUrgent(new CaseFilter(Map.of("mark", List.of())));
                    return Logs.of(scenario, Logs.none(scenario)).stream()
                            .map(row -> row.attributes().get(0))
                            .toList()
                            .equals(List.of(marks));
                })
                .findFirst()
                .orElseThrow());
    }

    private static Settings given(int cases, String options, String groups, String more) {
        return settings(
                "# YAML%n{%s simulation: {cases: %d, replications: 1}, batching: {activities: {Bake: {%s}}}, policy: {Bake: [%s]}}"
                        .formatted(more, cases, options, groups));
    }

    private static SimulationReport report(Processes process, int cases, String options, String groups) {
        LoadedModel model = LoadedModel.of(process.build());
        Settings settings = given(cases, options, groups, "");
        return Logs.report(Optimizations.scenario(model, settings), Optimizations.baseline(model, settings));
    }

    private static String batches(Processes process, int cases, String options, String groups, String more) {
        LoadedModel model = LoadedModel.of(process.build());
        Settings settings = given(cases, options, groups, more);
        Scenario scenario = Optimizations.scenario(model, settings)
                .withSettings(process.scenario(cases, 1).settings());
        return Logs.of(scenario, Optimizations.baseline(model, settings)).stream()
                .collect(Collectors.groupingBy(ActivityInstance::batchId, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(rows -> rows.stream().map(row -> row.caseId() + " ").collect(Collectors.joining()) + "at "
                        + rows.get(0).started().toLocalTime())
                .collect(Collectors.joining("; "));
    }
}
