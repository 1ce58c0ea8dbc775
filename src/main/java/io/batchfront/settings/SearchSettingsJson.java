package io.batchfront.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.batchfront.format.ConfiguredLimits;
import io.batchfront.format.Texts;
import io.batchfront.format.json.Json;
import io.batchfront.format.json.JsonField;
import io.batchfront.search.SearchSettings;
import io.batchfront.search.StrategyKind;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@code search} part of the settings. */
final class SearchSettingsJson {

    private static final List<String> KEYS = List.of(
            "strategy",
            "guided",
            "budget",
            "timeLimit",
            "scenarios",
            "radius",
            "temperature",
            "cooling",
            "roundSize",
            "confirmationReplications",
            "maxRules");

    /** A round's results are held in memory together. */
    private static final int MAX_ROUND_SIZE = 10_000;

    private SearchSettingsJson() {}

    static SearchSettings read(JsonField field) {
        field.object(KEYS);
        return read(field::get, SearchSettings.DEFAULT);
    }

    static SearchSettings read(Function<String, JsonField> fields, SearchSettings base) {
        return new SearchSettings(
                fields.apply("strategy")
                        .choice(List.of(StrategyKind.values()), StrategyKind::key)
                        .orElse(base.strategy()),
                fields.apply("guided").bool().orElse(base.guided()),
                SimulationSettingsJson.count(
                                fields.apply("budget"),
                                "budget",
                                ConfiguredLimits.get().budget(),
                                "policies")
                        .orElse(base.statedBudget()),
                timeLimit(fields.apply("timeLimit")).orElse(base.timeLimit()),
                scenarios(fields.apply("scenarios")).orElse(base.scenarios()),
                fields.apply("radius")
                        .number("a number from 0", value -> value >= 0)
                        .orElse(base.radius()),
                fields.apply("temperature")
                        .number("a number above 0", value -> value > 0)
                        .orElse(base.temperature()),
                fields.apply("cooling")
                        .number("a number above 0 and below 1", value -> value > 0 && value < 1)
                        .orElse(base.cooling()),
                fields.apply("roundSize").integer(1, MAX_ROUND_SIZE).orElse(base.roundSize()),
                SimulationSettingsJson.replications(fields.apply("confirmationReplications"))
                        .orElse(base.confirmationReplications()),
                fields.apply("maxRules").integer(0, Integer.MAX_VALUE).orElse(base.maxRules()));
    }

    static ObjectNode write(SearchSettings settings) {
        return Json.object()
                .put("strategy", settings.strategy().key())
                .put("guided", settings.guided())
                .put("budget", settings.statedBudget())
                .put("timeLimit", Objects.toString(settings.timeLimit(), null))
                .<ObjectNode>set("scenarios", scenarios(settings.scenarios()))
                .put("radius", settings.radius())
                .put("temperature", settings.temperature())
                .put("cooling", settings.cooling())
                .put("roundSize", settings.roundSize())
                .put("confirmationReplications", settings.confirmationReplications())
                .put("maxRules", settings.maxRules())
                .removeNulls();
    }

    private static Optional<Duration> timeLimit(JsonField field) {
        Optional<Duration> limit = field.duration();
        if (limit.filter(Duration::isZero).isPresent()) {
            field.expected("a duration above 0, or null for no limit");
        }
        return limit;
    }

    private static Optional<Integer> scenarios(JsonField field) {
        return switch (Texts.fold(field.node().asText())) {
            case "worst" -> Optional.of(1);
            case "all" -> Optional.of(SearchSettings.ALL_SCENARIOS);
            default ->
                field.wholeNumber("worst, all or a whole number from 1", 1, Integer.MAX_VALUE)
                        .map(Math::toIntExact);
        };
    }

    private static @Nullable JsonNode scenarios(@Nullable Integer scenarios) {
        if (scenarios == null) {
            return null;
        }
        return scenarios == SearchSettings.ALL_SCENARIOS ? TextNode.valueOf("all") : IntNode.valueOf(scenarios);
    }
}
