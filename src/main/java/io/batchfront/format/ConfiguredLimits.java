package io.batchfront.format;

import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The limits of this process: {@code batchfront.limits.*} properties, then {@code BATCHFRONT_LIMITS_*} variables. */
public final class ConfiguredLimits {
    private final Function<String, @Nullable String> setting;

    private ConfiguredLimits(Function<String, @Nullable String> setting) {
        this.setting = setting;
    }

    /** Read at every call, so that a native image keeps nothing from the machine that built it. */
    public static Limits get() {
        return from(name -> System.getProperty("batchfront.limits." + name, System.getenv(Limits.variable(name))));
    }

    /** The defaults, but for the limits that {@code setting} gives by name, such as {@code model-bytes}. */
    public static Limits from(Function<String, @Nullable String> setting) {
        ConfiguredLimits given = new ConfiguredLimits(setting);
        Limits usual = Limits.DEFAULT;
        return new Limits(
                given.large("model-bytes", usual.modelBytes()),
                given.large("log-bytes", usual.logBytes()),
                given.count("nesting", usual.nesting()),
                given.count("elements", usual.elements()),
                given.count("nodes", usual.nodes()),
                given.count("resources", usual.resources()),
                given.count("events", usual.events()),
                given.count("cases", usual.cases()),
                given.count("replications", usual.replications()),
                given.count("budget", usual.budget()),
                given.large("work", usual.work()));
    }

    private int count(String name, int usual) {
        return (int) Math.min(large(name, usual), Integer.MAX_VALUE);
    }

    private long large(String name, long usual) {
        String text = setting.apply(name);
        if (text == null || text.isBlank()) {
            return usual;
        }
        if (!text.strip().matches("[1-9]\\d{0,17}")) {
            throw new InputException(Limits.variable(name), "expected a whole number from 1, but found '" + text + "'");
        }
        return Long.parseLong(text.strip());
    }
}
