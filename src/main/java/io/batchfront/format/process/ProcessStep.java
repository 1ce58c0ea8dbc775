package io.batchfront.format.process;

import io.batchfront.format.json.JsonField;
import io.batchfront.model.Distribution;
import io.batchfront.model.attribute.CaseFilter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of a process file.
 *
 * @param name empty if it has none
 */
record ProcessStep(JsonField place, String name, Takers takers, Doing doing) {
    /** The cases that match a filter, if there is one, and of those a share. */
    record Takers(@Nullable CaseFilter when, double share) {}

    sealed interface Doing {}

    record Work(List<TeamRoster.NamedTeam> teams, Distribution takes) implements Doing {}

    record Delay(Distribution takes) implements Doing {}

    /**
     * @param filtered the first whose filter matches is taken
     * @param drawn for the other cases; the shares add up to 1 unless there are none
     */
    record Either(List<Way> filtered, List<Way> drawn) implements Doing {}

    record Way(Takers takers, List<ProcessStep> steps) {}

    record Together(List<List<ProcessStep>> branches) implements Doing {}

    /** @param target the name of an earlier step, as that step spells it */
    record BackTo(String target) implements Doing {}
}
