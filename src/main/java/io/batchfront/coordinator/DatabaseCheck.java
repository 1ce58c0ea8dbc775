package io.batchfront.coordinator;

import io.batchfront.coordinator.store.Database;
import io.smallrye.health.api.HealthGroup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/**
 * Without a database that takes writes, a coordinator is not ready. It stays live, since a restart would not help. The
 * routes need nothing else, so this check alone is the probe {@code /q/health/group/api}.
 */
@Readiness
@HealthGroup("api")
@Singleton
class DatabaseCheck implements HealthCheck {
    static final Duration PAUSE = Duration.ofSeconds(2);

    private static final Logger LOG = Logger.getLogger(DatabaseCheck.class);
    private static final Duration PROBE_TIMEOUT = Duration.ofSeconds(2);

    private final Database database;
    private final boolean needed;

    DatabaseCheck(Database database, CoordinatorSettings settings) {
        this.database = database;
        needed = settings.enabled();
    }

    /** At start-up, through the driver that does all the work. */
    void verify() throws InterruptedException {
        String encoding = Await.result(database.encoding());
        if (!Set.of("UTF8", "SQL_ASCII").contains(encoding)) {
            LOG.warnf(
                    "The database's encoding is %s, so it refuses ids and names with other characters; give --database one in UTF8",
                    encoding);
        }
    }

    void ping() throws InterruptedException {
        Await.result(database.ping());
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
            database.ping().await().atMost(PROBE_TIMEOUT);
            return true;
        } catch (RuntimeException away) {
            return false;
        }
    }
}
