package io.batchfront.format.prosimos;

import io.batchfront.format.Findings;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.ModelWarnings;
import io.batchfront.format.Suggestions;
import io.batchfront.format.Weekdays;
import io.batchfront.format.bpmn.XmlElement;
import io.batchfront.format.json.Bounds;
import io.batchfront.model.Arrivals;
import io.batchfront.model.Distribution;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import io.batchfront.model.ProcessGraph;
import io.batchfront.model.Resource;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.arrival.ArrivalSource;
import io.batchfront.model.arrival.GroupSizes;
import io.batchfront.model.arrival.Timing;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.calendar.WeeklyCalendar;
import io.batchfront.policy.BatchOption;
import io.batchfront.policy.GivenOptions;
import io.batchfront.policy.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Reads the {@code processSimulationInfo} element that BIMP and Apromore put inside a BPMN file. */
public final class QbpReader {
    private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

    private final XmlElement info;
    private final ModelDraft draft;
    private final Findings findings;
    private final Map<String, WeeklyCalendar> timetables = new LinkedHashMap<>();
    private WeeklyCalendar defaultTimetable = WeeklyCalendar.ALWAYS;

    private QbpReader(XmlElement info, ModelDraft draft) {
        this.info = info;
        this.draft = draft;
        findings = draft.findings();
    }

    /** The tasks that have resources. */
    public static Set<String> elementIds(XmlElement info) {
        return info.descendants("element").stream()
                .filter(element -> !element.descendants("resourceId").isEmpty())
                .map(element -> element.attribute("elementId"))
                .collect(Collectors.toSet());
    }

    /** @throws InputException with all the findings' errors, those of the diagram included */
    public static LoadedModel read(XmlElement info, ProcessGraph graph, Limits limits, Findings findings) {
        return new QbpReader(info, new ModelDraft(graph, limits, findings)).read();
    }

    private LoadedModel read() {
        forEach("timetable", this::readTimetable);
        Optional<Arrivals> arrivals = findings.attempt(this::arrivals);
        forEach("resource", this::readResource);
        forEach(
                "element",
                element -> draft.node(element.attribute("elementId")).ifPresent(node -> readElement(element, node)));
        draft.requireResources(info.place());
        readSplits();
        return draft.finish(
                arrivals,
                draft.staff().resources(null),
                Attributes.NONE,
                List.of(),
                SimulationModel.DEFAULT_GATEWAY_EXECUTION_LIMIT);
    }

    private void forEach(String name, Consumer<XmlElement> reader) {
        info.descendants(name).forEach(element -> findings.check(() -> reader.accept(element)));
    }

    private void readTimetable(XmlElement timetable) {
        WeeklyCalendar calendar = new WeeklyCalendar(timetable.descendants("rule").stream()
                .flatMap(rule -> findings.attempt(() -> hours(rule)).stream())
                .flatMap(WeeklyHours::periods)
                .toList());
        timetables.put(timetable.id(), calendar);
        if (timetable.isSet("default")) {
            defaultTimetable = calendar;
        }
    }

    private static WeeklyHours hours(XmlElement rule) {
        // The tools append an offset to each time, but mean the wall clock.
        Function<String, Integer> time =
                text -> WeeklyHours.timeOfDay(text.replaceFirst("(Z|[+-]\\d\\d:?\\d\\d)$", ""));
        return new WeeklyHours(
                parsed(rule, "fromWeekDay", Weekdays::parse),
                parsed(rule, "toWeekDay", Weekdays::parse),
                parsed(rule, "fromTime", time),
                parsed(rule, "toTime", time));
    }

    private void readResource(XmlElement resource) {
        String name = resource.attribute("name").isEmpty() ? resource.id() : resource.attribute("name");
        double cost = optional(resource, "costPerHour", Bounds.AMOUNT).orElse(0.0);
        int amount = optional(resource, "totalAmount", Bounds.COUNT).orElse(1.0).intValue();
        WeeklyCalendar calendar = findings.attempt(() -> parsed(resource, "timetableId", this::timetable))
                .orElse(defaultTimetable);
        draft.staff()
                .add(resource.id(), new Resource(resource.id(), name, name, cost, calendar), amount, resource.place());
    }

