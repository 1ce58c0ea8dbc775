package io.batchfront.search.front;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * The members that no other dominates, by rising time and so by falling cost. All have the same violation: the least
 * that has been seen.
 */
public final class ParetoFront<T extends Scored> {
    private final List<T> members = new ArrayList<>();
    private final List<T> view = Collections.unmodifiableList(members);
    private final Comparator<? super T> preference;

    /** Of two with the same objectives, the one that {@code preference} puts first stays; else the earlier. */
    public ParetoFront(Comparator<? super T> preference) {
        this.preference = preference;
    }

    /** The non-dominated ones among any points, sorted by time. */
    public static <T extends Scored> List<T> of(Collection<? extends T> points) {
        ParetoFront<T> front = new ParetoFront<>(Comparator.comparingDouble(Scored::time));
        points.forEach(front::add);
        return front.members();
    }

    /** Adds the newcomer unless it is beaten, and drops those that it beats. */
    public boolean add(T newcomer) {
        return add(newcomer, beaten -> {});
    }

    /** The same, and hands on whatever is dominated, be it the newcomer or former members. */
    public boolean add(T newcomer, Consumer<T> dominated) {
        double excess = excessViolation(newcomer);
        if (excess > 0) {
            dominated.accept(newcomer);
            return false;
        }
        if (excess < 0) {
            members.forEach(dominated);
            members.clear();
        }
        int from = placeOf(newcomer.time());
        if (from > 0) {
            T rival = members.get(from - 1);
            if (rival.dominates(newcomer)) {
                dominated.accept(newcomer);
                return false;
            }
            if (rival.covers(newcomer) && preference.compare(newcomer, rival) >= 0) {
                return false;
            }
            from -= newcomer.covers(rival) ? 1 : 0;
        }
        int to = from;
        for (; to < members.size() && newcomer.covers(members.get(to)); to++) {
            if (newcomer.dominates(members.get(to))) {
                dominated.accept(members.get(to));
            }
        }
        members.subList(from, to).clear();
        members.add(from, newcomer);
        return true;
    }

    /** A view that follows the front as it changes. */
    public List<T> members() {
        return view;
    }

    public boolean covers(Scored point) {
        int place = placeOf(point.time());
        return excessViolation(point) > 0
                || (place > 0 && members.get(place - 1).covers(point));
    }

    /** Zero if no member dominates the point, else the distance to the nearest member plus its excess violation. */
    public double distance(Scored point, Scale scale) {
        int place = placeOf(point.time());
        double excess = excessViolation(point);
        if (excess <= 0 && (place == 0 || !members.get(place - 1).dominates(point))) {
            return 0;
        }
        double nearest = Double.POSITIVE_INFINITY;
        for (T member : members) {
            nearest = Math.min(nearest, scale.distance(member, point));
        }
        return nearest + excess;
    }

    private double excessViolation(Scored point) {
        return members.isEmpty() || point.violation() == members.get(0).violation()
                ? 0
                : point.violation() - members.get(0).violation();
    }

    /** How many members take at most this time. */
    public int placeOf(double time) {
        int low = 0;
        int high = members.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (members.get(middle).time() <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
