package io.batchfront.simulation;

import java.util.List;

/**
 * When an activity's resources work, whatever the policy. Both lists have one entry per slot of the week.
 *
 * @param onDuty how many of them work in the slot, on average
 * @param openSeconds how long those on duty at the slot's beginning can work on without a pause, on average
 */
public record Staffing(List<Double> onDuty, List<Double> openSeconds) {}
