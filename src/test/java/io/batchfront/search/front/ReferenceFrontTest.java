package io.batchfront.search.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Two fronts small enough to work out on paper. Times are in units of 10. */
class ReferenceFrontTest {
    private final List<Point> good = List.of(new Point(10, 5), new Point(20, 3), new Point(60, 0));
    private final List<Point> poor = List.of(new Point(20, 4), new Point(30, 1));
    private final ReferenceFront reference =
            new ReferenceFront(List.of(good, poor), new Point(10, 10), new Scale(10, 1));

    @Test
    void isTheNonDominatedUnion() {
        assertThat(reference.points())
                .containsExactly(new Point(10, 5), new Point(20, 3), new Point(30, 1), new Point(60, 0));
    }

    @Test
    void purityDividesByTheFrontAndContributionByTheReference() {
        assertThat(reference.purity(good)).isEqualTo(1);
        assertThat(reference.purity(poor)).isEqualTo(0.5);
        assertThat(reference.contribution(good)).isEqualTo(0.75);
        assertThat(reference.contribution(poor)).isEqualTo(0.25);
    }

    @Test
    void hypervolumeIsARatioUpToAPointBeyondTheFrontAndTheBaseline() {
        double whole = 55 * 6 + 45 * 2 + 35 * 2 + 5 * 1;

        assertThat(reference.referencePoint()).isEqualTo(new Point(65, 11));
        assertThat(reference.hypervolume(good)).isCloseTo((55 * 6 + 45 * 2 + 5 * 3) / whole, within(1e-12));
        assertThat(reference.hypervolume(poor)).isCloseTo((45 * 7 + 35 * 3) / whole, within(1e-12));
    }

    @Test
    void hausdorffDistanceAveragesBothDirections() {
        assertThat(reference.averagedHausdorffDistance(good)).isCloseTo(Math.sqrt(5.0 / 4) / 2, within(1e-12));
        assertThat(reference.averagedHausdorffDistance(poor))
                .isCloseTo((Math.sqrt(1.0 / 2) + Math.sqrt((2 + 1 + 0 + 10.0) / 4)) / 2, within(1e-12));
        assertThat(reference.averagedHausdorffDistance(reference.points())).isZero();
    }

    @Test
    void aSinglePointStillHasAnArea() {
        List<Point> only = List.of(new Point(0, 0));

        assertThat(new ReferenceFront(List.of(only), only.get(0), new Scale(1, 1)).hypervolume(only))
                .isEqualTo(1);
    }
}
