package io.batchfront.search.front;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrontsTest {
    private static final Scale UNIT = new Scale(1, 1);

    @Test
    void hypervolumeIsTheStaircaseUpToTheReferencePoint() {
        List<Point> front = List.of(new Point(0, 9), new Point(1, 4), new Point(3, 2), new Point(7, 0));

        assertThat(Fronts.hypervolume(front, new Point(5, 5))).isEqualTo(4 * 1 + 2 * 2);
    }

    @Test
    void theBaselineAloneScoresAQuarter() {
        assertThat(Fronts.squeezedHypervolume(List.of(new Point(600, 40)), new Scale(600, 40)))
                .isEqualTo(0.25);
        assertThat(Fronts.squeezedHypervolume(List.of(new Point(0, 0)), new Scale(600, 40)))
                .isEqualTo(1);
    }

    @Test
    void theKneeIsTheSharpestBendInAnyUnits() {
        List<Point> front =
                List.of(new Point(0, 10), new Point(100, 6), new Point(200, 2), new Point(600, 1), new Point(1000, 0));

        assertThat(knee(front)).isEqualTo(2);
    }

    @Test
    void withoutABendTheBestAgainstTheBaselineIsSuggested() {
        assertThat(knee(List.of(new Point(1, 1)))).isZero();
        assertThat(knee(List.of(new Point(1, 1), new Point(1.1, 0.5)))).isEqualTo(1);
        assertThat(knee(List.of(new Point(1, 1), new Point(2.9, 0.9), new Point(3, 0.5))))
                .isZero();
    }

    @Test
    void thinningKeepsTheEndsAndOneOfEachCluster() {
        List<Point> front = List.of(
                new Point(0, 10),
                new Point(2, 5.1),
                new Point(2.01, 5),
                new Point(5, 2),
                new Point(5.1, 1.99),
                new Point(10, 0));

        assertThat(Fronts.thin(front, 4)).containsExactly(front.get(0), front.get(2), front.get(3), front.get(5));
        assertThat(Fronts.thin(front, 6)).isEqualTo(front);
    }

    /** Today's policy is the fastest. */
    private static int knee(List<Point> front) {
        return Knee.of(front, front.get(0), UNIT, member -> 0);
    }

    @Test
    void uselessEndsDoNotMoveTheKnee() {
        List<Point> front = IntStream.rangeClosed(1, 30)
                .mapToObj(size -> new Point(size, 100.0 / size))
                .toList();
        List<Point> longer = new ArrayList<>(front);
        longer.add(new Point(3000, 3.33));
        longer.add(0, new Point(0.99, 5000));

        assertThat(front.get(knee(front))).isEqualTo(new Point(2, 50));
        assertThat(longer.get(Knee.of(longer, front.get(0), UNIT, member -> 0))).isEqualTo(new Point(2, 50));
    }
}
