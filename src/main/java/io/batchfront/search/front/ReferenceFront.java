package io.batchfront.search.front;

import java.util.List;

/** The non-dominated union of several fronts, and the indicators that measure one of them against it. */
public final class ReferenceFront {
    /** Puts the reference point beyond the ends of the front, so that they count too. */
    private static final double MARGIN = 0.1;

    private final List<Point> points;
    private final Scale scale;
    private final Point referencePoint;

    /** Distances are in the scale's units. The reference point lies beyond both the union and the baseline. */
    public ReferenceFront(List<List<Point>> fronts, Scored baseline, Scale scale) {
        this.points = ParetoFront.of(fronts.stream().flatMap(List::stream).toList());
        this.scale = scale;
        Point fastest = points.get(0);
        Point cheapest = points.get(points.size() - 1);
        this.referencePoint = new Point(
                beyond(fastest.time(), Math.max(cheapest.time(), baseline.time()), scale.time()),
                beyond(cheapest.cost(), Math.max(fastest.cost(), baseline.cost()), scale.cost()));
    }

    private static double beyond(double best, double worst, double unit) {
        return worst + MARGIN * (worst > best ? worst - best : unit);
    }

    public List<Point> points() {
        return points;
    }

    public Point referencePoint() {
        return referencePoint;
    }

    /** The area that the front dominates, as a share of the area that the reference front does. */
    public double hypervolume(List<Point> front) {
        return Fronts.hypervolume(front, referencePoint) / Fronts.hypervolume(points, referencePoint);
    }

    public double averagedHausdorffDistance(List<Point> front) {
        return (rootMeanSquareDistance(front, points) + rootMeanSquareDistance(points, front)) / 2;
    }

    /** The share of the front that is on the reference. */
    public double purity(List<Point> front) {
        return shared(front) / front.size();
    }

    /** The share of the reference that the front holds. */
    public double contribution(List<Point> front) {
        return shared(front) / points.size();
    }

    private double shared(List<Point> front) {
        return front.stream().filter(points::contains).count();
    }

    private double rootMeanSquareDistance(List<Point> from, List<Point> to) {
        double squares = 0;
        for (Point point : from) {
            double nearest = to.stream()
                    .mapToDouble(other -> scale.distance(point, other))
                    .min()
                    .orElseThrow();
            squares += nearest * nearest;
        }
        return Math.sqrt(squares / from.size());
    }
}
