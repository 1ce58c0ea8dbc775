package io.batchfront.settings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.ConfiguredLimits;
import io.batchfront.format.Suggestions;
import io.batchfront.format.json.AllocationJson;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import io.batchfront.simulation.SimulationSettings;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** The {@code simulation} part of the settings. */
final class SimulationSettingsJson {

    /** A date alone means midnight, and a time without an offset means UTC. */
    private static final DateTimeFormatter START = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendValue(ChronoField.YEAR, 4)
            .appendPattern("-MM-dd[['T'][ ]HH:mm[:ss")
            .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
            .appendPattern("][ ][XXX][X]]")
            .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
            .parseDefaulting(ChronoField.OFFSET_SECONDS, 0)
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private SimulationSettingsJson() {}

    static SimulationSettings read(JsonField field) {
        field.object(List.of("cases", "replications", "seed", "start", "allocation", "longRun"));
        return read(field::get, SimulationSettings.DEFAULT);
    }

    static SimulationSettings read(Function<String, JsonField> fields, SimulationSettings base) {
        Limits limits = ConfiguredLimits.get();
        return new SimulationSettings(
                count(fields.apply("cases"), "cases", limits.cases(), "cases").orElse(base.cases()),
                replications(fields.apply("replications")).orElse(base.replications()),
                fields.apply("seed")
                        .wholeNumber("a whole number of 64 bits", Long.MIN_VALUE, Long.MAX_VALUE)
                        .orElse(base.seed()),
                fields.apply("start").parsed(SimulationSettingsJson::start).orElse(base.start()),
                AllocationJson.read(fields.apply("allocation")).orElse(base.allocation()),
                fields.apply("longRun").bool().orElse(base.longRun()));
    }

    static ObjectNode write(SimulationSettings settings) {
        return Json.object()
                .put("cases", settings.cases())
                .put("replications", settings.replications())
                .put("seed", settings.seed())
                .put("start", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(settings.start()))
                .put("allocation", AllocationJson.key(settings.allocation()))
                .put("longRun", settings.longRun() ? Boolean.TRUE : null)
                .removeNulls();
    }

    static Optional<Integer> replications(JsonField field) {
        return count(field, "replications", ConfiguredLimits.get().replications(), "replications");
    }

    /** A number from 1 up to the limit with this name. */
    static Optional<Integer> count(JsonField field, String limitName, int limit, String things) {
        Optional<Long> count = field.wholeNumber("a whole number from 1 to " + limit, 1, Long.MAX_VALUE);
        if (count.isPresent() && count.get() > limit) {
            field.fail(
                    Limits.exceeded("", limitName, limit, things, count.get()).cause());
            return Optional.empty();
        }
        return count.map(Math::toIntExact);
    }

    private static OffsetDateTime start(String text) {
        try {
            return OffsetDateTime.parse(text.strip(), START).truncatedTo(ChronoUnit.MILLIS);
        } catch (DateTimeParseException e) {
            throw new InputException(
                    "",
                    "expected a time such as 2024-01-01T08:00:00+01:00, or a date such as 2024-01-01, but found "
                            + Suggestions.quoted(text));
        }
    }
}
