package io.batchfront.benchmark.prediction;

import static io.batchfront.testing.Processes.exponential;
import static io.batchfront.testing.Processes.fixed;
import static io.batchfront.testing.Processes.weekdays;

import io.batchfront.format.InputFile;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.ModelReader;
import io.batchfront.model.Arrivals;
import io.batchfront.model.Distribution;
import io.batchfront.model.NodeKind;
import io.batchfront.model.arrival.ArrivalSource;
import io.batchfront.model.arrival.GroupSizes;
import io.batchfront.model.arrival.Timing;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.settings.Settings;
import io.batchfront.testing.Processes;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Sites that differ in kind. */
public final class Sites {
    private static final WeeklyCalendar OFFICE = weekdays(8, 17);

    private Sites() {}

    public static List<Site> all() {
        return List.of(
                shifts(),
                sharedStaff(),
                rework(),
                outsideDelays(),
                batchesInARow(),
                vans(),
                departures(),
                laboratory("first laboratory", Path.of("src/test/resources/releases/inputs/laboratory")),
                laboratory("example laboratory", Path.of("examples/laboratory")));
    }

    static Distribution minutes(double mean, double deviation) {
        return new Distribution.LogNormal(60 * mean, 3600 * deviation * deviation, 0, 60 * (mean + 6 * deviation));
    }

    static ArrivalSource van(double hour, Distribution lateness, GroupSizes sizes) {
        List<Integer> times = IntStream.range(0, 5)
                .mapToObj(day -> day * Week.DAY + (int) (hour * Week.HOUR))
                .toList();
        return new ArrivalSource(new Timing.Timetable(times, lateness), sizes);
    }

    private static Processes office(double casesPerHour) {
        return Processes.process()
                .arrivals(Arrivals.poisson(casesPerHour, weekdays(8, 16), GroupSizes.ONE))
                .resource("Clerk", OFFICE)
                .task("Register", minutes(2, 0.5), "Clerk");
    }

    /** Two shifts around a furnace that never closes, and that starts when it is free and three wait. */
    public static Site shifts() {
        Processes process = Processes.process()
                .arrivals(exponential(1200), weekdays(6, 21))
                .resource("Early", weekdays(6, 14))
                .resource("Late", weekdays(14, 22))
                .resource("Furnace", WeeklyCalendar.ALWAYS)
                .task("Mount", minutes(4, 1), "Early", "Late")
                .task("Harden", minutes(90, 5), "Furnace")
                .task("Inspect", minutes(5, 2), "Early", "Late")
                .path("start", "Mount", "Harden", "Inspect", "end");
        return Site.of(
                "shifts",
                process,
                "earliestStart",
                "Harden: {fixedCost: 60, maxSize: 8}",
                "Harden: [{resourceFree: true, minSize: 3}]");
    }

    /** The same two people do every step, one of them in runs with a set-up. */
    public static Site sharedStaff() {
        Processes process = office(4)
                .resource("Ann", OFFICE)
                .resource("Bob", OFFICE)
                .task("Check", minutes(7, 3), "Ann", "Bob")
                .task("Post", minutes(3, 1), "Ann", "Bob")
                .task("Reply", minutes(5, 2), "Ann", "Bob")
                .path("start", "Register", "Check", "Post", "Reply", "end");
        return Site.of(
                "shared staff",
                process,
                "longestIdle",
                "Post: {fixedCost: 15, execution: sequential, setupTime: PT10M}, Reply: {fixedCost: 2}",
                "Post: [{minSize: 5}]");
    }

