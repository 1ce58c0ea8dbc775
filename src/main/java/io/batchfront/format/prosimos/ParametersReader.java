package io.batchfront.format.prosimos;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.Findings;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.ModelNotes;
import io.batchfront.format.ModelWarnings;
import io.batchfront.format.Suggestions;
import io.batchfront.format.json.Bounds;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.Arrivals;
import io.batchfront.model.InputError;
import io.batchfront.model.Limits;
import io.batchfront.model.Multitasking;
import io.batchfront.model.Node;
import io.batchfront.model.NodeKind;
import io.batchfront.model.ProcessGraph;
import io.batchfront.model.Resource;
import io.batchfront.model.SimulationModel;
import io.batchfront.model.attribute.AttributeTest;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.attribute.PriorityRule;
import io.batchfront.model.calendar.Availability;
import io.batchfront.model.calendar.WeeklyCalendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads a parameters file for a process, section by section. */
public final class ParametersReader {
    private static final List<String> REQUIRED = List.of(
            "arrival_time_distribution", "resource_profiles", "resource_calendars", "task_resource_distribution");

    private static final List<String> OPTIONAL = List.of(
            "arrival_time_calendar",
            ArrivalReader.SOURCES,
            "gateway_branching_probabilities",
            "event_distribution",
            "gateway_execution_limit",
            "case_attributes",
            "global_attributes",
            "event_attributes",
            "branch_rules",
            "prioritisation_rules",
            "batch_processing",
            NotesSections.ALLOCATION,
            "model_type",
            "granule_size",
            "multitask");

    private final JsonField root;
    private final ModelDraft draft;
    private final Findings findings;
    private final Calendars calendars;

    private ParametersReader(JsonField root, ModelDraft draft) {
        this.root = root;
        this.draft = draft;
        findings = draft.findings();
        calendars = new Calendars(draft);
    }

    /** The tasks that the file gives resources. Its faults are left for {@link #read} to report. */
    public static Set<String> taskIds(JsonNode tree) {
        return tree.path("task_resource_distribution")
                .valueStream()
                .map(entry -> entry.path("task_id").asText().strip())
                .collect(Collectors.toSet());
    }

    /** @throws InputException with all the findings' errors, those of the diagram included */
    public static LoadedModel read(JsonNode tree, ProcessGraph graph, Limits limits, Findings findings) {
        if (REQUIRED.stream().noneMatch(tree::has)) {
            throw findings.giveUp(new InputError(
                    "",
                    "expected simulation parameters (" + String.join(", ", REQUIRED) + "), but found none of them"));
        }
        return new ParametersReader(JsonField.strict(tree), new ModelDraft(graph, limits, findings)).read();
    }

    private LoadedModel read() {
        warnOfMisspeltSections();
        Optional<Arrivals> arrivals = new ArrivalReader(draft, calendars).read(root);
        readResources();
        readTasks();
        readGateways();
        draft.forEach(
                root.get("event_distribution"),
                entry -> draft.node(entry.get("event_id").requiredText(), NodeKind.CATCH_EVENT)
                        .ifPresent(event -> draft.delay(event, Distributions.duration(entry))));
        draft.forEach(
                root.get("batch_processing"),
                entry -> draft.node(entry.get("task_id").requiredText(), NodeKind.TASK)
                        .ifPresent(task -> BatchProcessing.read(entry, task, draft)));
        BatchingSection.read(root, draft);
        ModelNotes notes = findings.attempt(() -> NotesSections.read(root)).orElse(ModelNotes.NONE);
        List<Resource> resources = draft.staff()
                .resources(findings.attempt(this::multitasking)
                        .flatMap(habits -> habits)
                        .orElse(null));
        Attributes attributes = new AttributeReader(draft).read(root);
        List<PriorityRule> priorities = draft.readEach(
                root.get("prioritisation_rules"),
                entry -> new PriorityRule(
                        (int) entry.get("priority_level").number(Bounds.INTEGER),
                        AttributeTests.ofPriority(entry.get("rules"))));
        int usual = SimulationModel.DEFAULT_GATEWAY_EXECUTION_LIMIT;
        int limit = findings.attempt(
                        () -> (int) root.get("gateway_execution_limit").number(Bounds.POSITIVE_COUNT, usual))
                .orElse(usual);
        return draft.finish(arrivals, resources, attributes, priorities, limit).with(notes);
    }

    /** Unknown keys are ignored, which would hide a slip in the name of a section that may be left out. */
    private void warnOfMisspeltSections() {
        List<String> missing =
                OPTIONAL.stream().filter(section -> !root.node().has(section)).toList();
        root.members().keySet().stream()
                .filter(key -> !REQUIRED.contains(key) && !OPTIONAL.contains(key))
                .forEach(key -> Suggestions.misspelt(key, missing)
                        .ifPresent(section -> findings.warn(
                                ModelWarnings.MISSPELT_KEY,
                                Suggestions.quoted(key),
                                "The key %s is ignored; did you mean '%s'?"
                                        .formatted(Suggestions.quoted(key), section))));
    }

