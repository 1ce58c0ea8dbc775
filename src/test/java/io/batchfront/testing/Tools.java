package io.batchfront.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs and builds that some tests need. A test is skipped without them, unless BATCHFRONT_REQUIRE_TOOLS is set. */
public final class Tools {
    private Tools() {}

    public static Path program(String name) {
        return require(
                name + " on the PATH",
                Stream.of((System.getenv("PATH") + ":/usr/sbin").split(":"))
                        .map(folder -> Path.of(folder, name))
                        .filter(Files::isExecutable)
                        .findFirst());
    }

    /** The packaged application of the latest release. */
    public static Path release() {
        return require(
                "a built checkout of the release in BATCHFRONT_RELEASE",
                Optional.ofNullable(System.getenv("BATCHFRONT_RELEASE"))
                        .map(checkout -> Path.of(checkout, "target", "quarkus-app", "quarkus-run.jar")
                                .toAbsolutePath())
                        .filter(Files::exists));
    }

    private static Path require(String what, Optional<Path> found) {
        if (Boolean.parseBoolean(System.getenv("BATCHFRONT_REQUIRE_TOOLS"))) {
            assertThat(found).as(what).isPresent();
        }
        assumeTrue(found.isPresent(), "needs " + what);
        return found.orElseThrow();
    }
}