    public static Site rework() {
        Processes process = office(3)
                .resource("Painter", OFFICE)
                .resource("Kiln", WeeklyCalendar.ALWAYS)
                .resource("Inspector", weekdays(9, 16))
                .task("Paint", minutes(9, 3), "Painter")
                .task("Fire", fixed(3600), "Kiln")
                .task("Inspect", minutes(6, 2), "Inspector")
                .node("again", NodeKind.EXCLUSIVE_GATEWAY)
                .node("good", NodeKind.EXCLUSIVE_GATEWAY)
                .path("start", "Register", "again", "Paint", "Fire", "Inspect", "good")
                .branch("good", "again", 0.2)
                .branch("good", "end", 0.8);
        return Site.of(
                "rework",
                process,
                "earliestStart",
                "Fire: {fixedCost: 40, maxSize: 20}",
                "Fire: [{minSize: 8}, {sinceFirst: PT3H}]");
    }

    /** A customer's answer comes before the batch, and a carrier's delay after it. */
    public static Site outsideDelays() {
        Processes process = office(3)
                .resource("Printer", OFFICE)
                .timer("answer", minutes(240, 180))
                .task("Print", minutes(25, 3), "Printer")
                .timer("carrier", minutes(120, 30))
                .task("File", minutes(3, 1), "Clerk")
                .path("start", "Register", "answer", "Print", "carrier", "File", "end");
        return Site.of("outside delays", process, "earliestStart", "Print: {fixedCost: 30}", "Print: [{minSize: 10}]");
    }

    public static Site batchesInARow() {
        Processes process = office(5)
                .resource("Washer", weekdays(8, 20))
                .resource("Steriliser", WeeklyCalendar.ALWAYS)
                .resource("Packer", OFFICE)
                .task("Wash", minutes(35, 2), "Washer")
                .task("Sterilise", fixed(3000), "Steriliser")
                .task("Pack", minutes(6, 1), "Packer")
                .path("start", "Register", "Wash", "Sterilise", "Pack", "end");
        return Site.of(
                "batch steps in a row",
                process,
                "earliestStart",
                "Wash: {fixedCost: 12}, Sterilise: {fixedCost: 30, teardownTime: PT20M}, Pack: {fixedCost: 5, execution: hybrid, factor: 0.5}",
                "Wash: [{minSize: 4}], Sterilise: [{resourceFree: true}], Pack: [{sinceFirst: PT1H}]");
    }

    /** Two vans a day and a few callers, whom one clerk registers one after another. */
    public static Site vans() {
        Processes process = office(1)
                .arrivals(new Arrivals(List.of(
                        van(9, new Distribution.Uniform(0, 1200), GroupSizes.uniform(8, 14)),
                        van(13.5, fixed(0), GroupSizes.fixed(6)),
                        Arrivals.poisson(0.5, weekdays(8, 16), GroupSizes.ONE)
                                .sources()
                                .get(0))))
                .resource("Analyser", weekdays(7, 19))
                .task("Analyse", minutes(40, 4), "Analyser")
                .task("Report", minutes(4, 1), "Clerk")
                .path("start", "Register", "Analyse", "Report", "end");
        return Site.of(
                "grouped arrivals",
                process,
                "earliestStart",
                "Analyse: {fixedCost: 50}",
                "Analyse: [{minSize: 6}, {sinceFirst: PT2H}]");
    }

    /** A van that could leave at any time of the day, and is only ever seen at 10:00 and 15:30. */
    public static Site departures() {
        Processes process = office(4)
                .resource("Picker", OFFICE)
                .resource("Van", weekdays(8, 18))
                .task("Pick", minutes(8, 3), "Picker")
                .task("Drive", minutes(45, 4), "Van")
                .path("start", "Register", "Pick", "Drive", "end");
        return Site.of(
                "departures", process, "earliestStart", "Drive: {fixedCost: 80}", "Drive: [{at: ['10:00', '15:30']}]");
    }

    static Site laboratory(String name, Path folder) {
        LoadedModel loaded = ModelReader.read(
                InputFile.read(folder.resolve("model.bpmn")), InputFile.read(folder.resolve("parameters.json")));
        Settings settings = Settings.read(InputFile.read(folder.resolve("settings.json")));
        return new Site(name, loaded.model(), settings);
    }
}
