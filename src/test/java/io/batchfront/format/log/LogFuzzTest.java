package io.batchfront.format.log;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.format.InputFile;
import io.batchfront.format.log.time.DateOrder;
import io.batchfront.format.log.time.Timestamp;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Damaged logs and dates are either read or refused as bad input. {@code -Dfuzz.scale=100} runs a hundred times as many. */
class LogFuzzTest {
    private static final int SCALE = Integer.getInteger("fuzz.scale", 1);
    private static final List<String> PIECES = List.of(
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "\0",
            " ",
            "<",
            ">",
            "/",
            "&",
            "&#0;",
            "&#xD800;",
            "<!--",
            "<![CDATA[",
            "]]>",
            "<?",
            "-",
            "+",
            ":",
            ".",
            "0",
            "9",
            "13",
            "99999999999",
            "T",
            "Z",
            "PM",
            "Dec",
            "\ufeff",
            "\u00a0",
            "\u0663",
            "İ",
            "$1",
            "%s",
            "start",
            "complete",
            "<event>",
            "</trace>");
    private static final List<String> DATES = List.of(
            "2010-12-30T11:02:03.456+05:30",
            "30-12-2010:11.02",
            "1/2/03 1:02 PM",
            "Thu, 30 Dec 2010 11:02:00 GMT",
            "December 30, 2010",
            "20101230T110203Z",
            "40542,459722",
            "1293706920123");

    private static String damaged(String text, Random random) {
        StringBuilder changed = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int from = random.nextInt(changed.length() + 1);
            int to = Math.min(changed.length(), from + random.nextInt(random.nextInt(4) == 0 ? 40 : 3));
            switch (random.nextInt(4)) {
                case 0 -> changed.delete(from, to);
                case 1 -> changed.insert(random.nextInt(changed.length() + 1), changed.substring(from, to));
                case 2 -> changed.replace(from, Math.min(to, from + 1), Integer.toString(random.nextInt(10)));
                default -> changed.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return changed.toString();
    }

    @Test
    void dates() {
        Random random = new Random(1);
        int read = 0;
        for (int round = 0; round < 20_000 * SCALE; round++) {
            String text = damaged(DATES.get(round % DATES.size()), random);
            Timestamp time = Timestamp.parse(text, () -> DateOrder.values()[random.nextInt(3)]);
            if (time != null) {
                read++;
                assertThat(time.local().getYear()).as(text).isBetween(1950, 2200);
            }
        }
        assertThat(read).isGreaterThan(1000);
    }

    @Test
    void logs() {
        Random random = new Random(2);
        List<String> logs = List.of(
                LogSamples.CSV, LogSamples.CSV.replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)", "$3/$2/$1"), LogSamples.XES);
        int read = 0;
        for (int round = 0; round < 900 * SCALE; round++) {
            String text = damaged(logs.get(round % logs.size()), random);
            byte[] bytes = round % 7 == 0 ? LogSamples.gzip(text, "", 0) : text.getBytes(StandardCharsets.UTF_8);
            if (round % 5 == 0) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            try {
                LogSamples.read(bytes, Limits.DEFAULT);
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).startsWith("log").contains("expected");
                continue;
            } catch (RuntimeException e) {
                throw new AssertionError("round " + round + ": " + text, e);
            }
            if (read++ % 20 == 0) {
                assertThat(LogModels.discover(new InputFile("log", bytes), LogOptions.DEFAULT)
                                .load()
                                .model()
                                .activities())
                        .as(text)
                        .isNotEmpty();
            }
        }
        assertThat(read).isGreaterThan(100);
    }
}
