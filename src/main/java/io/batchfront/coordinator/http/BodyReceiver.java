package io.batchfront.coordinator.http;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.file.AsyncFile;
import io.vertx.core.file.OpenOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.nio.file.Path;
import java.util.UUID;
import org.jboss.logging.Logger;

/** Copies a body to a temporary file as it arrives. No thread waits for it, so slow senders hold up nobody. */
final class BodyReceiver {
    private static final Logger LOG = Logger.getLogger(BodyReceiver.class);
    private static final long LONGEST_SILENCE_MILLIS = 60_000;

    private final RoutingContext context;
    private final long maxBytes;
    private final UniEmitter<? super Path> received;
    private final Path path =
            Path.of(System.getProperty("java.io.tmpdir"), "batchfront-" + UUID.randomUUID() + ".upload");
    private long size;
    private long sizeAtLastLook = -1;
    private boolean over;

    private BodyReceiver(RoutingContext context, long maxBytes, UniEmitter<? super Path> received) {
        this.context = context;
        this.maxBytes = maxBytes;
        this.received = received;
    }

    /** The file is deleted when the response ends, or its connection does. */
    static Uni<Upload> receive(RoutingContext context, long maxBytes) {
        return Uni.createFrom()
                .<Path>emitter(received -> new BodyReceiver(context, maxBytes, received).open())
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(file -> Upload.of("body", file));
    }

    private void open() {
        var files = context.vertx().fileSystem();
        var opened =
                files.open(path.toString(), new OpenOptions().setCreateNew(true).setPerms("rw-------"));
        long timer = context.vertx().setPeriodic(LONGEST_SILENCE_MILLIS, tick -> checkSilence());
        context.addEndHandler(ended -> {
            context.vertx().cancelTimer(timer);
            opened.onSuccess(file -> (over ? Future.<Void>succeededFuture() : close(file))
                    .eventually(() -> files.delete(path.toString())));
        });
        opened.onSuccess(this::copy).onFailure(this::diskFailed);
    }

    private void copy(AsyncFile file) {
        HttpServerRequest request = context.request();
        if (request.isEnded()) {
            finish(file);
            return;
        }
        file.drainHandler(drained -> request.resume());
        request.exceptionHandler(broken -> received.fail(Problem.brokenBody()))
                .endHandler(ended -> finish(file))
                .handler(bytes -> write(file, bytes));
        if ("100-continue".equalsIgnoreCase(request.getHeader("Expect"))) {
            context.response().writeContinue();
        }
        request.resume();
    }

    private void write(AsyncFile file, Buffer bytes) {
        size += bytes.length();
        if (size > maxBytes) {
            received.fail(Problem.tooLarge(maxBytes));
        } else if (!over) {
            file.write(bytes).onFailure(this::diskFailed);
            if (file.writeQueueFull()) {
                context.request().pause();
            }
        }
    }

    private void finish(AsyncFile file) {
        if (!over) {
            close(file).onSuccess(closed -> received.complete(path)).onFailure(this::diskFailed);
        }
    }

    private Future<Void> close(AsyncFile file) {
        over = true;
        return file.close();
    }

    private void checkSilence() {
        if (!over && size == sizeAtLastLook) {
            received.fail(new Problem(408, "expected the rest of the body, but nothing came for a minute"));
        }
        sizeAtLastLook = size;
    }

    private void diskFailed(Throwable cause) {
        LOG.warnf("Cannot keep an upload in %s: %s", path.getParent(), cause.getMessage());
        received.fail(Problem.unavailable("There is no room for this upload now; try again"));
    }
}
