package io.batchfront.search.strategy;

/** Decides which policies to try. It is over once it proposes none while none of its proposals is unanswered. */
public interface Strategy {

    void propose(Proposals round);
}
