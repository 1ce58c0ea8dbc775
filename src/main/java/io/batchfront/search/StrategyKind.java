package io.batchfront.search;

/** The strategies that a user can ask for. */
public enum StrategyKind {
    AUTO("auto"),
    HILL_CLIMBING("hillClimbing"),
    SIMULATED_ANNEALING("simulatedAnnealing"),
    REINFORCEMENT_LEARNING("reinforcementLearning"),
    SIZE_SWEEP("sizeSweep"),
    NSGA2("nsga2");

    private final String key;

    StrategyKind(String key) {
        this.key = key;
    }

    /** Whether it is one of the paper's three, which come guided and unguided. */
    public boolean isFromThePaper() {
        return this == HILL_CLIMBING || this == SIMULATED_ANNEALING || this == REINFORCEMENT_LEARNING;
    }

    /** The name in settings and on the command line. */
    public String key() {
        return key;
    }
}
