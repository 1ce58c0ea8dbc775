package io.batchfront.format.process;

import io.batchfront.format.Suggestions;
import io.batchfront.format.json.AttributeNames;
import io.batchfront.format.json.GivenFilter;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.Activity;
import io.batchfront.model.Distribution;
import io.batchfront.model.InputError;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.attribute.CaseFilter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the steps. A faulty step is repaired or left out, so that it causes no further errors. */
final class StepReader {
    private static final List<String> KEYS =
            List.of("name", "by", "takes", "batch", "wait", "either", "together", "backTo", "share", "when");
    private static final List<String> KINDS = List.of("wait", "either", "together", "backTo");
    private static final Distribution NO_TIME = new Distribution.Fixed(0);

    /** @param lane the path of the parallel branch that it is in, if any */
    private record NamedStep(String name, String lane) {}

    private final TeamRoster teams;
    private final Attributes attributes;
    private final Map<String, NamedStep> named = new LinkedHashMap<>();
    private final Map<String, JsonField> batches = new LinkedHashMap<>();
    private final Set<String> targets = new HashSet<>();
    private final Set<String> tested = new TreeSet<>();

    StepReader(TeamRoster teams, Attributes attributes) {
        this.teams = teams;
        this.attributes = attributes;
    }

    List<ProcessStep> read(JsonField list) {
        return steps(list, "");
    }

    /** By the activity's name. */
    Map<String, JsonField> batches() {
        return batches;
    }

    /** The names of the steps that cases return to. */
    Set<String> targets() {
        return targets;
    }

    /** The attributes that a {@code when} names. */
    Set<String> tested() {
        return tested;
    }

    private List<ProcessStep> steps(JsonField list, String lane) {
        return list.items().stream().flatMap(step -> step(step, lane).stream()).toList();
    }

    private Optional<ProcessStep> step(JsonField step, String lane) {
        if (!step.node().isObject()) {
            step.expected("a step such as {name: Pick, by: Pickers, takes: 5 min}");
            return Optional.empty();
        }
        step.object(KEYS);
        List<String> kinds = Stream.concat(
                        KINDS.stream().filter(step::has),
                        Stream.of("by", "takes", "batch").filter(step::has).limit(1))
                .toList();
        if (kinds.size() > 1) {
            step.fail("expected one kind of step, but found " + String.join(" and ", kinds)
                    + " in one; begin each step with '-'");
            return Optional.empty();
        }
        String kind = kinds.isEmpty() ? "" : kinds.get(0);
        // A step that returns is not earlier than itself.
        Optional<ProcessStep.Doing> back = kind.equals("backTo") ? backTo(step.get(kind), lane) : Optional.empty();
        String name = name(step.get("name"), lane);
        Optional<ProcessStep.Doing> doing = switch (kind) {
            case "wait" -> Optional.of(new ProcessStep.Delay(time(step.get(kind), "how long to wait")));
            case "either" -> either(step.get(kind), lane);
            case "together" -> together(step.get(kind));
            case "backTo" -> back;
            default -> Optional.of(work(step, name));
        };
        return doing.map(what -> new ProcessStep(step, name, takers(step), what));
    }

    private String name(JsonField field, String lane) {
        String name = field.text().map(Activity::tidy).orElse("");
        if (!name.isEmpty() && named.putIfAbsent(Amounts.fold(name), new NamedStep(name, lane)) != null) {
            field.fail("expected a name that no other step has, but found " + Suggestions.quoted(name) + " again");
            return "";
        }
        return name;
    }

    private ProcessStep.Doing work(JsonField step, String name) {
        String activity = name.isEmpty() ? "this step" : Suggestions.quoted(name);
        if (step.get("name").isEmpty()) {
            step.get("name").expected("the activity's name");
        }
        JsonField by = step.get("by");
        if (by.isEmpty()) {
            by.fail("expected the team that does " + activity
                    + ", but found none; a delay that needs nobody is a wait");
        }
        JsonField batch = step.get("batch");
        if (step.has("batch") && (batch.node().isContainerNode() || batch.bool().orElse(true)) && !name.isEmpty()) {
            batches.put(name, batch.node().isContainerNode() ? batch : batch.beside(batch.path(), null));
        }
        return new ProcessStep.Work(
                by.items().stream()
                        .flatMap(team -> teams.named(team).stream())
                        .distinct()
                        .toList(),
                time(step.get("takes"), "how long " + activity + " takes"));
    }

