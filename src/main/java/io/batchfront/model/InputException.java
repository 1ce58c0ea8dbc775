package io.batchfront.model;

import java.util.List;
import java.util.stream.Collectors;

/** The only way in which bad input may fail. The message has one line per fault. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<InputError> errors;

    public InputException(List<InputError> errors) {
        super(errors.stream().map(InputError::toString).collect(Collectors.joining("\n")));
        this.errors = List.copyOf(errors);
    }

    public InputException(String place, String cause) {
        this(List.of(new InputError(place, cause)));
    }

    public List<InputError> errors() {
        return errors;
    }

    /** The same faults, seen from the file or field that contains them. */
    public InputException within(String outer) {
        return new InputException(
                errors.stream().map(error -> error.within(outer)).toList());
    }
}
