package io.batchfront.model.attribute;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Matches the cases in which every one of these attributes has one of its values. */
public record CaseFilter(Map<String, List<Value>> values) {
    public CaseFilter {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    /** Such as "service: express or rush". */
    public String words() {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + ": "
                        + entry.getValue().stream().map(Value::shown).collect(Collectors.joining(" or ")))
                .collect(Collectors.joining(", "));
    }
}