    private static Distribution time(JsonField field, String what) {
        if (field.isAbsent()) {
            field.expected(what + ", such as '5 min'");
        }
        return field.parsed(TimeSpreads::parse).orElse(NO_TIME);
    }

    private Optional<ProcessStep.Doing> either(JsonField field, String lane) {
        List<JsonField> ways = field.items();
        if (ways.isEmpty()) {
            field.expected("branches, each with a share and its steps");
            return Optional.empty();
        }
        List<ProcessStep.Way> filtered = new ArrayList<>();
        List<List<ProcessStep>> drawn = new ArrayList<>();
        List<Double> shares = new ArrayList<>();
        boolean sound = true;
        for (int i = 0; i < ways.size(); i++) {
            JsonField way = ways.get(i).object(List.of("share", "when", "steps"));
            List<ProcessStep> steps = steps(way.get("steps"), lane);
            boolean hasShare = !way.get("share").isAbsent();
            if (!way.get("when").isAbsent()) {
                if (hasShare) {
                    way.fail("expected share or when, but found both");
                }
                Optional<CaseFilter> when = filter(way.get("when"));
                filtered.add(new ProcessStep.Way(new ProcessStep.Takers(when.orElse(null), 1), steps));
                continue;
            }
            boolean takesRest = !hasShare && i == ways.size() - 1;
            if (!hasShare && !takesRest) {
                way.fail("expected share or when, but found neither; only the last branch takes the rest");
            }
            Optional<Double> share = takesRest
                    ? Optional.of(Math.max(0, 1 - Amounts.sum(shares)))
                    : way.get("share").share();
            sound &= share.isPresent();
            shares.add(share.orElse(0.0));
            drawn.add(steps);
        }
        List<Double> whole = sound && !shares.isEmpty()
                ? Amounts.whole(field, shares)
                : Collections.nCopies(shares.size(), 1.0 / shares.size());
        return Optional.of(new ProcessStep.Either(
                filtered,
                IntStream.range(0, drawn.size())
                        .mapToObj(i -> new ProcessStep.Way(new ProcessStep.Takers(null, whole.get(i)), drawn.get(i)))
                        .toList()));
    }

    private Optional<ProcessStep.Doing> together(JsonField field) {
        if (field.isEmpty()) {
            field.expected("branches, each a list of steps");
            return Optional.empty();
        }
        return Optional.of(new ProcessStep.Together(field.items().stream()
                .map(branch -> steps(
                        branch.has("steps") ? branch.object(List.of("steps")).get("steps") : branch, branch.path()))
                .toList()));
    }

    private Optional<ProcessStep.Doing> backTo(JsonField field, String lane) {
        if (field.isAbsent()) {
            field.expected("the name of an earlier step");
        }
        return field.text().flatMap(name -> {
            NamedStep target = named.get(Amounts.fold(name));
            if (target == null) {
                List<String> earlier =
                        named.values().stream().map(NamedStep::name).toList();
                field.fail("expected the name of an earlier step, but found " + Suggestions.quoted(name)
                        + Suggestions.hint(name, earlier));
                return Optional.empty();
            }
            if (!target.lane().equals(lane)) {
                field.fail("expected a step in the same branch of together, but " + Suggestions.quoted(name)
                        + " is not; to repeat all its branches, give together a name and go back to that after it");
                return Optional.empty();
            }
            targets.add(target.name());
            return Optional.of(new ProcessStep.BackTo(target.name()));
        });
    }

    private ProcessStep.Takers takers(JsonField step) {
        Optional<CaseFilter> when = filter(step.get("when"));
        Optional<Double> share = step.get("share").share();
        boolean faulty = (when.isEmpty() && !step.get("when").isAbsent())
                || (share.isEmpty() && !step.get("share").isAbsent());
        return new ProcessStep.Takers(when.orElse(null), faulty ? 0 : share.orElse(1.0));
    }

    private Optional<CaseFilter> filter(JsonField field) {
        List<InputError> errors = new ArrayList<>();
        Optional<CaseFilter> filter = GivenFilter.read(field)
                .map(given -> new AttributeNames(attributes, errors).filter(field.path(), given));
        errors.forEach(error -> field.beside(error.place(), null).fail(error.cause()));
        filter.ifPresent(read -> tested.addAll(read.values().keySet()));
        return filter.filter(read -> errors.isEmpty());
    }
}
