package io.batchfront.search;

import io.batchfront.simulation.Kpi;

/** The two KPIs to minimise. */
public record Objectives(Kpi time, Kpi cost) {}
