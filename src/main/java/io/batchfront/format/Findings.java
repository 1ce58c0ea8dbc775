package io.batchfront.format;

import io.batchfront.model.InputError;
import io.batchfront.model.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects a model's errors, so that they are reported together, and its warnings. */
public final class Findings {
    private static final int MOST_SHOWN = 100;
    private static final int MOST_NAMED = 8;

    private final String file;
    private final Set<InputError> errors;
    private final Set<String> warnings;

    public Findings() {
        this("", new LinkedHashSet<>(), new LinkedHashSet<>());
    }

    private Findings(String file, Set<InputError> errors, Set<String> warnings) {
        this.file = file;
        this.errors = errors;
        this.warnings = warnings;
    }

    /** The same collection, for errors whose places lie in this file. */
    public Findings in(String name) {
        return new Findings(name, errors, warnings);
    }

    public void error(String place, String cause) {
        error(new InputError(place, cause));
    }

    /** Gives up on the model once there are more errors than anyone would read. */
    public void error(InputError error) {
        if (errors.size() >= MOST_SHOWN) {
            List<InputError> shown = new ArrayList<>(errors);
            shown.add(new InputError("", "there are more errors; these are the first " + MOST_SHOWN));
            throw new InputException(shown);
        }
        errors.add(file.isEmpty() ? error : error.within(file));
    }

    /** Runs one step of reading. If it refuses its input, the errors are kept and reading goes on. */
    public void check(Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            e.errors().forEach(this::error);
        }
    }

    /** The same for a step with a result, which is empty after an error. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException e) {
            e.errors().forEach(this::error);
            return Optional.empty();
        }
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    public InputException failure() {
        return new InputException(List.copyOf(errors));
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    public List<String> warnings() {
        return warnings.size() <= MOST_SHOWN
                ? List.copyOf(warnings)
                : Stream.concat(
                                warnings.stream().limit(MOST_SHOWN),
                                Stream.of("There are " + (warnings.size() - MOST_SHOWN) + " more warnings."))
                        .toList();
    }

    /** The first few of some names, for a message. */
    public static String few(Collection<String> names) {
        String shown = names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
        return names.size() > MOST_NAMED ? shown + " and " + (names.size() - MOST_NAMED) + " more" : shown;
    }
}
