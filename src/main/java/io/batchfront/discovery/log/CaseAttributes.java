package io.batchfront.discovery.log;

import io.batchfront.model.attribute.Attribute;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.attribute.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The attributes of a log's cases, each with the shares of its values. A model draws them independently of each other. */
public final class CaseAttributes {
    /** The value of a case for which the log has none, since a model's case always draws one. */
    public static final Value NOT_GIVEN = new Value.Text("(empty)");

    private CaseAttributes() {}

    /** By name, each with its commonest value first. */
    public static Attributes of(EventLog log) {
        Map<String, Map<Value, Integer>> counts = new TreeMap<>();
        for (Trace trace : log.traces()) {
            trace.attributes()
                    .forEach((name, value) -> counts.computeIfAbsent(name, first -> new LinkedHashMap<>())
                            .merge(value, 1, Integer::sum));
        }
        List<Attribute> attributes = new ArrayList<>();
        counts.forEach((name, values) ->
                attributes.add(new Attribute(name, shares(values, log.traces().size()))));
        return attributes.isEmpty() ? Attributes.NONE : new Attributes(List.of(), List.copyOf(attributes), Map.of());
    }

    private static Attribute.Discrete shares(Map<Value, Integer> counts, int cases) {
        int without =
                cases - counts.values().stream().mapToInt(Integer::intValue).sum();
        if (without > 0) {
            counts.merge(NOT_GIVEN, without, Integer::sum);
        }
        return new Attribute.Discrete(counts.entrySet().stream()
                .sorted(Map.Entry.<Value, Integer>comparingByValue().reversed())
                .map(entry -> new Attribute.Outcome(entry.getKey(), (double) entry.getValue() / cases))
                .toList());
    }
}
