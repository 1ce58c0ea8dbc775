package io.batchfront.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The most that one input may ask of us. Past a limit, the input is refused before the work is done.
 *
 * @param modelBytes the size of a BPMN, parameters or settings file, also unzipped
 * @param logBytes the size of an event log, also unzipped
 * @param nesting the depth of XML, JSON and YAML
 * @param elements the XML elements or JSON values of one model file, and the entries that its parameters expand to
 * @param nodes the tasks, gateways, events and flows of a process
 * @param resources the resources of a model, with every copy counted
 * @param events the events of a log
 * @param work cases times replications times budget
 */
public record Limits(
        long modelBytes,
        long logBytes,
        int nesting,
        int elements,
        int nodes,
        int resources,
        int events,
        int cases,
        int replications,
        int budget,
        long work) {
    public static final Limits DEFAULT = new Limits(
            64L << 20,
            2L << 30,
            100,
            2_000_000,
            20_000,
            100_000,
            20_000_000,
            10_000_000,
            1_000,
            1_000_000,
            200_000_000_000L);

    /** Refuses a simulation (with a budget of 1) or a search that is too large. The places are those of the settings. */
    public void checkWork(long askedCases, long askedReplications, long askedBudget) {
        List<InputError> errors = new ArrayList<>();
        if (askedCases > cases) {
            errors.add(exceeded("simulation.cases", "cases", cases, "cases", askedCases));
        }
        if (askedReplications > replications) {
            errors.add(exceeded(
                    "simulation.replications", "replications", replications, "replications", askedReplications));
        }
        if (askedBudget > budget) {
            errors.add(exceeded("search.budget", "budget", budget, "policies", askedBudget));
        }
        double askedWork = (double) askedCases * askedReplications * askedBudget;
        if (errors.isEmpty() && askedWork > work) {
            errors.add(exceeded("", "work", work, "simulated cases (cases x replications x budget)", (long) askedWork));
        }
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
    }

    /** The refusal of {@code found} things, where the limit with this name (such as {@code model-bytes}) allows fewer. */
    public static InputError exceeded(String place, String name, long limit, String things, long found) {
        return refusal(place, name, limit, things, String.format(Locale.ROOT, "%,d", found));
    }

    /** The same, for input that is not read to its end. */
    public static InputError exceeded(String place, String name, long limit, String things) {
        return refusal(place, name, limit, things, "more");
    }

    /** The environment variable that sets the limit with this name. */
    public static String variable(String name) {
        return "BATCHFRONT_LIMITS_" + name.toUpperCase(Locale.ROOT).replace('-', '_');
    }

    private static InputError refusal(String place, String name, long limit, String things, String found) {
        return new InputError(
                place,
                String.format(
                        Locale.ROOT,
                        "expected at most %,d %s, but found %s; %s raises the limit",
                        limit,
                        things,
                        found,
                        variable(name)));
    }
}
