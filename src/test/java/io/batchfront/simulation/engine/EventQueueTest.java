package io.batchfront.simulation.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class EventQueueTest {

    @Test
    void keepsItsOrderWhileIdsOutgrowTheirBits() {
        Random random = new Random(7);
        EventQueue queue = new EventQueue();
        queue.reset();
        long[] times = random.longs(100_000, 0, 1L << 40).toArray();
        for (int id = 0; id < times.length; id++) {
            queue.add(times[id], id);
        }

        long[] polled = LongStream.generate(() -> times[queue.poll()])
                .limit(times.length)
                .toArray();

        assertThat(polled).isEqualTo(Arrays.stream(times).sorted().toArray());
        assertThat(queue.nextTime()).isEqualTo(Clock.NEVER);
    }
}
