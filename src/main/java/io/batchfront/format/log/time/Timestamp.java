package io.batchfront.format.log.time;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date and time as a system, a spreadsheet or a person writes it.
 *
 * @param offset null if the text gives none
 */
public record Timestamp(LocalDateTime local, @Nullable ZoneOffset offset) {
    /** A date whose reading depends on the {@link DateOrder}. */
    static final Pattern NUMERIC_DATE = Pattern.compile("(\\d{1,2})[-/.] ?(\\d{1,2})[-/.] ?(\\d{4}|\\d\\d)(?!\\d)\\.?");

    private static final Pattern ISO_DATE = Pattern.compile("(\\d{4})[-/.] ?(\\d{1,2})[-/.] ?(\\d{1,2})(?!\\d)\\.?");
    private static final Pattern DAY_AND_MONTH_NAME =
            Pattern.compile("(\\d{1,2})\\.?[-/ ]?(?:de )?(\\p{L}{3,})\\.?[-/ ]?(?:de )?(\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern MONTH_NAME_AND_DAY = Pattern.compile("(\\p{L}{3,})\\.? (\\d{1,2}),? (\\d{4})");
    private static final Pattern WEEKDAY = Pattern.compile(
            "(?iu)(?:m[oiae]|t[uhe]|w[eo]|fr|s[auoáe]|d[io]|lu|j[eu]|v[eir]|gi|z[ao]|qu)[\\p{L}-]*\\.?,? ");
    private static final Pattern COMPACT =
            Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?:[T _]?(\\d\\d)(\\d\\d)(\\d\\d)?(\\D.*)?)?");
    private static final Pattern NUMBER = Pattern.compile("(\\d{5}|\\d{9,10}|\\d{13}|\\d{16}|\\d{19})(?:[.,](\\d+))?");
    private static final Pattern TIME = Pattern.compile(
            "(?:T|[,:_/;@-]? ?|,? (?:at|um|à|om|kl\\.?|a las|alle|às|[-/@]) )(\\d{1,2})[:.h](\\d\\d)(?:[:.](\\d\\d)(?:[.,:](\\d{1,12}))?)?"
                    + "(?: ?([AP])\\.? ?M\\.?| Uhr)? ?([A-Z]{1,4})?(?: ?([+-]\\d{1,2}(?::?\\d\\d)?))?"
                    + "(?: ?\\[[\\w/+-]+]| \\([^()]*\\)|(?<=[+-]\\d{4}) [A-Z]{3,4}| ([A-Z]+/[\\w/+-]+))?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern ODD_SPACES = Pattern.compile("\\h{2,}|[\\h&&[^ ]]");

    /** How their names begin in English, German, French, Spanish, Italian, Dutch and Portuguese. */
    private static final List<Pattern> MONTHS = Stream.of(
                    "jan|jän|ene|gen",
                    "f[eé][bv]",
                    "m[aä]r|mrz|mrt|maa",
                    "a[pvb]r",
                    "ma[yig]|mei",
                    "jun|juin|giu",
                    "jul|juil|lug",
                    "aug|ao[uû]|ago",
                    "se[pt]",
                    "o[cktu]t",
                    "nov",
                    "d[eéi][cz]")
            .map(beginnings -> Pattern.compile(beginnings, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE))
            .toList();

    private static final Pattern ZEROS = Pattern.compile("0[-0/.:, TZ]*");
    private static final LocalDateTime SPREADSHEET_EPOCH = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final int LONGEST = 80;

    /** Null if the text is no date, or one that cannot be meant. The order is asked for only when it matters. */
    public static @Nullable Timestamp parse(String text, Supplier<DateOrder> order) {
        Timestamp plain = PlainTimestamps.read(text, order);
        Timestamp time = plain == null ? inAnyForm(text, order) : plain;
        return time == null || !time.isPlausible() ? null : time;
    }

    /** For a first look at a column, before the order of its dates is settled. */
    public static @Nullable Timestamp parseInAnyOrder(String text) {
        Timestamp time = parse(text, () -> DateOrder.DAY_FIRST);
        return time == null ? parse(text, () -> DateOrder.MONTH_FIRST) : time;
    }

    /** Whether it is what systems write for a time that they do not know: zeros, or a date such as 1900-01-01 or 9999-12-31. */
    public static boolean isPlaceholder(String text) {
        return ZEROS.matcher(text).matches()
                || Stream.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST)
                        .map(order -> inAnyForm(text, () -> order))
                        .anyMatch(time -> time != null && !time.isPlausible());
    }

    private boolean isPlausible() {
        return local.getYear() >= 1950 && local.getYear() <= 2200;
    }

    static @Nullable Timestamp inAnyForm(String text, Supplier<DateOrder> order) {
        if (text.length() > LONGEST || text.chars().noneMatch(Character::isDigit)) {
            return null;
        }
        String tidy = withoutWeekday(text);
        Timestamp time = attempt(tidy, order);
        return time == null ? attempt(RareDateForms.rewritten(tidy), order) : time;
    }

    private static @Nullable Timestamp attempt(String text, Supplier<DateOrder> order) {
        try {
            return read(text, order);
        } catch (DateTimeException e) {
            return null;
        }
    }

