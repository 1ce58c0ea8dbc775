package io.batchfront.discovery.staff;

import io.batchfront.discovery.distribution.FittedDistribution;
import io.batchfront.discovery.flow.DiscoveredFlow;
import io.batchfront.discovery.flow.Replay;
import io.batchfront.discovery.flow.ReplayedInstance;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.Sample;
import io.batchfront.model.Assignment;
import io.batchfront.model.Assumption;
import io.batchfront.model.Distribution;
import io.batchfront.model.Resource;
import io.batchfront.model.calendar.WeeklyCalendar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The resources of a model, and what each does.
 *
 * @param assignments by task id
 * @param assumptions on hours and numbers that the log does not show
 */
public record DiscoveredResources(
        List<Resource> resources, Map<String, List<Assignment>> assignments, List<Assumption> assumptions) {
    private static final int ENOUGH_FOR_OWN_PACE = 10;
    private static final int STANDARD_ERRORS = 3;

    /** A named resource gets enough copies for this share of its starts; a pool for all. */
    private static final double USUAL_LOAD = 0.9;
    /** Longer hours are the likelier cure for an overload if they add this share. Otherwise a team grows by it. */
    private static final double REINFORCEMENT = 0.2;

    /**
     * Resources that are seen too seldom, and work without a resource, form one pool per activity.
     *
     * @param batched by activity: the duration of one instance, where batches hide it
     */
    public static DiscoveredResources of(
            EventLog log, Replay replay, ShiftPlan shifts, Map<Integer, FittedDistribution> batched) {
        int pools = log.resources().size();
        Function<ReplayedInstance, Integer> performer = step ->
                shifts.isNamed(step.instance().resource()) ? step.instance().resource() : pools + step.activity();
        Set<String> ids = new HashSet<>();
        SortedMap<Integer, List<Resource>> copies = new TreeMap<>();
        HoursAssumptions assumed = new HoursAssumptions();
        grouped(replay.steps(), performer).forEach((who, steps) -> {
            String main = log.activities().get(mainActivity(steps));
            String name = who < pools ? log.resources().get(who) : main + " pool";
            int amount = (int) load(steps, batched.keySet()).quantile(who < pools ? USUAL_LOAD : 1);
            WeeklyCalendar calendar = shifts.hoursOf(steps.get(0).instance()).calendar();
            assumed.add(
                    main,
                    main + " staff",
                    name,
                    amount,
                    shifts.seenHoursOf(steps.get(0).instance()),
                    shifts.hoursOf(steps.get(0).instance()));
            copies.put(
                    who,
                    IntStream.range(0, amount)
                            .mapToObj(copy -> unique(amount == 1 ? name : name + "_" + copy, ids))
                            .map(id -> new Resource(id, id, main + " staff", 0, calendar))
                            .toList());
        });
        Map<String, List<Assignment>> assignments = new LinkedHashMap<>();
        replay.byActivity().forEach((activity, steps) -> {
            List<Assignment> own = new ArrayList<>();
            durations(grouped(steps, performer), shifts, batched.get(activity))
                    .forEach((who, duration) -> copies.getOrDefault(who, List.of())
                            .forEach(copy -> own.add(new Assignment(copy.id(), duration))));
            assignments.put(DiscoveredFlow.taskId(activity), List.copyOf(own));
        });
        return new DiscoveredResources(
                copies.values().stream().flatMap(List::stream).toList(), assignments, assumed.list());
    }

    /** With more capacity for an activity whose simulated queue grows without bound, as its real one did not. */
    public DiscoveredResources reinforced(int activity, String name, WeeklyCalendar anyWork) {
        List<Assignment> own = assignments.getOrDefault(DiscoveredFlow.taskId(activity), List.of());
        Set<String> ids = own.stream().map(Assignment::resourceId).collect(Collectors.toSet());
        List<Resource> team = resources.stream()
                .filter(resource -> ids.contains(resource.id()))
                .toList();
        UnaryOperator<Resource> longer = resource -> new Resource(
                resource.id(),
                resource.name(),
                resource.team(),
                0,
                new WeeklyCalendar(Stream.concat(hours(resource).periods().stream(), anyWork.periods().stream())
                        .toList()));
        boolean byHours = capacity(team.stream().map(longer)) >= (1 + REINFORCEMENT) * capacity(team.stream());
        List<Resource> all = new ArrayList<>(resources);
        Map<String, List<Assignment>> byTask = new LinkedHashMap<>(assignments);
        if (byHours) {
            all.replaceAll(resource -> ids.contains(resource.id()) ? longer.apply(resource) : resource);
        } else {
            Set<String> taken =
                    new HashSet<>(resources.stream().map(Resource::id).toList());
            List<Assignment> more = new ArrayList<>(own);
            for (Assignment original : own.subList(0, (int) Math.ceil(REINFORCEMENT * own.size()))) {
                Resource like = team.stream()
                        .filter(resource -> resource.id().equals(original.resourceId()))
                        .findFirst()
                        .orElseThrow();
                String id = unique(like.id(), taken);
                all.add(new Resource(id, id, like.team(), 0, like.calendar()));
                more.add(new Assignment(id, original.duration()));
            }
            byTask.put(DiscoveredFlow.taskId(activity), List.copyOf(more));
        }
        Assumption assumption = new Assumption(
                name,
                "teams." + team.get(0).team() + (byHours ? ".hours" : ".size"),
                "'%s' is given more %s than the log shows, since its resources would otherwise fall behind, which in the log they do not."
                        .formatted(name, byHours ? "hours" : "resources"));
        return new DiscoveredResources(
                List.copyOf(all),
                byTask,
                Stream.concat(assumptions.stream(), Stream.of(assumption))
                        .distinct()
                        .toList());
    }

    private static WeeklyCalendar hours(Resource resource) {
        return (WeeklyCalendar) resource.calendar();
    }

    private static long capacity(Stream<Resource> team) {
        return team.mapToLong(resource -> hours(resource).openMillisPerWeek()).sum();
    }

    /** Only those whose pace clearly differs get a distribution of their own. */
    private static SortedMap<Integer, Distribution> durations(
            SortedMap<Integer, List<ReplayedInstance>> work, ShiftPlan shifts, @Nullable FittedDistribution given) {
        SortedMap<Integer, Distribution> durations = new TreeMap<>();
        ToDoubleFunction<ReplayedInstance> workingTime = step -> shifts.workingTime(step.instance());
        Sample all = Sample.of(work.values().stream().flatMap(List::stream).mapToDouble(workingTime));
        double mean = all.mean();
        double deviation = all.deviation();
        List<ReplayedInstance> alike = new ArrayList<>();
        work.forEach((who, steps) -> {
            Sample own = Sample.of(steps, workingTime);
            boolean differs = Math.abs(own.mean() - mean) > STANDARD_ERRORS * deviation / Math.sqrt(own.size());
            if (given == null && own.size() >= ENOUGH_FOR_OWN_PACE && differs) {
                durations.put(who, FittedDistribution.of(own).distribution());
            } else {
                alike.addAll(steps);
            }
        });
        Distribution common =
                (given == null ? FittedDistribution.of(Sample.of(alike, workingTime)) : given).distribution();
        work.keySet().forEach(who -> durations.putIfAbsent(who, common));
        return durations;
    }

    /** How many things are in hand at each start. A batch is one thing. */
    private static Sample load(List<ReplayedInstance> steps, Set<Integer> batched) {
        steps.sort(Comparator.comparingLong(ReplayedInstance::start).thenComparingLong(ReplayedInstance::end));
        PriorityQueue<Long> ends = new PriorityQueue<>();
        DoubleStream.Builder loads = DoubleStream.builder();
        ReplayedInstance before = null;
        for (ReplayedInstance step : steps) {
            boolean sameBatch = before != null
                    && batched.contains(step.activity())
                    && before.activity() == step.activity()
                    && before.instance().resource() == step.instance().resource()
                    && step.start() - before.start() <= Idleness.CHANGEOVER;
            if (!sameBatch) {
                while (!ends.isEmpty() && ends.element() <= step.start()) {
                    ends.remove();
                }
                ends.add(step.end());
                loads.add(ends.size());
            }
            before = step;
        }
        return Sample.of(loads.build());
    }

    private static int mainActivity(List<ReplayedInstance> steps) {
        return Collections.max(grouped(steps, ReplayedInstance::activity).values(), Comparator.comparingInt(List::size))
                .get(0)
                .activity();
    }

    private static SortedMap<Integer, List<ReplayedInstance>> grouped(
            List<ReplayedInstance> steps, Function<ReplayedInstance, Integer> key) {
        return steps.stream()
                .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toCollection(ArrayList::new)));
    }

    private static String unique(String name, Set<String> taken) {
        String id = name;
        for (int twin = 2; !taken.add(id); twin++) {
            id = name + " (" + twin + ")";
        }
        return id;
    }
}
