package io.batchfront.messaging;

import java.util.function.UnaryOperator;
import org.eclipse.microprofile.config.Config;

/** The names of the six topics. */
public record Topics(
        String requests, String fronts, String deadLetters, String models, String evaluations, String results) {

    /** What a message's key and value may weigh, with room for headers under a broker's default limit of 1 MiB. */
    public static final int MAX_MESSAGE_BYTES = 950_000;

    /** All parts of all models go here, so that one offset finds a model. */
    public static final int MODELS_PARTITION = 0;

    public static Topics from(Config config) {
        UnaryOperator<String> name = key -> config.getValue("batchfront.topics." + key, String.class);
        return new Topics(
                name.apply("requests"),
                name.apply("fronts"),
                name.apply("dead-letters"),
                name.apply("models"),
                name.apply("evaluations"),
                name.apply("evaluation-results"));
    }
}