    private void readResources() {
        findings.check(() -> root.get("resource_calendars").nonEmptyList("calendars"));
        findings.check(() -> root.get("resource_profiles").nonEmptyList("resource pools"));
        Map<String, Availability> byId = calendars.ofResources(root);
        draft.forEach(root.get("resource_profiles"), pool -> {
            String poolId = pool.get("id").textOr(pool.get("name").textOr(pool.path()));
            String poolName = pool.get("name").textOr(poolId);
            draft.forEach(pool.get("resource_list"), entry -> readResource(entry, poolId, poolName, byId));
        });
    }

    /** A resource with a faulty detail is still added, so that the tasks that name it raise no further error. */
    private void readResource(JsonField entry, String poolId, String poolName, Map<String, Availability> byId) {
        String id = entry.get("id").requiredText();
        String name = findings.attempt(() -> entry.get("name").textOr(id)).orElse(id);
        double cost = findings.attempt(() -> entry.get("cost_per_hour").number(Bounds.AMOUNT, 0))
                .orElse(0.0);
        int amount = findings.attempt(() -> (int) entry.get("amount").number(Bounds.COUNT, 1))
                .orElse(1);
        Availability calendar = findings.attempt(
                        () -> lookUp(entry.get("calendar"), byId, "a calendar in resource_calendars"))
                .orElse(WeeklyCalendar.ALWAYS);
        draft.staff()
                .add(
                        poolId,
                        new Resource(id, name, poolName, cost, calendar),
                        amount,
                        entry.get("amount").path());
    }

    private static <T> T lookUp(JsonField reference, Map<String, T> byId, String what) {
        String id = reference.textOr("");
        T found = byId.get(id);
        if (found == null) {
            throw id.isEmpty()
                    ? reference.mismatch("the id of " + what)
                    : reference.error("expected the id of %s, but found %s%s"
                            .formatted(what, Suggestions.quoted(id), Suggestions.hint(id, byId.keySet())));
        }
        return found;
    }

    private void readTasks() {
        JsonField section = root.get("task_resource_distribution");
        draft.forEach(
                section,
                entry -> draft.node(entry.get("task_id").requiredText(), NodeKind.TASK)
                        .ifPresent(task -> draft.forEach(
                                entry.get("resources"),
                                resource -> draft.assign(
                                        task,
                                        () -> resource.get("resource_id").required(draft::resourcesNamed),
                                        () -> Distributions.duration(resource)))));
        draft.requireResources(section.path());
    }

    private void readGateways() {
        Map<String, AttributeTest> rules = new LinkedHashMap<>();
        draft.forEach(
                root.get("branch_rules"),
                entry -> rules.put(
                        entry.get("id").requiredText(),
                        findings.attempt(() -> AttributeTests.ofBranch(entry.get("rules")))
                                .orElse(new AttributeTest(List.of()))));
        draft.forEach(
                root.get("gateway_branching_probabilities"),
                entry -> draft.node(entry.get("gateway_id").requiredText())
                        .filter(draft::isChoice)
                        .ifPresent(gateway -> readSplit(entry.get("probabilities"), gateway, rules)));
    }

    private void readSplit(JsonField list, Node gateway, Map<String, AttributeTest> rules) {
        Set<String> listed = new HashSet<>();
        List<Splits.Output> outputs = draft.readEach(list, entry -> {
            JsonField path = entry.get("path_id");
            if (draft.flow(path.requiredText())
                    .filter(flow -> !flow.source().equals(gateway.id()))
                    .isPresent()) {
                throw path.mismatch("a flow that leaves " + gateway.describe());
            }
            if (!listed.add(path.requiredText())) {
                throw path.mismatch("a flow that is not yet listed");
            }
            JsonField value = entry.get("value");
            JsonField rule = entry.get("condition_id");
            return new Splits.Output(
                    path.requiredText(),
                    value.isEmpty() ? null : value.number(Bounds.PROBABILITY),
                    rule.isEmpty() ? null : lookUp(rule, rules, "a rule in branch_rules"));
        });
        if (!outputs.isEmpty() && outputs.size() == list.node().size()) {
            list.here(() -> draft.branch(gateway, outputs));
        }
    }

    /** By the id of a resource's copy; empty in a model without multitasking. */
    private Optional<Map<String, Multitasking>> multitasking() {
        JsonField section = root.get("multitask");
        if (section.isEmpty()) {
            return Optional.empty();
        }
        JsonField type = section.get("type");
        boolean byHour = type.textOr("").equalsIgnoreCase("local");
        if (!byHour && !type.textOr("").equalsIgnoreCase("global")) {
            throw type.mismatch("global or local");
        }
        Map<String, Multitasking> habits = new HashMap<>();
        draft.forEach(section.get("values"), entry -> {
            JsonField resource = entry.get("resource_id");
            Multitasking habit = calendars.multitasking(entry, byHour);
            if (draft.staff().knows(resource.requiredText())) {
                resource.required(draft::resourcesNamed).forEach(id -> habits.put(id, habit));
            } else {
                findings.warn(
                        ModelWarnings.UNKNOWN_MULTITASKER,
                        Suggestions.quoted(resource.requiredText()),
                        "The multitasking of %s is ignored, since no resource has that id."
                                .formatted(Suggestions.quoted(resource.requiredText())));
            }
        });
        return Optional.of(habits);
    }
}