    private WeeklyCalendar timetable(String id) {
        WeeklyCalendar calendar = id.isEmpty() ? defaultTimetable : timetables.get(id);
        if (calendar == null) {
            throw new InputException(
                    "",
                    "expected the id of a timetable, but found " + Suggestions.quoted(id)
                            + Suggestions.hint(id, timetables.keySet()));
        }
        return calendar;
    }

    private void readElement(XmlElement element, Node node) {
        Supplier<Distribution> duration = () -> duration(element);
        if (node.kind() == NodeKind.CATCH_EVENT
                && !element.children("durationDistribution").isEmpty()) {
            draft.delay(node, duration.get());
        } else if (node.kind() == NodeKind.TASK) {
            for (XmlElement resource : element.descendants("resourceId")) {
                draft.assign(node, () -> at(resource.place(), () -> draft.resourcesNamed(resource.text())), duration);
            }
            // The tools write 0 where no cost was entered, which must not override a default from the settings.
            optional(element, "fixedCost", Bounds.AMOUNT)
                    .filter(cost -> cost > 0)
                    .ifPresent(
                            cost -> draft.batch(node, Rule.NONE, GivenOptions.NONE.with(BatchOption.FIXED_COST, cost)));
        }
    }

    private void readSplits() {
        Map<Node, List<XmlElement>> byGateway = new LinkedHashMap<>();
        forEach(
                "sequenceFlow",
                entry -> draft.flow(entry.attribute("elementId"))
                        .flatMap(flow -> draft.node(flow.source()))
                        .filter(draft::isChoice)
                        .ifPresent(gateway -> byGateway
                                .computeIfAbsent(gateway, key -> new ArrayList<>())
                                .add(entry)));
        byGateway.forEach((gateway, entries) -> findings.check(() -> {
            List<Splits.Output> outputs =
                    entries.stream().map(QbpReader::output).toList();
            at(entries.get(0).place(), () -> draft.branch(gateway, outputs));
        }));
    }

    private static Splits.Output output(XmlElement entry) {
        String key = "executionProbability";
        return new Splits.Output(
                entry.attribute("elementId"),
                entry.attribute(key).isEmpty() ? null : number(entry, key, Bounds.PROBABILITY),
                null);
    }

    /** A distribution, or those within its {@code byTimetable}: first the one that holds for the most hours. */
    private List<XmlElement> distributions(XmlElement owner, String name) {
        XmlElement given = owner.children(name).stream()
                .findFirst()
                .orElseThrow(() -> new InputException(owner.place(), "expected " + name + ", but found none"));
        List<XmlElement> nested = given.attribute("type").isEmpty() ? given.descendants("distribution") : List.of();
        return nested.isEmpty()
                ? List.of(given)
                : nested.stream()
                        .sorted(Comparator.comparingInt(one -> -timetableOf(one).openMillisPerWeek()))
                        .toList();
    }

    private WeeklyCalendar timetableOf(XmlElement distribution) {
        return parsed(distribution, "timetableId", this::timetable);
    }

    /** Several timetables become rates, with the spacing of the longest one's distribution. */
    private Arrivals arrivals() {
        List<XmlElement> all = distributions(info, "arrivalRateDistribution");
        XmlElement main = all.get(0);
        if (all.size() == 1) {
            boolean nested = !info.children("arrivalRateDistribution").contains(main);
            return new Arrivals(distribution(main, 1), nested ? timetableOf(main) : defaultTimetable);
        }
        List<Timing.Rate> rates = new ArrayList<>();
        for (XmlElement one : all) {
            double gap = meanGap(one);
            timetableOf(one).periods().forEach(period -> rates.add(new Timing.Rate(period, 3600 / gap)));
        }
        if (rates.isEmpty()) {
            throw new InputException(
                    main.place(), "expected a timetable with hours in which cases arrive, but found none");
        }
        Distribution spacing = distribution(main, meanGap(main));
        if (!all.stream().allMatch(one -> distribution(one, meanGap(one)).equals(spacing))) {
            findings.warn(
                    ModelWarnings.BY_TIMETABLE,
                    main.place(),
                    "Arrivals keep each timetable's rate, but all are spaced as regularly as in the timetable %s."
                            .formatted(Suggestions.quoted(main.attribute("timetableId"))));
        }
        return new Arrivals(List.of(new ArrivalSource(new Timing.Rates(rates, spacing), GroupSizes.ONE)));
    }

