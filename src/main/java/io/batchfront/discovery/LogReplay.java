package io.batchfront.discovery;

import io.batchfront.discovery.arrival.DiscoveredArrivals;
import io.batchfront.discovery.flow.Replay;
import io.batchfront.discovery.flow.Routing;
import io.batchfront.discovery.flow.Structure;
import io.batchfront.discovery.log.EventLog;

/**
 * A log, seen through a structure.
 *
 * @param log with a start for every instance
 */
record LogReplay(EventLog log, Structure structure, Replay replay, Routing routing, DiscoveredArrivals arrivals) {}
