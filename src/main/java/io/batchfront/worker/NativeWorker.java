package io.batchfront.worker;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.List;

/**
 * The entry point of the native image, which holds the worker alone. It takes the arguments that start a worker on the
 * JVM, so that a deployment changes nothing but the image. The build fixes the {@code worker} profile.
 */
@QuarkusMain(name = "worker")
public final class NativeWorker {
    private static final List<String> SERVE_WORKER = List.of("serve", "--role", "worker");
    private static final int BAD_USAGE = 2;

    public static void main(String... args) {
        if (args.length > 0 && !List.of(args).equals(SERVE_WORKER)) {
            System.err.println("error: expected 'serve --role worker' or no arguments, since this build is a worker and"
                    + " nothing else; its settings are environment variables, such as BATCHFRONT_KAFKA");
            System.exit(BAD_USAGE);
        }
        Quarkus.run();
    }
}
