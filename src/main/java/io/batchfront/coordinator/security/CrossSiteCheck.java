package io.batchfront.coordinator.security;

import io.batchfront.coordinator.http.Problem;
import io.batchfront.format.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Protects a server without authentication from web pages of other sites, which a browser on the same machine or
 * network would otherwise let use it. With authentication there is no such risk: browsers add no bearer token unasked.
 *
 * @param allowedHosts in lower case
 */
public record CrossSiteCheck(boolean onLoopback, List<String> allowedHosts) {

    /** A foreign site can point a name of its own at this server, but it cannot own an address or localhost. */
    private static final Pattern NOT_REBINDABLE =
            Pattern.compile("(.+\\.)?localhost|\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");

    /** Beyond loopback the server's names are unknown, unless they are listed. */
    void checkHost(@Nullable String authority) {
        if (authority == null || (!onLoopback && allowedHosts.isEmpty())) {
            return;
        }
        String host = authority.toLowerCase(Locale.ROOT).replaceFirst(":\\d*$", "");
        if (!NOT_REBINDABLE.matcher(host).matches() && !allowedHosts.contains(host)) {
            throw new Problem(
                    403,
                    "expected the host localhost, an address, or a name in BATCHFRONT_HTTP_ALLOWED_HOSTS, but found "
                            + Suggestions.quoted(host));
        }
    }

    /** For requests that change something. Programs send neither header, and older browsers only the origin. */
    void checkOrigin(@Nullable String fetchSite, @Nullable String origin, @Nullable String authority) {
        boolean own = fetchSite != null
                ? fetchSite.equals("same-origin") || fetchSite.equals("none")
                : origin == null || origin.replaceFirst("^https?://", "").equalsIgnoreCase(authority);
        if (!own) {
            throw new Problem(403, "A server without authentication takes no changes from the pages of other sites");
        }
    }
}
