package io.batchfront.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.testing.service.ServiceProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;

/** What {@code scripts/pin} runs: {@code messages}, or {@code release CHECKOUT} with its message samples as input. */
public final class Pin {
    private Pin() {}

    public static void main(String[] args) throws IOException, SQLException {
        try {
            if (args[0].equals("messages")) {
                MessagePin.renew(MessagePin.UNRELEASED, Release.all());
            } else {
                pinRelease(Path.of(args[1]), System.in.readAllBytes());
            }
        } catch (IllegalArgumentException refusal) {
            System.err.println("error: " + refusal.getMessage());
            System.exit(2);
        }
        // The embedded servers stop with the JVM.
        System.exit(0);
    }

    private static void pinRelease(Path checkout, byte[] messageSamples) throws IOException, SQLException {
        System.setProperty(ServiceProcess.CHECKOUT, checkout.toString());
        String version = run(List.of("--version")).strip().replaceFirst(".* ", "");
        Path folder = Release.ROOT.resolve(version);
        if (Files.exists(folder)) {
            throw new IllegalArgumentException("release " + version + " is pinned already, and its pins are final");
        }
        // Aside until it is whole, so that a failure leaves no half of a release.
        Release draft = new Release(Files.createTempDirectory(Path.of("target"), "pin"));
        Files.write(draft.file(MessagePin.FILE), messageSamples);
        Files.write(draft.file(Surface.FILE), Surface.of(checkout, run(List.of("completion"))));
        PathUtils.copyDirectory(checkout.resolve(Surface.SCHEMAS), draft.file("schemas"));
        Files.delete(draft.file("schemas/asyncapi.yaml"));
        PathUtils.copyDirectory(checkout.resolve("src/main/resources/db/migration"), draft.file("migrations"));
        run(PinnedCommand.OPTIMIZE.arguments(draft, draft.file("saved")));
        for (PinnedCommand command : PinnedCommand.all()) {
            Path out = Files.createDirectories(draft.file("commands/" + command.name()));
            Files.writeString(out.resolve(PinnedCommand.OUTPUT), run(command.arguments(draft, out)));
        }
        ServiceRecording.record(draft);
        Files.move(draft.folder(), folder);
        System.out.println("Pinned " + folder);
    }

    private static String run(List<String> arguments) {
        try (ServiceProcess command = ServiceProcess.start(ServiceProcess.CHEAP_JVM, Map.of(), arguments)) {
            assertThat(command.awaitExit()).as(command::err).isZero();
            return command.out();
        }
    }
}
