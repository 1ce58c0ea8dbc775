package io.batchfront.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.batchfront.model.InputException;
import io.batchfront.model.calendar.Week;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkingHoursTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mon-Fri 8-17",
                "Mon–Fri 8:00–17:00",
                "mon - fri: 08:00 - 17:00",
                "Monday to Friday from 8 to 17",
                "MO-FR 8.00-17.00 h",
                "weekdays 8am-5pm",
                "8-17 Mon-Fri",
                "Mon, Tue, Wed-Fri 8h-17h",
                "Mon-Wed 8-17, Thu and Fri 8-17",
                "Mon-Fri 8-12, 12-17;",
                "Mon.-Fri.\u00a08-5 p.m.",
                "Mon-Fri 8-noon, 12-5pm",
                "Mon-Thu 8-17\nFridays 8-17"
            })
    void readsOfficeHoursHoweverTheyAreWritten(String text) {
        assertThat(hours(text)).isEqualTo("8.0-17.0 32.0-41.0 56.0-65.0 80.0-89.0 104.0-113.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Always                      | 0.0-168.0
            daily 0-24                  | 0.0-168.0
            Mon-Fri                     | 0.0-120.0
            Mon 7:30-12, 13-17; Sat 8-12| 7.5-12.0 13.0-17.0 128.0-132.0
            Mon; Tue 8-9                | 0.0-24.0 32.0-33.0
            Sun 22-6                    | 0.0-6.0 166.0-168.0
            Sun-Mon 1-5pm               | 13.0-17.0 157.0-161.0
            Mon 06:00-06:00             | 6.0-30.0
            Mon 9-05:00am               | 9.0-29.0
            Mon 18-midnight             | 18.0-24.0
            8-9 Mon, 10-11 Tue          | 8.0-9.0 34.0-35.0
            8-9                         | 8.0-9.0 32.0-33.0 56.0-57.0 80.0-81.0 104.0-105.0 128.0-129.0 152.0-153.0
            """)
    void givesTheHoursOfTheWeek(String text, String expected) {
        assertThat(hours(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Mon-Fry 8-17 | 'fry' is no day of the week
            Mon-Fri 8    | needs a beginning and an end
            Mon-Fri 9-5  | write 9-17:00 for the afternoon
            Mon-Fri 8-25 | expected a time of day
            ;            | expected hours such as
            """)
    void saysWhatItCannotRead(String text, String cause) {
        assertThatThrownBy(() -> WorkingHours.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static String hours(String text) {
        return WorkingHours.parse(text).periods().stream()
                .map(period -> (double) period.begin() / Week.HOUR + "-" + (double) period.end() / Week.HOUR)
                .collect(Collectors.joining(" "));
    }
}
