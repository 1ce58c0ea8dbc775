package io.batchfront.coordinator.security;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.coordinator.http.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossSiteCheckTest {

    private static boolean passes(Runnable check) {
        try {
            check.run();
            return true;
        } catch (Problem refusal) {
            assertThat(refusal.status()).isEqualTo(403);
            return false;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:8080, true", "LOCALHOST, true", "app.localhost:1, true", "127.0.0.1:8080, true", "[::1]:8080, true",
        "Listed.test:443, true", "other.test:8080, false", "localhost.other.test, false", "127.0.0.1.other.test, false",
                "notlocalhost, false"
    })
    void onLoopbackOnlyNamesThatNoOtherSiteCanOwnAreServed(String host, boolean served) {
        assertThat(passes(() -> new CrossSiteCheck(true, List.of("listed.test")).checkHost(host)))
                .isEqualTo(served);
    }

    @Test
    void beyondLoopbackNamesAreCheckedOnceTheyAreListed() {
        assertThat(passes(() -> new CrossSiteCheck(false, List.of()).checkHost("other.test")))
                .isTrue();
        assertThat(passes(() -> new CrossSiteCheck(false, List.of("listed.test")).checkHost("other.test")))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        ",, true",
        "same-origin, https://proxy.test, true",
        ", http://localhost:8080, true",
        "cross-site, https://other.test, false",
        "same-site, http://localhost:3000, false",
        ", http://localhost:3000, false",
        ", null, false"
    })
    void changesComeOnlyFromProgramsAndOurOwnPages(String fetchSite, String origin, boolean accepted) {
        assertThat(passes(() -> new CrossSiteCheck(true, List.of()).checkOrigin(fetchSite, origin, "localhost:8080")))
                .isEqualTo(accepted);
    }
}
