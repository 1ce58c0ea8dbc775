package io.batchfront.discovery.fit;

import io.batchfront.discovery.log.EventLog;
import io.batchfront.discovery.log.LoggedInstance;
import io.batchfront.discovery.log.Trace;
import io.batchfront.model.Activity;
import io.batchfront.policy.Policy;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.SimulationSettings;
import io.batchfront.simulation.Simulator;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;

/** Simulates a model into logs that can be held against a real one. */
public final class SimulatedLogs {
    /** Enough instances for steady figures; so the work does not grow with the log. */
    private static final int INSTANCES = 20_000;

    private static final int MOST_REPLICATIONS = 10;

    private SimulatedLogs() {}

    /** From the log's first arrival, with as many cases as it has, unless it is very large. */
    public static SimulationSettings like(EventLog log) {
        int size = log.size();
        int cases = (int) Math.max(
                1, Math.min(1, (double) INSTANCES / size) * log.traces().size());
        return SimulationSettings.DEFAULT
                .withSize(cases, Math.max(1, Math.min(MOST_REPLICATIONS, INSTANCES / size)))
                .withStart(log.firstArrival());
    }

    /** One log per replication. Activities have the model's indexes; resources are left out. */
    public static List<EventLog> of(Simulator simulator, Policy policy) {
        Scenario scenario = simulator.scenario();
        List<String> activities =
                scenario.model().activities().stream().map(Activity::name).toList();
        ZoneOffset offset = scenario.settings().start().getOffset();
        ToLongFunction<OffsetDateTime> clock =
                time -> EventLog.wallClock(time.toEpochSecond() * 1000 + time.getNano() / 1_000_000, offset);
        List<EventLog> logs = new ArrayList<>();
        for (int replication = 0; replication < scenario.settings().replications(); replication++) {
            SortedMap<Integer, List<LoggedInstance>> cases = new TreeMap<>();
            simulator.log(
                    policy,
                    replication,
                    row -> cases.computeIfAbsent(row.caseId(), id -> new ArrayList<>())
                            .add(new LoggedInstance(
                                    row.caseId(),
                                    row.activity().index(),
                                    LoggedInstance.NOBODY,
                                    clock.applyAsLong(row.enabled()),
                                    clock.applyAsLong(row.started()),
                                    clock.applyAsLong(row.ended()),
                                    true)));
            cases.values().forEach(instances -> instances.sort(LoggedInstance.BY_TIME));
            logs.add(new EventLog(
                    activities,
                    List.of(),
                    cases.values().stream().map(Trace::new).toList(),
                    offset));
        }
        return logs;
    }
}
