package io.batchfront.format.log.table;

import io.batchfront.format.TextDecoder;
import io.batchfront.model.InputException;
import java.io.IOException;
import java.io.Reader;

/** A log's text, unzipped and decoded. It refuses a record without end, which a parser would try to hold in memory. */
final class LogText extends Reader {
    static final int LONGEST_RECORD = 1 << 20;

    private final Reader in;
    private long line = 1;
    private int sinceRecord;

    LogText(LogBytes bytes, TableOptions options) throws IOException {
        in = TextDecoder.reader(bytes.open(), options.encoding());
    }

    void recordBegins(long atLine) {
        line = atLine;
        sinceRecord = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (sinceRecord > LONGEST_RECORD) {
            throw new InputException(
                    "line " + line,
                    "expected a row or an element of at most " + LONGEST_RECORD
                            + " characters, but found more; is a quote left open?");
        }
        int read = in.read(buffer, offset, length);
        sinceRecord += Math.max(read, 0);
        return read;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
