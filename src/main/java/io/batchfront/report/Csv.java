package io.batchfront.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** CSV for spreadsheets: text is never taken for a formula, and numbers have no exponent. */
public final class Csv {
    private static final String FORMULA_STARTS = "=+-@";

    private Csv() {}

    /** A cell is a number, null for an empty one, or text. */
    public static String of(List<String> header, List<? extends List<?>> rows) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            printer.printRecord(header.stream().map(Csv::cell));
            for (List<?> row : rows) {
                printer.printRecord(row.stream().map(Csv::cell));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        String text = value == null ? "" : PlainText.line(value.toString());
        boolean formula = !(value instanceof Number)
                && !text.isBlank()
                && FORMULA_STARTS.indexOf(text.strip().charAt(0)) >= 0;
        return formula ? "'" + text : text;
    }
}
