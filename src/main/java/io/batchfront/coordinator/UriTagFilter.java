package io.batchfront.coordinator;

import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.Tag;
import io.micrometer.core.instrument.config.MeterFilter;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;

/**
 * Keeps ids out of the HTTP metrics. A request that is refused before it is routed would be labelled by its raw path.
 * Refused callers count under the same label whether or not the path with their id has a route.
 */
@Singleton
class UriTagFilter implements MeterFilter {

    private static final Pattern TEMPLATE = Pattern.compile(
            "/api/v1/(optimizations|models|models/preview|simulations|examples?|session)(/\\{(id|ref)}[\\w./{}]*)?|NOT_FOUND");

    @Override
    public Meter.Id map(Meter.Id id) {
        String uri = id.getTag("uri");
        if (uri == null || !id.getName().startsWith("http.server.")) {
            return id;
        }
        String status = id.getTag("status");
        boolean refused = uri.contains("{") && ("401".equals(status) || "403".equals(status));
        return refused || !TEMPLATE.matcher(uri).matches() ? id.withTag(Tag.of("uri", "OTHER")) : id;
    }
}
