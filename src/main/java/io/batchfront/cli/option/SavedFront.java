package io.batchfront.cli.option;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.api.FrontMember;
import io.batchfront.api.FrontUpdate;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.model.InputException;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a front update back from a file, which may be any file that a user mistook for one. */
public final class SavedFront {
    private SavedFront() {}

    public static FrontUpdate read(InputFile file) {
        JsonNode tree = JsonDocuments.read(file);
        FrontUpdate update;
        try {
            update = Json.MAPPER.readerFor(FrontUpdate.class).readValue(tree);
        } catch (IOException e) {
            throw notAFront(file);
        }
        if (update == null || !present(update.status(), update.front(), update.warnings(), update.history())) {
            throw notAFront(file);
        }
        if (update.front().isEmpty() || update.objectives() == null) {
            throw new InputException(
                    file.name(),
                    "expected a front with policies, but found none in this "
                            + update.status().key() + " update");
        }
        if (!Stream.concat(update.front().stream(), Stream.ofNullable(update.baseline()))
                .allMatch(SavedFront::isWhole)) {
            throw notAFront(file);
        }
        return update;
    }

    private static boolean isWhole(@Nullable FrontMember member) {
        return member != null
                && present(member.id(), member.policy(), member.description(), member.kpis(), member.rules())
                && member.rules().stream()
                        .allMatch(rule -> rule != null && present(rule.activity(), rule.description()));
    }

    private static boolean present(@Nullable Object... fields) {
        return Arrays.stream(fields).allMatch(Objects::nonNull);
    }

    private static InputException notAFront(InputFile file) {
        return new InputException(
                file.name(),
                "expected a front update, as 'optimize --out FILE.json' writes it, but found other content");
    }
}
