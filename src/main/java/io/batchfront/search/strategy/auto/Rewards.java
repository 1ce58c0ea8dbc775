package io.batchfront.search.strategy.auto;

import io.batchfront.search.front.ParetoFront;
import io.batchfront.search.front.Point;
import io.batchfront.search.front.Scored;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.strategy.SearchContext;
import java.util.List;
import java.util.function.Function;

/** What a result is worth to the front. */
public final class Rewards {
    /** Room beyond the cheapest member, as a share of the front's extent, in which a cheaper one earns its area. */
    private static final double TIME_MARGIN = 0.3;

    private static final double COST_MARGIN = 0.1;

    private Rewards() {}

    /** A reference point beyond the front, the start and one more point. */
    static Point bound(SearchContext context, Scored other) {
        List<Candidate> members = context.front().members();
        Candidate fastest = members.get(0);
        Candidate cheapest = members.get(members.size() - 1);
        double time = Math.max(context.start().time(), Math.max(cheapest.time(), other.time()));
        double cost = Math.max(context.start().cost(), Math.max(fastest.cost(), other.cost()));
        return new Point(time + TIME_MARGIN * (time - fastest.time()), cost + COST_MARGIN * (cost - cheapest.cost()));
    }

    /** The hypervolume that the result would add, in squeezed units and in plain ones; or how much nearer to feasible it is. Where the
     * cheapest member is sought, the share that it saves on that one counts too. */
    public static double of(SearchContext context, Candidate result) {
        ParetoFront<Candidate> front = context.front();
        if (!result.admissible() || front.covers(result)) {
            return 0;
        }
        double nearer = front.members().get(0).violation() - result.violation();
        if (nearer > 0) {
            return Math.min(1, nearer);
        }
        Point bound = bound(context, result);
        Function<Scored, Point> plain =
                point -> new Point(part(point.time(), bound.time()), part(point.cost(), bound.cost()));
        double least = front.members().get(front.members().size() - 1).cost();
        double saved = context.seeksCheapest() && result.cost() < least ? 1 - result.cost() / least : 0;
        return added(front, result, context.scale()::squeeze) + added(front, result, plain) + saved;
    }

    private static double part(double value, double bound) {
        return bound > 0 ? value / bound : 0;
    }

    private static double added(
            ParetoFront<Candidate> front, Candidate result, Function<Scored, Point> intoUnitSquare) {
        List<Candidate> members = front.members();
        Point point = intoUnitSquare.apply(result);
        int place = front.placeOf(result.time());
        double ceiling =
                place == 0 ? 1 : intoUnitSquare.apply(members.get(place - 1)).cost();
        double from = point.time();
        double area = 0;
        for (; ceiling > point.cost(); place++) {
            Point next = place < members.size() ? intoUnitSquare.apply(members.get(place)) : new Point(1, 0);
            area += (next.time() - from) * (ceiling - point.cost());
            from = next.time();
            ceiling = next.cost();
        }
        return Math.max(0, area);
    }
}
