package io.batchfront.api;

import io.batchfront.format.Texts;
import io.batchfront.model.InputException;
import java.util.List;

/**
 * Why a request was rejected or has failed.
 *
 * @param errors the faults of a rejected request, one by one
 */
public record Failure(String code, String message, List<FieldError> errors) {

    public static final String INVALID_REQUEST = "invalid-request";

    private static final int MAX_MESSAGE_LENGTH = 8000;

    public Failure {
        message = Texts.clip(message, MAX_MESSAGE_LENGTH);
    }

    public static Failure of(InputException cause) {
        return new Failure(INVALID_REQUEST, String.valueOf(cause.getMessage()), FieldError.of(cause));
    }
}
