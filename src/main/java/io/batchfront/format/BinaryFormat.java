package io.batchfront.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The files that are no text, told by their first bytes. */
public enum BinaryFormat {
    GZIP("\u001f\u008b"),
    /** Also a workbook, which is a zip file. */
    ZIP("PK\3\4", "PK\5\6", "PK\7\10"),
    PARQUET("PAR1\25"),
    /** Excel's old format, and any workbook with a password. */
    OLD_WORKBOOK("\u00d0\u00cf\21\u00e0");

    public static final int HEAD_BYTES = 8;

    private final String beginnings;

    BinaryFormat(String... beginnings) {
        this.beginnings = String.join("|", beginnings);
    }

    public static Optional<BinaryFormat> of(byte[] content) {
        String head = new String(content, 0, Math.min(content.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        return Stream.of(values())
                .filter(format -> Stream.of(format.beginnings.split("\\|", -1)).anyMatch(head::startsWith))
                .findFirst();
    }

    /** The bytes within, if these are gzipped. */
    public static InputStream gunzipped(InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, HEAD_BYTES);
        byte[] head = in.readNBytes(HEAD_BYTES);
        in.unread(head);
        return of(head).orElse(null) == GZIP ? new GZIPInputStream(in, 1 << 16) : in;
    }
}
