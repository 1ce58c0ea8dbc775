package io.batchfront.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Reads text whose encoding shows only at its first accent, which may be far in. The first block with bytes beyond
 * ASCII decides. In UTF-8, a stray byte is read as Windows-1252, since files get pasted together.
 */
final class Utf8OrLegacyReader extends Reader {
    private static final int BLOCK = 64 * 1024;

    /** Windows-1252 differs from Latin-1 in 0x80 to 0x9f. A table, since a native image lacks the charset. */
    private static final String WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

    private final InputStream in;
    private final @Nullable Charset declared;
    private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK).flip();
    private final CharBuffer chars = CharBuffer.allocate(2 * BLOCK).flip();

    /** Null once the text is known to be Windows-1252. */
    private @Nullable CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();

    private boolean decided;
    private boolean ended;

    Utf8OrLegacyReader(InputStream in, @Nullable Charset declared) {
        this.in = in;
        this.declared = declared;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended) {
                return -1;
            }
            decodeBlock();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(buffer, offset, count);
        return count;
    }

    private void decodeBlock() throws IOException {
        bytes.compact();
        int read = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        ended = read < bytes.remaining();
        bytes.position(bytes.position() + read).flip();
        if (!decided) {
            decide();
        }
        chars.clear();
        while (decoder == null
                ? bytes.hasRemaining()
                : decoder.decode(bytes, chars, ended).isError()) {
            int value = bytes.get() & 0xff;
            chars.put(value >= 0x80 && value < 0xa0 ? WINDOWS_1252.charAt(value - 0x80) : (char) value);
        }
        chars.flip();
    }

    private void decide() {
        if (isAscii()) {
            return;
        }
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer block = bytes.duplicate();
        chars.clear();
        int invalid = 0;
        while (utf8.decode(block, chars, ended).isError()) {
            block.get();
            invalid++;
        }
        long valid = chars.flip().chars().filter(character -> character >= 0x80).count();
        decided = valid + invalid > 0;
        if (invalid > 0 && (declared != null || invalid >= valid)) {
            decoder = declared == null ? null : declared.newDecoder().onUnmappableCharacter(CodingErrorAction.REPLACE);
        }
    }

    private boolean isAscii() {
        byte[] block = bytes.array();
        for (int at = bytes.position(); at < bytes.limit(); at++) {
            if (block[at] < 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
