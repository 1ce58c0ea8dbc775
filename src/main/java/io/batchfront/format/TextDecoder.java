package io.batchfront.format;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into text. A byte-order mark decides, and is dropped; without one, zero bytes reveal UTF-16. All else is
 * UTF-8 where it can be, and otherwise the encoding that an XML declaration names, or Windows-1252.
 */
public final class TextDecoder {
    private static final int HEAD_BYTES = 256;
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

    private TextDecoder() {}

    public static String decode(byte[] bytes) {
        try (Reader reader = reader(new ByteArrayInputStream(bytes))) {
            StringWriter text = new StringWriter(bytes.length);
            reader.transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Reader reader(InputStream bytes) throws IOException {
        return reader(bytes, null);
    }

    /** @param stated the encoding that the user names; only a byte-order mark overrules it */
    public static Reader reader(InputStream bytes, @Nullable Charset stated) throws IOException {
        InputStream in = new BufferedInputStream(bytes);
        in.mark(HEAD_BYTES);
        String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        in.reset();
        if (head.startsWith("\u00ff\u00fe\0\0") || head.startsWith("\0\0\u00fe\u00ff")) {
            return new InputStreamReader(in, Charset.forName("UTF-32"));
        }
        if (head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff")) {
            return new InputStreamReader(in, StandardCharsets.UTF_16);
        }
        if (stated != null && !head.startsWith("\u00ef\u00bb\u00bf")) {
            return new InputStreamReader(in, stated);
        }
        if (isMostlyZero(head, 0) != isMostlyZero(head, 1)) {
            return new InputStreamReader(
                    in, isMostlyZero(head, 0) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        for (int at = 0; head.startsWith("\u00ef\u00bb\u00bf", at); at += 3) {
            in.skipNBytes(3);
        }
        return new Utf8OrLegacyReader(in, declared(head));
    }

    private static boolean isMostlyZero(String head, int parity) {
        long zeros = IntStream.range(0, head.length())
                .filter(at -> at % 2 == parity && head.charAt(at) == 0)
                .count();
        return zeros > head.length() / 8;
    }

    /** Editors leave a declaration as it was when they save in another encoding, so only a legacy one is believed. */
    private static @Nullable Charset declared(String head) {
        Matcher declaration = DECLARED.matcher(head);
        if (!declaration.lookingAt() || !Charset.isSupported(declaration.group(1))) {
            return null;
        }
        Charset charset = Charset.forName(declaration.group(1));
        return charset.name().matches("(?i).*UTF.*|US-ASCII|ISO-8859-1|windows-1252") ? null : charset;
    }
}
