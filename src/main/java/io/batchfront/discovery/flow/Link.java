package io.batchfront.discovery.flow;

/** A path from one point of a {@link Structure} to the next. Points below the number of activities are activities. */
public record Link(int from, int to) implements Comparable<Link> {
    @Override
    public int compareTo(Link other) {
        return from == other.from ? Integer.compare(to, other.to) : Integer.compare(from, other.from);
    }
}
