package io.batchfront.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentsTest {
    private static final String PIN =
            "{'kpis': {'cost': 0.3}, 'seed': 9007199254740993, 'front': [1], 'description': 'a'}";

    @Test
    void additionsAndOtherWordingPass() {
        assertThat(changes(PIN.replace("0.3", "3E-1, 'new': 1")
                        .replace("'a'", "'b'")
                        .replace("[1]", "[1.0]")))
                .isEmpty();
        assertThat(csvChanges("new,cost\nx,5\n")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "0.3 | 0.30000000000000004 | /kpis/cost",
                "0.3 | '0.3' | /kpis/cost",
                "cost | price | /kpis/cost",
                "993 | 992 | /seed",
                "[1] | [1, 2] | /front",
                "description | words | /description"
            })
    void aChangeOrALossIsNamed(String before, String after, String place) {
        assertThat(changes(PIN.replace(before, after)))
                .singleElement()
                .asString()
                .startsWith(place + ": expected");
    }

    @Test
    void aChangedOrLostColumnIsNamed() {
        assertThat(csvChanges("cost\n6\n")).containsExactly("/0/cost: expected \"5.0\", but found \"6\"");
        assertThat(csvChanges("price\n5.0\n")).containsExactly("/0/cost: expected \"5.0\", but found nothing");
    }

    private static List<String> changes(String json) {
        return Documents.changes(
                Documents.parse("a.json", PIN.replace('\'', '"')),
                Documents.parse("b.json", json.replace('\'', '"')),
                Documents.PROSE);
    }

    private static List<String> csvChanges(String csv) {
        return Documents.changes(
                Documents.parse("a.csv", "cost\n5.0\n"), Documents.parse("b.csv", csv), Documents.PROSE);
    }
}
