package io.batchfront.format.log.table;

import io.batchfront.format.SizeLimit;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;

/** Reads Parquet, one group of rows at a time. Columns that hold lists are left out. */
final class ParquetTable implements LogTable {
    private static final String FORMAT = "Parquet file";

    private final String name;
    private final byte[] content;
    private final TableOptions options;
    private final FileMetaData metadata;
    private final List<ColumnDescriptor> columns;
    private final List<String> header;
    private final long heapBytes;

    ParquetTable(String name, byte[] content, TableOptions options) throws IOException {
        this.name = name;
        this.content = content;
        this.options = options;
        try (ParquetFileReader file = open()) {
            metadata = file.getFileMetaData();
            int most = options.limits().events();
            if (file.getRecordCount() > most) {
                throw new InputException(List.of(Limits.exceeded("", "events", most, "events", file.getRecordCount())));
            }
            // A row group is copied, and a page is unpacked for each column at once. A group may be one page.
            heapBytes = content.length
                    + file.getRowGroups().stream()
                            .mapToLong(group -> group.getCompressedSize() + group.getTotalByteSize())
                            .max()
                            .orElse(0);
            SizeLimit.checkFits(heapBytes);
        }
        columns = metadata.getSchema().getColumns().stream()
                .filter(column -> column.getMaxRepetitionLevel() == 0)
                .toList();
        header = columns.stream()
                .map(column -> String.join(".", column.getPath()))
                .toList();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String headerPlace() {
        return "";
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public long heapBytes() {
        return heapBytes;
    }

    /** A row's line is its number, from 1. Its text counts against the limit, since a dictionary hides that size. */
    @Override
    public void read(Predicate<TableRow> rows, SkippedRows skipped) throws IOException {
        SizeLimit limit = options.sizeLimit();
        ParquetCells cells =
                new ParquetCells(columns, metadata.getKeyValueMetaData().get("pandas"));
        long line = 0;
        long size = 0;
        try (ParquetFileReader file = open()) {
            for (int left = file.getRowGroups().size(); left > 0; left--) {
                PageReadStore group = LibraryCall.<Optional<PageReadStore>>reading(
                                FORMAT, () -> Optional.ofNullable(file.readNextRowGroup()))
                        .orElse(null);
                if (group == null) {
                    return;
                }
                List<ColumnReader> readers = LibraryCall.reading(FORMAT, () -> readers(group));
                for (long count = 0; count < group.getRowCount(); count++) {
                    TableRow row = new TableRow(++line, LibraryCall.reading(FORMAT, () -> cells.next(readers)));
                    for (String cell : row.cells()) {
                        size += cell.length() + 1;
                    }
                    limit.checkUnpacked(size);
                    if (row.width() > 0 && !rows.test(row)) {
                        return;
                    }
                }
            }
        }
    }

    private List<ColumnReader> readers(PageReadStore group) {
        MessageType schema = metadata.getSchema();
        ColumnReadStoreImpl store = new ColumnReadStoreImpl(
                group, new DummyRecordConverter(schema).getRootConverter(), schema, metadata.getCreatedBy());
        return columns.stream().map(store::getColumnReader).toList();
    }

    private ParquetFileReader open() {
        return LibraryCall.reading(
                FORMAT,
                () -> new ParquetFileReader(
                        new InMemory(content),
                        ParquetReadOptions.builder(new PlainParquetConfiguration())
                                .withCodecFactory(new ParquetCodecs(options.sizeLimit()))
                                .build()));
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record InMemory(byte[] content) implements org.apache.parquet.io.InputFile {
        @Override
        public long getLength() {
            return content.length;
        }

        @Override
        public SeekableInputStream newStream() {
            ByteArrayInputStream bytes = new ByteArrayInputStream(content);
            return new DelegatingSeekableInputStream(bytes) {
                @Override
                public long getPos() {
                    return (long) content.length - bytes.available();
                }

                @Override
                public void seek(long position) throws IOException {
                    bytes.reset();
                    bytes.skipNBytes(position);
                }
            };
        }

        /** What the library's messages call it. */
        @Override
        public String toString() {
            return "it";
        }
    }
}
