package io.batchfront.format.prosimos.write;

import io.batchfront.model.Warning;
import java.util.Collection;
import java.util.Locale;

/** What a parameters file, or Prosimos, makes of a policy other than we do. */
enum ExportLoss {
    COSTS("A parameters file has no place for costs per batch or per instance, so keep them in the settings"),
    SETUP_TIME("A parameters file has no place for set-up times (setupTime), so keep them in the settings"),
    TEARDOWN_TIME("A parameters file has no place for teardownTime, so the resource is free as soon as its batch ends"),
    INTERRUPTIBLE("A parameters file has no place for interruptible: false, so these batches pause at closing time"),
    GROUP_BY("A parameters file has no place for groupBy, so all instances wait in one pool and batches are mixed"),
    URGENT("A parameters file has no place for urgent, so urgent instances do not go first in a batch"),
    SINGLE_SCALE("A parameters file never scales a batch of one, so that part of durationScale is left out"),
    HYBRID("Hybrid execution is approximated by parallel execution with longer durations"),
    LARGE_BATCHES("Durations are listed for batches of up to " + BatchProcessingWriter.MOST_FACTORS
            + ", so larger ones take another time"),
    CAP("Prosimos needs a size threshold written with '=', which caps its batches at that size, below maxSize;"
            + " that matters where several instances become ready at once"),
    NO_CAP("A firing rule cannot wait for more instances than a batch holds, so Prosimos exceeds maxSize"),
    RESOURCE_FREE("A firing rule cannot wait for a free resource, so resourceFree is left out and batches may queue;"
            + " where it stood alone, the oldest instance waits as long as a batch takes"),
    DEPARTURES("A firing rule has no departures, so each time of 'at' becomes the whole hour in which it lies"),
    SINCE_URGENT("A firing rule knows no urgent instances, so the conditions with sinceUrgent are left out"),
    TIMING(
            "Prosimos tests waits, hours and days only between other events, so it may start these batches at other times");

    private final String text;

    ExportLoss(String text) {
        this.text = text;
    }

    Warning about(Collection<String> activities) {
        return new Warning.Kind("export-" + name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .of(text + ": " + Warning.few(activities) + ".");
    }
}
