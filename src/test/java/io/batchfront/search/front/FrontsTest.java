package io.batchfront.search.front;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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

        assertThat(Fronts.knee(front, UNIT)).isEqualTo(2);
    }

    @Test
    void withoutABendTheBestAgainstTheBaselineIsSuggested() {
        assertThat(Fronts.knee(List.of(new Point(1, 1)), UNIT)).isZero();
        assertThat(Fronts.knee(List.of(new Point(1, 1), new Point(1.1, 0.5)), UNIT))
                .isEqualTo(1);
        assertThat(Fronts.knee(List.of(new Point(1, 1), new Point(2.9, 0.9), new Point(3, 0.5)), UNIT))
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
}
