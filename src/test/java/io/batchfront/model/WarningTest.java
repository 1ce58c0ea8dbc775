package io.batchfront.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WarningTest {
    private static final Warning.Kind IGNORED = new Warning.Kind("ignored");
    private static final Warning.Kind SCALED = new Warning.Kind("scaled");

    @Test
    void warningsAreFoldedByKindAndNotByWording() {
        List<Warning> warnings = List.of(
                IGNORED.about("'A'", "The event 'A' never fires."),
                SCALED.about("'G'", "The event shares of 'G' are scaled."),
                IGNORED.about("'B'", "'B' never fires."),
                IGNORED.about("'C'", "'C' never fires."));

        assertThat(Warning.folded(warnings))
                .containsExactly(
                        "The event 'A' never fires. Likewise for 'B', 'C'.", "The event shares of 'G' are scaled.");
    }

    @Test
    void warningsAboutOneSubjectKeepTheirOwnWords() {
        assertThat(Warning.folded(List.of(IGNORED.of("One."), IGNORED.of("Two."), IGNORED.of("One."))))
                .containsExactly("One. Two.");
    }
}
