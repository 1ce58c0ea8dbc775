package io.batchfront.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTableTest {
    @Test
    void wideAndCombiningCharactersKeepTheColumnsStraight() {
        assertThat(new TextTable()
                        .left("Name")
                        .right("N")
                        .row("検査", "1")
                        .row("e\u0301", "22")
                        .render(80))
                .isEqualTo("Name   N\n----  --\n検査   1\ne\u0301     22\n");
    }

    @Test
    void linesBreakAfterClausesAndKeepNumbersWithTheirUnits() {
        assertThat(PlainText.wrap("start when 2 wait, or after 2 h", 29, ""))
                .containsExactly("start when 2 wait,", "or after 2 h");
        assertThat(PlainText.wrap("start after 2 h", 13, "")).containsExactly("start after", "2 h");
    }

    @Test
    void aWordLongerThanItsColumnIsBrokenAndKept() {
        String table =
                new TextTable().left("Name").right("N").row("x".repeat(70), "1").render(30);

        assertThat(table.lines()).allMatch(line -> line.length() <= 30);
        assertThat(table.chars().filter(c -> c == 'x')).hasSize(70);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0|0.00", "21.456|21.46", "1234567.8|1,234,568", "0.004567|0.00457", "-0.5|-0.500"})
    void amountsKeepTheDigitsThatMatter(double value, String text) {
        assertThat(Numbers.amount(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"110|100|+10.0%", "99.99|100|0%", "2100|100|+2,000%", "0|0|0%", "5|0|''"})
    void changesAreSignedAndNeverDivideByZero(double value, double reference, String text) {
        assertThat(Numbers.change(value, reference)).isEqualTo(text);
    }
}
