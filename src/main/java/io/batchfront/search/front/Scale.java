package io.batchfront.search.front;

/** The units in which the objectives are compared with each other; both are positive. */
public record Scale(double time, double cost) {

    public double distance(Scored a, Scored b) {
        double across = (a.time() - b.time()) / time;
        double up = (a.cost() - b.cost()) / cost;
        return Math.sqrt(across * across + up * up);
    }

    /** Maps the whole plane into the unit square, with the units themselves at its centre. */
    public Point squeeze(Scored point) {
        return new Point(point.time() / (point.time() + time), point.cost() / (point.cost() + cost));
    }
}
