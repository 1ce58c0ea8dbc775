package io.batchfront.search.front;

/** A place in the plane of the two objectives. */
public record Point(double time, double cost) implements Scored {

    public static Point of(Scored scored) {
        return new Point(scored.time(), scored.cost());
    }
}
