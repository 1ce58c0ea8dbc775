package io.batchfront.policy;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The options that one source states for an activity: the settings, or the model's files. */
public record GivenOptions(Map<String, Object> byKey) {
    public static final GivenOptions NONE = new GivenOptions(Map.of());

    public GivenOptions {
        byKey = Collections.unmodifiableMap(new TreeMap<>(byKey));
    }

    /** Null where the source says nothing. */
    public <T> @Nullable T get(BatchOption<T> option) {
        Object value = byKey.get(option.key());
        return value == null ? null : option.cast(value);
    }

    /** A null value says nothing. */
    public <T> GivenOptions with(BatchOption<T> option, @Nullable T value) {
        return value == null ? this : new GivenOptions(Map.of(option.key(), value)).over(this);
    }

    /** These, and the weaker ones where these say nothing. */
    public GivenOptions over(GivenOptions weaker) {
        Map<String, Object> joined = new TreeMap<>(weaker.byKey);
        joined.putAll(byKey);
        return new GivenOptions(joined);
    }

    /** The base options, with what is given in their place. */
    public BatchOptions applyTo(BatchOptions base) {
        return new BatchOptions(over(base.values()));
    }
}
