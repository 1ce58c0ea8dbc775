package io.batchfront.coordinator.security;

import io.batchfront.coordinator.http.HttpSettings;
import io.batchfront.coordinator.http.Problem;
import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.TenantIdentityProvider;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Says what the bearer of a token may do. */
@Singleton
public class Authenticator {

    private static final Logger LOG = Logger.getLogger(Authenticator.class);
    private static final String SCHEME = "Bearer ";

    private final HttpSettings settings;
    private final TenantIdentityProvider oidc;

    Authenticator(HttpSettings settings, TenantIdentityProvider oidc) {
        this.settings = settings;
        this.oidc = oidc;
    }

    /** Empty if the {@code Authorization} header has no valid token. Without authentication, everyone may do all. */
    public Uni<Optional<Role>> roleOf(@Nullable String authorization) {
        if (!settings.authenticates()) {
            return Uni.createFrom().item(Optional.of(Role.SUBMITTER));
        }
        if (authorization == null || !authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return Uni.createFrom().item(Optional.empty());
        }
        String token = authorization.substring(SCHEME.length()).strip();
        Optional<Role> known = settings.tokens().roleOf(token);
        if (known.isPresent() || settings.issuer() == null || !token.matches("[\\w-]+\\.[\\w-]+\\.[\\w-]+")) {
            return Uni.createFrom().item(known);
        }
        return oidc.authenticate(new AccessTokenCredential(token))
                .map(identity -> Optional.of(roleOf(identity)))
                .onFailure()
                .recoverWithUni(Authenticator::refused);
    }

    private Role roleOf(SecurityIdentity identity) {
        if (identity.hasRole(settings.submitterRole())) {
            return Role.SUBMITTER;
        }
        return identity.hasRole(settings.readerRole()) ? Role.READER : Role.NONE;
    }

    /** Logs only the failure's class, because its message may quote the token. */
    private static Uni<Optional<Role>> refused(Throwable failure) {
        if (failure instanceof AuthenticationFailedException) {
            return Uni.createFrom().item(Optional.empty());
        }
        LOG.warnf(
                "A token could not be checked with the OIDC issuer (%s)",
                failure.getClass().getSimpleName());
        return Uni.createFrom().failure(Problem.unavailable("The OIDC issuer cannot be reached; try again"));
    }
}
