package io.batchfront.format.log.table;

import io.batchfront.format.BinaryFormat;
import io.batchfront.format.SizeLimit;
import io.batchfront.model.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A zip file in memory. Opening it unpacks it once, since the sizes that it states may be wrong. */
final class ZipArchive {
    private static final int MOST_ENTRIES = 10_000;

    private final ZipFile zip;
    private final List<ZipArchiveEntry> files;
    private final SizeLimit limit;
    private final Map<String, Long> longestTexts = new HashMap<>();

    ZipArchive(byte[] content, SizeLimit limit) throws IOException {
        this.limit = limit;
        try {
            // Names that are not marked as UTF-8 mostly are so all the same; others get question marks.
            zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                    .get();
        } catch (IOException e) {
            throw new InputException(
                    "", "expected a whole zip file or workbook, but found one that is cut short or damaged");
        }
        files = Collections.list(zip.getEntries()).stream()
                .filter(entry -> !entry.isDirectory())
                .toList();
        if (files.size() > MOST_ENTRIES) {
            throw new InputException(
                    "", "expected at most " + MOST_ENTRIES + " files in a zip file, but found " + files.size());
        }
        long size = 0;
        for (ZipArchiveEntry entry : files) {
            size = unpack(entry, size);
        }
    }

    List<String> names() {
        return files.stream().map(ZipArchiveEntry::getName).distinct().sorted().toList();
    }

    long size(String name) {
        return zip.getEntry(name).getSize();
    }

    /** In an XML file, the most bytes from one tag to the next. */
    long longestText(String name) {
        return longestTexts.getOrDefault(name, 0L);
    }

    LogBytes bytes(String name) {
        return () -> limit.guard(BinaryFormat.gunzipped(zip.getInputStream(zip.getEntry(name))));
    }

    /** Returns the size of all so far. */
    private long unpack(ZipArchiveEntry entry, long before) throws IOException {
        if (!zip.canReadEntryData(entry) || entry.getMethod() > ZipMethod.BZIP2.getCode()) {
            throw new InputException(
                    entry.getName(),
                    "expected a file that is packed in the usual way, but found one with a password or a rare method; unpack it first");
        }
        CRC32 checksum = new CRC32();
        byte[] block = new byte[1 << 14];
        long size = 0;
        long lastTag = 0;
        long longest = 0;
        try (InputStream in = zip.getInputStream(entry)) {
            for (int read = in.read(block); read >= 0; read = in.read(block)) {
                checksum.update(block, 0, read);
                size += read;
                limit.checkUnpacked(before + size);
                lastTag = hasTag(block, read) ? size : lastTag;
                longest = Math.max(longest, size - lastTag);
            }
        }
        if (size != entry.getSize() || checksum.getValue() != entry.getCrc()) {
            throw new InputException(entry.getName(), "expected a whole file, but found that its checksum is wrong");
        }
        longestTexts.put(entry.getName(), longest);
        return before + size;
    }

    private static boolean hasTag(byte[] block, int length) {
        for (int at = 0; at < length; at++) {
            if (block[at] == '<') {
                return true;
            }
        }
        return false;
    }
}
