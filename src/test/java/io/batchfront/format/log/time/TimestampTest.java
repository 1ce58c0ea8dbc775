package io.batchfront.format.log.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimestampTest {
    private static Timestamp parse(String text, DateOrder order) {
        return Timestamp.parse(text, () -> order);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2010-12-30T11:02:00Z                          | 2010-12-30T11:02:00Z
            2010-12-30T10:00+05:00                        | 2010-12-30T05:00:00Z
            2010-12-30 11:02:03.035185-0330               | 2010-12-30T14:32:03.035185Z
            2010-12-30 11:02:03,5 +01                     | 2010-12-30T10:02:03.500Z
            2010-12-30T11:02:00+01:00[Europe/Paris]       | 2010-12-30T10:02:00Z
            2010-12-30 11:02:00 UTC                       | 2010-12-30T11:02:00Z
            2010-12-30 11:02 CET                          | 2010-12-30T10:02:00Z
            2010-12-30 11:02 GMT+5:30                     | 2010-12-30T05:32:00Z
            2010-12-30 24:00                              | 2010-12-31T00:00:00Z
            2010/12/30 11:02:00.000                       | 2010-12-30T11:02:00Z
            2010-12-30                                    | 2010-12-30T00:00:00Z
            20101230T110203Z                              | 2010-12-30T11:02:03Z
            20101230110203                                | 2010-12-30T11:02:03Z
            30-12-2010:11.02                              | 2010-12-30T11:02:00Z
            30.12.2010, 11:02 Uhr                         | 2010-12-30T11:02:00Z
            30. 12. 2010  9:02                            | 2010-12-30T09:02:00Z
            3/1/10 12:02 AM                               | 2010-01-03T00:02:00Z
            3/1/2010 12:02:00 p.m.                        | 2010-01-03T12:02:00Z
            30-DEC-10 01.02.03.000000 PM                  | 2010-12-30T13:02:03Z
            Donnerstag, 30. Dezember 2010 um 11:02        | 2010-12-30T11:02:00Z
            30 juil. 2010 11h02                           | 2010-07-30T11:02:00Z
            Thursday, December 30, 2010 1:02 PM           | 2010-12-30T13:02:00Z
            Thu, 30 Dec 2010 11:02:00 GMT                 | 2010-12-30T11:02:00Z
            Thu Dec 30 11:02:00 CET 2010                  | 2010-12-30T10:02:00Z
            Thu Dec 30 11:02:00 2010                      | 2010-12-30T11:02:00Z
            Thu Dec 30 11:02:00 GMT+01:00 2010            | 2010-12-30T10:02:00Z
            Thu Dec 30 11:02:00 +0100 2010                | 2010-12-30T10:02:00Z
            Thu Dec 30 2010 11:02:00 GMT+0100 (CET)       | 2010-12-30T10:02:00Z
            2010-12-30/11:02:03                           | 2010-12-30T11:02:03Z
            2010-12-30_11:02:03                           | 2010-12-30T11:02:03Z
            2010-12-30-11.02.03.000000                    | 2010-12-30T11:02:03Z
            2010-12-30 11:02:03 EST                       | 2010-12-30T16:02:03Z
            2010-12-30 11:02:03 Europe/Berlin             | 2010-12-30T10:02:03Z
            2010-12-30T11:02:03+01:00[Europe/Berlin]      | 2010-12-30T10:02:03Z
            2010-12-30 11:02:03 +0100 CET                 | 2010-12-30T10:02:03Z
            11:02 30.12.2010                              | 2010-12-30T11:02:00Z
            December 30th, 2010 at 11:02 am               | 2010-12-30T11:02:00Z
            Dec 30 2010 11:02AM                           | 2010-12-30T11:02:00Z
            30DEC2010:11:02:03                            | 2010-12-30T11:02:03Z
            30/Dec/2010:11:02:03 +0100                    | 2010-12-30T10:02:03Z
            2010-Dec-30 11:02                             | 2010-12-30T11:02:00Z
            2010年12月30日 11時02分                            | 2010-12-30T11:02:00Z
            2010/12/30 下午 1:02:03                         | 2010-12-30T13:02:03Z
            20101230 11:02:03                             | 2010-12-30T11:02:03Z
            /Date(1293706920000)/                         | 2010-12-30T11:02:00Z
            1293706920000000000                           | 2010-12-30T11:02:00Z
            40542.459722                                  | 2010-12-30T11:02:00Z
            40542,5                                       | 2010-12-30T12:00:00Z
            1293706920                                    | 2010-12-30T11:02:00Z
            1293706920,25                                 | 2010-12-30T11:02:00.250Z
            1293706920123                                 | 2010-12-30T11:02:00.123Z
            """)
    void reads(String text, Instant expected) {
        assertThat(parse(text, DateOrder.DAY_FIRST).instant(ZoneOffset.UTC)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "yesterday",
                "02:03.0",
                "11:02",
                "42",
                "########",
                "2010-02-30",
                "2010-12-30 25:00",
                "2010-12-30 13:00 PM",
                "9999-12-31",
                "0001-01-01",
                "2010-12-30 11:02 IST",
                "2010-12-30T11:02+25:00",
                "2010-12-30 11",
                "30 Foo 2010",
                "1.29371E+12",
                "before 2010-12-30"
            })
    void doesNotGuess(String text) {
        assertThat(parse(text, DateOrder.DAY_FIRST)).isNull();
    }

    @ParameterizedTest
    @CsvSource({"DAY_FIRST, 2003-02-01", "MONTH_FIRST, 2003-01-02", "YEAR_FIRST, 2001-02-03"})
    void theOrderDecides(DateOrder order, String date) {
        assertThat(parse("01/02/03", order).local().toLocalDate()).hasToString(date);
    }
}
