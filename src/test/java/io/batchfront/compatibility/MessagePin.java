package io.batchfront.compatibility;

import io.batchfront.protocol.MessageSamples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The {@link MessageSamples} of one format, in hexadecimal by their names. */
record MessagePin(int format, Map<String, String> messages) {
    static final String FILE = "messages.txt";
    static final Path UNRELEASED = Release.ROOT.resolve("unreleased").resolve(FILE);

    static MessagePin current() {
        return parse(MessageSamples.pin());
    }

    static MessagePin of(Release release) {
        return parse(Release.text(release.file(FILE)));
    }

    static MessagePin parse(String text) {
        List<String[]> lines = text.lines().map(line -> line.split(" ", 2)).toList();
        return new MessagePin(
                Integer.parseInt(lines.get(0)[1]),
                lines.stream().skip(1).collect(Collectors.toMap(line -> line[0], line -> line[1])));
    }

    static Optional<Release> releaseOf(int format, List<Release> releases) {
        return releases.stream().filter(release -> of(release).format == format).findFirst();
    }

    /** Writes today's bytes, unless one of the releases has today's format. */
    static void renew(Path file, List<Release> releases) throws IOException {
        int format = current().format;
        Optional<Release> released = releaseOf(format, releases);
        if (released.isPresent()) {
            throw new IllegalArgumentException(
                    "format %d was released in %s, so its pin is final; raise it in ProtocolVersion"
                            .formatted(format, released.get()));
        }
        Files.createDirectories(file.getParent());
        Files.writeString(file, MessageSamples.pin());
    }

    byte[] bytes(String name) {
        return HexFormat.of().parseHex(messages.get(name));
    }

    List<byte[]> all(String kind) {
        return messages.keySet().stream()
                .filter(name -> name.startsWith(kind + "/"))
                .map(this::bytes)
                .toList();
    }
}
