package io.batchfront.format.log.table;

import io.batchfront.format.Texts;
import io.batchfront.model.InputException;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** A step of a library that reads a binary format. Such libraries fail on a damaged file with whatever exception comes first. */
interface LibraryCall<T> {
    T call() throws IOException;

    /** @param format such as "workbook" */
    static <T> T reading(String format, LibraryCall<T> step) {
        try {
            return step.call();
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            // A damaged length asks for one huge array, whose refusal leaves the heap as it was.
            List<Throwable> causes = ExceptionUtils.getThrowableList(e);
            throw causes.stream()
                    .filter(InputException.class::isInstance)
                    .map(InputException.class::cast)
                    .findFirst()
                    .orElseGet(() -> new InputException(
                            "",
                            "expected a whole " + format + ", but reading failed: "
                                    + reason(causes.get(causes.size() - 1))));
        }
    }

    private static String reason(Throwable cause) {
        String message = Objects.requireNonNullElse(cause.getMessage(), "");
        return Texts.clip(message.lines().findFirst().orElse("it is damaged"), 200);
    }
}
