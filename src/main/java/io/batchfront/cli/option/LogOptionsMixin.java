package io.batchfront.cli.option;

import io.batchfront.format.log.LogOptions;
import io.batchfront.format.log.column.LogColumn;
import io.batchfront.format.log.time.DateOrder;
import io.batchfront.format.log.time.DurationUnit;
import io.batchfront.model.InputException;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that takes an event log. They override the settings' {@code discovery} part. */
public final class LogOptionsMixin {
    @Option(names = "--case-column", paramLabel = "NAME", description = "The log's column of case ids.")
    private @Nullable String caseColumn;

    @Option(names = "--activity-column", paramLabel = "NAME", description = "The log's column of activities.")
    private @Nullable String activityColumn;

    @Option(names = "--resource-column", paramLabel = "NAME", description = "The log's column of resources.")
    private @Nullable String resourceColumn;

    @Option(names = "--enabled-column", paramLabel = "NAME", description = "The log's column of enablement times.")
    private @Nullable String enabledColumn;

    @Option(names = "--start-column", paramLabel = "NAME", description = "The log's column of start times.")
    private @Nullable String startColumn;

    @Option(
            names = "--end-column",
            paramLabel = "NAME",
            description = "The log's column of end times, or of its only time. DATE+TIME joins two.")
    private @Nullable String endColumn;

    @Option(
            names = "--lifecycle-column",
            paramLabel = "NAME",
            description = "The log's column that says start or complete.")
    private @Nullable String lifecycleColumn;

    @Option(
            names = "--duration-column",
            paramLabel = "NAME",
            description = "The log's column of durations, if it has only starts or only ends.")
    private @Nullable String durationColumn;

    @Option(
            names = "--duration-unit",
            paramLabel = "UNIT",
            description = "What the numbers in that column count, such as minutes, if its name does not say.")
    private @Nullable String durationUnit;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The workbook's sheet, or the file in a zip file, that holds the log.")
    private @Nullable String sheet;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The log's encoding, such as windows-1251, if it is not Unicode or Windows-1252.")
    private @Nullable String encoding;

    @Option(
            names = "--keep-duplicates",
            description = "Count rows that are the same in all cells as work that was done again.")
    private boolean keepDuplicates;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "dayFirst, monthFirst or yearFirst, where the log's dates do not settle it.")
    private @Nullable String dateOrder;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "The zone of the log's times without an offset, and of its calendars.")
    private @Nullable String timeZone;

    @Option(
            names = "--noise",
            paramLabel = "SHARE",
            description = "Leave out the log's rarest paths, up to this share of its steps (default 0.02).")
    private @Nullable Double noise;

    @Option(names = "--no-batch-discovery", description = "Do not take the log's batching as the baseline.")
    private boolean noBatchDiscovery;

    public LogOptions over(LogOptions settings) {
        LogOptions options = noBatchDiscovery ? settings.withBatching(false) : settings;
        options = named(options, LogColumn.CASE, caseColumn);
        options = named(options, LogColumn.ACTIVITY, activityColumn);
        options = named(options, LogColumn.RESOURCE, resourceColumn);
        options = named(options, LogColumn.ENABLED, enabledColumn);
        options = named(options, LogColumn.START, startColumn);
        options = named(options, LogColumn.END, endColumn);
        options = named(options, LogColumn.LIFECYCLE, lifecycleColumn);
        options = named(options, LogColumn.DURATION, durationColumn);
        options = keepDuplicates ? options.withKeepDuplicates(true) : options;
        options = given(
                options,
                "--duration-unit",
                durationUnit,
                (base, text) -> base.withDurationUnit(DurationUnit.parse(text)));
        options = given(options, "--sheet", sheet, LogOptions::withSheet);
        options = given(options, "--encoding", encoding, LogOptions::withEncoding);
        options = given(options, "--date-order", dateOrder, (base, text) -> base.withDateOrder(DateOrder.parse(text)));
        options = given(options, "--time-zone", timeZone, LogOptions::withTimeZone);
        return given(options, "--noise", noise, LogOptions::withNoise);
    }

    private static LogOptions named(LogOptions options, LogColumn column, @Nullable String name) {
        return name == null ? options : options.withColumn(column, name);
    }

    private static <T> LogOptions given(
            LogOptions options, String option, @Nullable T value, BiFunction<LogOptions, T, LogOptions> apply) {
        try {
            return value == null ? options : apply.apply(options, value);
        } catch (InputException e) {
            throw e.within(option);
        }
    }
}
