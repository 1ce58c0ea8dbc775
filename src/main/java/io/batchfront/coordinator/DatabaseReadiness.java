package io.batchfront.coordinator;

import io.batchfront.coordinator.store.Database;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Without its database a coordinator is not ready. It stays live, since a restart would not help. */
@Readiness
@Singleton
class DatabaseReadiness implements HealthCheck {
    private static final Duration TIMEOUT = Duration.ofSeconds(2);

    private final Database database;
    private final boolean needed;

    DatabaseReadiness(Database database, CoordinatorSettings settings) {
        this.database = database;
        needed = settings.enabled();
    }

    @Override
    public HealthCheckResponse call() {
        return needed
                ? HealthCheckResponse.named("database").status(answers()).build()
                : HealthCheckResponse.named("database")
                        .up()
                        .withData("needed", false)
                        .build();
    }

    private boolean answers() {
        try {
            database.ping().await().atMost(TIMEOUT);
            return true;
        } catch (RuntimeException away) {
            return false;
        }
    }
}