    private static double meanGap(XmlElement given) {
        Distribution gap = distribution(given, 1);
        List<String> keys = gap instanceof Distribution.Exponential
                ? List.of("arg1")
                : gap instanceof Distribution.Uniform
                        ? List.of("arg1", "arg2")
                        : gap instanceof Distribution.Triangular ? List.of("mean", "arg1", "arg2") : List.of("mean");
        double mean = keys.stream()
                        .mapToDouble(key -> number(given, key, Bounds.SECONDS))
                        .sum()
                / keys.size();
        if (mean < 0.001) {
            throw new InputException(given.place(), "expected a mean gap between arrivals above 0, but found " + mean);
        }
        return mean;
    }

    private Distribution duration(XmlElement element) {
        List<XmlElement> all = distributions(element, "durationDistribution");
        if (all.size() > 1) {
            findings.warn(
                    ModelWarnings.BY_TIMETABLE,
                    element.place(),
                    "The duration at %s differs by timetable; that of %s, which has the most hours, always applies."
                            .formatted(
                                    element.place(),
                                    Suggestions.quoted(all.get(0).attribute("timetableId"))));
        }
        return distribution(all.get(0), 1);
    }

    /**
     * Values are seconds, whatever {@code timeUnit} they are displayed in.
     *
     * @param unit the seconds that count as 1 in the result
     */
    private static Distribution distribution(XmlElement given, double unit) {
        ToDoubleFunction<String> seconds = key -> number(given, key, Bounds.SECONDS) / unit;
        DoubleSupplier mean = () -> seconds.applyAsDouble("mean");
        DoubleSupplier arg1 = () -> seconds.applyAsDouble("arg1");
        return switch (given.attribute("type").toUpperCase(Locale.ROOT)) {
            case "FIXED" -> new Distribution.Fixed(mean.getAsDouble());
            case "EXPONENTIAL" -> new Distribution.Exponential(arg1.getAsDouble(), 0, UNBOUNDED);
            case "NORMAL" -> new Distribution.Normal(mean.getAsDouble(), arg1.getAsDouble(), 0, UNBOUNDED);
            case "UNIFORM" -> new Distribution.Uniform(arg1.getAsDouble(), atLeast(given, "arg2", "arg1") / unit);
            case "TRIANGULAR" ->
                new Distribution.Triangular(
                        atLeast(given, "mean", "arg1") / unit,
                        arg1.getAsDouble(),
                        atLeast(given, "arg2", "mean") / unit);
            case "LOGNORMAL" ->
                new Distribution.LogNormal(
                        mean.getAsDouble(), number(given, "arg1", Bounds.NON_NEGATIVE) / unit / unit, 0, UNBOUNDED);
            case "GAMMA" ->
                new Distribution.Gamma(
                        mean.getAsDouble(), number(given, "arg1", Bounds.NON_NEGATIVE) / unit / unit, 0, UNBOUNDED);
            default ->
                throw new InputException(
                        given.place() + ", type",
                        "expected one of FIXED, EXPONENTIAL, NORMAL, UNIFORM, TRIANGULAR, LOGNORMAL, GAMMA, but found "
                                + Suggestions.quoted(given.attribute("type")));
        };
    }

    private static double atLeast(XmlElement given, String key, String lower) {
        double least = number(given, lower, Bounds.SECONDS);
        return number(
                given,
                key,
                new Bounds(
                        "a duration in seconds of at least " + lower + ", " + least,
                        least,
                        Bounds.SECONDS.most(),
                        false));
    }

    private Optional<Double> optional(XmlElement element, String key, Bounds bounds) {
        return element.attribute(key).isEmpty()
                ? Optional.empty()
                : findings.attempt(() -> number(element, key, bounds));
    }

    private static double number(XmlElement element, String key, Bounds bounds) {
        return parsed(element, key, text -> {
            if (!bounds.contains(Bounds.parse(text))) {
                throw new InputException(
                        "",
                        "expected " + bounds.description() + ", but found "
                                + (text.isEmpty() ? "none" : Suggestions.quoted(text)));
            }
            return Bounds.parse(text);
        });
    }

    private static <T> T parsed(XmlElement element, String key, Function<String, T> parser) {
        return at(element.place() + ", " + key, () -> parser.apply(element.attribute(key)));
    }

    private static <T> T at(String place, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw e.within(place);
        }
    }
}
