package io.batchfront.format.log.table;

import java.io.IOException;
import java.io.InputStream;

/** The bytes of a file, or of one within a zip file, gunzipped and within the limit. */
interface LogBytes {
    InputStream open() throws IOException;

    default byte[] head(int length) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(length);
        }
    }
}
