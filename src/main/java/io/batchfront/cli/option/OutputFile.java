package io.batchfront.cli.option;

import io.batchfront.cli.terminal.CommandFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.Objects;
import java.util.UUID;

/** A file that appears whole or not at all, so that a failed run leaves the last good one. */
public final class OutputFile {
    public interface Content {
        void writeTo(Writer writer) throws IOException;
    }

    private final Path name;
    private final Path target;

    OutputFile(Path name, Path target) {
        this.name = name;
        this.target = target;
    }

    /** The path as the user gave it. */
    public Path name() {
        return name;
    }

    /** Whether writing this text would replace other content. */
    public boolean differsFrom(String text) throws IOException {
        return Files.isRegularFile(target)
                && !Arrays.equals(Files.readAllBytes(target), text.getBytes(StandardCharsets.UTF_8));
    }

    public void write(String text) {
        write(writer -> writer.write(text));
    }

    public void write(Content content) {
        try {
            if (isStream()) {
                fill(target, content);
            } else {
                replace(content);
            }
        } catch (IOException e) {
            throw failure(e);
        } catch (UncheckedIOException e) {
            throw failure(Objects.requireNonNull(e.getCause()));
        }
    }

    /** Fails as a write would, but leaves the file as it is. */
    void tryOut() throws IOException {
        if (!Files.exists(target)) {
            Files.delete(Files.createFile(target));
        } else if (!Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        } else if (!isStream()) {
            Files.delete(draft());
        }
    }

    /** A pipe or a device is written, not replaced. */
    private boolean isStream() {
        return Files.exists(target) && !Files.isRegularFile(target);
    }

    private void replace(Content content) throws IOException {
        Path draft = draft();
        try {
            PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (old != null && Files.exists(target)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
            fill(draft, content);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private Path draft() throws IOException {
        Path draft = Files.createFile(target.resolveSibling(".batchfront-" + UUID.randomUUID()));
        draft.toFile().deleteOnExit();
        return draft;
    }

    private static void fill(Path file, Content content) throws IOException {
        try (Writer writer = Files.newBufferedWriter(file)) {
            content.writeTo(writer);
        }
    }

    private CommandFailure failure(IOException cause) {
        return new CommandFailure(name + " could not be written: " + reason(cause), cause);
    }

    static String reason(IOException fault) {
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (fault instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " is in the way";
        }
        if (fault instanceof NoSuchFileException) {
            return "its folder does not take files";
        }
        return String.valueOf(fault instanceof FileSystemException system ? system.getReason() : fault.getMessage());
    }
}