    Instant instant(ZoneId zone) {
        return offset == null ? local.atZone(zone).toInstant() : local.toInstant(offset);
    }

    /** With single spaces, and without a leading word that begins like a weekday in the languages of the months. */
    static String withoutWeekday(String text) {
        String tidy = ODD_SPACES.matcher(text).replaceAll(" ").strip();
        Matcher weekday = WEEKDAY.matcher(tidy);
        return weekday.lookingAt() && !MONTH_NAME_AND_DAY.matcher(tidy).lookingAt()
                ? tidy.substring(weekday.end())
                : tidy;
    }

    private static @Nullable Timestamp read(String text, Supplier<DateOrder> order) {
        Matcher date = ISO_DATE.matcher(text);
        if (date.lookingAt()) {
            return at(date, 1, number(date, 2), 3, text);
        }
        if (date.usePattern(NUMERIC_DATE).lookingAt()) {
            return switch (order.get()) {
                case DAY_FIRST -> at(date, 3, number(date, 2), 1, text);
                case MONTH_FIRST -> at(date, 3, number(date, 1), 2, text);
                case YEAR_FIRST -> at(date, 1, number(date, 2), 3, text);
            };
        }
        if (date.usePattern(DAY_AND_MONTH_NAME).lookingAt()) {
            return at(date, 3, month(date.group(2)), 1, text);
        }
        if (date.usePattern(MONTH_NAME_AND_DAY).lookingAt()) {
            return at(date, 3, month(date.group(1)), 2, text);
        }
        if (date.usePattern(COMPACT).matches()) {
            return read(
                    date.replaceFirst(
                            date.group(4) == null
                                    ? "$1-$2-$3"
                                    : date.group(6) == null ? "$1-$2-$3 $4:$5$7" : "$1-$2-$3 $4:$5:$6$7"),
                    order);
        }
        return date.usePattern(NUMBER).matches()
                ? counted(date.group(1), Objects.requireNonNullElse(date.group(2), "0"))
                : null;
    }

    /** Days as a spreadsheet counts them, or seconds down to nanoseconds since 1970. */
    private static Timestamp counted(String whole, String fraction) {
        BigDecimal count = new BigDecimal(whole + "." + fraction);
        if (whole.length() > 5) {
            BigDecimal seconds = count.movePointLeft(Math.max(0, whole.length() - 10));
            int nanos = seconds.remainder(BigDecimal.ONE).movePointRight(9).intValue();
            return new Timestamp(
                    LocalDateTime.ofEpochSecond(seconds.longValue(), nanos, ZoneOffset.UTC), ZoneOffset.UTC);
        }
        // Fewer digits of a day cannot tell milliseconds.
        BigDecimal seconds = count.multiply(BigDecimal.valueOf(86_400))
                .setScale(fraction.length() < 9 ? 0 : 3, RoundingMode.HALF_UP);
        return new Timestamp(
                SPREADSHEET_EPOCH.plus(
                        Duration.ofMillis(seconds.movePointRight(3).longValue())),
                null);
    }

    private static @Nullable Timestamp at(Matcher date, int yearGroup, int month, int dayGroup, String text) {
        int year = number(date, yearGroup);
        LocalDate day = LocalDate.of(
                date.group(yearGroup).length() == 4 ? year : fullYear(year), month, number(date, dayGroup));
        if (date.end() == text.length()) {
            return new Timestamp(day.atStartOfDay(), null);
        }
        Matcher time = TIME.matcher(text).region(date.end(), text.length());
        if (!time.matches() || (time.group(5) != null && number(time, 1) > 12)) {
            return null;
        }
        int hour = time.group(5) == null
                ? number(time, 1)
                : number(time, 1) % 12 + (time.group(5).equalsIgnoreCase("P") ? 12 : 0);
        int nanos = time.group(4) == null ? 0 : Integer.parseInt((time.group(4) + "00000000").substring(0, 9));
        boolean endOfDay = hour == 24 && number(time, 2) + number(time, 3) + nanos == 0;
        LocalDateTime local =
                endOfDay ? day.plusDays(1).atStartOfDay() : day.atTime(hour, number(time, 2), number(time, 3), nanos);
        ZoneOffset offset = offset(time.group(6), time.group(7));
        return new Timestamp(
                local,
                offset == null && time.group(8) != null
                        ? local.atZone(ZoneId.of(time.group(8))).getOffset()
                        : offset);
    }

    private static @Nullable ZoneOffset offset(@Nullable String zone, @Nullable String digits) {
        if (digits != null) {
            return ZoneOffset.of(
                    digits.length() == 5 && digits.charAt(2) == ':'
                            ? digits.charAt(0) + "0" + digits.substring(1)
                            : digits);
        }
        return zone == null ? null : ZoneNames.offset(zone);
    }

    static int fullYear(int twoDigits) {
        return twoDigits + (twoDigits < 70 ? 2000 : 1900);
    }

    /** 0 for no month's name. */
    private static int month(String name) {
        return 1
                + IntStream.range(0, 12)
                        .filter(month -> MONTHS.get(month).matcher(name).lookingAt())
                        .findFirst()
                        .orElse(-1);
    }

    private static int number(Matcher matcher, int group) {
        return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
    }
}
