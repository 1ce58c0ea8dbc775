package io.batchfront.format.log.table;

import io.batchfront.format.SizeLimit;
import io.batchfront.model.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Unpacks Parquet's pages within the limit. The library's own codecs need Hadoop, and know no limit. */
final class ParquetCodecs implements CompressionCodecFactory {
    private static final int SNAPPY_WINDOW = 1 << 16;

    private final SizeLimit limit;
    private long unpacked;

    ParquetCodecs(SizeLimit limit) {
        this.limit = limit;
    }

    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
        return new BytesInputDecompressor() {
            @Override
            public BytesInput decompress(BytesInput page, int size) throws IOException {
                return BytesInput.from(unpack(codec, page.toInputStream(), size));
            }

            @Override
            public void decompress(ByteBuffer page, int packedSize, ByteBuffer output, int size) throws IOException {
                byte[] packed = new byte[packedSize];
                page.get(packed);
                output.put(unpack(codec, new ByteArrayInputStream(packed), size));
            }

            @Override
            public void release() {}
        };
    }

    private byte[] unpack(CompressionCodecName codec, InputStream page, int size) throws IOException {
        unpacked += size;
        limit.checkUnpacked(unpacked);
        SizeLimit.checkFits(size);
        if (size == 0) {
            return new byte[0];
        }
        try (InputStream in = switch (codec) {
            case UNCOMPRESSED -> page;
            case SNAPPY -> new SnappyCompressorInputStream(page, SNAPPY_WINDOW);
            case GZIP -> new GZIPInputStream(page);
            case ZSTD -> new ZstdCompressorInputStream(page);
            case LZ4_RAW -> new BlockLZ4CompressorInputStream(page);
            default ->
                throw new InputException(
                        "",
                        "expected Parquet that is packed with snappy, gzip, zstd, lz4 or nothing, but found " + codec
                                + "; save it with one of those");
        }) {
            return IOUtils.toByteArray(in, size);
        }
    }

    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName codec) {
        throw new UnsupportedOperationException("logs are only read");
    }

    @Override
    public void release() {}
}
