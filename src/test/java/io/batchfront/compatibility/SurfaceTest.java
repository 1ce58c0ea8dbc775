package io.batchfront.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.cli.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;

class SurfaceTest {
    /** The one default that changed on purpose: without a budget, {@code auto} may now stop before 10,000 policies. */
    private static final Set<String> FORMER_DEFAULT =
            Set.of("settings /search/budget by default 10000", "request /search/budget by default 10000");

    @EachRelease
    void itsCommandsRoutesSettingsAndChartValuesAreAllThere(Release release) throws IOException {
        Set<String> today =
                Surface.of(Path.of("."), Run.of("completion").succeeded().out());

        assertThat(Release.text(release.file(Surface.FILE)).lines())
                .isNotEmpty()
                .filteredOn(line -> !today.contains(line) && !FORMER_DEFAULT.contains(line))
                .as("lost since " + release)
                .isEmpty();
    }
}
