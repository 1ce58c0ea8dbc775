package io.batchfront.search;

import io.batchfront.model.Warning;
import io.batchfront.search.explore.Exploration;
import io.batchfront.search.finish.Confirmation;
import io.batchfront.search.finish.FinishingPlan;
import io.batchfront.search.finish.FinishingStep;
import io.batchfront.search.finish.Simplification;
import io.batchfront.simulation.Evaluation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A search in its three stages: exploration, simplification and confirmation. */
final class StagedSearch implements Search {
    private final Optimization optimization;
    private final Exploration exploration;
    private final List<Warning> warnings = new ArrayList<>();

    private int rounds;
    private boolean hurried;
    private boolean stepIsOpen;
    private @Nullable Simplification simplification;
    private @Nullable FinishingStep step;
    private Confirmation.@Nullable Result result;

    StagedSearch(Optimization optimization, Exploration exploration) {
        this.optimization = optimization;
        this.exploration = exploration;
    }

    @Override
    public Optional<Round> ask() {
        if (simplification == null) {
            Optional<Round> round = exploration.ask();
            if (!exploration.isFinished()) {
                rounds += round.isPresent() ? 1 : 0;
                return round;
            }
            finish();
        }
        if (step == null || stepIsOpen) {
            return Optional.empty();
        }
        stepIsOpen = true;
        return Optional.of(new Round(rounds++, step.experiment().trials()));
    }

    private void finish() {
        int budget = optimization.search().budget();
        if (hurried && exploration.evaluated() < budget) {
            warnings.add(SearchWarnings.ofTimeLimit(exploration.evaluated(), budget));
        }
        FinishingPlan plan = FinishingPlan.of(optimization, exploration, hurried);
        Confirmation confirmation = new Confirmation(optimization, exploration.space(), plan, done -> result = done);
        simplification = new Simplification(
                exploration.space(), optimization.objectives(), plan, exploration.front(), confirmation::confirm);
        advanceTo(simplification.begin());
    }

    /** Skips steps that have nothing to simulate. */
    private void advanceTo(@Nullable FinishingStep next) {
        stepIsOpen = false;
        step = next;
        while (step != null && step.experiment().isEmpty()) {
            step = step.next().get();
        }
    }

    @Override
    public void tell(List<Evaluation> evaluations) {
        if (step != null && stepIsOpen) {
            step.experiment().answer(evaluations);
            advanceTo(step.next().get());
        } else {
            exploration.tell(evaluations);
        }
    }

    @Override
    public void wrapUp() {
        hurried = true;
        exploration.wrapUp();
        if (simplification != null) {
            simplification.hurry();
        }
    }

    @Override
    public boolean isFinished() {
        return result != null;
    }

    @Override
    public Progress progress() {
        Progress explored = exploration.progress();
        List<Warning> all = Stream.of(
                        explored.warnings(), warnings, result == null ? List.<Warning>of() : result.warnings())
                .flatMap(List::stream)
                .toList();
        if (result != null) {
            return new Progress(
                    Progress.Phase.FINISHED,
                    explored.evaluated(),
                    result.baseline(),
                    result.front(),
                    result.hypervolume(),
                    explored.history(),
                    all);
        }
        return new Progress(
                step == null ? Progress.Phase.SEARCHING : step.phase(),
                explored.evaluated(),
                explored.baseline(),
                explored.front(),
                explored.hypervolume(),
                explored.history(),
                all);
    }
}
