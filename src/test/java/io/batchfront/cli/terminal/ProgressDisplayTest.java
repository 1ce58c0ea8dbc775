package io.batchfront.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
    private final StringWriter err = new StringWriter();

    private Terminal terminal(int columns) {
        return new Terminal(new PrintWriter(new StringWriter()), 0, new PrintWriter(err), columns);
    }

    @Test
    void aTerminalGetsABarThatOtherOutputErases() {
        Terminal terminal = terminal(76);
        try (ProgressDisplay display = new ProgressDisplay(terminal)) {
            display.show("Searching", 500, 1000, "7 on the front");
            terminal.warn("late");
        }

        assertThat(err.toString())
                .matches(
                        "\r\033\\[KSearching █████░░░░░ 500 of 1,000, 7 on the front, \\d+ s\r\033\\[Kwarning: late\\R");
    }

    @Test
    void elsewhereEachTaskGetsAPlainLineAndRepeatsAreDropped() {
        try (ProgressDisplay display = new ProgressDisplay(terminal(0))) {
            IntStream.range(0, 1000).forEach(done -> display.show("Searching", done, 1000, ""));
            display.show("Confirming", 1000, 1000, "");
        }

        assertThat(err.toString().lines().map(line -> line.replaceAll(", \\d+ s$", "")))
                .hasSizeLessThan(20)
                .startsWith("Searching: 0 of 1,000")
                .endsWith("Confirming: 1,000 of 1,000");
    }
}
