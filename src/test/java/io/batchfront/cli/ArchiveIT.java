package io.batchfront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked into a path with spaces and run under an ASCII locale. */
class ArchiveIT {
    private static final String LABORATORY = "lab/model.bpmn lab/parameters.json --settings lab/settings.json";

    @TempDir
    static Path temp;

    private static Shell shell;

    @BeforeAll
    static void unpack() {
        shell = new Shell(temp)
                .with("LC_ALL", "C")
                .with("TARGET", Path.of("target").toAbsolutePath());
        shell.run("""
                mkdir 'my tools'
                tar -xzf "$(ls -t "$TARGET"/batchfront-*.tar.gz | head -n 1)" -C 'my tools' --strip-components=1
                ln -s 'my tools/bin/batchfront' batchfront
                ln -s 'my tools/examples/laboratory' lab
                """).succeeded();
    }

    @Test
    void knowsItsVersion() {
        assertThat(shell.run("./batchfront --version").succeeded().out())
                .matches("batchfront \\d+\\.\\d+\\.\\d+\\S*\n");
    }

    @Test
    void pathsAndLabelsMayBeAnyUnicode() {
        Run run = shell.run("""
                mkdir 'Prüfung 検査'
                trap 'rm -r "Prüfung 検査"' EXIT
                sed 's/name="Courier trip"/name="Größe 遠心"/' lab/model.bpmn > 'Prüfung 検査/é.bpmn'
                ./batchfront simulate 'Prüfung 検査/é.bpmn' lab/parameters.json --cases 20 --log 'Prüfung 検査/ü.csv'
                grep -q 'Größe 遠心' 'Prüfung 検査/ü.csv'
                """).succeeded();

        assertThat(run.out()).contains("Größe 遠心", "±");
        assertThat(run.err()).contains("Wrote Prüfung 検査/ü.csv");
    }

    /** SIGTERM takes the path of Ctrl-C, and unlike SIGINT is not ignored when the build runs in the background. */
    @Test
    void aSignalEndsASearchWithTheFrontSoFar() {
        try (Shell.Job job =
                shell.start("exec ./batchfront optimize " + LABORATORY + " --budget 100000 --json --out so-far.csv")) {
            await().atMost(Duration.ofMinutes(2)).until(() -> job.err().matches("(?s).*, [1-9]\\d* on the front.*"));
            job.process().toHandle().destroy();

            JsonNode update = job.result().json();
            assertThat(update.get("status").asText()).isEqualTo("cancelled");
            assertThat(update.get("front")).isNotEmpty().hasSameSizeAs(Samples.csv(temp.resolve("so-far.csv")));
        }
    }
}
