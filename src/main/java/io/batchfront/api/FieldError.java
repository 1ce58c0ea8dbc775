package io.batchfront.api;

import io.batchfront.format.Texts;
import io.batchfront.model.InputException;
import java.util.List;

/**
 * One fault in a request.
 *
 * @param path the JSON path, or the place in a model; empty when the request as a whole is at fault
 */
public record FieldError(String path, String message) {

    private static final int MAX_ERRORS = 100;
    private static final int MAX_LENGTH = 500;

    /** The first faults, in a size that fits any message. */
    public static List<FieldError> of(InputException exception) {
        return exception.errors().stream()
                .limit(MAX_ERRORS)
                .map(error ->
                        new FieldError(Texts.clip(error.place(), MAX_LENGTH), Texts.clip(error.cause(), MAX_LENGTH)))
                .toList();
    }
}
