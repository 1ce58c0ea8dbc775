package io.batchfront.simulation.observer;

import io.batchfront.simulation.ActivityInstance;
import io.batchfront.simulation.attribute.Scope;
import io.batchfront.simulation.engine.Batch;
import io.batchfront.simulation.engine.CompiledModel;
import io.batchfront.simulation.engine.Instance;
import io.batchfront.simulation.engine.Observer;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Hands on each activity instance as soon as it is booked, so that a log of any length needs no memory. */
public final class LogFeed implements Observer {
    private final CompiledModel model;
    private final Consumer<ActivityInstance> sink;
    private final OffsetDateTime clockZero;
    private final List<String> attributes;

    /** By instance, from its enablement to its booking. */
    private final Map<Integer, List<String>> values = new HashMap<>();

    private long batches;

    /** @param start the time on the run's clock that stands for the settings' start */
    public LogFeed(CompiledModel model, long start, Consumer<ActivityInstance> sink) {
        this.model = model;
        this.sink = sink;
        attributes = model.scenario().namedAttributes();
        clockZero = model.settings().start().truncatedTo(ChronoUnit.MILLIS).minus(start, ChronoUnit.MILLIS);
    }

    @Override
    public void enabled(Instance instance, Scope scope) {
        if (!attributes.isEmpty()) {
            values.put(
                    instance.id,
                    attributes.stream()
                            .map(name -> model.attributes().shown(name, scope))
                            .toList());
        }
    }

    @Override
    public void booked(Batch batch) {
        for (Instance member = batch.first(); member != null; member = batch.after(member)) {
            if (!batch.isMeasured(member)) {
                continue;
            }
            sink.accept(new ActivityInstance(
                    batch.caseNumber(member),
                    model.activities().get(member.activity),
                    at(member.enabled),
                    at(batch.released),
                    at(member.start),
                    at(member.end),
                    model.workforce().resource(batch.resource),
                    batches,
                    Objects.requireNonNullElse(values.remove(member.id), List.of())));
        }
        batches++;
    }

    private OffsetDateTime at(long time) {
        return clockZero.plus(time, ChronoUnit.MILLIS);
    }
}
