package io.batchfront.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The settings of a checkout's processes, as environment variables. Nothing lists them at run time, so they are the
 * names that the sources read.
 */
final class ServiceSettings {
    private static final Pattern PROPERTY = Pattern.compile("(?m)(?:^|\"|\\$\\{)(batchfront\\.[a-z.-]*[a-z])[\"=:}]");
    private static final Pattern VARIABLE = Pattern.compile("\"(BATCHFRONT_[A-Z_]*[A-Z])\"");
    private static final Pattern LIMIT = Pattern.compile("given\\.\\w+\\(\"([a-z-]+)\"");
    private static final Pattern MAPPING = Pattern.compile("@ConfigMapping\\(prefix = \"(.*?)\"");
    private static final Pattern MAPPED = Pattern.compile("(?m)^    [\\w<>]+ (\\w+)\\(\\);");
    /** What the launcher and the commands set for themselves, and a key of a route's context. */
    private static final Pattern INTERNAL = Pattern.compile(
            "\\.(enabled|columns|worker\\.threads|seen-sequence|usual-partitions|loop\\.stalled)$|tracing-off-when");

    private ServiceSettings() {}

    static List<String> of(Path checkout) throws IOException {
        // Metrics are named like settings.
        return texts(checkout.resolve("src/main"), "(?!.*Metrics).*\\.(java|properties)").stream()
                .flatMap(ServiceSettings::namesIn)
                .filter(name -> !INTERNAL.matcher(name).find())
                .map(ServiceSettings::variable)
                .toList();
    }

    private static Stream<String> namesIn(String source) {
        Matcher mapping = MAPPING.matcher(source);
        if (mapping.find()) {
            return matches(MAPPED, source)
                    .map(method -> mapping.group(1) + "."
                            + method.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT));
        }
        Stream<String> limits = source.contains("\"batchfront.limits.\"") ? matches(LIMIT, source) : Stream.empty();
        return Stream.concat(
                Stream.concat(matches(PROPERTY, source), matches(VARIABLE, source)),
                limits.map(name -> "batchfront.limits." + name));
    }

    private static String variable(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }

    private static Stream<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1));
    }

    private static List<String> texts(Path folder, String names) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(names))
                    .map(Release::text)
                    .toList();
        }
    }
}
