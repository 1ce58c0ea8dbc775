package io.batchfront.format.log.table;

import io.batchfront.model.calendar.Week;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** A workbook's cells as text. A date is a number there, which only its cell's format tells from others. */
final class SheetCells {
    private static final int MOST_COLUMNS = 16_384;
    private static final int LAST_DAY = 2_958_465;
    private static final int ELAPSED_FORMAT = 46;
    private static final MathContext EXCELS_DIGITS = new MathContext(15);
    private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(h+|m+|s+)]");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|(?i:general|standard)");
    private static final Pattern DATE_LETTER = Pattern.compile("(?i)[ymdhs]");

    private enum Shown {
        NUMBER,
        DATE_OR_TIME,
        ELAPSED_TIME
    }

    private final LocalDateTime epoch;
    private final Map<Integer, Shown> formats = new HashMap<>();

    SheetCells(boolean from1904) {
        epoch = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
    }

    String[] texts(Row row) {
        String[] texts = new String[Math.min(row.getCellCount(), MOST_COLUMNS)];
        Arrays.setAll(texts, place -> text(row.getCell(place)));
        return texts;
    }

    /** A formula gives the value that was saved with it, and an error such as #N/A is empty. */
    private String text(@Nullable Cell cell) {
        if (cell == null || cell.getValue() == null || cell.getType() == CellType.ERROR) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getValue().toString();
        }
        Integer format = cell.getDataFormatId();
        Shown shown = format == null
                ? Shown.NUMBER
                : formats.computeIfAbsent(format, id -> shown(id, cell.getDataFormatString()));
        double days = number.doubleValue();
        if (shown == Shown.NUMBER || days < 0 || days > LAST_DAY + 1) {
            return plain(number);
        }
        Duration length = Duration.ofMillis(Math.round(days * Week.DAY));
        if (length.toDays() == 0) {
            return LocalTime.MIDNIGHT.plus(length).format(DateTimeFormatter.ISO_LOCAL_TIME);
        }
        if (shown == Shown.ELAPSED_TIME) {
            return String.format(
                    Locale.ROOT, "%d:%02d:%02d", length.toHours(), length.toMinutesPart(), length.toSecondsPart());
        }
        return epoch.plus(length).toString();
    }

    /** Whole numbers keep all their digits, as ids need; others lose the noise of binary fractions. */
    private static String plain(BigDecimal number) {
        if (Math.abs(number.scale()) > 30) {
            return number.toString();
        }
        BigDecimal exact = number.stripTrailingZeros();
        return (exact.scale() <= 0 ? exact : exact.round(EXCELS_DIGITS).stripTrailingZeros()).toPlainString();
    }

    private static Shown shown(int id, @Nullable String pattern) {
        if (id == ELAPSED_FORMAT || (pattern != null && ELAPSED.matcher(pattern).find())) {
            return Shown.ELAPSED_TIME;
        }
        boolean builtIn =
                (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
        boolean isDate = pattern == null
                ? builtIn
                : DATE_LETTER.matcher(LITERALS.matcher(pattern).replaceAll("")).find();
        return isDate ? Shown.DATE_OR_TIME : Shown.NUMBER;
    }
}
