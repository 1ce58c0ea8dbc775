package io.batchfront.format;

import io.batchfront.model.InputError;
import io.batchfront.model.InputException;
import io.batchfront.model.Warning;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Collects a model's errors, so that they are reported together, and its warnings. */
public final class Findings {
    private static final int MOST_SHOWN = 100;
    private static final Warning.Kind TOO_MANY = new Warning.Kind("too-many-warnings");

    private static final class Collected {
        final Set<InputError> errors = new LinkedHashSet<>();
        final Set<Warning> warnings = new LinkedHashSet<>();
        boolean givenUp;
    }

    private final String file;
    private final Collected all;

    public Findings() {
        this("", new Collected());
    }

    private Findings(String file, Collected all) {
        this.file = file;
        this.all = all;
    }

    /** The same collection, for errors whose places lie in this file. */
    public Findings in(String name) {
        return new Findings(name, all);
    }

    public void error(String place, String cause) {
        error(new InputError(place, cause));
    }

    public void error(InputError error) {
        if (!all.givenUp && all.errors.size() >= MOST_SHOWN) {
            all.errors.add(new InputError("", "there are more errors; these are the first " + MOST_SHOWN));
            all.givenUp = true;
        }
        if (all.givenUp) {
            throw failure();
        }
        all.errors.add(file.isEmpty() ? error : error.within(file));
    }

    /** A last error, after which no step goes on. */
    public InputException giveUp(InputError error) {
        error(error);
        all.givenUp = true;
        return failure();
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
        return !all.errors.isEmpty();
    }

    public InputException failure() {
        return new InputException(List.copyOf(all.errors));
    }

    public void warn(Warning.Kind kind, String subject, String text) {
        all.warnings.add(kind.about(subject, text));
    }

    public List<Warning> warnings() {
        Set<Warning> warnings = all.warnings;
        return warnings.size() <= MOST_SHOWN
                ? List.copyOf(warnings)
                : Stream.concat(
                                warnings.stream().limit(MOST_SHOWN),
                                Stream.of(
                                        TOO_MANY.of("There are " + (warnings.size() - MOST_SHOWN) + " more warnings.")))
                        .toList();
    }
}
