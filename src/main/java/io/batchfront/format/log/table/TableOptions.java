package io.batchfront.format.log.table;

import io.batchfront.format.SizeLimit;
import io.batchfront.model.Limits;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * @param encoding of text; null to tell it from the bytes
 * @param sheet the sheet, or the file within a zip file; null to look for it
 */
public record TableOptions(
        @Nullable Charset encoding, @Nullable String sheet, HeaderJudge judge, Limits limits) {
    SizeLimit sizeLimit() {
        return SizeLimit.ofLog(limits);
    }
}
