package io.batchfront.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The files that the dashboard is served from, read from the class path. */
final class WebAssets {

    private static final String ROOT = "/META-INF/resources/";

    private WebAssets() {}

    /** With the line ends that a browser's HTML parser leaves, since it hashes an inline script after parsing. */
    static String text(String path) {
        try (InputStream in = WebAssets.class.getResourceAsStream(ROOT + path)) {
            if (in == null) {
                throw new IllegalStateException("expected " + ROOT + path + " on the class path, but found nothing");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("\r\n?", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
