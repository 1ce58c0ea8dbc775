package io.batchfront.format.log.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Strict workbooks, and some libraries, write a date cell as ISO text of the type {@code d}, at which fastexcel stops. This
 * gives such cells the type of a computed text.
 */
final class IsoDateCells {
    private static final Pattern SHEET = Pattern.compile("xl/worksheets/[^/]*\\.xml");
    private static final Pattern DATE_TYPE = Pattern.compile("(<(?:\\w+:)?c [^<>]*?)t=\"d\"");
    private static final int BLOCK = 1 << 18;

    private IsoDateCells() {}

    /** The same bytes, unless a sheet has such cells near its top. */
    static byte[] asText(byte[] workbook, ZipArchive zip) throws IOException {
        boolean found = false;
        for (String part : zip.names()) {
            found |= SHEET.matcher(part).matches()
                    && new String(zip.bytes(part).head(BLOCK), StandardCharsets.ISO_8859_1).contains(" t=\"d\"");
        }
        return found ? repacked(zip) : workbook;
    }

    private static byte[] repacked(ZipArchive zip) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (String part : zip.names()) {
                out.putNextEntry(new ZipEntry(part));
                try (InputStream in = zip.bytes(part).open()) {
                    if (SHEET.matcher(part).matches()) {
                        retype(in, out);
                    } else {
                        in.transferTo(out);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    /** Latin-1 keeps the bytes as they are. A block's last tag may be cut, so it waits for the next block. */
    private static void retype(InputStream in, OutputStream out) throws IOException {
        String rest = "";
        for (byte[] block = in.readNBytes(BLOCK); block.length > 0; block = in.readNBytes(BLOCK)) {
            String text = rest + new String(block, StandardCharsets.ISO_8859_1);
            int cut = Math.max(0, text.lastIndexOf('<'));
            out.write(DATE_TYPE
                    .matcher(text.substring(0, cut))
                    .replaceAll("$1t=\"str\"")
                    .getBytes(StandardCharsets.ISO_8859_1));
            rest = text.substring(cut);
        }
        out.write(rest.getBytes(StandardCharsets.ISO_8859_1));
    }
}
