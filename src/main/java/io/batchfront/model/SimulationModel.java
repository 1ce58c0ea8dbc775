package io.batchfront.model;

import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.attribute.PriorityRule;
import java.util.List;
import java.util.Map;

/**
 * A process with all that it takes to simulate it.
 *
 * @param assignments by task id, in the order of the task's own list
 * @param branches by gateway id; a split without an entry takes its flows equally often
 * @param delays by catch event id; an event without an entry takes no time
 * @param gatewayExecutionLimit a token stops at a split that its case has fired this often
 */
public record SimulationModel(
        ProcessGraph graph,
        Arrivals arrivals,
        List<Resource> resources,
        Map<String, List<Assignment>> assignments,
        Map<String, List<Branch>> branches,
        Map<String, Distribution> delays,
        Attributes attributes,
        List<PriorityRule> priorities,
        int gatewayExecutionLimit) {

    public static final int DEFAULT_GATEWAY_EXECUTION_LIMIT = 1000;

    public List<Activity> activities() {
        return graph.activities();
    }
}
