package io.batchfront.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With end times only, how long a case's first step is taken to last. */
class FirstStepTest {
    /** Ann unpacks each case in ten minutes, as soon as she is free, and it is wrapped half an hour later. */
    private static double minutesOfUnpacking(double meanGap) {
        Random random = new Random(1);
        Logs log = new Logs();
        double arrival = 0;
        long free = 0;
        for (int id = 0; id < 600; id++) {
            arrival += meanGap * random.nextExponential();
            free = Math.max(free, Math.round(arrival)) + 10;
            log.row(id, "Unpack", "Ann", free, free).row(id, "Wrap", "Wrapper " + id % 4, free + 30, free + 30);
        }
        return Logs.meanDuration(Logs.discover(log.csv()).discovered().model(), "Unpack") / 60;
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 40})
    void workBackToBackShowsIt(double meanGap) {
        assertThat(minutesOfUnpacking(meanGap)).isCloseTo(10, within(0.5));
    }

    @Test
    void theWaitForTheNextCaseIsNoPartOfIt() {
        assertThat(minutesOfUnpacking(600)).isLessThanOrEqualTo(10);
    }

    @Test
    void gapsThatAreAllAlikeAreRegularArrivals() {
        Logs log = new Logs();
        for (int id = 0; id < 600; id++) {
            log.row(id, "Unpack", "Ann", 20L * id, 20L * id)
                    .row(id, "Wrap", "Wrapper " + id % 4, 20L * id + 30, 20L * id + 30);
        }
        assertThat(Logs.meanDuration(Logs.discover(log.csv()).discovered().model(), "Unpack"))
                .isZero();
    }
}
