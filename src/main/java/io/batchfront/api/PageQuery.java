package io.batchfront.api;

import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonField;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which part of the list of optimizations is wanted.
 *
 * @param status null for all
 */
public record PageQuery(int page, int size, FrontUpdate.@Nullable Status status) {

    private static final int DEFAULT_SIZE = 20;
    private static final int MAX_SIZE = 1000;

    /** Keeps the offset of the first item within an int. */
    private static final int MAX_PAGE = 1_000_000;

    /** Reads the query parameters of these names. */
    public static PageQuery read(@Nullable String page, @Nullable String size, @Nullable String status) {
        JsonField query =
                JsonField.root(Json.object().put("page", page).put("size", size).put("status", status));
        PageQuery read = new PageQuery(
                query.get("page").integer(0, MAX_PAGE).orElse(0),
                query.get("size").integer(1, MAX_SIZE).orElse(DEFAULT_SIZE),
                query.get("status")
                        .choice(List.of(FrontUpdate.Status.values()), FrontUpdate.Status::key)
                        .orElse(null));
        query.check();
        return read;
    }
}
