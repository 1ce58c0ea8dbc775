package io.batchfront.coordinator.http;

import io.batchfront.coordinator.security.AccessCheck;
import io.batchfront.coordinator.security.CrossSiteCheck;
import io.quarkus.oidc.Oidc;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.runtime.OidcConfig;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;

/** Reads the server's settings, and checks them before it listens. */
@Singleton
class HttpBeans {

    private static final Logger LOG = Logger.getLogger(HttpBeans.class);

    private final Config config;

    HttpBeans(Config config) {
        this.config = config;
    }

    @Produces
    @Singleton
    HttpSettings settings() {
        return HttpSettings.read(this::value);
    }

    @Produces
    @Singleton
    CrossSiteCheck crossSiteCheck(HttpSettings settings) {
        return new CrossSiteCheck(AccessCheck.isLoopback(host()), settings.allowedHosts());
    }

    void checkAccess(
            @Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent event, HttpSettings settings) {
        boolean worker = value("batchfront.role").equals(Optional.of("worker"));
        AccessCheck.verify(host(), worker, this::value);
        if (!worker && !settings.authenticates() && !AccessCheck.isLoopback(host())) {
            LOG.warnf("Running open on %s: whoever can reach this server can read, submit and delete", host());
        }
    }

    /** Starts from the operator's {@code quarkus.oidc} settings, so that those for TLS and proxies apply. */
    void enableOidc(@Observes Oidc oidc, OidcConfig configured, HttpSettings settings) {
        if (settings.issuer() != null) {
            oidc.create(OidcTenantConfig.builder(OidcConfig.getDefaultTenant(configured))
                    .tenantEnabled(true)
                    .authServerUrl(settings.issuer())
                    .build());
        }
    }

    private String host() {
        return value("quarkus.http.host").orElseThrow();
    }

    private Optional<String> value(String property) {
        return config.getOptionalValue(property, String.class);
    }
}
