package io.batchfront.search.phase;

/**
 * How much of a search runs side by side. Narrow rounds need fewer policies, and wide ones less waiting, so the longer a
 * replication takes, the wider the search. It follows from the request alone, never from the workers that are there.
 *
 * @param narrowestRound policies, unless the settings state a round's size
 * @param replicationsPerTrial the most; a longer trial goes out in parts
 */
public record Breadth(int narrowestRound, int roundsInFlight, int replicationsPerTrial) {
    public static final int WIDEST_ROUND = 128;
    public static final Breadth LIGHT = new Breadth(8, 2, Integer.MAX_VALUE);

    /** From about a fiftieth of a second on, a replication is worth a message of its own. */
    private static final long HEAVY_INSTANCES = 200_000;

    private static final long INSTANCES_PER_PLACE = 8000;

    /** About half a second, after which another request gets its turn. */
    private static final long LONGEST_TRIAL_INSTANCES = 5_000_000;

    public static Breadth of(long instancesPerReplication) {
        return instancesPerReplication < HEAVY_INSTANCES
                ? new Breadth(LIGHT.narrowestRound, LIGHT.roundsInFlight, (int)
                        (LONGEST_TRIAL_INSTANCES / instancesPerReplication))
                : new Breadth((int) Math.min(WIDEST_ROUND / 2, instancesPerReplication / INSTANCES_PER_PLACE), 3, 1);
    }
}
