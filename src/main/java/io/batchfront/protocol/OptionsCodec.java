package io.batchfront.protocol;

import io.batchfront.policy.BatchOption;
import io.batchfront.policy.BatchOptions;
import io.batchfront.policy.Execution;
import io.batchfront.policy.GivenOptions;
import io.batchfront.policy.StepTable;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Batch options as bytes. */
final class OptionsCodec {
    private OptionsCodec() {}

    static void write(BinaryWriter out, BatchOptions options) {
        BatchOption.ALL.forEach(option -> write(out, option.form(), options.get(option)));
    }

    static BatchOptions read(BinaryReader in) {
        Map<String, Object> values = new HashMap<>();
        BatchOption.ALL.forEach(option -> values.put(option.key(), read(in, option.form())));
        return new BatchOptions(new GivenOptions(values));
    }

    private static BinaryWriter write(BinaryWriter out, BatchOption.Form form, Object value) {
        return switch (form) {
            case EXECUTION -> out.choice((Execution) value);
            case SHARE, COST -> out.real((Double) value);
            case SIZE -> out.number((Integer) value);
            case COST_BY_SIZE, SCALE_BY_SIZE ->
                out.list(
                        ((StepTable) value).steps(),
                        (steps, step) -> steps.number(step.fromSize()).real(step.value()));
            case DURATION -> out.duration((Duration) value);
            case FLAG -> out.flag((Boolean) value);
            case ATTRIBUTES -> out.list((List<?>) value, (names, name) -> names.text((String) name));
        };
    }

    private static Object read(BinaryReader in, BatchOption.Form form) {
        return switch (form) {
            case EXECUTION -> in.choice(Execution.values());
            case SHARE, COST -> in.real();
            case SIZE -> in.integer();
            case COST_BY_SIZE, SCALE_BY_SIZE ->
                new StepTable(in.list(step -> new StepTable.Step(step.integer(), step.real())));
            case DURATION -> in.duration();
            case FLAG -> in.flag();
            case ATTRIBUTES -> in.list(BinaryReader::text);
        };
    }
}
