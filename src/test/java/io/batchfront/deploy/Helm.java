package io.batchfront.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.testing.Tools;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The real Helm, from the PATH. */
final class Helm {
    static final String CHART = "helm/batchfront";
    static final String NAMESPACE = "plant";
    static final String EVERYTHING = "--values=" + CHART + "/ci/everything-values.yaml";
    static final String NOTHING = "--values=" + CHART + "/ci/nothing-values.yaml";

    private Helm() {}

    static void assumeInstalled() {
        Path unused = Tools.program("helm");
    }

    /** Each option is one of Helm's own, or a {@code key=value} to set. */
    static Manifests render(String... options) {
        Outcome outcome = template(options);
        assertThat(outcome.status()).as(outcome.errors()).isZero();
        return Manifests.parse(outcome.output());
    }

    /** What Helm says when it refuses these options. */
    static String refusal(String... options) {
        Outcome outcome = template(options);
        assertThat(outcome.status()).as("Helm's exit status").isNotZero();
        return outcome.errors();
    }

    private static Outcome template(String... options) {
        List<String> command = new ArrayList<>(List.of("helm", "template", "test", CHART, "--namespace", NAMESPACE));
        for (String option : options) {
            command.add(option.startsWith("--") ? option : "--set=" + option);
        }
        return run(command);
    }

    record Outcome(int status, String output, String errors) {}

    static Outcome run(List<String> command) {
        assumeInstalled();
        try {
            Process process = new ProcessBuilder(command).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
            return new Outcome(process.onExit().join().exitValue(), output, errors);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
