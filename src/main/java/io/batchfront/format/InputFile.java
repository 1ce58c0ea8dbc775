package io.batchfront.format;

import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A file as it reached us, in any encoding and perhaps gzipped.
 *
 * @param name what messages call it
 * @param content shared, not copied: logs are large
 */
@SuppressWarnings("ArrayRecordComponent")
public record InputFile(String name, byte[] content) {
    private static final int HEAD_BYTES = 64 * 1024;

    public static InputFile of(String name, String text) {
        return new InputFile(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public static InputFile read(Path path) {
        return read(path, ConfiguredLimits.get());
    }

    /** Reads a file or a pipe. Its first bytes say which limit on size applies. */
    public static InputFile read(Path path, Limits limits) {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw new InputException(name, "expected a file, but found a folder");
        }
        try (InputStream in = Files.newInputStream(path)) {
            InputFile head = new InputFile(name, in.readNBytes(HEAD_BYTES));
            SizeLimit limit = head.kind() == FileKind.EVENT_LOG ? SizeLimit.ofLog(limits) : SizeLimit.ofModel(limits);
            return new InputFile(name, limit.readAll(name, head.content, in, Files.size(path)));
        } catch (NoSuchFileException e) {
            throw new InputException(name, "expected a file, but found none at this path");
        } catch (AccessDeniedException e) {
            throw new InputException(name, "expected a readable file, but permission is denied");
        } catch (IOException e) {
            throw new InputException(name, "expected a readable file, but reading failed: " + e.getMessage());
        }
    }

    /** What the content looks like, whatever the file is called. */
    public FileKind kind() {
        byte[] head = head();
        return BinaryFormat.of(head).isPresent() ? FileKind.EVENT_LOG : FileKind.of(name, TextDecoder.decode(head));
    }

    /** The first unzipped bytes. */
    public byte[] head() {
        byte[] head = new byte[HEAD_BYTES];
        int length = 0;
        try (InputStream in = unzipped()) {
            for (int read = 0; read >= 0 && length < head.length; read = in.read(head, length, head.length - length)) {
                length += read;
            }
        } catch (IOException e) {
            // What came before the damage decides; the reader of that kind of file will report it.
        }
        return Arrays.copyOf(head, length);
    }

    /** The whole unzipped text. Errors name the file. */
    public String wholeText(SizeLimit limit) {
        try (InputStream in = open(limit)) {
            return TextDecoder.decode(in.readAllBytes());
        } catch (IOException e) {
            throw new InputException(name, "expected a whole file, but reading failed: " + e.getMessage());
        } catch (InputException e) {
            throw e.within(name);
        }
    }

    /** The unzipped bytes. Reading past the limit throws an {@link InputException} that has no place yet. */
    public InputStream open(SizeLimit limit) throws IOException {
        if (content.length > limit.bytes()) {
            throw limit.refusal("", content.length);
        }
        return limit.guard(unzipped());
    }

    /** The text of a model or settings file. Its unzipped size is checked first, before a parser holds any of it. */
    public Reader text(Limits limits) throws IOException {
        try (InputStream in = open(SizeLimit.ofModel(limits))) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return TextDecoder.reader(unzipped());
    }

    private InputStream unzipped() throws IOException {
        return BinaryFormat.gunzipped(new ByteArrayInputStream(content));
    }
}
