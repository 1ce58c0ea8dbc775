package io.batchfront.search.strategy.auto;

import io.batchfront.search.front.Point;
import io.batchfront.search.space.Candidate;
import io.batchfront.search.space.RandomStream;
import io.batchfront.search.strategy.SearchContext;
import java.util.Arrays;
import java.util.List;

/** Where on the front to work. It holds the front as it was when a round began. */
final class ParentSelection {
    /** The cheap end has no neighbour to bound it, and decides how far the front reaches. */
    private static final double CHEAP_END_SHARE = 0.25;

    private static final double SUGGESTED_END_SHARE = 0.5;

    private final List<Candidate> members;
    private final double[] cumulative;

    /**
     * Weighs each member by the area that one per cent off its objectives would add: half in plain units, and half in
     * squeezed ones, or a long flat tail would draw all attention from the policies near today's.
     */
    ParentSelection(SearchContext context) {
        this.members = List.copyOf(context.front().members());
        int last = members.size() - 1;
        Point bound = Rewards.bound(context, members.get(0));
        double[] plain = new double[members.size()];
        double[] squeezed = new double[members.size()];
        for (int place = 0; place <= last; place++) {
            Candidate member = members.get(place);
            Point corner = new Point(
                    place == last ? bound.time() : members.get(place + 1).time(),
                    place == 0 ? bound.cost() : members.get(place - 1).cost());
            plain[place] =
                    (corner.time() - member.time()) * member.cost() + (corner.cost() - member.cost()) * member.time();
            Point near = context.scale().squeeze(member);
            Point far = context.scale().squeeze(corner);
            squeezed[place] = (far.time() - near.time()) * near.cost() * (1 - near.cost())
                    + (far.cost() - near.cost()) * near.time() * (1 - near.time());
        }
        for (int place = 1; place <= last; place++) {
            plain[place] += plain[place - 1];
            squeezed[place] += squeezed[place - 1];
        }
        this.cumulative = new double[members.size()];
        Arrays.setAll(
                cumulative,
                place -> (1 - (context.seeksCheapest() ? SUGGESTED_END_SHARE : CHEAP_END_SHARE))
                        * (share(plain, place) + share(squeezed, place))
                        / 2);
        cumulative[last] = 1;
    }

    private static double share(double[] sums, int place) {
        double total = sums[sums.length - 1];
        return total > 0 ? sums[place] / total : 0;
    }

    Candidate member(RandomStream random) {
        int found = Arrays.binarySearch(cumulative, random.uniform());
        return members.get(found >= 0 ? found : -found - 1);
    }

    /** Another member, mostly a near one. */
    Candidate neighbour(int place, RandomStream random) {
        int offset = (int) random.logUniform(1, Math.max(3, members.size() / 2.0));
        boolean faster = place + offset >= members.size() || (place >= offset && random.chance(0.5));
        return members.get(Math.max(0, faster ? place - offset : place + offset));
    }
}
