package io.batchfront.coordinator.security;

import io.batchfront.coordinator.http.HttpSettings;
import io.batchfront.coordinator.http.Problem;
import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.TenantIdentityProvider;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import org.jboss.logging.Logger;

/** Tells Quarkus who a caller is, from an API token or an OIDC token. The routes declare what each role may do. */
@Singleton
class BearerAuthentication implements HttpAuthenticationMechanism {
    private static final Logger LOG = Logger.getLogger(BearerAuthentication.class);
    private static final String SCHEME = "Bearer ";
    static final String CHALLENGE = "Bearer realm=\"batchfront\"";

    private static final SecurityIdentity ANONYMOUS =
            QuarkusSecurityIdentity.builder().setAnonymous(true).build();
    private static final SecurityIdentity WITHOUT_ROLE = having();
    private static final SecurityIdentity READER = having(Roles.READER);
    private static final SecurityIdentity SUBMITTER = having(Roles.READER, Roles.SUBMITTER);

    private final HttpSettings settings;
    private final Provider<TenantIdentityProvider> oidc;

    BearerAuthentication(HttpSettings settings, Provider<TenantIdentityProvider> oidc) {
        this.settings = settings;
        this.oidc = oidc;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager providers) {
        return identify(context.request());
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", CHALLENGE));
    }

    /** It comes first and always answers, so OIDC's own mechanism never grants the issuer's names for roles. */
    @Override
    public int getPriority() {
        return Integer.MAX_VALUE;
    }

    /** A caller without a valid token is anonymous. On a server without authentication, everyone is a submitter. */
    Uni<SecurityIdentity> identify(HttpServerRequest request) {
        if (!settings.authenticates()) {
            return Uni.createFrom().item(SUBMITTER);
        }
        String authorization = request.getHeader("Authorization");
        if (authorization == null || !authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return Uni.createFrom().item(ANONYMOUS);
        }
        String token = authorization.substring(SCHEME.length()).strip();
        Optional<String> role = settings.tokens().roleOf(token);
        if (role.isPresent()) {
            return Uni.createFrom().item(role.get().equals(Roles.SUBMITTER) ? SUBMITTER : READER);
        }
        if (settings.issuer() == null || !token.matches("[\\w-]+\\.[\\w-]+\\.[\\w-]+")) {
            return Uni.createFrom().item(ANONYMOUS);
        }
        return oidc.get()
                .authenticate(new AccessTokenCredential(token))
                .map(this::withOurRoles)
                .onFailure()
                .recoverWithUni(BearerAuthentication::refused);
    }

    private SecurityIdentity withOurRoles(SecurityIdentity issued) {
        if (issued.hasRole(settings.submitterRole())) {
            return SUBMITTER;
        }
        return issued.hasRole(settings.readerRole()) ? READER : WITHOUT_ROLE;
    }

    /** Logs only the failure's class, because its message may quote the token. */
    private static Uni<SecurityIdentity> refused(Throwable failure) {
        if (failure instanceof AuthenticationFailedException) {
            return Uni.createFrom().item(ANONYMOUS);
        }
        LOG.warnf(
                "A token could not be checked with the OIDC issuer (%s)",
                failure.getClass().getSimpleName());
        return Uni.createFrom().failure(Problem.unavailable("The OIDC issuer cannot be reached; try again"));
    }

    private static SecurityIdentity having(String... roles) {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal("caller"))
                .addRoles(Set.of(roles))
                .build();
    }
}
