package io.batchfront.cli.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.batchfront.model.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseAddressTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgresql://ann:p%40ss+w@db_1:5433/fronts",
                "postgres://ann@db_1:5433/fronts?password=p%40ss+w",
                "jdbc:postgresql://db_1:5433/fronts?user=ann&password=p%40ss+w"
            })
    void theUsualFormsMeanTheSameAndKeepThePasswordOutOfTheUrls(String url) {
        assertThat(DatabaseAddress.parse(url, null, null).settings())
                .containsEntry("quarkus.datasource.jdbc.url", "jdbc:postgresql://db_1:5433/fronts?sslmode=prefer")
                .containsEntry("quarkus.datasource.reactive.url", "postgresql://db_1:5433/fronts")
                .containsEntry("quarkus.datasource.username", "ann")
                .containsEntry("quarkus.datasource.password", "p@ss+w");
    }

    @ParameterizedTest
    @CsvSource({"require, true, NONE", "verify-ca, false, NONE", "verify-full, false, HTTPS"})
    void theReactiveDriverChecksWhatTheModeAsksFor(String mode, String trustAll, String hostCheck) {
        assertThat(DatabaseAddress.parse("postgresql://db/x?sslmode=" + mode, null, null)
                        .settings())
                .containsEntry("quarkus.datasource.reactive.trust-all", trustAll)
                .containsEntry("quarkus.datasource.reactive.hostname-verification-algorithm", hostCheck);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "secret",
                "mysql://a:secret@db/x",
                "postgresql://a:secret@db",
                "postgresql://a:secret word@db/x",
                "postgresql://db/x?sslmode=secret",
                "postgresql://db/x?secret",
                "postgresql://a:pa/secret@db/x"
            })
    void aRefusalNeverQuotesTheUrl(String url) {
        assertThatThrownBy(() -> DatabaseAddress.parse(url, null, null))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("--database: expected")
                .hasMessageNotContaining("secret");
    }
}
