package io.batchfront.search.strategy.ppo;

/** An action as the policy chose it, with all that training needs to weigh it again. */
final class Decision {
    final double[] state;
    /** The actions that were not masked. */
    final int[] allowed;
    /** The chosen one's place among them. */
    final int choice;

    final double probability;

    Decision(double[] state, int[] allowed, int choice, double probability) {
        this.state = state;
        this.allowed = allowed;
        this.choice = choice;
        this.probability = probability;
    }

    int action() {
        return allowed[choice];
    }
}
