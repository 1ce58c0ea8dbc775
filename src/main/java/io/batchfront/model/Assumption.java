package io.batchfront.model;

import org.jspecify.annotations.Nullable;

/**
 * Something that a result rests on, and that neither the settings, the model's files nor the log state.
 *
 * @param activity the name of the activity that it concerns, if any
 * @param setting the path of the setting that settles it, such as {@code teams.Van.hours}; empty if none does
 * @param text what was assumed, as a full sentence
 */
public record Assumption(@Nullable String activity, String setting, String text) {}
