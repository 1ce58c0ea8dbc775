package io.batchfront.format;

import static io.batchfront.format.ModelFiles.errors;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedValuesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PT4H|PT4H",
                "pt1.5h|PT1H30M",
                "P1W2DT3H4M5.5S|PT219H4M5.5S",
                "4h|PT4H",
                "90 min|PT1H30M",
                "1h30m|PT1H30M",
                "1 hour and 30 minutes|PT1H30M",
                "1,5 Days|PT36H",
                "2\u00a0weeks|PT336H",
                "250ms|PT0.25S",
                "0|PT0S"
            })
    void durations(String text, Duration expected) {
        assertThat(Durations.parse(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "90",
                "-4h",
                "PT-4H",
                "P",
                "PT",
                "P1M",
                "1 month",
                "1,000 s",
                "4h30",
                "1:30",
                "101000 days",
                "PT99999999999999999999H"
            })
    void anAmbiguousOrImpossibleDurationIsRefused(String text) {
        assertThat(errors(() -> Durations.parse(text)))
                .singleElement()
                .asString()
                .startsWith("expected a duration")
                .endsWith("'" + text + "'");
    }

    @Test
    void weekdays() {
        assertThat(Stream.of("THURSDAY", "thursday", " Thu", "Thurs.", "th").map(Weekdays::parse))
                .containsOnly(DayOfWeek.THURSDAY);
        assertThat(errors(() -> Weekdays.parse("T")))
                .containsExactly("expected a day from MONDAY to SUNDAY, but found 'T'");
    }

    @Test
    void theNearestNameIsSuggestedOnlyIfItIsNear() {
        List<String> known = List.of("Courier trip", "Chemistry analyser run", "Centrifuge");
        assertThat(Suggestions.nearest("curier  TRIP", known)).contains("Courier trip");
        assertThat(Suggestions.nearest("chemistry", known)).contains("Chemistry analyser run");
        assertThat(Suggestions.hint("Invoice", known)).isEmpty();
    }
}
