package io.batchfront.coordinator.http;

import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.Tag;
import io.micrometer.core.instrument.config.MeterFilter;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;

/** Keeps ids out of the HTTP metrics. A request that is refused before it is routed would be labelled by its raw path. */
@Singleton
class UriTagFilter implements MeterFilter {

    private static final Pattern TEMPLATE =
            Pattern.compile("/api/v1/(optimizations|models|example|session)(/\\{(id|ref)}[\\w./{}]*)?|NOT_FOUND");

    @Override
    public Meter.Id map(Meter.Id id) {
        String uri = id.getTag("uri");
        boolean raw = id.getName().startsWith("http.server.")
                && uri != null
                && !TEMPLATE.matcher(uri).matches();
        return raw ? id.withTag(Tag.of("uri", "OTHER")) : id;
    }
}
