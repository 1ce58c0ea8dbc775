package io.batchfront.coordinator.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.batchfront.model.InputException;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccessCheckTest {

    private static final String TOKEN = "0123456789abcdef";

    private static void verify(String host, boolean worker, Map<String, String> config) {
        AccessCheck.verify(host, worker, property -> Optional.ofNullable(config.get(property)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "127.8.8.8", "::1", "localhost"})
    void loopbackNeedsNoAuthentication(String host) {
        assertThatCode(() -> verify(host, false, Map.of())).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.1"})
    void anyOtherAddressIsRefusedWithTheWaysOut(String host) {
        Map<String, String> blank = Map.of(
                "batchfront.auth.submitter-tokens",
                " , ",
                "batchfront.auth.oidc.issuer",
                " ",
                "batchfront.auth.open",
                "false");

        assertThatThrownBy(() -> verify(host, false, blank))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        host, "BATCHFRONT_AUTH_SUBMITTER_TOKENS", "BATCHFRONT_AUTH_OIDC_ISSUER", "--open");
    }

    @ParameterizedTest
    @CsvSource({"submitter-tokens, " + TOKEN, "reader-tokens, " + TOKEN, "oidc.issuer, http://127.0.0.1:1", "open, true"
    })
    void authenticationOrLeaveToRunOpenAllowsAnyAddress(String setting, String value) {
        assertThatCode(() -> verify("0.0.0.0", false, Map.of("batchfront.auth." + setting, value)))
                .doesNotThrowAnyException();
    }

    @Test
    void aWorkerMayListenAnywhere() {
        assertThatCode(() -> verify("0.0.0.0", true, Map.of())).doesNotThrowAnyException();
    }

    @Test
    void aWeakTokenIsRefusedWithoutBeingRepeated() {
        assertThatThrownBy(() -> verify("127.0.0.1", false, Map.of("batchfront.auth.reader-tokens", TOKEN + ",sesame")))
                .hasMessageContaining("BATCHFRONT_AUTH_READER_TOKENS")
                .hasMessageNotContainingAny("sesame", TOKEN);
    }

    @Test
    void aTokenInBothListsMaySubmit() {
        StaticTokens tokens = new StaticTokens(
                property -> Optional.of(property.contains("reader") ? TOKEN + "r, " + TOKEN : TOKEN + "\n"));

        assertThat(tokens.roleOf(TOKEN)).contains(Roles.SUBMITTER);
        assertThat(tokens.roleOf(TOKEN + "r")).contains(Roles.READER);
        assertThat(tokens.roleOf("")).isEmpty();
    }
}
