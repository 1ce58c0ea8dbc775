package io.batchfront.coordinator.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkerLoadsTest {
    private final WorkerLoads loads = new WorkerLoads();

    @Test
    void workersGetEqualSharesHoweverManyPartitionsEachHas() {
        loads.update(4, List.of(List.of(0, 2, 3), List.of(1)));

        assertThat(IntStream.range(0, 12).map(i -> loads.place()).boxed().toList())
                .filteredOn(partition -> partition == 1)
                .hasSize(6);
    }

    @Test
    void theWorkerThatAnswersGetsTheNextChunk() {
        loads.update(3, List.of(List.of(0), List.of(1), List.of(2)));
        IntStream.range(0, 6).forEach(i -> loads.place());

        loads.release(2);

        assertThat(loads.place()).isEqualTo(2);
    }

    @Test
    void aRefusedChunkVisitsEveryWorker() {
        loads.update(3, List.of(List.of(0), List.of(1), List.of(2)));

        assertThat(IntStream.iterate(loads.place(), loads::placeAgain).limit(3)).containsExactlyInAnyOrder(0, 1, 2);
    }

    @Test
    void noChunkGoesToAPartitionThatIsGone() {
        loads.update(12, List.of(List.of(5), List.of(11)));
        int before = loads.place();

        loads.update(2, List.of(List.of(5), List.of(11)));

        assertThat(List.of(loads.placeAgain(before), loads.place())).containsExactlyInAnyOrder(0, 1);
    }
}
