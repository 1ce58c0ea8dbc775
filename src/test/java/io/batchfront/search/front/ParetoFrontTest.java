package io.batchfront.search.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ParetoFrontTest {

    @Test
    void keepsExactlyTheNonDominatedPointsInOrder() {
        Random random = new Random(1);
        for (int attempt = 0; attempt < 300; attempt++) {
            List<Point> points = Stream.generate(() -> new Point(random.nextInt(12), random.nextInt(12)))
                    .limit(20)
                    .toList();

            List<Point> expected = points.stream()
                    .filter(point -> points.stream().noneMatch(other -> other.dominates(point)))
                    .distinct()
                    .sorted(Comparator.comparingDouble(Point::time))
                    .toList();

            assertThat(ParetoFront.of(points)).isEqualTo(expected);
        }
    }

    @Test
    void ofTwoEqualsThePreferredOneStays() {
        record Named(String name, double time, double cost) implements Scored {}
        ParetoFront<Named> front = new ParetoFront<>(Comparator.comparing(Named::name));

        assertThat(front.add(new Named("b", 1, 1))).isTrue();
        assertThat(front.add(new Named("c", 1, 1))).isFalse();
        assertThat(front.add(new Named("a", 1, 1))).isTrue();

        assertThat(front.members()).extracting(Named::name).containsExactly("a");
    }

    @Test
    void distanceIsZeroUnlessDominatedAndThenToTheNearestMember() {
        ParetoFront<Point> front = new ParetoFront<>(Comparator.comparingDouble(Point::time));
        front.add(new Point(100, 10));
        front.add(new Point(300, 2));
        Scale scale = new Scale(100, 10);

        assertThat(front.distance(new Point(200, 9), scale)).isZero();
        assertThat(front.distance(new Point(100, 10), scale)).isZero();
        assertThat(front.distance(new Point(130, 14), scale)).isCloseTo(0.5, within(1e-12));
        assertThat(front.distance(new Point(300, 11), scale)).isCloseTo(0.9, within(1e-12));
    }

    @Test
    void theLeastViolationComesBeforeTheObjectives() {
        ParetoFront<Fitness> front = new ParetoFront<>(Comparator.comparingDouble(Fitness::time));
        Fitness far = new Fitness(new double[] {1, 1}, 0.25, 0.25);
        Fitness near = new Fitness(new double[] {5, 5}, 0.25, -1);
        Fitness fast = new Fitness(new double[] {4, 9}, 0, 0);
        Fitness cheap = new Fitness(new double[] {9, 5}, -0.5, 0);
        List<Fitness> dominated = new ArrayList<>();

        front.add(far, dominated::add);
        front.add(near, dominated::add);
        assertThat(front.members()).containsExactly(near);
        assertThat(front.covers(far)).isTrue();
        assertThat(front.covers(cheap)).isFalse();
        assertThat(front.distance(cheap, new Scale(1, 1))).isZero();

        List.of(cheap, fast, far).forEach(each -> front.add(each, dominated::add));
        assertThat(front.members()).containsExactly(fast, cheap);
        assertThat(dominated).containsExactly(far, near, far);
        assertThat(front.distance(near, new Scale(1, 1))).isEqualTo(4.25);
    }
}
