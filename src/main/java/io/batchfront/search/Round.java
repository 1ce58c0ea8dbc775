package io.batchfront.search;

import io.batchfront.simulation.Trial;
import java.util.List;

/** Trials that can run side by side. Rounds are numbered from 0. */
public record Round(int number, List<Trial> trials) {}
